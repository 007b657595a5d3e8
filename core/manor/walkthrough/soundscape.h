#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/manor/walkthrough/floor_acoustics.h"
#include "core/manor/walkthrough/walk.h"
#include "core/sound/playback/mixer.h"

#include <atomic>
#include <cstdint>

namespace frisson {

/// Returns each room's sound as seamlessly looping audio, or null for silence, indexed like Level::rooms.
/// Unreadable sounds are reported in `warnings`.
[[nodiscard]] std::vector<Loop> loadRoomLoops(const Level& level, Warnings& warnings,
                                              const Progress& progress = {});

/// Plays a level's sounds: either a walk along its path from the start to the objective, with an equal-power
/// crossfade at each door and the storeys above and below muffled, or a single room. One thread may render
/// while one other thread controls it.
class Soundscape : public AudioSource {
public:
    /// Starts silent. Throws Error if the objective is unreachable.
    Soundscape(const Level& level, std::vector<Loop> roomLoops);

    /// Plays the walk from its beginning.
    void playWalk() noexcept { cue(wholeWalk); }
    void playRoom(RoomIndex room) noexcept { cue(room); }
    void fadeOut() noexcept { cue(noRoom); }

    /// Returns the timed walk that playWalk() plays, which gives the listener's place at any moment.
    [[nodiscard]] const Walk& walk() const { return walk_; }
    /// Returns the time rendered since the last call of playWalk(), playRoom() or fadeOut().
    [[nodiscard]] Seconds elapsed() const noexcept;

    void render(std::span<StereoSample> block) noexcept override;

private:
    /// Stands in for a room in a Cue, to play the walk.
    static constexpr RoomIndex wholeWalk = -2;

    /// A command to the audio thread: play a room, `wholeWalk`, or noRoom for silence. `serial` counts the
    /// commands.
    struct Cue {
        RoomIndex room = noRoom;
        std::uint32_t serial = 0;
    };
    static_assert(std::atomic<Cue>::is_always_lock_free);

    void cue(RoomIndex room) noexcept { cue_ = Cue{room, cue_.load().serial + 1}; }
    /// Sets the gain of each room's loop for the moment `time` after a Cue for `room`.
    void setGains(RoomIndex room, Seconds time) noexcept;

    Walk walk_;
    FloorAcoustics acoustics_;
    Mixer mixer_;
    std::atomic<Cue> cue_;
    /// The serial of the Cue last rendered, and the samples rendered of it. The audio thread writes both.
    std::atomic<std::uint32_t> renderedSerial_ = 0;
    std::atomic<std::int64_t> samplesSinceCue_ = 0;
};

} // namespace frisson
