#pragma once

#include "core/trace/trace.h"
#include "widgets/common/controls.h"

class QFormLayout;
class QLineEdit;
class QPlainTextEdit;

namespace frisson::ui {

/// Edits a rating scale's mode (unbounded, bounded, binary or two-dimensional) and the wording of its one or
/// two dimensions, such as tension.
class ScaleEditor : public QWidget {
    Q_OBJECT

public:
    ScaleEditor();

    [[nodiscard]] Scale scale() const;
    void setScale(const Scale& scale);

signals:
    /// Emitted when the user edits the scale.
    void edited();

private:
    /// The input fields for one dimension.
    struct Fields {
        QLineEdit* name = nullptr;
        QPlainTextEdit* definition = nullptr;
        /// The labels of the scale's two ends. `ends` is the row that holds both.
        QLineEdit* low = nullptr;
        QLineEdit* high = nullptr;
        QWidget* ends = nullptr;
    };

    [[nodiscard]] Fields addFields(Axis axis);
    void updateFieldsForMode();

    /// The scale that was last set. It supplies the bounds and the averaging interval (`bin`), which have no
    /// input field.
    Scale lastSetScale_;
    QFormLayout* form_;
    Choice<RatingMode>* mode_;
    /// Explains the selected rating mode.
    Caption* explanation_;
    PerAxis<Fields> fields_;
};

} // namespace frisson::ui
