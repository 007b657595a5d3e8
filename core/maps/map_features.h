#pragma once

#include "core/learn/preference.h"
#include "core/maps/geometry.h"

namespace frisson::maps {

constexpr std::size_t mapFeatureCount = 18;

/// Where each group of features begins. The sums are by Content. In the others low comes before high: rooms
/// by enemies and then pick-ups, and the ways between two rooms by where from and then where to.
constexpr std::size_t firstRoomFeature = 6;
constexpr std::size_t firstEnemyWayFeature = 10;
constexpr std::size_t firstPickUpWayFeature = 14;

/// The paper's, each divided by the number of rooms. A room's enemies, or its pick-ups, are high if their
/// three amounts add up to 5 or more.
[[nodiscard]] Features featuresOf(const Map& map);

/// For each room on the way to the exit, the amounts of its pick-ups less those of its enemies.
[[nodiscard]] std::vector<int> balanceOf(const Map& map);

/// Of difficulty, which rises as the balance falls.
enum class Trend { Increasing, Decreasing, Fluctuating, Constant, TwoRooms };

inline constexpr NameTable<Trend, 5> trendNames{{{"increasing", Trend::Increasing},
                                                 {"decreasing", Trend::Decreasing},
                                                 {"fluctuating", Trend::Fluctuating},
                                                 {"constant", Trend::Constant},
                                                 {"two-rooms", Trend::TwoRooms}}};

[[nodiscard]] Trend trendOf(const Map& map);

/// What stands in it, as shares of what its templates have places for.
struct Fullness {
    double enemies = 0;
    double pickUps = 0;
};

[[nodiscard]] Fullness fullnessOf(const Map& map);

} // namespace frisson::maps
