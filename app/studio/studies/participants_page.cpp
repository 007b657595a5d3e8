#include "app/studio/studies/participants_page.h"

#include "app/studio/annotate/sound_track_choice.h"
#include "app/studio/common/actions.h"
#include "app/studio/common/file_dialogs.h"
#include "app/studio/common/stored_change.h"
#include "app/studio/documents/study_session.h"
#include "app/studio/knobs/knob_service.h"
#include "app/studio/studies/lsl_panel.h"
#include "app/studio/studies/lsl_service.h"
#include "app/studio/studies/online_panel.h"
#include "app/studio/studies/participant/participant_window.h"
#include "app/studio/studies/wristband_panel.h"
#include "app/studio/studies/wristband_service.h"
#include "core/study/materials.h"
#include "core/study/sitting.h"
#include "core/study/steps/page_steps.h"
#include "widgets/common/controls.h"
#include "widgets/common/convert.h"
#include "widgets/common/messages.h"
#include "widgets/common/row_table.h"

#include <QBoxLayout>
#include <QPushButton>
#include <QShowEvent>
#include <QSpinBox>
#include <QTemporaryDir>
#include <QToolButton>

namespace frisson::studio {

ParticipantsPage::ParticipantsPage(StudySession& session, KnobService& knobs, WristbandService& wristband,
                                   LslService& lsl)
    : session_(session), knobs_(knobs), wristband_(wristband), lsl_(lsl),
      wristbandPanel_(new WristbandPanel(wristband)) {
    auto* right = new QVBoxLayout;
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(makeStartSittingPanel());
    row->addLayout(right, 1);
    right->addWidget(makeListPanel(), 1);
    right->addWidget(online_ = new OnlinePanel(session));
    right->addWidget(wristbandPanel_);
    right->addWidget(new LslPanel(lsl));
    connect(&session_, &StudySession::opened, &history(), &QUndoStack::clear);
    connect(&checker_, &StimulusChecker::checked, this, &ParticipantsPage::handleReadinessCheck);
    connect(&checker_.job(), &ui::BackgroundJob::cancelled, this, [this] {
        pendingSitting_.reset();
        readiness_->setText(tr("The videos have not been checked."));
    });
    connect(&qualityJob_, &ui::BackgroundJob::failed, this, &Page::done);
    connect(&knobs_, &KnobService::changed, this, &ParticipantsPage::showDevice);
    connect(&session_, &StudySession::leaving, &checker_, &StimulusChecker::cancel);
    connect(&session_, &StudySession::opened, this, [this] {
        participantNumber_->setValue(static_cast<int>(nextNumberOf(session_.study())));
        if (isVisible()) {
            checkThenStartSitting({});
        }
    });
    connect(&session_, &StudySession::changed, this, [this] {
        if (isVisible()) {
            startQualityChecks();
        }
    });
}

ParticipantsPage::~ParticipantsPage() {
    delete window_; // The window writes into the rehearsal's folder.
}

QWidget* ParticipantsPage::makeStartSittingPanel() {
    auto* panel = new ui::Panel(tr("Next participant"));
    panel->setFixedWidth(310);
    participantNumber_ = new QSpinBox;
    participantNumber_->setObjectName("participantNumber");
    participantNumber_->setRange(1, 99999);
    auto* numberRow = new QHBoxLayout;
    ui::addLabelled(*numberRow, tr("Number"), participantNumber_);
    startButton_ = new QPushButton(tr("Hand over the seat"));
    startButton_->setObjectName("startParticipant");
    startButton_->setDefault(true);
    auto* rehearse = new QPushButton(tr("Rehearse, and keep nothing"));
    rehearse->setObjectName("rehearse");
    for (const auto& [button, run] :
         {std::pair(startButton_, Run::Real), std::pair(rehearse, Run::Rehearsal)}) {
        connect(button, &QPushButton::clicked, this, [this, kind = run] {
            const ParticipantNumber number{participantNumber_->value()};
            checkThenStartSitting(kind == Run::Real ? participantNumbered(number)
                                                    : newParticipant(session_.study(), number),
                                  kind);
        });
    }
    readiness_ = ui::noteLabel({});
    readiness_->setObjectName("readiness");
    readiness_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    readiness_->setAlignment(Qt::AlignTop);
    deviceLabel_ = ui::noteLabel({});
    const QString keys = QKeySequence(ParticipantWindow::exitShortcut).toString(QKeySequence::NativeText);
    panel->body()->addLayout(numberRow);
    for (QWidget* part : std::initializer_list<QWidget*>{
             ui::noteLabel(tr("It picks their group, clips and order. Across several machines, give each "
                              "number out once.")),
             startButton_, rehearse,
             ui::noteLabel(tr("The whole screen becomes theirs. Only %1 brings you back.").arg(keys)),
             ui::headingLabel(tr("This machine")), deviceLabel_}) {
        panel->body()->addWidget(part);
    }
    panel->body()->addWidget(readiness_, 1);
    return panel;
}

QWidget* ParticipantsPage::makeListPanel() {
    auto* panel = new ui::Panel(tr("Participants"));
    table_ = new ui::RowTable(tr("Participants"), {{tr("No."), 50},
                                                   {tr("Code"), 110},
                                                   {tr("Began"), 150},
                                                   {tr("Done"), 80},
                                                   {tr("Data quality"), 130},
                                                   {tr("State")}});
    table_->setObjectName("participants");
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    resumeAction_ = makeAction(
        this, {"resumeParticipant", tr("Resume"), {}, "resume", {}, tr("Go on from where they stopped")},
        [this] {
            if (const Participant* person = chosen()) {
                checkThenStartSitting(person->isExpected()
                                          ? newParticipant(session_.study(), person->number, person->id)
                                          : *person);
            }
        });
    withdrawAction_ =
        makeAction(this, {"deleteParticipant", tr("Delete their data…")}, [this] { withdrawChosen(); });
    excludeAction_ = makeAction(
        this,
        {"setAside",
         tr("Leave out…"),
         {},
         nullptr,
         {},
         tr("Of the analysis, with a reason for the report. Their data stays. Again takes them back in.")},
        [this] { excludeSelectedParticipant(); });
    for (QAction* action :
         {resumeAction_, excludeAction_, withdrawAction_,
          makeAction(this, {"mergeHere", tr("Merge a copy…")}, [this] { chooseCopyToMerge(); })}) {
        panel->tools()->addWidget(ui::buttonFor(action));
    }
    totalsLabel_ = ui::noteLabel({});
    totalsLabel_->setObjectName("tally");
    panel->body()->addWidget(table_, 1);
    panel->body()->addWidget(totalsLabel_);
    connect(table_, &QTableWidget::itemSelectionChanged, this, [this] {
        const Participant* person = chosen();
        resumeAction_->setEnabled(person != nullptr && !hasFinished(session_.study(), *person) &&
                                  !session_.study().onlineSessions.contains(person->id));
        resumeAction_->setText(person != nullptr && person->isExpected() ? tr("Begin") : tr("Resume"));
        withdrawAction_->setEnabled(person != nullptr);
        excludeAction_->setEnabled(person != nullptr);
    });
    return panel;
}

Participant ParticipantsPage::participantNumbered(ParticipantNumber number) const {
    const Study& study = session_.study();
    const auto expected = std::ranges::find_if(study.participants, [&](const Participant& person) {
        return person.isExpected() && person.number == number;
    });
    return expected != study.participants.end() ? newParticipant(study, number, expected->id)
                                                : newParticipant(study, number);
}

bool ParticipantsPage::mayStartSitting(const Participant& participant, Run run) {
    if (run == Run::Rehearsal) {
        return true;
    }
    if (session_.study().protocol.isSimulated) {
        ui::showFailure(
            this, tr("This study is simulated"),
            tr("People must not be mixed with its made-up participants. Rehearse it, or make a new study."));
        return false;
    }
    if (const std::optional<QString> trouble = lsl_.trouble();
        trouble && !ui::confirm(this, tr("Go on with this signal?"), *trouble, tr("Go on"))) {
        return false;
    }
    if (wristband_.isReplay()) {
        return ui::confirm(this, tr("Go on with a replay for a wristband?"),
                           tr("What it sends is stored as a replay, and left out of the analysis."),
                           tr("Go on"));
    }
    if (const WristbandService::Condition condition = wristband_.condition(); condition.isBad) {
        return ui::confirm(this, tr("Go on with this signal?"), condition.words, tr("Go on"));
    }
    const bool wantsSkin = std::ranges::any_of(participant.steps, &Step::is<BaselineStep>);
    return !wantsSkin || wristband_.isInUse() || lsl_.isInUse() ||
           ui::confirm(this, tr("Go on without a live wristband?"),
                       tr("Nobody will see whether its signal is good. If a band records by itself, import "
                          "its file afterwards."),
                       tr("Go on"));
}

void ParticipantsPage::excludeSelectedParticipant() {
    if (chosen() == nullptr) {
        return;
    }
    const std::string id = chosen()->id;
    const auto& aside = session_.study().setAside;
    const std::string before = aside.contains(id) ? aside.at(id) : "";
    const std::optional<QString> reason =
        before.empty() ? ui::askName(this, tr("Leave Out of the Analysis"), tr("The reason, for the report"))
                       : QString();
    const auto setting = [this, id](const std::string& why) {
        return [this, id, why] {
            return session_.study().participant(id) != nullptr &&
                   session_.change([&](StudyStore& store) { store.setAside(id, why); });
        };
    };
    if (reason) {
        StoredChange::make(history(), before.empty() ? tr("Leave Out") : tr("Take Back In"),
                           setting(reason->toStdString()), setting(before));
    }
}

const Participant* ParticipantsPage::chosen() const {
    const QStringList keys = table_->chosenKeys();
    return keys.isEmpty() ? nullptr : session_.study().participant(keys.front().toStdString());
}

void ParticipantsPage::takeFocus() {
    startButton_->setFocus();
}

void ParticipantsPage::showEvent(QShowEvent* event) {
    if (!event->spontaneous()) {
        // Files may have been added for the number on offer, and a newcomer must not get somebody's
        // recording.
        if (std::ranges::any_of(session_.study().participants, [this](const Participant& person) {
                return person.isExpected() && person.number == ParticipantNumber{participantNumber_->value()};
            })) {
            participantNumber_->setValue(static_cast<int>(nextNumberOf(session_.study())));
        }
        startQualityChecks();
        showDevice();
        checkThenStartSitting({});
    }
}

void ParticipantsPage::checkThenStartSitting(const std::optional<Participant>& participant, Run run) {
    const Study& study = session_.study();
    checker_.cancel();
    pendingSitting_ = participant ? std::optional(std::pair(*participant, run)) : std::nullopt;
    const Participant person = participant ? *participant : newParticipant(study, {});
    QStringList faults;
    if (const Participant* known = study.participant(person.id); known == nullptr || known->isExpected()) {
        std::ranges::transform(faultsOf(study.protocol, study.stimuli), std::back_inserter(faults),
                               &QString::fromStdString);
    }
    const auto stepsLeft = std::span(person.steps).subspan(nextStepOf(study, person));
    std::ranges::transform(faultsOfMaterials(study, stepsLeft), std::back_inserter(faults),
                           &QString::fromStdString);
    if (std::error_code unknown; std::filesystem::space(study.folder, unknown).available < 20'000'000) {
        faults.append(tr("The study's disk has less than 20 MB free."));
    }
    if (!faults.isEmpty()) {
        handleReadinessCheck(faults);
        return;
    }
    readiness_->setText(tr("Checking that every video plays…"));
    std::vector<Task> tasks = clipTasksLeft(study, person);
    for (const DesignClip& clip :
         participant ? std::vector<DesignClip>() : study.protocol.design.activeClips()) {
        tasks.push_back({clip.id}); // Other participants may get other clips.
    }
    checker_.check(study, tasks);
}

void ParticipantsPage::handleReadinessCheck(const QStringList& faults) {
    const QString silence = faults.isEmpty() && !checker_.hasSoundDevice()
                                ? tr(" There is no sound device, so all will be silent.")
                                : QString();
    readiness_->setText(faults.isEmpty() ? tr("Every step is ready.") + silence : faults.join("\n\n"));
    ui::theme::setRole(readiness_, faults.isEmpty() && silence.isEmpty() ? ui::theme::Role::Quiet
                                                                         : ui::theme::Role::Warning);
    if (const auto wanted = std::exchange(pendingSitting_, std::nullopt); wanted && faults.isEmpty()) {
        if (mayStartSitting(wanted->first, wanted->second)) {
            startSitting(wanted->first, wanted->second);
        }
    } else if (wanted && !checker_.withSeveralTracks().empty()) {
        const bool isSettled = SoundTrackChoice::settle(this, session_.study().folder,
                                                        std::vector(checker_.withSeveralTracks()));
        session_.reload();
        if (isSettled) {
            checkThenStartSitting(wanted->first, wanted->second);
        }
    } else if (wanted) {
        ui::showFailure(this, tr("The study is not ready"), faults.mid(0, 8).join("\n\n"));
    }
}

void ParticipantsPage::startSitting(const Participant& participant, Run run) {
    const Study& study = session_.study();
    try {
        rehearsalFolder_ = run == Run::Rehearsal ? std::make_unique<QTemporaryDir>() : nullptr;
        if (rehearsalFolder_ && !rehearsalFolder_->isValid()) {
            throw Error(rehearsalFolder_->errorString().toStdString());
        }
        StudyStore store = rehearsalFolder_
                               ? StudyStore::create(ui::toPath(rehearsalFolder_->path()), study.protocol)
                               : StudyStore(study.folder);
        for (Stimulus clip : rehearsalFolder_ ? study.stimuli : std::vector<Stimulus>()) {
            clip.file = study.fileOf(clip);
            store.put(clip);
        }
        Participant seated = participant;
        seated.steps = rehearsalFolder_ ? withPathsUnder(seated.steps, study.folder) : seated.steps;
        window_ = new ParticipantWindow(std::move(store), seated, knobs_, wristband_, lsl_, this);
    } catch (const Error& failure) {
        ui::showFailure(this, tr("The study is not ready"), QString::fromUtf8(failure.what()));
        return;
    }
    connect(
        window_, &ParticipantWindow::left, this,
        [this, person = participant.id] {
            delete window_;
            rehearsalFolder_.reset();
            session_.reload();
            const Study& now = session_.study();
            const auto isTaken = [&now](ParticipantNumber number) {
                return std::ranges::count(now.participants, number, &Participant::number) > 0 ||
                       now.retiredNumbers.contains(number);
            };
            while (isTaken(ParticipantNumber{participantNumber_->value()}) &&
                   participantNumber_->value() < participantNumber_->maximum()) {
                participantNumber_->stepUp();
            }
            table_->choose(ui::toQt(person));
            window()->activateWindow();
            takeFocus();
        },
        Qt::QueuedConnection);
    window_->showFullScreen();
    window_->activateWindow();
}

void ParticipantsPage::withdrawChosen() {
    const std::string id = chosen() != nullptr ? chosen()->id : std::string();
    if (chosen() == nullptr ||
        !ui::confirmLoss(this, tr("Delete all data of %1?").arg(ui::toQt(id)),
                         tr("Their ratings, answers and recordings are wiped from this study, with any video "
                            "that was only theirs, and cannot be brought back, not even by merging. Exports "
                            "and copies that exist already are not touched."),
                         tr("Delete"))) {
        return;
    }
    QStringList names;
    for (const Stimulus& clip : listedClipsOnlyOf(session_.study(), id)) {
        names.append(ui::toQt(clip.name));
    }
    const bool deletesClips =
        !names.isEmpty() &&
        ui::confirmLoss(this, tr("Are these videos theirs?"),
                        tr("Nobody else has rated them, and they are still in the design: "
                           "%1. Unless you delete them, they stay for the next participant.")
                            .arg(names.mid(0, 8).join(tr(", "))),
                        tr("Delete them too"));
    session_.start([this, id, deletesClips](StudyStore& store, Warnings&, const Progress&) {
        store.withdraw(id, deletesClips ? ListedClips::Delete : ListedClips::Keep);
        return [this, id] { emit done(tr("All data of %1 is deleted.").arg(ui::toQt(id))); };
    });
}

void ParticipantsPage::chooseCopyToMerge() {
    if (const auto folder = askFolder(this, tr("Merge a Copy of This Study"))) {
        merge({*folder});
    }
}

bool ParticipantsPage::confirmMerge() {
    return ui::confirm(
        this, tr("Merge into the open study?"),
        tr("This is a copy of it. Merging takes in what the copy holds, and leaves the copy as it is."),
        tr("Merge"));
}

void ParticipantsPage::merge(const std::vector<std::filesystem::path>& copies) {
    session_.start([this, copies](StudyStore& store, Warnings& warnings, const Progress& progress) {
        StudyStore::MergeReport sum;
        for (const std::filesystem::path& copy : copies) {
            const StudyStore::MergeReport one = store.merge(copy, warnings, progress);
            sum = {sum.participants + one.participants, sum.traces + one.traces,
                   sum.withdrawn + one.withdrawn};
        }
        if (sum.withdrawn > 0) {
            warnings.push_back(tr("%Ln participant(s) had been deleted in the copy, and now are here too.",
                                  nullptr, sum.withdrawn)
                                   .toStdString());
        }
        return [this, sum] {
            participantNumber_->setValue(static_cast<int>(nextNumberOf(session_.study())));
            emit done(tr("Merged: %1, %2.")
                          .arg(tr("%Ln new participant(s)", nullptr, sum.participants),
                               tr("%Ln trace(s)", nullptr, sum.traces)));
        };
    });
}

void ParticipantsPage::startQualityChecks() {
    showRows();
    qualityJob_.start([this, study = session_.study()](const Progress& progress,
                                                       const ui::BackgroundJob::Deliver& deliver) {
        deliver([this, verdicts = ParticipantRows::qualityChecksOf(study, progress)] {
            qualityChecks_ = verdicts;
            showRows();
        });
    });
}

void ParticipantsPage::showRows() {
    const Study& study = session_.study();
    std::vector<ui::RowTable::Row> rows;
    int finished = 0;
    for (const Participant& person : study.participants) {
        rows.push_back(ParticipantRows::rowOf(study, person, qualityChecks_[person.id]));
        finished += hasFinished(study, person) ? 1 : 0;
    }
    table_->setRows(rows);
    totalsLabel_->setText(rows.empty()
                              ? tr("Nobody has taken part yet. To use several machines, copy the study's "
                                   "folder to each, and merge the copies afterwards.")
                              : tr("Finished: %1 of %2.").arg(finished).arg(rows.size()));
}

void ParticipantsPage::showDevice() {
    const std::optional<KnobInfo>& knob = knobs_.state().open;
    deviceLabel_->setText(
        knob ? tr("They rate with: %1.").arg(ui::toQt(knob->name))
             : tr("No knob is in use. They rate with the wheel, the keys or the knob on screen."));
}

} // namespace frisson::studio
