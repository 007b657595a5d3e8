#include "core/geometry/mesh_simplification.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <optional>

namespace frisson {
namespace {

/// Removes a vertex by merging it into a neighbour (a half-edge collapse).
class EdgeCollapser {
public:
    explicit EdgeCollapser(const Mesh& mesh) : mesh_(mesh), around_(mesh.positions.size()) {
        for (std::size_t index = 0; index < mesh.indices.size(); index += 3) {
            triangles_.push_back({mesh.indices[index], mesh.indices[index + 1], mesh.indices[index + 2]});
            for (const std::uint32_t vertex : triangles_.back()) {
                around_[vertex].push_back(triangles_.size() - 1);
            }
        }
    }

    /// Returns whether any vertex was removed. No two neighbours go in one pass, which keeps the triangles
    /// even.
    bool sweep() {
        std::vector<bool> isKept(around_.size());
        bool hasRemoved = false;
        for (std::uint32_t vertex = 0; vertex < around_.size(); ++vertex) {
            if (const auto target = isKept[vertex] ? std::nullopt : bestTarget(vertex)) {
                for (const auto& [neighbour, count] : neighboursOf(vertex)) {
                    isKept[neighbour] = true;
                }
                collapse(vertex, *target);
                hasRemoved = true;
            }
        }
        return hasRemoved;
    }

    [[nodiscard]] Mesh result() const {
        Mesh merged;
        std::vector<std::uint32_t> renumbered(around_.size());
        for (std::size_t vertex = 0; vertex < around_.size(); ++vertex) {
            if (!around_[vertex].empty()) {
                renumbered[vertex] = static_cast<std::uint32_t>(merged.positions.size());
                merged.positions.push_back(mesh_.positions[vertex]);
                merged.normals.push_back(mesh_.normals[vertex]);
                merged.texCoords.push_back(mesh_.texCoords[vertex]);
            }
        }
        for (const Corners& corners : triangles_) {
            if (corners != Corners{}) {
                for (const std::uint32_t vertex : corners) {
                    merged.indices.push_back(renumbered[vertex]);
                }
            }
        }
        return merged;
    }

private:
    /// All zero for a triangle that is gone.
    using Corners = std::array<std::uint32_t, 3>;

    /// Returns how many triangles the vertex shares with each neighbour. It is 1 along the surface's edge.
    [[nodiscard]] std::map<std::uint32_t, int> neighboursOf(std::uint32_t vertex) const {
        std::map<std::uint32_t, int> neighbours;
        for (const std::size_t triangle : around_[vertex]) {
            for (const std::uint32_t corner : triangles_[triangle]) {
                ++neighbours[corner];
            }
        }
        neighbours.erase(vertex);
        return neighbours;
    }

    /// Returns the area as seen from above, over the longest side. It is negative if the triangle faces down.
    [[nodiscard]] double thicknessOf(const Corners& corners) const {
        const Vector3& a = mesh_.positions[corners[0]];
        const Vector3& b = mesh_.positions[corners[1]];
        const Vector3& c = mesh_.positions[corners[2]];
        const auto side = [](const Vector3& from, const Vector3& to) {
            return std::hypot(double{to[0] - from[0]}, double{to[2] - from[2]});
        };
        return (double{b[2] - a[2]} * (c[0] - a[0]) - double{b[0] - a[0]} * (c[2] - a[2])) /
               std::max({side(a, b), side(b, c), side(c, a)});
    }

    /// Returns the neighbours that the vertex could merge into without changing the surface's outline.
    [[nodiscard]] std::vector<std::uint32_t> targetsOf(std::uint32_t vertex) const {
        std::vector<std::uint32_t> all;
        std::vector<std::uint32_t> onEdge;
        for (const auto& [neighbour, count] : neighboursOf(vertex)) {
            if (mesh_.positions[neighbour][1] != mesh_.positions[vertex][1]) {
                return {};
            }
            (count == 1 ? onEdge : all).push_back(neighbour);
        }
        if (onEdge.empty()) {
            return all;
        }
        const bool isStraight =
            onEdge.size() == 2 && std::abs(thicknessOf({onEdge[0], vertex, onEdge[1]})) < 1e-3;
        return isStraight ? onEdge : std::vector<std::uint32_t>();
    }

    [[nodiscard]] std::optional<std::uint32_t> bestTarget(std::uint32_t vertex) const {
        std::optional<std::uint32_t> best;
        double bestThickness = 0.02;
        for (const std::uint32_t target : targetsOf(vertex)) {
            double thinnest = HUGE_VAL;
            for (const std::size_t triangle : around_[vertex]) {
                if (Corners corners = triangles_[triangle]; std::ranges::count(corners, target) == 0) {
                    std::ranges::replace(corners, vertex, target);
                    thinnest = std::min(thinnest, thicknessOf(corners));
                }
            }
            if (thinnest > bestThickness) {
                bestThickness = thinnest;
                best = target;
            }
        }
        return best;
    }

    void collapse(std::uint32_t vertex, std::uint32_t target) {
        for (const std::size_t triangle : std::vector(around_[vertex])) {
            Corners& corners = triangles_[triangle];
            if (std::ranges::count(corners, target) == 0) {
                std::ranges::replace(corners, vertex, target);
                around_[target].push_back(triangle);
                continue;
            }
            for (const std::uint32_t corner : corners) {
                std::erase(around_[corner], triangle);
            }
            corners = {};
        }
        around_[vertex].clear();
    }

    const Mesh& mesh_;
    std::vector<Corners> triangles_;
    /// The triangles at each vertex.
    std::vector<std::vector<std::size_t>> around_;
};

} // namespace

Mesh withLevelAreasMerged(const Mesh& mesh) {
    EdgeCollapser collapser(mesh);
    for (bool hasRemoved = true; hasRemoved;) {
        hasRemoved = collapser.sweep();
    }
    return collapser.result();
}

} // namespace frisson
