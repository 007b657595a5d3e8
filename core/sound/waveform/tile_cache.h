#pragma once

#include "core/sound/waveform/tile.h"

namespace frisson {

/// What a row of pixels shows of a sound.
struct WaveformWindow {
    /// The sample frame at the left edge.
    double firstFrame = 0;
    double framesPerPixel = 1;
    int pixels = 0;

    bool operator==(const WaveformWindow&) const = default;
    [[nodiscard]] double frameAt(double pixel) const { return firstFrame + pixel * framesPerPixel; }
    [[nodiscard]] double pixelOf(double frame) const { return (frame - firstFrame) / framesPerPixel; }
};

/// The tiles of one sound that have been read so far. It keeps a coarse level of the whole sound and a
/// limited number of finer tiles, so its memory does not grow with the sound's length.
class TileCache {
public:
    static constexpr std::size_t maxCoarseTiles = 64;
    static constexpr std::size_t maxFineTiles = 192;

    TileCache() = default;
    /// `overview` stands in for tiles that have not been read: the peaks of equally long segments, with the
    /// loudest at 255.
    TileCache(std::int64_t frames, int channels, std::vector<std::uint8_t> overview);

    /// Returns the tile to read next: those in the window from its middle outwards, then the rest of the
    /// coarse level. Empty if none is missing.
    [[nodiscard]] std::optional<TileKey> nextMissing(const WaveformWindow& window) const;
    /// Drops the oldest fine tile outside the window, if there are too many.
    void insert(TileKey key, WaveformColumns tile, const WaveformWindow& window);
    [[nodiscard]] std::size_t size() const { return tiles_.size(); }

    /// Returns a column for each pixel, from the best tiles there are.
    [[nodiscard]] WaveformColumns columnsIn(const WaveformWindow& window) const;
    /// Returns the sound's highest magnitude. It is an estimate until the coarse level has been read.
    [[nodiscard]] float peak() const;

private:
    [[nodiscard]] int levelFor(const WaveformWindow& window) const;
    /// Returns the first and the last tile of a level that the window touches.
    [[nodiscard]] std::pair<std::int64_t, std::int64_t> tilesIn(const WaveformWindow& window,
                                                                int level) const;
    /// Merges the frames from `from` up to `to` into one column. Returns false if a tile is missing.
    bool merge(int level, std::int64_t from, std::int64_t to, WaveformColumns& into, int column) const;
    /// Returns the overview's highest value over those frames, from 0 to 1.
    [[nodiscard]] float overviewOf(std::int64_t from, std::int64_t to) const;

    std::int64_t frames_ = 0;
    int channels_ = 1;
    std::vector<std::uint8_t> overview_;
    int coarseLevel_ = 0;
    std::map<TileKey, WaveformColumns> tiles_;
    /// The fine tiles, oldest first.
    std::vector<TileKey> fineTiles_;
    /// The highest magnitude in the tiles so far, and the overview's highest value over the same frames.
    float highest_ = 0;
    float highestInOverview_ = 0;
};

} // namespace frisson
