#include "core/sound/library/sound_rater.h"

#include "core/sound/library/analysis.h"
#include "core/sound/library/taught_palette.h"

namespace frisson {

std::optional<RatedSound> SoundRater::lookUp(const SoundRef& sound) const {
    for (const SoundPalette* palette : {palette_.get(), &starterPalette()}) {
        if (const RatedSound* const entry = findRated(*palette, sound)) {
            RatedSound rated = *entry;
            rated.affect = sound == entry->sound ? entry->affect : entry->affectInRoom();
            return rated;
        }
    }
    const auto* const address = std::get_if<std::filesystem::path>(&sound);
    const auto index = address == nullptr ? std::nullopt : taste_.catalogue().findPath(address->string());
    return index ? std::optional(rate(taste_.catalogue()[*index])) : std::nullopt;
}

LibrarySound SoundRater::analyse(const std::filesystem::path& address, const Progress& progress) const {
    return analyseSound(address, models_, std::nullopt, progress).sound;
}

RatedSound SoundRater::rate(const LibrarySound& sound) const {
    return rateByTaste(taste_, {sound}, std::filesystem::path(sound.path).parent_path()).front();
}

} // namespace frisson
