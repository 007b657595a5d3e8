#pragma once

#include <cstdint>
#include <vector>

namespace frisson::scene {

/// The textures of the first-person view. A wall's texture is 2 m wide and as high as the wall. The others
/// repeat every 2 m, or cover one object.
enum class Surface {
    RedWall,
    GreenWall,
    BlueWall,
    StoneWall,
    MarbleWall,
    /// The clean, pale paper of a safe room, which no monster enters.
    CreamWall,
    /// Bare upright boards, as in an attic.
    BoardWall,
    Planks,
    /// Chequered marble.
    Flagstones,
    /// Rough slabs.
    Paving,
    Ceiling,
    Door,
    Wood,
    Marble,
    Rock,
    /// Pale damask, to be tinted.
    Cloth,
    /// The spines of 25 books.
    Books,
    /// The monster's skin.
    Hide,
    Window,
    StainedGlass,
    /// Two paintings side by side.
    Portraits,
    Rug,
    /// An atlas of icons for keyholes and the designer's own objects.
    Signs,
    /// A soft dark square and a soft warm disc. Their glow is their opacity, and they are drawn blended.
    Shadow,
    Halo,
    /// No pattern, for a shape that has only a tint.
    Plain
};

constexpr int surfaceCount = static_cast<int>(Surface::Plain) + 1;
/// The width and height of each texture, in pixels.
constexpr int textureSide = 512;
/// The icons in each row of Surface::Signs, which holds the eight keyholes and then the eight icons of
/// elements (the designer's own objects, such as traps).
constexpr int signsPerRow = 4;

/// Returns the pixels of every Surface in turn, top row first, as red, green, blue and glow (emission). They
/// are generated on first use.
[[nodiscard]] const std::vector<std::uint8_t>& textureLayers();

} // namespace frisson::scene
