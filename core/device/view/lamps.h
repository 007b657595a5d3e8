#pragma once

#include "core/device/view/gl_painter.h"
#include "core/play/arena.h"

namespace frisson::scene {

/// Returns whether an element of the room has this behaviour.
[[nodiscard]] bool roomHas(const Level& level, RoomIndex room, EventKind behaviour);

/// Returns the height of a room's ceiling over one of its tiles, in metres.
[[nodiscard]] float ceilingOver(const Arena& arena, Tile tile);

/// Returns a brightness factor near 1 that flickers like a flame, and now and then dips deeply.
[[nodiscard]] float flickerOf(double seconds, int which);

/// The chandeliers of a house, and the light in each room. A safe room and a room with a failing light have a
/// chandelier even if they have no light. Positions are in the room's own part of the grid.
class Lamps {
public:
    explicit Lamps(const Arena& arena);

    /// Sets how brightly each lamp burns in this frame.
    void update(const GameState& state, bool flickers);

    [[nodiscard]] PointLight ownLight(RoomIndex room) const;
    [[nodiscard]] RoomLights lightsOf(RoomIndex room, const GameState& state) const;
    /// Adds the chandelier of a room, if it has one, with its flames as they are now.
    void addChandelier(MeshBuilder& shapes, RoomIndex room) const;

private:
    struct Lamp {
        /// At full brightness.
        PointLight light;
        /// The height of the ceiling that its chandelier hangs from, or 0 for none.
        float ceiling = 0;
        bool safe = false;
        /// From GameState::lampBrightness.
        float burning = 1;
        float flicker = 1;
    };

    /// Returns the brightest light that spills in through an open door or a stairwell.
    [[nodiscard]] PointLight spillInto(RoomIndex room, const GameState& state) const;

    const Arena& arena_;
    std::vector<Lamp> lamps_;
};

} // namespace frisson::scene
