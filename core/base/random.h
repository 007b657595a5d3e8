#pragma once

#include <array>
#include <cstdint>
#include <iterator>
#include <span>
#include <string_view>
#include <utility>

namespace frisson {

enum class Seed : std::uint64_t {};

/// Returns the seed of an independent stream. Parallel work derives one for each item, so that results do not
/// depend on the threads.
[[nodiscard]] Seed deriveSeed(Seed parent, std::uint64_t stream);
[[nodiscard]] Seed deriveSeed(Seed parent, std::string_view stream);

/// Returns 64 bits from the system's random source, for globally unique ids.
[[nodiscard]] std::uint64_t unseededBits();

/// A xoshiro256** generator with its own distributions, as those of the standard libraries differ. Draw only
/// once in a statement, because compilers evaluate arguments in different orders.
class Random {
public:
    explicit Random(Seed seed);

    /// Returns 64 random bits.
    std::uint64_t bits();
    /// Returns a number from 0 up to, but not including, 1.
    double uniform();
    double uniform(double low, double high);
    /// Returns an unbiased integer from 0 to count - 1. `count` must be at least 1.
    int below(std::ptrdiff_t count);
    /// Returns an integer from `low` to `high`, both included.
    int between(int low, int high);
    /// Returns true with that probability.
    bool chance(double probability);
    /// Draws from the standard normal distribution.
    double normal();
    /// Draws an index in proportion to its weight. Negative weights count as 0. If none is positive, all
    /// indices are equally likely.
    int weighted(std::span<const double> weights);

    /// Returns a random item. There must be at least one.
    template <class Items>
    const auto& pick(const Items& items) {
        return std::begin(items)[below(std::ssize(items))];
    }

    template <class Items>
    void shuffle(Items& items) {
        for (auto left = std::ssize(items); left > 1; --left) {
            std::swap(items[left - 1], items[below(left)]);
        }
    }

private:
    std::array<std::uint64_t, 4> state_{};
};

} // namespace frisson
