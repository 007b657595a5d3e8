#pragma once

#include "core/base/growing_file.h"
#include "core/play/game.h"
#include "core/play/run_setup.h"
#include "core/recording/recording_folder.h"
#include "core/recording/run_clock.h"

/// The folder of a recorded run (one playthrough of a level). See docs/guides/playing.md. Functions that read
/// or write files throw Error.
namespace frisson {

/// The file that holds the RunSetup, and marks a folder as a run.
constexpr std::string_view runFileName = "run.json";

/// Returns the folder where the studio keeps runs. It may not exist.
[[nodiscard]] std::filesystem::path defaultRunsFolder();
[[nodiscard]] bool isRunFolder(const std::filesystem::path& folder);

/// Returns the game of this run, before its first tick. Throws Error if it cannot be played.
[[nodiscard]] Game startGame(const RunSetup& setup);

/// Writes a run as it is played.
class RunRecorder {
public:
    /// The game must not have been stepped yet. `setup` and `game` must outlive the recorder.
    RunRecorder(const std::filesystem::path& folder, const RunSetup& setup, const Game& game);

    /// Call this after each step, with the controls of that step.
    void record(const Controls& controls);
    /// Records when the last step was due. Only for runs played in real time.
    void noteWallTime(WallTime time);
    /// Waits until the files are on the disk. Call it when the run ends.
    void finish();

private:
    /// Appends the gameplay log's rows for the last tick, or for the start.
    void recordRows();

    const RunSetup& setup_;
    const Game& game_;
    /// The files of the player's controls and of the gameplay log.
    GrowingFile inputs_;
    GrowingFile log_;
    std::filesystem::path folder_;
    /// The map from game time to wall-clock time, and the file that it is written to.
    RunClock clock_;
    std::optional<GrowingFile> clockFile_;
    Controls lastControls_;
    std::string rowBuffer_;
};

struct RecordedRun {
    /// The level, the options and who played.
    RunSetup setup;
    /// The controls of each tick. After a crash, the last few are missing.
    std::vector<Controls> inputs;
};

[[nodiscard]] RunSetup readRunSetup(const std::filesystem::path& folder);
[[nodiscard]] RecordedRun readRun(const std::filesystem::path& folder);

/// Returns the run's map from game time to wall-clock time, which is empty if the run was not played in real
/// time.
[[nodiscard]] RunClock readRunClock(const std::filesystem::path& folder);

/// Every file that a run's folder can hold. The file that marks it as a run comes last.
inline constexpr std::array<std::string_view, 6> runFileNames{
    runVideoName, "log.csv", recordedInputsName, "clock.csv", "played-level.json", runFileName};

/// Removes the run's files, and then the folder if it is empty.
void removeRun(const std::filesystem::path& folder);

} // namespace frisson
