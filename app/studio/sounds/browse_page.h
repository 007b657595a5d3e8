#pragma once

#include "app/studio/common/page.h"
#include "app/studio/sounds/correction_commands.h"
#include "app/studio/sounds/mark_commands.h"
#include "core/sound/library/browse.h"
#include "widgets/common/background_job.h"

class QLabel;
class QMenu;
class QSplitter;
class QToolButton;

namespace frisson::ui {
class SoundTable;
} // namespace frisson::ui

namespace frisson::studio {

class CopyCommands;
class DetailsPanel;
class FilterBar;
class FolderPane;
class LibrarySession;
class MapPanel;
class RegionEditor;
class Transport;

/// The page with the filtered list of sounds, their map (a scatter plot), and the details of the selected
/// sound.
class BrowsePage : public Page {
    Q_OBJECT

public:
    BrowsePage(LibrarySession& library, Transport& transport);

    /// Adds the page's actions to the menus. `sound` is also the list's context menu.
    void fillMenus(QMenu& edit, QMenu& view, QMenu& sound);
    /// Sorts the list by similarity to a file, without adding that file to the library.
    void compareWithFile(const std::filesystem::path& file);
    [[nodiscard]] ui::BackgroundJob& fileReader() { return fileReader_; }
    void takeFocus() override;
    /// Saves the splitter's position.
    void rememberLayout() const;

    /// Returns the list's filters and sort order.
    [[nodiscard]] const Query& query() const;
    /// Returns the chosen shelf (a named subset of the library). If filters apply too, it stores the list as
    /// a collection that the user names, and returns that, or std::nullopt if they cancel.
    [[nodiscard]] std::optional<Shelf> listAsShelf();
    [[nodiscard]] ui::SoundTable& table() const { return *table_; }
    /// Returns the commands that describe the selected sounds and save copies of them.
    [[nodiscard]] CopyCommands& copyCommands() const { return *copyCommands_; }
    [[nodiscard]] RegionEditor& editor() const { return *editor_; }
    /// Returns the sound at the list's cursor, or std::nullopt if nothing is selected.
    [[nodiscard]] std::optional<LibrarySound> currentSound() const;

signals:
    /// Requests that this page be shown, as one of its actions was used from another page.
    void wanted();
    /// Requests the dialog that lists the library's folders and unreadable files.
    void foldersWanted();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void makeActions();
    [[nodiscard]] QWidget* makeList();
    void connectTable();
    void connectMap();
    /// Returns a splitter with `above` over the waveform editor.
    [[nodiscard]] QWidget* withEditorUnder(QWidget* above);
    /// Updates the page now if it is visible, and otherwise when it is next shown.
    void refresh();
    void showCounts();
    void showDetails();
    /// Makes the current sound the list's reference. `relation` is how the listed sounds should differ from
    /// it, such as "tenser". Without one, they are only sorted by similarity.
    void compare(std::optional<Relation> relation);
    [[nodiscard]] MarkCommands::Sounds selection() const;

    LibrarySession& library_;
    Transport& transport_;
    /// Changes tags, favourites and collections.
    MarkCommands markCommands_;
    /// Overrides the model's scores (such as tension), labels and roles of sounds.
    CorrectionCommands correctionCommands_;
    QMenu* scoresMenu_;
    /// Whether a refresh is waiting for the page to be shown.
    bool stale_ = true;
    /// Whether the transport (the playback control) has its sound only because the pointer is over that
    /// sound.
    bool hoverPreview_ = false;
    FilterBar* filters_;
    ui::SoundTable* table_;
    FolderPane* folders_ = nullptr;
    CopyCommands* copyCommands_ = nullptr;
    MapPanel* map_;
    QSplitter* columns_;
    QLabel* soundCountLabel_;
    QToolButton* unreadableFilesButton_;
    DetailsPanel* details_;
    /// The actions that call compare(), such as "More like this" and "Tenser than this".
    QList<QAction*> compareActions_;
    QAction* favourite_ = nullptr;
    QAction* editTags_ = nullptr;
    QMenu* collectionsMenu_;
    RegionEditor* editor_ = nullptr;
    QSplitter* rows_ = nullptr;
    ui::BackgroundJob fileReader_;
};

} // namespace frisson::studio
