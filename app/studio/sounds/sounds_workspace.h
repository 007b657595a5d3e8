#pragma once

#include "app/studio/common/audition.h"
#include "app/studio/workspace/tabbed_workspace.h"
#include "core/sound/library/scan.h"

namespace frisson::studio {

class BrowsePage;
class CollectCommand;
class EffectsPage;
class LaboratoryPage;
class LevelDocument;
class LibraryFiles;
class LibrarySession;
class ModelsBar;
class Page;
class TeachPage;
class Transport;

/// The Sounds workspace: browse a sound library, teach it (rank sounds by comparing pairs), apply effects to
/// a sound and run experiments. It holds and connects the four pages.
class SoundsWorkspace : public TabbedWorkspace {
    Q_OBJECT

public:
    SoundsWorkspace(LibrarySession& library, LevelDocument& level);
    ~SoundsWorkspace() override;

    /// Describes the workspace to the main window: its button, its files and its keys.
    [[nodiscard]] static WorkspaceType type();

    void fillMenus(const Menus& menus) override;
    void fillStatusBar(QStatusBar& bar) override;
    /// Folders and sounds are added to the library, and tables are imported as answers (pairwise
    /// comparisons).
    void openPaths(const std::vector<std::filesystem::path>& paths) override;
    void takeFocus() override;
    [[nodiscard]] bool mayClose() override;

    /// Returns the sound player that the pages share.
    [[nodiscard]] Audition& audition() { return audition_; }
    [[nodiscard]] BrowsePage& browsePage() const { return *browse_; }
    [[nodiscard]] TeachPage& teachPage() const { return *teach_; }
    [[nodiscard]] EffectsPage& effectsPage() const { return *effects_; }
    /// Returns the page that runs preference-learning experiments.
    [[nodiscard]] LaboratoryPage& laboratoryPage() const { return *laboratory_; }

signals:
    /// The user wants levels to take their sounds from `shelf`, a subset of the library such as a tag.
    void chosenForLevels(const frisson::Shelf& shelf);
    /// The user wants a file or region pinned to the room with that index in the open level.
    void pinRequested(int room, const std::filesystem::path& address);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void makeActions();
    void fillHeader();
    void connectParts();
    void showPage(Page* page);
    /// Shows the chosen page, or the welcome panel while there is no sound for that page.
    void showPageOrWelcome();
    /// Lists the open level's rooms. Choosing one fixes the current sound to it.
    void fillRoomsMenu(QMenu& menu);
    /// Loads the model for searching by text, once the workspace is visible and the library has sounds.
    void loadTextModelOnceOpen();
    /// Scans the library's folders, the first time that the workspace is visible and the library is idle.
    void rescanOnce();
    void report(const ScanReport& scan);

    LibrarySession& library_;
    LevelDocument& level_;
    Audition audition_;
    bool rescanned_ = false;
    /// The playback bar.
    Transport* transport_;
    BrowsePage* browse_;
    TeachPage* teach_;
    EffectsPage* effects_;
    LaboratoryPage* laboratory_;
    std::unique_ptr<LibraryFiles> files_;
    CollectCommand* collect_;
    Page* currentPage_;
    /// Offers to download missing pretrained models.
    ModelsBar* modelsBar_;
    QWidget* welcome_ = nullptr;
    QAction* addFolderAction_ = nullptr;
    /// Adds the sounds that come with Frisson.
    QAction* addStarterSoundsAction_ = nullptr;
    QAction* foldersAction_ = nullptr;
    /// Lists the raters (the people who have compared sounds), and how well they agree.
    QAction* ratersAction_ = nullptr;
    QAction* useInLevelsAction_ = nullptr;
};

} // namespace frisson::studio
