#include "core/play/run_shelf.h"

#include "core/base/files.h"

#include <algorithm>

namespace frisson {
namespace {

std::optional<RunSetup> setupIfReadable(const std::filesystem::path& folder) {
    try {
        return readRunSetup(folder);
    } catch (const Error&) {
        return std::nullopt;
    }
}

} // namespace

std::vector<KeptRun> runsOf(const Level& level, const std::filesystem::path& shelf,
                            const Progress& progress) {
    std::vector<KeptRun> runs;
    for (const std::filesystem::path& folder : entriesOf(shelf)) {
        progress.throwIfCancelled();
        if (auto setup = setupIfReadable(folder); setup && playsTheSame(setup->level, level)) {
            runs.push_back({folder, std::move(*setup)});
        }
    }
    std::ranges::sort(runs, std::greater{},
                      [](const KeptRun& run) { return std::pair(run.setup.started, run.folder); });
    return runs;
}

std::filesystem::path newRunFolder(const std::filesystem::path& shelf, std::string_view kind) {
    std::string name = std::string(kind) + "-" +
                       isoText(wallTimeNow()).substr(0, std::string_view("2026-03-01T14:05:09").size());
    std::ranges::replace(name, ':', '-');
    std::filesystem::path folder = shelf / name;
    std::error_code unknown;
    for (int number = 2; std::filesystem::exists(folder, unknown); ++number) {
        folder = shelf / (name + "-" + std::to_string(number));
    }
    return folder;
}

void refuseToReplacePersonsRun(const std::filesystem::path& folder, std::optional<WallTime> started) {
    const auto kept = setupIfReadable(folder);
    if (!kept && isRunFolder(folder)) {
        throw Error(folder,
                    tr("holds a run that cannot be read, and may be a person's. Choose another folder."));
    }
    if (kept && kept->started && kept->started != started) {
        throw Error(folder, tr("holds a run that a person played. Choose another folder."));
    }
}

} // namespace frisson
