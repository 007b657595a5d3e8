#include "app/studio/levels/house_dialog.h"

#include "app/studio/levels/kinds_dialog.h"
#include "app/studio/levels/wish_dialog.h"
#include "widgets/common/controls.h"
#include "widgets/levels/wish_words.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QListWidget>
#include <QPushButton>
#include <QSpinBox>

namespace frisson::studio {

HouseDialog::HouseDialog(Level level, QWidget* parent)
    : QDialog(parent), level_(std::move(level)), storeys_(new QSpinBox),
      cellar_(new QCheckBox(tr("and a &cellar"))), limited_(new QCheckBox(tr("at &most"))),
      maxRooms_(new QSpinBox), rooms_(new QListWidget), addButton_(new QPushButton(tr("&Add…"))) {
    setWindowTitle(tr("The House"));
    const auto isOffPath = [](const RoomWish& wish) { return !wish.step; };
    std::ranges::copy_if(level_.wishes.rooms, std::back_inserter(offPath_), isOffPath);
    std::erase_if(level_.wishes.rooms, isOffPath);
    storeys_->setObjectName("storeysWanted");
    storeys_->setRange(1, maxStoreys);
    storeys_->setValue(level_.wishes.storeys);
    storeys_->setAccessibleName(tr("Storeys above ground"));
    cellar_->setObjectName("cellarWanted");
    cellar_->setChecked(level_.wishes.cellar);
    limited_->setObjectName("limitRooms");
    limited_->setChecked(level_.wishes.maxRooms.has_value());
    maxRooms_->setObjectName("maxRooms");
    maxRooms_->setRange(minFrameRooms, maxLevelRooms);
    maxRooms_->setValue(level_.wishes.maxRooms.value_or(static_cast<int>(level_.frame.size()) * 3 / 2));
    maxRooms_->setEnabled(limited_->isChecked());
    maxRooms_->setAccessibleName(tr("The most rooms that the whole house may have"));
    connect(limited_, &QCheckBox::toggled, maxRooms_, &QWidget::setEnabled);

    auto* form = new QFormLayout(this);
    form->setContentsMargins(20, 16, 20, 16);
    form->setHorizontalSpacing(18);
    const auto addRow = [&](const QString& label, QWidget* first, QWidget* second) {
        auto* row = new QHBoxLayout;
        row->setSpacing(10);
        row->addWidget(first);
        row->addWidget(second);
        row->addStretch();
        form->addRow(label, row);
    };
    addRow(tr("Storeys above ground"), storeys_, cellar_);
    addRow(tr("Rooms in all"), limited_, maxRooms_);
    form->addRow(ui::headingLabel(tr("Rooms off the path")));
    form->addRow(makeRoomList());
    auto* buttons = ui::dialogButtons(*this, QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QPushButton* kinds = buttons->addButton(tr("&Kinds of Room…"), QDialogButtonBox::ResetRole);
    kinds->setObjectName("editKinds");
    connect(kinds, &QPushButton::clicked, this, [this] {
        if (KindsDialog dialog(level_.ownKinds, this); dialog.exec() == QDialog::Accepted) {
            level_.ownKinds = dialog.ownKinds();
        }
    });
    form->addRow(buttons);
    showRooms();
}

Level HouseDialog::level() const {
    Level level = level_;
    level.wishes.rooms.insert(level.wishes.rooms.end(), offPath_.begin(), offPath_.end());
    level.wishes.storeys = storeys_->value();
    level.wishes.cellar = cellar_->isChecked();
    level.wishes.maxRooms = limited_->isChecked() ? std::optional(maxRooms_->value()) : std::nullopt;
    return level;
}

QWidget* HouseDialog::makeRoomList() {
    auto* edit = new QPushButton(tr("&Edit…"));
    auto* remove = new QPushButton(tr("&Remove"));
    addButton_->setObjectName("addOffPath");
    rooms_->setAccessibleName(tr("Rooms off the path"));
    rooms_->setMinimumWidth(300);
    rooms_->setFixedHeight(130);
    auto* buttons = new QVBoxLayout;
    for (QPushButton* button : {addButton_, edit, remove}) {
        button->setAutoDefault(false);
        button->setEnabled(false);
        buttons->addWidget(button);
    }
    buttons->addStretch();
    auto* list = new QWidget;
    auto* row = new QHBoxLayout(list);
    row->setContentsMargins({});
    row->addWidget(rooms_, 1);
    row->addLayout(buttons);
    connect(addButton_, &QPushButton::clicked, this, [this] { editRoom(rooms_->count()); });
    connect(edit, &QPushButton::clicked, this, [this] { editRoom(rooms_->currentRow()); });
    connect(rooms_, &QListWidget::itemDoubleClicked, this, [this] { editRoom(rooms_->currentRow()); });
    connect(remove, &QPushButton::clicked, this, [this] {
        offPath_.erase(offPath_.begin() + rooms_->currentRow());
        showRooms();
    });
    connect(rooms_, &QListWidget::currentRowChanged, this, [edit, remove](int current) {
        edit->setEnabled(current >= 0);
        remove->setEnabled(current >= 0);
    });
    return list;
}

void HouseDialog::editRoom(int row) {
    const bool isNew = row >= std::ssize(offPath_);
    if (WishDialog dialog(isNew ? RoomWish() : offPath_[row], level_.ownKinds, this);
        dialog.exec() == QDialog::Accepted) {
        offPath_.resize(offPath_.size() + (isNew ? 1 : 0));
        offPath_[row] = dialog.wish();
        showRooms();
        rooms_->setCurrentRow(row);
    }
}

void HouseDialog::showRooms() {
    rooms_->clear();
    for (const RoomWish& wish : offPath_) {
        const QStringList parts = ui::WishWords::parts(wish);
        rooms_->addItem(parts.isEmpty() ? tr("Any room") : parts.join(" · "));
    }
    addButton_->setEnabled(offPath_.size() < maxRoomWishes - maxFrameRooms);
}

} // namespace frisson::studio
