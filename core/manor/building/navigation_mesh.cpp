#include "core/manor/building/navigation_mesh.h"

#include "core/geometry/mesh_simplification.h"
#include "core/manor/building/solids.h"
#include "core/manor/stairs.h"

#include <map>
#include <set>

namespace frisson {
namespace {

/// Each tile has a square cell at its centre. Further cells fill the gap between two tiles, and the corner
/// between four, where no wall separates them. The corners of the cells form a grid twice as fine as the
/// tiles.
class NavigationMeshBuilder {
public:
    NavigationMeshBuilder(const Level& level, const Furnished& house)
        : level_(level), layout_(level.layout()), floor_(house.floor) {
        for (const Door& door : level.doors) {
            doorways_.insert(std::minmax(door.a, door.b));
        }
        for (const Furniture& piece : house.furniture) {
            if (piece.fillsTile) {
                floor_.tiles[piece.tile] = noRoom;
            } else {
                giveWayTo(piece);
            }
        }
    }

    Mesh build() {
        floor_.tiles.bounds().forEachTile([&](Tile tile) {
            if (floor_.at(tile) != noRoom) {
                addTile(tile);
            }
        });
        for (const Door& door : level_.doors) {
            if (door.kind == DoorKind::Stairs) {
                addFlight(door);
            }
        }
        return std::move(mesh_);
    }

private:
    using Edge = std::array<std::uint32_t, 2>;

    /// Returns the corner of a tile's cell that lies in a diagonal direction.
    [[nodiscard]] static Tile cellCorner(Tile tile, Tile diagonal) {
        return tile + tile + Tile{diagonal.x > 0 ? 1 : 0, diagonal.y > 0 ? 1 : 0};
    }

    /// Moves the corners that are near a piece away from its wall, which leaves 0.3 m in front of it.
    void giveWayTo(const Furniture& piece) {
        const Tile along{piece.facing.y, piece.facing.x};
        for (const Tile way : {along, Tile{} - along}) {
            const auto move = [&](Tile corner) {
                Tile& shift = shifts_[corner];
                shift = piece.facing.x == 0 ? Tile{shift.x, piece.facing.y} : Tile{piece.facing.x, shift.y};
            };
            move(cellCorner(piece.tile, way - piece.facing));
            if (floor_.at(piece.tile + way) == piece.room) {
                move(cellCorner(piece.tile + way, Tile{} - way - piece.facing));
            }
        }
    }

    std::uint32_t addVertex(Point place) {
        const Vector3 position = housePosition(layout_, place);
        mesh_.positions.push_back(position);
        mesh_.normals.push_back({0, 1, 0});
        mesh_.texCoords.push_back({position[0], position[2]});
        return static_cast<std::uint32_t>(mesh_.positions.size() - 1);
    }

    std::uint32_t vertexAt(Tile corner) {
        const auto [known, isNew] = corners_.emplace(corner, 0);
        if (isNew) {
            const auto shift = shifts_.find(corner);
            known->second = addVertex(centreOf(corner) * 0.5 +
                                      cornerOf(shift == shifts_.end() ? Tile{} : shift->second) * 0.225);
        }
        return known->second;
    }

    [[nodiscard]] bool facesUp(std::uint32_t first, std::uint32_t second, std::uint32_t third) const {
        const Vector3& a = mesh_.positions[first];
        const Vector3& b = mesh_.positions[second];
        const Vector3& c = mesh_.positions[third];
        return (b[2] - a[2]) * (c[0] - a[0]) - (b[0] - a[0]) * (c[2] - a[2]) > 1e-3F;
    }

    /// The corners run anticlockwise as seen from above. The quad is split along a diagonal that lies inside
    /// it.
    void addQuad(std::array<std::uint32_t, 4> quad) {
        if (!facesUp(quad[0], quad[1], quad[2]) || !facesUp(quad[0], quad[2], quad[3])) {
            std::ranges::rotate(quad, quad.begin() + 1);
        }
        mesh_.indices.insert(mesh_.indices.end(), {quad[0], quad[1], quad[2], quad[0], quad[2], quad[3]});
    }

    void addCell(Tile cell) {
        addQuad(
            {vertexAt(cell), vertexAt(cell + south), vertexAt(cell + south + east), vertexAt(cell + east)});
    }

    void addTile(Tile tile) {
        const RoomIndex room = floor_.at(tile);
        addCell(tile + tile);
        for (const Tile way : {east, south}) {
            const RoomIndex next = floor_.at(tile + way);
            if (next == room || (next != noRoom && doorways_.contains({tile, tile + way}))) {
                addCell(tile + tile + way);
            }
        }
        if (floor_.at(tile + east) == room && floor_.at(tile + south) == room &&
            floor_.at(tile + east + south) == room) {
            addCell(tile + tile + east + south);
        }
    }

    /// Adds a ramp, and a level strip that leads to it at each end.
    void addFlight(const Door& stairs) {
        const Tile right{-stairs.ascent.y, stairs.ascent.x};
        const auto edgesAt = [&](Tile tile, Tile way) {
            const Point end = centreOf(tile) + cornerOf(way) * 0.5;
            return std::array{
                Edge{vertexAt(cellCorner(tile, way - right)), vertexAt(cellCorner(tile, way + right))},
                Edge{addVertex(end - cornerOf(right) * 0.25), addVertex(end + cornerOf(right) * 0.25)}};
        };
        const auto foot = edgesAt(approachOf(stairs, stairs.a), stairs.ascent);
        const auto head = edgesAt(approachOf(stairs, stairs.b), Tile{} - stairs.ascent);
        for (const auto& [from, to] : {std::pair{foot[0], foot[1]}, {foot[1], head[1]}, {head[1], head[0]}}) {
            addQuad({from[0], from[1], to[1], to[0]});
        }
    }

    const Level& level_;
    StoreyLayout layout_;
    /// The tiles that can be walked on.
    FloorPlan floor_;
    std::set<std::pair<Tile, Tile>> doorways_;
    /// The direction in which a corner gives way to furniture.
    std::map<Tile, Tile> shifts_;
    std::map<Tile, std::uint32_t> corners_;
    Mesh mesh_;
};

} // namespace

Mesh navigationMesh(const Level& level, const Furnished& house) {
    return withLevelAreasMerged(NavigationMeshBuilder(level, house).build());
}

} // namespace frisson
