#pragma once

#include "core/play/run_setup.h"
#include "core/sound/library/answer.h"
#include "core/study/protocol.h"
#include "widgets/common/controls.h"

class QCheckBox;
class QFormLayout;
class QPlainTextEdit;
class QSpinBox;

namespace frisson::ui {
class QuestionEditor;
class ScaleEditor;
} // namespace frisson::ui

namespace frisson::studio {

class ProtocolDraft;

/// Edits one step of a study's protocol, showing only the fields that its kind has.
class StepEditor : public ui::Panel {
    Q_OBJECT

public:
    /// `clips` is shown with a step that rates each clip.
    StepEditor(const ProtocolDraft& draft, QWidget* clips);

    void showStep(std::size_t index, std::span<const Stimulus> stimuli);
    /// Writes every field into `step`, except its files.
    void writeInto(Step& step) const;
    /// Puts the cursor where work on a new step begins.
    void focusFirstField();

signals:
    /// The user has edited a field.
    void edited();
    /// The user wants to choose the step's level, campaign (sequence of levels), design, video or sounds.
    void filesRequested();
    /// The user wants the step to use the level that is open in the editor.
    void openLevelRequested();
    /// The user has chosen the kind of clip for an attention check.
    void checkRequested(frisson::StimulusKind kind);

private:
    [[nodiscard]] QPlainTextEdit* makeText(const char* name, const QString& hint) const;
    [[nodiscard]] QSpinBox* makeNumber(const char* name, int maximum) const;
    [[nodiscard]] QCheckBox* makeBox(const char* name, const QString& text) const;
    [[nodiscard]] QWidget* makeFilesRow();
    [[nodiscard]] QWidget* makeDimensionsRow();
    void hideOptionalFields();
    /// Shows a row of the form, under another label if one is given.
    void showRow(QWidget* field, const QString& label = {});
    /// Shows the fields of a consent form, a questionnaire, a break or a baseline.
    void showPageSettings(const Step& step);
    void showRatingSettings(const Step& step, std::span<const Stimulus> stimuli);
    void showGameSettings(const Step& step);

    const ProtocolDraft& draft_;
    QLabel* title_;
    QLabel* kindDescription_;
    QFormLayout* form_;
    QPlainTextEdit* participantText_;
    QPlainTextEdit* consentStatements_;
    /// Whether the consent text is Markdown.
    QCheckBox* isFormatted_;
    ui::QuestionEditor* questions_;
    QWidget* clips_;
    ui::ElidedLabel* files_ = nullptr;
    QWidget* useOpenLevel_ = nullptr;
    QWidget* filesRow_;
    ui::Choice<StimulusKind>* attentionCheckKind_;
    /// Which room sounds play in a level: its own, random ones or none.
    ui::Choice<SoundCondition>* soundCondition_;
    /// The experimental condition of the sharing game.
    QComboBox* sharingCondition_;
    /// The length of a break or a baseline, or the time limit of a game, in seconds.
    QSpinBox* length_;
    /// Which dimensions of affect (tension, arousal, valence) a listening test asks about.
    std::map<Dimension, QCheckBox*> dimensions_;
    QWidget* dimensionsRow_;
    /// How many pairs of different sounds a listening test has.
    QSpinBox* plainPairs_;
    /// How many pairs compare a sound with itself after effects.
    QSpinBox* treatedPairs_;
    /// Which of their own screen recordings is rated.
    QSpinBox* videoNumber_;
    QCheckBox* isCounterbalanced_;
    /// Whether the step is repeated and reordered together with the clip or the game before it.
    QCheckBox* joinsTrialAbove_;
    /// Edits the rating scale.
    ui::ScaleEditor* scale_;
};

} // namespace frisson::studio
