#include "core/manor/walkthrough/soundscape.h"

#include "core/sound/dsp/loops.h"

#include <algorithm>
#include <numbers>

namespace frisson {

std::vector<Loop> loadRoomLoops(const Level& level, Warnings& warnings, const Progress& progress) {
    std::vector<std::optional<SoundRef>> sounds;
    sounds.reserve(level.rooms.size());
    for (const Room& room : level.rooms) {
        sounds.push_back(room.sound);
    }
    return loadLoops(sounds, warnings, progress);
}

Soundscape::Soundscape(const Level& level, std::vector<Loop> roomLoops)
    : walk_(level), acoustics_(level), mixer_(std::move(roomLoops)) {}

Seconds Soundscape::elapsed() const noexcept {
    return renderedSerial_ == cue_.load().serial ? durationOf(samplesSinceCue_) : Seconds(0);
}

void Soundscape::render(std::span<StereoSample> block) noexcept {
    // Gains are updated at fixed intervals, so that the output does not depend on the device's block size.
    constexpr std::int64_t steeringInterval = 64;
    const Cue current = cue_;
    std::int64_t done = current.serial == renderedSerial_ ? samplesSinceCue_.load() : 0;
    while (!block.empty()) {
        if (done % steeringInterval == 0) {
            setGains(current.room, durationOf(done));
        }
        const auto count = std::min(std::ssize(block), steeringInterval - done % steeringInterval);
        mixer_.render(block.first(count));
        block = block.subspan(count);
        done += count;
    }
    samplesSinceCue_ = done;
    renderedSerial_ = current.serial;
}

void Soundscape::setGains(RoomIndex room, Seconds time) noexcept {
    constexpr Seconds closingFade{1};
    constexpr Seconds closingSilence{0.05};
    mixer_.silenceAll();
    if (room >= 0) {
        mixer_.setGain(room, 1);
    } else if (room == wholeWalk) {
        const WalkMoment moment = walk_.at(time);
        const OtherStoreys others = acoustics_.heardAt(moment.room, moment.place);
        const double level = std::clamp((walk_.duration() - closingSilence - time) / closingFade, 0.0, 1.0) /
                             std::sqrt(1 + others.power());
        const double angle = moment.blend * std::numbers::pi / 2;
        mixer_.setGain(moment.room, static_cast<float>(level * std::cos(angle)));
        if (moment.beyond != noRoom) {
            mixer_.setGain(moment.beyond, static_cast<float>(level * std::sin(angle)));
        }
        for (const HeardRoom& heard : others.byStairs) {
            if (heard.room != noRoom) {
                mixer_.setGain(heard.room, static_cast<float>(level * heard.gain));
            }
        }
        for (const HeardRoom& heard : others.throughFloor) {
            if (heard.room != noRoom) {
                mixer_.setMuffledGain(heard.room, static_cast<float>(level * heard.gain));
            }
        }
    }
}

} // namespace frisson
