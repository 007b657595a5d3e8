#include "core/sound/library/catalogue.h"

#include "core/base/folding.h"
#include "core/base/parallel.h"
#include "core/sound/affect/descriptors.h"
#include "core/sound/library/library_store.h"
#include "core/sound/library/ucs_name.h"

#include <algorithm>
#include <numeric>
#include <utility>

namespace frisson {
namespace {

/// Returns the path from the root's own name on. The folders above it would match every sound.
std::string_view pathFromRoot(std::string_view path, const std::vector<std::string>& roots) {
    return path.substr(rootAmong(roots, path).rfind('/') + 1);
}

} // namespace

Catalogue::Catalogue(std::vector<LibrarySound> sounds, std::vector<std::string> roots,
                     std::vector<BrokenFile> broken)
    : sounds_(std::move(sounds)), roots_(std::move(roots)), broken_(std::move(broken)) {
    if (!sounds_.empty()) {
        sortByName();
        parallelFor(2, [this](int job) { job == 0 ? indexSounds() : scaleDescriptors(); });
    }
}

std::shared_ptr<const Catalogue> Catalogue::read(const LibraryStore& store) {
    return std::make_shared<Catalogue>(store.sounds(), store.roots(), store.brokenFiles());
}

void Catalogue::sortByName() {
    std::vector<std::string> keys(sounds_.size());
    parallelFor(size(), [&](int index) { keys[index] = sortingKey(foldedForSearch(sounds_[index].name())); });
    std::vector<int> order(sounds_.size());
    std::iota(order.begin(), order.end(), 0);
    const auto comesFirst = [&](int a, int b) {
        const int byName = keys[a].compare(keys[b]);
        return byName != 0 ? byName < 0 : sounds_[a].path < sounds_[b].path;
    };
    const std::array bounds{order.begin(), order.begin() + size() / 2, order.end()};
    parallelFor(2, [&](int half) { std::sort(bounds[half], bounds[half + 1], comesFirst); });
    std::inplace_merge(bounds[0], bounds[1], bounds[2], comesFirst);
    // Permute in place, cycle by cycle, as allocating a second list costs more than the moves.
    for (int start = 0; start < size(); ++start) {
        if (order[start] == start) {
            continue;
        }
        LibrarySound first = std::move(sounds_[start]);
        int place = start;
        while (order[place] != start) {
            sounds_[place] = std::move(sounds_[order[place]]);
            place = std::exchange(order[place], place);
        }
        order[place] = place;
        sounds_[place] = std::move(first);
    }
}

void Catalogue::indexSounds() {
    std::array<bool, soundClassCount> isLabel{};
    byFingerprint_.reserve(sounds_.size());
    for (const LibrarySound& sound : sounds_) {
        firstWithSameSound_.push_back(
            byFingerprint_.emplace(sound.fingerprint, firstWithSameSound_.size()).first->second);
        if (const auto ucs = ucsCategoryOf(sound.name())) {
            categories_.insert(ucs->category);
        }
        if (sound.label && !std::exchange(isLabel[static_cast<std::size_t>(*sound.label)], true)) {
            labels_.insert(Vocabulary::builtIn()[*sound.label].label);
        }
        if (sound.silent) {
            silent_.push_back(static_cast<SoundIndex>(firstWithSameSound_.size()) - 1);
        }
        recognisedCount_ += sound.recognition ? 1 : 0;
    }
    std::vector<std::pair<Fingerprint, SoundIndex>> byHash(byFingerprint_.begin(), byFingerprint_.end());
    std::ranges::sort(byHash);
    for (const auto& [fingerprint, sound] : byHash) {
        if (!std::ranges::binary_search(silent_, sound)) {
            distinct_.push_back(sound);
        }
    }
}

const WordIndex& Catalogue::words() const {
    std::call_once(wordsIndexed_, [this] {
        std::string text;
        for (const LibrarySound& sound : sounds_) {
            text = pathFromRoot(sound.path, roots_);
            if (!sound.title.empty()) {
                text = fileAt(text).string() + " " + sound.title;
            }
            if (const auto ucs = ucsCategoryOf(sound.name())) {
                // The id is also indexed as one word, for users who type it in lower case.
                text.append(" ")
                    .append(ucs->category)
                    .append(" ")
                    .append(ucs->subcategoryWords())
                    .append(" ");
                text.append(asciiLowerCase(sound.name().substr(0, sound.name().find_first_of("_-"))));
            }
            words_.add(text.append(" ").append(sound.embedded));
        }
    });
    return words_;
}

const SoundLayout& Catalogue::layout() const {
    if (!hasLayout_) {
        std::call_once(layoutBuilt_, [this] { layout_ = std::make_unique<SoundLayout>(*this); });
        hasLayout_ = true;
    }
    return *layout_;
}

void Catalogue::scaleDescriptors() {
    scaling_ = Scaling::of(descriptors());
    const Features& usual = AffectModel::stock().descriptorScale();
    for (std::size_t descriptor = 0; descriptor < usual.size(); ++descriptor) {
        scaling_.scale[descriptor] = std::max(scaling_.scale[descriptor], usual[descriptor] / 2);
    }
    for (SoundIndex sound = 0; sound < size(); ++sound) {
        similaritySketches_.push_back(similaritySketchOf(sound));
    }
    std::ranges::stable_sort(similaritySketches_, {}, &SimilaritySketch::seconds);
}

ObjectList Catalogue::descriptors() const {
    return {sounds_.size(),
            [this](std::size_t sound) -> const Features& { return sounds_[sound].descriptors; }};
}

std::optional<SoundIndex> Catalogue::find(Fingerprint sound) const {
    const auto found = byFingerprint_.find(sound);
    return found != byFingerprint_.end() ? std::optional(found->second) : std::nullopt;
}

std::optional<SoundIndex> Catalogue::findPath(std::string_view path) const {
    const auto found = std::ranges::find(sounds_, path, &LibrarySound::path);
    return found != sounds_.end() ? std::optional(static_cast<int>(found - sounds_.begin())) : std::nullopt;
}

double Catalogue::descriptorDistance(const Features& a, const Features& b) const {
    double sum = 0;
    for (std::size_t descriptor = 0; descriptor < descriptorNames.size(); ++descriptor) {
        const double difference = (a[descriptor] - b[descriptor]) / scaling_.scale[descriptor];
        sum += difference * difference;
    }
    return std::sqrt(sum / descriptorNames.size());
}

std::vector<SoundIndex> Catalogue::nearDuplicatesOf(SoundIndex index) const {
    constexpr float codecPaddingSeconds = 0.08F;
    // The sketches are contiguous in memory, and rule out nearly every sound.
    constexpr float nearInScales = 0.2F;
    constexpr double alike = 0.1;
    const SimilaritySketch own = similaritySketchOf(index);
    std::vector<SoundIndex> twins;
    for (auto near = std::ranges::lower_bound(similaritySketches_, own.seconds - codecPaddingSeconds, {},
                                              &SimilaritySketch::seconds);
         near != similaritySketches_.end() && near->seconds <= own.seconds + codecPaddingSeconds; ++near) {
        if (std::abs(near->sharpness - own.sharpness) < nearInScales &&
            std::abs(near->loudness - own.loudness) < nearInScales && near->sound != index &&
            descriptorDistance(sounds_[near->sound].descriptors, sounds_[index].descriptors) < alike) {
            twins.push_back(near->sound);
        }
    }
    return twins;
}

std::optional<SoundIndex> Catalogue::findByDescriptors(const Features& descriptors) const {
    constexpr double rounding = 0.02;
    constexpr std::size_t sharpness = descriptorIndexOf("sharpness");
    for (const SimilaritySketch& similaritySketch : similaritySketches_) {
        if (std::abs(similaritySketch.sharpness - descriptors[sharpness] / scaling_.scale[sharpness]) <
                rounding &&
            descriptorDistance(sounds_[similaritySketch.sound].descriptors, descriptors) < rounding) {
            return similaritySketch.sound;
        }
    }
    return std::nullopt;
}

Catalogue::SimilaritySketch Catalogue::similaritySketchOf(SoundIndex sound) const {
    const auto scaled = [&](std::size_t place) {
        return static_cast<float>(sounds_[sound].descriptors[place] / scaling_.scale[place]);
    };
    return {static_cast<float>(sounds_[sound].duration.count()), scaled(descriptorIndexOf("sharpness")),
            scaled(descriptorIndexOf("loudness")), sound};
}

} // namespace frisson
