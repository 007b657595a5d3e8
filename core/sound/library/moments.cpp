#include "core/sound/library/moments.h"

#include "core/sound/affect/descriptors.h"
#include "core/sound/dsp/loudness.h"
#include "core/sound/io/audio_file.h"
#include "core/sound/library/event_detection.h"
#include "core/sound/library/stock_affect.h"

#include <numeric>

namespace frisson {
namespace {

constexpr Seconds shortestSegment{5};
constexpr int maxSegments = 120;
constexpr std::size_t maxEvents = 200;
/// At most one event is kept for each stretch of this length, on average.
constexpr Seconds timePerEvent{2};
/// The lengths that are heard of a segment and of an event: two and four of the classifier's windows.
constexpr Seconds segmentExcerpt{1.45};
constexpr Seconds eventExcerpt{2.4};

/// Hears short excerpts of one recording.
class MomentListener {
public:
    MomentListener(const std::filesystem::path& address, const Models& models)
        : reader_(address), classifier_(models.classifier()) {}

    /// Returns the moment from `start` to `end`, of which at most `length` around `centre` is heard.
    Moment hear(Seconds start, Seconds end, Seconds centre, Seconds length) {
        length = std::min(length, end - start);
        const Seconds from = std::max(start, std::min(centre - length / 2, end - length));
        const Audio audio =
            decodeSegment(reader_, static_cast<std::int64_t>(from.count() * reader_.properties().rate),
                          length)
                .audio;
        LibrarySound sound;
        sound.silent = isSilence(peakOf(audio));
        sound.descriptors = describeSound(audio);
        sound.descriptorScores = AffectModel::stock().scores(sound.descriptors);
        Moment moment{start, end};
        if (classifier_ != nullptr) {
            Recognition& heard = sound.recognition.emplace(recognise(audio, *classifier_));
            keepTopClasses(heard, moment);
            heard.audibleSeconds *= static_cast<float>((end - start) / length);
        }
        moment.tension = static_cast<float>(stockAffectOf(sound)[Dimension::Tension].score);
        return moment;
    }

private:
    /// Specific classes come before broad ones, which would otherwise fill the list.
    static void keepTopClasses(const Recognition& heard, Moment& moment) {
        std::array<std::size_t, Recognition::keptClasses> ranks{};
        std::iota(ranks.begin(), ranks.end(), 0);
        std::ranges::stable_sort(ranks, std::greater{}, [&](std::size_t rank) {
            return heard.scoreAt(rank) * Vocabulary::builtIn()[heard.classes[rank]].weight();
        });
        for (std::size_t place = 0; place < Moment::keptClasses; ++place) {
            moment.classes[place] = heard.classes[ranks[place]];
            moment.roots[place] = heard.roots[ranks[place]];
        }
    }

    SoundReader reader_;
    const SoundClassifier* classifier_;
};

/// The mean score of each class.
using ClassScores = std::array<double, soundClassCount>;

double momentScoreAt(const Moment& moment, std::size_t rank) {
    return std::pow(moment.roots[rank] / 255.0, 2);
}

/// Returns the specific class that has risen most above its score in the background, or a likely subclass of
/// it.
std::optional<SoundClass> labelOfMoment(const Moment& moment, const ClassScores& background) {
    const Vocabulary& vocabulary = Vocabulary::builtIn();
    std::optional<SoundClass> label;
    double greatestRise = 0.2;
    for (std::size_t rank = 0; rank < Moment::keptClasses; ++rank) {
        const SoundClass heard = moment.classes[rank];
        const double rise = momentScoreAt(moment, rank) - background[static_cast<std::size_t>(heard)];
        const bool isNarrower = label && vocabulary[heard].parent == label && rise > greatestRise / 2;
        if (vocabulary[heard].isSpecific() && (rise > greatestRise || isNarrower)) {
            label = heard;
            greatestRise = rise;
        }
    }
    return label;
}

void labelMoments(Moments& moments) {
    ClassScores background{};
    for (Moment& segment : moments.segments) {
        segment.label = labelOfMoment(segment, {});
        for (std::size_t rank = 0; rank < Moment::keptClasses; ++rank) {
            background[static_cast<std::size_t>(segment.classes[rank])] +=
                momentScoreAt(segment, rank) / static_cast<double>(moments.segments.size());
        }
    }
    for (Moment& event : moments.events) {
        // In a file of many barks, the background is barking too.
        const std::optional<SoundClass> unusual = labelOfMoment(event, background);
        event.label = unusual ? unusual : labelOfMoment(event, {});
    }
}

} // namespace

std::string_view Moment::labelText() const {
    return label ? std::string_view(Vocabulary::builtIn()[*label].label) : std::string_view();
}

double Moments::tensionAt(Seconds time) const {
    if (const auto event = std::ranges::upper_bound(events, time, {}, &Moment::end);
        event != events.end() && event->start <= time) {
        return event->tension;
    }
    if (segments.empty()) {
        return 0;
    }
    const auto last = static_cast<double>(segments.size() - 1);
    const double place = std::clamp(time / segments.back().end * (last + 1) - 0.5, 0.0, last);
    const auto before = static_cast<std::size_t>(place);
    return std::lerp(segments[before].tension, segments[std::min(before + 1, segments.size() - 1)].tension,
                     place - std::floor(place));
}

bool isLongRecording(Seconds duration) {
    return duration > maxExcerptDuration;
}

Moments findMoments(const std::filesystem::path& address, const Models& models, const Progress& progress) {
    SoundReader reader(address);
    auto [events, duration] = detectEvents(reader, progress);
    std::ranges::stable_sort(events, std::greater{}, &DetectedEvent::salience);
    events.resize(
        std::min({events.size(), maxEvents, 1 + static_cast<std::size_t>(duration / timePerEvent)}));
    std::ranges::sort(events, {}, &DetectedEvent::start);

    // Segments and events are heard in one pass from start to end, as some formats seek backwards slowly.
    MomentListener listener(address, models);
    Moments moments;
    const int segments = std::clamp(static_cast<int>(duration / shortestSegment), 1, maxSegments);
    auto event = events.begin();
    for (int segment = 0; segment < segments; ++segment) {
        const Seconds start = duration * segment / segments;
        const Seconds end = duration * (segment + 1) / segments;
        progress.report(start / duration);
        moments.segments.push_back(listener.hear(start, end, (start + end) / 2, segmentExcerpt));
        for (; event != events.end() && event->start < end; ++event) {
            progress.throwIfCancelled();
            moments.events.push_back(listener.hear(event->start, event->end, event->peak, eventExcerpt));
        }
    }
    labelMoments(moments);
    return moments;
}

} // namespace frisson
