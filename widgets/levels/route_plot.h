#pragma once

#include "core/play/run_summary.h"

#include <QWidget>

class QCustomPlot;

namespace frisson::ui {

/// Plots the designed tension of the rooms along the route of one run (recorded playthrough) against time,
/// with the hits that the player took and their deaths.
class RoutePlot : public QWidget {
    Q_OBJECT
public:
    explicit RoutePlot(QWidget* parent = nullptr);

    /// Shows a run. `felt`, the player's continuous rating of it, is rescaled so that its range covers the
    /// same height.
    void setRun(const RunSummary& summary, const std::optional<Trace>& felt);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QCustomPlot* plot_;
};

} // namespace frisson::ui
