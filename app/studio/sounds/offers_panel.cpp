#include "app/studio/sounds/offers_panel.h"

#include "app/studio/common/actions.h"
#include "app/studio/library/library_session.h"
#include "core/platform/process.h"
#include "core/sound/effects/presets.h"
#include "widgets/sounds/sound_words.h"

#include <QHBoxLayout>
#include <QListWidget>
#include <QRandomGenerator>
#include <QToolButton>

namespace frisson::studio {
namespace {

Goal goalAt(int entry) {
    return {dimensionNames[entry / 2].value, entry % 2 == 0};
}

/// Returns the edited chain and the user's presets.
std::vector<EffectChain> ownChainsWith(const EffectChain& edited) {
    std::vector<EffectChain> chains{edited};
    try {
        std::ranges::transform(EffectPresetStore().presets(), std::back_inserter(chains),
                               &EffectPreset::chain);
    } catch (const Error&) {
        return chains; // The menu of presets shows why they cannot be read.
    }
    return chains;
}

} // namespace

OffersPanel::OffersPanel(const LibrarySession& library)
    : Panel(tr("Make it")), library_(library), goalChoice_(new QComboBox),
      searchAction_(
          makeAction(this, {"searchEffects", tr("Search"), Qt::CTRL | Qt::Key_Return}, [this] { search(); })),
      note_(ui::noteLabel({})), list_(new QListWidget) {
    goalChoice_->setObjectName("goal");
    goalChoice_->setAccessibleName(tr("Make it"));
    for (int entry = 0; entry < 2 * std::ssize(dimensionNames); ++entry) {
        goalChoice_->addItem(
            ui::SoundWords::comparative({attributeOf(goalAt(entry).dimension), goalAt(entry).more}));
    }
    QToolButton* button = ui::buttonFor(searchAction_, Qt::ToolButtonTextOnly);
    ui::theme::setRole(button, ui::theme::Role::Primary);
    button->setMinimumWidth(80);
    tools()->insertWidget(1, goalChoice_, 100);
    tools()->addWidget(button);

    list_->setObjectName("offers");
    list_->setAccessibleName(tr("Chains that were found"));
    list_->setWordWrap(true);
    list_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    ui::theme::setRole(list_, ui::theme::Role::Card);
    QAction* toggle = makeAction(this, {"", {}, Qt::Key_Space}, [this] { emit playToggled(); });
    toggle->setShortcutContext(Qt::WidgetShortcut);
    list_->addAction(toggle);
    body()->addWidget(note_);
    body()->addWidget(list_, 1);

    connect(list_, &QListWidget::itemSelectionChanged, this, &OffersPanel::pick);
    connect(list_, &QListWidget::itemActivated, this, &OffersPanel::pick);
    connect(&searchJob_, &ui::BackgroundJob::failed, note_, &QLabel::setText);
    connect(&searchJob_, &ui::BackgroundJob::cancelled, note_, &QLabel::clear);
}

void OffersPanel::setSound(const std::optional<LibrarySound>& sound) {
    sound_ = sound;
    searchJob_.cancel();
    searchAction_->setEnabled(sound.has_value());
    showOffers({}, {},
               tr("Frisson tries about a hundred chains on this sound, all at its own loudness, and offers "
                  "those that it expects to do most. It judges as it has been taught."));
}

void OffersPanel::search() {
    const auto place = sound_ ? library_.catalogue().find(sound_->fingerprint) : std::nullopt;
    if (!sound_ || !place) {
        return;
    }
    const auto file = sound_->path;
    showOffers({}, {}, tr("Searching… The bar at the bottom shows how far it is, and can stop it."));
    searchJob_.start([this, judge = TreatmentJudge(library_.taste(), *place, library_.countedAnswers()), file,
                      models = library_.models().models(), chain = chain_,
                      goal = goalAt(goalChoice_->currentIndex()),
                      seed = Seed{QRandomGenerator::global()->generate64()}](const Progress& progress,
                                                                             const auto& deliver) {
        platform::lowerThreadPriority();
        const std::vector<EffectSuggestion> offers =
            steer(file, judge, models, goal, seed, ownChainsWith(chain), progress);
        QStringList lines;
        for (const auto& [treatment, improvement] : offers) {
            lines.append(ui::SoundWords::chain(treatment.chain) + '\n' +
                         ui::SoundWords::shift(goal.dimension, judge.shiftBy(treatment, goal.dimension)));
        }
        deliver([=, this] {
            showOffers(offers, lines,
                       offers.empty()
                           ? tr("No chain is expected to move this sound further that way. Judging "
                                "treated sounds under Teach may change that.")
                           : tr("Click one to hear it. These are the model's guesses, so trust your ears."));
        });
    });
}

void OffersPanel::pick() {
    if (list_->currentRow() >= 0 && !list_->selectedItems().isEmpty()) {
        emit picked(offers_[list_->currentRow()].treatment);
    }
}

void OffersPanel::showOffers(const std::vector<EffectSuggestion>& offers, const QStringList& lines,
                             const QString& note) {
    const QSignalBlocker quiet(list_);
    list_->clear();
    list_->addItems(lines);
    offers_ = offers;
    note_->setText(note);
}

} // namespace frisson::studio
