#pragma once

#include "core/sharing/cooperation.h"

namespace frisson::sharing {

/// The happiness that every figure loses each second.
constexpr double fading = 0.01;
/// Standing still beside something for this long picks it up, or hands over what is carried.
constexpr Ticks handOver = std::chrono::duration_cast<Ticks>(std::chrono::milliseconds(300));

/// One level being played. Places are in cells.
class SharingGame {
public:
    explicit SharingGame(const Board& board);

    /// One tick. A push longer than 1 counts as 1.
    void step(Point push);
    /// The push that leads there and stops there.
    [[nodiscard]] Point pushTowards(Point goal) const;

    /// When time is up, or the last fireball has been given.
    [[nodiscard]] bool isOver() const;
    /// With the figures as happy as they are now, and without the fireballs that have been picked up.
    [[nodiscard]] const Board& board() const { return board_; }
    [[nodiscard]] Ticks time() const { return time_; }
    [[nodiscard]] Point place() const { return place_; }
    [[nodiscard]] Point heading() const { return heading_; }
    /// The size of the fireball.
    [[nodiscard]] std::optional<double> carried() const { return carried_; }
    /// Whether it is of use now: a fireball to empty hands, and a figure to full ones.
    [[nodiscard]] bool isWanted(const Piece& piece) const {
        return (piece.kind != PieceKind::Fireball) == carried_.has_value();
    }
    /// The wanted piece on whose cell the player stands, and how long they have stood still there.
    [[nodiscard]] std::optional<std::size_t> withinReach() const;
    [[nodiscard]] Ticks waited() const { return waited_; }
    [[nodiscard]] const std::vector<Delivery>& deliveries() const { return deliveries_; }

private:
    void use(std::size_t piece);

    Board board_;
    Ticks time_{};
    Point place_;
    Point heading_;
    std::optional<double> carried_;
    Ticks waited_{};
    std::vector<Delivery> deliveries_;
};

} // namespace frisson::sharing
