#include "core/sound/library/looped_part.h"

#include "core/sound/io/audio_file.h"
#include "core/sound/library/moments.h"
#include "core/sound/region.h"

namespace frisson {
namespace {

struct RecordingSpan {
    Seconds start{};
    Seconds end{};

    [[nodiscard]] Seconds length() const { return end - start; }
};

/// Returns the longest span in which no segment strays from the median tension, and no event rises far above
/// it.
RecordingSpan longestSteadySpan(const Moments& moments, Seconds duration) {
    constexpr double segmentTolerance = 0.5;
    constexpr double eventTolerance = 0.6;
    constexpr Seconds margin{1};
    std::vector<float> tensions(moments.segments.size());
    std::ranges::transform(moments.segments, tensions.begin(), &Moment::tension);
    std::ranges::sort(tensions);
    const double usual = tensions[tensions.size() / 2];
    std::vector<RecordingSpan> breaks{{duration, duration}};
    for (const Moment& segment : moments.segments) {
        if (std::abs(segment.tension - usual) > segmentTolerance) {
            breaks.push_back({segment.start - margin, segment.end + margin});
        }
    }
    for (const Moment& event : moments.events) {
        if (event.tension - usual > eventTolerance) {
            breaks.push_back({event.start - margin, event.end + margin});
        }
    }
    std::ranges::sort(breaks, {}, &RecordingSpan::start);
    RecordingSpan longest;
    Seconds from{};
    for (const RecordingSpan& gap : breaks) {
        longest = gap.start - from > longest.length() ? RecordingSpan{from, gap.start} : longest;
        from = std::max(from, gap.end);
    }
    return longest;
}

double meanTensionIn(const Moments& moments, RecordingSpan span) {
    constexpr int samples = 60;
    double sum = 0;
    for (int sample = 0; sample < samples; ++sample) {
        sum += moments.tensionAt(span.start + span.length() * (sample + 0.5) / samples);
    }
    return sum / samples;
}

} // namespace

std::optional<LoopedPart> loopedPartOf(const LibrarySound& sound, Affect affect) {
    if (!isLongRecording(sound.duration) || regionAt(sound.path)) {
        return std::nullopt;
    }
    constexpr Seconds shortest{15};
    RecordingSpan span{sound.ratedFrom, std::min(sound.duration, sound.ratedFrom + maxExcerptDuration)};
    if (sound.moments != nullptr && !sound.moments->segments.empty()) {
        if (const RecordingSpan steady = longestSteadySpan(*sound.moments, sound.duration);
            steady.length() >= shortest) {
            affect.estimates[static_cast<std::size_t>(Dimension::Tension)].score +=
                meanTensionIn(*sound.moments, steady) - meanTensionIn(*sound.moments, span);
            span = steady;
        }
    }
    const std::filesystem::path file = sound.path;
    return LoopedPart{span.length() < sound.duration ? addressOf({file, span.start, span.end}) : file,
                      affect};
}

} // namespace frisson
