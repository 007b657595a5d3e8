#include "core/sound/library/moments.h"

#include "core/sound/affect/descriptors.h"
#include "core/sound/dsp/loudness.h"
#include "core/sound/io/audio_file.h"
#include "core/sound/library/event_detection.h"
#include "core/sound/library/noise_reduction.h"
#include "core/sound/library/stock_affect.h"

#include <map>

namespace frisson {
namespace {

constexpr Seconds shortestSegment{5};
constexpr int maxSegments = 120;
constexpr std::size_t maxEventsOfRecording = 200;
/// At most one event is kept for each stretch of this length, on average.
constexpr Seconds timePerEvent{2};
/// The lengths that are heard of a segment and of an event: two and four of the classifier's windows.
constexpr Seconds segmentExcerpt{1.45};
constexpr Seconds eventExcerpt{2.4};

/// A value for each of the classifier's classes.
using ClassScores = std::array<double, soundClassCount>;

/// Hears short excerpts of one recording.
class MomentListener {
public:
    MomentListener(const std::filesystem::path& address, Seconds duration, const Models& models)
        : reader_(address), duration_(duration), classifier_(models.classifier()) {}

    Moment hearSegment(Seconds start, Seconds end) {
        const Seconds length = std::min(segmentExcerpt, end - start);
        return momentOf(start, end, decode((start + end - length) / 2, length), {});
    }

    /// The classifier often misses an event in noise, so it also hears it with the background lowered.
    Moment hearEvent(const DetectedEvent& event) {
        constexpr Seconds margin{0.08};
        constexpr Seconds context{1.5};
        const Seconds start = std::max(Seconds(0), event.start - margin);
        const Seconds end = std::min(duration_, event.end + margin);
        const Seconds length = std::min(eventExcerpt, end - start);
        const Seconds from = std::max(start, std::min(event.peak - length / 2, end - length));
        const Seconds lead = std::min(context, from);
        const Audio wide = decode(from - lead, lead + length + context);
        const auto excerptOf = [&](const Audio& audio) {
            const auto first = std::min<std::ptrdiff_t>(samplesIn(lead), std::ssize(audio) - 1);
            const auto last =
                std::clamp<std::ptrdiff_t>(samplesIn(lead + length), first + 1, std::ssize(audio));
            return Audio(audio.begin() + first, audio.begin() + last);
        };
        return momentOf(event.start, event.end, excerptOf(wide),
                        classifier_ != nullptr ? excerptOf(withoutSteadyNoise(wide)) : Audio());
    }

private:
    Audio decode(Seconds from, Seconds length) {
        return decodeSegment(reader_, static_cast<std::int64_t>(from.count() * reader_.properties().rate),
                             length)
            .audio;
    }

    /// `cleaned` is the excerpt without its background, or empty.
    [[nodiscard]] Moment momentOf(Seconds start, Seconds end, const Audio& excerpt,
                                  const Audio& cleaned) const {
        LibrarySound sound;
        sound.silent = isSilence(peakOf(excerpt));
        sound.descriptors = describeSound(excerpt);
        sound.descriptorScores = AffectModel::stock().scores(sound.descriptors);
        Moment moment{start, end};
        if (classifier_ != nullptr) {
            Recognition& heard = sound.recognition.emplace(recognise(excerpt, *classifier_));
            keepTopClasses({heard, cleaned.empty() ? heard : recognise(cleaned, *classifier_)}, moment);
            heard.audibleSeconds *= static_cast<float>((end - start) / durationOf(std::ssize(excerpt)));
        }
        moment.tension = static_cast<float>(stockAffectOf(sound)[Dimension::Tension].score);
        return moment;
    }

    /// Takes each class's higher score. Specific classes come before broad ones, which would fill the list.
    static void keepTopClasses(const std::array<Recognition, 2>& hearings, Moment& moment) {
        std::map<SoundClass, std::uint8_t> roots;
        for (const Recognition& heard : hearings) {
            for (std::size_t rank = 0; rank < Recognition::keptClasses; ++rank) {
                roots[heard.classes[rank]] = std::max(roots[heard.classes[rank]], heard.roots[rank]);
            }
        }
        std::vector<std::pair<SoundClass, std::uint8_t>> ranked(roots.begin(), roots.end());
        std::ranges::stable_sort(ranked, std::greater{}, [](const auto& entry) {
            return entry.second * std::sqrt(Vocabulary::builtIn()[entry.first].weight());
        });
        for (std::size_t rank = 0; rank < std::min(Moment::keptClasses, ranked.size()); ++rank) {
            std::tie(moment.classes[rank], moment.roots[rank]) = ranked[rank];
        }
    }

    SoundReader reader_;
    Seconds duration_;
    const SoundClassifier* classifier_;
};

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
    events.resize(std::min(
        {events.size(), maxEventsOfRecording, 1 + static_cast<std::size_t>(duration / timePerEvent)}));
    std::ranges::sort(events, {}, &DetectedEvent::start);

    // Segments and events are heard in order of time, so that each seek is short.
    MomentListener listener(address, duration, models);
    Moments moments;
    const int segments = std::clamp(static_cast<int>(duration / shortestSegment), 1, maxSegments);
    auto event = events.begin();
    for (int segment = 0; segment < segments; ++segment) {
        const Seconds start = duration * segment / segments;
        const Seconds end = duration * (segment + 1) / segments;
        progress.report(start / duration);
        moments.segments.push_back(listener.hearSegment(start, end));
        for (; event != events.end() && event->start < end; ++event) {
            progress.throwIfCancelled();
            moments.events.push_back(listener.hearEvent(*event));
        }
    }
    labelMoments(moments);
    return moments;
}

} // namespace frisson
