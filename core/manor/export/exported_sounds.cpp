#include "core/manor/export/exported_sounds.h"

#include "core/manor/sonification/level_sounds.h"
#include "core/sound/dsp/loudness.h"
#include "core/sound/io/wav_writer.h"

#include <set>

namespace frisson {
namespace {

/// Returns the sound's name in lower-case ASCII, which every engine and file system accepts.
std::string plainFileName(const SoundRef& sound) {
    constexpr std::size_t longest = 60;
    std::string plain;
    for (const char letter : asciiLowerCase(shortName(sound))) {
        if ((letter >= 'a' && letter <= 'z') || (letter >= '0' && letter <= '9')) {
            plain += letter;
        } else if (!plain.empty() && !plain.ends_with('-')) {
            plain += '-';
        }
    }
    plain.resize(std::min(plain.find_last_not_of('-') + 1, longest));
    return plain.empty() ? "sound" : plain;
}

bool isAmongFiles(const std::vector<std::filesystem::path>& files, const std::filesystem::path& file) {
    return std::ranges::any_of(files, [&](const std::filesystem::path& own) {
        std::error_code absent;
        return std::filesystem::equivalent(own, file, absent);
    });
}

/// Writes the sound in two passes, as a long one does not fit in memory. Returns the gain that undoes its
/// normalisation.
double saveNormalised(const PreparedSound& sound, bool loops, const std::filesystem::path& file,
                      const Progress& progress) {
    constexpr double fullLevel = 0.89; // 1 dB of headroom, so that an engine can resample.
    float peak = 0;
    std::int64_t frames = 0;
    readPreparedSound(
        sound,
        [&](std::span<const StereoSample> block) {
            for (const StereoSample sample : block) {
                peak = std::max(peak, sample.peak());
            }
            frames += std::ssize(block);
        },
        progress.part(0, 0.4));
    const double gain = std::max(std::round(peak / fullLevel * 1e4) / 1e4, 1e-3);
    WavWriter writer(file, sampleRate, WavDepth::Bits16, 2, ChannelMask::Unknown,
                     {.loop = loops ? std::optional(LoopPoints{0, frames}) : std::nullopt});
    readPreparedSound(
        sound,
        [&](std::span<const StereoSample> block) {
            Audio audio(block.begin(), block.end());
            amplify(audio, static_cast<float>(1 / gain));
            writer.write(audio);
        },
        progress.part(0.4, 1));
    writer.commit();
    return gain;
}

struct SoundToSave {
    SharedSound prepared;
    SoundRef origin;
    bool loops = false;
};

/// Lists the beds first, so that their names do not depend on the other layers.
std::vector<SoundToSave> soundsToSave(const Level& level, const LevelSounds& sounds) {
    std::vector<SoundToSave> all;
    for (std::size_t room = 0; room < level.rooms.size(); ++room) {
        if (const auto& bed = level.rooms[room].sound) {
            all.push_back({sounds.rooms[room].bed, *bed, true});
        }
    }
    const auto add = [&](const std::vector<SharedSound>& prepared, const auto& layer, bool loops) {
        for (std::size_t index = 0; index < prepared.size(); ++index) {
            all.push_back({prepared[index], layer[index].sound, loops});
        }
    };
    for (std::size_t room = 0; room < level.rooms.size(); ++room) {
        const RoomLayers& layers = level.rooms[room].layers;
        add(sounds.rooms[room].details, layers.details, false);
        add(sounds.rooms[room].sources, layers.sources, true);
        add(sounds.rooms[room].stingers, layers.stingers, false);
    }
    return all;
}

} // namespace

std::optional<SoundCue> ExportedSounds::cueOf(const SharedSound& sound, double gainDecibels) const {
    const auto found = files.find(sound);
    if (found == files.end()) {
        return std::nullopt;
    }
    return SoundCue{found->second.file,
                    std::round(found->second.gain * gainOfDecibels(gainDecibels) * 1e6) / 1e6};
}

std::string companionName(const std::filesystem::path& exported, std::string_view ending) {
    return printable(exported.stem().string()).append(ending);
}

bool isSoundOf(const Level& level, const std::filesystem::path& file) {
    return isAmongFiles(soundFilesOf(level), file);
}

ExportedSounds saveLevelSounds(const Level& level, const std::filesystem::path& exported,
                               const std::string& folder, Warnings& warnings, const Progress& progress) {
    ExportedSounds saved{loadLevelSounds(level, warnings, progress.part(0, 0.6)), {}};
    const std::vector<std::filesystem::path> own = soundFilesOf(level);
    const std::vector<SoundToSave> sounds = soundsToSave(level, saved.prepared);
    const double share = 0.4 / static_cast<double>(std::max<std::size_t>(1, sounds.size()));
    double done = 0.6;
    std::set<std::string> names;
    for (const SoundToSave& sound : sounds) {
        done += share;
        if (!sound.prepared || saved.files.contains(sound.prepared)) {
            continue;
        }
        const std::string stem = folder + "/" + plainFileName(sound.origin);
        std::string name = stem + ".wav";
        for (int number = 2; !names.insert(name).second || isAmongFiles(own, exported.parent_path() / name);
             ++number) {
            name = stem + "-" + std::to_string(number) + ".wav";
        }
        createFolder(exported.parent_path() / folder);
        saved.files[sound.prepared] = {name, saveNormalised(*sound.prepared, sound.loops,
                                                            exported.parent_path() / name,
                                                            progress.part(done - share, done))};
    }
    return saved;
}

} // namespace frisson
