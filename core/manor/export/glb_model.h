#pragma once

#include "core/manor/solids.h"

#include <tiny_gltf.h>

// Slow to compile: include it from source files only.

namespace frisson {

/// A glTF scene under one named node, put together mesh by mesh.
class GlbModel {
public:
    static constexpr int root = 0;

    explicit GlbModel(std::string name);

    /// Each of these two gives its index.
    int addNode(int parent, std::string name);
    int addMaterial(const char* name, std::vector<double> linearColour);
    void addMesh(int parent, const std::string& name, const Mesh& mesh, int material);

    /// Of a binary file. Throws Error.
    [[nodiscard]] std::string bytes();

    tinygltf::Model gltf;

private:
    template <class Entry>
    int addAccessor(const std::vector<Entry>& entries, int type);
};

} // namespace frisson
