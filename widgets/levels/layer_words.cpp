#include "widgets/levels/layer_words.h"

#include "core/base/text.h"
#include "core/manor/sonification/source_places.h"
#include "core/sound/region.h"
#include "widgets/common/convert.h"

namespace frisson::ui {

QString LayerWords::layer(SoundLayer layer) {
    switch (layer) {
    case SoundLayer::Bed:
        return tr("Bed");
    case SoundLayer::Details:
        return tr("Details");
    case SoundLayer::Sources:
        return tr("Sources");
    case SoundLayer::Stingers:
        return tr("Stingers");
    }
    return {};
}

QString LayerWords::sound(const SoundRef& sound) {
    const auto* path = std::get_if<std::filesystem::path>(&sound);
    const auto region = path != nullptr ? regionAt(*path) : std::nullopt;
    const QString name = toQt(printable(shortName(region ? SoundRef(region->file) : sound), 60));
    return region ? tr("%1, %2 to %3 s")
                        .arg(name, decimalText(region->start.count(), 1), decimalText(region->end.count(), 1))
                  : name;
}

QString LayerWords::room(const Room& room, const std::string& number) {
    const std::string name = room.name.empty() && !room.kind.empty() ? kindLabel(room.kind) : room.name;
    return toQt(number + ' ' + printable(name, 30)).trimmed();
}

QString LayerWords::extent(BedExtent extent) {
    return extent == BedExtent::Whole ? tr("Loops whole") : tr("Loops its loudest 30 s");
}

QString LayerWords::trigger(StingerTrigger trigger, const std::string& element) {
    switch (trigger) {
    case StingerTrigger::Enter:
        return tr("On entering");
    case StingerTrigger::Key:
        return tr("On taking the key");
    case StingerTrigger::Monster:
        return tr("When a monster sees you");
    case StingerTrigger::Element:
        return tr("With: %1").arg(toQt(printable(element, 30)));
    }
    return {};
}

QString LayerWords::placement(const Level& level, SoundSlot slot) {
    const Room& room = level.rooms[slot.room];
    switch (slot.layer) {
    case SoundLayer::Bed:
        return extent(room.sound && std::holds_alternative<StarterName>(*room.sound) ? BedExtent::Whole
                                                                                     : room.layers.bedExtent);
    case SoundLayer::Details:
        return tr("Scattered");
    case SoundLayer::Sources: {
        const Point place =
            sourceOriginOf(tilesByRoom(level)[slot.room]) + room.layers.sources[slot.index].offset;
        return level.tiles.valueOr(tileAt(place), RoomId::Outside) == room.id ? tr("In the room")
                                                                              : tr("Behind a wall");
    }
    case SoundLayer::Stingers: {
        const RoomStinger& stinger = room.layers.stingers[slot.index];
        return trigger(stinger.trigger, stinger.element);
    }
    }
    return {};
}

QString LayerWords::clock(Seconds time) {
    const int seconds = qRound(time.count());
    return QString("%1:%2").arg(seconds / 60).arg(seconds % 60, 2, 10, QChar('0'));
}

} // namespace frisson::ui
