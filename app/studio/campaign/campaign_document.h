#pragma once

#include "app/studio/recovery_copy.h"
#include "core/base/error.h"
#include "core/campaign/campaign.h"
#include "widgets/frame_editor.h"

namespace frisson::studio {

/// The campaign that is open, with its file and its history.
class CampaignDocument : public QObject {
    Q_OBJECT
public:
    /// Starts as the example.
    CampaignDocument();
    ~CampaignDocument() override;

    [[nodiscard]] const Campaign& campaign() const { return campaign_; }
    /// Empty until it is saved.
    [[nodiscard]] const std::filesystem::path& file() const { return file_; }
    [[nodiscard]] QString name() const;
    [[nodiscard]] bool isModified() const { return !history_.isClean(); }
    [[nodiscard]] QUndoStack& history() { return history_; }
    [[nodiscard]] RecoveryCopy& copy() { return copy_; }

    void edit(const QString& undoText, const std::function<void(Campaign&)>& change,
              ui::Gesture gesture = ui::newGesture());
    void startFromExample();
    /// Each throws Error, and then leaves it as it was.
    void open(const std::filesystem::path& file);
    void saveAs(const std::filesystem::path& file);
    /// Takes up the copy of a studio that did not close, and says so.
    [[nodiscard]] Warnings recover();

signals:
    void changed();
    void fileStateChanged();

private:
    void replace(Campaign campaign, std::filesystem::path file);

    Campaign campaign_;
    std::filesystem::path file_;
    QUndoStack history_;
    RecoveryCopy copy_;
};

} // namespace frisson::studio
