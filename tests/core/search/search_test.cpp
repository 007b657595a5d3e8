#include "core/search/genetic.h"
#include "core/search/map_elites.h"

#include <gtest/gtest.h>

#include <bit>

namespace frisson::test {

TEST(GeneticSearch, NeverLosesItsBestAndSolvesOneMax) {
    GeneticSearch<std::uint16_t> search(
        {.create = [](Random&) { return std::uint16_t{0}; },
         .cross = {},
         .mutate = [](std::uint16_t& bits, Random& random) { bits ^= 1U << random.below(16); },
         .fitness = [](std::uint16_t bits) { return std::popcount(bits); }},
        {}, Seed{1});
    for (double before = 0; !search.finished(); before = search.best().fitness) {
        search.step();
        ASSERT_GE(search.best().fitness, before);
    }
    EXPECT_EQ(search.best().genome, 0xFFFF);
}

TEST(GeneticSearch, PicksParentsInProportionToFitness) {
    int made = 0;
    int fitParents = 0;
    GeneticSearch<int> search({.create = [&](Random&) { return ++made % 2 == 0 ? 3 : 1; },
                               .cross = {},
                               .mutate = [&](int& genome, Random&) { fitParents += genome == 3 ? 1 : 0; },
                               .fitness = [](int genome) { return genome; }},
                              {.population = 4000, .generations = 1, .eliteShare = 0}, Seed{2});
    search.run();
    EXPECT_NEAR(fitParents, 3000, 110); // Four standard deviations.
}

TEST(MapElites, FindsTheBestOfEveryCell) {
    // The fitness is the trait, so the best of each cell lies at its upper edge.
    const auto asElite = [](double value) {
        return value < 1 ? std::optional(Elite<double>{value, value, {value}}) : std::nullopt;
    };
    MapElites<double> archive({{0, 1, 5}}, Seed{3});
    archive.populate(1, [&](Random&) { return asElite(0); });
    for (int generation = 0; generation < 100; ++generation) {
        archive.breed(
            50, [&](double parent, Random& random) { return asElite(parent + 0.05 * random.normal()); });
    }
    ASSERT_EQ(archive.elites().size(), 5U);
    for (int cell = 0; cell < 5; ++cell) {
        EXPECT_NEAR(archive.elites()[cell].genome, 0.2 * (cell + 1), 0.002);
    }
}

} // namespace frisson::test
