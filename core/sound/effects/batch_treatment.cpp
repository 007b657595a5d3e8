#include "core/sound/effects/batch_treatment.h"

#include "core/base/files.h"
#include "core/base/parallel.h"
#include "core/sound/effects/effect_rack.h"
#include "core/sound/effects/treatment.h"

#include <set>

namespace frisson {
namespace {

/// Returns a name without the characters that some file systems forbid, and short enough for all.
std::string portableTreatedName(std::string name, std::size_t maxBytes) {
    std::ranges::replace_if(name, [](char letter) { return std::string_view(R"(/\:*?"<>|)").find(letter) != std::string_view::npos; }, '-');
    while (name.size() > maxBytes && maxBytes > 0 && (static_cast<unsigned char>(name[maxBytes]) & 0xC0U) == 0x80U) {
        --maxBytes;
    }
    return name.substr(0, maxBytes);
}

std::vector<std::filesystem::path> freeTreatedNames(const BatchTreatment& batch) {
    // Some file systems ignore letter case.
    std::set<std::string> taken;
    for (const std::filesystem::path& entry : entriesOf(batch.folder)) {
        taken.insert(asciiLowerCase(entry.filename().string()));
    }
    std::vector<std::filesystem::path> targets;
    for (const std::filesystem::path& source : batch.sources) {
        const std::string stem = portableTreatedName(fileAt(source).stem().string(), 150) + " " + portableTreatedName(batch.suffix, 50);
        std::string name = stem + ".wav";
        for (int number = 2; !taken.insert(asciiLowerCase(name)).second; ++number) {
            name = stem + " " + std::to_string(number) + ".wav";
        }
        targets.push_back(batch.folder / name);
    }
    return targets;
}

} // namespace

std::vector<std::filesystem::path> saveAllTreated(const BatchTreatment& batch, Warnings& failures, const Progress& progress,
                                                  const TreatedFileListener& onSaved) {
    // A fault in the chain is reported once, and not for each sound.
    checkChain(batch.chain);
    for (const Effect& effect : batch.chain) {
        if (effect.kind == EffectKind::Convolution) {
            const EffectRack trial({}, sampleRate, {effect});
        }
    }
    createFolder(batch.folder);
    const std::vector<std::filesystem::path> targets = freeTreatedNames(batch);
    std::vector<std::filesystem::path> saved(targets.size());
    const auto treat = [&](int index) {
        if (std::error_code unknown; std::filesystem::exists(targets[index], unknown)) {
            throw Error(targets[index], tr("has appeared since the work began, and is left as it is"));
        }
        saveTreated(batch.sources[index], batch.chain, targets[index], targets.size() == 1 ? progress : progress.quiet());
        saved[index] = targets[index];
        if (onSaved) {
            onSaved(targets[index]);
        }
    };
    parallelForSkipping(std::ssize(targets), treat, failures, progress);
    return saved;
}

} // namespace frisson
