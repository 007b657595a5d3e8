#pragma once

#include "core/base/table_writer.h"
#include "core/physiology/responses.h"
#include "core/physiology/skin_quality.h"

#include <filesystem>

/// Formats the results of a skin conductance recording as CSV. Times are relative to `origin`.
namespace frisson {

/// A named moment, such as a stimulus, after which the skin's response is measured.
struct SkinEvent {
    Seconds time{};
    std::string name;
};

/// Turns tags (presses of the device's button) into events named "tag 1", "tag 2" and so on.
[[nodiscard]] std::vector<SkinEvent> tagEventsOf(std::span<const Seconds> tags);

/// Saves the signal with its tonic (slow) and phasic (fast) parts, in a row for each sample that is not in a
/// gap. Throws Error.
void saveDecomposition(const Decomposition& decomposition, Seconds origin, const std::filesystem::path& file);

/// Lists the skin conductance responses (SCRs).
[[nodiscard]] std::string skinResponsesTable(std::span<const SkinResponse> responses, Seconds origin);
/// Lists the flaws (artefacts) of the recording.
[[nodiscard]] std::string flawsTable(std::span<const Flaw> flaws, Seconds origin);
/// Has a row for each event, with its features: measures of the signal from 1 to 4 s after it.
[[nodiscard]] std::string skinFeaturesTable(const Decomposition& decomposition,
                                            std::span<const SkinEvent> events, Seconds origin);

/// Returns the column names for an event's features.
[[nodiscard]] std::vector<TableWriter::Cell> skinFeatureColumns();
/// Returns the cells for those columns, which are blank if there are no features.
[[nodiscard]] std::vector<TableWriter::Cell> skinFeatureCells(const std::optional<SkinFeatures>& features);

} // namespace frisson
