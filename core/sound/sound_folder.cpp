#include "core/sound/sound_folder.h"

#include "core/base/encoding.h"
#include "core/base/files.h"
#include "core/base/parallel.h"
#include "core/sound/audio_file.h"
#include "core/sound/descriptors.h"
#include "core/sound/loudness.h"

#include <algorithm>
#include <set>

namespace frisson {
namespace {

/// Follows links to folders, each folder once, so a loop of links ends.
std::vector<std::filesystem::path> findSoundFiles(const std::filesystem::path& root, Warnings& warnings,
                                                  const Progress& progress) {
    std::vector<std::filesystem::path> files;
    std::set<std::filesystem::path> visited;
    for (std::set<std::filesystem::path> waiting{root}; !waiting.empty();) {
        progress.throwIfCancelled();
        const std::filesystem::path folder = waiting.extract(waiting.begin()).value();
        if (!visited.insert(resolvedPath(folder)).second) {
            continue;
        }
        std::error_code failure;
        for (std::filesystem::directory_iterator entry(folder, failure), end; !failure && entry != end;
             entry.increment(failure)) {
            // macOS leaves a "._" twin of every file on other systems' disks.
            const bool isTwin = entry->path().filename().string().starts_with("._");
            if (std::error_code ignored; entry->is_directory(ignored)) {
                waiting.insert(entry->path());
            } else if (isSoundFile(entry->path()) && !isTwin) {
                files.push_back(entry->path());
            }
        }
        if (failure) {
            const std::string cause = tr("cannot be read as a folder: %1").with(failure.message());
            if (folder == root) {
                throw Error(folder, cause);
            }
            warnings.emplace_back(Error(folder, cause).what());
        }
    }
    std::ranges::sort(files);
    return files;
}

} // namespace

std::vector<DescribedSound> describeFolder(const std::filesystem::path& folder, Warnings& warnings,
                                           const Progress& progress) {
    const std::vector<std::filesystem::path> files = findSoundFiles(folder, warnings, progress);
    const std::filesystem::path absolute = resolvedPath(folder);
    std::vector<DescribedSound> sounds(files.size());
    const auto describe = [&](int index) {
        const std::filesystem::path name = files[index].lexically_relative(folder);
        if (!isUtf8(name.string())) {
            throw Error(files[index], tr("has a name that is not UTF-8; rename it"));
        }
        const Audio audio = decodeSound(files[index]);
        sounds[index] = {absolute / name, name.generic_string(), describeSound(audio),
                         peakOf(audio) < gainOfDecibels(-70)};
    };
    parallelForSkipping(std::ssize(files), describe, warnings, progress);
    std::erase_if(sounds, [](const DescribedSound& sound) { return sound.descriptors.empty(); });
    if (sounds.empty()) {
        throw Error(folder, tr("holds no WAV, FLAC, Ogg, AIFF or MP3 file that can be read"));
    }
    return sounds;
}

} // namespace frisson
