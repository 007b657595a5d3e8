#pragma once

#include "core/campaign/playthrough.h"
#include "widgets/background_job.h"

#include <QPointer>

namespace frisson::studio {

class CampaignDocument;
class PlayWindow;

/// Plays the campaign level by level, by hand or by a bot. It forgets the levels from the first that is
/// replaced, renamed or moved; the runs stay on disk.
class CampaignPlayer : public QObject {
    Q_OBJECT
public:
    CampaignPlayer(const CampaignDocument& document, QWidget* dialogParent);
    ~CampaignPlayer() override;

    [[nodiscard]] const Playthrough& played() const { return played_; }
    [[nodiscard]] bool isFinished() const;
    [[nodiscard]] bool isLastRun(const std::filesystem::path& run) const;
    [[nodiscard]] ui::BackgroundJob& job() { return job_; }

    void play();
    void playAsBot();
    /// Makes its video first, if there is none.
    void annotateLast();
    /// After the last run may have been given a trace.
    void reviewLast();
    void keepFirst(std::size_t legs);

signals:
    void changed();
    void annotationAsked(const std::filesystem::path& video, const std::vector<frisson::Event>& events);
    void warned(const frisson::Warnings& warnings);

private:
    struct Run {
        std::filesystem::path folder;
        /// As it was designed when it was played.
        Chapter chapter;
    };

    /// Reads it, and makes it the leg at that place.
    void review(std::size_t place, const Run& run);
    void take(std::size_t place, const Run& run, Leg leg);

    const CampaignDocument& document_;
    QWidget* dialogParent_;
    Playthrough played_;
    /// Beside it.
    std::vector<Run> runs_;
    QPointer<PlayWindow> window_;
    ui::BackgroundJob job_;
};

} // namespace frisson::studio
