#pragma once

#include "core/drawing/glb_model.h"
#include "core/manor/export/glb.h"
#include "core/manor/scene/mesh_builder.h"

#include <map>

// This header is slow to compile, so include it from source files only.

namespace frisson::scene {

/// A glTF scene that takes the game's meshes, with their textures, tints and glow as glTF materials.
class TexturedGlb : public GlbModel {
public:
    /// A blockout gets two plain materials, in place of the textures.
    TexturedGlb(std::string name, ModelStyle style) : GlbModel(std::move(name)), style_(style) {}

    /// Takes three vertices for each triangle, and returns the index of the new mesh, or -1 if it is empty.
    int addTriangles(const std::string& name, std::span<const Vertex> vertices);
    /// Stores the textures that the meshes use. Call it once, after the last mesh. Throws Error.
    void addTextures();

private:
    /// A texture and the linear colour that it gives off.
    using MaterialKey = std::pair<Surface, Vector3>;

    [[nodiscard]] MaterialKey keyOf(const Vertex& vertex) const;
    int materialOf(const MaterialKey& key);

    ModelStyle style_;
    std::map<MaterialKey, int> materials_;
};

} // namespace frisson::scene
