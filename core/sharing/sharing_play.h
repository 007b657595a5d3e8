#pragma once

#include "core/sharing/session.h"
#include "core/sharing/sharing_game.h"

namespace frisson::sharing {

enum class Phase {
    /// The level is shown, and its clock waits a while for the first move.
    Ready,
    Playing,
    /// With the face.
    Result,
    /// With all the faces.
    Farewell,
    Over
};

/// A person's sitting, from one level to the next.
class SharingPlay {
public:
    /// The session must not be finished. With `onlyOne`, it is over after one level.
    explicit SharingPlay(Session session, bool onlyOne = false);

    /// One tick. `goOn` leaves a result, once that has been there long enough to be seen.
    void step(Point push, bool goOn);

    [[nodiscard]] const Session& session() const { return session_; }
    [[nodiscard]] const SharingGame& game() const { return game_; }
    [[nodiscard]] Phase phase() const { return phase_; }
    [[nodiscard]] Ticks inPhase() const { return clock_ - phaseBegan_; }
    /// It runs in every phase, for what is animated.
    [[nodiscard]] Ticks clock() const { return clock_; }
    /// Where the last fireball of this level was given, and when by that clock.
    [[nodiscard]] std::optional<std::pair<Tile, Ticks>> lastGift() const { return lastGift_; }

    static constexpr Ticks longestLook = std::chrono::seconds(15);
    /// The last delivery is watched for this long before the face comes.
    static constexpr Ticks afterglow = std::chrono::seconds(1);

private:
    void enter(Phase phase);
    void play(Point push);
    void leaveResult();

    Session session_;
    bool onlyOne_;
    Round round_;
    SharingGame game_;
    Phase phase_ = Phase::Ready;
    Ticks clock_{};
    Ticks phaseBegan_{};
    std::optional<std::pair<Tile, Ticks>> lastGift_;
};

} // namespace frisson::sharing
