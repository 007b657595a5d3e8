#pragma once

#include "core/sound/library/copies.h"

#include <QDialog>

class QCheckBox;
class QLabel;
class QLineEdit;

namespace frisson::studio {

/// Asks what is written into copies of sounds, and how they are named. It remembers the choices.
class CopiesDialog : public QDialog {
    Q_OBJECT

public:
    /// `exampleName` returns the name that the first copy would get.
    CopiesDialog(int sounds, std::function<QString(const CopyOptions&)> exampleName, QWidget* parent);

    [[nodiscard]] CopyOptions options() const;

private:
    /// Returns a box for one option. `name` is its key in the settings.
    QCheckBox* addBox(const char* name, const QString& text, bool CopyOptions::* option);
    QLineEdit* makeNameField(const char* name, const QString& hint);
    void showConsequences();

    std::function<QString(const CopyOptions&)> exampleName_;
    std::vector<std::pair<QCheckBox*, bool CopyOptions::*>> boxes_;
    QCheckBox* guess_ = nullptr;
    QLineEdit* creator_;
    QLineEdit* source_;
    QLabel* example_;
};

} // namespace frisson::studio
