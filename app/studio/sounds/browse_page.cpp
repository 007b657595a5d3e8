#include "app/studio/sounds/browse_page.h"

#include "app/studio/common/actions.h"
#include "app/studio/common/file_dialogs.h"
#include "app/studio/common/splitting.h"
#include "app/studio/library/library_session.h"
#include "app/studio/sounds/column_menu.h"
#include "app/studio/sounds/copy_commands.h"
#include "app/studio/sounds/details_panel.h"
#include "app/studio/sounds/filter_bar.h"
#include "app/studio/sounds/folder_pane.h"
#include "app/studio/sounds/map_panel.h"
#include "app/studio/sounds/region_editor.h"
#include "app/studio/sounds/selection_field.h"
#include "app/studio/sounds/transport.h"
#include "widgets/sounds/sound_map.h"
#include "widgets/sounds/sound_table.h"

#include <QHBoxLayout>
#include <QMenu>
#include <QToolButton>

namespace frisson::studio {
namespace {

constexpr const char* browseColumnsKey = "sounds/columns";
constexpr const char* browseRowsKey = "sounds/rows";

} // namespace

BrowsePage::BrowsePage(LibrarySession& library, Transport& transport)
    : library_(library), transport_(transport), markCommands_(library, history()),
      correctionCommands_(library, history(), transport),
      scoresMenu_(new QMenu(tr("C&orrect the Scores"), this)), filters_(new FilterBar(library)),
      table_(new ui::SoundTable), map_(new MapPanel), columns_(new QSplitter),
      soundCountLabel_(new ui::Caption(1)), unreadableFilesButton_(new QToolButton),
      details_(new DetailsPanel(markCommands_, correctionCommands_, scoresMenu_)),
      collectionsMenu_(new QMenu(tr("Co&llections"), this)) {
    collectionsMenu_->setObjectName("collections");
    makeActions();
    QWidget* list = makeList();
    auto* side = new QWidget;
    auto* column = new QVBoxLayout(side);
    column->setContentsMargins({});
    column->addWidget(map_, 1);
    column->addWidget(details_);
    details_->addButtons(compareActions_);
    split(*columns_, browseColumnsKey, {withEditorUnder(list), 864}, {side, 340});
    columns_->setCollapsible(1, true); // Gives the waveform the whole width.
    auto* whole = new QHBoxLayout(this);
    whole->setContentsMargins({});
    whole->addWidget(columns_);

    connectTable();
    connectMap();
    connect(map_, &MapPanel::fileDropped, this, &BrowsePage::compareWithFile);
    connect(details_, &DetailsPanel::left, table_, qOverload<>(&QWidget::setFocus));
    connect(&library_, &LibrarySession::changed, this, &BrowsePage::refresh);
    connect(&library_, &LibrarySession::marksChanged, this, &BrowsePage::refresh);
    connect(filters_, &FilterBar::changed, this, [this] {
        refresh();
        table_->scrollToTop();
    });
    connect(filters_, &FilterBar::leftForList, this, [this] {
        table_->setFocus();
        if (table_->rows().rowCount() > 0) {
            table_->goTo(table_->rows().sounds().front());
            transport_.play(table_->rows().soundAt(0));
        }
    });
    showDetails();
}

void BrowsePage::makeActions() {
    const auto comparison = [this](const ActionSpec& look, std::optional<Relation> relation) {
        return makeAction(this, look, [this, relation] { compare(relation); });
    };
    compareActions_ = {
        comparison(
            {"moreLikeThis", tr("&More Like This"), Qt::CTRL | Qt::Key_M, nullptr, tr("More like this")}, {}),
        comparison({"tenser", tr("&Tenser Than This"), Qt::CTRL | Qt::Key_Up, "up", tr("Tenser"),
                    tr("Tenser than this")},
                   Relation{Attribute::Tension, true}),
        comparison({"calmer", tr("&Calmer Than This"), Qt::CTRL | Qt::Key_Down, "down", tr("Calmer"),
                    tr("Calmer than this")},
                   Relation{Attribute::Tension, false})};
    favourite_ = makeAction(this, {"favourite", tr("&Favourite"), Qt::CTRL | Qt::Key_D}, [this] {
        emit wanted();
        markCommands_.toggle({ShelfKind::Favourites}, selection());
    });
    editTags_ = makeAction(this, {"editTags", tr("Edit Ta&gs"), Qt::CTRL | Qt::Key_T}, [this] {
        emit wanted();
        details_->tags().setFocus();
    });
    correctionCommands_.fillMenu(
        *scoresMenu_,
        [this] {
            emit wanted();
            return selection();
        },
        this);
    connect(collectionsMenu_, &QMenu::aboutToShow, this,
            [this] { markCommands_.fillCollections(*collectionsMenu_, selection(), this); });
}

QWidget* BrowsePage::makeList() {
    auto* panel = new ui::Panel({});
    soundCountLabel_->setObjectName("soundCount");
    unreadableFilesButton_->setObjectName("brokenFilesButton");
    ui::theme::setRole(unreadableFilesButton_, ui::theme::Role::Link);
    connect(unreadableFilesButton_, &QToolButton::clicked, this, &BrowsePage::foldersWanted);
    auto* footer = new QHBoxLayout;
    footer->addWidget(soundCountLabel_, 1);
    footer->addWidget(unreadableFilesButton_);
    panel->body()->addWidget(filters_);
    folders_ = new FolderPane(library_, *filters_, table_);
    panel->body()->addWidget(folders_, 1);
    panel->body()->addLayout(footer);
    return panel;
}

void BrowsePage::connectTable() {
    using ui::SoundTable;
    table_->setObjectName("soundTable");
    copyCommands_ = new CopyCommands(library_, *table_, correctionCommands_, history());
    copyCommands_->setParent(this);
    connect(copyCommands_, &CopyCommands::wanted, this, &BrowsePage::wanted);
    connect(table_, &SoundTable::selected, this, &BrowsePage::showDetails);
    connect(table_, &SoundTable::auditioned, this, [this](SoundIndex sound) {
        hoverPreview_ = false;
        transport_.play(library_.catalogue()[sound]);
    });
    connect(table_, &SoundTable::playToggled, &transport_, &Transport::toggle);
    connect(table_, &SoundTable::nudged, &transport_, &Transport::nudge);
    connect(table_, &SoundTable::sortRequested, filters_, &FilterBar::sortBy);
    connect(table_, &SoundTable::favouriteToggled, this, [this](SoundIndex sound) {
        markCommands_.toggle({ShelfKind::Favourites}, {library_.catalogue()[sound].fingerprint});
    });
}

QWidget* BrowsePage::withEditorUnder(QWidget* above) {
    editor_ = new RegionEditor(library_, transport_, history());
    rows_ = new QSplitter(Qt::Vertical);
    split(*rows_, browseRowsKey, {above, 326}, {editor_, 238});
    connect(editor_, &RegionEditor::done, this, &Page::done);
    connect(editor_, &RegionEditor::soundChosen, table_, &ui::SoundTable::goTo);
    return rows_;
}

void BrowsePage::connectMap() {
    ui::SoundMap* map = &map_->map();
    connect(map, &ui::SoundMap::lassoed, filters_, &FilterBar::setLasso);
    connect(map, &ui::SoundMap::pointed, this, [this](std::optional<SoundIndex> sound) {
        if (sound && !stale_ && map_->hearingAction()->isChecked()) {
            hoverPreview_ = true;
            transport_.play(library_.catalogue()[*sound]);
        } else if (std::exchange(hoverPreview_, false)) {
            transport_.hold(std::nullopt);
            transport_.hold(currentSound());
        }
    });
    connect(map, &ui::SoundMap::clicked, this, [this](SoundIndex sound) {
        hoverPreview_ = false;
        table_->goTo(sound);
        table_->setFocus();
        transport_.play(library_.catalogue()[sound]);
    });
}

void BrowsePage::fillMenus(QMenu& edit, QMenu& view, QMenu& sound) {
    edit.addAction(makeAction(this, {"find", tr("&Find"), QKeySequence::Find}, [this] {
        emit wanted();
        filters_->searchField().setFocus();
        filters_->searchField().selectAll();
    }));
    edit.addAction(filters_->clearAction());
    QMenu* sorting = view.addMenu(tr("&Sort By"));
    const QStringList titles{tr("Name"),   tr("Tension"),  tr("Arousal"),    tr("Valence"), tr("Length"),
                             tr("Format"), tr("Loudness"), tr("Favourites"), tr("Role"),    tr("Label")};
    for (int key = 0; key < titles.size(); ++key) {
        sorting->addAction(titles[key], this, [this, key] { filters_->sortBy(static_cast<SortKey>(key)); });
    }
    view.addMenu(new ColumnMenu(*table_, this));
    view.addAction(folders_->toggleAction());
    view.addAction(map_->hearingAction());
    editor_->fillMenus(view, sound);
    sound.addActions(compareActions_);
    sound.addAction(makeAction(
        this, {"moreLikeFile", tr("More Like a F&ile…"), Qt::CTRL | Qt::SHIFT | Qt::Key_M}, [this] {
            const FileKind sounds{tr("Sounds"),
                                  {"wav", "flac", "ogg", "oga", "opus", "mp3", "aif", "aiff", "caf", "w64"}};
            if (const auto file = askFileToOpen(this, tr("Find Sounds Like This File"), sounds)) {
                compareWithFile(*file);
            }
        }));
    sound.addSeparator();
    sound.addActions({favourite_, editTags_, collectionsMenu_->menuAction(), scoresMenu_->menuAction()});
    sound.addSeparator();
    sound.addActions(copyCommands_->actions());
    table_->setContextMenuPolicy(Qt::CustomContextMenu);
    connect(table_, &QWidget::customContextMenuRequested, &sound,
            [this, &sound](QPoint place) { sound.popup(table_->viewport()->mapToGlobal(place)); });
}

void BrowsePage::takeFocus() {
    table_->setFocus();
}

void BrowsePage::rememberLayout() const {
    QSettings().setValue(browseColumnsKey, columns_->saveState());
    QSettings().setValue(browseRowsKey, rows_->saveState());
}

const Query& BrowsePage::query() const {
    return filters_->query();
}

std::optional<LibrarySound> BrowsePage::currentSound() const {
    const auto sound = table_->currentSound();
    return sound && table_->selectionModel()->hasSelection()
               ? std::optional(table_->rows().taste().catalogue()[*sound])
               : std::nullopt;
}

void BrowsePage::showEvent(QShowEvent* /*event*/) {
    if (stale_) {
        refresh();
    }
}

void BrowsePage::refresh() {
    stale_ = !isVisible();
    if (stale_) {
        return;
    }
    std::vector<SoundIndex> sounds = browse(library_.taste(), library_.marks(), query());
    map_->setSounds(library_.taste(), sounds, query());
    table_->setSounds(library_.taste(), library_.marks(), std::move(sounds));
    table_->showSorting(query().sortKey, query().descending);
    // A region that was adjusted has another address, so the list has lost it.
    if (const auto& held = transport_.held(); held && regionAt(held->path) && !currentSound()) {
        table_->goTo(library_.catalogue().find(held->fingerprint).value_or(-1));
    }
    editor_->setSearch(query().search);
    showCounts();
}

void BrowsePage::showCounts() {
    const int shown = table_->rows().rowCount();
    const int all = library_.catalogue().size();
    const QString counted = shown == all ? tr("%Ln sound(s).", nullptr, all)
                                         : tr("%L1 of %Ln sound(s).", nullptr, all).arg(shown);
    const bool untaught = std::ranges::all_of(dimensionNames, [this](const auto& named) {
        return library_.taste().trainingStatus(named.value).answers == 0;
    });
    soundCountLabel_->setText(
        untaught ? tr("%1 The scores are a first guess until you give some answers under Teach.").arg(counted)
                 : counted);
    if (query().reference && shown == (library_.catalogue().find(query().reference->fingerprint) ? 1 : 0)) {
        soundCountLabel_->setText(tr("No other sound is like that. Ask for less, or press Esc."));
    }
    const auto broken = static_cast<int>(library_.catalogue().broken().size());
    unreadableFilesButton_->setText(tr("%Ln file(s) cannot be read", nullptr, broken));
    unreadableFilesButton_->setVisible(broken > 0);
    if (!query().search.text.empty()) {
        table_->setEmptyText(tr("No sound fits that. Try other words, or press Esc to clear the filters."));
        return;
    }
    table_->setEmptyText(query().shelf.kind == ShelfKind::Favourites &&
                                 !library_.marks().contains(query().shelf)
                             ? tr("You have no favourites yet. Click the star beside a sound to make it one.")
                             : tr("No sound passes these filters. Press Esc to clear them."));
}

void BrowsePage::showDetails() {
    const std::optional<LibrarySound> sound = currentSound();
    map_->map().setCurrent(sound ? table_->currentSound() : std::nullopt);
    if (sound && !hoverPreview_) {
        transport_.hold(sound);
    }
    for (QAction* action : compareActions_ + scoresMenu_->actions() +
                               QList{favourite_, editTags_, collectionsMenu_->menuAction()}) {
        action->setEnabled(sound.has_value());
    }
    std::vector<const LibrarySound*> chosen;
    for (const SoundIndex index : table_->selectedSounds()) {
        chosen.push_back(&table_->rows().taste().catalogue()[index]);
    }
    details_->showSounds(sound, chosen, library_.marks());
}

void BrowsePage::compare(std::optional<Relation> relation) {
    emit wanted();
    if (const auto sound = currentSound()) {
        filters_->compareWith(*sound, relation);
        table_->goTo(table_->rows().sounds().front());
        table_->setFocus();
    }
}

void BrowsePage::compareWithFile(const std::filesystem::path& file) {
    emit wanted();
    fileReader_.start(
        [this, file, models = library_.models().models()](const Progress& progress, const auto& deliver) {
            deliver([this, sound = analyseSound(file, models, std::nullopt, progress).sound] {
                filters_->compareWith(sound, std::nullopt);
                table_->setFocus();
            });
        });
}

std::optional<Shelf> BrowsePage::listAsShelf() {
    const Query& asked = query();
    if (!asked.filtersWithinShelf()) {
        return asked.shelf;
    }
    MarkCommands::Sounds sounds;
    for (const SoundIndex sound : browse(library_.taste(), library_.marks(), asked)) {
        sounds.push_back(library_.catalogue()[sound].fingerprint);
    }
    return markCommands_.collect(sounds, this,
                                 tr("The filters under Browse let %Ln sound(s) pass. To give the manors all, "
                                    "cancel and clear them.\nA name for this collection:",
                                    nullptr, static_cast<int>(sounds.size())));
}

MarkCommands::Sounds BrowsePage::selection() const {
    MarkCommands::Sounds sounds;
    for (const SoundIndex sound : table_->selectedSounds()) {
        sounds.push_back(table_->rows().taste().catalogue()[sound].fingerprint);
    }
    return sounds;
}

} // namespace frisson::studio
