#pragma once

#include "core/sound/library/questions.h"
#include "widgets/common/controls.h"

#include <QElapsedTimer>

namespace frisson::ui {
class Waveform;
} // namespace frisson::ui

namespace frisson::studio {

class Audition;

/// The comparison of two sounds that is being asked for, with everything recorded about it so far.
struct ActiveQuestion {
    /// Which sounds are compared, with the gain and the effects for each.
    Question question;
    std::array<LibrarySound, 2> sounds;
    /// The dimensions (such as tension) left to ask about, starting with the current one.
    std::vector<Dimension> dimensions;
    std::array<bool, 2> heard{};
    /// The unfinished answer, with the counts and times so far.
    Answer draft = {};
};

/// Asks a four-alternative forced-choice question about two sounds (Lopes, 2017). It does not identify the
/// sounds, and accepts no answer until both have been heard.
class QuestionPanel : public ui::Panel {
    Q_OBJECT

public:
    /// Who answers: the library's owner, or a study's participant, who can neither skip a question nor undo
    /// an answer.
    enum class Listener { Owner, Participant };

    explicit QuestionPanel(Audition& audition, Listener listener = Listener::Owner);

    enum class Start { Silent, Playing };

    /// Shows the question. With Start::Playing, it plays A and then B.
    void ask(ActiveQuestion asking, Start start);
    /// Shows a message instead of a question.
    void showMessage(const QString& message);
    /// Returns the question that is shown, or nothing while there is none.
    [[nodiscard]] const std::optional<ActiveQuestion>& asking() const { return asking_; }

signals:
    /// The user has answered. The draft answer is complete except for its id and rater.
    void answered(const frisson::studio::ActiveQuestion& asking);
    void skipped();

protected:
    void showEvent(QShowEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    /// The widgets for one of the two sounds.
    struct Side {
        QFrame* card = nullptr;
        QAction* playAction = nullptr;
        ui::Waveform* waveform = nullptr;
        /// Says whether the sound has been heard yet.
        QLabel* state = nullptr;
    };

    [[nodiscard]] QWidget* makeSide(int side);
    [[nodiscard]] QLayout* makeAnswers();
    /// Plays sound A (side 0) or B (side 1). Without `from`, it starts where the rated excerpt begins.
    void play(int side, std::optional<Seconds> from = std::nullopt);
    void trackPlayback();
    void playSecondSound();
    void stop();
    /// These add a click, and the time since `shownFor_` was last started, to the draft answer.
    void noteClick();
    void noteTime();
    /// Finishes the answer with one of the four choices: A, B, both or neither.
    void answer(Verdict verdict);
    void showState();

    /// Plays the sounds.
    Audition& audition_;
    Listener listener_;
    std::optional<ActiveQuestion> asking_;
    std::optional<int> playingSide_;
    /// How much of the current playback has already been added to the draft's listening time.
    Seconds countedListening_{};
    bool autoPlaysSecond_ = false;
    QElapsedTimer shownFor_;
    QLabel* title_;
    QLabel* dimensionDefinition_;
    /// Tells the user what to do next, and why nothing can be heard if that is so.
    QLabel* hint_;
    std::array<Side, 2> sides_;
    QList<QAction*> answerActions_;
    QAction* skipAction_ = nullptr;
};

} // namespace frisson::studio
