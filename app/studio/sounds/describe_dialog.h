#pragma once

#include "core/sound/library/sound_fields.h"

#include <QDialog>

class QComboBox;
class QLineEdit;

namespace frisson::studio {

/// Asks for the description and the Universal Category System id of some sounds.
class DescribeDialog : public QDialog {
    Q_OBJECT

public:
    /// `given` is what the user has given to all of the sounds. `fallback` is shown faintly, as what counts
    /// while a field is empty.
    DescribeDialog(int sounds, const SoundFields& given, const SoundFields& fallback, QWidget* parent);

    [[nodiscard]] std::string description() const;
    /// Returns the id, such as DOORWood. It is empty or valid once the dialog has been accepted.
    [[nodiscard]] std::string category() const;

private:
    QLineEdit* description_;
    QComboBox* category_;
};

} // namespace frisson::studio
