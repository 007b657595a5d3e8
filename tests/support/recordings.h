#pragma once

#include "core/sound/library/taste.h"

/// Reports the test as skipped.
#define SKIP_WITHOUT(condition)                                                                              \
    if (const bool isAtHand = (condition); !isAtHand) {                                                      \
        GTEST_SKIP() << "it needs a pretrained model or FRISSON_REFERENCE_DATA: " #condition;                \
    }

/// The pretrained models and the labelled recordings, where this machine has them.
namespace frisson::test {

/// A folder with links to both models: MiniLM from the models folder that the tests were started with, and
/// YAMNet from there or from FRISSON_REFERENCE_DATA. Either may be absent.
[[nodiscard]] const std::filesystem::path& testModelsFolder();
[[nodiscard]] const Models& testModels();
[[nodiscard]] bool hasModel(ModelKind kind);
/// Both models, and the everyday sounds.
[[nodiscard]] bool hasEverydaySounds();

/// Ten classes of recordings from ESC-10, under names that say nothing.
struct EverydaySounds {
    std::shared_ptr<const Catalogue> catalogue;
    /// By place in the catalogue.
    std::vector<std::string> classes;
};

/// Analysed on the first call, which takes some seconds.
[[nodiscard]] const EverydaySounds& everydaySounds();
/// The recordings of one class, by name.
[[nodiscard]] std::vector<std::filesystem::path> everydayFilesOf(std::string_view soundClass);

/// A simulated listener puts the classes in a random order, and errs one time in ten.
struct SimulatedListener {
    Seed seed{};
    bool chosenPairs = true;
    int answers = 30;
    /// How far the sounds of one class differ, as a standard deviation in places of that order.
    double spreadWithinClass = 0;
};

struct ListeningOutcome {
    /// The share of pairs from different classes that the ranking has in the listener's order.
    double matched = 0;
    double gauge = 0;
};

[[nodiscard]] ListeningOutcome simulateListener(const EverydaySounds& sounds,
                                                const SimulatedListener& listener);
/// The mean over so many seeds, from the listener's own on.
[[nodiscard]] ListeningOutcome meanOverListeners(const EverydaySounds& sounds, SimulatedListener listener,
                                                 int seeds);

} // namespace frisson::test
