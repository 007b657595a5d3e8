#pragma once

#include "core/base/progress.h"
#include "core/base/random.h"

#include <filesystem>

namespace frisson {

/// The settings of a simulated example study.
struct ExamplePlan {
    int participants = 24;
    /// How closely ratings and skin conductance follow the designed tension of the game's rooms, from 0 to 1.
    /// The effect is multiplied by 1 for room sounds chosen to suit the tension, 0.7 for random ones and 0.5
    /// for none.
    double effect = 0.6;
    Seed seed{1};
};

/// Creates a playtest study (Lopes, 2017, chapter 7) that bots have completed, with simulated ratings and
/// skin conductance, and marks it as simulated. Some bots have the faults seen in real studies. It has no
/// videos. The folder must not exist, and is created atomically. Throws Error and Cancelled.
void makeExampleStudy(const std::filesystem::path& folder, const ExamplePlan& plan,
                      const Progress& progress = {});

} // namespace frisson
