#pragma once

#include "core/manor/level.h"
#include "core/study/study_store.h"

namespace frisson {

/// A ready-made plan from which a new study starts.
enum class StudyTemplate {
    /// Participants rate clips, which are added afterwards.
    Videos,
    /// Participants play a level and rate the videos of their playthroughs (Lopes, 2017, chapter 7).
    Playtest,
    /// Participants compare pairs of sounds (Lopes, 2017, 6.1.3).
    ListeningTest,
    /// Participants rate screen recordings of their own play, from any game.
    OwnGame,
    /// Only a consent page.
    Blank,
    /// The pilot study of a game about sharing fairly (Grappiolo et al., 2011), with a control condition and
    /// a fixed pre-test and post-test level added.
    Sharing
};

struct NewStudySettings {
    StudyTemplate from = StudyTemplate::Playtest;
    std::string title;
    /// The game level to play, and its name. They are used only for a playtest.
    Level level = {};
    std::string levelName = {};
    /// The study's seed, which decides each participant's group and order.
    Seed seed{1};
    StudyId id = static_cast<StudyId>(unseededBits());
};

/// Returns protocols (study plans), without files, that together hold every default text of the templates and
/// of new steps.
[[nodiscard]] std::vector<Protocol> defaultProtocols();

/// Creates a study with all files that its steps need. Refuses a folder that holds a study already. Throws
/// Error and Cancelled.
[[nodiscard]] StudyStore startStudy(const std::filesystem::path& folder, const NewStudySettings& start,
                                    const Progress& progress = {});

/// Creates a study with the protocol, clips, levels and sounds of another, and none of its data. Throws Error
/// and Cancelled.
[[nodiscard]] StudyStore startStudyLike(const Study& model, const std::filesystem::path& folder,
                                        const std::string& title, const Progress& progress = {});

} // namespace frisson
