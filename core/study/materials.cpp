#include "core/study/materials.h"

#include "core/base/files.h"
#include "core/base/parallel.h"
#include "core/campaign/campaign_files.h"
#include "core/manor/level_file.h"
#include "core/manor/sonification/level_sounds.h"
#include "core/manor/tension_map.h"
#include "core/sharing/sharing_files.h"
#include "core/sound/io/audio_file.h"
#include "core/sound/library/analysis.h"
#include "core/sound/starter.h"
#include "core/study/steps/listening_step.h"
#include "core/study/steps/manor_steps.h"
#include "core/study/stimuli.h"

#include <algorithm>
#include <set>

namespace frisson {
namespace {

void copySoundsOf(Level& level, const std::filesystem::path& folder, const Progress& progress) {
    relinkSounds(level, [&](const std::filesystem::path& file) {
        return resolvedPath(folder) / copyIntoStudy(folder, file, progress.quiet());
    });
}

SoundPalette bedsOf(const Level& level) {
    SoundPalette beds;
    for (const Room& room : level.rooms) {
        if (room.sound && findRated(beds, *room.sound) == nullptr) {
            beds.push_back({*room.sound, shortName(*room.sound), {}});
        }
    }
    return beds;
}

/// Saves a file in "levels" under a name that is free or already has the same content, and returns its path.
std::filesystem::path
saveInLevelsFolder(const std::filesystem::path& folder, const std::string& name,
                   const std::function<std::string(const std::filesystem::path&)>& textFor) {
    createFolder(folder / "levels");
    const std::string stem = printable(std::filesystem::path(name).stem().string(), 50);
    for (int number = 1;; ++number) {
        std::filesystem::path file =
            std::filesystem::path("levels") /
            (stem + (number == 1 ? "" : " (" + std::to_string(number) + ")") + ".json");
        if (std::error_code unknown; !std::filesystem::exists(folder / file, unknown)) {
            saveFile(folder / file, textFor(folder / file));
            return file;
        }
        if (readFile(folder / file, 256 * mebibyte) == textFor(folder / file)) {
            return file;
        }
    }
}

/// Returns the sound indices of a pair. `turn` counts the pairs over all participants.
std::array<std::size_t, 2> pairAtTurn(std::size_t turn, std::size_t sounds, Seed seed) {
    const std::size_t pairsOfAList = std::max<std::size_t>(1, sounds / 2);
    const std::vector<int> list =
        orderFor(StimulusOrder::Shuffled, static_cast<int>(sounds),
                 ParticipantNumber{static_cast<int>(turn / pairsOfAList) + 1}, seed);
    const std::size_t first = 2 * (turn % pairsOfAList);
    return {static_cast<std::size_t>(list[first]), static_cast<std::size_t>(list[(first + 1) % sounds])};
}

} // namespace

Seed seedOfStep(const Study& study, const Participant& participant, std::size_t step) {
    return deriveSeed(deriveSeed(study.protocol.seed, static_cast<std::uint64_t>(participant.number)), step);
}

std::filesystem::path copyLevelIntoStudy(const std::filesystem::path& folder, Level level,
                                         const std::string& name, const Progress& progress) {
    checkPlayable(level, name);
    copySoundsOf(level, folder, progress);
    return saveInLevelsFolder(folder, name,
                              [&](const std::filesystem::path& file) { return formatLevel(level, file); });
}

std::filesystem::path copyCampaignIntoStudy(const std::filesystem::path& folder, Campaign campaign,
                                            const std::string& name, const Progress& progress) {
    for (Chapter& chapter : campaign.chapters) {
        copySoundsOf(chapter.level, folder, progress);
    }
    return saveInLevelsFolder(
        folder, name, [&](const std::filesystem::path& file) { return formatCampaign(campaign, file); });
}

std::filesystem::path copyDesignIntoStudy(const std::filesystem::path& folder, const sharing::Design& design,
                                          const std::string& name) {
    return saveInLevelsFolder(folder, name,
                              [&](const std::filesystem::path& /*file*/) { return formatDesign(design); });
}

std::vector<std::filesystem::path> copyStartersIntoStudy(const std::filesystem::path& folder, int count,
                                                         const Progress& progress) {
    const std::vector<StarterName> names = starterNames();
    std::vector<std::filesystem::path> files(count);
    createFolder(folder / "media");
    const auto save = [&](int place) {
        const StarterName& starter = names[place * (names.size() - 1) / std::max(1, count - 1)];
        files[place] = std::filesystem::path("media") / (starter.name + ".wav");
        saveWav(renderStarter(starter), folder / files[place]);
    };
    parallelFor(count, save, progress);
    return files;
}

std::vector<std::string> faultsOfMaterials(const Study& study, std::span<const Step> steps) {
    std::set<std::string> faults;
    for (const Step& step : steps) {
        try {
            step->checkFiles(study.folder);
        } catch (const Error& failure) {
            faults.insert(tr("%1.").with(failure.what()));
        }
    }
    return {faults.begin(), faults.end()};
}

std::vector<std::filesystem::path> materialFilesOf(const Study& study, std::vector<Step> steps) {
    std::set<std::filesystem::path> files;
    const auto addSoundsOf = [&](const Level& level) {
        for (const std::filesystem::path& sound : soundFilesOf(level)) {
            files.insert(resolvedPath(sound).lexically_relative(study.folder));
        }
    };
    for (Step& step : steps) {
        for (const std::filesystem::path* file : step->files()) {
            if (file->empty() || !files.insert(*file).second) {
                continue;
            }
            if (step.is<PlayStep>()) {
                addSoundsOf(readLevel(study.folder / *file));
            } else if (step.is<CampaignStep>()) {
                std::ranges::for_each(readCampaign(study.folder / *file).chapters, addSoundsOf,
                                      &Chapter::level);
            }
        }
    }
    return {files.begin(), files.end()};
}

std::vector<Step> withPathsUnder(std::vector<Step> steps, const std::filesystem::path& folder) {
    for (Step& step : steps) {
        for (std::filesystem::path* file : step->files()) {
            *file = file->empty() ? *file : folder / *file;
        }
    }
    return steps;
}

RunSetup runSetupFor(const Study& study, const Participant& participant, std::size_t step) {
    return runSetupFor(study, participant, step,
                       readLevel(study.folder / runSettingsOf(participant.steps[step])->file));
}

RunSetup runSetupFor(const Study& study, const Participant& participant, std::size_t step,
                     const Level& level) {
    const RunSettings& play = *runSettingsOf(participant.steps[step]);
    const auto seed = static_cast<std::uint64_t>(seedOfStep(study, participant, step));
    RunSetup setup = prepareRun(
        level, soundFilesOf(level).empty() ? starterPalette() : bedsOf(level),
        {Seed{seed % 1'000'000},
         play.timeLimit.count() > 0 ? std::optional<Ticks>(play.timeLimit) : std::nullopt, play.condition});
    setup.player = participant.id;
    return setup;
}

std::vector<SoundPair> soundPairsFor(const Study& study, const Participant& participant, std::size_t step,
                                     const Progress& progress) {
    const ListeningStep& listening = *participant.steps[step].as<ListeningStep>();
    const auto before = static_cast<std::size_t>(std::max(0, static_cast<int>(participant.number) - 1));
    const auto soundAt = [&](std::size_t place) {
        return analyseSound(study.folder / listening.sounds[place]).sound;
    };
    std::vector<SoundPair> pairs(listening.sounds.empty() ? 0
                                                          : listening.plainPairs + listening.treatedPairs);
    const auto prepare = [&](int place) {
        const bool isPlain = place < listening.plainPairs;
        const std::size_t turn = isPlain ? before * listening.plainPairs + place
                                         : before * listening.treatedPairs + place - listening.plainPairs;
        const auto places = pairAtTurn(isPlain ? turn : turn / 2, listening.sounds.size(),
                                       deriveSeed(study.protocol.seed, isPlain ? "plain" : "treated"));
        const LibrarySound first = soundAt(places[isPlain ? 0 : turn % 2]);
        const LibrarySound second = isPlain ? soundAt(places[1]) : first;
        Random random(deriveSeed(seedOfStep(study, participant, step), place));
        pairs[place] = {isPlain ? Question{{{{first.fingerprint, std::string(first.name())},
                                             {second.fingerprint, std::string(second.name())}}}}
                                : randomTreatedQuestion(first, random),
                        {first, second}};
    };
    parallelFor(std::ssize(pairs), prepare, progress);
    Random(seedOfStep(study, participant, step)).shuffle(pairs);
    return pairs;
}

} // namespace frisson
