#include "core/device/flashes.h"

#include "core/device/playback/video_reader.h"

#include <algorithm>

namespace frisson {
namespace {

/// Each pixel of this picture is 40 by 40 of a full HD frame.
constexpr Size thumbnailSize{48, 27};

/// Returns the brightness, from 0 to 255, of the four corners and of the whole picture.
std::array<double, 5> flashRegionsOf(const VideoPicture& picture) {
    const auto at = [&](int x, int y) {
        const std::uint32_t pixel = picture.pixels[static_cast<std::size_t>(y) * picture.stride + x];
        return std::min({pixel & 255U, pixel >> 8U & 255U, pixel >> 16U & 255U}) * 1.0;
    };
    const auto [width, height] = picture.size;
    double sum = 0;
    for (int index = 0; index < width * height; ++index) {
        sum += at(index % width, index / width);
    }
    return {at(0, 0), at(width - 1, 0), at(0, height - 1), at(width - 1, height - 1), sum / (width * height)};
}

} // namespace

std::vector<Marker> findFlashes(const std::filesystem::path& video, MediaTime duration,
                                const Progress& progress) {
    constexpr double white = 200;
    constexpr double leastRise = 80;
    constexpr Seconds shortestPause{0.25};
    constexpr Seconds longestFrame{1.0 / 15};
    VideoReader reader(video);
    std::vector<Marker> flashes;
    MediaTime time = reader.moveTo({});
    std::array before = flashRegionsOf(reader.picture(thumbnailSize, DynamicRange::Standard));
    while (const std::optional<MediaTime> next = reader.nextFrameTime()) {
        progress.report(std::min(1.0, secondsIn(time) / secondsIn(duration)));
        // The flash came between the two frames. A recorder may leave out the frames of a still picture.
        const Seconds onset = *next - std::clamp<Seconds>(*next - time, Seconds(0), longestFrame) / 2;
        time = reader.moveTo(std::max(time, *next), progress);
        const std::array now = flashRegionsOf(reader.picture(thumbnailSize, DynamicRange::Standard));
        const bool isSteady = std::ranges::equal(
            before, now, [](double old, double level) { return level < white || level - old < leastRise; });
        if (!isSteady && (flashes.empty() || onset - flashes.back().time > shortestPause)) {
            flashes.push_back({onset, "flash"});
        }
        before = now;
    }
    return flashes;
}

} // namespace frisson
