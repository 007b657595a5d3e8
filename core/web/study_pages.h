#pragma once

#include "core/base/progress.h"
#include "core/study/study_runner.h"

#include <nlohmann/json_fwd.hpp>

/// Which steps (parts of a session, such as a questionnaire or a clip to rate) a browser can show, and what
/// the page is told about each.
namespace frisson::web {

/// Returns a sentence for each reason why the study cannot be opened to a link, such as a step that needs the
/// lab.
[[nodiscard]] std::vector<std::string> faultsForBrowsers(const Study& study);
/// Converts the clips that participants may get, unless that has been done. Throws Error and Cancelled.
void prepareStudyForBrowsers(const Study& study, const Progress& progress = {});
/// Returns whether a participant may hear anything. Call it after prepareStudyForBrowsers(). Throws Error.
[[nodiscard]] bool hasSound(const Study& study);

/// Describes the page that asks for consent. A study without that step gets one with a button alone.
[[nodiscard]] nlohmann::json consentPage(const Protocol& protocol);
/// Describes the page of the runner's step. `ratings` are those of its trace (continuous rating of a clip),
/// if it records one.
[[nodiscard]] nlohmann::json stepPage(const StudyRunner& runner, const StoredTrace& trace,
                                      std::span<const Rating> ratings);

} // namespace frisson::web
