#pragma once

#include <array>
#include <cstdint>
#include <vector>

namespace frisson {

/// In metres: x runs east, y up and z south.
using Vector3 = std::array<float, 3>;

/// An axis-aligned box, given by its minimum and maximum corners.
struct Box {
    Vector3 least;
    Vector3 most;
};

/// Indexed triangles that wind anticlockwise, seen from outside.
struct Mesh {
    std::vector<Vector3> positions;
    std::vector<Vector3> normals;
    /// Texture coordinates. A texture repeats every metre.
    std::vector<std::array<float, 2>> texCoords;
    std::vector<std::uint32_t> indices;

    /// Adds the side of the box that faces forwards or backwards along `axis`: 0 for x, 1 for y and 2 for z.
    void addFace(const Box& box, int axis, bool forwards);
    void addBox(const Box& box);
};

} // namespace frisson
