#pragma once

#include "widgets/frame_editor.h"

namespace frisson::ui {

/// The frame editor, for arousal over one lap.
class ArousalEditor : public FrameEditor {
    Q_OBJECT
public:
    ArousalEditor();

    /// `predicted` is as long as `wanted`, or empty. `summary` is said while no point is pointed at.
    void setArousal(const Frame& wanted, const Frame& predicted, const QString& summary);
    [[nodiscard]] QString explanation() const override;

protected:
    [[nodiscard]] QMap<double, QString> stepLabels() const override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    QString summary_;
};

} // namespace frisson::ui
