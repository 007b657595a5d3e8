#pragma once

#include "core/play/game_state.h"
#include "core/sharing/board.h"

#include <span>

namespace frisson::sharing {

/// The mean happiness of each group.
struct Balance {
    double red = 0;
    double blue = 0;

    bool operator==(const Balance&) const = default;
    /// How much happier that group is than the other.
    [[nodiscard]] double leadOf(PieceKind group) const {
        return group == PieceKind::Red ? red - blue : blue - red;
    }
};

[[nodiscard]] Balance balanceOf(const std::vector<Piece>& pieces);

struct Delivery {
    Ticks time{};
    /// Red or blue.
    PieceKind group{};
    double size = 0;
    Balance before;
    Balance after;

    bool operator==(const Delivery&) const = default;
};

/// Eq. 1: the mean of 1 - |h_R - h_B| just after each delivery, and 0 for none.
[[nodiscard]] double cooperationOf(std::span<const Delivery> deliveries);

enum class Strategy { Avoiding, Competing, Compromising, Collaborating };

inline constexpr NameTable<Strategy, 4> strategyNames{{{"avoiding", Strategy::Avoiding},
                                                       {"competing", Strategy::Competing},
                                                       {"compromising", Strategy::Compromising},
                                                       {"collaborating", Strategy::Collaborating}}};

[[nodiscard]] Strategy strategyOf(std::span<const Delivery> deliveries);

enum class Face { VerySad, Sad, Serious, Happy };

inline constexpr NameTable<Face, 4> faceNames{
    {{"very-sad", Face::VerySad}, {"sad", Face::Sad}, {"serious", Face::Serious}, {"happy", Face::Happy}}};

/// Very sad for avoiding, serious for a change of less than 0.05, and else happy for a rise.
[[nodiscard]] Face faceFor(std::span<const Delivery> deliveries, double cooperationBefore);

/// Translated.
[[nodiscard]] std::string strategyLabel(Strategy strategy);
[[nodiscard]] std::string faceLabel(Face face);

} // namespace frisson::sharing
