#include "core/manor/scene/room_lamps.h"

#include "core/geometry/vectors.h"

#include <numbers>

namespace frisson::scene {
namespace {

/// How far a room's light is below the flames of its chandelier, in metres.
constexpr float belowFlames = 0.25F;

} // namespace

std::vector<RoomLamp> lampsOf(const House& house) {
    std::vector<RoomLamp> lamps(house.level.rooms.size());
    for (const PlacedObject& thing : house.derived.things) {
        const auto behaviour = thing.kind == PlacedObjectKind::Element
                                   ? house.level.rule.elements[thing.element].behaviour
                                   : std::nullopt;
        RoomLamp& lamp = lamps[thing.room];
        lamp.safe = lamp.safe || behaviour == EventKind::SafeRoom;
        const bool needsLamp = behaviour == EventKind::FailingLight || behaviour == EventKind::SafeRoom;
        if (thing.kind == PlacedObjectKind::Light || (needsLamp && lamp.ceiling == 0)) {
            lamp.ceiling = ceilingOver(house, thing.tile);
            const bool hall = lamp.ceiling > wallHeight;
            lamp.light = {atHeight(metresAt(thing.tile), (hall ? 3.9 : 2.42) - belowFlames),
                          vec3(3.4, 2.15, 1.05) * (hall ? 1.25F : 1)};
        }
    }
    // In a dark room, the statue's own light shows it.
    for (const PlacedObject& thing : house.derived.things) {
        if (thing.kind == PlacedObjectKind::Objective && lamps[thing.room].ceiling == 0) {
            lamps[thing.room].light = {
                atHeight(metresAt(thing.tile) + statueFacing(house, thing.tile) * 0.36, 1.45),
                {0.16, 0.55, 0.47}};
        }
    }
    return lamps;
}

void addChandelier(MeshBuilder& shapes, const RoomLamp& lamp, float burning) {
    constexpr Appearance metal{Surface::Plain, vec3(0.03, 0.027, 0.022)};
    constexpr vec3 across{1, 0, 0};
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
                       {Surface::Plain, {0.8, 0.6, 0.35}, 0.6F * burning}, 5);
        // The candles go out one by one.
        if (const float flame = std::min(1.0F, 2 * burning - static_cast<float>(candle * 5 % candles) /
                                                                 static_cast<float>(candles));
            flame > 0.05F) {
            shapes.addEllipsoid(cup + upward * (0.13F + 0.05F * flame), upward * 0.05F * flame, 0.02F * flame,
                                {Surface::Plain, {1, 0.62, 0.22}, 9}, 6);
        }
    }
}

} // namespace frisson::scene
