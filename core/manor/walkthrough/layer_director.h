#pragma once

#include "core/manor/walkthrough/detail_scatter.h"
#include "core/manor/walkthrough/house_acoustics.h"

namespace frisson {

/// Turns a level's details, sources, stingers and reverb into the LayerMix that a listener hears. The walk
/// and the game share it. After construction it never allocates. Use it on one thread.
class LayerDirector {
public:
    LayerDirector(const Level& level, LevelSounds sounds);

    [[nodiscard]] const LevelSounds& sounds() const { return sounds_; }
    /// Returns the loops that LayerMix::Source::voice refers to.
    [[nodiscard]] std::vector<SharedSound> sourceLoops() const;

    /// These start a sound that has been loaded. `now` may be on any clock.
    void startDetail(const ScatteredDetail& detail, Seconds now) noexcept;
    void startStinger(RoomIndex room, int index) noexcept;
    /// Fades out the details and stingers that have been started.
    void stopOneShots() noexcept;

    /// Returns the mix for a listener, with all its gains scaled by `gain`. Near a door the reverb is blended
    /// with that of the room `beyond`, by `blend` from 0 to 1.
    [[nodiscard]] const LayerMix& mixFor(const ListenerPose& listener, Seconds now, float gain = 1,
                                         RoomIndex beyond = noRoom, float blend = 0) noexcept;

private:
    /// A source, or a detail that is playing.
    struct Emitter {
        RoomIndex room = noRoom;
        Point place;
        float gain = 0;
        /// The index in RoomLayers::sources, for a source.
        int index = 0;
        /// When a detail ends.
        Seconds end{};
    };
    /// The gains of one room's one-shots.
    struct RoomGains {
        std::vector<float> details;
        std::vector<float> stingers;
    };

    [[nodiscard]] SoundPlacement hear(const Emitter& emitter, const ListenerPose& listener,
                                      float gain) const noexcept;

    LevelSounds sounds_;
    HouseAcoustics acoustics_;
    std::vector<ReverbSettings> reverbs_;
    std::vector<RoomGains> gains_;
    std::vector<Emitter> sources_;
    /// Parallel to the slots of `mix_`, which are used in turn.
    std::array<Emitter, LayerMix::slotCount> details_ = {};
    std::array<float, LayerMix::slotCount> stingerGains_ = {};
    unsigned detailsStarted_ = 0;
    unsigned stingersStarted_ = 0;
    LayerMix mix_;
};

} // namespace frisson
