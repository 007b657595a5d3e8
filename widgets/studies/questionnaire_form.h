#pragma once

#include "core/study/design/questionnaire.h"

#include <QWidget>

#include <functional>

class QLabel;
class QVBoxLayout;

namespace frisson::ui {

/// The questions that a participant answers. Nothing is chosen at first, and every answer can be cleared.
class QuestionnaireForm : public QWidget {
    Q_OBJECT

public:
    explicit QuestionnaireForm(std::vector<SurveyQuestion> questions);

    /// Returns an answer for each question, in the form in which it is stored.
    [[nodiscard]] std::vector<std::string> answers() const;
    /// Marks each answer that is missing or invalid. Returns the first mark, or null if there is none.
    QWidget* markFaults();

private:
    struct Field {
        /// Returns the current answer.
        std::function<std::string()> read;
        /// Says what is wrong with the answer.
        QLabel* fault = nullptr;
    };

    /// Adds Likert items that share one range, as rows of a grid.
    void addGrid(std::span<const SurveyQuestion> items);
    void addQuestion(const SurveyQuestion& question);
    /// Removes the message under each answer that has become valid.
    void clearResolvedFaults();
    /// Adds a field for the next question, and returns the label for its fault.
    [[nodiscard]] QLabel* addField(std::function<std::string()> read);

    std::vector<SurveyQuestion> questions_;
    std::vector<Field> fields_;
    QVBoxLayout* column_;
};

} // namespace frisson::ui
