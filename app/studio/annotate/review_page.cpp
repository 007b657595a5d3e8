#include "app/studio/annotate/review_page.h"

#include "app/studio/annotate/processing_bar.h"
#include "app/studio/annotate/timeline_panel.h"
#include "app/studio/annotate/windows_dialog.h"
#include "app/studio/common/actions.h"
#include "app/studio/common/file_dialogs.h"
#include "app/studio/documents/study_session.h"
#include "core/study/attention_check.h"
#include "core/study/study_export.h"
#include "core/trace/formats/trace_files.h"
#include "widgets/annotate/channel_plot.h"
#include "widgets/annotate/review_plot.h"
#include "widgets/common/annotate_words.h"
#include "widgets/common/convert.h"
#include "widgets/common/empty_state.h"

#include <QBoxLayout>
#include <QShowEvent>
#include <QStackedLayout>
#include <QToolButton>

#include <set>

namespace frisson::studio {
namespace {

FileKind tableFileKind() {
    return {ReviewPage::tr("Tables"), {"csv", "tsv", "txt"}};
}

QString subjectText(const Study& study, const Subject& subject) {
    const QString name = ui::toQt(study.stimulus(subject.stimulus)->name);
    QString dimension = ui::toQt(subject.dimension);
    if (dimension.isEmpty() && subject.mode == RatingMode::TwoDimensional) {
        dimension = subject.axis == Axis::First ? ReviewPage::tr("across") : ReviewPage::tr("upwards");
    }
    const QString mode = ui::AnnotateWords::nameOf(subject.mode);
    return dimension.isEmpty() ? ReviewPage::tr("%1 (%2)").arg(name, mode)
                               : ReviewPage::tr("%1: %2 (%3)").arg(name, dimension, mode);
}

} // namespace

ReviewPage::ReviewPage(StudySession& session)
    : session_(session), stack_(new QStackedLayout(this)),
      emptyState_(
          new ui::EmptyState(tr("No traces here yet"), tr("Rate a video or run a participant. Or drop files "
                                                          "from PAGAN, CARMA, DARMA or RankTrace here."))),
      subjectChooser_(new QComboBox), processing_(new ProcessingBar),
      timeline_(new TimelinePanel(session, history())),
      findingsPanel_(new FindingsPanel(session, history())) {
    emptyState_->addActionButton(tr("Import traces…"), "importHere", [this] { chooseFilesToImport(); });
    subjectChooser_->setObjectName("subject");
    connect(subjectChooser_, &QComboBox::currentTextChanged, subjectChooser_,
            [this](const QString& text) { subjectChooser_->setToolTip(ui::plainToolTip(text)); });
    subjectChooser_->setAccessibleName(tr("Video and dimension"));
    subjectChooser_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    toolActions_ = {
        makeAction(this,
                   {"compareCurve",
                    tr("Compare with a Known &Curve…"),
                    {},
                    nullptr,
                    tr("Known curve…"),
                    tr("Correlate each trace with a table of time_s,value")},
                   [this] { compareWithCurve(); }),
        makeAction(this, {"cutWindows", tr("&Windows and Pairs…"), {}, nullptr, tr("Windows and pairs…")},
                   [this] { cutIntoWindows(); }),
        makeAction(this, {"savePlot", tr("&Save the Plot…"), {}, nullptr, tr("Save the plot…")},
                   [this] { savePlot(); })};
    timeline_->tools()->addWidget(subjectChooser_, 1);
    timeline_->tools()->addWidget(processing_);
    auto* ways = new QHBoxLayout;
    for (QAction* action : toolActions_) {
        ways->addWidget(ui::buttonFor(action));
    }
    ways->addStretch();
    QToolButton* exporting =
        ui::buttonFor(makeAction(this, {"exportHere", tr("Export all tables…")}, [this] { exportTables(); }));
    ui::theme::setRole(exporting, ui::theme::Role::Primary);
    ways->addWidget(exporting);
    timeline_->body()->addLayout(ways);
    auto* splitter = new QSplitter;
    splitter->addWidget(timeline_);
    splitter->addWidget(findingsPanel_);
    splitter->setSizes({8100, 3900});
    splitter->setChildrenCollapsible(false);
    splitter->setHandleWidth(6);
    stack_->addWidget(emptyState_);
    stack_->addWidget(splitter);

    connect(subjectChooser_, &QComboBox::activated, this,
            [this](int place) { showSubject(subjects_.at(place)); });
    connect(processing_, &ProcessingBar::changed, this, &ReviewPage::refresh);
    connect(findingsPanel_, &FindingsPanel::done, this, &ReviewPage::done);
    connect(findingsPanel_, &FindingsPanel::choiceChanged, this, [this] { showScene(); });
    connect(&job_, &ui::BackgroundJob::failed, this, [this](const QString& cause) {
        setFindings({});
        emit failed(cause);
    });
    connect(&job_, &ui::BackgroundJob::cancelled, this, [this] { lastRequest_.reset(); });
    connect(&session_, &StudySession::changed, this, [this, traces = std::size_t{0}]() mutable {
        const std::size_t now = session_.study().traces.size();
        if (std::exchange(traces, now) > now) { // Undo steps may refer to the deleted traces.
            history().clear();
        }
        refresh();
    });
    connect(&session_, &StudySession::opened, this, [this] {
        history().clear();
        truthCurves_.clear();
        lastRequest_.reset();
        setFindings({});
    });
    setFindings({}); // The menu offers the tools even before this page is first shown.
}

ReviewPage::~ReviewPage() {
    findingsPanel_->disconnect(this);
}

void ReviewPage::fillMenu(QMenu& menu) {
    timeline_->addActionsTo(menu);
    menu.addSeparator();
    findingsPanel_->addActionsTo(menu);
    menu.addSeparator();
    menu.addActions(toolActions_);
}

void ReviewPage::takeFocus() {
    if (stack_->currentWidget() == emptyState_) {
        emptyState_->setFocus();
    } else {
        timeline_->plot().setFocus();
    }
}

void ReviewPage::showEvent(QShowEvent* /*event*/) {
    session_.reload();
}

void ReviewPage::hideEvent(QHideEvent* event) {
    if (!event->spontaneous()) {
        job_.cancel();
        lastRequest_.reset();
        setFindings({});
    }
}

void ReviewPage::showSubject(const Subject& subject) {
    subject_ = subject;
    refresh();
}

void ReviewPage::listSubjects() {
    subjects_ = subjectsOf(session_.study());
    subjectChooser_->clear();
    for (const Subject& subject : subjects_) {
        subjectChooser_->addItem(subjectText(session_.study(), subject));
    }
    if (std::ranges::count(subjects_, subject_) == 0) {
        subject_ = subjects_.empty() ? std::nullopt : std::optional(subjects_.front());
    }
    subjectChooser_->setCurrentIndex(
        static_cast<int>(std::ranges::find(subjects_, subject_) - subjects_.begin()));
    subjectChooser_->setToolTip(ui::plainToolTip(subjectChooser_->currentText()));
    if (const int page = subject_ ? 1 : 0; page != stack_->currentIndex()) {
        stack_->setCurrentIndex(page);
        takeFocus();
    }
}

void ReviewPage::refresh() {
    if (!isVisible()) {
        return;
    }
    listSubjects();
    const std::optional<Subject> subject = subject_;
    timeline_->showStimulus(subject ? std::optional(subject->stimulus) : std::nullopt);
    const Study& study = session_.study();
    if (!subject || findings_.subject != *subject || (lastRequest_ && lastRequest_->folder != study.folder)) {
        setFindings({});
    }
    showScene();
    if (!subject) {
        job_.cancel();
        lastRequest_.reset();
        return;
    }
    const Request request{study.folder,
                          *subject,
                          tracesOf(study, *subject),
                          processing_->processing(),
                          truthCurves_[subject->stimulus],
                          study.setAside,
                          study.recordings};
    if (std::exchange(lastRequest_, request) == request) {
        return;
    }
    job_.start([this, request, study](const Progress& progress, const ui::BackgroundJob::Deliver& deliver) {
        const StudyStore store(study.folder);
        const auto review = std::make_shared<const Review>(
            reviewSubject(store, study, request.subject, request.processing, progress));
        ReviewResults found{request.subject, review, request.traces, {}, {}};
        const Processing plain{.rate = request.processing.rate, .resampling = request.processing.resampling};
        const std::size_t moments = plain.sampleCountUpTo(review->duration);
        if (request.curve) {
            found.truth = process(*request.curve, Axis::First, plain, moments);
        } else if (study.stimulus(request.subject.stimulus)->kind != StimulusKind::Media) {
            found.truth = checkCurveOf(request.subject.stimulus, plain.rate, moments);
        }
        found.fit = fitToTruth(*review, found.truth);
        deliver([this, found] { setFindings(found); });
        deliver([this, physiology = signalsOfStudy(study, request.subject.stimulus, progress.quiet())] {
            physiology_ = physiology;
            showPhysiology();
        });
    });
}

void ReviewPage::setFindings(ReviewResults findings) {
    findings_ = std::move(findings);
    if (!findings_.review) {
        physiology_.clear();
    }
    findingsPanel_->setFindings(findings_);
    for (QAction* action : toolActions_) {
        action->setEnabled(findings_.review != nullptr);
    }
}

void ReviewPage::showScene(std::vector<Window> windows) {
    timeline_->setScene(
        {findings_.review, findingsPanel_->chosen(), {}, std::move(windows), findings_.truth});
    showPhysiology();
}

void ReviewPage::showPhysiology() {
    const std::vector<std::size_t> chosen = findingsPanel_->chosen();
    std::set<std::string> people;
    for (std::size_t index = 0; findings_.review && index < findings_.review->traces.size(); ++index) {
        const ReviewedTrace& trace = findings_.review->traces[index];
        // A lone trace's physiology is shown even if the trace is left out.
        if (chosen.empty() ? !trace.leftOut || findings_.review->traces.size() == 1
                           : std::ranges::count(chosen, index) > 0) {
            people.insert(trace.label.participant);
        }
    }
    std::vector<ui::PlotLane> lanes;
    for (const auto& [series, name, colour] :
         {std::tuple(&TrialSignals::conductance, tr("Skin conductance, µS"), ink::path),
          std::tuple(&TrialSignals::heartRate, tr("Heart rate, bpm"), ink::heart)}) {
        std::vector<const Series*> all;
        std::set<std::string> counted;
        for (const TrialSignals& own : physiology_) {
            if (people.contains(own.participant) && !(own.*series).empty()) {
                all.push_back(&(own.*series));
                counted.insert(own.participant);
            }
        }
        if (!all.empty()) {
            lanes.push_back(
                {counted.size() > 1 ? tr("%1, mean of %2").arg(name).arg(counted.size()) : name, colour,
                 std::make_shared<ChannelEnvelope>(meanBandOf(all).mean, Seconds(0), trialSignalRate)});
        }
    }
    timeline_->setLanes(std::move(lanes));
}

void ReviewPage::chooseFilesToImport() {
    if (const auto files = askFilesToOpen(this, tr("Import Traces or Events"), tableFileKind());
        !files.empty()) {
        importFiles(files);
    }
}

void ReviewPage::importFiles(const std::vector<std::filesystem::path>& files) {
    const Stimulus* shown = subject_ && isVisible() ? session_.study().stimulus(subject_->stimulus) : nullptr;
    session_.start([this, files, clip = shown != nullptr ? shown->name : std::string()](
                       StudyStore& store, Warnings& warnings, const Progress& progress) {
        return
            [this, report = importIntoStudy(store, files, clip, warnings, progress)] { showImport(report); };
    });
}

void ReviewPage::showImport(const ImportReport& report) {
    emit imported();
    if (report.first) {
        showSubject(*report.first);
        emit done(tr("%Ln trace(s) imported.", nullptr, report.added) +
                  (report.known > 0 ? ' ' + tr("%Ln were here already.", nullptr, report.known) : QString()));
    }
    if (!report.events.empty() && !subject_) {
        emit failed(tr("Events belong to a video's traces, and there are none here yet."));
    } else if (!report.events.empty()) {
        timeline_->addEvents(report.events, tr("Import Events"));
        emit done(tr("%Ln event(s) imported.", nullptr, static_cast<int>(report.events.size())));
    }
}

void ReviewPage::exportTables() {
    const auto folder =
        askNewFolder(this, tr("Export the Tables into a Folder"), tr("%1 tables").arg(session_.title()));
    if (folder) {
        session_.start([this, out = *folder, processing = processing_->processing()](
                           StudyStore& store, Warnings&, const Progress& progress) {
            const WriteGuard guard = guardExport();
            exportStudy(store, out, processing, progress);
            return [this, out] { emit done(tr("The tables are in %1.").arg(ui::toQt(out))); };
        });
    }
}

void ReviewPage::compareWithCurve() {
    const StimulusId clip = findings_.subject.stimulus;
    if (const auto file = askFileToOpen(this, tr("Compare with a Known Curve"), tableFileKind())) {
        session_.start([this, clip, table = *file](StudyStore&, Warnings&, const Progress&) {
            return [this, clip, curve = std::make_shared<const Trace>(readGroundTruthCurve(table))] {
                truthCurves_[clip] = curve;
                refresh();
            };
        });
    }
}

void ReviewPage::cutIntoWindows() {
    WindowsDialog dialog(findings_.review, session_.study().eventsOf(findings_.subject.stimulus), this);
    connect(&dialog, &WindowsDialog::windowsChanged, this, &ReviewPage::showScene);
    dialog.refresh();
    dialog.move(findingsPanel_->mapToGlobal(QPoint(0, 40))); // Keeps the plot of the windows visible.
    const bool isWanted = dialog.exec() == QDialog::Accepted;
    showScene();
    if (const auto folder = isWanted ? askNewFolder(this, tr("Save the Windows into a Folder"), tr("windows"))
                                     : std::nullopt) {
        session_.start(
            [this, out = *folder, tables = dialog.tables()](StudyStore&, Warnings&, const Progress&) {
                const WriteGuard guard = guardExport();
                saveWindowTables(tables, out);
                return [this, out] { emit done(tr("The tables are in %1.").arg(ui::toQt(out))); };
            });
    }
}

void ReviewPage::savePlot() {
    const auto file =
        askFileToSave(this, tr("Save the Plot"),
                      {{tr("PNG picture"), {"png"}}, {tr("PDF document"), {"pdf"}}}, tr("traces"));
    try {
        if (file && findings_.review) {
            ui::ReviewScene scene = timeline_->plot().scene();
            scene.highlighted.clear();
            ui::savePlot(scene, timeline_->plot().secondsInView(),
                         tr("%1 (%2)").arg(subjectChooser_->currentText(),
                                           ui::toQt(describeProcessing(*findings_.review))),
                         *file);
            emit done(tr("Saved %1.").arg(ui::toQt(*file)));
        }
    } catch (const Error& failure) {
        emit failed(QString::fromUtf8(failure.what()));
    }
}

} // namespace frisson::studio
