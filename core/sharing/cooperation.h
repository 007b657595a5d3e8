#pragma once

#include "core/geometry/vectors.h"
#include "core/recording/ticks.h"
#include "core/sharing/board.h"

#include <span>

namespace frisson::sharing {

/// The mean happiness of each group of figures in the sharing game, where the player hands out fireballs to
/// keep the red and the blue group equally happy.
struct Balance {
    double red = 0;
    double blue = 0;

    bool operator==(const Balance&) const = default;
    /// Returns how much happier that group is than the other.
    [[nodiscard]] double leadOf(PieceKind group) const {
        return group == PieceKind::Red ? red - blue : blue - red;
    }
};

[[nodiscard]] Balance balanceOf(const std::vector<Piece>& pieces);

/// One fireball handed to a figure.
struct Delivery {
    Ticks time{};
    /// The group that received the fireball: Red or Blue.
    PieceKind group{};
    /// The happiness that the fireball adds.
    double size = 0;
    /// The groups' happiness just before and just after it.
    Balance before;
    Balance after;

    bool operator==(const Delivery&) const = default;
};

/// Returns the mean of 1 - |h_R - h_B| just after each delivery, where h is a group's mean happiness
/// (Grappiolo et al., 2011, eq. 1). Returns 0 for no deliveries.
[[nodiscard]] double cooperationOf(std::span<const Delivery> deliveries);

/// How the player shared: not at all (Avoiding), with one group only (Competing), unevenly (Compromising), or
/// fairly (Collaborating).
enum class Strategy { Avoiding, Competing, Compromising, Collaborating };

inline constexpr NameTable<Strategy, 4> strategyNames{{{"avoiding", Strategy::Avoiding},
                                                       {"competing", Strategy::Competing},
                                                       {"compromising", Strategy::Compromising},
                                                       {"collaborating", Strategy::Collaborating}}};

[[nodiscard]] Strategy strategyOf(std::span<const Delivery> deliveries);

/// The smiley that is shown as feedback after a level.
enum class Face { VerySad, Sad, Serious, Happy };

inline constexpr NameTable<Face, 4> faceNames{
    {{"very-sad", Face::VerySad}, {"sad", Face::Sad}, {"serious", Face::Serious}, {"happy", Face::Happy}}};

/// Returns the feedback for a level: VerySad for no deliveries, Serious if cooperation changed by less than
/// 0.05, and otherwise Happy for a rise and Sad for a fall.
[[nodiscard]] Face faceFor(std::span<const Delivery> deliveries, double cooperationBefore);

/// These labels are translated.
[[nodiscard]] std::string strategyLabel(Strategy strategy);
[[nodiscard]] std::string faceLabel(Face face);

} // namespace frisson::sharing
