#pragma once

#include "core/manor/walkthrough/stinger_triggers.h"
#include "core/play/chase.h"

#include <map>

namespace frisson {

/// An event happens again on a later visit that begins at least this long after it. A chase always does.
constexpr Ticks eventRestTime = std::chrono::seconds(15);
/// How long a failing light flickers before it is out.
constexpr Ticks lampFailingTime{108};

/// Sets off the events of the elements in the player's room, and plays them out. An element is an item or a
/// scripted event, such as a whisper or a slamming door, that the designer puts in a room.
class RoomEvents {
public:
    /// Arms the events of the room that the player has just entered.
    void enterRoom(MonsterWorld world);
    /// Advances one tick.
    void step(Chase& chase, MonsterWorld world);

private:
    struct FailingLamp {
        RoomIndex room = noRoom;
        Ticks since{};
    };

    /// The state behind one of GameState::apparitions: a ghostly figure that vanishes when looked at.
    struct Figure {
        RoomIndex room = noRoom;
        Ticks since{};
        /// For how long the player has looked straight at it.
        Ticks watched{};
        bool isVanishing = false;
    };

    [[nodiscard]] bool isTriggered(const Element& element, MonsterWorld world) const;
    /// Starts the element's event. Returns false if it has to wait.
    bool start(int element, Chase& chase, MonsterWorld world);
    /// Slams a door and returns its position, or nullopt while the player is in its way.
    [[nodiscard]] std::optional<Point> slamDoor(MonsterWorld world) const;
    /// Adds a figure at the edge of the player's view, and returns its position.
    Point addFigure(MonsterWorld world);
    /// These two advance the failing lights and the figures by one tick.
    void stepLamps(GameState& state);
    void stepFigures(MonsterWorld world);

    /// The elements of the player's room that wait for their trigger, as indices in TensionRule::elements.
    std::vector<int> armed_;
    /// The player on entering the room, and the door that they came through.
    PlayerState onEntry_;
    int entryDoor_ = 0;
    /// When each element of each room last happened.
    std::map<std::pair<RoomIndex, int>, Ticks> happenedAt_;
    std::vector<FailingLamp> lamps_;
    std::vector<Figure> figures_;
};

} // namespace frisson
