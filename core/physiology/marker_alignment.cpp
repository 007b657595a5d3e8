#include "core/physiology/marker_alignment.h"

#include "core/base/number.h"
#include "core/physiology/table_columns.h"

#include <algorithm>
#include <map>
#include <numbers>

namespace frisson {
namespace {

/// The standard deviations of a marker's time, in seconds, and of a clock's drift.
constexpr double markerJitter = 0.015;
constexpr double driftDeviation = 500e-6;
/// The share of markers that the other list is assumed to lack.
constexpr double lostShare = 0.2;
/// Log odds: the least for a match against chance, and the least lead over another match.
constexpr double leastEvidence = 4;
constexpr double leastLead = 3;

/// A running ridge regression of the difference between two clocks on time.
class ClockRegression {
public:
    explicit ClockRegression(SyncPoint first) : origin_(first) { add(first); }

    void add(SyncPoint point) {
        const double x = (point.own - origin_.own).count();
        const double y = (point.reference - origin_.reference).count() - x;
        const double fromMean = x - meanX_;
        ++count_;
        meanX_ += fromMean / count_;
        meanY_ += (y - meanY_) / count_;
        squares_ += fromMean * (x - meanX_);
        products_ += fromMean * (y - meanY_);
    }

    [[nodiscard]] ClockMap clock() const {
        return clockThrough({origin_.own + Seconds(meanX_), origin_.reference + Seconds(meanX_ + meanY_)},
                            products_ / squares_);
    }

    /// Returns the standard deviation, in seconds, of where a further marker's partner lies.
    [[nodiscard]] double deviationAt(Seconds own) const {
        const double x = (own - origin_.own).count() - meanX_;
        return markerJitter * std::sqrt(1 + 1 / count_ + x * x / squares_);
    }

private:
    SyncPoint origin_;
    double count_ = 0;
    double meanX_ = 0;
    double meanY_ = 0;
    double squares_ = (markerJitter / driftDeviation) * (markerJitter / driftDeviation);
    double products_ = 0;
};

/// The markers of one name, or with an empty name all of them.
struct MarkerGroup {
    std::string name;
    std::vector<Seconds> times;
    /// Whether it is the list's only group, or its name says that it is for alignment.
    bool isLikely = false;
};

std::vector<MarkerGroup> markerGroupsOf(std::span<const Marker> markers) {
    constexpr std::size_t mostNames = 16;
    constexpr std::size_t mostMarkers = 20'000;
    std::map<std::string, std::vector<Seconds>> byName;
    MarkerGroup all;
    for (const Marker& marker : markers) {
        byName[asciiLowerCase(marker.text)].push_back(marker.time);
        all.times.push_back(marker.time);
    }
    std::vector<MarkerGroup> groups;
    for (auto& [name, times] : byName) {
        if (times.size() >= 2) {
            groups.push_back({name, std::move(times),
                              byName.size() == 1 || ColumnWords(name).hasAnyPrefix({"sync", "flash"})});
        }
    }
    std::ranges::stable_sort(
        groups, {}, [](const MarkerGroup& group) { return std::pair(!group.isLikely, group.times.size()); });
    groups.resize(std::min(groups.size(), mostNames));
    if (byName.size() > 1) {
        groups.push_back(std::move(all));
    }
    for (MarkerGroup& group : groups) {
        const auto repeats = std::ranges::unique(group.times);
        group.times.erase(repeats.begin(), repeats.end());
    }
    std::erase_if(groups, [](const MarkerGroup& group) {
        return group.times.size() < 2 || group.times.size() > mostMarkers;
    });
    return groups;
}

struct MatchCandidate {
    std::vector<SyncPoint> points;
    /// The log likelihood ratio against chance.
    double evidence = 0;
    /// What the clocks and the names add to it, when candidates are ranked.
    double bonus = 0;
    /// The two groups that it matches.
    std::span<const Seconds> own = {};
    std::span<const Seconds> reference = {};

    [[nodiscard]] double rank() const { return evidence + bonus; }
};

/// Returns how many markers a second there are around `time`, apart from one.
double markerRateNear(std::span<const Seconds> times, Seconds time) {
    constexpr Seconds reach{2};
    const auto near =
        std::ranges::upper_bound(times, time + reach) - std::ranges::lower_bound(times, time - reach);
    return std::max(static_cast<double>(times.size()) / (times.back() - times.front() + reach).count(),
                    static_cast<double>(near - 1) / (2 * reach.count()));
}

/// Takes `few[anchor]` to be `partner`, and looks for the others' partners in `many`, the nearest first.
MatchCandidate followAnchor(std::span<const Seconds> few, std::size_t anchor, std::span<const Seconds> many,
                            Seconds partner) {
    constexpr double hopeless = 10;
    MatchCandidate found{{{few[anchor], partner}}};
    ClockRegression fit(found.points.front());
    double evidence = 0;
    for (std::size_t below = anchor, above = anchor + 1;
         (below > 0 || above < few.size()) && evidence > found.evidence - hopeless;) {
        const bool goesDown =
            below > 0 && (above == few.size() || few[anchor] - few[below - 1] < few[above] - few[anchor]);
        const Seconds time = goesDown ? few[--below] : few[above++];
        const Seconds due = fit.clock().toReference(time);
        auto nearest = std::ranges::lower_bound(many, due);
        if (nearest == many.end() || (nearest != many.begin() && due - nearest[-1] < *nearest - due)) {
            --nearest;
        }
        const double deviation = fit.deviationAt(time);
        const double z = (*nearest - due).count() / deviation;
        const double ratio = (1 - lostShare) * std::exp(-z * z / 2) * std::numbers::inv_sqrtpi /
                             (std::numbers::sqrt2 * deviation * markerRateNear(many, due));
        evidence += std::log(lostShare + ratio);
        if (ratio > lostShare) {
            fit.add(found.points.emplace_back(SyncPoint{time, *nearest}));
        }
        found.evidence = std::max(found.evidence, evidence);
    }
    return found;
}

/// Returns the matches of two groups that pass, after `penalty` is taken from their evidence.
std::vector<MatchCandidate> candidatesOf(std::span<const Seconds> own, std::span<const Seconds> reference,
                                         double penalty, const Progress& progress) {
    constexpr std::size_t anchors = 8;
    constexpr std::size_t mostFollowed = 200;
    constexpr std::size_t mostKept = 32;
    const bool isSwapped = own.size() > reference.size();
    const std::span many = isSwapped ? own : reference;
    const std::span all = isSwapped ? reference : own;
    std::vector<Seconds> few;
    for (std::size_t index = 0; index < all.size(); index += 1 + all.size() / mostFollowed) {
        few.push_back(all[index]);
    }
    std::vector<MatchCandidate> passed;
    for (std::size_t anchor = 0; anchor < few.size(); anchor += 1 + few.size() / anchors) {
        progress.throwIfCancelled();
        for (const Seconds partner : many) {
            MatchCandidate found = followAnchor(few, anchor, many, partner);
            found.evidence -= penalty + std::log(static_cast<double>(many.size()));
            if (found.evidence >= leastEvidence) {
                passed.push_back(std::move(found));
            }
        }
        std::ranges::stable_sort(passed, std::greater(), &MatchCandidate::evidence);
        passed.resize(std::min(passed.size(), mostKept));
    }
    for (MatchCandidate& found : isSwapped ? std::span(passed) : std::span<MatchCandidate>()) {
        for (SyncPoint& point : found.points) {
            std::swap(point.own, point.reference);
        }
    }
    return passed;
}

/// Returns how much later the candidate puts its first marker than the clock does.
Seconds disagreementOf(const MatchCandidate& candidate, const ClockMap& clock) {
    return candidate.points.front().reference - clock.toReference(candidate.points.front().own);
}

TimeSpan spanOfPoints(std::span<const SyncPoint> points, Seconds SyncPoint::* clock) {
    const auto [first, last] = std::ranges::minmax(points, {}, clock);
    return {first.*clock, last.*clock};
}

[[noreturn]] void failForJump(Seconds by) {
    throw Error(tr("one of the two clocks jumps by %1 s between two markers")
                    .with(localisedNumber(formatNumber(abs(by).count(), 2))));
}

/// Throws Error if the markers that both groups have left over at one end are spaced alike. They may be too
/// few for a match of their own.
void checkLeftOvers(const MatchCandidate& best) {
    constexpr Seconds sameWithin{0.06};
    const ClockMap clock = fitClock(best.points);
    const auto endsOf = [&](std::span<const Seconds> times, Seconds SyncPoint::* member) {
        const TimeSpan matched = spanOfPoints(best.points, member);
        return std::array{std::span(times.begin(), std::ranges::lower_bound(times, matched.from)),
                          std::span(std::ranges::upper_bound(times, matched.to), times.end())};
    };
    const std::array own = endsOf(best.own, &SyncPoint::own);
    const std::array reference = endsOf(best.reference, &SyncPoint::reference);
    for (const std::size_t end : {0, 1}) {
        if (own[end].size() < 2 || reference[end].empty()) {
            continue;
        }
        const Seconds jump = reference[end][0] - clock.toReference(own[end][0]);
        if (abs(jump) > 2 * sameWithin &&
            std::ranges::equal(own[end], reference[end], [&](Seconds first, Seconds second) {
                return abs(second - clock.toReference(first) - jump) < sameWithin;
            })) {
            failForJump(jump);
        }
    }
}

/// Throws Error if another candidate, which the best one's clock does not fit, is as good or matches another
/// part of both lists.
void checkRivals(const MatchCandidate& best, std::span<const MatchCandidate> candidates) {
    constexpr Seconds sameWithin{0.1};
    const ClockMap clock = fitClock(best.points);
    const TimeSpan own = spanOfPoints(best.points, &SyncPoint::own);
    const TimeSpan reference = spanOfPoints(best.points, &SyncPoint::reference);
    bool isAmbiguous = false;
    for (const MatchCandidate& rival : candidates) {
        const Seconds apart = disagreementOf(rival, clock);
        const TimeSpan rivalOwn = spanOfPoints(rival.points, &SyncPoint::own);
        const TimeSpan rivalReference = spanOfPoints(rival.points, &SyncPoint::reference);
        if (abs(apart) < sameWithin) {
            continue;
        }
        const bool isLater = rivalOwn.from > own.to && rivalReference.from > reference.to;
        const bool isEarlier = rivalOwn.to < own.from && rivalReference.to < reference.from;
        // Chance passes the test for a match now and then, so a jump needs twice the evidence.
        if ((isLater || isEarlier) && rival.evidence >= 2 * leastEvidence) {
            failForJump(apart);
        }
        isAmbiguous = isAmbiguous || rival.rank() > best.rank() - leastLead;
    }
    if (isAmbiguous) {
        throw Error(tr("their markers fit together in several ways"));
    }
}

} // namespace

ClockMap fitClock(std::span<const SyncPoint> points) {
    ClockRegression fit(points.front());
    for (const SyncPoint& point : points.subspan(1)) {
        fit.add(point);
    }
    return fit.clock();
}

std::optional<MarkerMatch> matchMarkers(std::span<const Marker> own, std::span<const Marker> reference,
                                        std::optional<ClockMap> expected, const Progress& progress) {
    constexpr Seconds clocksAgreeWithin{3};
    const std::vector<MarkerGroup> ownGroups = markerGroupsOf(own);
    const std::vector<MarkerGroup> referenceGroups = markerGroupsOf(reference);
    const double everyPair = std::log(static_cast<double>(ownGroups.size() * referenceGroups.size()));
    std::vector<MatchCandidate> candidates;
    for (const MarkerGroup& first : ownGroups) {
        for (const MarkerGroup& second : referenceGroups) {
            const bool isNamedAlike = !first.name.empty() && first.name == second.name;
            const bool isLikely = isNamedAlike || (first.isLikely && second.isLikely);
            for (MatchCandidate& found :
                 candidatesOf(first.times, second.times, isLikely ? 0 : everyPair, progress)) {
                const bool fitsClocks = expected && abs(disagreementOf(found, *expected)) < clocksAgreeWithin;
                found.bonus = (isNamedAlike ? 2 * leastLead : 0) + (fitsClocks ? 4 * leastLead : 0);
                found.own = first.times;
                found.reference = second.times;
                candidates.push_back(std::move(found));
            }
        }
    }
    if (candidates.empty()) {
        return std::nullopt;
    }
    const MatchCandidate& best = *std::ranges::max_element(candidates, {}, &MatchCandidate::rank);
    checkLeftOvers(best);
    checkRivals(best, candidates);
    MarkerMatch match{fitClock(best.points), static_cast<int>(best.points.size())};
    for (const SyncPoint& point : best.points) {
        match.largestError =
            std::max(match.largestError, abs(point.reference - match.clock.toReference(point.own)));
    }
    return match;
}

} // namespace frisson
