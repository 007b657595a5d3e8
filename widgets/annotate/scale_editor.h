#pragma once

#include "core/trace/trace.h"
#include "widgets/controls.h"

class QFormLayout;
class QLineEdit;
class QPlainTextEdit;

namespace frisson::ui {

/// The mode of a scale, and the words for its one or two dimensions.
class ScaleEditor : public QWidget {
    Q_OBJECT

public:
    ScaleEditor();

    [[nodiscard]] Scale scale() const;
    void setScale(const Scale& scale);

signals:
    /// By the user.
    void edited();

private:
    struct Fields {
        QLineEdit* name = nullptr;
        QPlainTextEdit* definition = nullptr;
        QLineEdit* low = nullptr;
        QLineEdit* high = nullptr;
        QWidget* ends = nullptr;
    };

    [[nodiscard]] Fields addFields(Axis axis);
    void showWhatTheModeNeeds();

    /// For its bounds and its bin, which have no field.
    Scale given_;
    QFormLayout* form_;
    Choice<RatingMode>* mode_;
    Caption* explanation_;
    PerAxis<Fields> fields_;
};

} // namespace frisson::ui
