#pragma once

#include "core/models/model_download.h"
#include "core/sound/recognition/models.h"
#include "widgets/common/background_job.h"

#include <QTimer>

namespace frisson::studio {

/// Holds the studio's pretrained models. It downloads them on request, and detects files that are put into
/// their folder.
class ModelSession : public QObject {
    Q_OBJECT

public:
    ModelSession();

    [[nodiscard]] const Models& models() const { return models_; }
    /// Returns the model that matches words to sounds. It is null until loadTextModel() has finished, so that
    /// the window never waits for the model.
    [[nodiscard]] const std::shared_ptr<const TextModel>& textModel() const { return textModel_; }
    void loadTextModel();

    /// Returns the files of the models that have a fault (such as a missing or damaged file), or none if
    /// Frisson may not download or cannot run them.
    [[nodiscard]] std::vector<ModelFile> filesToOffer() const;
    void download();
    /// Returns the failures of the last download.
    [[nodiscard]] const Warnings& failures() const { return failures_; }
    [[nodiscard]] ui::BackgroundJob& downloader() { return downloader_; }
    [[nodiscard]] bool isBusy() const { return downloader_.isBusy() || loader_.isBusy(); }

    /// Reloads the models if their files have appeared or changed. It runs every two seconds, and does
    /// nothing unless a model has a fault.
    void lookForFiles();

signals:
    /// New models have replaced the old ones.
    void replaced();
    /// The models' status has changed: for example, a fault was found or the text model is ready.
    void changed();

private:
    /// The size and modification time of each model file.
    using FileStamps = std::vector<std::pair<std::uintmax_t, std::filesystem::file_time_type>>;

    [[nodiscard]] FileStamps readStamps() const;

    std::filesystem::path folder_;
    FileStamps fileStamps_;
    Models models_;
    std::shared_ptr<const TextModel> textModel_;
    /// Whether loadTextModel() has been called, so that new models load their text model too.
    bool wantsTextModel_ = false;
    Warnings failures_;
    QTimer pollTimer_;
    ui::BackgroundJob loader_;
    ui::BackgroundJob downloader_;
};

} // namespace frisson::studio
