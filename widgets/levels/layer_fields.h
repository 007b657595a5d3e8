#pragma once

#include "widgets/common/controls.h"

#include <QDoubleSpinBox>

/// The number fields that edit the layers of a room's sound.
namespace frisson::ui {

/// Returns a field with one decimal, which reports a typed number when it is complete.
[[nodiscard]] inline QDoubleSpinBox* layerField(const char* name, const QString& purpose, double least,
                                                double most, double step) {
    auto* field = new QDoubleSpinBox;
    field->setObjectName(name);
    field->setAccessibleName(purpose);
    field->setToolTip(purpose);
    field->setDecimals(1);
    field->setRange(least, most);
    field->setSingleStep(step);
    field->setKeyboardTracking(false);
    leaveShortcutsToWindow(field);
    return field;
}

/// Sets the value without a signal, and leaves what is being typed alone if the value is the same.
inline void showInField(QDoubleSpinBox& field, double value) {
    if (field.value() != value) {
        const QSignalBlocker notAnEdit(field);
        field.setValue(value);
    }
}

} // namespace frisson::ui
