#include "core/manor/scene/mesh_builder.h"

#include <numbers>

namespace frisson::scene {

void MeshBuilder::add(const IndexedMesh& mesh) {
    for (const std::uint32_t index : mesh.indices) {
        vertices_.push_back(mesh.vertices[index]);
    }
}

void MeshBuilder::addQuad(vec3 corner, vec3 right, vec3 up, const Appearance& appearance, const Patch& patch,
                          const std::array<float, 4>& shades) {
    const vec3 normal = glm::normalize(glm::cross(right, up));
    for (const int index : {0, 1, 2, 0, 2, 3}) {
        const vec2 share{index == 1 || index == 2 ? 1 : 0, index >= 2 ? 1 : 0};
        const vec2 texture = glm::mix(patch.from, patch.to, vec2(share.x, 1 - share.y));
        vertices_.push_back({corner + right * share.x + up * share.y,
                             normal,
                             {texture, static_cast<float>(appearance.surface)},
                             {appearance.tint * shades[index], appearance.glow}});
    }
}

void MeshBuilder::addBox(vec3 middle, vec3 first, vec3 second, vec3 third, const Appearance& appearance) {
    const std::array halves{first, second, third};
    for (std::size_t axis = 0; axis < halves.size(); ++axis) {
        for (const float side : {-1.0F, 1.0F}) {
            const vec3 out = halves[axis] * side;
            // The grain runs along the longer side.
            auto [right, up] =
                std::minmax({halves[(axis + 1) % 3], halves[(axis + 2) % 3]},
                            [](vec3 one, vec3 other) { return glm::length(one) < glm::length(other); });
            right *= glm::dot(glm::cross(right, up), out) < 0 ? -1.0F : 1.0F;
            addQuad(middle + out - right - up, right * 2.0F, up * 2.0F, appearance,
                    {{0, 0}, {glm::length(right), glm::length(up)}});
        }
    }
}

void MeshBuilder::addTube(std::span<const Joint> joints, vec3 across, const Appearance& appearance, int sides,
                          float flatness) {
    std::vector<Vertex> rings;
    rings.reserve(joints.size() * (sides + 1));
    float length = 0;
    for (std::size_t index = 0; index < joints.size(); ++index) {
        const Joint& before = joints[index == 0 ? 0 : index - 1];
        const Joint& after = joints[std::min(index + 1, joints.size() - 1)];
        const vec3 run = after.place - before.place;
        const vec3 first = glm::normalize(glm::cross(run, across));
        const vec3 second = glm::normalize(glm::cross(first, run));
        length += glm::length(joints[index].place - before.place);
        for (int side = 0; side <= sides; ++side) {
            const float share = static_cast<float>(side) / static_cast<float>(sides);
            const vec2 round{std::cos(2 * std::numbers::pi_v<float> * share),
                             std::sin(2 * std::numbers::pi_v<float> * share)};
            const vec3 normal = (first * round.x + second * round.y) * glm::length(run) +
                                glm::normalize(run) * (before.radius - after.radius);
            rings.push_back(
                {joints[index].place + (first * round.x * flatness + second * round.y) * joints[index].radius,
                 glm::normalize(normal),
                 {share, length, static_cast<float>(appearance.surface)},
                 {appearance.tint, appearance.glow}});
        }
    }
    for (int ring = 0; ring + 1 < std::ssize(joints); ++ring) {
        for (int side = 0; side < sides; ++side) {
            for (const int offset : {0, 1, sides + 2, 0, sides + 2, sides + 1}) {
                vertices_.push_back(rings[ring * (sides + 1) + side + offset]);
            }
        }
    }
}

void MeshBuilder::addEllipsoid(vec3 middle, vec3 half, float radius, const Appearance& appearance,
                               int sides) {
    std::vector<Joint> joints(sides / 2 + 2);
    for (std::size_t ring = 0; ring < joints.size(); ++ring) {
        const float angle =
            std::numbers::pi_v<float> * static_cast<float>(ring) / static_cast<float>(joints.size() - 1);
        joints[ring] = {middle - half * std::cos(angle), radius * std::sin(angle)};
    }
    addTube(joints, std::abs(half.y) > 0.9F * glm::length(half) ? vec3(1, 0, 0) : upward, appearance, sides);
}

} // namespace frisson::scene
