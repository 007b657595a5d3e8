#pragma once

#include "core/frame/frame.h"
#include "core/racing/spline.h"
#include "core/racing/tiles.h"

#include <filesystem>

namespace frisson::racing {

/// The contents of a track file.
struct Track {
    /// The road's shape: a closed spline, or pieces on a grid of tiles.
    std::variant<SplineTrack, TileTrack> layout;
    /// The target arousal curve over a lap, or empty.
    Frame curve = {};

    bool operator==(const Track&) const = default;
};

/// Builds the closed road, with walls, that the game uses.
[[nodiscard]] inline Circuit circuitOf(const Track& track) {
    return std::visit([](const auto& layout) { return circuitOf(layout); }, track.layout);
}

/// docs/reference/track-formats.md describes the file. Reading and saving throw Error, with the file and the
/// cause. Reading also throws for a track that cannot be driven.
[[nodiscard]] Track readTrack(const std::filesystem::path& file);
void saveTrack(const Track& track, const std::filesystem::path& file);

/// A file holds a track, a neural network that drives, or the setup of a recorded race.
enum class RacingFileKind { Track, Driver, Race };

/// The "format" field of each kind of file.
inline constexpr NameTable<RacingFileKind, 3> racingFormatNames{{{"frisson-track", RacingFileKind::Track},
                                                                 {"frisson-driver", RacingFileKind::Driver},
                                                                 {"frisson-race", RacingFileKind::Race}}};

/// Returns the kind that a file declares in its "format" field. Empty for any other file. Never throws.
[[nodiscard]] std::optional<RacingFileKind> racingFileKindOf(const std::filesystem::path& file);

} // namespace frisson::racing
