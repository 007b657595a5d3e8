#pragma once

#include "core/manor/walkthrough/layer_director.h"
#include "core/manor/walkthrough/walk_schedule.h"
#include "core/sound/playback/mixer.h"

#include <atomic>
#include <cstdint>

namespace frisson {

/// A bit for each SoundLayer, in the order of its values.
using LayerSet = std::bitset<soundLayerNames.size()>;
constexpr LayerSet allLayers{0b1111};

[[nodiscard]] constexpr LayerSet onlyLayer(SoundLayer layer) {
    return {1ULL << static_cast<unsigned>(layer)};
}

/// Returns the layers that are heard: those that are soloed if any is, and otherwise those that are not
/// muted.
[[nodiscard]] inline LayerSet audibleLayers(LayerSet soloed, LayerSet muted) {
    return soloed.any() ? soloed : ~muted;
}

/// Plays a level's sounds: either a walk along its path from the start to the objective, with an equal-power
/// crossfade of the beds at each door and the storeys above and below muffled, or a single room. One thread
/// may render while one other thread controls it.
class Soundscape : public AudioSource {
public:
    /// Starts silent. Throws Error if the objective is unreachable.
    Soundscape(const Level& level, const LevelSounds& sounds, Feeding feeding = Feeding::ByThread);

    /// Plays the walk from that time. Details and stingers that begin earlier are left out.
    void playWalk(Seconds from = {}) noexcept;
    /// Plays a room as heard from its middle, facing north, with the stingers of entering it.
    void playRoom(RoomIndex room) noexcept { cue(room); }
    void fadeOut() noexcept { cue(noRoom); }
    /// Fades layers in or out, for solo and mute. The others play on unheard.
    void setAudibleLayers(LayerSet layers) noexcept { audibleLayers_ = layers.to_ulong(); }

    /// Returns the timed walk that playWalk() plays, which gives the listener's place at any moment.
    [[nodiscard]] const Walk& walk() const { return walk_; }
    [[nodiscard]] const WalkSchedule& schedule() const { return schedule_; }
    /// Returns the time that the walk has reached, or the time rendered since playRoom() or fadeOut(). It is
    /// 0 until the first block after such a call.
    [[nodiscard]] Seconds elapsed() const noexcept;

    void render(std::span<StereoSample> block) noexcept override { renderWith(block, nullptr); }
    /// These three are as in Mixer. The stems are in the order of SoundLayer.
    void render(std::span<StereoSample> block, const Mixer::Stems& stems) noexcept {
        renderWith(block, &stems);
    }
    void feed() { mixer_.feed(); }
    [[nodiscard]] int streamUnderruns() const noexcept { return mixer_.streamUnderruns(); }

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

    /// What playing a room needs to know of it.
    struct RoomSetup {
        float bedGain = 1;
        Point middle;
        /// The indices of the stingers that play on entering it.
        std::vector<int> entryStingers;
    };

    void cue(RoomIndex room) noexcept { cue_ = Cue{room, cue_.load().serial + 1}; }
    void renderWith(std::span<StereoSample> block, const Mixer::Stems* stems) noexcept;
    /// These set the mixer for the moment that is `sample` samples after a Cue.
    void steerWalk(std::int64_t sample) noexcept;
    void steerRoom(RoomIndex room, std::int64_t sample) noexcept;
    void setWalkBeds(const WalkMoment& moment, double fade) noexcept;

    Walk walk_;
    WalkSchedule schedule_;
    /// The index of the first of the schedule's clips that has not been started.
    std::size_t nextClip_ = 0;
    std::vector<RoomSetup> rooms_;
    FloorAcoustics acoustics_;
    /// Scatters the details of a single room.
    DetailScatter scatter_;
    LayerDirector layers_;
    Mixer mixer_;
    std::atomic<unsigned long> audibleLayers_ = allLayers.to_ulong();
    std::atomic<Cue> cue_;
    /// The sample at which the newest walk begins. It is set before its Cue.
    std::atomic<std::int64_t> firstSample_ = 0;
    /// The serial of the Cue last rendered, and the samples rendered of it. The audio thread writes both.
    std::atomic<std::uint32_t> renderedSerial_ = 0;
    std::atomic<std::int64_t> samplesSinceCue_ = 0;
};

/// A block of a walk that is rendered offline.
struct WalkBlock {
    std::span<const StereoSample> mix;
    /// Each layer with its reverb, in the order of SoundLayer. They add up to the mix, also where the limiter
    /// acts, to within the rounding of a float.
    std::array<std::span<const StereoSample>, soundLayerNames.size()> stems;
};

/// Returns how many samples renderWalk() gives for a walk of that duration.
[[nodiscard]] inline std::ptrdiff_t walkSamples(Seconds duration) {
    return std::llround(duration.count() * sampleRate);
}

/// Renders the chosen layers of the walk as fast as it can, and passes them to `take` block by block. The
/// same level always gives the same samples. Throws Error and Cancelled.
void renderWalk(const Level& level, const LevelSounds& sounds, LayerSet layers,
                const std::function<void(const WalkBlock&)>& take, const Progress& progress = {});

} // namespace frisson
