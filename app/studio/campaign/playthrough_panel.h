#pragma once

#include "app/studio/campaign/campaign_player.h"
#include "widgets/common/controls.h"

namespace frisson::ui {
class ManorView;
class ReportTableView;
} // namespace frisson::ui

namespace frisson::studio {

/// Shows the chapters (levels of the campaign) played so far, and the level that comes next.
class PlaythroughPanel : public ui::Panel {
    Q_OBJECT
public:
    PlaythroughPanel(const CampaignDocument& document, CampaignPlayer& player);

    /// Returns the panel's actions, for the menu.
    [[nodiscard]] const QList<QAction*>& commands() const { return commands_; }
    [[nodiscard]] const Level& nextLevel() const { return nextLevel_; }

    /// Shows that chapter's level on the map, at its point on the arc (the campaign's tension curve).
    /// std::nullopt shows the next level.
    void pointAt(std::optional<int> chapter);

private:
    void showMap();
    void showProgress();
    [[nodiscard]] QString describeNext() const;

    const CampaignDocument& document_;
    CampaignPlayer& player_;
    QLabel* summary_;
    ui::ReportTableView* table_;
    ui::ManorView* mapView_;
    /// In order: play the next level, let a bot play it, rate the last level's video, go back one level, and
    /// start over. Playing needs a level left to play, and the rest need a level that has been played.
    QList<QAction*> commands_;
    Level nextLevel_;
    /// The chapter last passed to pointAt().
    std::optional<int> pointedChapter_;
};

} // namespace frisson::studio
