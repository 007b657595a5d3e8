#pragma once

#include "core/device/view/gl_painter.h"
#include "core/play/arena.h"

namespace frisson::scene {

/// How far one can see, in metres.
constexpr double viewDistance = 34;

struct BoundingSphere {
    vec3 centre;
    float radius = 0;
};

/// Decides what may be seen in one rendered frame. The scene is in the coordinates of the player's storey,
/// and the other storeys are shifted to lie above and below it.
class Visibility {
public:
    /// `storeys` has the storey of each room, and must outlive this.
    Visibility(const Arena& arena, std::span<const Storey> storeys, const GameState& state,
               const CameraState& camera);

    /// Returns the player's room, and those seen through open doors and stairwells, nearest first.
    [[nodiscard]] const std::vector<RoomIndex>& rooms() const { return rooms_; }
    /// Returns what to add to a position in a room's part of the grid, to place it in the scene.
    [[nodiscard]] vec3 shiftOf(RoomIndex room) const;
    /// Returns false only if nothing of a sphere in that room can be seen.
    [[nodiscard]] bool mayShow(RoomIndex room, BoundingSphere sphere) const;

private:
    /// A doorway or stairwell through which one looks into a room.
    struct Portal {
        RoomIndex into = noRoom;
        BoundingSphere bounds;
    };

    [[nodiscard]] bool isInFrustum(BoundingSphere sphere) const;

    std::span<const Storey> storeys_;
    /// The camera's position.
    vec3 eye_;
    /// The camera's matrix, transposed. Sums and differences of its columns are the frustum's planes.
    glm::mat4 planes_;
    /// The shift of the storey above.
    vec3 oneUp_;
    std::vector<RoomIndex> rooms_;
    std::vector<Portal> portals_;
};

} // namespace frisson::scene
