#pragma once

#include "core/sound/library/questions.h"
#include "core/web/service.h"

namespace frisson::web {

/// The most people who may join. A teacher compares pairs of a sound library's sounds, and the library learns
/// from the answers how to rank them.
constexpr std::size_t maxTeachers = 200;

struct TeachServiceOptions {
    /// The library's file, which stores the answers.
    std::filesystem::path library;
    /// The sounds that may be asked about, and what is asked about each pair: tension, arousal or valence.
    std::vector<Fingerprint> sounds;
    std::vector<Dimension> dimensions;
    Language language = Language::English;
    /// Called on the service's thread with each answer, once it is stored.
    std::function<void(const Answer& answer)> onAnswer = {};
};

/// Returns the service through which a team teaches a library by comparing its sounds. Its link is new each
/// time. `taste` holds the library's sounds and their scores so far. Throws Error.
[[nodiscard]] std::unique_ptr<Service> openTeachService(Taste taste, TeachServiceOptions options);

} // namespace frisson::web
