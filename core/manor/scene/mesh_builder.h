#pragma once

#include "core/geometry/grid.h"
#include "core/manor/scene/textures.h"

#include <glm/glm.hpp>

#include <array>
#include <span>
#include <vector>

/// The first-person view's scene, in metres: x runs east, y up and z south.
namespace frisson::scene {

using glm::vec2;
using glm::vec3;

constexpr vec3 upward{0, 1, 0};

/// Converts a point of the floor plan to a position at `height` above the floor.
[[nodiscard]] inline vec3 atHeight(Point place, double height) {
    return {place.x, height, place.y};
}

struct Vertex {
    vec3 place;
    vec3 normal;
    /// The texture coordinates in x and y, and the Surface (the texture layer) in z.
    vec3 texture;
    /// The colour in rgb, and the emissive strength in alpha.
    glm::vec4 tint;
};

/// The material of a shape: its texture (`surface`), tint and emissive strength (`glow`).
struct Appearance {
    Surface surface = Surface::Plain;
    vec3 tint{1};
    float glow = 0;
};

/// Part of a texture, from its top left corner to its bottom right.
struct Patch {
    vec2 from{0};
    vec2 to{1};
};

/// A point on the centre line of a tube, with the tube's radius there.
struct Joint {
    vec3 place;
    float radius = 0;
};

/// Triangles that share vertices, and are seen only from the front.
struct IndexedMesh {
    std::vector<Vertex> vertices;
    std::vector<std::uint32_t> indices;
};

/// Builds a mesh as a list of triangles, three vertices each.
class MeshBuilder {
public:
    [[nodiscard]] const std::vector<Vertex>& vertices() const { return vertices_; }
    void clear() { vertices_.clear(); }

    void add(const IndexedMesh& mesh);
    /// Adds a quad. `corner` is its bottom left, as seen from the front. `shades` darken its corners,
    /// anticlockwise from that one.
    void addQuad(vec3 corner, vec3 right, vec3 up, const Appearance& appearance, const Patch& patch = {},
                 const std::array<float, 4>& shades = {1, 1, 1, 1});
    /// Adds a box from its centre and three half-extent vectors.
    void addBox(vec3 middle, vec3 first, vec3 second, vec3 third, const Appearance& appearance);
    /// Adds a smooth tube through the joints. It must never run parallel to `across`. `flatness` scales its
    /// cross-section at right angles to `across`.
    void addTube(std::span<const Joint> joints, vec3 across, const Appearance& appearance, int sides = 8,
                 float flatness = 1);
    void addTube(std::initializer_list<Joint> joints, vec3 across, const Appearance& appearance,
                 int sides = 8, float flatness = 1) {
        addTube(std::span(joints.begin(), joints.size()), across, appearance, sides, flatness);
    }
    /// Adds an ellipsoid from `middle - half` to `middle + half`, with `radius` at right angles to that axis.
    void addEllipsoid(vec3 middle, vec3 half, float radius, const Appearance& appearance, int sides = 8);

private:
    std::vector<Vertex> vertices_;
};

} // namespace frisson::scene
