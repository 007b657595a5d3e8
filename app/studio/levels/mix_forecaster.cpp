#include "app/studio/levels/mix_forecaster.h"

#include "app/studio/documents/level_document.h"
#include "app/studio/levels/sound_source.h"
#include "core/manor/mix_loudness.h"
#include "core/manor/room_numbers.h"
#include "core/manor/tension_scale.h"
#include "core/sound/library/sound_rater.h"
#include "widgets/levels/layer_words.h"

namespace frisson::studio {

/// Keeps what is slow to get from one edit to the next: the loaded sounds, and the analyses of those that the
/// library does not know.
class MixForecaster::WalkAnalyst {
public:
    const LevelSounds& load(const Level& level, Warnings& warnings, const Progress& progress) {
        sounds_ = loadLevelSounds(level, warnings, progress);
        return sounds_;
    }

    Estimate scoreOf(const SoundRef& sound, const SoundRater& rater, const Progress& progress) {
        if (const auto rated = rater.lookUp(sound)) {
            return rated->affect[Dimension::Tension];
        }
        const auto& address = std::get<std::filesystem::path>(sound);
        if (!analysed_.contains(address)) {
            analysed_.emplace(address, rater.analyse(address, progress));
        }
        return rater.rate(analysed_.at(address)).affect[Dimension::Tension];
    }

private:
    LevelSounds sounds_;
    std::map<std::filesystem::path, LibrarySound> analysed_;
};

MixForecaster::MixForecaster(const LevelDocument& document, const SoundSource& sounds)
    : document_(document), sounds_(sounds), analyst_(std::make_unique<WalkAnalyst>()) {
    delay_.setSingleShot(true);
    delay_.setInterval(80);
    connect(&delay_, &QTimer::timeout, this, &MixForecaster::start);
    connect(&document_, &LevelDocument::changed, this, &MixForecaster::followLevel);
    connect(&sounds_, &SoundSource::changed, this, &MixForecaster::followLevel);
    connect(&job_, &ui::BackgroundJob::failed, this,
            [this](const QString& cause) { emit warned({cause.toStdString()}); });
    connect(&job_, &ui::BackgroundJob::busyChanged, this, &MixForecaster::changed);
}

MixForecaster::~MixForecaster() {
    job_.disconnect(this);
}

void MixForecaster::setActive(bool active) {
    active_ = active;
    if (active) {
        followLevel();
        return;
    }
    // The library may learn meanwhile, so the next showing starts afresh.
    level_.reset();
    delay_.stop();
    job_.cancel();
}

std::vector<ui::TimelineRoom> MixForecaster::rooms() const {
    if (!level_) {
        return {};
    }
    const Frame& frame = document_.level().frame;
    const std::vector<std::string> numbers = roomNumbers(traceTension(*level_));
    std::vector<ui::TimelineRoom> rooms = stays_;
    for (std::size_t step = 0; step < rooms.size(); ++step) {
        rooms[step].name = ui::LayerWords::room(level_->rooms[rooms[step].room], numbers[rooms[step].room]);
        rooms[step].asked = step < frame.size() ? frame[step] : qQNaN();
    }
    return rooms;
}

void MixForecaster::followLevel() {
    if (!active_) {
        return;
    }
    const Level& level = document_.level();
    const bool isOtherHouse = !level_ || !isSameHouse(*level_, level);
    if (isOtherHouse) {
        stays_.clear();
        clips_.clear();
        shares_.clear();
    }
    if (isOtherHouse || level_->rooms != level.rooms || level_->rule != level.rule ||
        level_->seed != level.seed || palette_ != sounds_.palette()) {
        level_ = std::make_shared<Level>(level);
        palette_ = sounds_.palette();
        delay_.start();
        job_.cancel();
    }
    emit changed();
}

void MixForecaster::start() {
    if (traceTension(*level_).path.empty()) {
        emit changed();
        return;
    }
    job_.start([this, level = withOnlyWalkSounds(*level_), palette = palette_,
                rater = sounds_.rater()](const Progress& progress, const auto& deliver) {
        Warnings warnings;
        const LevelSounds& sounds = analyst_->load(level, warnings, progress);
        const WalkSchedule schedule = scheduleWalk(level, sounds);
        const TensionScale scale(*palette);
        std::vector<ui::TimelineRoom> stays;
        stays.reserve(schedule.stays.size());
        for (const WalkStay& stay : schedule.stays) {
            stays.push_back({stay.room, stay.start, stay.start + stay.length, {}});
        }
        std::map<SoundRef, Estimate> tensions;
        std::vector<RatedClip> rated;
        std::vector<ui::TimelineClip> clips;
        for (const WalkClip& clip : schedule.clips) {
            if (!tensions.contains(clip.sound)) {
                tensions[clip.sound] = scale.tensionOf(analyst_->scoreOf(clip.sound, rater, progress));
            }
            const RatedClip& last = rated.emplace_back(ratedClipOf(clip, tensions[clip.sound]));
            // Faint sources from afar would crowd their lane. They still count in the prediction.
            constexpr double faint = 0.2;
            if (clip.layer == SoundLayer::Sources && clip.audibility < faint) {
                continue;
            }
            clips.push_back({{clip.room, clip.layer, clip.index},
                             last.start,
                             last.end,
                             ui::LayerWords::sound(clip.sound),
                             std::max(0.0, last.tension.score)});
        }
        deliver([this, stays, clips, warnings] {
            stays_ = stays;
            clips_ = clips;
            emit changed();
            if (std::exchange(warnings_, warnings) != warnings) {
                emit warned(warnings);
            }
        });
        deliver([this, shares = shareOutMix(measureLayerLoudness(level, sounds, progress), rated)] {
            shares_ = shares;
        });
    });
}

} // namespace frisson::studio
