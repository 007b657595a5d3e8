#pragma once

#include "core/study/design/questionnaire.h"

namespace frisson {

/// Gives each question a variable name. Questions that differ in their text or their coding get different
/// names.
class Codebook {
public:
    /// A question with its variable name.
    struct Item {
        std::string name;
        SurveyQuestion question;
    };

    /// No item gets one of the `reserved` names.
    explicit Codebook(std::vector<std::string> reserved = {}) : usedNames_(std::move(reserved)) {}

    /// Returns the question's name, and adds the question if it is new.
    std::string nameOf(SurveyQuestion question);
    /// Returns the variable name of a scale (a score over several questions).
    std::string nameOfScale(const std::string& scale);

    [[nodiscard]] const std::vector<Item>& items() const { return items_; }
    /// Returns CSV with a row for each item and each of its codes (the numbers that stand for its answers).
    [[nodiscard]] std::string csv() const;

private:
    /// Makes an unused variable name from the text, and marks it as used.
    [[nodiscard]] std::string claimUniqueName(const std::string& text);

    std::vector<Item> items_;
    /// Pairs of a scale's name and its variable name.
    std::vector<std::pair<std::string, std::string>> scaleVariables_;
    std::vector<std::string> usedNames_;
};

} // namespace frisson
