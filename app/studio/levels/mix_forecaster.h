#pragma once

#include "widgets/common/background_job.h"
#include "widgets/levels/walk_timeline.h"

#include <QTimer>

namespace frisson::studio {

class LevelDocument;
class SoundSource;

/// Works out, in the background, the clips of the shown level's walk and the tension that its mix is
/// predicted to give. It follows the level only while it is active.
class MixForecaster : public QObject {
    Q_OBJECT
public:
    MixForecaster(const LevelDocument& document, const SoundSource& sounds);
    ~MixForecaster() override;

    void setActive(bool active);
    /// Returns whether the results lag behind the level.
    [[nodiscard]] bool isBusy() const { return delay_.isActive() || job_.isBusy(); }

    /// These are empty until the sounds have been loaded, and for a level without a walk.
    [[nodiscard]] std::vector<ui::TimelineRoom> rooms() const;
    [[nodiscard]] const std::vector<ui::TimelineClip>& clips() const { return clips_; }
    [[nodiscard]] std::vector<MixTension> prediction(AudibleLayers audible) const {
        return predictMixTension(shares_, audible);
    }

signals:
    void changed();
    void warned(const frisson::Warnings& warnings);

private:
    class WalkAnalyst;

    void followLevel();
    void start();

    const LevelDocument& document_;
    const SoundSource& sounds_;
    bool active_ = false;
    /// The level and the palette that the results are for, or will be.
    std::shared_ptr<const Level> level_;
    std::shared_ptr<const SoundPalette> palette_;
    /// Without their names and asked tensions, which rooms() takes from the level.
    std::vector<ui::TimelineRoom> stays_;
    std::vector<ui::TimelineClip> clips_;
    std::vector<PerLayer<LayerShare>> shares_;
    Warnings warnings_;
    /// Waits for a drag to pause.
    QTimer delay_;
    /// Used only on the job's thread.
    std::unique_ptr<WalkAnalyst> analyst_;
    ui::BackgroundJob job_;
};

} // namespace frisson::studio
