#include "core/sound/library/treated_copies.h"

#include "core/base/files.h"
#include "core/base/home.h"
#include "core/base/parallel.h"
#include "core/sound/effects/effect_rack.h"
#include "core/sound/effects/treatment.h"
#include "core/sound/library/copies.h"

#include <set>
#include <sstream>

namespace frisson {
namespace {

std::string treatedStemOf(const SoundToTreat& sound, const std::string& suffix) {
    return copyStemOf(sound.address, copyStemOf(sound.address, sound.title) + " " + suffix);
}

std::vector<std::filesystem::path> freeTreatedNames(const BatchTreatment& batch) {
    // Some file systems ignore letter case.
    std::set<std::string> taken;
    for (const std::filesystem::path& entry : entriesOf(batch.folder)) {
        taken.insert(asciiLowerCase(entry.filename().string()));
    }
    std::vector<std::filesystem::path> targets;
    for (const SoundToTreat& source : batch.sources) {
        const std::string stem = treatedStemOf(source, batch.suffix);
        std::string name = stem + ".wav";
        for (int number = 2; !taken.insert(asciiLowerCase(name)).second; ++number) {
            name = stem + " " + std::to_string(number) + ".wav";
        }
        targets.push_back(batch.folder / name);
    }
    return targets;
}

} // namespace

std::vector<std::filesystem::path> saveAllTreated(const BatchTreatment& batch, Warnings& failures,
                                                  const Progress& progress,
                                                  const TreatedFileListener& onSaved) {
    // A fault in the chain is reported once, and not for each sound.
    checkUsable(batch.chain);
    createFolder(batch.folder);
    const std::vector<std::filesystem::path> targets = freeTreatedNames(batch);
    std::vector<std::filesystem::path> saved(targets.size());
    const auto treat = [&](int index) {
        if (std::error_code unknown; std::filesystem::exists(targets[index], unknown)) {
            throw Error(targets[index], tr("has appeared since the work began, and is left as it is"));
        }
        saveTreated(batch.sources[index].address, batch.chain, targets[index],
                    targets.size() == 1 ? progress : progress.quiet());
        saved[index] = targets[index];
        if (onSaved) {
            onSaved(targets[index]);
        }
    };
    parallelForSkipping(std::ssize(targets), treat, failures, progress);
    return saved;
}

std::filesystem::path lastingTreatedCopyOf(const SoundToTreat& sound, const EffectChain& chain,
                                           const std::string& suffix, const Progress& progress) {
    std::ostringstream identity;
    const auto addVersionOf = [&](const std::filesystem::path& address) {
        const platform::FileStatus status =
            platform::statusOf(fileAt(address)).value_or(platform::FileStatus{});
        identity << address << status.bytes << ' ' << status.modifiedNanoseconds;
    };
    addVersionOf(sound.address);
    for (const Effect& effect : chain) {
        addVersionOf(effect.file);
    }
    identity << formatChain(chain);
    std::ostringstream hash;
    hash << std::hex << std::hash<std::string>()(identity.str());
    std::filesystem::path file =
        homeFolder() / "dragged" / hash.str() / (treatedStemOf(sound, suffix) + ".wav");
    if (!platform::statusOf(file)) {
        saveTreated(sound.address, chain, file, progress);
    }
    return file;
}

} // namespace frisson
