#pragma once

#include "app/studio/annotate/participant_screen.h"
#include "widgets/background_job.h"

#include <QPointer>

class QProgressBar;

namespace frisson {
class InputRelay;
} // namespace frisson

namespace frisson::studio {

class ListeningStage;
class PlayWindow;
class WristbandService;

/// Takes a participant through their steps. A step that was broken off starts again, but a trace, a listening
/// test, the sharing game and a campaign go on from where they were.
class StepWindow : public ParticipantScreen {
    Q_OBJECT

public:
    StepWindow(StudyStore store, Participant participant, KnobService& knobs, WristbandService& wristband,
               QWidget* parent);
    ~StepWindow() override;

private:
    void showWhatIsNext() override;

    [[nodiscard]] const Step& step() const { return participant().steps[passage_.step]; }
    /// As in "Play, 2 of 3", if there are several steps of its kind.
    [[nodiscard]] QString numbered(const QString& title) const;
    /// With the step's words, and a line that speaks up if the wristband is lost.
    QVBoxLayout* startStepPage(const QString& title);
    /// Stores that the step has begun, or that it has ended.
    void enter();
    void finish();
    /// `act` may throw Error.
    QPushButton* addStart(const QString& text, const std::function<void()>& act);
    /// A bar that fills over the step's length.
    void countDown(QVBoxLayout& column, const std::function<void()>& then);
    /// A bar for the job, on a page whose button waits for it.
    void prepare(QVBoxLayout& column, QPushButton* start, const QString& words,
                 const std::function<std::function<void()>(const Progress&)>& work);

    void offerBreak();
    void offerBaseline();
    void rest();
    void judgeBaseline();
    void offerPlay();
    void play();
    /// `ended` stores what came of a run that was played to its end.
    void makeGame(const RunSetup& setup, const std::filesystem::path& folder,
                  const std::function<void()>& ended);
    void filmWhilePlaying(const RunSetup& setup, Viewpoint viewpoint, std::shared_ptr<InputRelay> relay);
    void offerRating();
    void prepareVideo(QVBoxLayout& column, QPushButton* start);
    void offerListening();
    void offerSharing();
    void offerCampaign();

    WristbandService& wristband_;
    bool isRecording_ = false;
    Passage passage_;
    QPointer<PlayWindow> game_;
    QPointer<ListeningStage> listening_;
    ui::BackgroundJob job_;
};

} // namespace frisson::studio
