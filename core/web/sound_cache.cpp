#include "core/web/sound_cache.h"

#include "core/base/files.h"
#include "core/device/browser_clips.h"
#include "core/web/service.h"

namespace frisson::web {

SoundCache::SoundCache() {
    std::error_code unknown;
    folder_ = std::filesystem::temp_directory_path(unknown) / ("frisson-sounds-" + newSecret());
    createFolder(folder_);
    std::filesystem::permissions(folder_, std::filesystem::perms::owner_all, unknown);
}

SoundCache::~SoundCache() {
    std::error_code unknown;
    std::filesystem::remove_all(folder_, unknown);
}

Response SoundCache::soundOf(const SoundPair& pair, std::size_t side) const {
    const LibrarySound& sound = pair.sounds.at(side);
    const EffectChain& effects = pair.question.sides.at(side).effects;
    const std::filesystem::path file =
        folder_ / (hashOfToken(sound.path + "\n" + formatChain(effects)) + ".m4a");
    if (std::error_code unknown; !std::filesystem::exists(file, unknown)) {
        saveSoundForBrowsers(sound.path, effects, file);
    }
    return {.contentType = "audio/mp4", .file = file};
}

} // namespace frisson::web
