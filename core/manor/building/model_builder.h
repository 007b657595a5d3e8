#pragma once

#include "core/geometry/mesh.h"

#include <initializer_list>
#include <map>
#include <span>

namespace frisson {

/// What a part of a model is made of. placeModel() gives each a texture.
enum class ModelMaterial {
    Oak,
    DarkOak,
    Pine,
    Marble,
    Stone,
    Iron,
    Brass,
    Copper,
    RedCloth,
    GreenCloth,
    BlueCloth,
    Linen,
    /// A row of spines. Its texture is one metre of shelf, and as high as the books.
    Books,
    Glass,
    Pottery,
    Wax,
    Flame,
    /// The black of a gap or a hollow.
    Soot
};

/// A mesh for each material. In metres, with y up and the front towards +z.
using SolidModel = std::map<ModelMaterial, Mesh>;

/// A position or a direction in a model.
struct ModelPoint {
    double x = 0;
    double y = 0;
    double z = 0;

    ModelPoint operator+(ModelPoint other) const { return {x + other.x, y + other.y, z + other.z}; }
    ModelPoint operator-(ModelPoint other) const { return {x - other.x, y - other.y, z - other.z}; }
    ModelPoint operator*(double factor) const { return {x * factor, y * factor, z * factor}; }
};

/// A point of the outline of a turned shape (a surface of revolution).
struct ProfilePoint {
    double radius = 0;
    /// The distance along the axis.
    double height = 0;
};

/// Builds a model from simple shapes. Every triangle faces outwards, so back faces can be culled.
class ModelBuilder {
public:
    /// Moves the model out of the builder.
    [[nodiscard]] SolidModel finish() { return std::move(model_); }

    /// Places the shapes that follow at `origin`, turned about the y axis from +z towards +x, in radians.
    void placeAt(ModelPoint origin, double turn = 0, double scale = 1);
    /// Like placeAt(), but lays the shapes on their backs, with their tops towards -z.
    void layAt(ModelPoint origin, double scale);

    /// Adds a flat face of three or four corners, anticlockwise as seen from outside.
    void addFace(ModelMaterial material, std::initializer_list<ModelPoint> corners);
    /// Adds a box between two opposite corners.
    void addBox(ModelMaterial material, ModelPoint from, ModelPoint to);
    /// Adds a box with rounded edges, such as a cushion.
    void addPad(ModelMaterial material, ModelPoint from, ModelPoint to, double rounding);
    /// Adds a bar of rectangular section. Its `width` is level.
    void addBeam(ModelMaterial material, ModelPoint from, ModelPoint to, double width, double thickness);
    /// Adds an upright square bar with open ends.
    void addBar(ModelMaterial material, ModelPoint foot, double height, double width);
    /// Adds a row of books whose spines face +z, in the box from `least` to `most`. `first` picks where in
    /// the texture they start, from 0 to 1.
    void addBooks(ModelPoint least, ModelPoint most, double first);
    /// Adds a shape turned about `axis`. `flatness` scales an upright one from front to back.
    void addTurned(ModelMaterial material, ModelPoint base, std::initializer_list<ProfilePoint> profile,
                   int sides = 8, ModelPoint axis = {0, 1, 0}, double flatness = 1);
    /// Adds a round, tapering limb.
    void addLimb(ModelMaterial material, ModelPoint from, ModelPoint to, double fromRadius, double toRadius);

private:
    /// Applies the current rotation and scale to a vector.
    [[nodiscard]] ModelPoint turned(ModelPoint way) const;
    /// Applies the current placement. `across` and `down` are the texture coordinates.
    void addVertex(Mesh& mesh, ModelPoint place, ModelPoint normal, double across, double down) const;
    /// Adds a box from its centre and three half extents that form a right-handed set.
    void addBlock(ModelMaterial material, ModelPoint middle, const std::array<ModelPoint, 3>& halves);
    /// Adds a smooth skin over rings of `sides` points each, which run anticlockwise as seen from the last.
    void addSkin(ModelMaterial material, std::span<const ModelPoint> points, int sides);

    SolidModel model_;
    /// The current placement: where the origin and the x, y and z axes of new shapes go.
    ModelPoint origin_;
    std::array<ModelPoint, 3> axes_{{{1, 0, 0}, {0, 1, 0}, {0, 0, 1}}};
};

} // namespace frisson
