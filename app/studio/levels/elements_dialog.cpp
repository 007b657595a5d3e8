#include "app/studio/levels/elements_dialog.h"

#include "app/studio/common/actions.h"
#include "app/studio/levels/tool_bar.h"
#include "core/base/error.h"
#include "core/manor/edit/room_edits.h"
#include "widgets/common/convert.h"
#include "widgets/common/optional_choice.h"
#include "widgets/levels/level_words.h"
#include "widgets/levels/wish_words.h"

#include <QDialogButtonBox>
#include <QDoubleSpinBox>
#include <QLineEdit>
#include <QPushButton>

namespace frisson::studio {

ElementsDialog::ElementsDialog(Level level, QWidget* parent)
    : QDialog(parent), level_(std::move(level)), rows_(new QVBoxLayout), validationLabel_(new ui::Caption(1)),
      addButton_(new QPushButton(tr("&Add an Element"))) {
    setWindowTitle(tr("Your Own Elements"));
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(20, 14, 20, 16);
    column->setSizeConstraint(QLayout::SetFixedSize);
    QLabel* note = ui::noteLabel(tr(
        "A trap, a medicine chest, a view: whatever a room can hold beside a monster and a light. Its effect "
        "is added to the room's tension, and suggestions use it to follow your curve more finely."));
    note->setFixedWidth(760);
    auto* buttons = ui::dialogButtons(*this, QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    buttons->addButton(addButton_, QDialogButtonBox::ResetRole);
    acceptButton_ = buttons->button(QDialogButtonBox::Ok);
    validationLabel_->setObjectName("verdict");
    addButton_->setObjectName("addElement");
    rows_->setSpacing(3);
    column->addWidget(note);
    column->addLayout(rows_);
    column->addWidget(validationLabel_);
    column->addWidget(buttons);
    connect(addButton_, &QPushButton::clicked, this, &ElementsDialog::addElement);
    while (rows_->count() < std::ssize(level_.rule.elements)) {
        addRow();
    }
    if (level_.rule.elements.empty()) {
        addElement();
    } else {
        validate();
    }
}

void ElementsDialog::addElement() {
    std::vector<Element>& elements = level_.rule.elements;
    const std::string name = elements.empty() ? tr("Trap").toStdString() : std::string();
    elements.push_back({name, elementIconNames[elements.size() % elementIconNames.size()].value, 0.25});
    addRow();
    auto* field = rows_->itemAt(rows_->count() - 1)->widget()->findChild<QLineEdit*>("elementName");
    field->setFocus();
    field->selectAll();
    validate();
}

void ElementsDialog::addRow() {
    auto* row = new QWidget;
    rows_->addWidget(row);
    const auto element = [this, row]() -> Element& { return level_.rule.elements[rows_->indexOf(row)]; };
    auto* name = new QLineEdit(ui::toQt(element().name));
    name->setObjectName("elementName");
    name->setAccessibleName(tr("Name"));
    name->setPlaceholderText(tr("Name"));
    auto* icon = new ui::Choice<ElementIcon>;
    icon->setAccessibleName(tr("Icon"));
    for (const auto& entry : elementIconNames) {
        icon->add(entry.value, ui::LevelWords::elementIcon(entry.value));
        icon->setItemIcon(icon->count() - 1, iconOf(entry.value));
    }
    icon->setValue(element().icon);
    auto* effect = new QDoubleSpinBox;
    effect->setObjectName("elementEffect");
    effect->setRange(-maxFrameTension, maxFrameTension);
    effect->setSingleStep(ruleStep);
    effect->setValue(element().effect);
    effect->setToolTip(tr("A multiple of 0.05. Below 0, it calms."));
    QAction* remove = makeAction(row, {"removeElement", tr("Remove this element"), {}, "close"}, [this, row] {
        removeElement(level_, rows_->indexOf(row));
        rows_->removeWidget(row);
        row->hide();
        validate();
    });
    auto* fields = new QHBoxLayout(row);
    fields->setContentsMargins({});
    fields->addWidget(name, 1);
    fields->addWidget(icon);
    addBehaviour(*row, *fields);
    ui::addLabelled(*fields, tr("Effect"), effect);
    fields->addWidget(ui::buttonFor(remove, Qt::ToolButtonIconOnly));

    connect(name, &QLineEdit::textEdited, this, [this, element](const QString& text) {
        element().name = text.simplified().toStdString();
        validate();
    });
    connect(icon, &QComboBox::activated, this, [element, icon] { element().icon = icon->value(); });
    const auto snapped = [effect] { return std::round(effect->value() / ruleStep) / (1 / ruleStep); };
    connect(effect, &QDoubleSpinBox::valueChanged, this,
            [element, snapped] { element().effect = snapped(); });
    connect(effect, &QDoubleSpinBox::editingFinished, this, [effect, snapped] {
        const QSignalBlocker storedAlready(effect);
        effect->setValue(snapped());
    });
}

void ElementsDialog::addBehaviour(QWidget& row, QHBoxLayout& fields) {
    const auto element = [this, &row]() -> Element& { return level_.rule.elements[rows_->indexOf(&row)]; };
    auto* behaviour = new ui::OptionalChoice<EventKind>(tr("Stands in the room"));
    behaviour->setObjectName("elementBehaviour");
    behaviour->setAccessibleName(tr("What it does in the game"));
    for (const auto& entry : eventKindNames) {
        behaviour->add(entry.value, ui::toQt(eventLabel(entry.value)));
    }
    behaviour->setValue(element().behaviour);
    auto* trigger = new ui::Choice<Trigger>;
    trigger->setAccessibleName(tr("What sets it off"));
    for (const auto& entry : triggerNames) {
        trigger->add(entry.value, ui::WishWords::trigger(entry.value));
    }
    trigger->setValue(element().trigger);
    trigger->setEnabled(element().behaviour.has_value());
    fields.addWidget(behaviour);
    fields.addWidget(trigger);
    const auto store = [element, behaviour, trigger] {
        element().behaviour = behaviour->value();
        element().trigger = behaviour->value() ? trigger->value() : Trigger::Threshold;
        trigger->setEnabled(behaviour->value().has_value());
    };
    connect(behaviour, &QComboBox::activated, this, store);
    connect(trigger, &QComboBox::activated, this, store);
}

void ElementsDialog::validate() {
    addButton_->setEnabled(level_.rule.elements.size() < maxElements);
    try {
        checkElements(level_.rule.elements);
        validationLabel_->clear();
    } catch (const Error& refusal) {
        validationLabel_->setText(ui::LevelWords::sentence(QString::fromUtf8(refusal.what())));
    }
    acceptButton_->setEnabled(validationLabel_->text().isEmpty());
}

} // namespace frisson::studio
