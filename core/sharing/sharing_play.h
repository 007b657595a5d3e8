#pragma once

#include "core/sharing/session.h"
#include "core/sharing/sharing_game.h"

namespace frisson::sharing {

enum class Phase {
    /// The level is shown, and its clock starts at the first move or after a timeout.
    Ready,
    Playing,
    /// The face (feedback smiley) for the level is shown.
    Result,
    /// All the faces of the session are shown.
    Farewell,
    /// Play has ended, and nothing more is shown.
    Over
};

/// Runs a person's session of the sharing game, from one level to the next.
class SharingPlay {
public:
    /// The session must not be finished. With `onlyOneLevel`, play ends after one level.
    explicit SharingPlay(Session session, bool onlyOneLevel = false);

    /// Advances one tick. `push` is the direction to move in. `continuePressed` dismisses a result, once that
    /// has been shown for long enough.
    void step(Point push, bool continuePressed);

    [[nodiscard]] const Session& session() const { return session_; }
    [[nodiscard]] const SharingGame& game() const { return game_; }
    [[nodiscard]] Phase phase() const { return phase_; }
    /// Returns the time since the current phase began.
    [[nodiscard]] Ticks inPhase() const { return clock_ - phaseBegan_; }
    /// Returns the animation clock, which runs in every phase.
    [[nodiscard]] Ticks clock() const { return clock_; }
    /// Returns the cell of this level's latest delivery (a fireball handed to a figure), and its time on
    /// clock(). Empty before the first.
    [[nodiscard]] std::optional<std::pair<Tile, Ticks>> lastDeliveryAt() const { return lastDeliveryAt_; }

    /// How long Phase::Ready waits for a first move.
    static constexpr Ticks readyTimeout = std::chrono::seconds(15);
    /// The delay between the last delivery and the face.
    static constexpr Ticks resultDelay = std::chrono::seconds(1);

private:
    void enter(Phase phase);
    /// Advances the level by one tick, and records its result if it ends.
    void play(Point push);
    /// Moves on from Phase::Result: to the next level, or to Farewell or Over after the last.
    void leaveResult();

    Session session_;
    bool onlyOneLevel_;
    /// The current level's board and settings. Its result is filled in when the level ends.
    Round round_;
    SharingGame game_;
    Phase phase_ = Phase::Ready;
    Ticks clock_{};
    Ticks phaseBegan_{};
    std::optional<std::pair<Tile, Ticks>> lastDeliveryAt_;
};

} // namespace frisson::sharing
