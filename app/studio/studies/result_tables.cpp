#include "app/studio/studies/result_tables.h"

#include "core/study/report/comparison_section.h"
#include "core/study/report/event_section.h"
#include "core/study/report/game_report.h"
#include "core/study/report/report_tables.h"
#include "core/study/report/report_words.h"
#include "widgets/common/convert.h"
#include "widgets/common/row_table.h"
#include "widgets/studies/report_views.h"

#include <QBoxLayout>

namespace frisson::studio {

ResultTables::ResultTables()
    : Panel({}), tableChoice_(new ui::Choice<TableKind>), filters_(new QWidget),
      signalPair_(new ui::Choice<SignalPair>), windowKind_(new ui::Choice<WindowKind>),
      pairReach_(new ui::Choice<PairReach>), condition_(new QComboBox), note_(ui::noteLabel({})) {
    for (const auto& pair : signalPairNames) {
        signalPair_->add(pair.value, ui::toQt(signalPairLabel(pair.value)));
    }
    for (const WindowKind kind : {WindowKind::Continuous, WindowKind::Reactive}) {
        windowKind_->add(kind, ui::toQt(windowKindLabel(kind)));
    }
    for (const auto& reach : pairReachNames) {
        pairReach_->add(reach.value, ui::toQt(pairReachLabel(reach.value)));
    }
    condition_->addItem(tr("All runs"));
    for (const auto& condition : soundConditionNames) {
        condition_->addItem(ui::toQt(conditionLabel(condition.value)));
    }
    auto* row = new QHBoxLayout(filters_);
    row->setContentsMargins({});
    for (const auto& [box, name, label] : std::initializer_list<std::tuple<QComboBox*, const char*, QString>>{
             {tableChoice_, "resultSubject", tr("Table")},
             {signalPair_, "signalPair", tr("Signals")},
             {windowKind_, "resultWindows", tr("Windows")},
             {pairReach_, "pairReach", tr("Pairs")},
             {condition_, "resultCondition", tr("Runs")}}) {
        box->setObjectName(name);
        box->setAccessibleName(label);
        if (box == tableChoice_) {
            tools()->insertWidget(0, box);
        } else {
            row->addWidget(box);
        }
        connect(box, &QComboBox::activated, this, &ResultTables::showTable);
    }
    windowKind_->setToolTip(tr(
        "Continuous: from entering a room until entering the next. Reactive: the seconds after each event."));
    pairReach_->setToolTip(tr("Which windows of a run are compared with each other"));
    tableChoice_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    body()->addWidget(filters_);
    body()->addWidget(note_);
}

void ResultTables::showAnalysis(std::shared_ptr<const StudyAnalysis> analysis) {
    analysis_ = std::move(analysis);
    const TableKind before =
        tableChoice_->currentIndex() > 0 ? tableChoice_->value() : TableKind::Correlations;
    tableChoice_->clear();
    const auto offer = [this](bool hasAny, TableKind subject, const QString& text) {
        if (hasAny) {
            tableChoice_->add(subject, text);
        }
    };
    offer(!analysis_->correlations.empty(), TableKind::Correlations, tr("Correlations"));
    for (int subject = static_cast<int>(TableKind::Comparisons);
         const FactorComparison& comparison : analysis_->comparisons) {
        offer(true, static_cast<TableKind>(subject++),
              tr("Conditions: %1").arg(ui::toQt(comparison.title())));
    }
    offer(!analysis_->eventAverages.empty(), TableKind::Events, tr("Around events"));
    offer(!analysis_->reviews.empty(), TableKind::Agreement, tr("Agreement on videos"));
    offer(!analysis_->answers.empty(), TableKind::SoundOrder, tr("The order of the sounds"));
    offer(!analysis_->answers.empty(), TableKind::Effects, tr("What effects did"));
    offer(!analysis_->sharingSessions.empty(), TableKind::SharingMeans, tr("Sharing game"));
    offer(!analysis_->sharingSessions.empty(), TableKind::SharingRounds,
          tr("Sharing game, for each participant"));
    offer(!analysis_->playthroughs.empty(), TableKind::Campaigns, tr("Campaigns"));
    offer(!analysis_->omissions.empty(), TableKind::Omissions,
          tr("What was left out (%1)").arg(analysis_->omissions.size()));
    offer(!analysis_->runs.empty(), TableKind::PlayTimes, tr("Play times"));
    offer(true, TableKind::People, tr("Participants"));
    offer(true, TableKind::Background, tr("Questionnaire"));
    tableChoice_->setValue(before);
    showTable();
}

void ResultTables::showTable() {
    const TableKind subject = tableChoice_->value();
    const std::map<TableKind, std::function<ReportTable(const StudyAnalysis&)>> tables{
        {TableKind::Omissions, omissionsTable},
        {TableKind::PlayTimes, playTimesTable},
        {TableKind::Events, [](const StudyAnalysis& all) { return eventOverview(all.eventAverages); }},
        {TableKind::People, peopleTable},
        {TableKind::Background, backgroundTable},
        {TableKind::SharingMeans,
         [](const StudyAnalysis& all) { return sharingMeansTable(resultsOf(all.sharingSessions)); }},
        {TableKind::SharingRounds,
         [](const StudyAnalysis& all) { return sharingRoundsTable(all.sharingSessions); }},
        {TableKind::Campaigns, [](const StudyAnalysis& all) { return campaignTable(all.playthroughs); }},
        {TableKind::Agreement, [](const StudyAnalysis& all) { return agreementTable(all.reviews); }},
        {TableKind::SoundOrder, [](const StudyAnalysis& all) { return soundOrderTable(all.answers); }},
        {TableKind::Effects, [](const StudyAnalysis& all) { return effectsTable(all.answers); }}};
    const bool correlates = subject == TableKind::Correlations;
    const int compared = static_cast<int>(subject) - static_cast<int>(TableKind::Comparisons);
    const FactorComparison* comparison = compared < 0 ? nullptr : &analysis_->comparisons.at(compared);
    emit subjectChanged(comparison);
    delete table_;
    table_ = correlates ? correlationRows()
                        : ui::makeReportRowTable(comparison != nullptr ? contrastOverview(comparison->result)
                                                                       : tables.at(subject)(*analysis_),
                                                 tableChoice_->currentText());
    table_->setObjectName("resultTable");
    body()->insertWidget(2, table_, 1);
    setTabOrder(condition_, table_);
    filters_->setVisible(correlates);
    windowKind_->setEnabled(signalPair_->value() != SignalPair::SkinAndTension);
    note_->setVisible(correlates);
    note_->setText(tr("Greyed rows fail the corrected test, which is against chance and not against 0.\n%1")
                       .arg(ui::toQt(describeSignificance(analysis_->correlations))));
    if (subject == TableKind::Events) {
        note_->setText(ui::toQt(explainEventAverages()));
        note_->show();
        table_->setSelectionMode(QAbstractItemView::SingleSelection);
        connect(table_, &QTableWidget::currentCellChanged, this, [this](int row) {
            if (row >= 0) {
                emit eventChosen(table_->item(row, 0)->text().toStdString());
            }
        });
        table_->selectRow(0);
    }
}

ui::RowTable* ResultTables::correlationRows() const {
    auto* table = new ui::RowTable(tr("Correlations"), {{tr("Feature")},
                                                        {tr("Correlation"), 78, Qt::AlignRight},
                                                        {tr("95 %"), 112, Qt::AlignRight},
                                                        {tr("Chance"), 58, Qt::AlignRight},
                                                        {tr("Pairs"), 48, Qt::AlignRight},
                                                        {tr("Binomial p"), 76, Qt::AlignRight},
                                                        {tr("Permutation p"), 104, Qt::AlignRight},
                                                        {tr("Corrected"), 74, Qt::AlignRight}});
    const QStringList meanings{
        tr("What is measured in each window"),
        tr("+1 if the two signals always rise and fall together, −1 if they never do"),
        tr("The interval of this correlation by itself, not corrected for the number of tests"),
        tr("What the same signal gives when its steps are moved to other times"),
        tr("Of windows in which both signals changed"),
        tr("A binomial test (Lopes, 2017). It treats all pairs as independent, and so gives false positives"),
        tr("A permutation test, clustered by participant"),
        tr("The permutation p, corrected for multiple comparisons. Report this one")};
    for (int column = 0; column < table->columnCount(); ++column) {
        table->horizontalHeaderItem(column)->setToolTip(meanings[column]);
    }
    const auto pCell = [](double p) { return ui::RowTable::Cell{ui::toQt(pText(p)), p}; };
    std::vector<ui::RowTable::Row> rows;
    for (const auto& [key, test] : analysis_->correlations) {
        if (key.signalPair == signalPair_->value() &&
            key.windows.value_or(windowKind_->value()) == windowKind_->value() &&
            key.reach == pairReach_->value() &&
            (key.condition ? static_cast<int>(*key.condition) + 1 : 0) == condition_->currentIndex()) {
            const ui::RowTable::Cell chance{ui::toQt(coefficientText(test.chance)), test.chance};
            rows.push_back({QString::number(rows.size()),
                            {{ui::toQt(measuresLabel(key)), {}, ui::toQt(measuresLabel(key))},
                             {ui::toQt(coefficientText(test.coefficient)), test.coefficient},
                             {ui::toQt(intervalText(test.interval)), test.interval.value_or(Interval()).low},
                             chance,
                             {QLocale().toString(test.total.pairs()), test.total.pairs()},
                             pCell(test.binomialP),
                             pCell(test.permutationP),
                             pCell(test.correctedP)},
                            test.correctedP > significance});
        }
    }
    table->setRows(rows);
    return table;
}

} // namespace frisson::studio
