#pragma once

#include "core/manor/problems.h"
#include "core/manor/tension_map.h"

#include <QWidget>

class QTableWidget;
class QToolButton;

namespace frisson::ui {

/// Lists the problems of an edited level, such as a room that is too small, one in each row, with a link that
/// repairs it.
class ProblemList : public QWidget {
    Q_OBJECT
public:
    /// The height of a row. The list shows two rows, and scrolls for more.
    static constexpr int rowPixels = 21;

    ProblemList(QAction* repairWholeLevel, QWidget* parent = nullptr);

    /// `map` holds the level's paths and the tension of each room.
    void setProblems(const std::vector<Problem>& problems, const Level& level, const TensionMap& map);

signals:
    /// Emitted with the hovered or current problem, or with nothing when there is none. In both signals,
    /// `problem` is an index into the list of problems.
    void pointed(std::optional<int> problem);
    void repairRequested(int problem);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    QTableWidget* table_;
    QToolButton* repairWholeLevel_;
};

} // namespace frisson::ui
