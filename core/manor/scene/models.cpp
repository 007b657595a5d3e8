#include "core/manor/scene/models.h"

namespace frisson::scene {
namespace {

/// In the order of ModelMaterial.
constexpr std::array<Appearance, static_cast<int>(ModelMaterial::Soot) + 1> materialAppearances{{
    {Surface::Wood, {1.25, 1.15, 1.1}},
    {Surface::Wood, vec3(0.5)},
    {Surface::Wood, {1.8, 2.4, 2.8}},
    {Surface::Marble, vec3(0.62F)},
    {Surface::Rock},
    {Surface::Rock, vec3(0.16F)},
    {Surface::Rock, {1.6, 1.05, 0.3}, 0.01F},
    {Surface::Marble, {0.17, 0.07, 0.04}},
    {Surface::Cloth, {0.19, 0.014, 0.014}},
    {Surface::Cloth, {0.035, 0.1, 0.055}},
    {Surface::Cloth, {0.035, 0.06, 0.14}},
    {Surface::Cloth, {0.5, 0.47, 0.4}},
    {Surface::Books, vec3(0.8F)},
    {Surface::Plain, {0.012, 0.05, 0.02}},
    {Surface::Rock, {1.2, 0.85, 0.5}},
    {Surface::Plain, {0.55, 0.45, 0.3}, 0.03F},
    {Surface::Plain, {1, 0.5, 0.14}, 5},
    {Surface::Plain, vec3(0.003F)},
}};

} // namespace

IndexedMesh placeModel(const SolidModel& model, vec3 foot, Point ahead, float shade) {
    const vec3 front = atHeight(ahead, 0);
    const glm::mat3 turn(glm::cross(upward, front), upward, front);
    IndexedMesh placed;
    for (const auto& [material, mesh] : model) {
        const Appearance& look = materialAppearances[static_cast<std::size_t>(material)];
        const float perMetre = look.surface == Surface::Books || look.surface == Surface::Cloth ? 1 : 0.5F;
        for (const std::uint32_t index : mesh.indices) {
            placed.indices.push_back(static_cast<std::uint32_t>(placed.vertices.size()) + index);
        }
        for (std::size_t vertex = 0; vertex < mesh.positions.size(); ++vertex) {
            const auto [x, y, z] = mesh.positions[vertex];
            const auto [right, up, out] = mesh.normals[vertex];
            const auto [u, v] = mesh.texCoords[vertex];
            // Less light reaches what is near the floor.
            const float occlusion = std::min(1.0F, 0.45F + y);
            placed.vertices.push_back({foot + turn * vec3(x, y, z),
                                       turn * vec3(right, up, out),
                                       {u * perMetre, v * perMetre, static_cast<float>(look.surface)},
                                       {look.tint * shade * occlusion, look.glow}});
        }
    }
    return placed;
}

} // namespace frisson::scene
