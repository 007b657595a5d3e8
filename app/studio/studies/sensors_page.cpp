#include "app/studio/studies/sensors_page.h"

#include "app/studio/common/actions.h"
#include "app/studio/common/file_dialogs.h"
#include "app/studio/common/stored_change.h"
#include "app/studio/studies/channel_chooser.h"
#include "core/base/files.h"
#include "core/physiology/sensor_tables.h"
#include "core/platform/process.h"
#include "core/study/own_game/session_alignment.h"
#include "core/study/sitting.h"
#include "core/study/study_skin.h"
#include "widgets/common/convert.h"
#include "widgets/common/empty_state.h"
#include "widgets/common/messages.h"
#include "widgets/common/row_table.h"

#include <QStackedLayout>

namespace frisson::studio {
namespace {

QString keyOfRecording(RecordingId id) {
    return QString::number(static_cast<qint64>(id));
}

/// Returns a recording's display name. An E4's files are all called EDA.csv, so they take their folder's
/// name.
std::string nameOfRecording(const std::filesystem::path& path) {
    const std::filesystem::path whole = resolvedPath(path);
    const bool isE4 = asciiLowerCase(whole.filename().string()) == "eda.csv";
    return printable((isE4 ? whole.parent_path() : whole).filename().string());
}

std::string heartChangesTable(const SensorView& view, std::span<const SkinEvent> events, Seconds start,
                              Seconds origin) {
    TableWriter table;
    table.addRow({"time_s", "event", "heart_change_bpm"});
    for (const SkinEvent& event : events) {
        const double change = changeAfter(view.heartRate, event.time - start);
        table.addRow(
            {(event.time - origin).count(), event.name, isMissing(change) ? TableWriter::Cell() : change});
    }
    return table.text();
}

} // namespace

SensorsPage::SensorsPage(StudySession& session, const AnalysisSettings& settings)
    : session_(session), settings_(settings), stack_(new QStackedLayout(this)), channels_(new ChannelChooser),
      panel_(new SensorPanel) {
    auto* invitation = new ui::EmptyState(tr("No recordings yet"),
                                          tr("What a wristband or a stream sends while somebody takes part "
                                             "appears here. Or drop files with skin "
                                             "conductance, ECG or pulse: XDF, BIOPAC, EDF, Shimmer, "
                                             "EmotiBit, Empatica, or any table of times and "
                                             "values."));
    invitation->addActionButton(tr("Import…"), "importSkinHere", [this] { chooseFilesToImport(); });
    auto* both = new QWidget;
    auto* row = new QHBoxLayout(both);
    row->setContentsMargins({});
    row->addWidget(makeListPanel());
    row->addWidget(panel_, 1);
    stack_->addWidget(invitation);
    stack_->addWidget(both);
    connect(panel_, &SensorPanel::edited, this, &SensorsPage::change);
    connect(channels_, &ChannelChooser::edited, this, &SensorsPage::change);
    connect(panel_, &SensorPanel::channelsRequested, this, &SensorsPage::loadChannels);
    connect(&channelsJob_, &ui::BackgroundJob::failed, this,
            [this](const QString& cause) { emit warned({cause.toStdString()}); });
    connect(&session_, &StudySession::changed, this, &SensorsPage::refresh);
    connect(&session_, &StudySession::opened, this, [this] {
        history().clear();
        requested_.reset();
    });
    connect(&job_, &ui::BackgroundJob::cancelled, this, [this] { requested_.reset(); });
}

QWidget* SensorsPage::makeListPanel() {
    auto* panel = new ui::Panel(tr("Recordings"));
    panel->setFixedWidth(270);
    list_ = new ui::RowTable(tr("Recordings"), {{tr("Code"), 100}, {tr("From")}});
    list_->setObjectName("recordings");
    list_->setSelectionMode(QAbstractItemView::SingleSelection);
    connect(list_, &QTableWidget::itemSelectionChanged, this, [this] {
        if (const QStringList keys = list_->chosenKeys(); !keys.isEmpty()) {
            shownId_ = RecordingId{keys.front().toLongLong()};
            showChosen();
        }
    });
    participantChoice_ = new QComboBox;
    participantChoice_->setObjectName("recordingOwner");
    connect(participantChoice_, &QComboBox::activated, this,
            [this] { assignToParticipant(participantChoice_->currentData().toString().toStdString()); });
    panel->tools()->addWidget(ui::buttonFor(
        makeAction(this, {"importSkinButton", tr("Import…"), {}, "add"}, [this] { chooseFilesToImport(); })));
    auto* ownerRow = new QHBoxLayout;
    ui::addLabelled(*ownerRow, tr("Belongs to"), participantChoice_);
    ownerRow->setStretchFactor(participantChoice_, 1);
    auto* tools = new QHBoxLayout;
    tools->addWidget(
        ui::buttonFor(makeAction(this, {"exportSkin", tr("Export its tables…")}, [this] { exportShown(); })));
    tools->addStretch();
    tools->addWidget(
        ui::buttonFor(makeAction(this, {"deleteRecording", tr("Delete the recording…"), {}, "remove"},
                                 [this] { deleteShown(); }),
                      Qt::ToolButtonIconOnly));
    panel->body()->addWidget(list_, 1);
    panel->body()->addLayout(ownerRow);
    panel->body()->addWidget(channels_);
    panel->body()->addLayout(tools);
    return panel;
}

const StoredRecording* SensorsPage::shown() const {
    return unassigned_ && showsUnassigned() ? &unassigned_->label : session_.study().recording(shownId_);
}

void SensorsPage::chooseFilesToImport() {
    importFiles(
        askFilesToOpen(this, tr("Import Sensors' Recordings"),
                       {tr("Recordings"), {"csv", "zip", "tsv", "txt", "xdf", "acq", "edf", "bdf", "avro"}}));
}

void SensorsPage::importFiles(const std::vector<std::filesystem::path>& files) {
    if (files.empty()) {
        return;
    }
    session_.start([this, files](StudyStore& store, Warnings& warnings, const Progress& progress) {
        std::optional<UnassignedRecording> unassigned;
        std::vector<RecordingId> assigned;
        for (const std::filesystem::path& file : files) {
            try {
                const auto recording =
                    std::make_shared<BodyRecording>(readBodyFile(file, warnings, progress));
                const auto stored =
                    assignRecordingByTime(store, store.read(), *recording, nameOfRecording(file));
                std::ranges::copy(stored, std::back_inserter(assigned));
                if (stored.empty() && !unassigned) {
                    unassigned = {describeRecording(*recording, nameOfRecording(file)), recording};
                    unassigned->label.id = static_cast<RecordingId>(unseededBits());
                } else if (stored.empty()) {
                    throw Error(file,
                                tr("does not show by its time whose it is. Import it by itself, and choose")
                                    .toStdString());
                }
            } catch (const Error& failure) {
                warnings.emplace_back(failure.what());
            }
        }
        return [=, this] { showImport(assigned, unassigned); };
    });
}

void SensorsPage::showImport(const std::vector<RecordingId>& assigned,
                             const std::optional<UnassignedRecording>& unassigned) {
    QStringList owners;
    for (const RecordingId id : assigned) {
        if (const StoredRecording* recording = session_.study().recording(id)) {
            owners.append(ui::toQt(recording->participant));
            shownId_ = id;
        }
    }
    if (unassigned) {
        unassigned_ = unassigned;
        shownId_ = unassigned->label.id;
    }
    refresh();
    if (!owners.isEmpty()) {
        emit done(tr("By the clock, that belongs to %1.").arg(owners.join(", ")));
    } else if (unassigned) {
        emit done(
            tr("Its time does not show whose it is, so it is not stored yet. Choose whom it belongs to."));
    }
}

void SensorsPage::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void SensorsPage::listRecordings() {
    const Study& study = session_.study();
    std::vector<ui::RowTable::Row> rows;
    const auto add = [&](const StoredRecording& recording) {
        if (recording.kind != RecordingKind::Sensor) {
            return; // The page Own game has it.
        }
        const bool isFile = isFromFile(recording.source) || recording.source == SkinSource::Lsl;
        const QString source = ui::toQt(skinSourceLabel(recording.source));
        const QString name = ui::toQt(recording.name);
        rows.push_back({keyOfRecording(recording.id),
                        {{recording.participant.empty() ? tr("Nobody") : ui::toQt(recording.participant),
                          {},
                          {},
                          recording.participant.empty()},
                         {isFile ? name : source, {}, isFile ? source : name}}});
    };
    if (unassigned_) {
        add(unassigned_->label);
    }
    std::ranges::for_each(study.recordings, add);
    if (shown() == nullptr && !rows.empty()) {
        shownId_ = RecordingId{rows.front().key.toLongLong()};
    }
    const QSignalBlocker quiet(list_);
    list_->setRows(rows);
    list_->choose(keyOfRecording(shownId_));
    participantChoice_->clear();
    if (showsUnassigned()) {
        participantChoice_->addItem(tr("Nobody"));
    }
    for (const Participant& person : study.participants) {
        if (person.isImported) {
            continue;
        }
        participantChoice_->addItem(
            tr("No. %1, %2").arg(static_cast<int>(person.number)).arg(ui::toQt(person.id)),
            ui::toQt(person.id));
    }
    participantChoice_->setEnabled(!study.protocol.isSimulated && !study.participants.empty());
}

void SensorsPage::refresh() {
    if (isVisible()) {
        listRecordings();
        showChosen();
    }
}

void SensorsPage::showChosen() {
    const StoredRecording* recording = shown();
    stack_->setCurrentIndex(recording != nullptr ? 1 : 0);
    if (recording == nullptr) {
        return;
    }
    participantChoice_->setCurrentIndex(
        std::max(0, participantChoice_->findData(ui::toQt(recording->participant))));
    const Participant* person = session_.study().participant(recording->participant);
    const Request request{
        recording->id,
        recording->participant,
        recording->cuts,
        recording->roles,
        recording->channels,
        person != nullptr ? std::optional(recording->clock.toOwn(spanAnalysed(session_.study(), *person)))
                          : std::nullopt,
        settings_,
        person != nullptr ? attemptsOf(session_.study(), *person) : std::vector<StepAttempt>()};
    if (requested_ != request) {
        if (!requested_ || requested_->recording != request.recording) {
            view_.reset();
            channelsJob_.cancel();
            sittingEvents_ = {};
        }
        analyseRecording(*recording, requested_.emplace(request));
    }
    SittingEvents events = sittingEvents_;
    for (const StoredRecording& log : recordingsOf(session_.study(), recording->participant)) {
        for (const Marker& marker :
             log.kind == RecordingKind::EventLog && log.isPlaced() && log.id != recording->id
                 ? std::span(log.markers)
                 : std::span<const Marker>()) {
            events.game.push_back({log.clock.toReference(marker.time), marker.text});
        }
    }
    channels_->showRecording(*recording);
    panel_->showRecording(*recording, view_, events);
}

SampleSource SensorsPage::sourceOf(const StoredRecording& recording) const {
    if (unassigned_ && showsUnassigned()) {
        return {[body = unassigned_->recording] { return body->samples; },
                [body = unassigned_->recording, labels = recording.channels](int index) {
                    Channel channel = body->channels.at(index);
                    channel.unit = labels.at(index).unit;
                    return channel;
                }};
    }
    const std::filesystem::path folder = session_.study().folder;
    return {[folder, id = recording.id] { return StudyStore(folder).samplesOf(id); },
            [folder, recording](int index) { return StudyStore(folder).channelOf(recording, index); }};
}

void SensorsPage::analyseRecording(const StoredRecording& recording, const Request& request) {
    job_.start([this, recording, request, study = session_.study(), source = sourceOf(recording)](
                   const Progress& progress, const ui::BackgroundJob::Deliver& deliver) {
        platform::lowerThreadPriority();
        const auto view = std::make_shared<const SensorView>(
            SensorView::of(recording, source, request.sitting, request.settings, progress));
        Warnings warnings;
        SittingEvents sitting;
        if (const Participant* person = study.participant(request.participant)) {
            sitting = {stepStartsOf(study, *person), gameEventsOf(study, *person, warnings, progress.quiet()),
                       !person->ownVideos.empty()};
        }
        deliver([=, this] {
            view_ = view;
            sittingEvents_ = sitting;
            showChosen();
            emit warned(warnings);
        });
    });
}

void SensorsPage::loadChannels(int first) {
    if (const StoredRecording* recording = shown()) {
        channelsJob_.start([this, first, label = *recording, source = sourceOf(*recording)](
                               const Progress& progress, const ui::BackgroundJob::Deliver& deliver) {
            deliver([this, lanes = SensorView::lanesOf(label, source, first, progress)] {
                panel_->showChannels(lanes);
            });
        });
    }
}

void SensorsPage::change(const StoredRecording& recording, const QString& undoText) {
    const auto setting = [this](const StoredRecording& state) {
        return [this, state] {
            const StoredRecording* stored = session_.study().recording(state.id);
            const bool isLoose = unassigned_ && unassigned_->label.id == state.id;
            shownId_ = stored != nullptr || isLoose ? state.id : shownId_;
            if (unassigned_ && isLoose) {
                unassigned_->label = state;
                refresh();
                return true;
            }
            return stored != nullptr && session_.study().participant(state.participant) != nullptr &&
                   session_.change([&](StudyStore& store) { store.update(std::span(&state, 1)); });
        };
    };
    if (const StoredRecording* before = shown(); before != nullptr && *before != recording) {
        StoredChange::make(history(), undoText, setting(recording), setting(*before));
    }
}

void SensorsPage::assignToParticipant(const std::string& participant) {
    const Participant* person = session_.study().participant(participant);
    if (person == nullptr || shown() == nullptr) {
        return;
    }
    StoredRecording assigned = *shown();
    assigned.participant = participant;
    if (!unassigned_ || !showsUnassigned()) {
        change(assigned, tr("Change Whose It Is"));
        return;
    }
    session_.start([this, assigned, owner = *person,
                    recording = unassigned_->recording](StudyStore& store, Warnings&, const Progress&) {
        const RecordingId id =
            assignRecording(store, owner, partDuring(store.read(), owner, *recording), assigned.name);
        if (StoredRecording stored = *store.read().recording(id);
            stored.channels.size() == assigned.channels.size()) {
            stored.cuts = assigned.cuts.empty() ? stored.cuts : assigned.cuts;
            stored.channels = assigned.channels;
            stored.roles = assigned.roles;
            store.put(stored);
        }
        return [this, id] {
            unassigned_.reset();
            shownId_ = id;
            refresh();
        };
    });
}

void SensorsPage::deleteShown() {
    if (showsUnassigned()) {
        unassigned_.reset();
        refresh();
    } else if (const RecordingId id = shownId_;
               ui::confirmLoss(this, tr("Delete this recording from the study?"),
                               tr("One that was recorded live cannot be brought back. A file that it came "
                                  "from is not touched."),
                               tr("Delete"))) {
        session_.start([id](StudyStore& store, Warnings&, const Progress&) {
            store.erase(id);
            return [] {};
        });
    }
}

void SensorsPage::exportShown() {
    const std::shared_ptr<const SensorView> view = panel_->view();
    const std::vector<SkinEvent> events = panel_->events();
    const Seconds start = shown() != nullptr ? shown()->span.from : Seconds(0);
    const auto folder = view && (view->skin || !view->beats.empty())
                            ? askNewFolder(this, tr("Name a Folder for the Tables"), tr("Physiology"))
                            : std::nullopt;
    if (!folder) {
        return;
    }
    session_.start([this, view, events, start, target = *folder](StudyStore&, Warnings&, const Progress&) {
        const Seconds origin = view->skin ? view->skin->raw.start : start;
        std::vector<Beat> beats = view->beats;
        for (Beat& beat : beats) {
            beat.time -= origin;
        }
        const WriteGuard guard = guardExport();
        saveTogether([&] {
            if (const auto& curves = view->skin) {
                saveDecomposition(curves->decomposition, origin, target / "curves.csv");
                saveFile(target / "responses.csv", skinResponsesTable(curves->responses, origin));
                saveFile(target / "features.csv", skinFeaturesTable(curves->decomposition, events, origin));
                saveFile(target / "flaws.csv", flawsTable(curves->quality.flaws, origin));
            }
            if (!beats.empty()) {
                saveFile(target / "beats.csv", beatsTable(beats));
                saveFile(target / "heart_changes.csv", heartChangesTable(*view, events, start, origin));
            }
        });
        return [this, target] { emit done(tr("The tables are in %1.").arg(ui::toQt(target))); };
    });
}

void SensorsPage::takeFocus() {
    if (stack_->currentIndex() == 0) {
        stack_->currentWidget()->setFocus();
    } else {
        list_->setFocus();
    }
}

} // namespace frisson::studio
