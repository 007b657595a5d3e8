#include "app/studio/annotate/rating_stage.h"
#include "app/studio/play/play_settings.h"
#include "app/studio/studies/lsl_service.h"
#include "app/studio/studies/participant/listening_stage.h"
#include "app/studio/studies/participant/participant_window.h"
#include "app/studio/studies/wristband_panel.h"
#include "app/studio/studies/wristband_service.h"
#include "core/device/audio_output.h"
#include "core/device/recording_film.h"
#include "core/platform/process.h"
#include "core/play/run_folder.h"
#include "core/play/run_summary.h"
#include "core/study/sitting.h"
#include "core/study/steps/listening_step.h"
#include "core/study/steps/manor_steps.h"
#include "core/study/steps/own_video_step.h"
#include "core/study/steps/page_steps.h"
#include "core/study/steps/sharing_step.h"
#include "widgets/common/convert.h"
#include "widgets/common/messages.h"
#include "widgets/common/play_clock.h"
#include "widgets/studies/questionnaire_form.h"

#include <QBoxLayout>
#include <QLineEdit>
#include <QProgressBar>
#include <QPushButton>
#include <QScrollArea>

namespace frisson::studio {
namespace {

/// A run shorter than this has nothing to annotate.
constexpr std::chrono::seconds shortestToAnnotate{1};

QProgressBar* addBar(QVBoxLayout& column, int most) {
    auto* bar = new QProgressBar;
    bar->setTextVisible(false);
    bar->setRange(0, most);
    column.addSpacing(10);
    column.addWidget(bar);
    return bar;
}

} // namespace

void ParticipantWindow::showStep() {
    if (step().is<QuestionnaireStep>()) {
        showQuestionnaire();
    } else if (step().is<InstructionsStep>()) {
        startStepPage(tr("What to do"));
        addButton(tr("Continue"), "begin", [this] { finishStep(); })->setFocus();
    } else if (step().is<BreakStep>()) {
        offerBreak();
    } else if (step().is<BaselineStep>()) {
        offerBaseline();
    } else if (step().is<PlayStep>()) {
        offerPlay();
    } else if (step().is<ListeningStep>()) {
        offerListening();
    } else if (step().is<SharingStep>()) {
        offerSharing();
    } else if (step().is<CampaignStep>()) {
        offerCampaign();
    } else if (step().is<OwnVideoStep>() && runner_.trace().stimulus == OwnVideoStep::notThereYet) {
        awaitOwnVideo();
    } else {
        offerRating();
    }
}

QString ParticipantWindow::numbered(const QString& title) const {
    const std::span steps = participant().steps;
    const auto kindOf = [](const Step& one) { return one->kindName(); };
    const auto count = std::ranges::count(steps, kindOf(step()), kindOf);
    const auto place = std::ranges::count(steps.first(attempt().step + 1), kindOf(step()), kindOf);
    return count == 1 ? title : tr("%1, %2 of %3").arg(title).arg(place).arg(count);
}

QVBoxLayout* ParticipantWindow::startStepPage(const QString& title) {
    stage().end();
    QVBoxLayout* column = startPage(title, ui::toQt(step().words));
    if (!step().is<BaselineStep>()) {
        QLabel* call = ui::noteLabel({});
        ui::theme::setRole(call, ui::theme::Role::Warning);
        column->addWidget(call);
        const auto show = [this, call] {
            const auto ofWristband = wristband_.trouble();
            const std::optional<QString> trouble = ofWristband ? ofWristband->words : lsl_.trouble();
            call->setText(trouble ? tr("Please call the researcher. %1").arg(*trouble) : QString());
        };
        connect(&lsl_, &LslService::changed, call, show);
        connect(&wristband_, &WristbandService::changed, call, show);
        show();
    }
    return column;
}

void ParticipantWindow::beginStep() {
    const bool isSilent = step()->traits().hasSound && !AudioOutput::hasDevice();
    runner_.beginStep(isSilent ? StudyRunner::Sound::NoDevice : StudyRunner::Sound::Heard);
    lsl_.sendMarker(Text("step %1 begins: %2").with(attempt().step + 1, step()->kindName()));
}

void ParticipantWindow::finishStep() {
    advance([this] { runner_.finishStep(); });
}

QPushButton* ParticipantWindow::addStart(const QString& text, const std::function<void()>& act) {
    QPushButton* button = addButton(text, "begin", [this, act] {
        try {
            beginStep();
            act();
        } catch (const Error& failure) {
            showFailure(QString::fromUtf8(failure.what()));
        }
    });
    button->setFocus();
    return button;
}

void ParticipantWindow::countDown(QVBoxLayout& column, const std::function<void()>& then) {
    constexpr int steps = 1000;
    QProgressBar* bar = addBar(column, steps);
    auto* ticker = new ui::Ticker(std::chrono::milliseconds(50), bar);
    connect(ticker, &ui::Ticker::ticked, bar, [=, this] {
        const Seconds left = runner_.timeLeft();
        bar->setValue(left > Seconds(0) ? qRound(steps * (1 - left / step()->minimumLength())) : steps);
        if (left == Seconds(0)) {
            ticker->stop();
            then();
        }
    });
    ticker->start();
}

void ParticipantWindow::prepare(QVBoxLayout& column, QPushButton* start, const QString& words,
                                const std::function<std::function<void()>(const Progress&)>& work) {
    QProgressBar* bar = addBar(column, 100);
    QLabel* note = ui::noteLabel(words);
    column.addWidget(note);
    start->setEnabled(false);
    // The button must not move from under the pointer when the bar and the note are hidden.
    for (QWidget* passing : std::initializer_list<QWidget*>{bar, note}) {
        QSizePolicy policy = passing->sizePolicy();
        policy.setRetainSizeWhenHidden(true);
        passing->setSizePolicy(policy);
    }
    connect(&job_, &ui::BackgroundJob::progressed, bar, &QProgressBar::setValue);
    const auto ready = [bar, note, waiting = QPointer(start)] {
        if (waiting) {
            bar->hide();
            note->hide();
            waiting->setEnabled(true);
            waiting->setFocus();
        }
    };
    job_.start(
        [work, ready](const Progress& progress, const ui::BackgroundJob::Deliver& deliver) {
            platform::lowerThreadPriority();
            deliver(work(progress));
            deliver(ready);
        },
        ui::BackgroundJob::Earlier::Finish);
}

void ParticipantWindow::showQuestionnaire() {
    const std::vector<SurveyQuestion>& questions = step().as<QuestionnaireStep>()->questions;
    QVBoxLayout* column = startStepPage(questions.size() == 1 ? tr("One question") : tr("A few questions"));
    if (step().words.empty()) {
        bodyText_->setText(std::ranges::any_of(questions, &SurveyQuestion::isRequired)
                               ? tr("Those marked * need an answer.")
                               : tr("You may leave out any that you would rather not answer."));
    }
    auto* form = new ui::QuestionnaireForm(questions);
    column->addWidget(form);
    // Focuses the first text field, for typing at once. Choices are skipped, as a stray key would select one.
    if (auto* first = form->findChild<QLineEdit*>()) {
        first->setFocus();
    }
    addButton(tr("Continue"), "handIn", [this, form] {
        if (QWidget* fault = form->markFaults()) {
            qobject_cast<QScrollArea*>(page_)->ensureWidgetVisible(fault, 0, 160);
        } else {
            advance([this, answers = form->answers()] { runner_.submit(answers); });
        }
    });
}

void ParticipantWindow::offerBreak() {
    beginStep();
    QVBoxLayout* column = startStepPage(tr("Break"));
    QPushButton* goOn = addButton(tr("Continue"), "begin", [this] { finishStep(); });
    goOn->setEnabled(false);
    countDown(*column, [goOn] {
        goOn->setEnabled(true);
        goOn->setFocus();
    });
}

void ParticipantWindow::offerBaseline() {
    QVBoxLayout* column = startStepPage(tr("Rest"));
    if (wristband_.isInUse()) {
        QWidget* monitor = wristbandMonitor(wristband_);
        monitor->setFixedHeight(170);
        column->addSpacing(10);
        column->addWidget(monitor);
        column->addWidget(wristbandVerdictLabel(wristband_));
    }
    addStart(tr("Start resting"), [this] { rest(); });
}

void ParticipantWindow::rest() {
    // The signal is not plotted, as watching one's own skin conductance changes it.
    QVBoxLayout* column = startStepPage(tr("Rest"));
    countDown(*column, [this] { checkBaselineQuality(); });
    if (wristband_.isInUse()) {
        column->addWidget(wristbandVerdictLabel(wristband_));
    }
}

void ParticipantWindow::checkBaselineQuality() {
    const auto accept = [this, ended = wallTimeNow()] {
        advance([this, ended] { runner_.finishStep(ended); });
    };
    const WristbandService::Condition condition =
        wristband_.condition(std::max<Seconds>(step()->minimumLength(), Seconds(10)));
    if (!condition.isBad) {
        accept();
        return;
    }
    startPage(tr("Please call the researcher"), condition.words);
    addButton(tr("Go on all the same"), "acceptBaseline", accept);
    addButton(tr("Rest again"), "repeatBaseline", [this] { advance([this] { runner_.refresh(); }); });
}

void ParticipantWindow::awaitOwnVideo() {
    beginStep();
    QVBoxLayout* column = startStepPage(numbered(tr("Your recording")));
    bodyText_->setText(
        tr("Your recording is not here yet. If you have not played, do that now. Then call the researcher."));
    column->addWidget(ui::noteLabel(
        tr("Researcher: press %1, add their files in Own game, and resume them in Participants.")
            .arg(QKeySequence(exitShortcut).toString(QKeySequence::NativeText))));
    addButton(tr("Go on without it"), "skipOwnVideo", [this] {
        if (ui::confirmLoss(this, tr("Skip this rating for good?"),
                            tr("Only the researcher should decide that."), tr("Skip"))) {
            advance([this] { runner_.skipStep(); });
        }
    });
}

void ParticipantWindow::offerRating() {
    const TaskRole role = step()->task(participant(), attempt().step).value_or(Task()).role;
    const QString clip = step().is<OwnVideoStep>() ? tr("Your recording") : tr("Video");
    const QString watching = step().is<AnnotateStep>() ? tr("Your run") : clip;
    const QString title = numbered(role == TaskRole::Practice ? tr("Practice") : watching);
    const auto rate = [this, title = role == TaskRole::Check ? QString() : title] {
        runner_.refresh(); // The video of a run has been stored meanwhile.
        const StoredTrace trace = runner_.trace();
        ratingStage_->setProgressText(title);
        ratingStage_->begin(study(), trace, runner_.store().ratingsOf(trace.id));
        showFullPage(ratingStage_);
    };
    if (step().words.empty() && !step().is<AnnotateStep>()) {
        beginStep();
        rate();
        return;
    }
    QVBoxLayout* column = startStepPage(title);
    QPushButton* start = addStart(tr("Continue"), rate);
    if (step().is<AnnotateStep>()) {
        prepareVideo(*column, start);
    }
}

void ParticipantWindow::prepareVideo(QVBoxLayout& column, QPushButton* start) {
    const StepAttempt* played = completedAttemptAt(
        study(), participant(), runBefore(participant().steps, attempt().step).value_or(attempt().step));
    if (played == nullptr) {
        throw Error(tr("No run comes before this step.").toStdString());
    }
    prepare(column, start, tr("Your video is being made…"),
            [this, play = *played, folder = study().folder,
             view = PlaySettings::recall().view](const Progress& progress) -> std::function<void()> {
                const RecordedRun run = readRun(folder / runFolderOf(play));
                const RunSummary story = summariseReplay(run, progress.quiet());
                if (story.length < shortestToAnnotate) {
                    return [this] { advance([this] { runner_.skipStep(); }); };
                }
                const Stimulus video = videoOfRun(play, run.setup.options.condition,
                                                  std::chrono::round<MediaTime>(story.length));
                Warnings warnings;
                filmIfMissing(folder / runFolderOf(play), view, warnings, progress);
                if (StudyStore own(folder); own.read().stimulus(video.id) == nullptr) {
                    own.setEvents(video.id, story.events);
                    own.put(video);
                }
                return [] {};
            });
}

void ParticipantWindow::offerListening() {
    QVBoxLayout* column = startStepPage(tr("Compare sounds"));
    const auto pairs = std::make_shared<std::vector<SoundPair>>();
    QPushButton* start = addStart(tr("Start"), [this, pairs] {
        auto* listening = new ListeningStage(*pairs, step().as<ListeningStep>()->dimensions);
        activity_ = listening;
        connect(listening, &ListeningStage::answered, this, [this, listening](const Answer& answer) {
            try {
                runner_.addAnswer(answer);
                listening->askAfter(attempt().answers.size());
            } catch (const Error& failure) {
                listening->deleteLater();
                showFailure(QString::fromUtf8(failure.what()), [this, answer] { runner_.addAnswer(answer); });
            }
        });
        connect(listening, &ListeningStage::finished, this, [this, listening] {
            listening->deleteLater();
            finishStep();
        });
        showFullPage(listening);
        listening->askAfter(attempt().answers.size());
    });
    prepare(
        *column, start, tr("The sounds are being prepared…"),
        [pairs, whole = study(), person = participant(), place = attempt().step](const Progress& progress) {
            return [pairs, found = soundPairsFor(whole, person, place, progress)] { *pairs = found; };
        });
}

} // namespace frisson::studio
