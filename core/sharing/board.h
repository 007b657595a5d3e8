#pragma once

#include "core/base/clock.h"
#include "core/base/names.h"
#include "core/manor/grid.h"

/// The sharing game of Grappiolo and others (2011), which docs/sharing.md describes.
namespace frisson::sharing {

enum class PieceKind { Red, Blue, Fireball };

inline constexpr NameTable<PieceKind, 3> pieceKindNames{
    {{"red", PieceKind::Red}, {"blue", PieceKind::Blue}, {"fireball", PieceKind::Fireball}}};

struct Piece {
    PieceKind kind{};
    Tile cell;
    /// From 0 to 1: a figure's happiness, or how much of it a fireball gives.
    double amount = 0;

    bool operator==(const Piece&) const = default;
};

constexpr int shortestSide = 2;
constexpr int longestSide = 8;
constexpr int mostOfAKind = 5;
constexpr double smallestFireball = 1.0 / 16;
constexpr std::chrono::seconds shortestLevel{30};
constexpr std::chrono::seconds longestLevel{180};
/// In cells a second.
constexpr double walkingSpeed = 2;

/// One level, as it starts.
struct Board {
    Size size;
    std::chrono::seconds length{};
    std::vector<Piece> pieces;

    bool operator==(const Board&) const = default;
    [[nodiscard]] Rect bounds() const { return {0, 0, size.width, size.height}; }
    /// A place in `pieces`.
    [[nodiscard]] std::optional<std::size_t> pieceAt(Tile cell) const;
    /// That cell if it is free, or else the next that is, in reading order and round again. One must be.
    [[nodiscard]] Tile freeCellFrom(Tile cell) const;
    /// Where the player starts: the first free cell from the middle.
    [[nodiscard]] Tile start() const { return freeCellFrom({size.width / 2, size.height / 2}); }
};

[[nodiscard]] int countOf(const std::vector<Piece>& pieces, PieceKind kind);
/// 0 where there is none.
[[nodiscard]] double meanOf(const std::vector<Piece>& pieces, PieceKind kind);

/// For each fireball, two walks from corner to corner and four seconds to think.
[[nodiscard]] std::chrono::seconds timeNeededFor(const Board& board);

/// Why it cannot be played, as a whole sentence. Empty if it can.
[[nodiscard]] std::optional<std::string> faultOf(const Board& board);

/// Pieces that no longer fit move to free cells. Empty if there are too few cells.
[[nodiscard]] std::optional<Board> resized(const Board& board, Size size);

/// The paper's: 2 x 2, with one of each piece, for 30 s.
[[nodiscard]] Board firstBoard();
/// The happier group stands nearer the fireballs, so that being fair takes a walk.
[[nodiscard]] Board probeBoard();

} // namespace frisson::sharing
