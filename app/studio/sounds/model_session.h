#pragma once

#include "core/models/model_download.h"
#include "core/sound/recognition/models.h"
#include "widgets/background_job.h"

#include <QTimer>

namespace frisson::studio {

/// The pretrained models as the studio has them. It downloads them when asked, and notices files that are put
/// into their folder.
class ModelSession : public QObject {
    Q_OBJECT

public:
    ModelSession();

    [[nodiscard]] const Models& models() const { return models_; }
    /// Null until loadTextModel() has done its work, so that the window never waits for it.
    [[nodiscard]] const std::shared_ptr<const TextModel>& textModel() const { return textModel_; }
    void loadTextModel();

    /// The files of the models that have a fault. None if Frisson may not download, or could not run them.
    [[nodiscard]] std::vector<ModelFile> filesToOffer() const;
    void download();
    /// Of the last download.
    [[nodiscard]] const Warnings& failures() const { return failures_; }
    [[nodiscard]] ui::BackgroundJob& downloader() { return downloader_; }
    [[nodiscard]] bool isBusy() const { return downloader_.isBusy() || loader_.isBusy(); }

    /// Takes up files that have come or changed. It runs every two seconds, and does nothing while no model
    /// has a fault.
    void lookForFiles();

signals:
    /// Other models have taken the place of the old.
    void replaced();
    /// More is known of them, such as a fault, or the text model is ready.
    void changed();

private:
    using FileStamps = std::vector<std::pair<std::uintmax_t, std::filesystem::file_time_type>>;

    [[nodiscard]] FileStamps readStamps() const;

    std::filesystem::path folder_;
    FileStamps stamps_;
    Models models_;
    std::shared_ptr<const TextModel> textModel_;
    bool wantsTextModel_ = false;
    Warnings failures_;
    QTimer watch_;
    ui::BackgroundJob loader_;
    ui::BackgroundJob downloader_;
};

} // namespace frisson::studio
