#pragma once

#include "core/learn/preference.h"
#include "core/maps/geometry.h"

namespace frisson::maps {

/// The length of the feature vector from which a player's liking for a shooter map is predicted.
constexpr std::size_t mapFeatureCount = 18;

/// The index at which each group of features begins. First come the total amounts of the three kinds of enemy
/// and the three kinds of pick-up. A room's amount of a kind is 0 (none) to 3 (high). Each later group has
/// four counts, ordered low-low, low-high, high-low, high-high: of rooms by their enemies and pick-ups, and
/// of room-to-room transitions by the enemies, or pick-ups, at either end.
constexpr std::size_t firstRoomFeature = 6;
constexpr std::size_t firstEnemyTransitionFeature = 10;
constexpr std::size_t firstPickUpTransitionFeature = 14;

/// Returns the map's features (Raffe et al.), each divided by the number of rooms. A room's enemies, or its
/// pick-ups, are high if their three amounts add up to 5 or more.
[[nodiscard]] Features featuresOf(const Map& map);

/// Returns, for each room on the main path (start to exit), its amounts of pick-ups minus its amounts of
/// enemies.
[[nodiscard]] std::vector<int> balanceOf(const Map& map);

/// The trend of difficulty along the main path. Difficulty rises as the balance falls. TwoRooms means that
/// the path is too short to have a trend.
enum class Trend { Increasing, Decreasing, Fluctuating, Constant, TwoRooms };

inline constexpr NameTable<Trend, 5> trendNames{{{"increasing", Trend::Increasing},
                                                 {"decreasing", Trend::Decreasing},
                                                 {"fluctuating", Trend::Fluctuating},
                                                 {"constant", Trend::Constant},
                                                 {"two-rooms", Trend::TwoRooms}}};

[[nodiscard]] Trend trendOf(const Map& map);

/// The fractions of a map's enemy and pick-up positions that are filled.
struct Fullness {
    double enemies = 0;
    double pickUps = 0;
};

[[nodiscard]] Fullness fullnessOf(const Map& map);

} // namespace frisson::maps
