#pragma once

#include "core/manor/furnishing.h"
#include "core/play/bot_trial.h"

#include <QMap>
#include <QWidget>

#include <optional>

class QCustomPlot;

namespace frisson::ui {

/// What playing found at each step of the main path. Either may be empty, or have gaps.
struct FrameEvidence {
    std::vector<double> felt;
    std::vector<Spread> met;
};

/// All that a FramePlot shows. A step is a place on the critical path, from 0.
struct FrameScene {
    Frame wanted;
    /// The chosen manor's curve.
    std::vector<double> manor;
    /// The closest that the rule allows. Empty while the chosen manor is as good as that.
    std::vector<double> closest;
    /// Between `wanted` and `closest`, or `manor` if that is empty.
    std::vector<GapCause> gaps;
    std::optional<int> pointedStep;
    std::optional<int> focusedStep;
    /// Where the listener is.
    std::optional<double> playhead;
    /// For a side path, the step of the main path that it leaves from.
    std::optional<int> branch;
    /// Not shown for a side path.
    FrameEvidence evidence;
    /// What a model says would be felt. Likewise.
    std::vector<double> predicted;

    [[nodiscard]] QString nameOfStep(int step) const;
    [[nodiscard]] const std::vector<double>& compared() const { return closest.empty() ? manor : closest; }
};

/// Draws frames and curves. It takes no input: FrameEditor adds that.
class FramePlot : public QWidget {
    Q_OBJECT
public:
    explicit FramePlot(QWidget* parent = nullptr);

    /// Between (step, tension) and the widget's pixels.
    [[nodiscard]] QPointF pixelOf(double step, double tension) const;
    [[nodiscard]] double stepAt(double x) const;
    [[nodiscard]] double tensionAt(double y) const;

protected:
    /// For a curve of something other than a manor's tension: the words at heights, and the name of the curve
    /// that follows the wanted one.
    void rename(const QMap<double, QString>& heights, const QString& follower);
    /// Under the plot, by step.
    [[nodiscard]] virtual QMap<double, QString> stepLabels() const;
    /// After the curves of `scene_` have changed.
    void redrawCurves();
    /// After only its steps or its playhead have.
    void redrawPointers();
    void resizeEvent(QResizeEvent* event) override;

    FrameScene scene_;

private:
    void fitAxes();

    QCustomPlot* plot_;
};

} // namespace frisson::ui
