#pragma once

#include "core/manor/analysis/other_ways.h"
#include "core/manor/building/furnishing.h"
#include "core/play/bot_trial.h"

#include <QMap>
#include <QWidget>

#include <optional>

class QCustomPlot;

namespace frisson::ui {

/// A frame is a target tension curve, with a value for each room of the critical (main) path from start to
/// goal. A manor is a generated level, and the rule is the formula that gives its rooms their tension.

/// Playtest results for each step of the main path. Either list may be empty or have gaps.
struct FrameEvidence {
    /// The tension that players rated.
    std::vector<double> felt;
    /// The 10th, 50th and 90th percentiles of the tension that bots encountered.
    std::vector<Percentiles> met;
};

/// Everything that a FramePlot shows. A step is an index on the critical path, from 0.
struct FrameScene {
    /// The frame.
    Frame wanted;
    /// The chosen manor's tension curve.
    std::vector<double> manor;
    /// The closest curve to `wanted` that the rule allows. Empty if the chosen manor is as close.
    std::vector<double> closest;
    /// For each step, why compared() differs from `wanted`.
    std::vector<GapCause> gaps;
    /// The step under the mouse, and the step with the keyboard focus. Each is empty if there is none.
    std::optional<int> pointedStep;
    std::optional<int> focusedStep;
    /// The position of the audio preview, in steps. Empty if none is playing.
    std::optional<double> playhead;
    /// For a side path, the step of the main path from which it branches.
    std::optional<int> branch;
    /// Playtest results. They are not shown for a side path.
    FrameEvidence evidence;
    /// The tension that a model predicts players will feel. It is not shown for a side path.
    std::vector<double> predicted;

    /// Returns the step's label: its number from 1, or its label as a side room if `branch` is set.
    [[nodiscard]] QString nameOfStep(int step) const;
    /// Returns the curve whose gaps from `wanted` are explained.
    [[nodiscard]] const std::vector<double>& compared() const { return closest.empty() ? manor : closest; }
};

/// Draws frames and curves. It takes no input: FrameEditor adds that.
class FramePlot : public QWidget {
    Q_OBJECT
public:
    explicit FramePlot(QWidget* parent = nullptr);

    /// These three convert between (step, tension) and the widget's pixels.
    [[nodiscard]] QPointF pixelOf(double step, double tension) const;
    [[nodiscard]] double stepAt(double x) const;
    [[nodiscard]] double tensionAt(double y) const;

    /// Shows a curve for each way that is as short as the manor's path, from the next time that the curves
    /// are drawn.
    void setOtherWays(const std::vector<OtherWay>& ways);

protected:
    /// Relabels the plot for a quantity other than a manor's tension. `heights` holds the y-axis labels, and
    /// `follower` names the curve that is compared with the wanted one.
    void rename(const QMap<double, QString>& heights, const QString& follower);
    /// Returns the x-axis labels, keyed by step.
    [[nodiscard]] virtual QMap<double, QString> stepLabels() const;
    /// Call this when the curves of `scene_` have changed.
    void redrawCurves();
    /// Call this when only the pointed step, the focused step or the playhead of `scene_` has changed.
    void redrawPointers();
    void resizeEvent(QResizeEvent* event) override;

    FrameScene scene_;

private:
    /// Sets the axes' ranges and the step labels to suit `scene_`.
    void fitAxes();

    QCustomPlot* plot_;
};

} // namespace frisson::ui
