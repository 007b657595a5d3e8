#pragma once

#include "core/manor/level.h"

namespace frisson {

/// How far the player walks in a room to set off Trigger::Inside.
constexpr double insideTriggerMetres = 3;

/// Something that happens in a room and may set a stinger off.
struct StingerEvent {
    RoomIndex room = noRoom;
    StingerTrigger trigger = StingerTrigger::Enter;
    /// The index in TensionRule::elements, for StingerTrigger::Element.
    int element = 0;

    bool operator==(const StingerEvent&) const = default;
};

/// Returns the event that one of the room's stingers waits for, or nothing if the room lacks its element. An
/// element that does nothing in the game has no event of its own, so its stinger waits for the player to
/// enter.
[[nodiscard]] inline std::optional<StingerEvent> awaitedEvent(const Level& level, RoomIndex room,
                                                              const RoomStinger& stinger) {
    if (stinger.trigger != StingerTrigger::Element) {
        return StingerEvent{room, stinger.trigger};
    }
    const std::vector<Element>& elements = level.rule.elements;
    const auto element =
        static_cast<int>(std::ranges::find(elements, stinger.element, &Element::name) - elements.begin());
    if (element == std::ssize(elements) || !level.rooms[room].contents.elements[element]) {
        return std::nullopt;
    }
    return elements[element].behaviour ? StingerEvent{room, StingerTrigger::Element, element}
                                       : StingerEvent{room};
}

} // namespace frisson
