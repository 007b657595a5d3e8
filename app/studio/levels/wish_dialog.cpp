#include "app/studio/levels/wish_dialog.h"

#include "core/manor/planner/wish_list.h"
#include "widgets/common/controls.h"
#include "widgets/common/convert.h"
#include "widgets/levels/wish_words.h"

#include <QFormLayout>
#include <QLineEdit>
#include <QPushButton>

namespace frisson::studio {

WishDialog::WishDialog(const RoomWish& wish, std::span<const RoomKind> ownKinds, QWidget* parent)
    : QDialog(parent), step_(wish.step), name_(new QLineEdit), kind_(new QComboBox),
      size_(new ui::OptionalChoice<RoomSize>(tr("Any size"))),
      storey_(new ui::OptionalChoice<Storey>(tr("Any storey"))),
      key_(new ui::OptionalChoice<KeyId>(tr("No key"))), lock_(new ui::OptionalChoice<KeyId>(tr("No key"))),
      beat_(new ui::OptionalChoice<StoryBeat>(tr("Whatever suits the curve"))) {
    setWindowTitle(wish.step ? tr("Room %1").arg(*wish.step + 1) : tr("A Room off the Path"));
    name_->setMaxLength(80);
    name_->setPlaceholderText(tr("Optional"));
    for (const RoomKind& kind : allKinds(ownKinds)) {
        kind_->addItem(ui::toQt(kindLabel(kind.name)), ui::toQt(kind.name.text));
    }
    if (!wish.kind.empty() && findKind(wish.kind, ownKinds) == nullptr) {
        kind_->addItem(ui::toQt(wish.kind.text), ui::toQt(wish.kind.text));
    }
    kind_->model()->sort(0);
    kind_->insertItem(0, tr("Any kind"), QString());
    for (const auto& entry : roomSizeNames) {
        size_->add(entry.value, ui::WishWords::size(entry.value));
    }
    for (const Storey storey : StoreyRange{Storey::Cellar, topStorey}.all()) {
        storey_->add(storey, ui::toQt(storeyName(storey)));
    }
    for (const auto& entry : keyNames) {
        key_->add(entry.value, tr("Key %1").arg(ui::toQt(letterOf(entry.value))));
        lock_->add(entry.value, tr("Key %1").arg(ui::toQt(letterOf(entry.value))));
    }
    for (const auto& entry : storyBeatNames) {
        beat_->add(entry.value, ui::toQt(eventLabel(eventOf(entry.value))));
    }
    size_->setToolTip(tr("A small room has up to 15 tiles, and a large one 30 or more"));
    beat_->setToolTip(tr("A chase runs through at least three rooms"));

    auto* form = new QFormLayout(this);
    form->setContentsMargins(20, 16, 20, 16);
    form->setHorizontalSpacing(18);
    const auto addRow = [&](const QString& label, QWidget* field, const char* name) {
        field->setObjectName(name);
        form->addRow(label, field);
    };
    addRow(tr("&Kind"), kind_, "wishKind");
    addRow(tr("&Name"), name_, "wishName");
    addRow(tr("&Size"), size_, "wishSize");
    addRow(tr("S&torey"), storey_, "wishStorey");
    addRow(tr("It &holds"), key_, "wishKey");
    addRow(tr("Its &door needs"), lock_, "wishLock");
    addRow(tr("&Event"), beat_, "wishBeat");
    auto* buttons =
        ui::dialogButtons(*this, QDialogButtonBox::Ok | QDialogButtonBox::Cancel | QDialogButtonBox::Reset);
    form->addRow(buttons);
    connect(buttons->button(QDialogButtonBox::Reset), &QPushButton::clicked, this, [this] { showWish({}); });
    showWish(wish);
}

RoomWish WishDialog::wish() const {
    return {step_,
            name_->text().simplified().toStdString(),
            {kind_->currentData().toString().toStdString()},
            size_->value(),
            storey_->value(),
            key_->value(),
            lock_->value(),
            beat_->value()};
}

void WishDialog::showWish(const RoomWish& wish) {
    name_->setText(ui::toQt(wish.name));
    kind_->setCurrentIndex(std::max(0, kind_->findData(ui::toQt(wish.kind.text))));
    size_->setValue(wish.size);
    storey_->setValue(wish.storey);
    key_->setValue(wish.key);
    lock_->setValue(wish.lock);
    beat_->setValue(wish.beat);
}

} // namespace frisson::studio
