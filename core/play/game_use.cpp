/// The part of Game that works doors, gates, ladders and hiding places.

#include "core/play/game.h"

#include <algorithm>

namespace frisson {

/// Of the things within reach, the player uses the one that they face most directly.
Game::Usable Game::usable() const {
    constexpr double reach = 2.2;
    constexpr double underfoot = 0.45;
    const PlayerState& player = state_.player;
    if (climb_ || player.hidingIn) {
        return {};
    }
    const RoomIndex room = arena_->roomAt(player.place);
    const auto facingOf = [&](Point place) {
        const Point offset = place - player.place;
        return offset.length() < reach &&
                       arena_->sees(player.place, player.place + offset * 0.95, state_.doors)
                   ? dot(offset, towards(player.heading)) / std::max(offset.length(), 1e-6)
                   : 0;
    };
    Usable best;
    double bestFacing = 0.6;
    for (const int door : arena_->doorsOf(room)) {
        const Door& way = arena_->level().doors[door];
        const bool isAbove = arena_->house().plan.at(way.b) == room;
        double facing = 0;
        if (way.kind == DoorKind::Ladder) {
            const Point place = arena_->thresholdOf(door, room);
            if ((place - player.place).length() < underfoot) {
                facing = 2;
            } else if (arena_->isClearWalk(player.place, place) ||
                       tileUnder(place) == tileUnder(player.place)) {
                facing = facingOf(place);
            }
            // Where one ladder leads up and another down, looking down chooses the second.
            facing += isAbove == (player.tilt < -0.15) ? 0.001 : 0;
        } else if (way.kind == DoorKind::Door || (way.key && isAbove)) {
            facing = facingOf(arena_->doorPlace(door));
        }
        if (facing > bestFacing) {
            best = {.door = door};
            bestFacing = facing;
        }
    }
    const std::vector<Furniture>& furniture = arena_->house().furniture;
    for (int index = 0; index < std::ssize(furniture); ++index) {
        const Furniture& piece = furniture[index];
        const Point middle = between(piece.least, piece.most, 0.5);
        if (piece.room == room && piece.isHidingPlace() && player.elevation == 0 &&
            dot(player.place - middle, cornerOf(piece.facing)) > bodyRadius &&
            facingOf(middle) > bestFacing) {
            best = {.hidingPlace = index};
            bestFacing = facingOf(middle);
        }
    }
    return best;
}

void Game::use() {
    PlayerState& player = state_.player;
    const Usable thing = usable();
    if (thing.door) {
        useDoor(*thing.door);
    } else if (thing.hidingPlace) {
        const Furniture& piece = arena_->house().furniture[*thing.hidingPlace];
        player.hidingIn = thing.hidingPlace;
        const Tile before = tileUnder(std::exchange(player.place, between(piece.least, piece.most, 0.5)));
        player.heading = headingOf(cornerOf(piece.facing));
        player.tilt = 0;
        player.velocity = {};
        addEvent(GameEventKind::Hide);
        if (before != piece.tile) {
            addEvent(GameEventKind::TileChange);
        }
    } else {
        leaveHidingPlace();
    }
}

void Game::leaveHidingPlace() {
    PlayerState& player = state_.player;
    if (const auto piece = std::exchange(player.hidingIn, std::nullopt)) {
        player.place = metresAt(arena_->house().furniture[*piece].tile);
        addEvent(GameEventKind::Unhide);
    }
}

void Game::useDoor(int door) {
    PlayerState& player = state_.player;
    const Door& way = arena_->level().doors[door];
    DoorState& leaves = state_.doors[door];
    const auto noteAtDoor = [&](GameEventKind kind, std::string_view detail) {
        gameEvents_.push_back(
            {kind, arena_->alignedWith(player.place, arena_->doorPlace(door)), std::nullopt, detail});
    };
    if (way.key && leaves.locked) {
        leaves.locked = !holds(player.keys, *way.key);
        noteAtDoor(leaves.locked ? GameEventKind::DoorLocked : GameEventKind::DoorUnlock,
                   letterView(*way.key));
    }
    if (leaves.locked) {
        return;
    }
    if (way.kind == DoorKind::Ladder) {
        leaves.opening = true;
        player.velocity = {};
        climb_.emplace(*arena_, door, player.place);
        noteAtDoor(GameEventKind::Climb,
                   arena_->roomAt(player.place) == arena_->house().plan.at(way.a) ? "up" : "down");
    } else if (leaves.opening) {
        leaves.opening = false;
        noteAtDoor(GameEventKind::DoorClose, {});
    } else {
        openDoor(door, player.place, *arena_, state_);
        noteAtDoor(GameEventKind::DoorOpen, {});
    }
}

/// Animates the doors. A door that would close on somebody opens again.
void Game::swingDoors() {
    constexpr double perTick = 1.0 / 30;
    for (int door = 0; door < std::ssize(state_.doors); ++door) {
        DoorState& leaves = state_.doors[door];
        if (!leaves.opening && leaves.isPassable()) {
            const Door& ends = arena_->level().doors[door];
            const Point through = cornerOf(ends.joinsStoreys() ? ends.ascent : ends.b - ends.a);
            const auto blocks = [&](Point place) {
                const Point offset = place - arena_->doorPlace(door);
                return offset.length() < metresPerTile / 2 &&
                       std::abs(dot(offset, through)) < bodyRadius + wallThickness / 2;
            };
            leaves.opening = blocks(state_.player.place) ||
                             std::ranges::any_of(state_.monsters, [&](const MonsterState& monster) {
                                 return monster.present && blocks(monster.place);
                             });
        }
        leaves.slamming = leaves.slamming && !leaves.opening && leaves.openness > 0;
        const double closing = leaves.slamming ? 6 * perTick : perTick;
        leaves.openness = std::clamp(leaves.openness + (leaves.opening ? perTick : -closing), 0.0, 1.0);
    }
}

} // namespace frisson
