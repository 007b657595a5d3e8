#include "widgets/levels/wish_words.h"

#include "core/manor/planner/wish_list.h"
#include "widgets/common/convert.h"

namespace frisson::ui {

QString WishWords::size(RoomSize size) {
    switch (size) {
    case RoomSize::Small:
        return tr("Small");
    case RoomSize::Medium:
        return tr("Medium");
    case RoomSize::Large:
        return tr("Large");
    }
    return {};
}

QString WishWords::proportions(Proportions proportions) {
    switch (proportions) {
    case Proportions::Any:
        return tr("Any shape");
    case Proportions::Square:
        return tr("Square");
    case Proportions::Long:
        return tr("Long");
    }
    return {};
}

QString WishWords::floor(UsualFloor floor) {
    switch (floor) {
    case UsualFloor::Any:
        return tr("Any storey");
    case UsualFloor::Cellar:
        return tr("Cellar");
    case UsualFloor::Ground:
        return tr("Ground floor");
    case UsualFloor::Upstairs:
        return tr("Upstairs");
    case UsualFloor::Top:
        return tr("Top storey");
    }
    return {};
}

QString WishWords::furniture(FurnitureKind piece) {
    switch (piece) {
    case FurnitureKind::Shelves:
        return tr("Shelves");
    case FurnitureKind::Table:
        return tr("Table");
    case FurnitureKind::Bed:
        return tr("Bed");
    case FurnitureKind::Pew:
        return tr("Pew");
    case FurnitureKind::Crates:
        return tr("Crates");
    case FurnitureKind::Wardrobe:
        return tr("Wardrobe");
    case FurnitureKind::Counter:
        return tr("Counter");
    case FurnitureKind::Altar:
        return tr("Altar");
    case FurnitureKind::Tomb:
        return tr("Tomb");
    case FurnitureKind::Statue:
        return tr("Statue");
    case FurnitureKind::Sofa:
        return tr("Sofa");
    case FurnitureKind::Barrels:
        return tr("Barrels");
    }
    return {};
}

QString WishWords::finish(Finish finish) {
    switch (finish) {
    case Finish::Wood:
        return tr("Wood");
    case Finish::Marble:
        return tr("Marble");
    case Finish::Stone:
        return tr("Stone");
    }
    return {};
}

QString WishWords::trigger(Trigger trigger) {
    switch (trigger) {
    case Trigger::Threshold:
        return tr("On entering");
    case Trigger::Inside:
        return tr("After a few steps");
    case Trigger::Key:
        return tr("On taking the key");
    }
    return {};
}

QStringList WishWords::parts(const RoomWish& wish) {
    QStringList parts;
    if (!wish.name.empty() || !wish.kind.empty()) {
        parts.append(toQt(wish.name.empty() ? kindLabel(wish.kind) : wish.name));
    }
    if (wish.key) {
        parts.append(tr("Key %1").arg(toQt(letterOf(*wish.key))));
    }
    if (wish.lock) {
        parts.append(tr("Door %1").arg(toQt(letterOf(*wish.lock))));
    }
    if (wish.beat) {
        parts.append(toQt(eventLabel(eventOf(*wish.beat))));
    }
    if (wish.storey) {
        parts.append(toQt(storeyName(*wish.storey)));
    }
    if (wish.size) {
        parts.append(size(*wish.size));
    }
    return parts;
}

} // namespace frisson::ui
