#include "app/studio/levels/playtest_panel.h"

#include "app/studio/common/actions.h"
#include "app/studio/documents/level_document.h"
#include "app/studio/play/play_hud.h"
#include "core/play/run_pictures.h"
#include "widgets/common/convert.h"
#include "widgets/levels/route_plot.h"

#include <QDesktopServices>
#include <QHeaderView>
#include <QStackedWidget>
#include <QTableWidget>

namespace frisson::studio {
namespace {

QString titleOf(const SavedRun& run) {
    if (!run.setup.started) {
        return ui::toQt(printable(run.setup.player + ", " + run.folder.filename().string(), 40));
    }
    return PlaytestPanel::tr("Run of %1").arg(ui::dateTimeText(*run.setup.started));
}

QString conditionText(const PlayOptions& options) {
    if (options.condition == SoundCondition::Ranked) {
        return options.live ? PlaytestPanel::tr("live sounds") : PlaytestPanel::tr("ranked sounds");
    }
    return options.condition == SoundCondition::Random ? PlaytestPanel::tr("random sounds")
                                                       : PlaytestPanel::tr("game sounds only");
}

QString endingText(std::optional<Ending> ending) {
    if (ending == Ending::Completed) {
        return PlaytestPanel::tr("Reached the statue in %1");
    }
    if (ending == Ending::TimeLimit) {
        return PlaytestPanel::tr("Ran out of time at %1");
    }
    return ending ? PlaytestPanel::tr("Ended after %1") : PlaytestPanel::tr("Cut short after %1");
}

/// Returns the share of the time on each storey.
QString storeyTimesText(const Level& level, const Grid<int>& heat) {
    const std::vector<double> shares = timeSharesByStorey(level, heat);
    QStringList parts;
    for (const Storey storey : level.storeys.all()) {
        parts << PlaytestPanel::tr("%1: %2 %")
                     .arg(ui::toQt(storeyName(storey)))
                     .arg(qRound(100 * shares[storey - level.storeys.lowest]));
    }
    // A line may break only between two storeys.
    parts.replaceInStrings(" ", QString(QChar::Nbsp));
    parts.prepend(PlaytestPanel::tr("Time spent"));
    return parts.join("  ·  ");
}

} // namespace

PlaytestPanel::PlaytestPanel(Playtester& playtester, const LevelDocument& document)
    : Panel(tr("Playtest")), playtester_(playtester), document_(document), resultChooser_(new QComboBox),
      summary_(new ui::Caption(2)), storeyTimes_(ui::noteLabel({})), mapLegend_(new ui::Caption(1)),
      plot_(new ui::RoutePlot), table_(new QTableWidget(4, 5)), pages_(new QStackedWidget),
      overlay_(new ui::Choice<Overlay>{
          {Overlay::Route, tr("Route")}, {Overlay::Heat, tr("Heat map")}, {Overlay::None, tr("Nothing")}}),
      runButtons_(new QWidget) {
    makeActions();
    resultChooser_->setObjectName("results");
    resultChooser_->setAccessibleName(tr("Run or test that is shown"));
    resultChooser_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    summary_->setObjectName("playtestSummary");
    storeyTimes_->setObjectName("storeyTimes");
    overlay_->setObjectName("overlay");
    table_->setObjectName("botTable");
    table_->setAccessibleName(tr("Results of the bots"));
    ui::styleAsList(*table_, 26);
    table_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table_->setTabKeyNavigation(false);
    table_->setHorizontalHeaderLabels(
        {tr("Bots"), tr("Finished"), tr("Median time"), tr("80 % took"), tr("Deaths each")});
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::Stretch);
    table_->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    pages_->addWidget(plot_);
    pages_->addWidget(table_);
    tools()->addWidget(resultChooser_);
    tools()->addWidget(ui::buttonFor(closeAction_));
    auto* buttons = new QHBoxLayout(runButtons_);
    buttons->setContentsMargins({});
    for (QAction* action : {deleteAction_, openFolder_, annotateAction_}) {
        buttons->addWidget(ui::buttonFor(action));
    }
    ui::theme::setRole(buttons->itemAt(2)->widget(), ui::theme::Role::Primary);
    auto* row = new QHBoxLayout;
    ui::addLabelled(*row, tr("On the map"), overlay_);
    row->addWidget(mapLegend_, 1);
    row->addWidget(runButtons_);
    body()->addWidget(summary_);
    body()->addWidget(storeyTimes_);
    body()->addWidget(pages_, 1);
    body()->addLayout(row);

    connect(&playtester_, &Playtester::changed, this, &PlaytestPanel::showFindings);
    connect(&playtester_.filmer(), &ui::BackgroundJob::progressed, this, &PlaytestPanel::showVideoProgress);
    connect(overlay_, &QComboBox::activated, this, [this] {
        chosenOverlay_ = overlay_->value();
        showFindings();
    });
    connect(resultChooser_, &QComboBox::activated, this, [this](int index) {
        if (index < std::ssize(playtester_.runs())) {
            playtester_.showRun(playtester_.runs()[index].folder);
        } else {
            playtester_.showTrial();
        }
    });
    showFindings();
}

void PlaytestPanel::fillMenu(QMenu& menu) const {
    menu.addAction(playAction_);
    menu.addActions(otherActions_);
    menu.addSeparator();
    menu.addActions({annotateAction_, openFolder_, deleteAction_, closeAction_});
}

void PlaytestPanel::makeActions() {
    playAction_ =
        makeAction(this, {"play", tr("&Play"), Qt::Key_F5, "walk", {}, tr("Walk the manor in first person")},
                   [this] { playtester_.play(); });
    otherActions_ = {makeAction(this, {"playFromHere", tr("Pla&y from Here"), Qt::CTRL | Qt::Key_F5},
                                [this] { emit playFromHereRequested(); }),
                     makeAction(this, {"playSettings", tr("Play &Settings…"), Qt::SHIFT | Qt::Key_F5},
                                [this] { PlaySettingsForm::showDialog(window()); }),
                     makeAction(this, {"testWithBots", tr("Test with 100 &Bots"), Qt::Key_F6},
                                [this] { playtester_.testWithBots(); }),
                     makeAction(this, {"showRuns", tr("&Runs of This Manor"), Qt::Key_F7},
                                [this] { playtester_.showRun({}); })};
    annotateAction_ = makeAction(this,
                                 {"annotateRun",
                                  tr("&Annotate the Run"),
                                  Qt::Key_F8,
                                  nullptr,
                                  {},
                                  tr("Watch its video, and trace what you felt")},
                                 [this] { playtester_.annotateRun(); });
    openFolder_ = makeAction(
        this,
        {"openRunFolder", tr("Open Its &Folder"), {}, "folder", tr("Files"), tr("The run's log and video")},
        [this] {
            if (const auto* run = playtester_.shownRun()) {
                QDesktopServices::openUrl(QUrl::fromLocalFile(ui::toQt(run->kept.folder)));
            }
        });
    deleteAction_ = makeAction(this, {"deleteRun", tr("&Delete the Run…"), {}, nullptr, tr("Delete…")},
                               [this] { playtester_.deleteRun(); });
    closeAction_ = makeAction(
        this,
        {"closePlaytest", tr("Back to the Su&ggestions"), Qt::SHIFT | Qt::Key_F7, "close", tr("Suggestions")},
        [this] { playtester_.dismiss(); });
}

void PlaytestPanel::showFindings() {
    const Playtester::ShownRun* const run = playtester_.shownRun();
    const BotTrial* const trial = playtester_.shownTrial();
    const Level& level = document_.level();
    for (QAction* action : {annotateAction_, openFolder_, deleteAction_}) {
        action->setEnabled(run != nullptr && !run->isFromEngine);
    }
    closeAction_->setEnabled(run != nullptr || trial != nullptr);
    runButtons_->setVisible(annotateAction_->isEnabled());
    listResults();
    showVideoProgress(std::nullopt);
    // A bot trial shows a heat map instead of routes, as a hundred routes would be unreadable.
    overlay_->setValue(trial != nullptr && chosenOverlay_ == Overlay::Route ? Overlay::Heat : chosenOverlay_);
    mapLegend_->setText(overlay_->value() == Overlay::Heat ? tr("Whiter: longer there. ×: a death.")
                                                           : QString());
    Drawing onMap;
    ui::FrameEvidence onFrame;
    if (run != nullptr) {
        showRun(*run);
        storeyTimes_->setText(storeyTimesText(level, run->story.heat));
        onFrame.felt = run->trace ? ratingsAlongPath(*run->trace, run->story, level) : std::vector<double>();
        onMap = overlay_->value() == Overlay::Route ? drawRoute(level, run->story)
                                                    : drawHeat(level, run->story.heat, run->story.deaths);
    } else if (trial != nullptr) {
        showTrial(*trial);
        storeyTimes_->setText(storeyTimesText(level, trial->heat));
        onFrame.met = trial->tensionAtStep;
        onMap = drawHeat(level, trial->heat, trial->deaths);
    }
    storeyTimes_->setVisible(level.storeys.count() > 1);
    emit findingsChanged(closeAction_->isEnabled(), overlay_->value() == Overlay::None ? Drawing() : onMap,
                         onFrame);
}

void PlaytestPanel::listResults() {
    resultChooser_->clear();
    for (const SavedRun& run : playtester_.runs()) {
        resultChooser_->addItem(titleOf(run));
        if (playtester_.shownRun() != nullptr && playtester_.shownRun()->kept.folder == run.folder) {
            resultChooser_->setCurrentIndex(resultChooser_->count() - 1);
        }
    }
    if (playtester_.hasTrial()) {
        resultChooser_->addItem(tr("100 bots"));
    }
    if (playtester_.shownTrial() != nullptr) {
        resultChooser_->setCurrentIndex(resultChooser_->count() - 1);
    }
}

void PlaytestPanel::showRun(const Playtester::ShownRun& run) {
    const RunSummary& story = run.story;
    const QString facts = tr("%1 with %2 and %3, hearing %4.")
                              .arg(endingText(story.ending).arg(PlayHud::clockText(story.length)),
                                   tr("%n hit(s)", nullptr, story.hits),
                                   tr("%n death(s)", nullptr, static_cast<int>(story.deaths.size())),
                                   conditionText(run.kept.setup.options));
    const QString start =
        run.kept.setup.options.start.room ? tr("Played from a chosen room.") + ' ' : QString();
    summary_->setText(start + facts + '\n' +
                      (run.trace ? tr("Your trace is drawn over the frame above, room by room.")
                                 : tr("Annotate it to see what you felt beside what you meant.")));
    if (run.isFromEngine) {
        summary_->setText(tr("%1 with %2, recorded in your own game.")
                              .arg(endingText(story.ending).arg(PlayHud::clockText(story.length)),
                                   tr("%n death(s)", nullptr, static_cast<int>(story.deaths.size()))));
    }
    plot_->setRun(story, run.trace);
    pages_->setCurrentWidget(plot_);
}

void PlaytestPanel::showTrial(const BotTrial& trial) {
    summary_->setText(
        tr("%1 of %2 bots reached the statue. They are simple, and no stand-in for people.\nThe band above "
           "is the tension that 80 % of them met on first entering each room.")
            .arg(trial.all.finished)
            .arg(trial.all.bots));
    const std::array names{tr("Rush"), tr("Explore"), tr("Sneak"), tr("All")};
    for (int row = 0; row < table_->rowCount(); ++row) {
        const BotTally& tally = row < std::ssize(trial.byStyle) ? trial.byStyle[row] : trial.all;
        const auto time = [&](double seconds) {
            return tally.finished > 0 ? PlayHud::clockText(Seconds(seconds)) : tr("–");
        };
        const std::array cells{names[row], tr("%1 of %2").arg(tally.finished).arg(tally.bots),
                               time(tally.seconds.middle),
                               tr("%1 to %2").arg(time(tally.seconds.low), time(tally.seconds.high)),
                               ui::decimalText(tally.meanDeaths, 1)};
        for (int column = 0; column < table_->columnCount(); ++column) {
            table_->setItem(row, column, new QTableWidgetItem(cells[column]));
        }
    }
    pages_->setCurrentWidget(table_);
}

void PlaytestPanel::showVideoProgress(std::optional<int> percent) {
    const QString waiting = percent ? tr("Opens when filmed: %1 %").arg(*percent) : tr("Opens when filmed");
    annotateAction_->setIconText(playtester_.isFilming() && playtester_.annotatesNext() ? waiting
                                                                                        : tr("Annotate"));
}

} // namespace frisson::studio
