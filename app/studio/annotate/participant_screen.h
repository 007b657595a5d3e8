#pragma once

#include "app/studio/language.h"
#include "core/study/study_store.h"

#include <QWidget>

class QHBoxLayout;
class QPushButton;
class QStackedLayout;
class QVBoxLayout;

namespace frisson::studio {

class KnobService;
class RatingStage;

/// All that a participant sees: one plain full-screen page after another, from wherever they had come to.
/// Only the researcher's keys close it. This has the pages that every kind of study needs.
class ParticipantScreen : public QWidget {
    Q_OBJECT

public:
    static constexpr QKeyCombination leavingKeys = Qt::CTRL | Qt::SHIFT | Qt::Key_Q;

    /// Shows the first page.
    void begin() { advance(); }

    [[nodiscard]] RatingStage& stage() const { return *stage_; }
    [[nodiscard]] const Participant& participant() const { return participant_; }

signals:
    void left();

protected:
    /// A participant who is not in the study yet is stored once they have consented.
    ParticipantScreen(StudyStore store, Participant participant, KnobService& knobs, QWidget* parent);

    /// For one who is in the study. It may throw Error.
    virtual void showWhatIsNext() = 0;

    /// Makes a change, then shows what comes next. If that fails, it says so and offers to try again.
    void advance(const std::function<void()>& change = {});
    void showFailure(const QString& cause, const std::function<void()>& change = {});
    /// `handIn` stores the answers.
    void showQuestionnaire(const std::vector<SurveyQuestion>& questions, const QString& words,
                           const std::function<void(const std::vector<Response>&)>& handIn);
    void showRating(std::size_t task, const QString& placeText);
    void showClosing();
    void showWhole(QWidget* widget);
    QVBoxLayout* startPage(const QString& title, const QString& words);
    /// A knob's button presses the one that is named "begin".
    QPushButton* addButton(const QString& text, const char* name, const std::function<void()>& act);

    void reread() { study_ = store_.read(); }

    [[nodiscard]] StudyStore& store() { return store_; }
    [[nodiscard]] const Study& study() const { return study_; }
    [[nodiscard]] Participant& ownParticipant() { return participant_; }

    void closeEvent(QCloseEvent* event) override;

private:
    void showConsent();
    void showLastPage(const QString& title, const QString& words);

    StudyStore store_;
    /// Before all that shows words.
    SpokenLanguage language_;
    Study study_;
    Participant participant_;
    bool mayClose_ = false;
    QStackedLayout* stack_;
    RatingStage* stage_;
    QWidget* page_ = nullptr;
    QHBoxLayout* buttons_ = nullptr;
};

} // namespace frisson::studio
