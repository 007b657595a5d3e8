#include "app/studio/video/clip_player.h"

#include "app/studio/common/audition.h"
#include "app/studio/video/frame_source.h"
#include "core/base/error.h"
#include "core/device/audio_output.h"
#include "core/device/playback/clip_sound.h"
#include "core/study/attention_check.h"
#include "widgets/annotate/clip_screen.h"
#include "widgets/common/convert.h"

namespace frisson::studio {

using namespace std::chrono_literals;

namespace {

/// Sound and clock wait for a picture that is later than this, so that no part of the clip goes unseen.
constexpr MediaTime longestPictureLag = 300ms;
/// Under a picture that stands still for longer, ratings are timed by the clock and not by the frame.
constexpr MediaTime longestFrame = 500ms;

QImage brightnessCheckPicture(const Stimulus& check, MediaTime time) {
    const int grey = checkGreyAt(check.id, time);
    QImage picture(16, 9, QImage::Format_RGB32);
    picture.fill(qRgb(grey, grey, grey));
    return picture;
}

} // namespace

ClipPlayer::ClipPlayer(ui::ClipScreen& screen) : screen_(screen) {
    connect(&ticker_, &ui::Ticker::ticked, this, &ClipPlayer::tick);
    connect(&loadJob_, &ui::BackgroundJob::failed, this, &ClipPlayer::fail);
    connect(&decodeJob_, &ui::BackgroundJob::failed, this, &ClipPlayer::fail);
    connect(&screen_, &ui::ClipScreen::resized, this, [this] {
        if (clip_.frames) {
            showPosition();
        }
    });
}

ClipPlayer::~ClipPlayer() = default;

bool ClipPlayer::isAudible() const {
    return !clip_.info.soundTracks.empty() && stimulus_.kind != StimulusKind::BrightnessCheck;
}

void ClipPlayer::open(const Stimulus& stimulus, const std::filesystem::path& file) {
    close();
    stimulus_ = stimulus;
    loadJob_.start([this, file, isMuted = stimulus.kind == StimulusKind::BrightnessCheck,
                    device = chosenSoundDevice().toStdString()](const Progress& progress,
                                                                const ui::BackgroundJob::Deliver& deliver) {
        output_.reset();
        LoadedClip clip{probeMedia(file)};
        clip.playableLength = playableLengthOf(file, clip.info.duration, progress);
        if (clip.info.hasPicture) {
            clip.frames = std::make_shared<FrameSource>(file, clip.info);
        }
        if (!clip.info.soundTracks.empty() && !isMuted) {
            try {
                clip.sound = std::make_shared<ClipSound>(file);
                output_ = std::make_unique<AudioOutput>(clip.sound, AudioOutputOptions{device});
                clip.soundLatency = mediaTimeAt(output_->latency().count());
            } catch (const Error&) {
                clip.sound.reset();
            }
        }
        deliver([this, clip] {
            clip_ = clip;
            showPosition();
        });
    });
}

void ClipPlayer::close() {
    pause();
    decodeJob_.cancel();
    if (isReady_ || loadJob_.isBusy() || clip_.sound) {
        loadJob_.start([this](const Progress&, const ui::BackgroundJob::Deliver&) { output_.reset(); });
    }
    clip_ = {};
    isReady_ = false;
    position_ = {};
    shownPosition_.reset();
    screen_.clear();
}

void ClipPlayer::play() {
    if (isReady_ && !isPlaying()) {
        sinceSoundMoved_ = {};
        ticker_.start();
    }
}

void ClipPlayer::pause() {
    ticker_.stop();
    if (clip_.sound) {
        clip_.sound->setPlaying(false);
    }
}

void ClipPlayer::seek(MediaTime time) {
    if (!isReady_) {
        return;
    }
    position_ = std::clamp<MediaTime>(time, 0us, std::max<MediaTime>(0us, clip_.playableLength - 100ms));
    shownPosition_.reset();
    if (clip_.sound) {
        clip_.sound->setPlaying(false);
        clip_.sound->seek(position_);
    }
    decodeJob_.cancel();
    showPosition();
}

void ClipPlayer::tick(Seconds passed) {
    const MediaTime limit = shownPosition_ ? *shownPosition_ + longestPictureLag : position_;
    MediaTime step = mediaTimeAt(passed.count());
    if (clip_.sound) {
        if (const std::string failure = clip_.sound->failure(); !failure.empty()) {
            fail(ui::toQt(failure));
            return;
        }
        const bool isWaiting = position_ >= limit;
        clip_.sound->setPlaying(!isWaiting);
        step = isWaiting ? 0us : followSound(step);
    }
    const MediaTime next = std::min({position_ + step, limit, clip_.playableLength});
    if (std::exchange(position_, next) != next || next == clip_.playableLength) {
        showPosition();
    }
}

// Returns how far to advance. A device takes sound in bursts, so its time only corrects the clock gradually.
MediaTime ClipPlayer::followSound(MediaTime passed) {
    constexpr MediaTime longestSilence = 1s;
    constexpr MediaTime correctionTime = 200ms;
    const std::optional<MediaTime> rendered = clip_.sound->renderedUntil();
    sinceSoundMoved_ = std::exchange(lastSoundTime_, rendered) == rendered ? sinceSoundMoved_ + passed : 0us;
    if (sinceSoundMoved_ > longestSilence) {
        return passed; // The device may have been unplugged.
    }
    if (!rendered) {
        return 0us;
    }
    // The device's buffer was full when it last took a block, and has been draining since.
    const MediaTime heard = *rendered - clip_.soundLatency + std::min(sinceSoundMoved_, clip_.soundLatency);
    const MediaTime error = heard - (position_ + passed);
    const double share =
        std::chrono::abs(error) > 50ms ? 1 : std::min(1.0, secondsIn(passed) / secondsIn(correctionTime));
    return std::max<MediaTime>(0us, passed + std::chrono::round<MediaTime>(error * share));
}

void ClipPlayer::showPosition() {
    if (!clip_.frames) {
        screen_.present(stimulus_.kind == StimulusKind::BrightnessCheck
                            ? brightnessCheckPicture(stimulus_, position_)
                            : QImage(),
                        position_);
        handleShown(position_);
        return;
    }
    const auto decode = [this, frames = clip_.frames, position = position_, room = screen_.room()](
                            const Progress& progress, const ui::BackgroundJob::Deliver& deliver) {
        deliver([this, position, frame = frames->frameAt(position, room, progress)] {
            const bool isDue = frame.time <= position && position - frame.time <= longestFrame;
            const MediaTime time = isDue ? std::max<MediaTime>(frame.time, 0us) : position;
            if (frame.picture.cacheKey() != screen_.picture().cacheKey() || !shownPosition_) {
                screen_.present(frame.picture, time);
            } else if (!isDue) {
                screen_.advanceTimeTo(time);
            }
            handleShown(position);
        });
    };
    decodeJob_.start(decode, ui::BackgroundJob::Earlier::Finish);
}

void ClipPlayer::handleShown(MediaTime position) {
    shownPosition_ = position;
    if (!std::exchange(isReady_, true)) {
        emit ready();
    } else if (isPlaying() && position == clip_.playableLength) {
        pause();
        emit ended(position);
    }
}

void ClipPlayer::fail(const QString& message) {
    close();
    emit failed(message);
}

} // namespace frisson::studio
