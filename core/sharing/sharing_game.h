#pragma once

#include "core/sharing/cooperation.h"

namespace frisson::sharing {

/// The happiness that every figure loses each second.
constexpr double happinessDecayRate = 0.01;
/// Standing still on the cell of a piece (a fireball or a figure) for this long picks it up, or hands over
/// what is carried.
constexpr Ticks handOverDelay = std::chrono::duration_cast<Ticks>(std::chrono::milliseconds(300));

/// One level of the sharing game being played: the player carries fireballs to red and blue figures, to keep
/// both groups equally happy. Positions are in cells.
class SharingGame {
public:
    explicit SharingGame(const Board& board);

    /// Advances one tick. `push` is the direction to move in, and its length is clamped to 1.
    void step(Point push);
    /// Returns the input that moves the player towards `goal`, or zero once they are there.
    [[nodiscard]] Point pushTowards(Point goal) const;

    /// Returns whether time is up, or the last fireball has been delivered.
    [[nodiscard]] bool isOver() const;
    /// Returns the board with the figures' current happiness, and without the fireballs that have been picked
    /// up.
    [[nodiscard]] const Board& board() const { return board_; }
    [[nodiscard]] Ticks time() const { return time_; }
    [[nodiscard]] Point place() const { return place_; }
    [[nodiscard]] Point heading() const { return heading_; }
    /// Returns the size of the carried fireball, if any.
    [[nodiscard]] std::optional<double> carried() const { return carried_; }
    /// Returns whether the player can use a piece now: a fireball if empty-handed, or a figure if carrying
    /// one.
    [[nodiscard]] bool isWanted(const Piece& piece) const {
        return (piece.kind != PieceKind::Fireball) == carried_.has_value();
    }
    /// withinReach() returns the index of the usable piece on the player's cell, if there is one, and
    /// waited() how long they have stood still there.
    [[nodiscard]] std::optional<std::size_t> withinReach() const;
    [[nodiscard]] Ticks waited() const { return waited_; }
    /// Returns a record of each fireball handed to a figure so far.
    [[nodiscard]] const std::vector<Delivery>& deliveries() const { return deliveries_; }

private:
    /// Picks up the fireball at this index, or hands the carried one to the figure there.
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
