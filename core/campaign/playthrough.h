#pragma once

#include "core/campaign/campaign.h"
#include "core/play/bot.h"
#include "core/play/run_summary.h"

namespace frisson {

/// Where the tension of a run (one play of a level) was measured: from the game's log of the rooms visited,
/// or from a trace (the player's continuous rating over time).
enum class TensionSource { Log, Trace };

inline constexpr NameTable<TensionSource, 2> tensionSourceNames{
    {{"log", TensionSource::Log}, {"trace", TensionSource::Trace}}};

/// The result of playing one chapter (level) of a campaign.
struct PlayedChapter {
    std::string name;
    /// The mean tension that the campaign planned for the chapter.
    double goal = 0;
    /// The frame (target tension curve) of the level that was actually played.
    Frame frame;
    /// The measured mean tension of the run.
    double shown = 0;
    /// Where `shown` was measured.
    TensionSource evidence = TensionSource::Log;
    /// How the run ended: it was completed, it reached the time limit, or the player quit.
    Ending ending = Ending::Quit;
    /// The run's duration, in simulation ticks.
    Ticks length{};
    int deaths = 0;
    bool isByBot = false;

    bool operator==(const PlayedChapter&) const = default;
};

/// The chapters that one player has played so far, in order.
using Playthrough = std::vector<PlayedChapter>;

/// Returns the mean tension for the next chapter's frame: the planned one, adjusted by the last run's if the
/// campaign adapts to the player. A next chapter must exist.
[[nodiscard]] double nextTension(const Campaign& campaign, const Playthrough& played);
/// Returns the next chapter's level, with its monsters and lights placed for the mean of nextTension().
[[nodiscard]] Level nextLevel(const Campaign& campaign, const Playthrough& played);

/// Summarises a run of a chapter. Its tension is measured from the trace if that is usable, and otherwise as
/// the time-weighted mean tension of the rooms visited.
[[nodiscard]] PlayedChapter playedChapterOf(const Chapter& chapter, const Level& played,
                                            const RunSummary& summary,
                                            const std::optional<Trace>& trace = std::nullopt);

/// Returns the run folder, level-N, for a zero-based chapter index.
[[nodiscard]] std::filesystem::path chapterRunFolder(const std::filesystem::path& folder,
                                                     std::size_t chapter);

/// Has a bot (a simulated player) play the next chapter, and records it in the folder `run`. Throws Error and
/// Cancelled.
[[nodiscard]] PlayedChapter playChapterAsBot(const Campaign& campaign, const Playthrough& played,
                                             BotStyle style, Seed seed, const std::filesystem::path& run,
                                             const Progress& progress = {});

} // namespace frisson
