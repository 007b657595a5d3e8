#pragma once

#include "app/studio/documents/recovery_copy.h"
#include "core/campaign/campaign.h"

namespace frisson::studio {

/// The open campaign: a sequence of levels, which can adapt to the player.
class CampaignDocument : public Document {
    Q_OBJECT
public:
    /// Starts with the example campaign.
    CampaignDocument();

    [[nodiscard]] const Campaign& campaign() const { return campaign_; }
    /// Returns a function that saves a copy of the campaign as it is now.
    [[nodiscard]] Writer writer() const override;

    /// Applies `change` as an undo step. Edits with the same `gesture`, such as one drag, merge.
    void edit(const QString& undoText, const std::function<void(Campaign&)>& change,
              ui::Gesture gesture = ui::newGesture());
    void startFromExample();
    /// Throws Error, and then leaves the document unchanged.
    void open(const std::filesystem::path& file);

    /// Returns the autosave of unsaved changes.
    [[nodiscard]] RecoveryCopy& recovery() { return recovery_; }
    /// Opens a campaign left by a studio that did not close normally, and returns what to tell the user.
    [[nodiscard]] Warnings recover();

protected:
    [[nodiscard]] QString untitledName() const override;

private:
    void replace(Campaign campaign, const std::filesystem::path& file);

    Campaign campaign_;
    RecoveryCopy recovery_;
};

} // namespace frisson::studio
