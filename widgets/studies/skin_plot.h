#pragma once

#include "core/physiology/skin_tables.h"

#include <QWidget>

#include <memory>

class QCustomPlot;

namespace frisson::ui {

/// The signals derived from one skin conductance recording. All times are on the recording's own clock.
struct SkinCurves {
    /// The whole signal, including the parts that were cut.
    SkinSignal raw;
    /// Whether the signal is usable, and where it is flawed by artefacts.
    SkinQuality quality;
    /// The signal split into its tonic (slow) and phasic (fast) parts.
    Decomposition decomposition;
    /// The skin conductance responses (SCRs) that were detected.
    std::vector<SkinResponse> responses;
};

/// Plots conductance and its tonic level (slow baseline) above, and the phasic driver (fast part) below, with
/// events marked. Time counts from the recording's start.
class SkinPlot : public QWidget {
    Q_OBJECT

public:
    /// The pixels beside the time axis.
    static constexpr int leftMargin = 52;
    static constexpr int rightMargin = 14;

    SkinPlot();

    /// Sets the curves, or clears them if null. The view is kept if the recording is the same.
    void setCurves(std::shared_ptr<const SkinCurves> curves);
    /// `cuts` are the spans that the user has excluded from analysis.
    void setMarks(std::vector<SkinEvent> events, std::vector<TimeSpan> cuts);
    /// Selects a span of time. Empty clears the selection.
    void select(std::optional<TimeSpan> stretch);
    /// Shows the span with a margin on both sides.
    void bringIntoView(TimeSpan stretch);
    /// Makes the span the visible range of the time axis.
    void showStretch(TimeSpan stretch);

    [[nodiscard]] const std::optional<TimeSpan>& selection() const { return selection_; }
    [[nodiscard]] double xOf(Seconds time) const;

signals:
    /// Emitted when the selection is set or cleared.
    void selected();
    void viewChanged(frisson::TimeSpan view);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void wheelEvent(QWheelEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// Returns the span of the whole recording.
    [[nodiscard]] TimeSpan whole() const;
    [[nodiscard]] Seconds timeAt(double x) const;
    void zoomAbout(Seconds time, double factor);
    /// Shades the flawed, cut and selected spans of time.
    void paintStretches(QPainter& painter, const QRectF& area) const;
    void paintEvents(QPainter& painter, const QRectF& area, bool withLabels) const;

    QCustomPlot* conductancePlot_;
    QCustomPlot* phasicDriverPlot_;
    std::shared_ptr<const SkinCurves> curves_;
    std::vector<SkinEvent> events_;
    std::vector<TimeSpan> cuts_;
    TimeSpan view_;
    std::optional<TimeSpan> selection_;
    /// The time on the x axis at which the mouse button went down.
    Seconds pressedAt_{};
};

} // namespace frisson::ui
