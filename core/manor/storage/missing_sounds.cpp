#include "core/manor/storage/missing_sounds.h"

#include "core/base/files.h"
#include "core/base/folding.h"
#include "core/manor/sonification/level_sounds.h"
#include "core/sound/io/sound_files.h"

#include <algorithm>

namespace frisson {

std::vector<std::filesystem::path> missingSoundsOf(const Level& level) {
    std::vector<std::filesystem::path> files = soundFilesOf(level);
    std::erase_if(files, [](const std::filesystem::path& file) {
        std::error_code unknown;
        return std::filesystem::exists(file, unknown);
    });
    return files;
}

std::map<std::filesystem::path, std::filesystem::path>
locateSounds(const std::vector<std::filesystem::path>& missing, const std::filesystem::path& folder,
             const Progress& progress) {
    Warnings unreadable;
    std::multimap<std::string, std::filesystem::path> byName;
    for (const std::filesystem::path& file : findSoundFiles(resolvedPath(folder), unreadable, progress)) {
        byName.emplace(caselessName(file.filename().string()), file);
    }
    std::map<std::filesystem::path, std::filesystem::path> found;
    for (const std::filesystem::path& file : missing) {
        const auto sharedEnding = [&](const auto& entry) {
            const std::string old = file.generic_string();
            const std::string candidate = entry.second.generic_string();
            return std::ranges::mismatch(old.rbegin(), old.rend(), candidate.rbegin(), candidate.rend()).in1 -
                   old.rbegin();
        };
        const auto [first, end] = byName.equal_range(caselessName(file.filename().string()));
        if (first != end) {
            found.emplace(file, std::ranges::max_element(first, end, {}, sharedEnding)->second);
        }
    }
    return found;
}

} // namespace frisson
