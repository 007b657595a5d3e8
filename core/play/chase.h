#pragma once

#include "core/play/monster.h"

namespace frisson {

/// Returns the rooms that a chase in `room` runs through: those with a chase that it is connected to, itself
/// first. A safe room is never among them, so the list may be empty.
[[nodiscard]] std::vector<RoomIndex> chaseRoomsOf(const Arena& arena, RoomIndex room);

/// Begins and ends chases, in which an extra monster, the pursuer, hunts the player through the rooms marked
/// for it. Decides when and where the pursuer appears. It is the last of GameState::monsters.
class Chase {
public:
    /// Begins a chase in the player's room, which they entered at `entrance`. The pursuer comes from there,
    /// unless they have just taken a key. Then it comes from the part of the room farthest from the way on.
    void begin(Point entrance, bool tookKey, MonsterWorld world);
    /// Advances one tick.
    void step(Monster& pursuer, MonsterWorld world);
    /// Ends the chase, if one is on. `cause` is for the log, and must have static lifetime.
    static void end(std::string_view cause, Monster& pursuer, MonsterWorld world);

private:
    /// Returns where the pursuer appears, or nullopt while it waits for the player to move on.
    [[nodiscard]] std::optional<Point> placeToAppear(MonsterWorld world) const;

    /// The rooms that the chase runs through.
    std::vector<RoomIndex> rooms_;
    Point entrance_;
    /// Where the path to the objective leaves the room, if a key began the chase.
    std::optional<Point> exit_;
    /// Whether the pursuer has appeared in this chase.
    bool hasAppeared_ = false;
};

/// Returns whether the place is in sight of the player, and within `halfAngle` of where they look. The angle
/// is in radians.
[[nodiscard]] bool isInView(Point place, double halfAngle, const Arena& arena, const GameState& state);

} // namespace frisson
