#include "app/studio/levels/listener.h"

#include "app/studio/common/audition.h"
#include "core/device/audio_output.h"

namespace frisson::studio {

/// Caches a manor's loaded sounds and the open sound device for a while, as both are slow to get.
class Listener::PlaybackCache {
public:
    std::shared_ptr<Soundscape> load(const std::shared_ptr<const Level>& level, Warnings& warnings,
                                     const Progress& progress) {
        if (level != loaded_) {
            loaded_.reset();
            auto next = std::make_shared<Soundscape>(*level, loadLevelSounds(*level, warnings, progress));
            closeDevice();
            soundscape_ = std::move(next);
            // Does not cache a load with warnings, as a missing sound may be back next time.
            loaded_ = warnings.empty() ? level : nullptr;
        }
        return soundscape_;
    }

    /// Returns why the device could not be opened, or an empty string on success.
    QString openDevice(const AudioOutputOptions& choice) {
        try {
            output_ = output_ ? std::move(output_) : std::make_unique<AudioOutput>(soundscape_, choice);
            return {};
        } catch (const Error& failure) {
            return QString::fromUtf8(failure.what());
        }
    }

    void closeDevice() { output_.reset(); }

private:
    std::shared_ptr<const Level> loaded_;
    std::shared_ptr<Soundscape> soundscape_;
    std::unique_ptr<AudioOutput> output_;
};

Listener::Listener() : playbackCache_(std::make_unique<PlaybackCache>()) {
    connect(&ticker_, &ui::Ticker::ticked, this, &Listener::tick);
    reloadTimer_.setInterval(200);
    reloadTimer_.setSingleShot(true);
    connect(&reloadTimer_, &QTimer::timeout, this, &Listener::prepare);
    idleTimer_.setInterval(1000);
    idleTimer_.setSingleShot(true);
    connect(&idleTimer_, &QTimer::timeout, this, [this] {
        preparer_.start([this](const Progress&, const auto&) { playbackCache_->closeDevice(); });
    });
    connect(&preparer_, &ui::BackgroundJob::cancelled, this, &Listener::stop);
    connect(&preparer_, &ui::BackgroundJob::failed, this, &Listener::stop);
    deviceProber_.start([this](const Progress&, const auto& deliver) {
        if (!AudioOutput::hasDevice()) {
            deliver([this] { emit silenceChanged(tr("there is no sound device")); });
        }
    });
}

Listener::~Listener() = default;

void Listener::setLevel(const Level& level) {
    const bool isOtherHouse = !level_ || !isSameHouse(*level_, level);
    if (!isOtherHouse && level_->rooms == level.rooms && level_->rule == level.rule) {
        return;
    }
    level_ = std::make_shared<Level>(level);
    if (isOtherHouse) {
        stop();
    } else if (playing_) {
        reloadTimer_.start();
    }
}

void Listener::setAudibleLayers(LayerSet layers) {
    audibleLayers_ = layers;
    if (soundscape_) {
        soundscape_->setAudibleLayers(layers);
    }
}

void Listener::stop() {
    if (!std::exchange(playing_, false)) {
        return;
    }
    preparer_.cancel();
    reloadTimer_.stop();
    if (soundscape_) {
        std::exchange(soundscape_, nullptr)->fadeOut();
    }
    ticker_.stop();
    idleTimer_.start();
    emit playingChanged();
}

void Listener::play(RoomIndex room, Seconds from) {
    idleTimer_.stop();
    ticker_.stop();
    playing_ = true;
    room_ = room;
    shownPosition_ = from;
    prepare();
    emit playingChanged();
}

void Listener::prepare() {
    reloadTimer_.stop();
    preparer_.start([this, level = level_, choice = AudioOutputOptions{chosenSoundDevice().toStdString()}](
                        const Progress& progress, const auto& deliver) {
        Warnings warnings;
        const auto soundscape = playbackCache_->load(level, warnings, progress);
        deliver([this, soundscape, warnings, silence = playbackCache_->openDevice(choice)] {
            begin(soundscape, silence);
            emit warned(warnings);
        });
    });
}

void Listener::begin(std::shared_ptr<Soundscape> soundscape, const QString& silence) {
    soundscape_ = std::move(soundscape);
    soundscape_->setAudibleLayers(audibleLayers_);
    if (room_ == noRoom) {
        soundscape_->playWalk(shownPosition_);
    } else {
        soundscape_->playRoom(room_);
    }
    audible_ = silence.isEmpty();
    shownPosition_ = room_ == noRoom ? shownPosition_ : Seconds(0);
    devicePosition_ = shownPosition_;
    devicePositionTime_ = ui::PlayClock::now();
    ticker_.start();
    emit silenceChanged(silence);
}

void Listener::tick() {
    constexpr Seconds longestBlock{0.2};
    constexpr Seconds longestStall{4};
    if (soundscape_->elapsed() > devicePosition_) {
        devicePosition_ = soundscape_->elapsed();
        devicePositionTime_ = ui::PlayClock::now();
    }
    const Seconds since = ui::PlayClock::now() - devicePositionTime_;
    shownPosition_ =
        std::max(shownPosition_, audible_ ? devicePosition_ + std::min(since, longestBlock) - longestBlock
                                          : devicePosition_ + since);
    if (audible_ && since > longestStall) {
        stop();
        emit silenceChanged(tr("the sound device has stopped"));
    } else if (room_ == noRoom && shownPosition_ >= soundscape_->walk().duration()) {
        stop();
    } else if (room_ == noRoom) {
        emit walked(soundscape_->walk().at(shownPosition_));
    }
}

} // namespace frisson::studio
