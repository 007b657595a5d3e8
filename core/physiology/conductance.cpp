#include "core/physiology/conductance.h"

#include "core/base/error.h"

#include <algorithm>
#include <numeric>

namespace frisson {
namespace {

/// A tolerance in samples, as Unix times held in doubles are exact only to a quarter of a microsecond.
constexpr double sampleIndexTolerance = 1e-3;

/// A low-pass kernel that, unlike a plain mean, does not widen a peak.
double catmullRom(double offset) {
    const double x = std::min(std::abs(offset), 2.0);
    return x < 1 ? (1.5 * x - 2.5) * x * x + 1 : ((2.5 - 0.5 * x) * x - 4) * x + 2;
}

} // namespace

std::string skinSourceLabel(SkinSource source) {
    const std::array labels{tr("Empatica E4"),
                            tr("EmbracePlus"),
                            tr("Shimmer"),
                            tr("EmotiBit"),
                            tr("XDF"),
                            tr("BIOPAC"),
                            tr("EDF"),
                            tr("Sonancia's log"),
                            tr("Table"),
                            tr("Recorded live"),
                            tr("Lab Streaming Layer"),
                            tr("Replay server"),
                            tr("Simulated")};
    return labels[static_cast<std::size_t>(source)];
}

std::vector<TimeSpan> joined(std::vector<TimeSpan> spans) {
    std::ranges::sort(spans, {}, &TimeSpan::from);
    std::vector<TimeSpan> wholes;
    for (const TimeSpan& timeSpan : spans) {
        if (!wholes.empty() && timeSpan.from <= wholes.back().to) {
            wholes.back().to = std::max(wholes.back().to, timeSpan.to);
        } else {
            wholes.push_back(timeSpan);
        }
    }
    return wholes;
}

std::vector<TimeSpan> spansOutside(TimeSpan whole, const std::vector<TimeSpan>& removed) {
    constexpr Seconds gap{1e-6};
    std::vector<TimeSpan> left{whole};
    for (const TimeSpan& span : joined(removed)) {
        if (span.overlaps(left.back())) {
            left.push_back({span.to + gap, left.back().to});
            left.rbegin()[1].to = span.from - gap;
        }
    }
    std::erase_if(left, [](const TimeSpan& span) { return span.to < span.from; });
    return left;
}

SampleRange SkinSignal::within(TimeSpan timeSpan) const {
    const auto place = [this](double index) {
        return static_cast<std::size_t>(std::clamp(index, 0.0, static_cast<double>(values.size())));
    };
    const std::size_t first = place(std::ceil((timeSpan.from - start).count() * rate - sampleIndexTolerance));
    return {
        first,
        std::max(first, place(std::floor((timeSpan.to - start).count() * rate + sampleIndexTolerance) + 1))};
}

std::vector<SampleRange> SkinSignal::contiguousRuns() const {
    std::vector<SampleRange> parts;
    for (auto next = values.begin();
         (next = std::find_if_not(next, values.end(), isMissing)) != values.end();) {
        const auto first = std::exchange(next, std::find_if(next, values.end(), isMissing));
        parts.push_back({static_cast<std::size_t>(first - values.begin()),
                         static_cast<std::size_t>(next - values.begin())});
    }
    return parts;
}

SkinSignal SkinSignal::excerpt(TimeSpan timeSpan) const {
    const double first = std::ceil((timeSpan.from - start).count() * rate - sampleIndexTolerance);
    const double last = std::floor((timeSpan.to - start).count() * rate + sampleIndexTolerance);
    SkinSignal part{start + Seconds(first / rate), rate,
                    Series(static_cast<std::size_t>(std::max(0.0, last - first + 1)), missing)};
    if (const SampleRange held = within(timeSpan); held.count() > 0) {
        std::ranges::copy(held.of(values),
                          part.values.begin() + std::lround(static_cast<double>(held.first) - first));
    }
    return part;
}

void SkinSignal::cut(TimeSpan timeSpan) {
    const SampleRange moments = within(timeSpan);
    std::ranges::fill(std::span(values).subspan(moments.first, moments.count()), missing);
}

double rateOf(std::span<const SkinSample> samples) {
    std::vector<double> steps;
    for (std::size_t next = 1; next < samples.size(); ++next) {
        if (samples[next].time > samples[next - 1].time) {
            steps.push_back((samples[next].time - samples[next - 1].time).count());
        }
    }
    // Use the mean of the typical steps, as times rounded to milliseconds make the median step inexact.
    const double usual = medianOf(steps).value_or(0.25);
    std::erase_if(steps, [&](double step) { return step < usual / 2 || step > usual * 1.6; });
    const double rate = 1 / (steps.empty() ? usual : summarise(steps).mean);
    return std::abs(rate - std::round(rate)) < 0.002 * rate ? std::round(rate) : rate;
}

SkinSignal resampleEvenly(std::span<const SkinSample> samples) {
    constexpr auto maxSampleCount = static_cast<double>(maxSkinSamples);
    if (samples.empty()) {
        return {};
    }
    SkinSignal signal{samples.front().time, rateOf(samples)};
    const double last = (samples.back().time - signal.start).count() * signal.rate + sampleIndexTolerance;
    if (last >= maxSampleCount) {
        throw Error(tr("spans more than %1 million samples, gaps included").with(maxSampleCount / 1e6));
    }
    signal.values.assign(static_cast<std::size_t>(last) + 1, missing);
    const Seconds longestStep(std::max(0.5, 2.5 / signal.rate));
    for (std::size_t place = 0; place < samples.size(); ++place) {
        const SkinSample& sample = samples[place];
        const bool bridges = place + 1 < samples.size() && samples[place + 1].time > sample.time &&
                             samples[place + 1].time - sample.time <= longestStep;
        const SkinSample& next = bridges ? samples[place + 1] : sample;
        const SampleRange moments = signal.within({sample.time, next.time});
        for (std::size_t index = moments.first; index < moments.end; ++index) {
            const double share =
                bridges ? (signal.timeAt(index) - sample.time) / (next.time - sample.time) : 0;
            signal.values[index] =
                std::lerp(sample.microsiemens, next.microsiemens, std::clamp(share, 0.0, 1.0));
        }
    }
    return signal;
}

SkinSignal downsampled(const SkinSignal& signal) {
    constexpr double thinRate = 4;
    if (signal.rate <= thinRate || signal.values.empty()) {
        return signal;
    }
    // The width of one output sample, in input samples.
    const double width = signal.rate / thinRate;
    const auto last = static_cast<double>(signal.values.size() - 1);
    SkinSignal thin{signal.start, thinRate,
                    Series(static_cast<std::size_t>(last / width + sampleIndexTolerance) + 1)};
    for (std::size_t index = 0; index < thin.values.size(); ++index) {
        const double centre = static_cast<double>(index) * width;
        // Sum the offsets from the nearest sample, so that a flat part stays exactly flat.
        const double nearest = signal.values[std::lround(std::min(centre, last))];
        double sum = 0;
        double weights = 0;
        for (auto place = static_cast<std::size_t>(std::max(0.0, centre - 2 * width));
             static_cast<double>(place) <= std::min(last, centre + 2 * width); ++place) {
            if (!isMissing(signal.values[place])) {
                const double weight = catmullRom((static_cast<double>(place) - centre) / width);
                sum += weight * (signal.values[place] - nearest);
                weights += weight;
            }
        }
        thin.values[index] = weights > width / 3 ? nearest + sum / weights : nearest;
    }
    return thin;
}

Series gaussianFiltered(std::span<const double> values, double deviation, int reach) {
    if (values.empty() || reach < 1) {
        return {values.begin(), values.end()};
    }
    Series weights;
    for (int step = -reach; step <= reach; ++step) {
        weights.push_back(std::exp(-step * step / (2 * deviation * deviation)));
    }
    const double total = std::accumulate(weights.begin(), weights.end(), 0.0);
    std::ranges::for_each(weights, [total](double& weight) { weight /= total; });
    Series padded(reach, values.front());
    padded.reserve(values.size() + weights.size());
    padded.insert(padded.end(), values.begin(), values.end());
    padded.insert(padded.end(), reach, values.back());
    Series result(values.size());
    for (std::size_t place = 0; place < result.size(); ++place) {
        result[place] = std::inner_product(weights.begin(), weights.end(), &padded[place], 0.0);
    }
    return result;
}

SkinSignal smoothed(SkinSignal signal, Seconds deviation) {
    const double moments = deviation.count() * signal.rate;
    for (const SampleRange part : signal.contiguousRuns()) {
        std::ranges::copy(
            gaussianFiltered(part.of(signal.values), moments, static_cast<int>(std::ceil(4 * moments))),
            &signal.values[part.first]);
    }
    return signal;
}

} // namespace frisson
