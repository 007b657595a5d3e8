#pragma once

#include "core/base/names.h"
#include "core/base/random.h"
#include "core/racing/circuit.h"

#include <span>

namespace frisson::racing {

/// The side of a tile.
constexpr double tileMetres = 50;

/// A loop and a bridge are three tiles long, and the rest one.
enum class Piece { Straight, Left, Right, Loop, Bridge };

inline constexpr NameTable<Piece, 5> pieceNames{{{"straight", Piece::Straight},
                                                 {"left", Piece::Left},
                                                 {"right", Piece::Right},
                                                 {"loop", Piece::Loop},
                                                 {"bridge", Piece::Bridge}}};

using Pieces = std::vector<Piece>;

constexpr int mostDesignedPieces = 40;

/// The pieces that follow the starting straight, which lies on tile (0, 0) and runs east.
struct TileTrack {
    Pieces designed;
    /// Those that lead from the last of them back to the start.
    Pieces closing;

    bool operator==(const TileTrack&) const = default;
};

struct PlacedPiece {
    Piece piece = Piece::Straight;
    /// The first that it covers.
    Tile tile;
    /// As it is entered.
    Tile heading;
    /// From the starting line, along the centre line.
    double from = 0;
    double to = 0;
};

[[nodiscard]] constexpr int tilesIn(Piece piece) {
    return piece == Piece::Loop || piece == Piece::Bridge ? 3 : 1;
}

/// The designed, then the closing, and last the starting straight, at whose end the line is.
[[nodiscard]] std::vector<PlacedPiece> layOut(const TileTrack& track);

/// Whether it ends where it began, and covers no tile twice.
[[nodiscard]] bool isSound(const TileTrack& track);

/// With the shortest way back of straights and curves, by Dijkstra's algorithm, and of those the one with the
/// fewest curves. Empty if the pieces overlap, or leave no way back.
[[nodiscard]] std::optional<TileTrack> closed(const Pieces& designed);

[[nodiscard]] Pieces randomPieces(int count, Random& random);
/// Draws pieces until they can be closed.
[[nodiscard]] TileTrack randomTileTrack(int pieces, Random& random);

/// With a waypoint at the end of each piece.
[[nodiscard]] Circuit circuitOf(const TileTrack& track);

} // namespace frisson::racing
