#pragma once

#include "core/campaign/campaign.h"
#include "core/play/bot.h"
#include "core/play/run_story.h"

namespace frisson {

enum class Evidence { Log, Trace };

inline constexpr NameTable<Evidence, 2> evidenceNames{{{"log", Evidence::Log}, {"trace", Evidence::Trace}}};

/// One chapter, as it was played.
struct Leg {
    std::string name;
    /// Its point on the arc, and the frame that the player got.
    double goal = 0;
    Frame frame;
    /// The mean tension of the run.
    double shown = 0;
    Evidence evidence = Evidence::Log;
    Ending ending = Ending::Quit;
    Ticks length{};
    int deaths = 0;
    bool isByBot = false;

    bool operator==(const Leg&) const = default;
};

/// One player's way through a campaign, so far.
using Playthrough = std::vector<Leg>;

/// The mean of the next chapter's frame. There must be one.
[[nodiscard]] double nextTension(const Campaign& campaign, const Playthrough& played);
[[nodiscard]] Level nextLevel(const Campaign& campaign, const Playthrough& played);

/// By the trace, if there is one that says something, and else by the tension of the route over time.
[[nodiscard]] Leg legOf(const Chapter& chapter, const Level& played, const RunStory& story,
                        const std::optional<Trace>& trace = std::nullopt);

/// Of a place in the chapters.
[[nodiscard]] std::filesystem::path folderOfLeg(const std::filesystem::path& folder, std::size_t chapter);

/// Plays the next chapter, and leaves its run in `run`. Throws Error and Cancelled.
[[nodiscard]] Leg playLegAsBot(const Campaign& campaign, const Playthrough& played, BotStyle style, Seed seed,
                               const std::filesystem::path& run, const Progress& progress = {});

} // namespace frisson
