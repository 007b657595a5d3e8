#pragma once

#include "core/manor/brief.h"
#include "widgets/common/controls.h"

#include <QDialog>

class QCheckBox;
class QDoubleSpinBox;
class QFormLayout;
class QPushButton;
class QSpinBox;

namespace frisson::studio {

/// Edits part of a brief (the parameters of a level search): the tension rule (the formula for each room's
/// tension), the plot (the building site, in tiles) and the search engine. It accepts only a brief that a
/// search can satisfy.
class AdvancedDialog : public QDialog {
    Q_OBJECT
public:
    AdvancedDialog(Brief brief, QWidget* parent);

    [[nodiscard]] Brief brief() const;

private:
    /// Adds a field for one parameter of the tension rule.
    QDoubleSpinBox* addRuleNumber(QFormLayout& form, const QString& label);
    void addPlot(QFormLayout& form);
    void showBrief(const Brief& brief);
    void validate();

    Brief original_;
    /// The tension that a monster adds, that a room without one takes away, and that a light takes away.
    QDoubleSpinBox* monsterEffect_ = nullptr;
    QDoubleSpinBox* tensionDecay_ = nullptr;
    QDoubleSpinBox* lightEffect_ = nullptr;
    /// Whether the search must use the plot size in `plotWidth_` and `plotHeight_`.
    QCheckBox* fixedPlot_;
    QSpinBox* plotWidth_;
    QSpinBox* plotHeight_;
    /// The search algorithm: quality-diversity over rooms, or a genetic algorithm over single tiles.
    ui::Choice<Engine>* engine_;
    QLabel* validationLabel_;
    QPushButton* acceptButton_ = nullptr;
};

} // namespace frisson::studio
