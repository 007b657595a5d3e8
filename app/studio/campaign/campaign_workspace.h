#pragma once

#include "app/studio/campaign/campaign_document.h"
#include "app/studio/campaign/campaign_player.h"
#include "app/studio/documents/document_files.h"
#include "app/studio/workspace/workspace.h"
#include "core/manor/export/exporter.h"

namespace frisson::ui {
class ArcEditor;
class NoticeBar;
} // namespace frisson::ui

namespace frisson::studio {

class ChaptersPanel;
class LevelDocument;
class PlaythroughPanel;

/// The workspace that orders manors (generated levels) along an arc: the target mean tension of each level. A
/// chapter is one level of the campaign. It is reached from Levels, and shares that workspace's button on the
/// rail (the main window's bar of workspace buttons).
class CampaignWorkspace : public Workspace {
    Q_OBJECT
public:
    explicit CampaignWorkspace(const LevelDocument& levels);
    ~CampaignWorkspace() override;

    /// Describes the workspace to the main window: its button, its files and its keys.
    [[nodiscard]] static WorkspaceType type();

    void fillMenus(const Menus& menus) override;
    void fillStatusBar(QStatusBar& bar) override;
    /// Opens a campaign, or adds levels to the open one.
    void openPaths(const std::vector<std::filesystem::path>& paths) override;
    void takeFocus() override;
    [[nodiscard]] std::optional<ShownFile> shownFile() const override;
    [[nodiscard]] bool mayClose() override;
    void discardUnsaved() override;

    [[nodiscard]] CampaignDocument& document() { return document_; }
    [[nodiscard]] CampaignPlayer& player() { return player_; }
    [[nodiscard]] ChaptersPanel& chapters() const { return *chapters_; }
    [[nodiscard]] PlaythroughPanel& playthrough() const { return *playthrough_; }

signals:
    /// The user wants to go back to the Levels workspace.
    void levelsRequested();

protected:
    void showEvent(QShowEvent* event) override;

private:
    [[nodiscard]] QWidget* makeArcPanel();
    /// Throws Error.
    void loadCampaign(const std::filesystem::path& file);
    /// Asks for a folder, and writes each level there as JSON, and also in `format` if one is given.
    void exportAs(std::optional<ExportFormat> format);

    CampaignDocument document_;
    DocumentFiles files_;
    CampaignPlayer player_;
    ui::NoticeBar* notice_;
    ChaptersPanel* chapters_;
    PlaythroughPanel* playthrough_;
    QAction* backToLevelsAction_;
    ui::BackgroundJob exporter_;
};

} // namespace frisson::studio
