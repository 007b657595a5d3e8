#include "core/play/game_layers.h"

namespace frisson {

GameLayers::GameLayers(const Level& level, const LevelSounds& sounds)
    : director_(level, sounds), scatter_(level, sounds), stingers_(level.rooms.size()),
      doorOpenness_(level.doors.size()) {
    for (RoomIndex room = 0; room < std::ssize(level.rooms); ++room) {
        for (int index = 0; index < std::ssize(sounds.rooms[room].stingers); ++index) {
            const auto event = awaitedEvent(level, room, level.rooms[room].layers.stingers[index]);
            if (event && sounds.rooms[room].stingers[index]) {
                stingers_[room].push_back({*event, index});
            }
        }
    }
}

bool GameLayers::hasStingerFor(RoomIndex room, int element) const {
    return std::ranges::count(stingers_[room], StingerEvent{room, StingerTrigger::Element, element},
                              &WaitingStinger::event) > 0;
}

bool GameLayers::fire(const StingerEvent& event) {
    bool fired = false;
    for (WaitingStinger& stinger : stingers_[event.room]) {
        if (stinger.event == event && !std::exchange(stinger.hasPlayed, true)) {
            director_.startStinger(event.room, stinger.index);
            fired = true;
        }
    }
    return fired;
}

const LayerMix& GameLayers::follow(const Game& game) {
    const GameState& state = game.state();
    const RoomIndex room = state.player.room;
    fire({room, StingerTrigger::Enter});
    for (const GameEvent& event : game.gameEvents()) {
        if (event.kind == GameEventKind::KeyTaken) {
            fire({room, StingerTrigger::Key});
        } else if (event.kind == GameEventKind::MonsterSight && event.monster) {
            // A monster may see the player from its own room, or in another that it has wandered to.
            const RoomIndex home = state.monsters[*event.monster].home;
            if (home == noRoom || !fire({home, StingerTrigger::Monster})) {
                fire({room, StingerTrigger::Monster});
            }
        } else if (event.element) {
            fire({room, StingerTrigger::Element, *event.element});
        }
    }
    const Point place = state.player.place * (1 / metresPerTile);
    if (const auto detail =
            scatter_.advance(room, place, state.time - std::exchange(followedAt_, state.time))) {
        director_.startDetail(*detail, state.time);
    }
    std::ranges::transform(state.doors, doorOpenness_.begin(),
                           [](const DoorState& door) { return static_cast<float>(door.openness); });
    return director_.mixFor({place, state.player.heading, room, doorOpenness_}, state.time);
}

} // namespace frisson
