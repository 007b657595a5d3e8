#pragma once

#include "core/base/progress.h"
#include "core/study/study_runner.h"
#include "core/web/service.h"

namespace frisson::web {

/// Past these numbers of sessions that are under way, and that never finished, nobody new is let in.
constexpr int maxActiveSessions = 2000;
constexpr int maxUnfinishedSessions = 20'000;

struct StudyServiceOptions {
    /// For a study that sets no language.
    Language language = Language::English;
    /// Tests replace these.
    RunnerClocks clocks = {};
    /// Called on the service's thread when somebody has arrived, moved on, stalled or left.
    std::function<void()> onChange = {};
};

/// Checks the study, converts its clips, and returns the service that takes participants through it with the
/// same StudyRunner as in the lab. Throws Error with everything that keeps it from opening, and Cancelled.
[[nodiscard]] std::unique_ptr<Service> openStudyService(const std::filesystem::path& folder,
                                                        StudyServiceOptions options,
                                                        const Progress& progress = {});

} // namespace frisson::web
