#pragma once

#include "app/studio/play/filmer.h"
#include "core/campaign/playthrough.h"

#include <QPointer>

namespace frisson::studio {

class CampaignDocument;
class PlayWindow;

/// Plays the campaign level by level, with the user or a bot as the player. When a level is replaced, renamed
/// or moved, the results from that level on are dropped. The runs (recordings of each level played) stay on
/// disk. A chapter is one level of the campaign.
class CampaignPlayer : public QObject {
    Q_OBJECT
public:
    CampaignPlayer(const CampaignDocument& document, QWidget* dialogParent);
    ~CampaignPlayer() override;

    [[nodiscard]] const Playthrough& played() const { return played_; }
    [[nodiscard]] bool isFinished() const;
    /// Returns whether `run` is the folder of the most recently played chapter.
    [[nodiscard]] bool isLastRun(const std::filesystem::path& run) const;
    [[nodiscard]] VideoRenderJob& job() { return job_; }

    void play();
    void playAsBot();
    /// Has job() render the last run's video, which is then opened in the Annotate workspace.
    void annotateLast();
    /// Reads the last run again. Call it when that run may have been given a trace (the player's continuous
    /// rating).
    void reviewLast();
    /// Keeps this many played chapters, and drops the later ones.
    void truncatePlaythrough(std::size_t playedChapters);

signals:
    void changed();
    void warned(const frisson::Warnings& warnings);

private:
    struct Run {
        std::filesystem::path folder;
        /// The chapter's design at the time it was played.
        Chapter chapter;
    };

    /// Reads the run, and makes it the played chapter at index `index`.
    void loadRun(std::size_t index, const Run& run);
    void storePlayedChapter(std::size_t index, const Run& run, PlayedChapter playedChapter);

    const CampaignDocument& document_;
    QWidget* dialogParent_;
    Playthrough played_;
    /// Parallel to `played_`.
    std::vector<Run> runs_;
    QPointer<PlayWindow> window_;
    VideoRenderJob job_;
};

} // namespace frisson::studio
