#pragma once

#include "core/sound/library/answer.h"
#include "core/study/steps/step.h"

namespace frisson {

constexpr int maxPairsOfAStep = 1000;

/// A study step: a listening test on pairs of sounds (Lopes, 2017, 6.1.3). label() and explanation() describe
/// the kind of step to the researcher, and write() and read() store it as JSON.
struct ListeningStep final : StepKind<ListeningStep> {
    std::vector<std::filesystem::path> sounds;
    /// Every pair is compared on each of these dimensions.
    std::vector<Dimension> dimensions{Dimension::Valence, Dimension::Tension, Dimension::Arousal};
    /// The number of pairs that compare two different sounds, without effects.
    int plainPairs = 3;
    /// The number of pairs that compare a sound with a copy that has effects.
    int treatedPairs = 3;

    bool operator==(const ListeningStep&) const = default;
    [[nodiscard]] std::string_view kindName() const override { return "compare"; }
    [[nodiscard]] std::string label() const override;
    [[nodiscard]] std::string explanation() const override;
    [[nodiscard]] StepTraits traits() const override {
        return {.canBeBalanced = true, .resumes = true, .hasSound = true};
    }
    void write(nlohmann::json& step) const override;
    void read(const JsonField& step) override;
    [[nodiscard]] std::vector<std::filesystem::path*> files() override;
    /// Returns why the step at `index` cannot run, or nothing if it can.
    [[nodiscard]] std::optional<std::string> faultIn(const Protocol& protocol,
                                                     std::size_t index) const override;
    /// Throws Error if a sound cannot be used.
    void checkFiles(const std::filesystem::path& studyFolder) const override;
};

} // namespace frisson
