#include "core/play/ladder_climb.h"

namespace frisson {

LadderClimb::LadderClimb(const Arena& arena, int ladder, Point place)
    : start_(place), near_(arena.thresholdOf(ladder, arena.roomAt(place))),
      far_(arena.thresholdOf(ladder, arena.roomBeyond(ladder, arena.roomAt(place)))) {}

bool LadderClimb::step(Point& place, double& elevation) {
    constexpr double approachShare = 0.25;
    const double share = 1.0 * (++elapsed_).count() / ladderClimbTime.count();
    const double climbed = std::max(0.0, (share - approachShare) / (1 - approachShare));
    const bool isPastHalf = climbed > 0.5;
    place = isPastHalf ? far_ : between(start_, near_, std::min(1.0, share / approachShare));
    // Higher storeys lie further south in the grid.
    elevation = (isPastHalf ? climbed - 1 : climbed) * (far_.y > near_.y ? storeyHeight : -storeyHeight);
    return elapsed_ >= ladderClimbTime;
}

} // namespace frisson
