#pragma once

#include "core/study/study_store.h"

namespace frisson {

enum class StudyTemplate {
    /// Chapter 7 of the thesis.
    Playtest,
    /// Its section 6.1.3.
    ListeningTest,
    /// Only a consent page.
    Blank,
    /// The pilot of Grappiolo and others, with a control condition and a probe.
    Sharing
};

struct StudyStart {
    StudyTemplate from = StudyTemplate::Playtest;
    std::string title;
    /// These two for a playtest.
    Level level = {};
    std::string levelName = {};
    Seed seed{1};
    StudyId id = static_cast<StudyId>(unseededBits());
};

/// Without files. Between them they have all the words that a template or a new step comes with.
[[nodiscard]] std::vector<Protocol> usualProtocols();

/// Makes the study, with all that its steps need. Refuses a folder that holds one. Throws Error and
/// Cancelled.
[[nodiscard]] StudyStore startStudy(const std::filesystem::path& folder, const StudyStart& start,
                                    const Progress& progress = {});

} // namespace frisson
