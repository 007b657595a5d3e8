#include "app/studio/studies/own_game/own_game_page.h"

#include "app/studio/common/actions.h"
#include "app/studio/common/file_dialogs.h"
#include "app/studio/common/stored_change.h"
#include "app/studio/studies/own_game/alignment_panel.h"
#include "app/studio/studies/own_game/session_files_dialog.h"
#include "core/study/own_game/session_alignment.h"
#include "widgets/common/convert.h"
#include "widgets/common/empty_state.h"
#include "widgets/common/messages.h"
#include "widgets/common/row_table.h"

#include <QLineEdit>
#include <QStackedLayout>

namespace frisson::studio {

OwnGamePage::OwnGamePage(StudySession& session)
    : session_(session), stack_(new QStackedLayout(this)), panel_(new AlignmentPanel) {
    auto* invitation = new ui::EmptyState(
        tr("Study any game"),
        tr("Drop a folder with each participant's screen recording, event log and sensor files. They are "
           "matched to "
           "people by a name such as P01, or by their time, and you check that before anything is stored."));
    invitation->addActionButton(tr("Choose a folder…"), "addOwnFolderHere", [this] { chooseFolder(); });
    auto* both = new QWidget;
    auto* row = new QHBoxLayout(both);
    row->setContentsMargins({});
    row->addWidget(makeListPanel());
    row->addWidget(panel_, 1);
    stack_->addWidget(invitation);
    stack_->addWidget(both);
    connect(panel_, &AlignmentPanel::edited, this, &OwnGamePage::change);
    connect(panel_, &AlignmentPanel::markerAlignmentRequested, this, &OwnGamePage::alignChosenByMarkers);
    connect(&session_, &StudySession::changed, this, &OwnGamePage::refresh);
    connect(&session_, &StudySession::opened, &history(), &QUndoStack::clear);
}

QWidget* OwnGamePage::makeListPanel() {
    auto* panel = new ui::Panel(tr("Files"));
    panel->setFixedWidth(420);
    list_ = new ui::RowTable(tr("Files"), {{tr("No."), 40}, {tr("File")}, {tr("Aligned"), 180}});
    list_->setObjectName("ownFiles");
    list_->setSelectionMode(QAbstractItemView::SingleSelection);
    list_->setTextElideMode(Qt::ElideMiddle);
    connect(list_, &QTableWidget::itemSelectionChanged, this, [this] {
        if (const QStringList keys = list_->chosenKeys(); !keys.isEmpty()) {
            chosen_ = RecordingId{keys.front().toLongLong()};
            showChosen();
        }
    });
    condition_ = new QLineEdit;
    condition_->setObjectName("videoCondition");
    condition_->setMaxLength(60);
    connect(condition_, &QLineEdit::editingFinished, this, [this] {
        if (const StoredRecording* video = session_.study().recording(chosen_);
            video != nullptr && condition_->isModified()) {
            StoredRecording edited = *video;
            edited.condition = condition_->text().simplified().toStdString();
            change(edited, tr("Change the Condition"));
        }
    });
    panel->tools()->addWidget(ui::buttonFor(
        makeAction(this, {"addOwnFolder", tr("Add a folder…"), {}, "add"}, [this] { chooseFolder(); })));
    auto* tools = new QHBoxLayout;
    ui::addLabelled(*tools, tr("Condition"), condition_);
    tools->addWidget(ui::buttonFor(
        makeAction(this, {"deleteOwnFile", tr("Delete the file…"), {}, "remove"}, [this] { deleteChosen(); }),
        Qt::ToolButtonIconOnly));
    panel->body()->addWidget(list_, 1);
    panel->body()->addLayout(tools);
    return panel;
}

void OwnGamePage::chooseFolder() {
    if (const auto folder = askFolder(this, tr("Choose the Folder of the Participants' Files"))) {
        addFiles({*folder});
    }
}

void OwnGamePage::addFiles(const std::vector<std::filesystem::path>& paths) {
    session_.start([this, paths](StudyStore& store, Warnings&, const Progress& progress) {
        std::vector<SessionFile> files = scanSessionFiles(paths, store, progress);
        if (files.empty()) {
            throw Error(paths.front(), tr("holds no files").toStdString());
        }
        return [this, files] { // Queued, so that the session is idle when the dialog is accepted.
            QMetaObject::invokeMethod(this, [this, files] { checkAndImport(files); }, Qt::QueuedConnection);
        };
    });
}

void OwnGamePage::checkAndImport(std::vector<SessionFile> files) {
    SessionFilesDialog dialog(std::move(files), session_.study(), this);
    if (dialog.exec() != QDialog::Accepted) {
        return;
    }
    session_.start([this, checked = dialog.files(), flashes = dialog.flashSearch()](
                       StudyStore& store, Warnings& warnings, const Progress& progress) {
        return [this, added = importSessionFiles(store, checked, flashes, warnings, progress)] {
            chosen_ = added.empty() ? chosen_ : added.front();
            history().clear(); // Adding aligns the earlier files again.
            refresh();
            takeFocus();
            emit done(tr("%Ln file(s) added.", nullptr, static_cast<int>(added.size())));
        };
    });
}

void OwnGamePage::showEvent(QShowEvent* /*event*/) {
    refresh();
}

void OwnGamePage::refresh() {
    if (!isVisible()) {
        return;
    }
    const Study& study = session_.study();
    std::vector<ui::RowTable::Row> rows;
    for (const Participant& person : study.participants) {
        std::vector<StoredRecording> own = recordingsOf(study, person.id);
        // The page Sensors has those who have nothing else.
        if (!person.isExpected() &&
            std::ranges::count(own, RecordingKind::Sensor, &StoredRecording::kind) == std::ssize(own)) {
            continue;
        }
        std::ranges::stable_sort(own, std::greater(), &StoredRecording::kind);
        for (const StoredRecording& recording : own) {
            const std::optional<std::string> fault = faultOfAlignment(study, recording);
            const QString name = ui::toQt(recording.name);
            const QString state = fault ? tr("Not aligned") : ui::toQt(describeAlignment(recording));
            rows.push_back({QString::number(static_cast<qint64>(recording.id)),
                            {{QString::number(static_cast<int>(person.number)),
                              static_cast<double>(person.number), ui::toQt(person.id)},
                             {name, {}, tr("%1: %2").arg(SessionFilesDialog::nameOf(recording.kind), name)},
                             {state, {}, fault ? ui::toQt(*fault) : state, fault.has_value()}}});
        }
    }
    stack_->setCurrentIndex(rows.empty() ? 0 : 1);
    if (rows.empty()) {
        return;
    }
    if (std::ranges::count(rows, QString::number(static_cast<qint64>(chosen_)), &ui::RowTable::Row::key) ==
        0) {
        chosen_ = RecordingId{rows.front().key.toLongLong()};
    }
    const QSignalBlocker quiet(list_);
    list_->setRows(rows);
    list_->choose(QString::number(static_cast<qint64>(chosen_)));
    showChosen();
}

void OwnGamePage::showChosen() {
    if (const StoredRecording* recording = session_.study().recording(chosen_)) {
        condition_->setText(ui::toQt(recording->condition));
        condition_->setEnabled(recording->kind == RecordingKind::Video);
        panel_->showRecording(session_.study(), chosen_);
    }
}

void OwnGamePage::change(const StoredRecording& recording, const QString& undoText) {
    const auto setting = [this](const StoredRecording& state) {
        return [this, state] {
            chosen_ = state.id;
            return session_.study().recording(state.id) != nullptr &&
                   session_.change([&](StudyStore& store) { store.update(std::span(&state, 1)); });
        };
    };
    if (const StoredRecording* before = session_.study().recording(recording.id);
        before != nullptr && *before != recording) {
        StoredChange::make(history(), undoText, setting(recording), setting(*before));
    }
}

void OwnGamePage::alignChosenByMarkers() {
    session_.start([this, id = chosen_](StudyStore& store, Warnings& warnings,
                                        const Progress& progress) -> std::function<void()> {
        const Study study = store.read();
        if (study.recording(id) == nullptr) {
            return [] {};
        }
        std::vector<StoredRecording> own = recordingsOf(study, study.recording(id)->participant);
        for (StoredRecording& video : own) {
            if (video.kind == RecordingKind::Video && !video.hasFlashesSearched) {
                video = withFlashes(study, video, progress);
                store.update(std::span(&video, 1));
            }
        }
        try {
            return [this, aligned = alignByMarkers(*std::ranges::find(own, id, &StoredRecording::id), own,
                                                   progress.quiet())] { change(aligned, tr("Align")); };
        } catch (const Error& failure) {
            warnings.emplace_back(failure.what());
            return [] {};
        }
    });
}

void OwnGamePage::deleteChosen() {
    if (const RecordingId id = chosen_; ui::confirmLoss(
            this, tr("Delete this file from the study?"),
            tr("One that was recorded live cannot be brought back. A file that it came from is not touched."),
            tr("Delete"))) {
        session_.start([id](StudyStore& store, Warnings&, const Progress&) {
            store.erase(id);
            return [] {};
        });
    }
}

void OwnGamePage::takeFocus() {
    if (stack_->currentIndex() == 0) {
        stack_->currentWidget()->setFocus();
    } else {
        list_->setFocus();
    }
}

} // namespace frisson::studio
