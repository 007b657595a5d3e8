#include "app/studio/levels/suggestions_panel.h"

#include "app/studio/common/actions.h"
#include "app/studio/documents/level_document.h"
#include "app/studio/levels/advanced_dialog.h"
#include "app/studio/levels/growth_bar.h"
#include "app/studio/levels/sound_source.h"
#include "core/manor/analysis/conflicts.h"
#include "core/manor/building/pins.h"
#include "core/manor/sonification/level_sounds.h"
#include "widgets/common/convert.h"
#include "widgets/common/seed_field.h"
#include "widgets/levels/archive_grid.h"
#include "widgets/levels/level_words.h"
#include "widgets/levels/manor_gallery.h"

#include <QBoxLayout>
#include <QMenu>
#include <QStackedWidget>
#include <QToolButton>

namespace frisson::studio {

SuggestionsPanel::SuggestionsPanel(LevelDocument& document, const SoundSource& sounds)
    : Panel(tr("Pick a manor")), document_(document), sounds_(sounds), gallery_(new ui::ManorGallery),
      archive_(new ui::ArchiveGrid), growth_(new GrowthBar), pages_(new QStackedWidget),
      conflicts_(ui::noteLabel({})), searchFailureLabel_(ui::noteLabel({})),
      customSettingsNote_(new ui::Caption(1)),
      seedField_(new ui::SeedField(tr("The same seed and curve always give the same manors"))) {
    makeTools();
    searchFailureLabel_->setObjectName("refusal");
    searchFailureLabel_->setAlignment(Qt::AlignCenter);
    conflicts_->setObjectName("conflicts");
    ui::theme::setRole(conflicts_, ui::theme::Role::Warning);
    pages_->addWidget(gallery_);
    pages_->addWidget(makeArchivePage());
    body()->addWidget(growth_);
    body()->addWidget(customSettingsNote_); // In some languages it does not fit beside the tools.
    customSettingsNote_->setAlignment(Qt::AlignRight);
    customSettingsNote_->hide();
    body()->addWidget(pages_, 1);
    body()->addWidget(conflicts_);
    conflicts_->hide();
    body()->addWidget(searchFailureLabel_, 1);
    searchFailureLabel_->hide();

    connect(&feed_, &SuggestionFeed::suggested, this, [this](const std::vector<Level>& levels) {
        searchFailureLabel_->hide();
        pages_->show();
        gallery_->setSuggestions(levels);
    });
    connect(&feed_.job(), &ui::BackgroundJob::failed, this, [this](const QString& cause) {
        pages_->hide();
        showConflicts({});
        gallery_->setSuggestions({});
        searchFailureLabel_->setText(
            tr("No manor can be made: %1.\nChange the plot or the engine under Advanced, or ask for less.")
                .arg(cause));
        searchFailureLabel_->show();
    });
    connect(&feed_, &SuggestionFeed::conflictsFound, this, &SuggestionsPanel::showConflicts);
    connect(&feed_, &SuggestionFeed::archived, archive_, &ui::ArchiveGrid::setHouses);
    connect(gallery_, &ui::ManorGallery::picked, this, [this](const Level& level) {
        std::vector<Traits> offered(gallery_->suggestions().size());
        std::ranges::transform(gallery_->suggestions(), offered.begin(), traitsOf);
        pick(level, offered);
    });
    connect(archive_, &ui::ArchiveGrid::picked, this, [this](const Level& level) {
        pick(sonify(level, *sounds_.palette(), sounds_.sonification()), archive_->traits());
    });
    connect(gallery_, &ui::ManorGallery::pointed, this, &SuggestionsPanel::pointed);
    connect(archive_, &ui::ArchiveGrid::pointed, this, &SuggestionsPanel::pointed);
    connect(growth_, &GrowthBar::changed, this, [this] { setSeed(brief_.seed); });
    connect(&document_, &LevelDocument::replaced, this, [this] { setSeed(document_.level().seed); });
    connect(&document_, &LevelDocument::changed, this, &SuggestionsPanel::search);
    connect(&sounds_, &SoundSource::changed, this, &SuggestionsPanel::search);
    setSeed(document_.level().seed);
}

void SuggestionsPanel::fillMenu(QMenu& menu) const {
    menu.addActions({newSeedAction_, showArchive_, forgetPicksAction_, advancedAction_});
}

void SuggestionsPanel::makeTools() {
    newSeedAction_ = makeAction(this,
                                {"newIdeas", tr("&New Ideas"), Qt::CTRL | Qt::Key_R, "dice", tr("New ideas"),
                                 tr("Eight other manors for the same curve")},
                                [this] { seedField_->randomiseSeed(); });
    advancedAction_ = makeAction(this,
                                 {"advanced",
                                  tr("&Advanced…"),
                                  Qt::CTRL | Qt::Key_Comma,
                                  "settings",
                                  {},
                                  tr("The tension rule, the plot and the search")},
                                 [this] { editAdvanced(); });
    showArchive_ = makeAction(this,
                              {"showArchive", tr("Show All as a &Grid"), Qt::CTRL | Qt::SHIFT | Qt::Key_A,
                               "grid", tr("All"), tr("Every manor that the search kept, over two traits")},
                              [this] {
                                  pages_->setCurrentIndex(showArchive_->isChecked() ? 1 : 0);
                                  search();
                              });
    showArchive_->setCheckable(true);
    forgetPicksAction_ =
        makeAction(this, {"forgetPicks", tr("&Forget My Picks")}, [this] { growth_->forgetPicks(); });
    connect(seedField_, &ui::SeedField::chosen, this, [this] { setSeed(seedField_->seed()); });

    ui::addLabelled(*tools(), tr("Seed"), seedField_);
    tools()->addWidget(ui::buttonFor(newSeedAction_));
    tools()->addWidget(ui::buttonFor(showArchive_));
    tools()->addWidget(ui::buttonFor(advancedAction_));
}

QWidget* SuggestionsPanel::makeArchivePage() {
    auto* across = new ui::Choice<Trait>;
    auto* up = new ui::Choice<Trait>;
    for (const auto& entry : traitNames) {
        across->add(entry.value, ui::LevelWords::trait(entry.value));
        up->add(entry.value, ui::LevelWords::trait(entry.value));
    }
    across->setObjectName("traitAcross");
    up->setObjectName("traitUp");
    across->setValue(Trait::Compactness);
    up->setValue(Trait::SideRooms);
    for (const QComboBox* choice : {across, up}) {
        connect(choice, &QComboBox::currentIndexChanged, this,
                [this, across, up] { archive_->setTraits(across->value(), up->value()); });
    }
    auto* row = new QHBoxLayout;
    ui::addLabelled(*row, tr("Up"), up);
    ui::addLabelled(*row, tr("Across"), across);
    auto* hint = new ui::Caption(1);
    hint->setText(tr("Scroll on a cell for its other manors."));
    row->addWidget(hint, 1);
    auto* page = new QWidget;
    auto* column = new QVBoxLayout(page);
    column->setContentsMargins({});
    column->addLayout(row);
    column->addWidget(archive_, 1);
    return page;
}

void SuggestionsPanel::showConflicts(const QStringList& conflicts) {
    const auto others = static_cast<int>(conflicts.size()) - 1;
    const QString closing =
        others > 0 ? tr("Point here for %n more.", nullptr, others) : tr("These come nearest.");
    conflicts_->setText(conflicts.isEmpty() ? QString() : conflicts.front() + ' ' + closing);
    conflicts_->setToolTip(ui::plainToolTip(conflicts.join('\n')));
    conflicts_->setHidden(conflicts.isEmpty());
}

void SuggestionsPanel::setSeed(Seed seed) {
    brief_.seed = seed;
    brief_.traitPreference = growth_->traitPreference();
    seedField_->setSeed(seed);
    search();
}

void SuggestionsPanel::editAdvanced() {
    AdvancedDialog dialog(brief_, this);
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    const TensionRule shownRule = brief_.rule;
    brief_ = dialog.brief();
    QStringList unusual;
    if (brief_.engine == Engine::Classic) {
        unusual.append(tr("classic"));
    }
    if (brief_.plot) {
        unusual.append(tr("%1 × %2").arg(brief_.plot->width).arg(brief_.plot->height));
    }
    customSettingsNote_->setText(unusual.join(tr(", ")));
    customSettingsNote_->setHidden(unusual.isEmpty());
    if (brief_.rule != shownRule) {
        Level edited = document_.level();
        edited.rule = brief_.rule;
        document_.edit(std::move(edited), tr("Change Tension Rule"));
    }
    search();
}

void SuggestionsPanel::pick(Level level, std::span<const Traits> offered) {
    const Level& own = document_.level();
    // Skips the manor that is already chosen, as it may have its own sounds. Also skips a card that lags
    // behind the map, as a pick must never break a lock or revert an edit of the curve.
    if (isSameHouse(level, own) || !keepsLocksOf(level, own) || level.rule.elements != own.rule.elements) {
        return;
    }
    growth_->learn(traitsOf(level), offered);
    for (Room& room : level.rooms) {
        const RoomIndex same = indexOf(own, room.id);
        room.locked = room.locked && same != noRoom && own.rooms[same].locked;
    }
    level.frame = own.frame;
    level.sideFrames = own.sideFrames;
    level.keysWanted = own.keysWanted;
    level.wishes = own.wishes;
    level.ownKinds = own.ownKinds;
    level.underlays = own.underlays;
    level.origin = own.origin;
    level.rule = brief_.rule;
    level.foreign = own.foreign;
    level.foreignInRule = own.foreignInRule;
    if (std::ranges::any_of(own.rooms, hasPinnedSounds) &&
        std::ranges::none_of(level.rooms, hasPinnedSounds)) {
        // Sonifies again, as a pinned sound may now also be in a neighbouring room.
        level = sonify(withPinsOf(std::move(level), own), *sounds_.palette(), sounds_.sonification());
    }
    document_.edit(std::move(level), tr("Pick Manor"));
}

void SuggestionsPanel::search() {
    const Brief before = brief_;
    brief_ = briefFrom(document_.level());
    brief_.seed = before.seed;
    brief_.plot = before.plot;
    brief_.engine = before.engine;
    growth_->adaptToHandmadeMap(document_.isHandmade() || hasLockedRooms(document_.level()));
    brief_.surprise = growth_->surprise();
    brief_.keepWalls = growth_->keepsWalls();
    const bool ignoresMap =
        !brief_.buildsOnMap() || (brief_.engine == Engine::Classic && !hasLockedRooms(document_.level()));
    if (ignoresMap && !brief_.keepWalls) {
        brief_.from.reset(); // A pick then leaves the gallery unchanged.
        brief_.surprise = 1;
    }
    // The bias learnt from a pick applies only when new houses are evolved anyway, so that a pick leaves the
    // gallery unchanged.
    brief_.traitPreference = brief_.from != before.from || brief_.pathRooms() != before.pathRooms()
                                 ? growth_->traitPreference()
                                 : before.traitPreference;
    gallery_->setChosen(document_.level());
    if (isVisible()) {
        feed_.ask({brief_, sounds_.palette(), sounds_.sonification(), showArchive_->isChecked()});
    }
}

void SuggestionsPanel::showEvent(QShowEvent* /*event*/) {
    search();
}

} // namespace frisson::studio
