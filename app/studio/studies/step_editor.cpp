#include "app/studio/studies/step_editor.h"

#include "app/studio/common/actions.h"
#include "app/studio/common/language.h"
#include "app/studio/studies/protocol_draft.h"
#include "core/study/report/report_words.h"
#include "core/study/steps/listening_step.h"
#include "core/study/steps/manor_steps.h"
#include "core/study/steps/own_video_step.h"
#include "core/study/steps/page_steps.h"
#include "core/study/steps/sharing_step.h"
#include "widgets/annotate/scale_editor.h"
#include "widgets/annotate/text_field.h"
#include "widgets/common/convert.h"
#include "widgets/studies/question_editor.h"

#include <QCheckBox>
#include <QFormLayout>
#include <QPlainTextEdit>
#include <QPointer>
#include <QSpinBox>

namespace frisson::studio {
namespace {

/// The order in which the dimensions are asked about (Lopes, 2017).
constexpr std::array askingOrder{Dimension::Valence, Dimension::Tension, Dimension::Arousal};

QString fileNameOrHint(const std::filesystem::path& file) {
    return file.empty() ? StepEditor::tr("None yet. Drop one here.") : ui::toQt(file.stem());
}

} // namespace

StepEditor::StepEditor(const ProtocolDraft& draft, QWidget* clips)
    : Panel({}), draft_(draft), title_(ui::headingLabel({})), kindDescription_(ui::noteLabel({})),
      form_(new QFormLayout), participantText_(makeText("stepWords", tr("What they read"))),
      consentStatements_(makeText("consentStatements", tr("Boxes that they must tick, one on each line"))),
      isFormatted_(makeBox("consentFormatted", tr("Formatted: # heading, **bold**, - list"))),
      questions_(new ui::QuestionEditor([&draft](QuestionType type) {
          const ScopedUiLanguage theirs(draft->language);
          return defaultQuestion(type);
      })),
      clips_(clips), filesRow_(makeFilesRow()),
      attentionCheckKind_(new ui::Choice<StimulusKind>(
          {{StimulusKind::BrightnessCheck, tr("A brightness")}, {StimulusKind::PitchCheck, tr("A pitch")}})),
      soundCondition_(new ui::Choice<SoundCondition>), sharingCondition_(new QComboBox),
      length_(makeNumber("stepLength", static_cast<int>(maxStepLength.count()))),
      dimensionsRow_(makeDimensionsRow()), plainPairs_(makeNumber("plainPairs", maxPairsOfAStep)),
      treatedPairs_(makeNumber("treatedPairs", maxPairsOfAStep)),
      videoNumber_(makeNumber("ownVideoNumber", OwnVideoStep::maxVideoNumber)),
      isCounterbalanced_(makeBox("stepBalanced", tr("Trades places with the other steps marked so"))),
      joinsTrialAbove_(makeBox("stepFollows", tr("Part of the trial above: repeats and moves with it"))),
      scale_(new ui::ScaleEditor) {
    attentionCheckKind_->setObjectName("checkKind");
    attentionCheckKind_->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    for (const auto& condition : soundConditionNames) {
        soundCondition_->add(condition.value, ui::toQt(conditionLabel(condition.value)));
    }
    soundCondition_->setObjectName("stepCondition");
    soundCondition_->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    sharingCondition_->addItem(tr("Adaptive or random, assigned in balance"));
    for (const auto& condition : sharing::conditionNames) {
        sharingCondition_->addItem(ui::toQt(conditionLabel(condition.value)));
    }
    sharingCondition_->setObjectName("stepSharingCondition");
    sharingCondition_->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    length_->setSuffix(tr(" s"));
    videoNumber_->setMinimum(1);
    for (const auto& [label, field] :
         std::initializer_list<std::pair<QString, QWidget*>>{{tr("Video"), filesRow_},
                                                             {tr("They follow"), attentionCheckKind_},
                                                             {tr("Sounds"), soundCondition_},
                                                             {tr("They get"), sharingCondition_},
                                                             {tr("Length"), length_},
                                                             {tr("Ask about"), dimensionsRow_},
                                                             {tr("Pairs of two sounds"), plainPairs_},
                                                             {tr("Pairs with an effect"), treatedPairs_},
                                                             {tr("Their recording no."), videoNumber_},
                                                             {tr("Order"), isCounterbalanced_},
                                                             {tr("Trial"), joinsTrialAbove_}}) {
        form_->addRow(label, field);
    }
    form_->setContentsMargins(0, 6, 0, 0);
    for (QWidget* part : std::initializer_list<QWidget*>{title_, kindDescription_}) {
        body()->addWidget(part);
    }
    body()->addWidget(participantText_, 2);
    body()->addWidget(isFormatted_);
    body()->addWidget(consentStatements_, 3);
    body()->addLayout(form_);
    body()->addWidget(questions_, 20);
    body()->addWidget(scale_);
    body()->addWidget(clips_, 20);
    body()->addStretch(1);
    connect(attentionCheckKind_, &QComboBox::activated, this,
            [this] { emit checkRequested(attentionCheckKind_->value()); });
    connect(soundCondition_, &QComboBox::activated, this, &StepEditor::edited);
    connect(sharingCondition_, &QComboBox::activated, this, &StepEditor::edited);
    connect(questions_, &ui::QuestionEditor::edited, this, &StepEditor::edited);
    connect(scale_, &ui::ScaleEditor::edited, this, &StepEditor::edited);
    hideOptionalFields(); // All at once would make the window taller than the screen.
}

QCheckBox* StepEditor::makeBox(const char* name, const QString& text) const {
    auto* box = new QCheckBox(text);
    box->setObjectName(name);
    connect(box, &QCheckBox::clicked, this, &StepEditor::edited);
    return box;
}

QPlainTextEdit* StepEditor::makeText(const char* name, const QString& hint) const {
    QPlainTextEdit* field = ui::makeTextField(hint);
    field->setObjectName(name);
    field->setAccessibleName(hint);
    field->setMinimumHeight(40);
    field->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Ignored);
    connect(field, &QPlainTextEdit::textChanged, this, &StepEditor::edited);
    return field;
}

QSpinBox* StepEditor::makeNumber(const char* name, int maximum) const {
    auto* field = new QSpinBox;
    field->setObjectName(name);
    field->setRange(0, maximum);
    field->setFixedWidth(110);
    ui::leaveShortcutsToWindow(field);
    connect(field, &QSpinBox::valueChanged, this, &StepEditor::edited);
    return field;
}

QWidget* StepEditor::makeFilesRow() {
    auto* whole = new QWidget;
    auto* row = new QHBoxLayout(whole);
    row->setContentsMargins({});
    files_ = new ui::ElidedLabel;
    files_->setObjectName("stepFiles");
    useOpenLevel_ = ui::buttonFor(makeAction(this, {"useOpenLevel", tr("Use the one in Levels")},
                                             [this] { emit openLevelRequested(); }));
    row->addWidget(files_, 1);
    row->addWidget(useOpenLevel_);
    row->addWidget(ui::buttonFor(makeAction(this, {"chooseStepFiles", tr("Choose…"), {}, "folder"},
                                            [this] { emit filesRequested(); })));
    return whole;
}

QWidget* StepEditor::makeDimensionsRow() {
    auto* whole = new QWidget;
    auto* row = new QHBoxLayout(whole);
    row->setContentsMargins({});
    for (const Dimension dimension : askingOrder) {
        QCheckBox* box = dimensions_[dimension] = new QCheckBox(ui::toQt(dimensionLabel(dimension)));
        box->setObjectName(ui::toQt(nameOf(dimensionNames, dimension)) + "Asked");
        connect(box, &QCheckBox::clicked, this, &StepEditor::edited);
        row->addWidget(box);
    }
    row->addStretch();
    return whole;
}

void StepEditor::hideOptionalFields() {
    for (int row = 0; row < form_->rowCount(); ++row) {
        form_->setRowVisible(row, false);
    }
    for (QWidget* part : std::initializer_list<QWidget*>{consentStatements_, isFormatted_, questions_, clips_,
                                                         useOpenLevel_, scale_}) {
        part->hide();
    }
}

void StepEditor::showRow(QWidget* field, const QString& label) {
    form_->setRowVisible(field, true);
    if (!label.isEmpty()) {
        qobject_cast<QLabel*>(form_->labelForField(field))->setText(label);
    }
}

void StepEditor::showStep(std::size_t index, std::span<const Stimulus> stimuli) {
    const QSignalBlocker quiet(this);
    const Step& step = draft_->steps.at(index);
    // Hiding a field takes the focus from it, so that is given back.
    const QPointer focused =
        isAncestorOf(focusWidget()) && focusWidget()->hasFocus() ? focusWidget() : nullptr;
    hideOptionalFields();
    title_->setText(ui::toQt(step->label()));
    kindDescription_->setText(ui::toQt(step->explanation()));
    participantText_->setPlainText(ui::toQt(step.words));
    participantText_->setPlaceholderText(
        step.is<TrialsStep>() ? tr("A page before each clip, if you want one") : tr("What they read"));
    body()->setStretchFactor(participantText_,
                             step.is<ConsentStep>() || step.is<InstructionsStep>() ? 10 : 1);
    isCounterbalanced_->setChecked(step.isBalanced);
    joinsTrialAbove_->setChecked(step.followsTrial);
    form_->setRowVisible(isCounterbalanced_, step->traits().canBeBalanced);
    form_->setRowVisible(joinsTrialAbove_,
                         step->traits().canFollow && index > 0 && canBeFollowed(draft_->steps, index - 1));
    showPageSettings(step);
    showRatingSettings(step, stimuli);
    showGameSettings(step);
    if (focused != nullptr && focused->isVisible()) {
        focused->setFocus();
    }
}

void StepEditor::showPageSettings(const Step& step) {
    if (const auto* consent = step.as<ConsentStep>()) {
        QStringList lines;
        std::ranges::transform(consent->statements, std::back_inserter(lines), &QString::fromStdString);
        consentStatements_->setPlainText(lines.join('\n'));
        isFormatted_->setChecked(consent->isFormatted);
        consentStatements_->show();
        isFormatted_->show();
    } else if (const auto* questionnaire = step.as<QuestionnaireStep>()) {
        questions_->setQuestions(questionnaire->questions);
        questions_->show();
    } else if (step.is<BreakStep>() || step.is<BaselineStep>()) {
        length_->setSpecialValueText({});
        length_->setValue(static_cast<int>(step->minimumLength().count()));
        showRow(length_, tr("Length"));
    }
}

void StepEditor::showRatingSettings(const Step& step, std::span<const Stimulus> stimuli) {
    if (const auto* rate = step.as<RateStep>()) {
        const auto clip = std::ranges::find(stimuli, rate->clip, &Stimulus::id);
        if (clip == stimuli.end()) {
            files_->setText(fileNameOrHint({}));
        } else {
            files_->setText(clip->kind == StimulusKind::Media ? ui::toQt(clip->name)
                                                              : tr("A grey that brightens and darkens"));
            attentionCheckKind_->setValue(clip->kind);
        }
        showRow(rate->role == TaskRole::Check ? attentionCheckKind_ : filesRow_,
                rate->role == TaskRole::Check ? QString() : tr("Video"));
        scale_->setScale(rate->scale);
    } else if (const auto* trials = step.as<TrialsStep>()) {
        scale_->setScale(trials->scale);
        clips_->show();
    } else if (const auto* annotate = step.as<AnnotateStep>()) {
        scale_->setScale(annotate->scale);
    } else if (const auto* own = step.as<OwnVideoStep>()) {
        scale_->setScale(own->scale);
        videoNumber_->setValue(own->videoNumber);
        showRow(videoNumber_);
    } else {
        return;
    }
    scale_->show();
}

void StepEditor::showGameSettings(const Step& step) {
    if (const RunSettings* run = runSettingsOf(step)) {
        files_->setText(fileNameOrHint(run->file));
        soundCondition_->setValue(run->condition);
        length_->setSpecialValueText(tr("None"));
        length_->setValue(static_cast<int>(run->timeLimit.count()));
        useOpenLevel_->setVisible(step.is<PlayStep>());
        showRow(filesRow_, step.is<PlayStep>() ? tr("Level") : tr("Campaign"));
        showRow(soundCondition_);
        showRow(length_, tr("Time limit"));
    } else if (const auto* share = step.as<SharingStep>()) {
        files_->setText(share->design.empty() ? tr("The built-in design") : fileNameOrHint(share->design));
        sharingCondition_->setCurrentIndex(share->condition ? static_cast<int>(*share->condition) + 1 : 0);
        showRow(filesRow_, tr("Design"));
        showRow(sharingCondition_);
    } else if (const auto* listening = step.as<ListeningStep>()) {
        files_->setText(tr("%Ln sound(s)", nullptr, static_cast<int>(listening->sounds.size())));
        for (const auto& [dimension, box] : dimensions_) {
            box->setChecked(std::ranges::count(listening->dimensions, dimension) > 0);
        }
        plainPairs_->setValue(listening->plainPairs);
        treatedPairs_->setValue(listening->treatedPairs);
        showRow(filesRow_, tr("Sounds"));
        for (QWidget* field : std::initializer_list<QWidget*>{dimensionsRow_, plainPairs_, treatedPairs_}) {
            showRow(field);
        }
    }
}

void StepEditor::focusFirstField() {
    if (questions_->isVisible()) {
        questions_->focusText();
    }
}

void StepEditor::writeInto(Step& step) const {
    const std::chrono::seconds length(length_->value());
    step.words = participantText_->toPlainText().trimmed().toStdString();
    step.isBalanced = isCounterbalanced_->isChecked();
    step.followsTrial = joinsTrialAbove_->isChecked();
    if (auto* consent = step.as<ConsentStep>()) {
        consent->isFormatted = isFormatted_->isChecked();
        consent->statements.clear();
        for (const QString& line : consentStatements_->toPlainText().split('\n')) {
            if (!line.trimmed().isEmpty()) {
                consent->statements.push_back(line.trimmed().toStdString());
            }
        }
    } else if (auto* questionnaire = step.as<QuestionnaireStep>()) {
        questionnaire->questions = questions_->questions();
    } else if (auto* pause = step.as<BreakStep>()) {
        pause->length = length;
    } else if (auto* baseline = step.as<BaselineStep>()) {
        baseline->length = length;
    } else if (auto* rate = step.as<RateStep>()) {
        rate->scale = scale_->scale();
    } else if (auto* trials = step.as<TrialsStep>()) {
        trials->scale = scale_->scale();
    } else if (auto* annotate = step.as<AnnotateStep>()) {
        annotate->scale = scale_->scale();
    } else if (auto* own = step.as<OwnVideoStep>()) {
        own->scale = scale_->scale();
        own->videoNumber = videoNumber_->value();
    } else if (RunSettings* run = runSettingsOf(step)) {
        run->condition = soundCondition_->value();
        run->timeLimit = length;
    } else if (auto* share = step.as<SharingStep>()) {
        const int assigned = sharingCondition_->currentIndex() - 1;
        share->condition =
            assigned < 0 ? std::nullopt : std::optional(sharing::conditionNames[assigned].value);
    } else if (auto* listening = step.as<ListeningStep>()) {
        listening->dimensions.clear();
        std::ranges::copy_if(askingOrder, std::back_inserter(listening->dimensions),
                             [this](Dimension dimension) { return dimensions_.at(dimension)->isChecked(); });
        listening->plainPairs = plainPairs_->value();
        listening->treatedPairs = treatedPairs_->value();
    }
}

} // namespace frisson::studio
