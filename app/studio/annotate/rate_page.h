#pragma once

#include "app/studio/common/page.h"
#include "core/study/study_review.h"
#include "widgets/common/background_job.h"

class QPushButton;
class QStackedLayout;

namespace frisson::ui {
class ElidedLabel;
class EmptyState;
} // namespace frisson::ui

namespace frisson::studio {

class KnobService;
class RatingStage;

/// The page that annotates one clip without setting up a study. The trace (continuous rating over time) goes
/// into the user's own study, which is the default study.
class RatePage : public Page {
    Q_OBJECT

public:
    explicit RatePage(KnobService& knobs);

    void annotate(const std::filesystem::path& file);
    /// Annotates the video of a run (a recorded playthrough), with `events` on its timeline. The clip is
    /// named after its folder.
    void annotateRun(const std::filesystem::path& video, const std::vector<Event>& events);
    void chooseClip();
    /// Closes the current trace if it has been deleted from the user's own study.
    void closeIfTraceDeleted(const Study& own);
    void takeFocus() override;

    [[nodiscard]] RatingStage& stage() const { return *stage_; }

signals:
    /// Requests the review page for `subject`: the clip and the dimension that were rated.
    void reviewRequested(const frisson::Subject& subject);
    /// Requests a comparison of the trace with the run or race in the folder `run`, whose video is the clip.
    void comparisonRequested(const std::filesystem::path& run);
    /// A clip has been opened for rating.
    void began();
    void failed(const QString& cause);

private:
    /// Resume continues the clip's latest trace if that is unfinished. Restart always begins a new one.
    enum class Start { Resume, Restart };

    /// Calls `make` in the background to get the stimulus (the clip's entry in the study), and begins rating.
    void prepare(std::function<Stimulus(const Study& study)> make, const std::vector<Event>& events = {});
    void begin(StimulusId clip, Start start);
    /// Pauses, stores the ratings so far and emits reviewRequested().
    void review();
    /// Opens the dialog for the rating scale. A change starts a new trace.
    void editScale();

    RatingStage* stage_;
    ui::EmptyState* emptyState_;
    QStackedLayout* stack_;
    ui::ElidedLabel* clipName_;
    QPushButton* reviewButton_;
    QPushButton* rateAgainButton_;
    /// Emits comparisonRequested().
    QPushButton* compareButton_;
    /// The folder of the run or race that the clip shows. Empty for any other clip.
    std::filesystem::path runFolder_;
    Scale scale_;
    StoredTrace trace_;
    /// Whether `trace_` has been seen in the study, so that its absence means that it was deleted.
    bool wasStored_ = false;
    ui::BackgroundJob job_;
};

} // namespace frisson::studio
