#include "core/manor/export/walk_export.h"

#include "core/manor/export/exported_sounds.h"
#include "core/manor/walkthrough/soundscape.h"
#include "core/sound/io/wav_writer.h"

#include <deque>

namespace frisson {
namespace {

void refuseOwnSound(const Level& level, const std::filesystem::path& file) {
    if (isSoundOf(level, file)) {
        throw Error(file, tr("is one of the level's own sounds, and is left as it is"));
    }
}

std::vector<std::filesystem::path> stemFilesOf(const std::filesystem::path& mix, WalkStems stems) {
    std::vector<std::filesystem::path> files;
    if (stems == WalkStems::With) {
        for (const auto& [name, layer] : soundLayerNames) {
            files.push_back(mix.parent_path() / companionName(mix, ".stems") / (std::string(name) + ".wav"));
        }
    }
    return files;
}

} // namespace

void saveWalk(const Level& level, const LevelSounds& sounds, const std::filesystem::path& file,
              WalkStems stems, Warnings& warnings, const Progress& progress) {
    // WAV is limited to 4 GiB.
    const int longestHours = stems == WalkStems::With ? 3 : 6;
    if (Walk(level).duration() > std::chrono::hours(longestHours)) {
        throw Error(file, stems == WalkStems::With
                              ? tr("cannot be written: a stem holds at most three hours")
                              : tr("cannot be written: a WAV file holds at most six hours"));
    }
    if (sounds.isSilent()) {
        warnings.push_back(tr("no room on the path has a sound, so the walk is silent"));
    }
    WavWriter mix(file, sampleRate, WavDepth::Bits16);
    std::deque<WavWriter> layers;
    for (const std::filesystem::path& stem : stemFilesOf(file, stems)) {
        createFolder(stem.parent_path());
        layers.emplace_back(stem, sampleRate, WavDepth::Float32);
    }
    const auto write = [&](const WalkBlock& block) {
        mix.write(block.mix);
        for (std::size_t layer = 0; layer < layers.size(); ++layer) {
            layers[layer].write(block.stems[layer]);
        }
    };
    renderWalk(level, sounds, allLayers, write, progress);
    std::ranges::for_each(layers, &WavWriter::commit);
    mix.commit();
}

void exportWalk(const Level& level, const std::filesystem::path& file, WalkStems stems, Warnings& warnings,
                const Progress& progress) {
    refuseOwnSound(level, file);
    for (const std::filesystem::path& stem : stemFilesOf(file, stems)) {
        refuseOwnSound(level, stem);
    }
    const Level heard = withOnlyWalkSounds(level);
    const LevelSounds sounds = loadLevelSounds(heard, warnings, progress.part(0, 0.6));
    saveTogether([&] { saveWalk(heard, sounds, file, stems, warnings, progress.part(0.6, 1)); });
}

} // namespace frisson
