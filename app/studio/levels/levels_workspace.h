#pragma once

#include "app/studio/documents/level_document.h"
#include "app/studio/levels/level_files.h"
#include "app/studio/levels/playtester.h"
#include "app/studio/levels/sound_source.h"
#include "app/studio/workspace/workspace.h"

class QSplitter;
class QStackedWidget;

namespace frisson::ui {
class NoticeBar;
} // namespace frisson::ui

namespace frisson::studio {

class FramePanel;
class LayerCommands;
class LayersPanel;
class LevelTabs;
class ManorPanel;
class PlaytestPanel;
class SuggestionsPanel;
class TraceForecaster;

/// The Levels workspace: draw a frame (target tension curve), pick a manor (generated level), edit it and
/// listen to it. It lays out and connects the three panels.
class LevelsWorkspace : public Workspace {
    Q_OBJECT
public:
    explicit LevelsWorkspace(LibrarySession& library);
    ~LevelsWorkspace() override;

    /// Describes the workspace to the main window: its button, its files and its keys.
    [[nodiscard]] static WorkspaceType type();

    void fillMenus(const Menus& menus) override;
    void fillStatusBar(QStatusBar& bar) override;
    /// Opens the first path, which may be a level, a frame file, a run (recorded playthrough) or a folder of
    /// sounds.
    void openPaths(const std::vector<std::filesystem::path>& paths) override;
    void takeFocus() override;
    [[nodiscard]] std::optional<ShownFile> shownFile() const override;
    [[nodiscard]] bool mayClose() override;
    void discardUnsaved() override;

    /// Pins a file or a region to a room of the shown level, in the layer that fits its role.
    void pinSound(RoomIndex room, const std::filesystem::path& address);

    [[nodiscard]] LevelDocument& document() { return document_; }
    /// Returns the autosave of the unsaved levels.
    [[nodiscard]] RecoveryCopy& recovery() { return document_.recovery(); }
    /// Returns the candidate sounds for rooms, with the settings that assign them.
    [[nodiscard]] SoundSource& sounds() { return sounds_; }
    [[nodiscard]] Playtester& playtester() { return playtester_; }
    [[nodiscard]] FramePanel& framePanel() const { return *framePanel_; }
    [[nodiscard]] SuggestionsPanel& suggestionsPanel() const { return *suggestions_; }
    [[nodiscard]] ManorPanel& manorPanel() const { return *manorPanel_; }
    /// Returns the predictor of traces (players' continuous ratings over time).
    [[nodiscard]] TraceForecaster& forecaster() const { return *forecaster_; }

signals:
    /// The user wants the workspace for the campaign (a sequence of levels).
    void campaignRequested();
    /// Requests that the shown level be added to the campaign, as a chapter.
    void chapterOffered();

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void layOut();
    void connectPlaying();
    void connectLayers();
    /// Shows the layers if they are asked for, or else the playtest if it has findings, or else the
    /// suggestions.
    void showLowerPane();
    /// Updates the paths of the level's missing sound files, if the library knows where they have moved.
    void findMovedSounds();
    /// Returns warnings about missing sounds, an unreachable frame, and sounds that picking a suggestion
    /// would replace.
    [[nodiscard]] Warnings levelWarnings() const;

    LevelDocument document_;
    SoundSource sounds_;
    LevelFiles files_;
    Playtester playtester_;
    ui::NoticeBar* notice_;
    LevelTabs* tabs_;
    /// Created first, so that it receives each edit first and its picture is drawn while the others work.
    ManorPanel* manorPanel_;
    FramePanel* framePanel_;
    SuggestionsPanel* suggestions_;
    PlaytestPanel* playtest_;
    std::unique_ptr<TraceForecaster> forecaster_;
    LayerCommands* layerCommands_;
    /// Made when it is first shown.
    LayersPanel* layers_ = nullptr;
    bool hasFindings_ = false;
    /// Shows the suggestions, the playtest or the layers.
    QStackedWidget* lowerPane_;
    /// `rows_` puts the frame panel above `lowerPane_`, and `columns_` puts both beside the manor panel.
    QSplitter* rows_;
    QSplitter* columns_;
    /// The state of `rows_` from before the playtest was shown.
    QByteArray rowsBeforePlaytest_;
};

} // namespace frisson::studio
