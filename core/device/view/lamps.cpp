#include "core/device/view/lamps.h"

namespace frisson::scene {
float flickerOf(double seconds, int which) {
    const double time = seconds + 17.3 * which;
    const double gutter = glm::smoothstep(0.82, 1.0, std::sin(0.61 * time) * std::sin(1.07 * time + 1));
    return static_cast<float>(
        (1 + 0.07 * std::sin(9.1 * time) + 0.05 * std::sin(15.7 * time + 2 * std::sin(3 * time))) *
        (1 - 0.6 * gutter));
}

Lamps::Lamps(const Arena& arena) : arena_(arena) {
    for (const RoomLamp& lamp : lampsOf({arena.level(), arena.house()})) {
        lamps_.push_back({lamp});
    }
}

void Lamps::addChandelier(MeshBuilder& shapes, RoomIndex room) const {
    scene::addChandelier(shapes, lamps_[room], lamps_[room].burning);
}

void Lamps::update(const GameState& state, bool flickers) {
    for (RoomIndex room = 0; room < std::ssize(lamps_); ++room) {
        Lamp& lamp = lamps_[room];
        lamp.burning =
            room < std::ssize(state.lampBrightness) ? static_cast<float>(state.lampBrightness[room]) : 1;
        lamp.flicker = flickers && !lamp.safe ? flickerOf(state.time.count() * tickSeconds, room) : 1;
    }
}

PointLight Lamps::ownLight(RoomIndex room) const {
    const Lamp& lamp = lamps_[room];
    return {lamp.light.place, lamp.light.colour * lamp.burning * lamp.flicker};
}

RoomLights Lamps::lightsOf(RoomIndex room, const GameState& state) const {
    RoomLights lights{ownLight(room), spillInto(room, state)};
    if (lamps_[room].safe) {
        lights.ambient = {0.95, 0.58, 0.24};
    }
    return lights;
}

PointLight Lamps::spillInto(RoomIndex room, const GameState& state) const {
    PointLight best;
    double most = 0;
    for (const int index : arena_.doorsOf(room)) {
        const Door& door = arena_.level().doors[index];
        const bool isBelow = arena_.house().plan.at(door.a) == room;
        const PointLight beyond = ownLight(arena_.roomBeyond(index, room));
        const vec3 doorway = atHeight(door.centreFrom(isBelow ? door.b : door.a) * metresPerTile, 1.7);
        const double share = (door.joinsStoreys() ? 1 : state.doors[index].openness) * 0.55 /
                             (1 + 0.05 * std::pow(glm::length(beyond.place - doorway), 2));
        if (share * beyond.colour.r > most) {
            most = share * beyond.colour.r;
            best = {door.joinsStoreys() ? atHeight(door.centreFrom(isBelow ? door.a : door.b) * metresPerTile,
                                                   isBelow ? wallHeight : 0.2)
                                        : doorway + glm::normalize(beyond.place - doorway) * 0.3F,
                    beyond.colour * static_cast<float>(share)};
        }
    }
    return best;
}

} // namespace frisson::scene
