#pragma once

#include "core/study/design/questionnaire.h"
#include "widgets/common/controls.h"

class QCheckBox;
class QDoubleSpinBox;
class QFormLayout;
class QLineEdit;
class QListWidget;
class QPlainTextEdit;

namespace frisson::ui {

/// Edits a list of questions, one at a time.
class QuestionEditor : public QWidget {
    Q_OBJECT

public:
    /// `makeQuestion` returns a new question of a type, with its labels in the participants' language.
    explicit QuestionEditor(std::function<SurveyQuestion(QuestionType)> makeQuestion);

    void setQuestions(std::vector<SurveyQuestion> questions);
    [[nodiscard]] const std::vector<SurveyQuestion>& questions() const { return questions_; }
    /// Puts the cursor into the selected question's text.
    void focusText();

signals:
    void edited();

private:
    [[nodiscard]] QLayout* makeListButtons();
    [[nodiscard]] QWidget* makeForm();
    /// Applies a change to the list, and then selects the row that it returns.
    void changeList(const std::function<int(int row)>& change);
    /// Refills the list of questions, and selects this row.
    void showList(int row);
    /// showQuestion() fills the form from the selected question, and readForm() copies the form back into it.
    void showQuestion();
    void readForm();

    std::function<SurveyQuestion(QuestionType)> makeQuestion_;
    std::vector<SurveyQuestion> questions_;
    /// True while the form is being filled in by code, so that this does not count as an edit.
    bool isFillingForm_ = false;
    QListWidget* list_;
    /// Holds the form for the selected question.
    QWidget* fields_ = nullptr;
    QFormLayout* form_ = nullptr;
    QLineEdit* text_ = nullptr;
    Choice<QuestionType>* type_ = nullptr;
    /// The row that holds `low_` and `high_`, the lowest and highest answer.
    QWidget* range_ = nullptr;
    QDoubleSpinBox* low_ = nullptr;
    QDoubleSpinBox* high_ = nullptr;
    /// The answers to choose from, or the labels of the range, with a line for each.
    QPlainTextEdit* choices_ = nullptr;
    /// The name of the scale (group of items that are averaged) to which the question belongs.
    QLineEdit* scale_ = nullptr;
    QCheckBox* required_ = nullptr;
    /// Whether the item is reverse-scored.
    QCheckBox* reversed_ = nullptr;
};

} // namespace frisson::ui
