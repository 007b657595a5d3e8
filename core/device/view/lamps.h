#pragma once

#include "core/device/view/gl_painter.h"
#include "core/play/arena.h"

namespace frisson::scene {

/// Returns a brightness factor near 1 that flickers like a flame, and now and then dips deeply. `which`
/// shifts the phase, so that lamps do not flicker together.
[[nodiscard]] float flickerOf(double seconds, int which);

/// The chandeliers of a house, and the light in each room. Positions are in the room's own
/// part of the grid.
class Lamps {
public:
    explicit Lamps(const Arena& arena);

    /// Sets how brightly each lamp burns in this frame. `flickers` turns the flicker of flames on.
    void update(const GameState& state, bool flickers);

    /// Returns the room's own lamp at its present brightness, without light from other rooms.
    [[nodiscard]] PointLight ownLight(RoomIndex room) const;
    [[nodiscard]] RoomLights lightsOf(RoomIndex room, const GameState& state) const;
    /// Adds the chandelier of a room, if it has one, with its flames as they are now.
    void addChandelier(MeshBuilder& shapes, RoomIndex room) const;

private:
    struct Lamp : RoomLamp {
        /// A brightness factor from GameState::lampBrightness, which is 0 when the lamp is out.
        float burning = 1;
        /// The present factor from flickerOf(), or 1.
        float flicker = 1;
    };

    /// Returns the brightest light that spills in through an open door or a stairwell.
    [[nodiscard]] PointLight spillInto(RoomIndex room, const GameState& state) const;

    const Arena& arena_;
    std::vector<Lamp> lamps_;
};

} // namespace frisson::scene
