#pragma once

#include "core/base/growing_file.h"
#include "core/racing/telemetry.h"
#include "core/racing/track.h"
#include "core/trace/windows.h"

/// The folder that a race leaves, which docs/track-formats.md describes. What touches files throws Error.
namespace frisson::racing {

constexpr std::string_view raceFileName = "race.json";

struct RaceSetup {
    Track track;
    RaceRules rules = {};
    std::string player = {};
    /// Empty for a scripted driver.
    std::optional<WallTime> started = std::nullopt;
};

struct RecordedRace {
    RaceSetup setup;
    /// One for each step. After a crash of the program they end a moment before it.
    std::vector<Command> commands = {};
};

/// Where the studio keeps them. It may not exist.
[[nodiscard]] std::filesystem::path usualRacesFolder();
[[nodiscard]] bool isRaceFolder(const std::filesystem::path& folder);
/// Those in `shelf`, by name, which for the studio's is the oldest first.
[[nodiscard]] std::vector<std::filesystem::path> raceFoldersIn(const std::filesystem::path& shelf);

/// Writes a race as it is driven.
class RaceRecorder {
public:
    /// The race has not made a step, and must outlive it.
    RaceRecorder(const std::filesystem::path& folder, const RaceSetup& setup, const Race& race);

    /// After each step, with what it was given.
    void record(Command command);
    void finish();

private:
    const Race& race_;
    Telemetry telemetry_;
    GrowingFile inputs_;
    GrowingFile windows_;
};

[[nodiscard]] RecordedRace readRace(const std::filesystem::path& folder);

/// Its own files, and then the folder if nothing else is in it.
void removeRace(const std::filesystem::path& folder);

/// What driving its commands again shows.
struct RaceStory {
    Steps duration{};
    bool finished = false;
    /// 1 for the winner.
    int position = 1;
    double lapLength = 0;
    std::vector<TelemetryWindow> windows = {};
    /// Laps, loops, jumps, crashes and changes of place.
    std::vector<Event> events = {};
};

[[nodiscard]] RaceStory retell(const RecordedRace& recorded);

} // namespace frisson::racing
