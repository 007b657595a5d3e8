#pragma once

#include "app/studio/common/language.h"
#include "core/study/study_runner.h"
#include "widgets/common/background_job.h"

#include <QPointer>
#include <QWidget>

class QHBoxLayout;
class QLabel;
class QProgressBar;
class QPushButton;
class QStackedLayout;
class QVBoxLayout;

namespace frisson {
class InputRelay;
struct RunSetup;
enum class Viewpoint;
} // namespace frisson

namespace frisson::studio {

class KnobService;
class LslService;
class PlayWindow;
class RatingStage;
class WristbandService;

/// The participant's full-screen window, which shows the steps of the study as a StudyRunner moves through
/// them. Only the researcher's key combination closes it.
class ParticipantWindow : public QWidget {
    Q_OBJECT

public:
    static constexpr QKeyCombination exitShortcut = Qt::CTRL | Qt::SHIFT | Qt::Key_Q;

    /// Shows the first page. `knobs` gives the rating devices, `wristband` skin conductance, and `lsl` Lab
    /// Streaming Layer streams. Throws Error.
    ParticipantWindow(StudyStore store, Participant participant, KnobService& knobs,
                      WristbandService& wristband, LslService& lsl, QWidget* parent);
    ~ParticipantWindow() override;

    /// Returns the widget in which the participant rates a clip.
    [[nodiscard]] RatingStage& stage() const { return *ratingStage_; }
    [[nodiscard]] const Participant& participant() const { return runner_.participant(); }

signals:
    /// The researcher has closed the window with the key combination.
    void left();

protected:
    void closeEvent(QCloseEvent* event) override;

private:
    [[nodiscard]] const Study& study() const { return runner_.study(); }
    [[nodiscard]] const Step& step() const { return runner_.step(); }
    /// Returns the record of the participant's current try at the step.
    [[nodiscard]] const StepAttempt& attempt() const { return runner_.attempt(); }

    // The parts that all pages share, in participant_window.cpp.
    /// Creates the row with the participant's code and the button to stop taking part.
    [[nodiscard]] QWidget* makeFooter();
    /// Runs `change`, and shows the page that is due. On failure, it shows the error and offers to try again.
    void advance(const std::function<void()>& change);
    void showFailure(const QString& cause, const std::function<void()>& change = {});
    /// Shows the page for the runner's current state.
    void showPhase();
    /// Asks whether the participant wants to stop taking part, and whether to keep their data.
    void askToStop();
    /// Ends whatever is being rated, played or prepared.
    void closeActivity();
    void showFullPage(QWidget* widget);
    /// Replaces the page by one with a title and a text, and returns its layout for more widgets.
    QVBoxLayout* startPage(const QString& title, const QString& words);
    /// Adds a button to the page. A knob's push button clicks the one named "begin".
    QPushButton* addButton(const QString& text, const char* name, const std::function<void()>& act);
    void showLastPage(const QString& title, const QString& words);
    void showConsent();

    // The pages of steps, in participant_window_steps.cpp.
    void showStep();
    /// Returns the title with a count, such as "Play, 2 of 3", if there are several steps of this kind.
    [[nodiscard]] QString numbered(const QString& title) const;
    /// Starts a page with the step's text, and a warning line that appears if a sensor is lost.
    QVBoxLayout* startStepPage(const QString& title);
    void beginStep();
    void finishStep();
    /// Adds the button that starts the step. `act` may throw Error.
    QPushButton* addStart(const QString& text, const std::function<void()>& act);
    /// Adds a progress bar that fills over the step's length, and calls `then` at the end.
    void countDown(QVBoxLayout& column, const std::function<void()>& then);
    /// Runs `work` in the background with a progress bar. The `start` button waits until it is done.
    void prepare(QVBoxLayout& column, QPushButton* start, const QString& words,
                 const std::function<std::function<void()>(const Progress&)>& work);
    void showQuestionnaire();
    /// Each offer...() shows the page from which the participant starts that kind of step.
    void offerBreak();
    void offerBaseline();
    /// Counts down the resting baseline of skin conductance.
    void rest();
    /// Finishes the baseline if the wristband's signal was good, and otherwise offers to repeat it.
    void checkBaselineQuality();
    /// Says that the screen recording which the step rates is not in the study yet.
    void awaitOwnVideo();
    void offerRating();
    /// Makes the video of the participant's preceding playthrough, for them to rate.
    void prepareVideo(QVBoxLayout& column, QPushButton* start);
    void offerListening();

    // The games, in participant_window_games.cpp.
    void offerPlay();
    void play();
    /// Creates the game's window. `ended` stores the result of a run (playthrough) that was played to its
    /// end.
    void makeGame(const RunSetup& setup, const std::filesystem::path& folder,
                  const std::function<void()>& ended);
    /// Renders the run's video in the background, from the player's input that `relay` passes on.
    void filmWhilePlaying(const RunSetup& setup, Viewpoint viewpoint, std::shared_ptr<InputRelay> relay);
    /// The sharing game is about dividing resources between two groups.
    void offerSharing();
    /// A campaign is a sequence of levels.
    void offerCampaign();

    StudyRunner runner_;
    /// Declared before every member that shows text, so that the language is set first.
    ScopedUiLanguage language_;
    WristbandService& wristband_;
    LslService& lsl_;
    /// Whether the wristband and the streams have been told to record this participant.
    bool isRecording_ = false;
    /// True while the participant's request to stop taking part waits for `job_`, so that closing the window
    /// cannot drop it.
    bool isStopping_ = false;
    bool mayClose_ = false;
    QStackedLayout* stack_;
    RatingStage* ratingStage_;
    QPushButton* stopButton_ = nullptr;
    QWidget* footer_;
    QWidget* page_ = nullptr;
    QLabel* bodyText_ = nullptr;
    QHBoxLayout* buttons_ = nullptr;
    QPointer<PlayWindow> game_;
    /// The listening test or the sharing game that is under way.
    QPointer<QWidget> activity_;
    ui::BackgroundJob job_;
};

} // namespace frisson::studio
