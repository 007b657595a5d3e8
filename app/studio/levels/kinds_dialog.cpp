#include "app/studio/levels/kinds_dialog.h"

#include "core/manor/level_file.h"
#include "widgets/common/convert.h"
#include "widgets/levels/wish_words.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QListWidget>
#include <QPushButton>

namespace frisson::studio {
namespace {

void addTickBox(QListWidget& list, const QString& text, bool ticked) {
    (new QListWidgetItem(text, &list))->setCheckState(ticked ? Qt::Checked : Qt::Unchecked);
}

/// Adds the value at the end or removes it, and keeps the order of the others.
template <class Value>
void setListed(std::vector<Value>& values, const Value& value, const QListWidgetItem& tickBox) {
    if (tickBox.checkState() != Qt::Checked) {
        std::erase(values, value);
    } else if (std::ranges::count(values, value) == 0) {
        values.push_back(value);
    }
}

template <class Value, std::size_t Count>
ui::Choice<Value>* choiceOfTraits(const NameTable<Value, Count>& names, QString (*label)(Value)) {
    auto* choice = new ui::Choice<Value>;
    for (const auto& entry : names) {
        choice->add(entry.value, label(entry.value));
    }
    return choice;
}

} // namespace

KindsDialog::KindsDialog(std::span<const RoomKind> ownKinds, QWidget* parent)
    : QDialog(parent), kinds_(allKinds(ownKinds)), list_(new QListWidget),
      size_(choiceOfTraits(roomSizeNames, ui::WishWords::size)),
      proportions_(choiceOfTraits(proportionsNames, ui::WishWords::proportions)),
      floor_(choiceOfTraits(usualFloorNames, ui::WishWords::floor)),
      finish_(choiceOfTraits(finishNames, ui::WishWords::finish)),
      repeats_(new QCheckBox(tr("A house may have se&veral"))), neighbours_(new QListWidget),
      furniture_(new QListWidget), resetButton_(new QPushButton) {
    setWindowTitle(tr("Kinds of Room"));
    list_->setAccessibleName(tr("Kinds of Room"));
    list_->setFixedWidth(190);
    auto* buttons = ui::dialogButtons(*this, QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QPushButton* add = buttons->addButton(tr("&Add…"), QDialogButtonBox::ResetRole);
    add->setObjectName("addKind");
    buttons->addButton(resetButton_, QDialogButtonBox::ResetRole);
    auto* row = new QHBoxLayout;
    row->setSpacing(16);
    row->addWidget(list_);
    row->addLayout(makeFields(), 1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(20, 14, 20, 16);
    column->addWidget(ui::noteLabel(tr("What each kind is usually like. Suggestions lean this way, and your "
                                       "kinds are saved with the level.")));
    column->addLayout(row, 1);
    column->addWidget(buttons);
    connect(add, &QPushButton::clicked, this, &KindsDialog::addKind);
    connect(resetButton_, &QPushButton::clicked, this, &KindsDialog::resetKind);
    connect(list_, &QListWidget::currentRowChanged, this, &KindsDialog::showKind);
    listKinds(0);
    resize(620, 520);
}

std::vector<RoomKind> KindsDialog::ownKinds() const {
    std::vector<RoomKind> own = kinds_;
    std::erase_if(own, [builtIn = allKinds({})](const RoomKind& kind) {
        return std::ranges::count(builtIn, kind) > 0;
    });
    return own;
}

QFormLayout* KindsDialog::makeFields() {
    auto* form = new QFormLayout;
    floor_->setObjectName("kindFloor");
    furniture_->setObjectName("kindFurniture");
    form->addRow(tr("&Size"), size_);
    form->addRow(tr("S&hape"), proportions_);
    form->addRow(tr("S&torey"), floor_);
    form->addRow(tr("F&inish"), finish_);
    form->addRow(QString(), repeats_);
    form->addRow(tr("&Next to"), neighbours_);
    form->addRow(tr("&Furniture"), furniture_);
    for (const QComboBox* choice : std::initializer_list<QComboBox*>{size_, proportions_, floor_, finish_}) {
        connect(choice, &QComboBox::activated, this, &KindsDialog::storeKind);
    }
    connect(repeats_, &QCheckBox::clicked, this, &KindsDialog::storeKind);
    for (const QListWidget* list : {neighbours_, furniture_}) {
        connect(list, &QListWidget::itemChanged, this, &KindsDialog::storeKind);
    }
    return form;
}

void KindsDialog::addKind() {
    const auto typed = ui::askName(this, tr("Add a Kind of Room"), tr("Name"));
    if (!typed || typed->toStdString() == plainRoomKind) {
        return;
    }
    const auto known = std::ranges::find_if(kinds_, [&](const RoomKind& kind) {
        return typed->compare(ui::toQt(kind.name.text), Qt::CaseInsensitive) == 0 ||
               typed->compare(ui::toQt(kindLabel(kind.name)), Qt::CaseInsensitive) == 0;
    });
    const auto row = static_cast<int>(known - kinds_.begin());
    // Every kind may come to differ from the built-in ones, and a level holds only so many.
    if (known == kinds_.end() && kinds_.size() < maxOwnKinds) {
        kinds_.push_back({{typed->toStdString()}});
    }
    listKinds(row);
}

void KindsDialog::resetKind() {
    const int row = list_->currentRow();
    if (const RoomKind* const builtIn = findKind(kinds_[row].name, {})) {
        kinds_[row] = *builtIn;
    } else {
        for (RoomKind& kind : kinds_) {
            std::erase(kind.neighbours, kinds_[row].name);
        }
        kinds_.erase(kinds_.begin() + row);
    }
    listKinds(row);
}

void KindsDialog::listKinds(int current) {
    list_->clear();
    for (const RoomKind& kind : kinds_) {
        list_->addItem(ui::toQt(kindLabel(kind.name)));
    }
    list_->setCurrentRow(std::min(current, list_->count() - 1));
}

void KindsDialog::showKind() {
    if (list_->currentRow() < 0 || list_->count() != std::ssize(kinds_)) {
        return;
    }
    const RoomKind& kind = kinds_[list_->currentRow()];
    size_->setValue(kind.size);
    proportions_->setValue(kind.proportions);
    floor_->setValue(kind.floor);
    finish_->setValue(kind.finish);
    repeats_->setChecked(kind.repeats);
    resetButton_->setText(findKind(kind.name, {}) == nullptr ? tr("&Remove") : tr("&Reset"));
    const QSignalBlocker notAnEdit(neighbours_);
    const QSignalBlocker norThis(furniture_);
    neighbours_->clear();
    furniture_->clear();
    for (const RoomKind& other : kinds_) {
        addTickBox(*neighbours_, ui::toQt(kindLabel(other.name)),
                   std::ranges::count(kind.neighbours, other.name) > 0);
    }
    for (const auto& entry : furnitureNames) {
        addTickBox(*furniture_, ui::WishWords::furniture(entry.value),
                   std::ranges::count(kind.furniture, entry.value) > 0);
    }
}

void KindsDialog::storeKind() {
    RoomKind& kind = kinds_[list_->currentRow()];
    kind.size = size_->value();
    kind.proportions = proportions_->value();
    kind.floor = floor_->value();
    kind.finish = finish_->value();
    kind.repeats = repeats_->isChecked();
    for (int row = 0; row < neighbours_->count(); ++row) {
        setListed(kind.neighbours, kinds_[row].name, *neighbours_->item(row));
    }
    for (int row = 0; row < furniture_->count(); ++row) {
        setListed(kind.furniture, furnitureNames[row].value, *furniture_->item(row));
    }
}

} // namespace frisson::studio
