#include "core/manor/walkthrough/soundscape.h"

#include <algorithm>
#include <numbers>

namespace frisson {
namespace {

/// The mixer is steered at fixed intervals, so that the output does not depend on the device's block size.
constexpr std::int64_t steeringInterval = LayerBlock::size;
/// Placed sounds cost more to steer, and glide by themselves.
constexpr std::int64_t placingInterval = 8 * steeringInterval;

MixerSounds walkVoicesOf(const LayerDirector& layers) {
    MixerSounds voices{{}, layers.sourceLoops(), layers.sounds().hrtf};
    std::ranges::transform(layers.sounds().rooms, std::back_inserter(voices.beds), &PreparedRoom::bed);
    return voices;
}

} // namespace

Soundscape::Soundscape(const Level& level, const LevelSounds& sounds, Feeding feeding)
    : walk_(level), schedule_(scheduleWalk(level, sounds)), acoustics_(level), scatter_(level, sounds),
      layers_(level, sounds), mixer_(walkVoicesOf(layers_), feeding) {
    const FloorPlan plan = planOf(level);
    const PlanGeometry geometry(plan);
    for (RoomIndex room = 0; room < std::ssize(level.rooms); ++room) {
        const RoomLayers& layers = level.rooms[room].layers;
        const std::vector<Tile> tiles = tilesFromMiddle(plan, room, geometry.room(room).bounds);
        RoomSetup setup{
            gainOfDecibels(layers.bedGainDecibels), tiles.empty() ? Point() : centreOf(tiles.front()), {}};
        for (int index = 0; index < std::ssize(sounds.rooms[room].stingers); ++index) {
            if (sounds.rooms[room].stingers[index] &&
                awaitedEvent(level, room, layers.stingers[index]) == StingerEvent{room}) {
                setup.entryStingers.push_back(index);
            }
        }
        rooms_.push_back(std::move(setup));
    }
}

void Soundscape::playWalk(Seconds from) noexcept {
    firstSample_ =
        walkSamples(std::clamp(from, Seconds(0), walk_.duration())) / placingInterval * placingInterval;
    cue(wholeWalk);
}

Seconds Soundscape::elapsed() const noexcept {
    return renderedSerial_ == cue_.load().serial ? durationOf(samplesSinceCue_) : Seconds(0);
}

void Soundscape::renderWith(std::span<StereoSample> block, const Mixer::Stems* stems) noexcept {
    const Cue current = cue_;
    const std::int64_t start = current.room == wholeWalk ? firstSample_.load() : 0;
    std::int64_t done = current.serial == renderedSerial_ ? samplesSinceCue_.load() : start;
    mixer_.setAudibleBuses(audibleLayers_.load());
    for (std::ptrdiff_t first = 0; first < std::ssize(block);) {
        if (done == start) {
            const auto hasBegun = [&](const WalkClip& clip) { return walkSamples(clip.start) < start; };
            nextClip_ = std::ranges::partition_point(schedule_.clips, hasBegun) - schedule_.clips.begin();
            layers_.stopOneShots();
            scatter_.restart();
            mixer_.silenceAll();
            mixer_.setLayers({});
        }
        if (done % steeringInterval == 0 && current.room == wholeWalk) {
            steerWalk(done);
        } else if (done % placingInterval == 0 && current.room >= 0) {
            steerRoom(current.room, done);
        }
        const auto count = std::min(std::ssize(block) - first, steeringInterval - done % steeringInterval);
        if (stems == nullptr) {
            mixer_.render(block.subspan(first, count));
        } else {
            Mixer::Stems parts;
            std::ranges::transform(*stems, parts.begin(),
                                   [&](auto stem) { return stem.subspan(first, count); });
            mixer_.render(block.subspan(first, count), parts);
        }
        first += count;
        done += count;
    }
    samplesSinceCue_ = done;
    renderedSerial_ = current.serial;
}

void Soundscape::steerRoom(RoomIndex room, std::int64_t sample) noexcept {
    const RoomSetup& setup = rooms_[room];
    if (sample == 0) {
        mixer_.setGain(room, setup.bedGain);
        for (const int stinger : setup.entryStingers) {
            layers_.startStinger(room, stinger);
        }
    }
    if (const auto detail = scatter_.advance(room, setup.middle, durationOf(placingInterval))) {
        layers_.startDetail(*detail, durationOf(sample));
    }
    mixer_.setLayers(layers_.mixFor({setup.middle, -std::numbers::pi / 2, room}, durationOf(sample)));
}

void Soundscape::steerWalk(std::int64_t sample) noexcept {
    constexpr Seconds closingFade{1};
    constexpr Seconds closingSilence{0.05};
    const Seconds time = durationOf(sample);
    const WalkMoment moment = walk_.at(time);
    const double fade = std::clamp((walk_.duration() - closingSilence - time) / closingFade, 0.0, 1.0);
    setWalkBeds(moment, fade);

    const std::vector<WalkClip>& clips = schedule_.clips;
    const std::size_t firstClip = nextClip_;
    for (; nextClip_ < clips.size() && walkSamples(clips[nextClip_].start) <= sample; ++nextClip_) {
        const WalkClip& clip = clips[nextClip_];
        if (clip.layer == SoundLayer::Stingers) {
            layers_.startStinger(clip.room, clip.index);
        } else if (clip.layer == SoundLayer::Details) {
            layers_.startDetail({clip.room, clip.index, clip.place.value_or(moment.place)}, time);
        }
    }
    if (sample % placingInterval == 0 || nextClip_ != firstClip) {
        mixer_.setLayers(layers_.mixFor({moment.place, moment.heading, moment.room}, time,
                                        static_cast<float>(fade), moment.beyond,
                                        static_cast<float>(moment.blend)));
    }
}

void Soundscape::setWalkBeds(const WalkMoment& moment, double fade) noexcept {
    const OtherStoreys others = acoustics_.heardAt(moment.room, moment.place);
    const double level = fade / std::sqrt(1 + others.power());
    const auto gainOf = [&](RoomIndex room, double share) {
        return static_cast<float>(level * share) * rooms_[room].bedGain;
    };
    const double angle = moment.blend * std::numbers::pi / 2;
    mixer_.silenceAll();
    mixer_.setGain(moment.room, gainOf(moment.room, std::cos(angle)));
    if (moment.beyond != noRoom) {
        mixer_.setGain(moment.beyond, gainOf(moment.beyond, std::sin(angle)));
    }
    for (const HeardRoom& heard : others.byStairs) {
        if (heard.room != noRoom) {
            mixer_.setGain(heard.room, gainOf(heard.room, heard.gain));
        }
    }
    for (const HeardRoom& heard : others.throughFloor) {
        if (heard.room != noRoom) {
            mixer_.setMuffledGain(heard.room, gainOf(heard.room, heard.gain));
        }
    }
}

void renderWalk(const Level& level, const LevelSounds& sounds, LayerSet layers,
                const std::function<void(const WalkBlock&)>& take, const Progress& progress) {
    constexpr std::ptrdiff_t blockSamples = 4096;
    const auto soundscape = std::make_unique<Soundscape>(level, sounds, Feeding::ByCaller);
    soundscape->setAudibleLayers(layers);
    soundscape->playWalk();
    const std::ptrdiff_t samples = walkSamples(soundscape->walk().duration());
    Audio buffer((1 + Mixer::buses) * blockSamples);
    for (std::ptrdiff_t done = 0; done < samples; done += blockSamples) {
        progress.report(static_cast<double>(done) / static_cast<double>(samples));
        const auto part = [&](int index) {
            return std::span(buffer).subspan(index * blockSamples, std::min(blockSamples, samples - done));
        };
        soundscape->feed();
        soundscape->render(part(0), {part(1), part(2), part(3), part(4)});
        take({part(0), {part(1), part(2), part(3), part(4)}});
    }
}

} // namespace frisson
