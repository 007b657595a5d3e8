#pragma once

#include "core/study/report/report_table.h"
#include "core/study/report/report_words.h"

#include <QWidget>

/// The parts of a report, in the studio.
namespace frisson::ui {

class RowTable;

/// The columns that have a heading.
[[nodiscard]] RowTable* rowsOfReport(const ReportTable& table, const QString& name);

/// Holds one such table after another.
class ReportTableView : public QWidget {
    Q_OBJECT
public:
    explicit ReportTableView(const QString& name);
    void setTable(const ReportTable& table);
    [[nodiscard]] RowTable& rows() const { return *rows_; }

private:
    RowTable* rows_ = nullptr;
};

class HeadlineCards : public QWidget {
    Q_OBJECT
public:
    HeadlineCards();
    void setHeadlines(const std::vector<Headline>& headlines);
};

} // namespace frisson::ui
