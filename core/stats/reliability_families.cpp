#include "core/stats/reliability_families.h"

#include <algorithm>
#include <array>

namespace frisson {
namespace {

/// Missing where what is below the line is no more than rounding leaves of `scale`.
double ratio(double above, double below, double scale) {
    return below > 1e-10 * scale && scale > 0 ? above / below : missing;
}

/// What the raters said at one moment.
struct Unit {
    double count = 0;
    double mean = 0;
    /// About that mean.
    double squares = 0;
};

std::vector<Unit> unitsOf(std::span<const Series* const> raters) {
    std::vector<Unit> units(raters.front()->size());
    for (const Series* rater : raters) {
        for (std::size_t moment = 0; moment < units.size(); ++moment) {
            if (const double value = (*rater)[moment]; !isMissing(value)) {
                Unit& unit = units[moment];
                const double step = value - unit.mean;
                unit.mean += step / ++unit.count;
                unit.squares += step * (value - unit.mean);
            }
        }
    }
    std::erase_if(units, [](const Unit& unit) { return unit.count < 2; });
    return units;
}

/// Of a full table, with n below the line.
struct Scatter {
    double moments = 0;
    double sumOfVariances = 0;
    double sumOfDeviations = 0;
    /// Of all the raters' values added up at each moment.
    double varianceOfTotal = 0;
    /// The sum of the squares of the raters' means, about their own mean.
    double betweenRaters = 0;

    /// Over all pairs, both ways round.
    [[nodiscard]] double sumOfCovariances() const { return varianceOfTotal - sumOfVariances; }
};

class SpreadSums {
public:
    SpreadSums(std::size_t raters, std::size_t moments, int blocks)
        : sums_(blocks, moments, 2 * raters + 2), totals_(moments) {}

    void add(const Series& rater) {
        // About its own mean, so that a large offset costs no digits.
        const double centre = summarise(rater).mean;
        for (std::size_t moment = 0; moment < rater.size(); ++moment) {
            const double value = rater[moment] - centre;
            const std::span<double> sums = sums_.at(moment);
            sums[2 * centres_.size()] += value;
            sums[2 * centres_.size() + 1] += value * value;
            totals_[moment] += value;
        }
        centres_.push_back(centre);
    }

    /// After the last rater.
    void close() {
        for (std::size_t moment = 0; moment < totals_.size(); ++moment) {
            sums_.at(moment)[2 * centres_.size()] += 1;
            sums_.at(moment)[2 * centres_.size() + 1] += totals_[moment] * totals_[moment];
        }
    }

    [[nodiscard]] Scatter at(const BlockWeights& weights) const {
        const std::vector<double> sums = sums_.total(weights);
        Scatter spread{.moments = sums[2 * centres_.size()]};
        Series means;
        double total = 0;
        for (std::size_t rater = 0; rater < centres_.size(); ++rater) {
            const double mean = sums[2 * rater] / spread.moments;
            const double meanSquare = sums[2 * rater + 1] / spread.moments;
            const double variance =
                meanSquare - mean * mean > 1e-12 * meanSquare ? meanSquare - mean * mean : 0;
            spread.sumOfVariances += variance;
            spread.sumOfDeviations += std::sqrt(variance);
            means.push_back(mean + centres_[rater]);
            total += mean;
        }
        spread.varianceOfTotal = std::max(0.0, sums.back() / spread.moments - total * total);
        spread.betweenRaters =
            std::pow(summarise(means).deviation, 2) * static_cast<double>(means.size() - 1);
        return spread;
    }

private:
    BlockSums sums_;
    Series totals_;
    Series centres_;
};

} // namespace

MeasureFamily directionFamily(std::span<const Series* const> raters, int blocks) {
    using Votes = std::array<double, 3>; // Down, level and up.
    std::vector<Votes> steps(std::max<std::size_t>(1, raters.front()->size()) - 1);
    for (const Series* rater : raters) {
        for (std::size_t step = 0; step < steps.size(); ++step) {
            if (const double change = (*rater)[step + 1] - (*rater)[step]; !isMissing(change)) {
                steps[step][(change > 0 ? 1 : 0) + (change >= 0 ? 1 : 0)] += 1;
            }
        }
    }
    std::erase_if(steps, [](const Votes& votes) { return votes[0] + votes[1] + votes[2] < 2; });
    blocks = std::clamp(static_cast<int>(steps.size()), 1, blocks);
    enum Sum : std::size_t { Steps = 3, Agreeing, SumCount };
    BlockSums sums(blocks, steps.size(), SumCount);
    for (std::size_t step = 0; step < steps.size(); ++step) {
        const double voters = steps[step][0] + steps[step][1] + steps[step][2];
        const std::span<double> sum = sums.at(step);
        for (std::size_t way = 0; way < 3; ++way) {
            sum[way] += steps[step][way] / voters;
            sum[Agreeing] += steps[step][way] * (steps[step][way] - 1) / (voters * (voters - 1));
        }
        sum[Steps] += 1;
    }
    const auto at = [sums = std::move(sums)](const BlockWeights& weights) {
        const std::vector<double> sum = sums.total(weights);
        const double agreeing = sum[Agreeing] / sum[Steps];
        const double byChance =
            (sum[0] * sum[0] + sum[1] * sum[1] + sum[2] * sum[2]) / sum[Steps] / sum[Steps];
        return std::vector{2 * agreeing - 1, ratio(agreeing - byChance, 1 - byChance, 1)};
    };
    return {.measures = {Measure::SignedDifferential, Measure::FleissKappa},
            .blocks = blocks,
            .raters = static_cast<int>(raters.size()),
            .moments = steps.empty() ? 0 : static_cast<int>(steps.size()) + 1,
            .whyUndefined = tr("Every trace moves the same way all the time, so chance alone agrees fully."),
            .at = at};
}

MeasureFamily krippendorffFamily(std::span<const Series* const> raters, int blocks) {
    const std::vector<Unit> units = unitsOf(raters);
    blocks = std::clamp(static_cast<int>(units.size()), 1, blocks);
    enum Sum : std::size_t { Count, Values, Squares, Within, SumCount };
    BlockSums sums(blocks, units.size(), SumCount);
    for (std::size_t moment = 0; moment < units.size(); ++moment) {
        const Unit& unit = units[moment];
        const double mean = unit.mean - units.front().mean;
        const std::span<double> sum = sums.at(moment);
        sum[Count] += unit.count;
        sum[Values] += unit.count * mean;
        sum[Squares] += unit.squares + unit.count * mean * mean;
        sum[Within] += unit.count * unit.squares / (unit.count - 1);
    }
    const auto at = [sums = std::move(sums)](const BlockWeights& weights) {
        const std::vector<double> sum = sums.total(weights);
        const double all = sum[Squares] - sum[Values] * sum[Values] / sum[Count];
        return std::vector{1 - ratio(sum[Within] * (sum[Count] - 1) / sum[Count], all, sum[Squares])};
    };
    return {.measures = {Measure::Krippendorff},
            .blocks = blocks,
            .raters = static_cast<int>(raters.size()),
            .moments = static_cast<int>(units.size()),
            .whyUndefined = tr("Every value is the same, so there is nothing to agree on."),
            .at = at};
}

MeasureFamily withinGroupFamily(std::span<const Series* const> raters, std::optional<Interval> bounds,
                                int blocks) {
    MeasureFamily family{.measures = {Measure::WithinGroupUniform, Measure::WithinGroupTriangular},
                         .raters = static_cast<int>(raters.size())};
    if (!bounds) {
        family.obstacle = tr("It needs the raw values of a scale with two ends.");
        return family;
    }
    const std::vector<Unit> units = unitsOf(raters);
    family.moments = static_cast<int>(units.size());
    family.blocks = std::clamp(family.moments, 1, blocks);
    BlockSums sums(family.blocks, units.size(), 2);
    for (std::size_t moment = 0; moment < units.size(); ++moment) {
        sums.at(moment)[0] += 1;
        sums.at(moment)[1] += units[moment].squares / (units[moment].count - 1);
    }
    family.whyUndefined = tr("The two ends of the scale are the same.");
    family.at = [sums = std::move(sums), width = bounds->high - bounds->low](const BlockWeights& weights) {
        const std::vector<double> sum = sums.total(weights);
        const double variance = sum[1] / sum[0] / (width * width);
        return std::vector{1 - 12 * variance, 1 - 24 * variance};
    };
    return family;
}

MeasureFamily varianceFamily(const std::vector<Series>& table, int blocks) {
    MeasureFamily family{
        .measures = {Measure::Cronbach, Measure::IccAgreementSingle, Measure::IccAgreementAverage,
                     Measure::IccConsistencySingle, Measure::IccConsistencyAverage, Measure::Concordance},
        .blocks = blocks,
        .raters = static_cast<int>(table.size()),
        .moments = static_cast<int>(table.front().size()),
        .whyUndefined = tr("The mean of the traces varies too little: they are flat, or cancel each other.")};
    if (table.size() < 2) {
        family.obstacle = tr("Only one trace is long enough: the others are cut short.");
        return family;
    }
    SpreadSums sums(table.size(), table.front().size(), blocks);
    for (const Series& rater : table) {
        sums.add(rater);
    }
    sums.close();
    family.at = [sums = std::move(sums), k = static_cast<double>(table.size())](const BlockWeights& weights) {
        const Scatter spread = sums.at(weights);
        const double n = spread.moments;
        // The mean squares of the two-way analysis of variance.
        const double moments = n * spread.varianceOfTotal / k / (n - 1);
        const double raters = n * spread.betweenRaters / (k - 1);
        const double error = n * (spread.sumOfVariances - spread.varianceOfTotal / k) / (n - 1) / (k - 1);
        const double scale = spread.sumOfVariances;
        return std::vector{
            ratio(k / (k - 1) * spread.sumOfCovariances(), spread.varianceOfTotal, scale),
            ratio(moments - error, moments + (k - 1) * error + k * (raters - error) / n, scale),
            ratio(moments - error, moments + (raters - error) / n, scale),
            ratio(moments - error, moments + (k - 1) * error, scale),
            ratio(moments - error, moments, scale),
            ratio(spread.sumOfCovariances(), (k - 1) * scale + k * spread.betweenRaters, scale)};
    };
    return family;
}

MeasureFamily correlationFamily(const std::vector<Series>& table, Measure measure, int blocks) {
    std::vector<const Series*> moving;
    for (const Series& rater : table) {
        if (!summarise(rater).isFlat()) {
            moving.push_back(&rater);
        }
    }
    MeasureFamily family{.measures = {measure},
                         .blocks = blocks,
                         .raters = static_cast<int>(moving.size()),
                         .moments = static_cast<int>(table.front().size()),
                         .whyUndefined = tr("It needs two whole traces that are not flat.")};
    if (moving.size() < 2) {
        family.obstacle = family.whyUndefined;
        return family;
    }
    SpreadSums sums(moving.size(), table.front().size(), blocks);
    for (const Series* rater : moving) {
        Series scores = measure == Measure::Spearman ? ranksOf(*rater) : *rater;
        const double deviation = summarise(scores).deviation;
        std::ranges::for_each(scores, [&](double& score) { score /= deviation; });
        sums.add(scores);
    }
    sums.close();
    // The mean of all pairs' coefficients, each weighted by its two deviations, which start out equal.
    family.at = [sums = std::move(sums)](const BlockWeights& weights) {
        const Scatter spread = sums.at(weights);
        return std::vector{ratio(spread.sumOfCovariances(),
                                 spread.sumOfDeviations * spread.sumOfDeviations - spread.sumOfVariances,
                                 spread.sumOfVariances)};
    };
    return family;
}

} // namespace frisson
