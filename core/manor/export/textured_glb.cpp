#include "core/manor/export/textured_glb.h"

#include "core/base/parallel.h"
#include "core/drawing/png.h"

namespace frisson::scene {
namespace {

/// In the order of Surface. Engines show these, so that a designer can replace a material by its name.
constexpr std::array<const char*, surfaceCount> surfaceNames{
    "Red wall", "Green wall", "Blue wall", "Stone wall", "Marble wall", "Cream wall",    "Board wall",
    "Planks",   "Flagstones", "Paving",    "Ceiling",    "Door",        "Wood",          "Marble",
    "Rock",     "Cloth",      "Books",     "Hide",       "Window",      "Stained glass", "Portraits",
    "Rug",      "Signs",      "Shadow",    "Halo",       "Plain"};

/// The game tints some dark textures by more than 1, which glTF cannot. Those are exported this much
/// brighter, and their tints darker.
float headroomOf(Surface surface) {
    if (surface == Surface::Wood) {
        return 2.8F;
    }
    return surface == Surface::Rock ? 1.6F : 1;
}

/// Returns whether the texture has parts that shine by themselves.
bool hasOwnGlow(Surface surface) {
    return surface == Surface::Window || surface == Surface::StainedGlass || surface == Surface::Signs;
}

enum class TextureUse { Colour, Glow };

std::string pngOf(Surface surface, TextureUse use) {
    const auto texels =
        std::span(textureLayers())
            .subspan(std::size_t{4} * textureSide * textureSide * static_cast<std::size_t>(surface));
    const float brightening = std::pow(headroomOf(surface), 1 / 2.2F);
    Pixels pixels({textureSide, textureSide}, 0);
    std::size_t index = 0;
    for (std::uint32_t& pixel : pixels.values()) {
        // The factor of the glow is the one in the game's shader.
        const float gain =
            use == TextureUse::Glow ? 2.4F * static_cast<float>(texels[index + 3]) / 255 : brightening;
        for (const std::uint8_t channel : texels.subspan(index, 3)) {
            pixel = pixel << 8U |
                    static_cast<std::uint32_t>(std::min(255.0F, gain * static_cast<float>(channel)));
        }
        index += 4;
    }
    return encodePng(std::move(pixels));
}

/// The triangles of one material, with equal vertices merged.
struct WeldedPart {
    Mesh mesh;
    std::vector<Vector3> colours;
    std::map<std::array<float, 11>, std::uint32_t> known;

    void add(const Vertex& vertex, vec3 normal, vec3 colour) {
        const vec3 place = vertex.place;
        const auto [entry, isNew] =
            known.emplace(std::array{place.x, place.y, place.z, normal.x, normal.y, normal.z,
                                     vertex.texture.x, vertex.texture.y, colour.x, colour.y, colour.z},
                          static_cast<std::uint32_t>(colours.size()));
        mesh.indices.push_back(entry->second);
        if (isNew) {
            mesh.positions.push_back({place.x, place.y, place.z});
            mesh.normals.push_back({normal.x, normal.y, normal.z});
            mesh.texCoords.push_back({vertex.texture.x, vertex.texture.y});
            colours.push_back({colour.x, colour.y, colour.z});
        }
    }
};

} // namespace

TexturedGlb::MaterialKey TexturedGlb::keyOf(const Vertex& vertex) const {
    const auto surface = static_cast<Surface>(std::lround(vertex.texture.z));
    if (style_ == ModelStyle::Blockout && surface != Surface::Signs && vertex.tint.w == 0) {
        return {vertex.normal.y > 0.9F ? Surface::Planks : Surface::Plain, {}};
    }
    // A faint glow is left out, as each needs a material of its own.
    const vec3 glow = glm::round(glm::min(vec3(vertex.tint) * vertex.tint.w, 1.0F) * 10.0F) / 10.0F;
    return {surface, {glow.x, glow.y, glow.z}};
}

int TexturedGlb::materialOf(const MaterialKey& key) {
    const auto [known, isNew] = materials_.emplace(key, 0);
    const auto& [surface, glow] = key;
    if (!isNew) {
        return known->second;
    }
    if (style_ == ModelStyle::Blockout && surface != Surface::Signs && glow == Vector3{}) {
        known->second = surface == Surface::Planks ? addMaterial("Floor", {0.2, 0.12, 0.07, 1})
                                                   : addMaterial("Wall", {0.6, 0.56, 0.48, 1});
        gltf.materials.back().doubleSided = true;
        return known->second;
    }
    std::string name = surfaceNames[static_cast<std::size_t>(surface)];
    if (glow != Vector3{}) {
        name += " glowing";
        for (const float channel : glow) {
            name += " " + std::to_string(std::lround(10 * channel));
        }
    }
    known->second = addMaterial(name.c_str(), {1, 1, 1, 1});
    gltf.materials.back().emissiveFactor.assign(glow.begin(), glow.end());
    gltf.materials.back().pbrMetallicRoughness.roughnessFactor = 1;
    return known->second;
}

int TexturedGlb::addTriangles(const std::string& name, std::span<const Vertex> vertices) {
    std::map<MaterialKey, WeldedPart> parts;
    for (std::size_t first = 0; first < vertices.size(); first += 3) {
        std::array corners{vertices[first], vertices[first + 1], vertices[first + 2]};
        const vec3 across =
            glm::cross(corners[1].place - corners[0].place, corners[2].place - corners[0].place);
        if (glm::length(across) < 1e-8F) {
            continue;
        }
        // The game draws both sides of most triangles, and engines only the front.
        const bool isBackwards =
            glm::dot(across, corners[0].normal + corners[1].normal + corners[2].normal) < 0;
        if (isBackwards) {
            std::swap(corners[1], corners[2]);
        }
        const vec3 front = isBackwards ? -across : across;
        const MaterialKey key = keyOf(corners[0]);
        for (const Vertex& corner : corners) {
            const vec3 normal = glm::length(corner.normal) > 0.01F ? corner.normal : front;
            parts[key].add(corner, glm::normalize(normal),
                           glm::clamp(vec3(corner.tint) / headroomOf(key.first), 0.0F, 1.0F));
        }
    }
    tinygltf::Mesh mesh;
    mesh.name = name;
    for (const auto& [key, part] : parts) {
        mesh.primitives.push_back(addPrimitive(part.mesh, materialOf(key)));
        if (style_ == ModelStyle::Furnished) {
            addColours(mesh.primitives.back(), part.colours);
        }
    }
    if (parts.empty()) {
        return -1;
    }
    gltf.meshes.push_back(std::move(mesh));
    return static_cast<int>(gltf.meshes.size()) - 1;
}

void TexturedGlb::addTextures() {
    std::vector<std::pair<Surface, TextureUse>> wanted;
    for (const auto& [key, material] : materials_) {
        const Surface surface = key.first;
        const bool isTextured =
            style_ == ModelStyle::Furnished ? surface != Surface::Plain : surface == Surface::Signs;
        if (isTextured && (wanted.empty() || wanted.back().first != surface)) {
            wanted.emplace_back(surface, TextureUse::Colour);
            if (hasOwnGlow(surface)) {
                wanted.emplace_back(surface, TextureUse::Glow);
            }
        }
    }
    if (wanted.empty()) {
        return;
    }
    (void)textureLayers(); // Painted here, as it has a parallel loop of its own.
    std::vector<std::string> files(wanted.size());
    parallelFor(static_cast<int>(wanted.size()),
                [&](int index) { files[index] = pngOf(wanted[index].first, wanted[index].second); });
    for (std::size_t index = 0; index < wanted.size(); ++index) {
        const auto [surface, use] = wanted[index];
        const std::string name = surfaceNames[static_cast<std::size_t>(surface)];
        const int texture = addTexture(use == TextureUse::Glow ? name + " glow" : name, files[index]);
        for (const auto& [key, number] : materials_) {
            tinygltf::Material& material = gltf.materials[number];
            if (key.first == surface && use == TextureUse::Colour) {
                material.pbrMetallicRoughness.baseColorTexture.index = texture;
            } else if (key.first == surface) {
                material.emissiveTexture.index = texture;
                material.emissiveFactor = {1, 1, 1};
            }
        }
    }
}

} // namespace frisson::scene
