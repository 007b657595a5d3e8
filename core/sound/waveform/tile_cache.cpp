#include "core/sound/waveform/tile_cache.h"

#include <algorithm>
#include <utility>

namespace frisson {

TileCache::TileCache(std::int64_t frames, int channels, std::vector<std::uint8_t> overview)
    : frames_(frames), channels_(channels), overview_(std::move(overview)) {
    while (std::cmp_greater_equal(frames_ / TileKey{coarseLevel_}.frames(), maxCoarseTiles)) {
        ++coarseLevel_;
    }
}

int TileCache::levelFor(const WaveformWindow& window) const {
    return std::min(std::ilogb(std::max(1.0, window.framesPerPixel)), coarseLevel_);
}

std::pair<std::int64_t, std::int64_t> TileCache::tilesIn(const WaveformWindow& window, int level) const {
    const auto tileAt = [&](double frame) {
        return std::clamp<std::int64_t>(std::llround(frame), 0, frames_ - 1) / TileKey{level}.frames();
    };
    return {tileAt(window.firstFrame - 1), tileAt(window.frameAt(window.pixels) + 1)};
}

std::optional<TileKey> TileCache::nextMissing(const WaveformWindow& window) const {
    if (frames_ <= 0) {
        return std::nullopt;
    }
    const WaveformWindow whole{0, static_cast<double>(frames_), 1};
    for (const auto& [part, level] : {std::pair(window, levelFor(window)), std::pair(whole, coarseLevel_)}) {
        const auto [first, last] = tilesIn(part, level);
        const auto [firstShown, lastShown] = tilesIn(window, level);
        const std::int64_t middle = (firstShown + lastShown) / 2;
        for (std::int64_t distance = 0; distance <= last - first; ++distance) {
            for (const std::int64_t index : {middle + distance, middle - distance}) {
                if (index >= first && index <= last && !tiles_.contains({level, index})) {
                    return TileKey{level, index};
                }
            }
        }
    }
    return std::nullopt;
}

void TileCache::insert(TileKey key, WaveformColumns tile, const WaveformWindow& window) {
    if (tile.channels != channels_) { // The file has changed since the library measured it.
        tile = WaveformColumns(TileKey::columns, channels_);
    }
    for (const PeakRange range : tile.peaks) {
        highest_ = std::max({highest_, -range.low, range.high});
    }
    highestInOverview_ =
        std::max(highestInOverview_, overviewOf(key.firstFrame(), key.firstFrame() + key.frames()));
    if (tiles_.emplace(key, std::move(tile)).second && key.level < coarseLevel_) {
        fineTiles_.push_back(key);
    }
    if (fineTiles_.size() > maxFineTiles) {
        const int level = levelFor(window);
        const auto shown = tilesIn(window, level);
        const auto unseen = std::ranges::find_if(fineTiles_, [&](TileKey other) {
            return other.level != level || other.index < shown.first || other.index > shown.second;
        });
        if (unseen != fineTiles_.end()) {
            tiles_.erase(*unseen);
            fineTiles_.erase(unseen);
        }
    }
}

float TileCache::overviewOf(std::int64_t from, std::int64_t to) const {
    if (overview_.empty() || from >= frames_) {
        return 0;
    }
    const std::int64_t first = from * std::ssize(overview_) / frames_;
    const std::int64_t last = (std::min(to, frames_) - 1) * std::ssize(overview_) / frames_;
    return static_cast<float>(std::ranges::max(std::span(overview_).subspan(first, last - first + 1))) / 255;
}

float TileCache::peak() const {
    if (highest_ <= 0) {
        return 1;
    }
    return highestInOverview_ > 0 ? highest_ / highestInOverview_ : highest_;
}

bool TileCache::merge(int level, std::int64_t from, std::int64_t to, WaveformColumns& into,
                      int column) const {
    SpectrogramColumn spectrum = into.spectra[column];
    for (std::int64_t at = from >> level; at <= (to - 1) >> level;) {
        const auto found = tiles_.find({level, at / TileKey::columns});
        if (found == tiles_.end()) {
            return false;
        }
        const WaveformColumns& tile = found->second;
        const std::int64_t last = std::min((to - 1) >> level, at | (TileKey::columns - 1));
        for (; at <= last; ++at) {
            const std::int64_t inTile = at % TileKey::columns;
            for (int channel = 0; channel < channels_; ++channel) {
                into.peak(column, channel).include(tile.peak(inTile, channel));
            }
            for (int band = 0; band < spectrogramBands; ++band) {
                spectrum[band] = std::max(spectrum[band], tile.spectra[inTile][band]);
            }
        }
    }
    into.spectra[column] = spectrum;
    return true;
}

WaveformColumns TileCache::columnsIn(const WaveformWindow& window) const {
    WaveformColumns columns(window.pixels, channels_);
    const int wanted = levelFor(window);
    for (int pixel = 0; pixel < window.pixels; ++pixel) {
        const auto from = static_cast<std::int64_t>(std::floor(window.frameAt(pixel)));
        if (from < 0 || from >= frames_) {
            continue;
        }
        const auto to = std::clamp(static_cast<std::int64_t>(window.frameAt(pixel + 1)), from + 1, frames_);
        // While zooming out, the next finer level is often there.
        bool isMerged = merge(wanted, from, to, columns, pixel) ||
                        (wanted > 0 && merge(wanted - 1, from, to, columns, pixel));
        for (int level = wanted + 1; level <= coarseLevel_ && !isMerged; ++level) {
            isMerged = merge(level, from, to, columns, pixel);
        }
        for (int channel = 0; channel < channels_ && !isMerged; ++channel) {
            const float reach = overviewOf(from, to) * peak();
            columns.peak(pixel, channel) = {-reach, reach};
        }
    }
    return columns;
}

} // namespace frisson
