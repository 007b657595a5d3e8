#include "app/studio/studies/results_page.h"

#include "app/studio/common/actions.h"
#include "app/studio/common/file_dialogs.h"
#include "app/studio/studies/comparison_panel.h"
#include "app/studio/studies/result_tables.h"
#include "core/platform/process.h"
#include "core/study/report/event_section.h"
#include "core/study/report/game_report.h"
#include "core/study/report/report.h"
#include "core/study/report/report_pictures.h"
#include "core/study/report/report_words.h"
#include "widgets/common/convert.h"
#include "widgets/common/drawing_view.h"
#include "widgets/common/empty_state.h"
#include "widgets/studies/report_views.h"

#include <QDesktopServices>
#include <QPushButton>
#include <QStackedLayout>

namespace frisson::studio {

ResultsPage::ResultsPage(StudySession& session, const AnalysisSettings& settings)
    : session_(session), settings_(settings), stack_(new QStackedLayout(this)),
      placeholder_(new ui::EmptyState),
      retry_(placeholder_->addActionButton(tr("Analyse"), "analyseAgain", [this] { refresh(); })),
      tables_(new ResultTables) {
    auto* whole = new QWidget;
    auto* row = new QHBoxLayout;
    auto* column = new QVBoxLayout(whole);
    column->setContentsMargins({});
    column->addWidget(makeSummary());
    column->addLayout(row, 1);
    row->addWidget(tables_, 3);
    row->addWidget(makePictures(), 2);
    cooperationChart_ = new ui::DrawingView(ui::DrawingView::Inks::Themed);
    cooperationChart_->setAccessibleName(tr("Predicted and actual cooperation, level by level"));
    row->addWidget(cooperationChart_, 3);
    row->addWidget(comparison_ = new ComparisonPanel, 2);
    comparison_->hide();
    eventChart_ = new ui::DrawingView(ui::DrawingView::Inks::Themed);
    eventChart_->setObjectName("eventChart");
    eventChart_->setAccessibleName(tr("The mean of each signal around the event"));
    eventChart_->hide();
    row->addWidget(eventChart_, 2);
    connect(tables_, &ResultTables::eventChosen, this, [this](const std::string& event) {
        pictures_->hide();
        cooperationChart_->hide();
        eventChart_->show();
        eventChart_->setPicture([all = analysis_, event](Point extent) {
            return drawEventAverages(all->eventAverages, event, extent);
        });
    });
    connect(tables_, &ResultTables::subjectChanged, this, &ResultsPage::showBesideTable);
    stack_->addWidget(placeholder_);
    stack_->addWidget(whole);
    connect(&session_, &StudySession::changed, this, &ResultsPage::refresh);
    const auto giveUp = [this](const QString& cause) {
        requested_.reset();
        showPlaceholder(tr("Not analysed"), cause, true);
    };
    connect(&job_, &ui::BackgroundJob::failed, this, giveUp);
    connect(&job_, &ui::BackgroundJob::cancelled, this, [giveUp] { giveUp({}); });
}

QWidget* ResultsPage::makeSummary() {
    auto* panel = new ui::Panel({});
    participationLabel_ = ui::noteLabel({});
    participationLabel_->setObjectName("turnout");
    panel->tools()->insertWidget(0, participationLabel_, 1);
    openReportButton_ = ui::buttonFor(makeAction(this, {"openReport", tr("Open it in the browser")}, [this] {
        QDesktopServices::openUrl(QUrl::fromLocalFile(ui::toQt(savedReport_)));
    }));
    reviewButton_ = ui::buttonFor(makeAction(
        this,
        {"reviewTraces", tr("Review the traces"), {}, nullptr, {}, tr("In Annotate, over their videos")},
        [this] { emit reviewRequested(); }));
    saveButton_ =
        ui::buttonFor(makeAction(this, {"saveReportHere", tr("Save the report…")}, [this] { saveReport(); }));
    ui::theme::setRole(saveButton_, ui::theme::Role::Primary);
    for (QWidget* button : std::initializer_list<QWidget*>{
             ui::buttonFor(makeAction(this, {"analysisSettings", tr("Advanced…"), {}, "settings"},
                                      [this] { emit settingsRequested(); })),
             reviewButton_, saveButton_, openReportButton_}) {
        panel->tools()->addWidget(button);
    }
    cards_ = new ui::HeadlineCards;
    panel->body()->addWidget(cards_);
    return panel;
}

QWidget* ResultsPage::makePictures() {
    auto* panel = new ui::Panel(tr("Felt against the frame, and where they went"));
    pictures_ = panel;
    levelChoice_ = new QComboBox;
    levelChoice_->setAccessibleName(tr("Level"));
    connect(levelChoice_, &QComboBox::activated, this, &ResultsPage::showPictures);
    ratingByRoomChart_ = new ui::DrawingView(ui::DrawingView::Inks::Themed);
    ratingByRoomChart_->setAccessibleName(tr("The mean trace in each room, against the frame"));
    ratingByRoomChart_->setToolTip(tr(
        "The frame is the tension that the level was made to have. The other lines are what people rated."));
    heatMap_ = new ui::DrawingView;
    heatMap_->setAccessibleName(tr("Heat map of all runs"));
    panel->tools()->addWidget(levelChoice_);
    panel->body()->addWidget(ratingByRoomChart_, 1);
    panel->body()->addWidget(heatMap_, 1);
    panel->body()->addWidget(
        ui::noteLabel(tr("Whiter tiles were stood on for longer, and a cross marks each death.")));
    return panel;
}

void ResultsPage::showEvent(QShowEvent* /*event*/) {
    refresh();
}

bool ResultsPage::isCurrent() const {
    const auto partsOf = [](const Study& study) {
        return std::tie(study.folder, study.protocol, study.participants, study.attempts, study.traces,
                        study.recordings, study.setAside, study.withdrawals, study.stimuli, study.events);
    };
    return requested_ && requested_->second == settings_ &&
           partsOf(requested_->first) == partsOf(session_.study());
}

void ResultsPage::showPlaceholder(const QString& title, const QString& words, bool offersRetry) {
    placeholder_->say(title, words);
    retry_->setVisible(offersRetry);
    stack_->setCurrentWidget(placeholder_);
}

void ResultsPage::refresh() {
    if (!isVisible() || isCurrent()) {
        return;
    }
    analysis_.reset();
    openReportButton_->hide();
    job_.cancel();
    requested_ = {session_.study(), settings_};
    if (session_.study().participants.empty()) {
        showPlaceholder(tr("No results yet"),
                        tr("They appear here as soon as somebody has taken part. File > Open the "
                           "Example shows what they will look like."));
        return;
    }
    showPlaceholder(tr("Analysing…"), tr("Each run is played again, and each recording decomposed."));
    job_.start([this, folder = session_.study().folder, settings = settings_](const Progress& progress,
                                                                              const auto& deliver) {
        platform::lowerThreadPriority();
        deliver(
            [this, found = std::make_shared<const StudyAnalysis>(analyseStudy(folder, settings, progress))] {
                analysis_ = found;
                showAnalysis();
            });
    });
}

void ResultsPage::showAnalysis() {
    participationLabel_->setText(ui::toQt(describeParticipation(*analysis_)));
    reviewButton_->setHidden(analysis_->study.protocol.isSimulated ||
                             analysis_->study.traces.empty()); // There are no videos to review.
    cards_->setHeadlines(headlinesOf(*analysis_));
    tables_->showAnalysis(analysis_);
    levelChoice_->clear();
    for (const auto& level : analysis_->levels) {
        levelChoice_->addItem(ui::toQt(level.first.stem()), ui::toQt(level.first));
    }
    levelChoice_->setVisible(levelChoice_->count() > 1);
    cooperationChart_->setPicture([results = resultsOf(analysis_->sharingSessions)](Point extent) {
        return drawCooperation(results, extent);
    });
    showPictures();
    stack_->setCurrentIndex(1);
}

void ResultsPage::showBesideTable(const FactorComparison* comparison) {
    eventChart_->hide();
    comparison_->setVisible(comparison != nullptr);
    pictures_->setVisible(comparison == nullptr && !analysis_->levels.empty());
    cooperationChart_->setVisible(comparison == nullptr && analysis_->levels.empty() &&
                                  !analysis_->sharingSessions.empty());
    if (comparison != nullptr) {
        comparison_->showComparison(*comparison);
    }
}

void ResultsPage::showPictures() {
    if (levelChoice_->count() == 0) {
        return;
    }
    const std::filesystem::path level = ui::toPath(levelChoice_->currentData().toString());
    ratingByRoomChart_->setPicture(
        [all = analysis_, level](Point extent) { return drawTraceAgainstFrame(*all, level, extent); });
    heatMap_->setPicture([all = analysis_, level](Point extent) {
        return drawStudyHeatMap(*all, level, [](const AnalysedRun&) { return true; }, extent);
    });
}

void ResultsPage::saveReport() {
    if (!analysis_) {
        emit done(job_.isBusy() ? tr("The analysis is not ready yet.")
                                : tr("There is nothing to report yet."));
    } else if (const auto folder = askNewFolder(this, tr("Name a Folder for the Report"), tr("Report"));
               folder && analysis_) {
        session_.start([this, all = analysis_, target = *folder](StudyStore&, Warnings&, const Progress&) {
            const WriteGuard guard = guardExport();
            frisson::saveReport(*all, target);
            return [this, target] {
                savedReport_ = target / reportFileName;
                openReportButton_->show();
                emit done(tr("The report and its tables are in %1.").arg(ui::toQt(target)));
            };
        });
    }
}

void ResultsPage::takeFocus() {
    saveButton_->setFocus();
}

} // namespace frisson::studio
