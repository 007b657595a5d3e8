#include "core/sound/library/score_edits.h"

namespace frisson {
namespace {

std::vector<double> scoresOf(const Taste& taste, const std::vector<SoundIndex>& sounds, Dimension dimension) {
    std::vector<double> scores(sounds.size());
    std::ranges::transform(sounds, scores.begin(),
                           [&](SoundIndex sound) { return taste.score(sound, dimension); });
    return scores;
}

} // namespace

ScoreChanges scoresSetTo(const Taste& taste, const std::vector<SoundIndex>& sounds,
                         std::optional<double> score) {
    ScoreChanges changes;
    for (const SoundIndex sound : sounds) {
        changes[taste.catalogue()[sound].fingerprint] = score;
    }
    return changes;
}

ScoreChanges scoresAtEnd(const Taste& taste, const std::vector<SoundIndex>& sounds, Dimension dimension,
                         ScaleEnd end) {
    // Steady rain or a growl scores about this. A library that has been taught may reach further.
    constexpr double clearlyAtEnd = 1.5;
    constexpr double keptSpread = 0.1;
    const double sign = end == ScaleEnd::High ? 1 : -1;
    std::vector<double> all(taste.catalogue().size());
    for (SoundIndex sound = 0; sound < taste.catalogue().size(); ++sound) {
        all[sound] = taste.catalogue()[sound].silent ? 0 : sign * taste.score(sound, dimension);
    }
    std::vector<double> sorted = all;
    const auto topTenth = sorted.begin() + std::ssize(sorted) * 9 / 10;
    std::ranges::nth_element(sorted, topTenth);
    const double target = std::max(clearlyAtEnd, *topTenth);
    ScoreChanges changes;
    for (const SoundIndex sound : sounds) {
        changes[taste.catalogue()[sound].fingerprint] =
            sign * std::max(all[sound], std::lerp(target, all[sound], keptSpread));
    }
    return changes;
}

ScoreChanges scoresInOrder(const Taste& taste, const std::vector<SoundIndex>& highestFirst,
                           Dimension dimension) {
    constexpr double leastGap = 0.02;
    std::vector<double> scores = scoresOf(taste, highestFirst, dimension);
    std::ranges::sort(scores, std::greater{});
    ScoreChanges changes;
    for (std::size_t place = 0; place < scores.size(); ++place) {
        if (place > 0) {
            scores[place] = std::min(scores[place], scores[place - 1] - leastGap);
        }
        changes[taste.catalogue()[highestFirst[place]].fingerprint] = scores[place];
    }
    return changes;
}

} // namespace frisson
