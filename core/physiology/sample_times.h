#pragma once

#include "core/physiology/conductance.h"

#include <memory>

namespace frisson {

/// The times of a channel's samples, which never decrease. They are stored as runs of even steps, and copies
/// share them, so they take almost no memory beside the values.
class SampleTimes {
public:
    /// `count` evenly spaced samples.
    struct Run {
        Seconds start{};
        Seconds step{};
        std::size_t count = 0;
    };

    SampleTimes() : SampleTimes(std::span<const Run>()) {}
    explicit SampleTimes(const Run& run) : SampleTimes(std::span(&run, 1)) {}
    explicit SampleTimes(std::span<const Run> runs);
    /// Each time is kept to within half a microsecond.
    explicit SampleTimes(std::span<const Seconds> times);

    [[nodiscard]] std::size_t size() const { return runs_->empty() ? 0 : runs_->back().end(); }
    [[nodiscard]] Seconds operator[](std::size_t index) const;
    /// Returns the span from the first sample to the last. There must be one.
    [[nodiscard]] TimeSpan span() const { return {(*this)[0], (*this)[size() - 1]}; }
    /// Returns the indices of the samples that lie in the span.
    [[nodiscard]] SampleRange within(TimeSpan timeSpan) const;

    /// Returns the median step between samples, or 0 if there are fewer than two.
    [[nodiscard]] Seconds medianStep() const;
    /// Returns the samples between the gaps. A gap is a step longer than both 0.5 s and 2.5 median steps.
    [[nodiscard]] std::vector<SampleRange> contiguousParts() const;

    /// Returns the times of these samples.
    [[nodiscard]] std::vector<Run> runsOf(SampleRange range) const;

    [[nodiscard]] SampleTimes shifted(Seconds by) const;
    [[nodiscard]] SampleTimes followedBy(const SampleTimes& later) const;

private:
    struct PlacedRun : Run {
        /// The index of the run's first sample in the whole channel.
        std::size_t first = 0;

        [[nodiscard]] std::size_t end() const { return first + count; }
    };

    /// Adds `next`, merging it into the last run if it continues that evenly.
    static void append(std::vector<PlacedRun>& runs, const Run& next);

    std::shared_ptr<const std::vector<PlacedRun>> runs_;
    /// Added to every time in `runs_`.
    Seconds shift_{};
};

} // namespace frisson
