#include "core/manor/building/model_builder.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace frisson {
namespace {

ModelPoint crossProduct(ModelPoint a, ModelPoint b) {
    return {a.y * b.z - a.z * b.y, a.z * b.x - a.x * b.z, a.x * b.y - a.y * b.x};
}

double scalarProduct(ModelPoint a, ModelPoint b) {
    return a.x * b.x + a.y * b.y + a.z * b.z;
}

double magnitudeOf(ModelPoint way) {
    return std::sqrt(scalarProduct(way, way));
}

/// Returns the unit vector, or `otherwise` for one that has no length.
ModelPoint unitOr(ModelPoint way, ModelPoint otherwise = {0, 1, 0}) {
    const double length = magnitudeOf(way);
    return length > 1e-12 ? way * (1 / length) : otherwise;
}

/// Returns a level unit vector at right angles to `axis`.
ModelPoint levelAcross(ModelPoint axis) {
    return unitOr(crossProduct({0, 1, 0}, axis), {1, 0, 0});
}

Vector3 asFloats(ModelPoint point) {
    return {static_cast<float>(point.x), static_cast<float>(point.y), static_cast<float>(point.z)};
}

ModelPoint halfExtent(ModelPoint from, ModelPoint to) {
    return ModelPoint{std::abs(to.x - from.x), std::abs(to.y - from.y), std::abs(to.z - from.z)} * 0.5;
}

} // namespace

void ModelBuilder::placeAt(ModelPoint origin, double turn, double scale) {
    const double along = scale * std::cos(turn);
    const double across = scale * std::sin(turn);
    origin_ = origin;
    axes_ = {{{along, 0, -across}, {0, scale, 0}, {across, 0, along}}};
}

void ModelBuilder::layAt(ModelPoint origin, double scale) {
    origin_ = origin;
    axes_ = {{{scale, 0, 0}, {0, 0, -scale}, {0, scale, 0}}};
}

void ModelBuilder::addFace(ModelMaterial material, std::initializer_list<ModelPoint> corners) {
    const std::span points(corners.begin(), corners.size());
    const ModelPoint first = points[1] - points[0];
    const ModelPoint last = points.back() - points[0];
    const ModelPoint normal = unitOr(crossProduct(first, last));
    // The grain runs along the longer side.
    const ModelPoint grain = unitOr(magnitudeOf(first) > magnitudeOf(last) ? first : last);
    Mesh& mesh = model_[material];
    const auto start = static_cast<std::uint32_t>(mesh.positions.size());
    for (const ModelPoint point : points) {
        addVertex(mesh, point, normal, scalarProduct(point, crossProduct(grain, normal)) + origin_.x,
                  scalarProduct(point, grain));
    }
    for (std::uint32_t corner = 2; corner < points.size(); ++corner) {
        mesh.indices.insert(mesh.indices.end(), {start, start + corner - 1, start + corner});
    }
}

void ModelBuilder::addBox(ModelMaterial material, ModelPoint from, ModelPoint to) {
    const ModelPoint half = halfExtent(from, to);
    addBlock(material, (from + to) * 0.5, {{{half.x, 0, 0}, {0, half.y, 0}, {0, 0, half.z}}});
}

void ModelBuilder::addPad(ModelMaterial material, ModelPoint from, ModelPoint to, double rounding) {
    const ModelPoint half = halfExtent(from, to);
    const ModelPoint middle = (from + to) * 0.5;
    const double x = half.x - rounding;
    const double y = half.y - rounding;
    const double z = half.z - rounding;
    std::vector<ModelPoint> points;
    const auto addRing = [&](double height, double out, double share) {
        for (const auto& [across, ahead] : {std::pair{x + out, z},
                                            {x + out, -z},
                                            {x, -z - out},
                                            {-x, -z - out},
                                            {-x - out, -z},
                                            {-x - out, z},
                                            {-x, z + out},
                                            {x, z + out}}) {
            points.push_back(middle + ModelPoint{across * share, height, ahead * share});
        }
    };
    addRing(-half.y, 0, 1);
    addRing(-y, rounding, 1);
    addRing(y, rounding, 1);
    addRing(half.y, 0, 1);
    addRing(half.y, 0, 0);
    addSkin(material, points, 8);
}

void ModelBuilder::addBeam(ModelMaterial material, ModelPoint from, ModelPoint to, double width,
                           double thickness) {
    const ModelPoint across = levelAcross(to - from);
    addBlock(
        material, (from + to) * 0.5,
        {across * (width / 2), unitOr(crossProduct(to - from, across)) * (thickness / 2), (to - from) * 0.5});
}

void ModelBuilder::addBar(ModelMaterial material, ModelPoint foot, double height, double width) {
    const ModelPoint up{0, height, 0};
    ModelPoint corner{width / 2, 0, width / 2};
    for (int side = 0; side < 4; ++side) {
        const ModelPoint next{corner.z, 0, -corner.x};
        addFace(material, {foot + corner, foot + next, foot + next + up, foot + corner + up});
        corner = next;
    }
}

void ModelBuilder::addBooks(ModelPoint least, ModelPoint most, double first) {
    Mesh& mesh = model_[ModelMaterial::Books];
    const auto addSide = [&](ModelPoint corner, ModelPoint right, ModelPoint up, double from, double length) {
        const auto start = static_cast<std::uint32_t>(mesh.positions.size());
        for (const auto& [x, y] : {std::pair{0.0, 0.0}, {1.0, 0.0}, {1.0, 1.0}, {0.0, 1.0}}) {
            addVertex(mesh, corner + right * x + up * y, crossProduct(right, up), from + x * length,
                      0.99 - 0.98 * y);
        }
        mesh.indices.insert(mesh.indices.end(), {start, start + 1, start + 2, start, start + 2, start + 3});
    };
    const ModelPoint size = most - least;
    addSide({least.x, least.y, most.z}, {size.x, 0, 0}, {0, size.y, 0}, first, size.x);
    addSide(least, {0, 0, size.z}, {0, size.y, 0}, first + 0.005, 0);
    addSide({most.x, least.y, most.z}, {0, 0, -size.z}, {0, size.y, 0}, first + size.x - 0.005, 0);
    if (most.y < 1.7) {
        addFace(ModelMaterial::Pottery,
                {{least.x, most.y, most.z}, most, {most.x, most.y, least.z}, {least.x, most.y, least.z}});
    }
}

void ModelBuilder::addTurned(ModelMaterial material, ModelPoint base,
                             std::initializer_list<ProfilePoint> profile, int sides, ModelPoint axis,
                             double flatness) {
    const ModelPoint along = unitOr(axis);
    const ModelPoint first = levelAcross(along);
    const ModelPoint second = crossProduct(along, first) * flatness;
    std::vector<ModelPoint> points;
    for (const auto& [radius, height] : profile) {
        for (int side = 0; side < sides; ++side) {
            const double angle = 2 * std::numbers::pi * side / sides;
            points.push_back(base + along * height +
                             (first * std::cos(angle) + second * std::sin(angle)) * radius);
        }
    }
    addSkin(material, points, sides);
}

void ModelBuilder::addLimb(ModelMaterial material, ModelPoint from, ModelPoint to, double fromRadius,
                           double toRadius) {
    const double length = magnitudeOf(to - from);
    addTurned(material, from,
              {{0, -fromRadius / 2}, {fromRadius, 0}, {toRadius, length}, {0, length + toRadius / 2}}, 6,
              to - from);
}

ModelPoint ModelBuilder::turned(ModelPoint way) const {
    return axes_[0] * way.x + axes_[1] * way.y + axes_[2] * way.z;
}

void ModelBuilder::addVertex(Mesh& mesh, ModelPoint place, ModelPoint normal, double across,
                             double down) const {
    mesh.positions.push_back(asFloats(origin_ + turned(place)));
    mesh.normals.push_back(asFloats(unitOr(turned(normal))));
    mesh.texCoords.push_back({static_cast<float>(across), static_cast<float>(down)});
}

void ModelBuilder::addBlock(ModelMaterial material, ModelPoint middle,
                            const std::array<ModelPoint, 3>& halves) {
    for (std::size_t axis = 0; axis < halves.size(); ++axis) {
        for (const double side : {-1.0, 1.0}) {
            const ModelPoint face = middle + halves[axis] * side;
            const ModelPoint right = halves[(axis + 1) % 3] * side;
            const ModelPoint up = halves[(axis + 2) % 3];
            addFace(material, {face - right - up, face + right - up, face + right + up, face - right + up});
        }
    }
}

void ModelBuilder::addSkin(ModelMaterial material, std::span<const ModelPoint> points, int sides) {
    // Each ring has its first point twice, so that a texture can wrap round.
    const auto pointOf = [&](int vertex) {
        return vertex / (sides + 1) * sides + vertex % (sides + 1) % sides;
    };
    const int rings = static_cast<int>(points.size()) / sides;
    Mesh& mesh = model_[material];
    const auto start = static_cast<int>(mesh.positions.size());
    std::vector<ModelPoint> normals(points.size());
    for (int cell = 0; cell < (rings - 1) * sides; ++cell) {
        const int low = cell / sides * (sides + 1) + cell % sides;
        const int high = low + sides + 1;
        for (const auto& corners : {std::array{low, low + 1, high + 1}, {low, high + 1, high}}) {
            const ModelPoint first = points[pointOf(corners[0])];
            const ModelPoint normal =
                crossProduct(points[pointOf(corners[1])] - first, points[pointOf(corners[2])] - first);
            if (magnitudeOf(normal) < 1e-9) {
                continue;
            }
            for (const int corner : corners) {
                normals[pointOf(corner)] = normals[pointOf(corner)] + normal;
                mesh.indices.push_back(start + corner);
            }
        }
    }
    double girth = 0;
    for (std::size_t point = 0; point + sides / 2 < points.size(); point += sides) {
        girth = std::max(girth, std::numbers::pi * magnitudeOf(points[point] - points[point + sides / 2]));
    }
    std::vector<double> down(sides + 1);
    for (int vertex = 0; vertex < rings * (sides + 1); ++vertex) {
        const int point = pointOf(vertex);
        const int side = vertex % (sides + 1);
        down[side] += point < sides ? 0 : magnitudeOf(points[point] - points[point - sides]);
        addVertex(mesh, points[point], normals[point], girth * side / sides, down[side]);
    }
}

} // namespace frisson
