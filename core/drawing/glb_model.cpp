#include "core/drawing/glb_model.h"

#include "core/base/error.h"
#include "core/base/version.h"

#include <sstream>

namespace frisson {

GlbModel::GlbModel(std::string name) {
    gltf.asset.version = "2.0";
    gltf.asset.generator = "Frisson " + std::string(version());
    gltf.buffers.resize(1);
    gltf.nodes.emplace_back().name = std::move(name);
    gltf.scenes.emplace_back().nodes = {root};
    gltf.defaultScene = 0;
}

int GlbModel::addNode(int parent, std::string name) {
    gltf.nodes[parent].children.push_back(static_cast<int>(gltf.nodes.size()));
    gltf.nodes.emplace_back().name = std::move(name);
    return gltf.nodes[parent].children.back();
}

int GlbModel::addMaterial(const char* name, std::vector<double> linearColour) {
    tinygltf::Material& material = gltf.materials.emplace_back();
    material.name = name;
    material.emissiveFactor = {0, 0, 0};
    material.pbrMetallicRoughness.baseColorFactor = std::move(linearColour);
    material.pbrMetallicRoughness.metallicFactor = 0;
    material.pbrMetallicRoughness.roughnessFactor = 0.9;
    return static_cast<int>(gltf.materials.size()) - 1;
}

template <class Entry>
int GlbModel::addAccessor(const std::vector<Entry>& entries, int type) {
    const bool indices = type == TINYGLTF_TYPE_SCALAR;
    std::vector<unsigned char>& data = gltf.buffers.front().data;
    tinygltf::BufferView& view = gltf.bufferViews.emplace_back();
    view.buffer = 0;
    view.byteOffset = data.size();
    view.byteLength = entries.size() * sizeof(Entry);
    view.target = indices ? TINYGLTF_TARGET_ELEMENT_ARRAY_BUFFER : TINYGLTF_TARGET_ARRAY_BUFFER;
    const auto* const bytes = reinterpret_cast<const unsigned char*>(entries.data());
    data.insert(data.end(), bytes, bytes + view.byteLength);
    tinygltf::Accessor& accessor = gltf.accessors.emplace_back();
    accessor.bufferView = static_cast<int>(gltf.bufferViews.size()) - 1;
    accessor.componentType = indices ? TINYGLTF_COMPONENT_TYPE_UNSIGNED_INT : TINYGLTF_COMPONENT_TYPE_FLOAT;
    accessor.count = entries.size();
    accessor.type = type;
    return static_cast<int>(gltf.accessors.size()) - 1;
}

tinygltf::Primitive GlbModel::addPrimitive(const Mesh& mesh, int material) {
    tinygltf::Primitive primitive;
    primitive.mode = TINYGLTF_MODE_TRIANGLES;
    primitive.material = material;
    primitive.attributes["POSITION"] = addAccessor(mesh.positions, TINYGLTF_TYPE_VEC3);
    for (int axis = 0; axis < 3; ++axis) {
        const auto [least, most] =
            std::ranges::minmax(mesh.positions, {}, [&](const Vector3& position) { return position[axis]; });
        gltf.accessors.back().minValues.push_back(least[axis]);
        gltf.accessors.back().maxValues.push_back(most[axis]);
    }
    primitive.attributes["NORMAL"] = addAccessor(mesh.normals, TINYGLTF_TYPE_VEC3);
    primitive.attributes["TEXCOORD_0"] = addAccessor(mesh.texCoords, TINYGLTF_TYPE_VEC2);
    primitive.indices = addAccessor(mesh.indices, TINYGLTF_TYPE_SCALAR);
    return primitive;
}

void GlbModel::addColours(tinygltf::Primitive& primitive, const std::vector<Vector3>& colours) {
    primitive.attributes["COLOR_0"] = addAccessor(colours, TINYGLTF_TYPE_VEC3);
}

int GlbModel::addTexture(const std::string& name, std::string_view png) {
    std::vector<unsigned char>& data = gltf.buffers.front().data;
    tinygltf::BufferView& view = gltf.bufferViews.emplace_back();
    view.buffer = 0;
    view.byteOffset = data.size();
    view.byteLength = png.size();
    data.insert(data.end(), png.begin(), png.end());
    data.resize((data.size() + 3) / 4 * 4); // The floats that follow must be aligned.
    tinygltf::Image& image = gltf.images.emplace_back();
    image.name = name;
    image.mimeType = "image/png";
    image.bufferView = static_cast<int>(gltf.bufferViews.size()) - 1;
    gltf.textures.emplace_back().source = static_cast<int>(gltf.images.size()) - 1;
    return static_cast<int>(gltf.textures.size()) - 1;
}

void GlbModel::addMesh(int parent, const std::string& name, const Mesh& mesh, int material) {
    gltf.nodes[addNode(parent, name)].mesh = static_cast<int>(gltf.meshes.size());
    gltf.meshes.emplace_back().primitives = {addPrimitive(mesh, material)};
    gltf.meshes.back().name = name;
}

std::string GlbModel::bytes() {
    std::ostringstream stream;
    if (!tinygltf::TinyGLTF().WriteGltfSceneToStream(&gltf, stream, false, true)) {
        throw Error(tr("the model cannot be written"));
    }
    return stream.str();
}

} // namespace frisson
