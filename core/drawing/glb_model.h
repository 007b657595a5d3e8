#pragma once

#include "core/geometry/mesh.h"

#include <tiny_gltf.h>

// This header is slow to compile, so include it from source files only.

namespace frisson {

/// Builds a glTF scene under one named root node.
class GlbModel {
public:
    /// The index of the root node.
    static constexpr int root = 0;

    explicit GlbModel(std::string name);

    /// Returns the index of the new node.
    int addNode(int parent, std::string name);
    /// Returns the index of the new material.
    int addMaterial(const char* name, std::vector<double> linearColour);
    void addMesh(int parent, const std::string& name, const Mesh& mesh, int material);
    /// Stores the mesh's data, and returns a primitive that any of the scene's meshes can hold.
    [[nodiscard]] tinygltf::Primitive addPrimitive(const Mesh& mesh, int material);

    /// Gives each vertex of the primitive a linear colour, which multiplies that of its material.
    void addColours(tinygltf::Primitive& primitive, const std::vector<Vector3>& colours);
    /// Stores a PNG file, and returns the index of a texture that repeats it.
    int addTexture(const std::string& name, std::string_view png);

    /// Returns the scene as a binary glTF file. Throws Error.
    [[nodiscard]] std::string bytes();

    /// The scene itself, for additions that the functions above do not cover.
    tinygltf::Model gltf;

private:
    /// Appends the entries to the binary buffer, and returns the index of their accessor. `type` is its
    /// TINYGLTF_TYPE constant.
    template <class Entry>
    int addAccessor(const std::vector<Entry>& entries, int type);
};

} // namespace frisson
