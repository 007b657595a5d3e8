#include "core/manor/tension_rule.h"

#include "core/base/error.h"
#include "core/frame/frame.h"

#include <algorithm>
#include <cmath>

namespace frisson {
namespace {

double toSixDecimals(double value) {
    return std::round(value * 1e6) / 1e6;
}

double nearestRuleNumber(double number) {
    return toSixDecimals(std::round(std::clamp(number, 0.0, highestTension) / ruleStep) * ruleStep);
}

} // namespace

double TensionRule::next(double tension, Contents contents) const {
    const double change = (contents.monster ? monster : -decay) - (contents.light ? light : 0);
    return std::max(0.0, toSixDecimals(tension + change));
}

std::vector<double> TensionRule::curve(std::span<const Contents> path) const {
    std::vector<double> tensions;
    for (const Contents contents : path) {
        tensions.push_back(next(tensions.empty() ? 0 : tensions.back(), contents));
    }
    return tensions;
}

TensionRule searchableRule(const TensionRule& rule) {
    return {nearestRuleNumber(rule.monster), nearestRuleNumber(rule.decay), nearestRuleNumber(rule.light)};
}

void checkSearchableRule(const TensionRule& rule) {
    for (const double number : {rule.monster, rule.decay, rule.light}) {
        if (std::isnan(number) || std::abs(number - nearestRuleNumber(number)) > 1e-9) {
            throw Error(tr("the tension rule takes multiples of %1 from 0 to %2, not %3")
                            .with(ruleStep, highestTension, number));
        }
    }
}

} // namespace frisson
