#pragma once

#include "app/studio/campaign/campaign_player.h"
#include "widgets/controls.h"

namespace frisson::ui {
class ManorView;
class ReportTableView;
} // namespace frisson::ui

namespace frisson::studio {

/// What has been played of the campaign, and the level that comes next.
class PlaythroughPanel : public ui::Panel {
    Q_OBJECT
public:
    PlaythroughPanel(const CampaignDocument& document, CampaignPlayer& player);

    [[nodiscard]] const QList<QAction*>& commands() const { return commands_; }
    [[nodiscard]] const Level& nextLevel() const { return next_; }

    /// The map shows that level at its point on the arc, and with none the next.
    void pointAt(std::optional<int> chapter);

private:
    void showMap();
    void showProgress();
    [[nodiscard]] QString describeNext() const;

    const CampaignDocument& document_;
    CampaignPlayer& player_;
    QLabel* summary_;
    ui::ReportTableView* table_;
    ui::ManorView* view_;
    /// Two that need a level to come, then three that need one played.
    QList<QAction*> commands_;
    Level next_;
    std::optional<int> pointed_;
};

} // namespace frisson::studio
