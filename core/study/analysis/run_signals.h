#pragma once

#include "core/physiology/responses.h"
#include "core/play/run_summary.h"
#include "core/trace/trace.h"

#include <array>
#include <functional>

/// The signals of a run (a recorded playthrough): the rooms' tension, the trace (the player's continuous
/// rating) and skin conductance, all on the game's clock (Lopes, 2017, chapter 7).
namespace frisson {

/// The player's entry into a room.
struct RoomEntry {
    MediaTime time{};
    /// The tension that the level's formula gives the room, from its contents and the route that was walked.
    double tension = 0;

    bool operator==(const RoomEntry&) const = default;
};

/// Returns the filtered room entries of a run (Lopes, 2017, 7.4.2). Stepping into a room and back within 2 s
/// is ignored, also by the tension rule. An entry within 2 s of the last kept one changes the tension but is
/// not returned.
[[nodiscard]] std::vector<RoomEntry> roomEntriesOf(const RunSummary& summary, const Level& level);

/// The sample rates of a run's trace and skin conductance, in hertz.
constexpr double runTraceRate = 10;
constexpr double runSkinRate = 4;

struct RunSignals {
    std::string participant;
    /// Which room sounds played. Ranked means the level's own.
    SoundCondition condition = SoundCondition::Ranked;
    std::vector<RoomEntry> entries = {};
    /// The trace, scaled from 0 to 1, with no missing values. Empty if the run has no usable trace.
    Series trace = {};
    /// Skin conductance features, parallel to `entries`. Empty if the run has no usable sensor recording. An
    /// element is empty if the signal has a gap or ends just after that entry.
    std::vector<std::optional<SkinFeatures>> skin = {};
    /// For each skin measure, the value that an entry would have had at any moment, sampled at runSkinRate.
    std::array<Series, skinMeasureNames.size()> skinThroughout = {};
    /// How much earlier the trace has been moved.
    Seconds lag{};

    /// Fills `skin` and `skinThroughout`. `featuresAt` returns the features at a time on the game's clock.
    void measureSkin(MediaTime runLength,
                     const std::function<std::optional<SkinFeatures>(MediaTime)>& featuresAt);
};

/// Returns the trace's first axis up to the end of the run, moved earlier by `lag`.
[[nodiscard]] Series runTraceOf(const Trace& trace, MediaTime runLength, Seconds lag);

/// Returns the features of one window per entry. A continuous window lasts until the next entry. A reactive
/// window lasts 5 s and starts 1 s after the entry. That second is reaction time, so `lag` counts towards it.
/// An element is empty if its window has fewer than two samples.
[[nodiscard]] std::vector<std::optional<WindowFeatures>>
traceFeaturesOf(const Series& trace, std::span<const RoomEntry> entries, WindowKind kind, Seconds lag);

} // namespace frisson
