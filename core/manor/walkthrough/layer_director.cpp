#include "core/manor/walkthrough/layer_director.h"

namespace frisson {

LayerDirector::LayerDirector(const Level& level, LevelSounds sounds)
    : sounds_(std::move(sounds)), acoustics_(level), reverbs_(roomReverbsOf(level)) {
    const auto gainOf = [](const LayerSound& sound) { return gainOfDecibels(sound.gainDecibels); };
    for (RoomIndex room = 0; room < std::ssize(level.rooms); ++room) {
        const RoomLayers& layers = level.rooms[room].layers;
        RoomGains& gains = gains_.emplace_back();
        std::ranges::transform(layers.details, std::back_inserter(gains.details), gainOf);
        std::ranges::transform(layers.stingers, std::back_inserter(gains.stingers), gainOf);
        for (int index = 0; index < std::ssize(sounds_.rooms[room].sources); ++index) {
            if (sounds_.rooms[room].sources[index]) {
                const PlacedSource& source = layers.sources[index];
                sources_.push_back({room, acoustics_.placeOf(room, source), gainOf(source), index});
            }
        }
    }
}

std::vector<SharedSound> LayerDirector::sourceLoops() const {
    std::vector<SharedSound> loops;
    loops.reserve(sources_.size());
    for (const Emitter& source : sources_) {
        loops.push_back(sounds_.rooms[source.room].sources[source.index]);
    }
    return loops;
}

void LayerDirector::startDetail(const ScatteredDetail& detail, Seconds now) noexcept {
    const PreparedSound& sound = *sounds_.rooms[detail.room].details[detail.index];
    const unsigned slot = ++detailsStarted_ % LayerMix::slotCount;
    details_[slot] = {detail.room, detail.place, gains_[detail.room].details[detail.index], detail.index,
                      now + sound.length()};
    mix_.details[slot] = {&sound.audio, detailsStarted_};
}

void LayerDirector::startStinger(RoomIndex room, int index) noexcept {
    const unsigned slot = ++stingersStarted_ % LayerMix::slotCount;
    stingerGains_[slot] = gains_[room].stingers[index];
    mix_.stingers[slot] = {&sounds_.rooms[room].stingers[index]->audio, stingersStarted_};
}

void LayerDirector::stopOneShots() noexcept {
    details_ = {};
    stingerGains_ = {};
}

SoundPlacement LayerDirector::hear(const Emitter& emitter, const ListenerPose& listener,
                                   float gain) const noexcept {
    SoundPlacement placement = acoustics_.hear(emitter.room, emitter.place, listener);
    placement.gain *= emitter.gain * gain;
    placement.reverbGain *= emitter.gain * gain;
    return placement;
}

const LayerMix& LayerDirector::mixFor(const ListenerPose& listener, Seconds now, float gain, RoomIndex beyond,
                                      float blend) noexcept {
    const auto gainOf = [](const LayerMix::Source& source) { return source.placement.gain; };
    mix_.sources = {};
    for (int voice = 0; voice < std::ssize(sources_); ++voice) {
        // If too many are in earshot, the quietest give way.
        if (const SoundPlacement placement = hear(sources_[voice], listener, gain); placement.gain > 0) {
            LayerMix::Source& quietest = *std::ranges::min_element(mix_.sources, {}, gainOf);
            quietest = placement.gain > gainOf(quietest) ? LayerMix::Source{voice, placement} : quietest;
        }
    }
    for (int slot = 0; slot < LayerMix::slotCount; ++slot) {
        const Emitter& detail = details_[slot];
        mix_.details[slot].placement =
            detail.room != noRoom && now <= detail.end ? hear(detail, listener, gain) : SoundPlacement();
        mix_.stingers[slot].placement.gain = stingerGains_[slot] * gain;
    }
    const ReverbSettings& own = reverbs_[listener.room];
    const ReverbSettings& other = beyond == noRoom ? own : reverbs_[beyond];
    mix_.reverb = {std::lerp(own.decayTime, other.decayTime, blend), std::lerp(own.level, other.level, blend),
                   std::lerp(own.brightness, other.brightness, blend)};
    return mix_;
}

} // namespace frisson
