#pragma once

#include "core/base/names.h"
#include "core/base/random.h"
#include "core/racing/circuit.h"

#include <span>

namespace frisson::racing {

/// The side of a tile.
constexpr double tileMetres = 50;

/// A piece of a tile track. A vertical loop and a bridge are three tiles long, and the others one.
enum class Piece { Straight, Left, Right, Loop, Bridge };

inline constexpr NameTable<Piece, 5> pieceNames{{{"straight", Piece::Straight},
                                                 {"left", Piece::Left},
                                                 {"right", Piece::Right},
                                                 {"loop", Piece::Loop},
                                                 {"bridge", Piece::Bridge}}};

using Pieces = std::vector<Piece>;

/// The most pieces that TileTrack::designed may hold.
constexpr int maxDesignedPieces = 40;

/// The pieces that follow the starting straight, which lies on tile (0, 0) and runs east.
struct TileTrack {
    /// The pieces that a person or a search chose.
    Pieces designed;
    /// The pieces that lead from the last designed piece back to the start.
    Pieces closing;

    bool operator==(const TileTrack&) const = default;
};

struct PlacedPiece {
    Piece piece = Piece::Straight;
    /// The first tile that the piece covers.
    Tile tile;
    /// The direction in which the piece is entered.
    Tile heading;
    /// The distances of its two ends from the starting line, along the centre line.
    double from = 0;
    double to = 0;
};

[[nodiscard]] constexpr int tilesIn(Piece piece) {
    return piece == Piece::Loop || piece == Piece::Bridge ? 3 : 1;
}

/// Returns the designed pieces, then the closing pieces, and last the straight that ends at the starting
/// line.
[[nodiscard]] std::vector<PlacedPiece> layOut(const TileTrack& track);

/// Returns whether the track ends where it began and covers no tile twice.
[[nodiscard]] bool isWellFormed(const TileTrack& track);

/// Closes a track by the shortest route of straights and curves (Dijkstra's algorithm), preferring fewer
/// curves. Empty if the pieces overlap, or leave no way back.
[[nodiscard]] std::optional<TileTrack> closed(const Pieces& designed);

[[nodiscard]] Pieces randomPieces(int count, Random& random);
/// Draws random sets of pieces until one can be closed.
[[nodiscard]] TileTrack randomTileTrack(int pieces, Random& random);

/// Builds the closed road that the game uses, with a waypoint (checkpoint) at the end of each piece.
[[nodiscard]] Circuit circuitOf(const TileTrack& track);

} // namespace frisson::racing
