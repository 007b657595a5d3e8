#include "core/search/cascading_elitism.h"
#include "core/search/evolution_strategy.h"
#include "core/search/go_explore.h"

#include <gmock/gmock.h>

#include <numeric>

namespace frisson::test {
namespace {

TEST(CascadingElitism, CutsByEachObjectiveInTurn) {
    using Three = std::array<double, 3>;
    std::mutex guard;
    std::vector<Three> all;
    const auto create = [&](Random& random) {
        const std::scoped_lock lock(guard);
        return all.emplace_back(Three{random.uniform(), random.uniform(), random.uniform()});
    };
    CascadingElitism<Three> search(
        {create, {}, [](const Three& own) { return std::vector(own.begin(), own.end()); }}, {}, Seed{4});
    search.step();
    ASSERT_EQ(all.size(), 100);
    for (const auto& cut : {std::pair{0, 50}, {1, 30}, {2, 20}}) {
        std::ranges::sort(all, std::greater{}, [&](const Three& own) { return own[cut.first]; });
        all.resize(cut.second);
    }
    std::vector<Three> left;
    for (const auto& member : search.survivors()) {
        left.push_back(member.genome);
    }
    EXPECT_THAT(left, testing::UnorderedElementsAreArray(all));
}

TEST(CascadingElitism, ClimbsAndKeepsItsFamiliesApart) {
    for (const int families : {1, 10}) {
        CascadingElitism<double> search(
            {[](Random& random) { return random.uniform(0, 50); },
             [](double parent, Random& random) { return parent + random.normal(); },
             [](double own) { return std::vector(3, -std::abs(own - 70)); }},
            {100, {50, 30, 20}, families}, Seed{1});
        for (int generation = 0; generation < 14; ++generation) {
            search.step();
        }
        std::set<int> founders;
        for (const auto& member : search.survivors()) {
            founders.insert(member.family);
        }
        EXPECT_GT(search.survivors().front().genome, 60);
        EXPECT_EQ(founders.size() >= 10, families == 10);
    }
}

using Digits = std::vector<int>;

template <class Search>
std::map<Digits, double> searchForNines(Search search, std::size_t budget) {
    std::map<Digits, double> tried;
    while (tried.size() < budget) {
        std::vector<Individual<Digits>> judged;
        for (const Digits& digits : search.propose()) {
            judged.push_back({digits, 1.0 * std::reduce(digits.begin(), digits.end())});
            EXPECT_TRUE(tried.emplace(digits, judged.back().fitness).second) << "proposed twice";
        }
        if (judged.empty()) {
            break;
        }
        search.learn(judged);
    }
    return tried;
}

TEST(EvolutionStrategy, FindsWhatChanceDoesNotAndEndsWhenAllIsTried) {
    const auto operatorsFor = [](int length) {
        const auto create = [length](Random& random) {
            Digits digits(length);
            std::ranges::generate(digits, [&] { return random.below(10); });
            return std::optional(digits);
        };
        const auto breed = [length](Digits child, const Digits& other, Random& random) {
            const int cut = random.below(length);
            std::copy(other.begin() + cut, other.end(), child.begin() + cut);
            const int digit = random.below(10);
            child[random.below(length)] = digit;
            return std::optional(child);
        };
        return EvolutionStrategy<Digits>::Operators{create, breed};
    };
    EXPECT_TRUE(
        searchForNines(EvolutionStrategy<Digits>(operatorsFor(8), {}, Seed{1}), 1500).contains(Digits(8, 9)));
    EXPECT_FALSE(searchForNines(EvolutionStrategy<Digits>({operatorsFor(8).create, {}}, {}, Seed{1}), 1500)
                     .contains(Digits(8, 9)));
    EXPECT_EQ(searchForNines(EvolutionStrategy<Digits>(operatorsFor(1), {}, Seed{1}), 1500).size(), 10);
}

TEST(GoExplore, BuildsValidTrajectoriesOneActionAtATime) {
    using Cell = std::pair<std::size_t, int>;
    const auto cellOf = [](const Digits& digits) {
        return std::ranges::count(digits, 5) > 0 ? std::nullopt
                                                 : std::optional(Cell{digits.size(), digits.back()});
    };
    const auto tried = searchForNines(GoExplore<int, Cell>({1, 5, 7, 9}, cellOf, {6}, Seed{2}), 100'000);
    EXPECT_TRUE(tried.contains(Digits(6, 9)));
    EXPECT_LT(tried.size(), 3 * 3 * 3 * 3 * 3 * 3 / 2) << "the cells spare it most of the tree";
    for (const auto& [digits, reward] : tried) {
        EXPECT_THAT(digits,
                    testing::AllOf(testing::SizeIs(testing::Le(6)), testing::Not(testing::Contains(5))));
        EXPECT_TRUE(digits.size() == 1 || tried.contains({digits.begin(), digits.end() - 1}));
    }
}

} // namespace
} // namespace frisson::test
