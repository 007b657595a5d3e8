#pragma once

#include "core/frame/frame.h"
#include "core/racing/spline.h"
#include "core/racing/tiles.h"

#include <filesystem>

namespace frisson::racing {

/// What a track file holds.
struct Track {
    std::variant<SplineTrack, TileTrack> layout;
    /// The arousal that was wanted over a lap, or empty.
    Frame curve = {};

    bool operator==(const Track&) const = default;
};

[[nodiscard]] inline Circuit circuitOf(const Track& track) {
    return std::visit([](const auto& layout) { return circuitOf(layout); }, track.layout);
}

/// docs/track-formats.md describes the file. These throw Error, with the file and the cause, also for a track
/// that cannot be driven.
[[nodiscard]] Track readTrack(const std::filesystem::path& file);
void saveTrack(const Track& track, const std::filesystem::path& file);

enum class RacingFileKind { Track, Driver, Race };

/// The "format" field of each.
inline constexpr NameTable<RacingFileKind, 3> racingFormatNames{{{"frisson-track", RacingFileKind::Track},
                                                                 {"frisson-driver", RacingFileKind::Driver},
                                                                 {"frisson-race", RacingFileKind::Race}}};

/// What a file says that it is. Never throws.
[[nodiscard]] std::optional<RacingFileKind> racingFileKindOf(const std::filesystem::path& file);

} // namespace frisson::racing
