#pragma once

#include "core/base/growing_file.h"
#include "core/racing/telemetry.h"
#include "core/racing/track.h"
#include "core/recording/recording_folder.h"
#include "core/trace/windows.h"

/// The folder of a recorded race, which docs/reference/track-formats.md describes. Functions that access
/// files throw Error.
namespace frisson::racing {

constexpr std::string_view raceFileName = "race.json";

struct RaceSetup {
    Track track;
    RaceRules rules = {};
    /// The name of who drove.
    std::string player = {};
    /// When the race began. Empty for a scripted driver.
    std::optional<WallTime> started = std::nullopt;
};

struct RecordedRace {
    RaceSetup setup;
    /// The player's pedal and steering in each step. If the program crashed, they end shortly before the
    /// crash.
    std::vector<Command> commands = {};
};

/// Returns the folder in which the studio keeps races. It may not exist.
[[nodiscard]] std::filesystem::path defaultRacesFolder();
[[nodiscard]] bool isRaceFolder(const std::filesystem::path& folder);

/// Writes a race as it is driven.
class RaceRecorder {
public:
    /// The race must not have been stepped yet, and must outlive the recorder.
    RaceRecorder(const std::filesystem::path& folder, const RaceSetup& setup, const Race& race);

    /// Records a step. Call it after each step, with that step's command.
    void record(Command command);
    /// Waits until the files are on the disk. Call it when the race ends.
    void finish();

private:
    const Race& race_;
    Telemetry telemetry_;
    GrowingFile inputsFile_;
    GrowingFile telemetryFile_;
};

[[nodiscard]] RecordedRace readRace(const std::filesystem::path& folder);

/// Deletes the race's own files, and then the folder if it is empty.
void removeRace(const std::filesystem::path& folder);

/// A summary of a race, found by replaying its commands.
struct RaceSummary {
    Steps duration{};
    /// Whether the player completed every lap.
    bool finished = false;
    /// The player's final rank, which is 1 for the winner.
    int position = 1;
    /// In metres.
    double lapLength = 0;
    /// The telemetry (measures such as speed and rank), averaged over windows of 3 s.
    std::vector<TelemetryWindow> windows = {};
    /// Laps, loops, jumps, crashes and changes of rank.
    std::vector<Event> events = {};
};

[[nodiscard]] RaceSummary summariseReplay(const RecordedRace& recorded);

} // namespace frisson::racing
