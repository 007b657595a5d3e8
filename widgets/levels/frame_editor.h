#pragma once

#include "widgets/common/gesture.h"
#include "widgets/levels/frame_plot.h"

namespace frisson::ui {

/// Lets the user drag, draw and type a frame (target tension curve), which has a value for each step, or
/// room, of a level's path. It only requests edits; setCurves() is what changes it.
class FrameEditor : public FramePlot {
    Q_OBJECT
public:
    explicit FrameEditor(QWidget* parent = nullptr);

    /// `wanted` is the frame, and `manor` is the tension curve that the generated level achieves. `rule` is
    /// the formula for each room's tension, and `constraints` limit what the rooms may hold. Both serve to
    /// explain the gaps between the curves.
    void setCurves(const Frame& wanted, const std::vector<double>& manor, const TensionRule& rule,
                   const WalkConstraints& constraints = {});
    /// Highlights a step that is hovered in another view.
    void pointAt(std::optional<int> step);
    /// Marks the position of the audio preview, in steps. Empty removes the mark.
    void setPlayhead(std::optional<double> step);

    /// Inserts a room after the selected one, with a tension halfway to the next.
    void addRoom();
    void removeRoom();

    /// Returns the hovered step, if any.
    [[nodiscard]] std::optional<int> pointedStep() const { return scene_.pointedStep; }
    /// For the frame of a side path, sets the step of the main path from which it branches. Its rooms are
    /// named after that step. Empty for the main path.
    void setBranch(std::optional<int> step) { scene_.branch = step; }
    /// Sets the playtest results to show: the tension that players rated and bots met.
    void setEvidence(FrameEvidence evidence);
    [[nodiscard]] const FrameEvidence& evidence() const { return scene_.evidence; }
    /// Sets the tension that a model predicts players will feel at each step.
    void setPredicted(std::vector<double> trace);
    [[nodiscard]] const std::vector<double>& predicted() const { return scene_.predicted; }
    void selectStep(int step) { moveCursor(step, false); }
    /// Returns the step of the room that was last touched.
    [[nodiscard]] int selectedStep() const { return selectedStep_; }
    /// Returns a description of the hovered room, or else of the whole curve.
    [[nodiscard]] virtual QString explanation() const;

signals:
    /// Edits with the same `gesture` are undone together.
    void frameEdited(const frisson::Frame& frame, const QString& undoText, frisson::ui::Gesture gesture);
    /// Emitted with the hovered step, or with nothing when there is none.
    void stepPointed(std::optional<int> step);
    void explanationChanged(const QString& text);

protected:
    /// Call this after setting the curves of `scene_`, the base class's record of all that is plotted.
    void showScene();
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusInEvent(QFocusEvent* event) override;
    void focusOutEvent(QFocusEvent* event) override;

private:
    /// What the mouse is doing while its button is down: moving one point, or drawing the curve freehand.
    enum class Stroke { None, DraggingPoint, Drawing };

    [[nodiscard]] int lastStep() const { return static_cast<int>(scene_.wanted.size()) - 1; }
    /// Describes the playtest results at a step.
    [[nodiscard]] QString evidenceAt(int step) const;
    [[nodiscard]] int nearestStep(double x) const;
    /// Returns whether the pixel is on one of the frame's draggable points.
    [[nodiscard]] bool isOnHandle(QPointF pixel) const;
    void continueStroke(QPointF pixel);
    /// Requests this tension for the selected step.
    void setTension(double tension);
    /// Selects a step. With `carryTension`, it takes the tension of the step selected before.
    void moveCursor(int step, bool carryTension);
    void setHoveredStep(std::optional<int> step);

    TensionRule rule_;
    int selectedStep_ = 0;
    Stroke stroke_ = Stroke::None;
    /// The pixel that the freehand stroke has reached.
    QPointF strokeEnd_;
    /// Groups the edits of one drag into one undo step.
    Gesture gesture_ = newGesture();
};

} // namespace frisson::ui
