#pragma once

#include "app/studio/levels/level_document.h"
#include "app/studio/levels/level_files.h"
#include "app/studio/levels/level_recovery.h"
#include "app/studio/levels/sound_source.h"
#include "app/studio/play/playtester.h"
#include "app/studio/workspace.h"

class QSplitter;
class QStackedWidget;

namespace frisson::ui {
class NoticeBar;
} // namespace frisson::ui

namespace frisson::studio {

class FramePanel;
class LevelTabs;
class ManorPanel;
class PlaytestPanel;
class SuggestionsPanel;
class TraceForecaster;

/// Draw a curve, pick a manor, change it, listen to it. This lays out the three panels and joins them.
class LevelsWorkspace : public Workspace {
    Q_OBJECT
public:
    explicit LevelsWorkspace(LibrarySession& library);
    ~LevelsWorkspace() override;

    void fillMenus(const Menus& menus) override;
    void fillStatusBar(QStatusBar& bar) override;
    /// The first is a level, a frame file, a run or a folder of sounds.
    void openPaths(const std::vector<std::filesystem::path>& paths) override;
    void takeFocus() override;
    [[nodiscard]] std::optional<ShownFile> shownFile() const override;
    [[nodiscard]] bool mayClose() override;
    void giveUpUnsaved() override;

    [[nodiscard]] LevelDocument& document() { return document_; }
    [[nodiscard]] LevelRecovery& recovery() { return recovery_; }
    [[nodiscard]] SoundSource& sounds() { return sounds_; }
    [[nodiscard]] Playtester& playtester() { return playtester_; }
    [[nodiscard]] FramePanel& framePanel() const { return *frame_; }
    [[nodiscard]] SuggestionsPanel& suggestionsPanel() const { return *suggestions_; }
    [[nodiscard]] ManorPanel& manorPanel() const { return *manor_; }
    [[nodiscard]] TraceForecaster& forecaster() const { return *forecaster_; }

signals:
    void campaignAsked();
    /// The level that is shown should join the campaign.
    void chapterOffered();

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void layOut();
    void connectPlaying();
    void showPlaytest(bool shown);
    void findMovedSounds();
    void recover();
    /// What a pick would not keep of the level.
    [[nodiscard]] Warnings cautions() const;

    LevelDocument document_;
    LevelRecovery recovery_;
    SoundSource sounds_;
    LevelFiles files_;
    Playtester playtester_;
    ui::NoticeBar* notice_;
    LevelTabs* tabs_;
    /// Made first, and so first to hear of an edit: its picture is then drawn while the others work.
    ManorPanel* manor_;
    FramePanel* frame_;
    SuggestionsPanel* suggestions_;
    PlaytestPanel* playtest_;
    std::unique_ptr<TraceForecaster> forecaster_;
    /// The suggestions, or the playtest.
    QStackedWidget* lower_;
    QSplitter* rows_;
    QSplitter* columns_;
    /// The state of `rows_` from before the playtest was shown.
    QByteArray usualRows_;
};

} // namespace frisson::studio
