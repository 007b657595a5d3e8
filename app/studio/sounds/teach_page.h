#pragma once

#include "app/studio/common/page.h"
#include "app/studio/library/question_panel.h"
#include "core/sound/library/browse.h"
#include "widgets/common/background_job.h"

namespace frisson::studio {

class LibrarySession;
class ProgressPanel;

/// The page on which the user teaches (trains) the sound library's ranking by comparing two sounds at a time.
/// It chooses these questions and stores their answers.
class TeachPage : public Page {
    Q_OBJECT

public:
    /// `browsed` returns the current query of the Browse page. `audition` plays the sounds.
    TeachPage(LibrarySession& library, Audition& audition, std::function<Query()> browsed);

    void takeFocus() override;
    /// Adds a tool button next to the progress gauges.
    void addTool(QAction* action) const;
    /// Makes the next question a comparison of the sound with itself after `effects` (its treated version).
    void compareWithTreated(const LibrarySound& sound, const EffectChain& effects);

    [[nodiscard]] QuestionPanel& panel() const { return *panel_; }

protected:
    void showEvent(QShowEvent* event) override;

private:
    /// The dimension that questions ask about. All asks about each of the three in turn, for the same pair.
    enum class Topic { Tension, Arousal, Valence, All };
    /// Compare two different sounds, or a sound with its treated version.
    enum class Pairing { TwoSounds, Treated };
    /// Draw sounds from the whole library, or from those that the Browse page lists.
    enum class Scope { Everything, Browsed };
    /// Whether a new question starts playing or silent.
    using Start = QuestionPanel::Start;
    /// Picks the next question, if there is one.
    using Choose = std::function<std::optional<Question>(Random&)>;

    void makeComboBoxes();
    /// Opens a link through which others answer the same kind of question in their browsers.
    void askTeam();
    [[nodiscard]] std::vector<Dimension> dimensions() const;
    void askNext(Start start);
    void askChosenBy(const Choose& choose, Start start);
    void showQuestion(const ActiveQuestion& asking, Start start);
    /// Stores the answer that `asking` holds, and moves on.
    void commit(ActiveQuestion asking);
    void askNextDimension(ActiveQuestion asking);
    /// Drops a question whose sounds have left the library, and asks one if there is none.
    void handleLibraryChange();
    /// Says which answer was just saved. An empty `answer` clears that text.
    void showLastAnswer(const std::optional<Answer>& answer);

    LibrarySession& library_;
    std::function<Query()> browseQuery_;
    /// The pairs that the user has skipped. A Fingerprint identifies a sound by its content.
    std::vector<std::pair<Fingerprint, Fingerprint>> skippedPairs_;
    /// The query that limited the choice of the current question, if any.
    std::optional<Query> askedWithin_;
    /// Set if the library changed while a question was being chosen from its earlier state.
    bool libraryChangePending_ = false;
    QuestionPanel* panel_;
    ProgressPanel* progress_;
    QLabel* lastAnswerLabel_;
    ui::Choice<Topic>* topic_ = nullptr;
    ui::Choice<Pairing>* pairing_ = nullptr;
    ui::Choice<Scope>* scope_ = nullptr;
    ui::BackgroundJob questionJob_;
};

} // namespace frisson::studio
