#include "app/studio/sounds/teach_page.h"

#include "app/studio/common/actions.h"
#include "app/studio/common/stored_change.h"
#include "app/studio/library/library_session.h"
#include "app/studio/sounds/progress_panel.h"
#include "app/studio/sounds/teach_link_dialog.h"
#include "widgets/common/convert.h"
#include "widgets/common/messages.h"
#include "widgets/sounds/sound_words.h"

#include <QHBoxLayout>
#include <QRandomGenerator>
#include <QToolButton>

namespace frisson::studio {

TeachPage::TeachPage(LibrarySession& library, Audition& audition, std::function<Query()> browsed)
    : library_(library), browseQuery_(std::move(browsed)), panel_(new QuestionPanel(audition)),
      progress_(new ProgressPanel(library)), lastAnswerLabel_(new ui::ElidedLabel) {
    makeComboBoxes();
    lastAnswerLabel_->setObjectName("lastAnswer");
    ui::theme::setRole(lastAnswerLabel_, ui::theme::Role::Quiet);
    panel_->body()->addWidget(lastAnswerLabel_);
    progress_->setFixedWidth(380);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(panel_, 1);
    row->addWidget(progress_);

    connect(panel_, &QuestionPanel::answered, this, &TeachPage::commit);
    connect(panel_, &QuestionPanel::skipped, this, [this] {
        if (const auto& asking = panel_->asking()) {
            skippedPairs_.emplace_back(asking->sounds[0].fingerprint, asking->sounds[1].fingerprint);
        }
        askNext(Start::Playing);
    });
    connect(&questionJob_, &ui::BackgroundJob::failed, panel_, &QuestionPanel::showMessage);
    // Queued, as the code that cancels the job may be about to pose a question.
    connect(
        &questionJob_, &ui::BackgroundJob::busyChanged, this,
        [this] {
            if (libraryChangePending_) {
                handleLibraryChange();
            }
        },
        Qt::QueuedConnection);
    // A rater must not undo or continue another rater's answer.
    connect(&library_, &LibrarySession::raterChanged, this, [this] {
        history().clear();
        showLastAnswer(std::nullopt);
        questionJob_.cancel();
        panel_->showMessage({});
        handleLibraryChange();
    });
    connect(&library_, &LibrarySession::changed, this, &TeachPage::handleLibraryChange);
}

void TeachPage::makeComboBoxes() {
    topic_ = new ui::Choice<Topic>{{Topic::Tension, tr("Tension")},
                                   {Topic::Arousal, tr("Arousal")},
                                   {Topic::Valence, tr("Valence")},
                                   {Topic::All, tr("All three")}};
    pairing_ = new ui::Choice<Pairing>{{Pairing::TwoSounds, tr("Two sounds")},
                                       {Pairing::Treated, tr("A sound and its treated self")}};
    scope_ = new ui::Choice<Scope>{{Scope::Everything, tr("The whole library")},
                                   {Scope::Browsed, tr("What Browse lists")}};
    QHBoxLayout& tools = *panel_->tools();
    delete tools.takeAt(1); // With no heading, the choices start at the left.
    for (const auto& [label, name, choice] :
         {std::tuple<QString, const char*, QComboBox*>{tr("Teach"), "topic", topic_},
          {tr("Compare"), "pairing", pairing_},
          {tr("From"), "scope", scope_}}) {
        choice->setObjectName(name);
        ui::addLabelled(tools, label, choice);
        tools.addSpacing(10);
        connect(choice, &QComboBox::activated, this, [this] { askNext(Start::Silent); });
    }
    tools.addStretch();
    tools.addWidget(
        ui::buttonFor(makeAction(this, {"askTeam", tr("Ask your team…")}, [this] { askTeam(); })));
}

void TeachPage::askTeam() {
    std::vector<Fingerprint> sounds;
    for (const SoundIndex index : scope_->value() == Scope::Browsed
                                      ? browse(library_.taste(), library_.marks(), browseQuery_())
                                      : soundsOn(library_.catalogue(), {}, {})) {
        if (const LibrarySound& sound = library_.catalogue()[index]; library_.isReachable(sound)) {
            sounds.push_back(sound.fingerprint);
        }
    }
    TeachLinkDialog dialog(library_, std::move(sounds), dimensions(), this);
    if (ui::attempt(this, tr("The link cannot be opened"), [&] { dialog.openLink(); })) {
        dialog.exec();
    }
}

void TeachPage::takeFocus() {
    panel_->setFocus();
}

void TeachPage::addTool(QAction* action) const {
    progress_->tools()->addWidget(ui::buttonFor(action, Qt::ToolButtonTextOnly));
}

void TeachPage::showEvent(QShowEvent* /*event*/) {
    handleLibraryChange();
}

void TeachPage::handleLibraryChange() {
    libraryChangePending_ = questionJob_.isBusy();
    if (!isVisible() || libraryChangePending_) {
        return;
    }
    std::optional<ActiveQuestion> asking = panel_->asking();
    const auto isThere = [this](const LibrarySound& sound) {
        const auto place = library_.catalogue().find(sound.fingerprint);
        return place && library_.catalogue()[*place].path == sound.path && library_.isReachable(sound);
    };
    if (!asking || !std::ranges::all_of(asking->sounds, isThere) ||
        (askedWithin_ && askedWithin_ != browseQuery_())) {
        askNext(Start::Silent);
    }
}

std::vector<Dimension> TeachPage::dimensions() const {
    if (topic_->value() != Topic::All) {
        return {static_cast<Dimension>(topic_->value())};
    }
    return {Dimension::Tension, Dimension::Arousal, Dimension::Valence};
}

void TeachPage::askNext(Start start) {
    askedWithin_ = scope_->value() == Scope::Browsed ? std::optional(browseQuery_()) : std::nullopt;
    const std::vector<Dimension> asked = dimensions();
    // The least settled of the dimensions being asked about determines the pair.
    const Dimension leading = std::ranges::min(asked, {}, [this](Dimension dimension) {
        return library_.taste().trainingStatus(dimension).settledness;
    });
    QuestionRequest request{library_.rater(), library_.isPooled(), leading,
                            askedWithin_ ? browse(library_.taste(), library_.marks(), *askedWithin_)
                                         : soundsOn(library_.catalogue(), {}, {}),
                            skippedPairs_};
    std::erase_if(request.candidates,
                  [this](SoundIndex sound) { return !library_.isReachable(library_.catalogue()[sound]); });
    askChosenBy(
        [request = std::move(request), taste = library_.taste(), answers = library_.answers(),
         pairing = pairing_->value()](Random& random) {
            return pairing == Pairing::Treated
                       ? chooseTreatedQuestion(taste.catalogue(), request.candidates, random)
                       : chooseQuestion(taste, answers, request, random);
        },
        start);
}

void TeachPage::compareWithTreated(const LibrarySound& sound, const EffectChain& effects) {
    askedWithin_.reset();
    askChosenBy([=](Random& random) { return treatedQuestion(sound, effects, random); }, Start::Playing);
}

void TeachPage::askChosenBy(const Choose& choose, Start start) {
    panel_->showMessage({});
    questionJob_.start(
        [=, this, catalogue = library_.taste().sharedCatalogue(), asked = dimensions(),
         seed = Seed{QRandomGenerator::global()->generate64()}](const Progress&, const auto& deliver) {
            Random random(seed);
            const std::optional<Question> question = choose(random);
            if (!question) {
                throw Error(tr("There must be two sounds at least that differ, are not silent and can be "
                               "reached. Add some, or list more "
                               "under Browse.")
                                .toStdString());
            }
            ActiveQuestion asking{*question, {}, asked};
            for (const int side : {0, 1}) {
                const auto place = catalogue->find(question->sides[side].sound);
                if (!place) {
                    throw Error(tr("That sound is no longer in the library.").toStdString());
                }
                asking.sounds[side] = (*catalogue)[*place];
            }
            deliver([=, this] { showQuestion(asking, start); });
        });
}

void TeachPage::showQuestion(const ActiveQuestion& asking, Start start) {
    progress_->setDimension(asking.dimensions.front());
    panel_->ask(asking, start);
}

void TeachPage::commit(ActiveQuestion asking) {
    asking.draft.id = newAnswerId();
    asking.draft.rater = library_.rater();
    const auto give = [this, asking] {
        const bool stored = library_.addAnswers({asking.draft});
        if (stored) {
            showLastAnswer(asking.draft);
            askNextDimension(asking);
        }
        return stored;
    };
    const auto takeBack = [this, asking] {
        const bool removed = library_.removeAnswers({asking.draft});
        if (removed) {
            ActiveQuestion again = asking;
            again.draft.earlier.push_back(asking.draft.verdict);
            questionJob_.cancel();
            showLastAnswer(std::nullopt);
            showQuestion(again, Start::Silent);
        }
        return removed;
    };
    StoredChange::make(history(), tr("Answer"), give, takeBack);
}

/// Moves on to the pair's next dimension, or to a new pair. Time, clicks and changes are counted for each
/// answer, and listening for the whole pair.
void TeachPage::askNextDimension(ActiveQuestion asking) {
    asking.dimensions.erase(asking.dimensions.begin());
    if (asking.dimensions.empty()) {
        askNext(Start::Playing);
        return;
    }
    asking.draft = {.listeningRecords = asking.draft.listeningRecords};
    showQuestion(asking, Start::Silent);
}

void TeachPage::showLastAnswer(const std::optional<Answer>& answer) {
    if (!answer) {
        lastAnswerLabel_->clear();
        return;
    }
    const auto nameAt = [&](int side) {
        const AnswerSide& stimulus = answer->sides[side];
        return stimulus.effects.empty()
                   ? ui::toQt(stimulus.name)
                   : tr("%1 with %2").arg(ui::toQt(stimulus.name), ui::SoundWords::chain(stimulus.effects));
    };
    const int winner = answer->verdict == Verdict::Second ? 1 : 0;
    // While the same pair is still being asked about, its names would bias the next answer.
    const bool mayTell = topic_->value() != Topic::All || answer->dimension == Dimension::Valence;
    const QString told =
        isTie(answer->verdict)
            ? tr("Saved: a tie between %1 and %2.").arg(nameAt(0), nameAt(1))
            : tr("Saved: %1 is %2 than %3.")
                  .arg(nameAt(winner), ui::SoundWords::comparative({attributeOf(answer->dimension), true}),
                       nameAt(1 - winner));
    lastAnswerLabel_->setText(mayTell ? told : tr("Saved."));
}

} // namespace frisson::studio
