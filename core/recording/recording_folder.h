#pragma once

#include "core/base/clock.h"
#include "core/base/error.h"
#include "core/base/progress.h"

#include <algorithm>
#include <filesystem>
#include <functional>
#include <string_view>

/// What the folders of recorded games have in common, whichever game they come from.
namespace frisson {

class JsonField;
class TableScanner;

/// The video of the run (recorded playthrough).
constexpr std::string_view runVideoName = "video.mp4";
/// The player's controls, from which everything else can be recomputed.
constexpr std::string_view recordedInputsName = "inputs.csv";

/// Returns a path in `parent` that does not exist yet, such as run-2026-03-01T14-05-09.
[[nodiscard]] std::filesystem::path newRunFolder(const std::filesystem::path& parent,
                                                 std::string_view prefix = "run");

/// Returns whether the folder holds `setupName`, the file that marks it as a recording of that game.
[[nodiscard]] bool isRecording(const std::filesystem::path& folder, std::string_view setupName);
/// Returns the recordings in `parentFolder`, sorted by name.
[[nodiscard]] std::vector<std::filesystem::path> recordingsIn(const std::filesystem::path& parentFolder,
                                                              std::string_view setupName);

/// Creates the folder, and saves the files that `saveSetup` writes, all or none. That must write the setup
/// file last, as it marks the folder as a recording. Returns the path of the inputs. Throws Error, also if
/// the inputs or one of the other files in `logNames` may not be replaced.
[[nodiscard]] std::filesystem::path prepareRecording(const std::filesystem::path& folder,
                                                     std::initializer_list<std::string_view> logNames,
                                                     const std::function<void()>& saveSetup);

/// Reads the "started" field of a setup file. Empty if there is none, as only a person's recording has it.
/// Throws Error.
[[nodiscard]] std::optional<WallTime> readStartTime(const JsonField& setup);
/// Reads the first row of the inputs, if any. Throws Error unless it starts with the columns of `header`.
void readInputsHeader(TableScanner& scanner, std::string_view header);

/// Returns what `read` makes of each recording in `parentFolder`, newest first. `Saved` has a `folder` and a
/// `setup`. If `read` throws Error, the recording is left out and the cause is added to `unreadable`.
template <class Saved>
[[nodiscard]] std::vector<Saved>
readRecordings(const std::filesystem::path& parentFolder, std::string_view setupName,
               const std::function<Saved(const std::filesystem::path&)>& read, Warnings& unreadable,
               const Progress& progress) {
    std::vector<Saved> recordings;
    for (const std::filesystem::path& folder : recordingsIn(parentFolder, setupName)) {
        progress.throwIfCancelled();
        try {
            recordings.push_back(read(folder));
        } catch (const Error& failure) {
            unreadable.emplace_back(failure.what());
        }
    }
    std::ranges::sort(recordings, std::greater{},
                      [](const Saved& saved) { return std::pair(saved.setup.started, saved.folder); });
    return recordings;
}

} // namespace frisson
