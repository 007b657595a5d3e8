#include "core/physiology/sample_times.h"

#include <algorithm>

namespace frisson {

SampleTimes::SampleTimes(std::span<const Run> runs) {
    std::vector<PlacedRun> placed;
    for (const Run& run : runs) {
        append(placed, run);
    }
    runs_ = std::make_shared<const std::vector<PlacedRun>>(std::move(placed));
}

SampleTimes::SampleTimes(std::span<const Seconds> times) {
    std::vector<PlacedRun> placed;
    for (const Seconds time : times) {
        append(placed, {time, {}, 1});
    }
    runs_ = std::make_shared<const std::vector<PlacedRun>>(std::move(placed));
}

void SampleTimes::append(std::vector<PlacedRun>& runs, const Run& next) {
    constexpr Seconds tolerance{5e-7};
    if (next.count == 0) {
        return;
    }
    if (runs.empty()) {
        runs.push_back({next, 0});
        return;
    }
    PlacedRun& last = runs.back();
    if (last.count == 1) {
        last.step = next.start - last.start;
    }
    const Seconds expected = last.start + last.step * last.count;
    if (abs(next.start - expected) < tolerance && (next.count == 1 || next.step == last.step)) {
        last.count += next.count;
    } else {
        runs.push_back({next, last.end()});
    }
}

Seconds SampleTimes::operator[](std::size_t index) const {
    const PlacedRun& run = *std::ranges::upper_bound(*runs_, index, {}, &PlacedRun::end);
    return run.start + shift_ + run.step * (index - run.first);
}

SampleRange SampleTimes::within(TimeSpan timeSpan) const {
    const auto countWhile = [this](auto holds) {
        std::size_t low = 0;
        for (std::size_t high = size(); low < high;) {
            const std::size_t middle = (low + high) / 2;
            if (holds((*this)[middle])) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    };
    const std::size_t first = countWhile([&](Seconds time) { return time < timeSpan.from; });
    return {first, std::max(first, countWhile([&](Seconds time) { return time <= timeSpan.to; }))};
}

Seconds SampleTimes::medianStep() const {
    constexpr std::size_t stepsToSee = 1000;
    Series steps;
    for (std::size_t index = 1; index < size(); index += 1 + size() / stepsToSee) {
        steps.push_back(((*this)[index] - (*this)[index - 1]).count());
    }
    return Seconds(medianOf(steps).value_or(0));
}

std::vector<SampleRange> SampleTimes::contiguousParts() const {
    const Seconds longestStep = std::max(Seconds(0.5), 2.5 * medianStep());
    std::vector<SampleRange> parts;
    for (const PlacedRun& run : *runs_) {
        if (run.first == 0 || (*this)[run.first] - (*this)[run.first - 1] > longestStep) {
            parts.push_back({run.first, run.first});
        }
        for (std::size_t index = run.first + 1; run.step > longestStep && index < run.end(); ++index) {
            parts.back().end = index;
            parts.push_back({index, index});
        }
        parts.back().end = run.end();
    }
    return parts;
}

std::vector<SampleTimes::Run> SampleTimes::runsOf(SampleRange range) const {
    std::vector<Run> runs;
    for (auto run = std::ranges::upper_bound(*runs_, range.first, {}, &PlacedRun::end);
         run != runs_->end() && run->first < range.end; ++run) {
        const std::size_t first = std::max(run->first, range.first);
        runs.push_back({(*this)[first], run->step, std::min(run->end(), range.end) - first});
    }
    return runs;
}

SampleTimes SampleTimes::shifted(Seconds by) const {
    SampleTimes moved = *this;
    moved.shift_ += by;
    return moved;
}

SampleTimes SampleTimes::followedBy(const SampleTimes& later) const {
    std::vector<Run> runs = runsOf({0, size()});
    std::ranges::copy(later.runsOf({0, later.size()}), std::back_inserter(runs));
    return SampleTimes(runs);
}

} // namespace frisson
