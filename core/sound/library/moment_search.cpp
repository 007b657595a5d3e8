#include "core/sound/library/moment_search.h"

#include "core/sound/library/description.h"

namespace frisson {
namespace {

float fitOfMoment(const Moment& moment, const std::vector<float>& classWeights) {
    float sum = 0;
    for (std::size_t rank = 0; rank < Moment::keptClasses; ++rank) {
        sum += classWeights[static_cast<std::size_t>(moment.classes[rank])] *
               static_cast<float>(moment.roots[rank]);
    }
    // The classifier is more often wrong about very short sounds.
    const double trust = std::lerp(0.7, 1, linearStep((moment.end - moment.start).count(), 0.1, 0.3));
    return sum / 255 * static_cast<float>(trust);
}

} // namespace

MomentSearch::MomentSearch(const Search& search) {
    for (const std::vector<std::string>& words : alternativesIn(search.text)) {
        const std::vector<float> weights = classWeightsFor(words, search.textModel.get());
        classWeights_.resize(std::max(classWeights_.size(), weights.size()));
        std::ranges::transform(weights, classWeights_, classWeights_.begin(), std::ranges::max);
    }
}

std::optional<Moment> MomentSearch::matchIn(const LibrarySound& sound) const {
    constexpr float leastFit = 0.2F;
    const float best = sound.moments ? fitOfMoments(*sound.moments, classWeights_) : 0;
    if (best < leastFit) {
        return std::nullopt;
    }
    const auto& [segments, events] = *sound.moments;
    const auto fitOf = [&](const Moment& moment) { return fitOfMoment(moment, classWeights_); };
    const auto fitsFairly = [&](const Moment& moment) { return fitOf(moment) > 0.4F * best; };
    if (2 * std::ranges::count_if(segments, fitsFairly) > std::ssize(segments)) {
        return std::nullopt;
    }
    // An event is preferred to the segment around it, as its times are exact.
    const auto event = std::ranges::max_element(events, {}, fitOf);
    const auto segment = std::ranges::max_element(segments, {}, fitOf);
    const bool isEvent = event != events.end() && (segment == segments.end() || fitOf(*event) > 0.6F * best);
    // The match takes in its neighbours that fit too, such as the other barks of a series.
    constexpr Seconds longestPause{2};
    const std::vector<Moment>& list = isEvent ? events : segments;
    const auto centre = isEvent ? event : segment;
    Moment run = *centre;
    for (auto before = std::reverse_iterator(centre);
         before != list.rend() && run.start - before->end < longestPause && fitsFairly(*before); ++before) {
        run.start = before->start;
    }
    for (auto after = std::next(centre);
         after != list.end() && after->start - run.end < longestPause && fitsFairly(*after); ++after) {
        run.end = after->end;
    }
    return run;
}

float fitOfMoments(const Moments& moments, const std::vector<float>& classWeights) {
    if (classWeights.empty()) {
        return 0;
    }
    float best = 0;
    for (const std::vector<Moment>* list : {&moments.segments, &moments.events}) {
        for (const Moment& moment : *list) {
            best = std::max(best, fitOfMoment(moment, classWeights));
        }
    }
    return best;
}

} // namespace frisson
