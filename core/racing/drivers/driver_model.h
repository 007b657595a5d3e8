#pragma once

#include "core/racing/drivers/general_driver.h"
#include "core/racing/race.h"

/// Models of how one player drives, learnt from a drive on the test track.
namespace frisson::racing {

/// In simulation steps of 1/20 s.
constexpr Steps testDriveLength{1500};
/// Models are trained on this much of a test drive, and evaluated on the rest.
constexpr Steps fittedLength{1000};
/// A race with no opponents, which ends after the countdown and `testDriveLength`.
constexpr RaceRules testDriveRules{0, maxLaps, countdown + testDriveLength};

[[nodiscard]] const Circuit& testCircuit();

/// The car after each step of a drive on the test track, from the end of the countdown.
using TestDrive = std::vector<Car>;

/// Replays a race under testDriveRules, given one command for each step.
[[nodiscard]] TestDrive testDriveOf(std::span<const Command> commands);
/// These two return the test drive of a scripted driver, and of one that steers by its sensors. `noise` seeds
/// the sensor noise.
[[nodiscard]] TestDrive testDriveOf(const PilotStyle& style, Seed seed);
[[nodiscard]] TestDrive testDriveOf(const Controller& controller, Seed noise);

/// Throws an Error, which names no file, unless the drive is complete and covers at least half a lap.
void checkTestDrive(const TestDrive& drive);

/// Reads a test drive from a race's folder. Throws Error, also if the race is not a test drive or fails
/// checkTestDrive().
[[nodiscard]] TestDrive readTestDrive(const std::filesystem::path& folder);

/// How far a model's drive is from the player's.
struct Mismatch {
    /// The difference in the time taken over the same part of the track, as a fraction of the player's time.
    double progress = 0;
    /// The root mean square difference in speed over the waypoints, in metres a second.
    double speed = 0;
    /// The root mean square difference in position across the road, in metres.
    double line = 0;
};

/// How a model performs on the held-out part of the player's drive.
struct ModelReport {
    /// The laps covered in the time of a test drive, averaged over five drives.
    double laps = 0;
    Mismatch mismatch;
    /// How many unseen tracks it can complete a lap on.
    Robustness robustness;
};

/// Returns the distance driven, in laps.
[[nodiscard]] double lapsOf(const TestDrive& drive);
[[nodiscard]] ModelReport reportOn(const Controller& model, const TestDrive& player,
                                   const Progress& progress = {});

/// Returns the mismatch of the simplest baseline, which predicts the training part's mean speed and line at
/// every held-out waypoint.
[[nodiscard]] Mismatch mismatchOfConstantGuess(const TestDrive& player);

/// Evolves the built-in driver, by cascading elitism (selection by one objective after another), to match the
/// player's progress, speed and line. `show` receives each new best driver. Throws Error as checkTestDrive()
/// does, and Cancelled.
[[nodiscard]] NeuralDriver modelDriver(const TestDrive& player, Seed seed, const Progress& progress = {},
                                       const std::function<void(const NeuralDriver&)>& show = {},
                                       int generations = 50);

/// Two baseline models, which learn the player's keys directly from the sensor readings.
[[nodiscard]] Controller modelByBackpropagation(const TestDrive& player, Seed seed,
                                                const Progress& progress = {});
[[nodiscard]] Controller modelByNearestNeighbour(const TestDrive& player, Seed seed);

} // namespace frisson::racing
