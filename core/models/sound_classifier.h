#pragma once

#include <filesystem>
#include <memory>
#include <span>
#include <vector>

namespace frisson {

/// AudioSet's classes, in the order of resources/models/sound-classes.csv.
constexpr int soundClassCount = 521;

struct WindowClassification {
    /// From 0 to 1 for each class, independently.
    std::vector<float> scores;
    /// None is negative.
    std::vector<float> embedding;
};

/// Says what is heard in a short window of sound. Any thread may use it.
class SoundClassifier {
public:
    virtual ~SoundClassifier() = default;

    /// In hertz.
    [[nodiscard]] virtual int rate() const = 0;
    [[nodiscard]] virtual std::size_t windowSamples() const = 0;
    /// Of exactly that many mono samples.
    [[nodiscard]] virtual WindowClassification classify(std::span<const float> window) const = 0;
};

/// From the models folder, once its checksum has been checked. Throws Error, also if it gets a known input
/// wrong.
[[nodiscard]] std::unique_ptr<SoundClassifier> loadSoundClassifier(const std::filesystem::path& folder);

} // namespace frisson
