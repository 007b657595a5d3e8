#include "core/device/view/lamps.h"

namespace frisson::scene {
namespace {

/// How far a room's light is below the flames of its chandelier, in metres.
constexpr float belowFlames = 0.25F;

} // namespace

bool roomHas(const Level& level, RoomIndex room, EventKind behaviour) {
    return (level.rooms[room].contents.elements & level.rule.elementsThat(behaviour)).any();
}

float ceilingOver(const Arena& arena, Tile tile) {
    const Level& level = arena.level();
    const bool rises = hallUnder(level, arena.house().plan, tile + level.layout().up()) != noRoom;
    return static_cast<float>(rises ? storeyHeight + wallHeight : wallHeight);
}

float flickerOf(double seconds, int which) {
    const double time = seconds + 17.3 * which;
    const double gutter = glm::smoothstep(0.82, 1.0, std::sin(0.61 * time) * std::sin(1.07 * time + 1));
    return static_cast<float>(
        (1 + 0.07 * std::sin(9.1 * time) + 0.05 * std::sin(15.7 * time + 2 * std::sin(3 * time))) *
        (1 - 0.6 * gutter));
}

Lamps::Lamps(const Arena& arena) : arena_(arena), lamps_(arena.level().rooms.size()) {
    for (const PlacedObject& thing : arena.house().things) {
        const auto behaviour = thing.kind == PlacedObjectKind::Element
                                   ? arena.level().rule.elements[thing.element].behaviour
                                   : std::nullopt;
        Lamp& lamp = lamps_[thing.room];
        lamp.safe = lamp.safe || behaviour == EventKind::SafeRoom;
        const bool needsLamp = behaviour == EventKind::FailingLight || behaviour == EventKind::SafeRoom;
        if (thing.kind == PlacedObjectKind::Light || (needsLamp && lamp.ceiling == 0)) {
            lamp.ceiling = ceilingOver(arena, thing.tile);
            const bool hall = lamp.ceiling > wallHeight;
            lamp.light = {atHeight(metresAt(thing.tile), (hall ? 3.9 : 2.42) - belowFlames),
                          vec3(3.4, 2.15, 1.05) * (hall ? 1.25F : 1)};
        }
    }
    // In a dark room, the statue's own light shows it.
    const Point statue = arena.placeOf(PlacedObjectKind::Objective);
    if (Lamp& own = lamps_[arena.roomAt(statue)]; own.ceiling == 0) {
        const Point entrance = arena.house().route.back().line.front() * metresPerTile - statue;
        own.light = {atHeight(statue + entrance * (0.36 / entrance.length()), 1.45), {0.16, 0.55, 0.47}};
    }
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

void Lamps::addChandelier(MeshBuilder& shapes, RoomIndex room) const {
    constexpr Appearance metal{Surface::Plain, vec3(0.03, 0.027, 0.022)};
    constexpr vec3 across{1, 0, 0};
    const Lamp& lamp = lamps_[room];
    if (lamp.ceiling == 0) {
        return;
    }
    const bool hall = lamp.ceiling > wallHeight;
    const int candles = hall ? 12 : 6;
    const float size = hall ? 1.8F : 1;
    const vec3 hub = lamp.light.place + upward * (belowFlames - 0.16F);
    shapes.addTube({{hub - upward * 0.12F * size, 0},
                    {hub, 0.06F * size},
                    {hub + upward * 0.12F * size, 0.015F},
                    {{hub.x, lamp.ceiling, hub.z}, 0.012F}},
                   across, metal, 6);
    for (int candle = 0; candle < candles; ++candle) {
        const vec3 out = atHeight(towards(2 * std::numbers::pi * candle / candles), 0);
        const vec3 cup = hub + out * 0.42F * size;
        shapes.addTube({{hub, 0.012F},
                        {hub + (out * 0.25F - upward * 0.1F) * size, 0.012F},
                        {cup - upward * 0.06F, 0.012F},
                        {cup, 0.035F}},
                       glm::cross(out, upward), metal, 4);
        shapes.addTube({{cup, 0.018F}, {cup + upward * 0.13F, 0.016F}}, across,
                       {Surface::Plain, {0.8, 0.6, 0.35}, 0.6F * lamp.burning}, 5);
        // The candles go out one by one.
        if (const float flame = std::min(1.0F, 2 * lamp.burning - static_cast<float>(candle * 5 % candles) /
                                                                      static_cast<float>(candles));
            flame > 0.05F) {
            shapes.addEllipsoid(cup + upward * (0.13F + 0.05F * flame), upward * 0.05F * flame, 0.02F * flame,
                                {Surface::Plain, {1, 0.62, 0.22}, 9}, 6);
        }
    }
}

} // namespace frisson::scene
