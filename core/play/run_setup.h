#pragma once

#include "core/base/clock.h"
#include "core/play/game_state.h"
#include "core/sound/palette.h"

namespace frisson {

/// Which room sounds play in addition to footsteps, doors and growls (Lopes, 2017, 7.2.2).
enum class SoundCondition {
    /// The level's own sounds, chosen for each room from a ranking by tension (how tense a sound or a room
    /// is).
    Ranked,
    /// A sound drawn at random for each room.
    Random,
    /// No room sounds.
    GameOnly
};

inline constexpr NameTable<SoundCondition, 3> soundConditionNames{{{"ranked", SoundCondition::Ranked},
                                                                   {"random", SoundCondition::Random},
                                                                   {"game-only", SoundCondition::GameOnly}}};

/// The camera: through the player's eyes, or top-down.
enum class Viewpoint { FirstPerson, Above };

inline constexpr NameTable<Viewpoint, 2> viewpointNames{
    {{"first-person", Viewpoint::FirstPerson}, {"above", Viewpoint::Above}}};

struct PlayOptions {
    Seed seed{1};
    /// Empty for no limit but the maximum length of a run.
    std::optional<Ticks> timeLimit = std::nullopt;
    /// Which room sounds play.
    SoundCondition condition = SoundCondition::Ranked;
    /// Whether sounds follow the tension of the route actually walked, instead of being fixed to rooms.
    /// Applies only to SoundCondition::Ranked.
    bool live = false;
    StartOptions start = {};

    bool operator==(const PlayOptions&) const = default;
};

/// Everything that determines a run (one playthrough of a level), apart from the player's input.
struct RunSetup {
    /// The level, with its sounds set for the SoundCondition.
    Level level;
    PlayOptions options = {};
    /// If `options.live` is set, the sounds for evenly spaced tensions from 0 to 3.
    std::vector<SoundRef> ladder = {};
    /// Who played, or the style of a bot.
    std::string player = {};
    /// When the run started. Empty for a bot, so that its files depend only on its inputs.
    std::optional<WallTime> started = std::nullopt;
    /// The view that the player had, which the run's video must also use.
    Viewpoint viewpoint = Viewpoint::FirstPerson;

    bool operator==(const RunSetup&) const = default;
};

/// Sets the level's sounds as the options ask. `palette` holds the sounds to choose from. In a level with
/// storeys, kinds of room or events, the player always starts facing into the house.
[[nodiscard]] RunSetup prepareRun(Level level, const SoundPalette& palette, const PlayOptions& options);

/// Returns the index for a tension in a RunSetup::ladder of `ladderSize` entries.
[[nodiscard]] int ladderIndexFor(double tension, std::size_t ladderSize);

} // namespace frisson
