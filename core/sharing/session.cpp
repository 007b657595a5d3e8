#include "core/sharing/session.h"

namespace frisson::sharing {

std::string conditionLabel(Condition condition) {
    return condition == Condition::Adaptive ? tr("Adaptive levels") : tr("Random levels");
}

Condition balancedCondition(int turn, Seed seed) {
    const bool isAdaptiveFirst = Random(deriveSeed(deriveSeed(seed, "sharing"), turn / 2)).chance(0.5);
    return isAdaptiveFirst == (turn % 2 == 0) ? Condition::Adaptive : Condition::Random;
}

std::optional<LevelNumber> Session::levelAt(std::size_t round) const {
    const int number = static_cast<int>(round) + (design.hasProbe ? 0 : 1);
    return number >= 1 && number <= levelCount ? std::optional(LevelNumber{number}) : std::nullopt;
}

std::span<const Round> Session::levels() const {
    const std::span<const Round> rest = std::span(rounds).subspan(design.hasProbe && !rounds.empty() ? 1 : 0);
    return rest.first(std::min<std::size_t>(rest.size(), levelCount));
}

std::optional<Face> Session::faceAt(std::size_t round) const {
    const auto level = levelAt(round);
    if (!level) {
        return std::nullopt;
    }
    return faceFor(rounds[round].deliveries,
                   rounds[level == LevelNumber{1} ? round : round - 1].cooperation());
}

} // namespace frisson::sharing
