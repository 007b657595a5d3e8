#pragma once

#include "core/base/progress.h"
#include "core/play/run_folder.h"
#include "core/trace/processing.h"
#include "core/trace/windows.h"

namespace frisson {

/// A stay in one room.
struct RoomVisit {
    RoomIndex room = noRoom;
    /// When the player entered.
    Ticks from{};
    /// The game's score of how tense it was on entering, from the contents of the rooms walked through.
    double tension = 0;
    /// The room's step: its index along the critical path (start to objective). Empty in a side room.
    std::optional<int> step = std::nullopt;
};

/// The part of the player's route within one room, one storey and one life, in tiles.
struct RouteSection {
    std::vector<Point> line;
    double tension = 0;
};

/// A summary of what happened in a run (one playthrough of a level).
struct RunSummary {
    /// Whether the player won, ran out of time or quit. Empty if the run was cut short by a crash.
    std::optional<Ending> ending;
    Ticks length{};
    /// The number of hits that the player took.
    int hits = 0;
    std::vector<RoomVisit> visits;
    std::vector<RouteSection> route;
    /// The ticks spent on each tile.
    Grid<int> heat;
    /// Positions of deaths, in tiles.
    std::vector<Point> deaths;
    /// The logged events that a viewer would notice.
    std::vector<Event> events;
    /// The times at which events placed in rooms, such as a whisper or a slamming door, were triggered.
    std::vector<Ticks> roomEventTimes = {};

    /// Updates the summary with the game's last tick, or with its start.
    void follow(const Game& game);
};

/// Returns the room's step on the path that is nearest to the last step reached, preferring the later in a
/// tie.
[[nodiscard]] std::optional<int> stepOfVisit(RoomIndex room, const std::vector<RoomVisit>& earlier,
                                             const std::vector<RoomIndex>& path);

/// Returns the share of the time in `heat` that was spent on each storey, from the lowest up.
[[nodiscard]] std::vector<double> timeSharesByStorey(const Level& level, const Grid<int>& heat);

/// Replays a run. `watch` receives the game at its start and after each tick. Throws Error and Cancelled.
void replayRun(const RecordedRun& run, const std::function<void(const Game&)>& watch,
               const Progress& progress = {});

/// Replays a run and returns its summary. Throws Error and Cancelled.
[[nodiscard]] RunSummary summariseReplay(const RecordedRun& run, const Progress& progress = {});

/// Returns the mean rating at each step of the path, from the first axis of a trace (one person's continuous
/// rating) of the run's video. Ratings are scaled to the range of the frame (target tension curve), because a
/// trace has no units. Steps that were not visited or not watched are NaN. `lag` is the rater's reaction
/// time.
[[nodiscard]] std::vector<double> ratingsAlongPath(const Trace& trace, const RunSummary& summary,
                                                   const Level& level, Seconds lag = reactionLag);

} // namespace frisson
