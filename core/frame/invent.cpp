#include "core/frame/invent.h"

#include "core/search/genetic.h"

#include <algorithm>
#include <cmath>

namespace frisson {
namespace {

constexpr double tensionStep = 0.25;
constexpr int tensionLevels = 13;

double randomTension(Random& random) {
    return tensionStep * random.below(tensionLevels);
}

void nudgeOneRoom(Frame& frame, Random& random) {
    double& tension = frame[random.below(std::ssize(frame))];
    tension = std::clamp(tension + (random.chance(0.5) ? tensionStep : -tensionStep), 0.0, highestTension);
}

/// Replaces a stretch of rooms, which may be just one, with a straight line.
void drawLine(Frame& frame, Random& random) {
    const int first = random.below(std::ssize(frame));
    const int last = random.chance(0.5) ? first : random.between(first, static_cast<int>(frame.size()) - 1);
    const double from = randomTension(random);
    const double to = randomTension(random);
    for (int room = first; room <= last; ++room) {
        const double tension = std::lerp(from, to, (room - first) / std::max(1.0, 1.0 * (last - first)));
        frame[room] = tensionStep * std::round(tension / tensionStep);
    }
}

GeneticOperators<Frame> frameOperators(const FrameWish& wish, int rooms) {
    return {.create =
                [rooms](Random& random) {
                    Frame frame(rooms);
                    std::ranges::generate(frame, [&] { return randomTension(random); });
                    return frame;
                },
            .cross =
                [rooms](const Frame& first, const Frame& second, Random& random) {
                    Frame child = second;
                    std::copy_n(first.begin(), random.between(1, rooms - 1), child.begin());
                    return child;
                },
            .mutate =
                [](Frame& frame, Random& random) {
                    if (random.chance(0.2)) {
                        nudgeOneRoom(frame, random);
                    }
                },
            .fitness = [wish](const Frame& frame) { return wishScore(frame, wish); }};
}

/// A hundred generations often leave an "escalating" frame with a dip, so the winner climbs on alone.
Frame polished(Frame frame, const FrameWish& wish, Seed seed, const Progress& progress) {
    constexpr int attempts = 30000;
    const double perfect = wish.second && wish.join == Join::Or ? 2 : 1;
    Random random(seed);
    double score = wishScore(frame, wish);
    for (int attempt = 0; attempt < attempts && score < perfect; ++attempt) {
        progress.throwIfCancelled();
        Frame changed = frame;
        if (random.chance(0.3)) {
            drawLine(changed, random);
        } else {
            nudgeOneRoom(changed, random);
        }
        if (const double changedScore = wishScore(changed, wish); changedScore >= score) {
            frame = std::move(changed);
            score = changedScore;
        }
    }
    return frame;
}

Frame evolveFrame(const FrameWish& wish, int rooms, Seed seed, const Progress& progress) {
    GeneticSearch<Frame> search(frameOperators(wish, rooms), {}, seed);
    return polished(search.run(progress).genome, wish, deriveSeed(seed, "polish"), progress);
}

} // namespace

Frame inventFrame(const FrameWish& wish, int rooms, Seed seed, const Progress& progress) {
    checkFrameLength(rooms);
    Frame frame = evolveFrame(wish, rooms, seed, progress);
    if (rooms < tensionLevels) {
        return frame;
    }
    // Steps of 0.25 cannot rise all the way through a long frame, but a short one stretched out can.
    Frame sketch = stretched(evolveFrame(wish, tensionLevels - 3, seed, progress.quiet()), rooms);
    return wishScore(sketch, wish) >= wishScore(frame, wish) ? sketch : frame;
}

} // namespace frisson
