#pragma once

#include "core/base/clock.h"
#include "core/base/names.h"
#include "core/geometry/grid.h"

/// The boards of the sharing game (Grappiolo et al., 2011), which docs/guides/sharing.md describes.
namespace frisson::sharing {

/// The player carries fireballs to red and blue figures, to keep both groups equally happy.
enum class PieceKind { Red, Blue, Fireball };

inline constexpr NameTable<PieceKind, 3> pieceKindNames{
    {{"red", PieceKind::Red}, {"blue", PieceKind::Blue}, {"fireball", PieceKind::Fireball}}};

struct Piece {
    PieceKind kind{};
    Tile cell;
    /// A figure's happiness, or the happiness that a fireball adds, from 0 to 1.
    double amount = 0;

    bool operator==(const Piece&) const = default;
};

constexpr int minBoardSide = 2;
constexpr int maxBoardSide = 8;
constexpr int maxPiecesPerKind = 5;
/// The least happiness that a fireball may add.
constexpr double smallestFireball = 1.0 / 16;
constexpr std::chrono::seconds minLevelDuration{30};
constexpr std::chrono::seconds maxLevelDuration{180};
/// The player's speed, in cells a second.
constexpr double walkingSpeed = 2;

/// The initial state of one level.
struct Board {
    Size size;
    /// The time limit.
    std::chrono::seconds length{};
    std::vector<Piece> pieces;

    bool operator==(const Board&) const = default;
    [[nodiscard]] Rect bounds() const { return {0, 0, size.width, size.height}; }
    /// Returns the index in `pieces` of the piece on a cell, if any.
    [[nodiscard]] std::optional<std::size_t> pieceAt(Tile cell) const;
    /// Returns the first free cell from `cell` on, in reading order and wrapping round. There must be a free
    /// cell.
    [[nodiscard]] Tile freeCellFrom(Tile cell) const;
    /// Returns the player's starting cell, which is the first free cell from the middle.
    [[nodiscard]] Tile start() const { return freeCellFrom({size.width / 2, size.height / 2}); }
};

[[nodiscard]] int countOf(const std::vector<Piece>& pieces, PieceKind kind);
/// Returns the mean amount of the pieces of a kind, or 0 if there are none.
[[nodiscard]] double meanOf(const std::vector<Piece>& pieces, PieceKind kind);

/// Returns the minimum duration: for each fireball, two walks from corner to corner and four seconds to
/// think.
[[nodiscard]] std::chrono::seconds timeNeededFor(const Board& board);

/// Returns a sentence on why the board cannot be played. Empty if it can.
[[nodiscard]] std::optional<std::string> faultOf(const Board& board);

/// Returns the board at a new size, moving pieces that no longer fit to free cells. Empty if there are too
/// few cells.
[[nodiscard]] std::optional<Board> resized(const Board& board, Size size);

/// Returns the first level: 2 x 2, with one of each piece, for 30 s (Grappiolo et al., 2011).
[[nodiscard]] Board firstBoard();
/// Returns the default probe, a level played before and after the others to measure learning. The happier
/// group stands nearer the fireballs, so that being fair takes a walk.
[[nodiscard]] Board probeBoard();

} // namespace frisson::sharing
