#include "core/device/view/visibility.h"

namespace frisson::scene {

Visibility::Visibility(const Arena& arena, std::span<const Storey> storeys, const GameState& state,
                       const CameraState& camera)
    : storeys_(storeys), eye_(camera.eye), planes_(glm::transpose(camera.projection)),
      oneUp_(0, storeyHeight, -metresPerTile * arena.level().layout().up().y),
      rooms_{arena.roomAt(state.player.place)} {
    for (std::size_t next = 0; next < rooms_.size(); ++next) {
        const RoomIndex room = rooms_[next];
        for (const int index : arena.doorsOf(room)) {
            const Door& door = arena.level().doors[index];
            const vec3 foot =
                atHeight(door.centre() * metresPerTile, 0) + shiftOf(arena.house().plan.at(door.a));
            const BoundingSphere bounds = door.joinsStoreys() ? BoundingSphere{foot + upward * 3.1F, 2.3F}
                                                              : BoundingSphere{foot + upward * 1.15F, 1.45F};
            const bool open = door.joinsStoreys() || state.doors[index].openness > 0;
            const RoomIndex beyond = arena.roomBeyond(index, room);
            if (open && isInFrustum(bounds)) {
                portals_.push_back({beyond, bounds});
                if (std::ranges::count(rooms_, beyond) == 0) {
                    rooms_.push_back(beyond);
                }
            }
        }
    }
}

vec3 Visibility::shiftOf(RoomIndex room) const {
    return oneUp_ * static_cast<float>(storeys_[room] - storeys_[rooms_.front()]);
}

bool Visibility::mayShow(RoomIndex room, BoundingSphere sphere) const {
    sphere.centre += shiftOf(room);
    // Returns the angle between the centre and the rim, as seen from the eye.
    const auto spreadOf = [&](BoundingSphere ball) {
        const float distance = glm::distance(ball.centre, eye_);
        return distance > ball.radius ? std::asin(ball.radius / distance) : std::numbers::pi_v<float>;
    };
    const auto overlaps = [&](const Portal& portal) {
        const float spread = spreadOf(portal.bounds) + spreadOf(sphere);
        return portal.into == room && (spread >= std::numbers::pi_v<float> ||
                                       glm::dot(glm::normalize(portal.bounds.centre - eye_),
                                                glm::normalize(sphere.centre - eye_)) > std::cos(spread));
    };
    return isInFrustum(sphere) && (room == rooms_.front() || std::ranges::any_of(portals_, overlaps));
}

bool Visibility::isInFrustum(BoundingSphere sphere) const {
    for (int axis = 0; axis < 3; ++axis) {
        for (const glm::vec4 plane : {planes_[3] + planes_[axis], planes_[3] - planes_[axis]}) {
            if (glm::dot(plane, glm::vec4(sphere.centre, 1)) < -sphere.radius * glm::length(vec3(plane))) {
                return false;
            }
        }
    }
    return true;
}

} // namespace frisson::scene
