#pragma once

#include "core/study/report/report_table.h"
#include "core/study/report/report_words.h"

#include <QWidget>

/// Widgets that show the parts of a study report.
namespace frisson::ui {

class RowTable;

/// Returns a new table widget with those of the report table's columns that have a heading. `name` is for
/// screen readers.
[[nodiscard]] RowTable* makeReportRowTable(const ReportTable& table, const QString& name);

/// Shows a report table, and replaces it on each call to setTable().
class ReportTableView : public QWidget {
    Q_OBJECT
public:
    explicit ReportTableView(const QString& name);
    void setTable(const ReportTable& table);
    /// Returns the table widget. setTable() must have been called.
    [[nodiscard]] RowTable& rows() const { return *rows_; }

private:
    RowTable* rows_ = nullptr;
};

/// Shows a card for each headline: a question of the report's summary, with its answer.
class HeadlineCards : public QWidget {
    Q_OBJECT
public:
    HeadlineCards();
    void setHeadlines(const std::vector<Headline>& headlines);
};

} // namespace frisson::ui
