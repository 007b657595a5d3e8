#pragma once

#include "app/studio/page.h"
#include "app/studio/sounds/correcting.h"
#include "app/studio/sounds/marking.h"
#include "core/sound/library/browse.h"
#include "widgets/background_job.h"

class QLabel;
class QMenu;
class QSplitter;
class QToolButton;

namespace frisson::ui {
class SoundTable;
} // namespace frisson::ui

namespace frisson::studio {

class DetailsPanel;
class FilterBar;
class LibrarySession;
class MapPanel;
class Transport;

/// The list with its filters, the map, and what is known of the chosen sound.
class BrowsePage : public Page {
    Q_OBJECT

public:
    BrowsePage(LibrarySession& library, Transport& transport);

    /// `sound` is also the list's context menu.
    void fillMenus(QMenu& edit, QMenu& view, QMenu& sound);
    /// Lists the library by likeness to a file, which is not added to it.
    void compareWithFile(const std::filesystem::path& file);
    [[nodiscard]] ui::BackgroundJob& fileReader() { return fileReader_; }
    void takeFocus() override;
    void rememberLayout() const;

    [[nodiscard]] const Query& query() const;
    /// The chosen shelf, or a collection that the user names if there are filters too. Empty if they cancel.
    [[nodiscard]] std::optional<Shelf> listAsShelf();
    [[nodiscard]] ui::SoundTable& table() const { return *table_; }
    [[nodiscard]] std::optional<LibrarySound> currentSound() const;

signals:
    /// One of its actions was used from another page.
    void wanted();
    void foldersWanted();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void makeActions();
    [[nodiscard]] QWidget* makeList();
    void connectTable();
    void connectMap();
    /// At once if it is shown, and else when it next is.
    void refresh();
    void showCounts();
    void showDetails();
    void compare(std::optional<Relation> relation);
    [[nodiscard]] Marking::Sounds selection() const;

    LibrarySession& library_;
    Transport& transport_;
    Marking marking_;
    Correcting correcting_;
    QMenu* scores_;
    bool stale_ = true;
    /// The transport has a sound only because it is pointed at.
    bool pointing_ = false;
    FilterBar* filters_;
    ui::SoundTable* table_;
    MapPanel* map_;
    QSplitter* columns_;
    QLabel* count_;
    QToolButton* broken_;
    DetailsPanel* details_;
    QList<QAction*> comparisons_;
    QAction* favourite_ = nullptr;
    QAction* editTags_ = nullptr;
    QMenu* collections_;
    ui::BackgroundJob fileReader_;
};

} // namespace frisson::studio
