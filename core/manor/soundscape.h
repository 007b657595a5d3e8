#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/manor/walk.h"
#include "core/sound/mixer.h"

#include <atomic>
#include <cstdint>

namespace frisson {

/// A loop for each room, beside Level::rooms. Sounds that cannot be read are named in `warnings`.
[[nodiscard]] std::vector<Loop> loadRoomLoops(const Level& level, Warnings& warnings,
                                              const Progress& progress = {});

/// What is heard in a manor: a walk along its path, with an equal-power blend at each door, or a single room.
/// One thread renders, and one other may steer it meanwhile.
class Soundscape : public AudioSource {
public:
    /// It starts silent. Throws Error if no way leads to the objective.
    Soundscape(const Level& level, std::vector<Loop> roomLoops);

    /// From the start.
    void playWalk() noexcept { cue(wholeWalk); }
    void playRoom(RoomIndex room) noexcept { cue(room); }
    void fadeOut() noexcept { cue(noRoom); }

    [[nodiscard]] const Walk& walk() const { return walk_; }
    /// How much has been rendered since the last cue.
    [[nodiscard]] Seconds elapsed() const noexcept;

    void render(std::span<StereoSample> block) noexcept override;

private:
    static constexpr RoomIndex wholeWalk = -2;

    struct Cue {
        RoomIndex room = noRoom;
        std::uint32_t serial = 0;
    };
    static_assert(std::atomic<Cue>::is_always_lock_free);

    void cue(RoomIndex room) noexcept { cue_ = Cue{room, cue_.load().serial + 1}; }
    void setGains(RoomIndex room, Seconds time) noexcept;

    Walk walk_;
    Mixer mixer_;
    std::atomic<Cue> cue_;
    /// The audio thread writes these two.
    std::atomic<std::uint32_t> servedSerial_ = 0;
    std::atomic<std::int64_t> samplesSinceCue_ = 0;
};

} // namespace frisson
