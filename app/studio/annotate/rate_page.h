#pragma once

#include "app/studio/page.h"
#include "core/study/study_review.h"
#include "widgets/background_job.h"

class QPushButton;
class QStackedLayout;

namespace frisson::ui {
class ElidedLabel;
class Invitation;
} // namespace frisson::ui

namespace frisson::studio {

class KnobService;
class RatingStage;

/// Annotating one clip with no set-up. The trace goes into the user's own study.
class RatePage : public Page {
    Q_OBJECT

public:
    explicit RatePage(KnobService& knobs);

    void annotate(const std::filesystem::path& file);
    /// With these on its timeline, and under the name of its folder.
    void annotateRun(const std::filesystem::path& video, const std::vector<Event>& events);
    void chooseClip();
    /// Lets go of a trace that has been deleted from the user's own study.
    void noticeDeletions(const Study& own);
    void takeFocus() override;

    [[nodiscard]] RatingStage& stage() const { return *stage_; }

signals:
    void reviewAsked(const frisson::Subject& subject);
    /// The clip is the video of the run or the race in this folder.
    void comparisonAsked(const std::filesystem::path& run);
    void began();
    void failed(const QString& cause);

private:
    enum class Start { GoOn, Afresh };

    void prepare(std::function<Stimulus(const Study& study)> make, const std::vector<Event>& events = {});
    void begin(StimulusId clip, Start start);
    void review();
    void editScale();

    RatingStage* stage_;
    ui::Invitation* invitation_;
    QStackedLayout* stack_;
    ui::ElidedLabel* clipName_;
    QPushButton* review_;
    QPushButton* again_;
    QPushButton* compare_;
    /// Empty unless the clip is a run's or a race's.
    std::filesystem::path run_;
    Scale scale_;
    StoredTrace trace_;
    bool wasStored_ = false;
    ui::BackgroundJob job_;
};

} // namespace frisson::studio
