#include "app/studio/levels/advanced_dialog.h"

#include "core/base/error.h"
#include "core/manor/rule_palettes.h"

#include <QCheckBox>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>
#include <QSpinBox>

namespace frisson::studio {

AdvancedDialog::AdvancedDialog(Brief brief, QWidget* parent)
    : QDialog(parent), original_(std::move(brief)), fixedPlot_(new QCheckBox(tr("a &plot of"))),
      plotWidth_(new QSpinBox), plotHeight_(new QSpinBox),
      engine_(new ui::Choice<Engine>{{Engine::Quality, tr("Quality: whole houses, exact path")},
                                     {Engine::Classic, tr("Classic: a genetic algorithm (Lopes, 2017)")}}),
      validationLabel_(new ui::Caption(2)) {
    setWindowTitle(tr("Advanced"));
    auto* form = new QFormLayout(this);
    form->setContentsMargins(20, 8, 20, 16);
    form->setHorizontalSpacing(18);
    form->addRow(ui::headingLabel(tr("Tension rule")));
    monsterEffect_ = addRuleNumber(*form, tr("A &monster adds"));
    tensionDecay_ = addRuleNumber(*form, tr("A &room without one takes"));
    lightEffect_ = addRuleNumber(*form, tr("A &light takes a further"));
    form->addRow(ui::headingLabel(tr("Search")));
    form->addRow(tr("&Engine"), engine_);
    addPlot(*form);
    validationLabel_->setObjectName("verdict");
    form->addRow(validationLabel_);
    auto* buttons = ui::dialogButtons(*this, QDialogButtonBox::Ok | QDialogButtonBox::Cancel |
                                                 QDialogButtonBox::RestoreDefaults);
    form->addRow(buttons);
    acceptButton_ = buttons->button(QDialogButtonBox::Ok);

    showBrief(original_);
    connect(buttons->button(QDialogButtonBox::RestoreDefaults), &QPushButton::clicked, this,
            [this] { showBrief({.frame = {}, .rule = ruleOf(paletteOf(original_.rule))}); });
    connect(fixedPlot_, &QCheckBox::toggled, this, &AdvancedDialog::validate);
    connect(plotWidth_, &QSpinBox::valueChanged, this, &AdvancedDialog::validate);
    connect(plotHeight_, &QSpinBox::valueChanged, this, &AdvancedDialog::validate);
    connect(engine_, &QComboBox::currentIndexChanged, this, &AdvancedDialog::validate);
    validate();
}

Brief AdvancedDialog::brief() const {
    Brief brief = original_;
    brief.rule = searchableRule(
        {monsterEffect_->value(), tensionDecay_->value(), lightEffect_->value(), original_.rule.elements});
    brief.plot = fixedPlot_->isChecked() ? std::optional(Size{plotWidth_->value(), plotHeight_->value()})
                                         : std::nullopt;
    brief.engine = engine_->value();
    return brief;
}

QDoubleSpinBox* AdvancedDialog::addRuleNumber(QFormLayout& form, const QString& label) {
    auto* field = new QDoubleSpinBox;
    field->setRange(0, maxFrameTension);
    field->setSingleStep(ruleStep);
    field->setFixedWidth(84);
    connect(field, &QDoubleSpinBox::editingFinished, this,
            [field] { field->setValue(ruleStep * qRound(field->value() / ruleStep)); });
    form.addRow(label, field);
    return field;
}

void AdvancedDialog::addPlot(QFormLayout& form) {
    plotWidth_->setAccessibleName(tr("Plot width"));
    plotHeight_->setAccessibleName(tr("Plot height"));
    for (QSpinBox* side : {plotWidth_, plotHeight_}) {
        side->setRange(1, longestPlotSide);
        side->setFixedWidth(76);
    }
    auto* row = new QHBoxLayout;
    row->setSpacing(10);
    row->addWidget(fixedPlot_);
    row->addWidget(plotWidth_);
    row->addWidget(new QLabel(tr("by")));
    row->addWidget(plotHeight_);
    row->addWidget(new QLabel(tr("tiles")), 1);
    form.addRow(tr("Keep within"), row);
}

void AdvancedDialog::showBrief(const Brief& brief) {
    monsterEffect_->setValue(brief.rule.monster);
    tensionDecay_->setValue(brief.rule.decay);
    lightEffect_->setValue(brief.rule.light);
    const Size plot = brief.plot.value_or(Size{30, 24});
    fixedPlot_->setChecked(brief.plot.has_value());
    plotWidth_->setValue(plot.width);
    plotHeight_->setValue(plot.height);
    engine_->setValue(brief.engine);
}

void AdvancedDialog::validate() {
    plotWidth_->setEnabled(fixedPlot_->isChecked());
    plotHeight_->setEnabled(fixedPlot_->isChecked());
    try {
        checkBrief(brief());
        acceptButton_->setEnabled(true);
        validationLabel_->setText(
            engine_->value() == Engine::Classic
                ? tr("The classic search often finds a shorter path than the curve asks for.")
                : QString());
    } catch (const Error& refusal) {
        acceptButton_->setEnabled(false);
        validationLabel_->setText(tr("This cannot be built: %1.").arg(QString::fromUtf8(refusal.what())));
    }
}

} // namespace frisson::studio
