#pragma once

#include "core/study/learning/trace_model.h"
#include "widgets/background_job.h"

class QAction;

namespace frisson::ui {
class FrameEditor;
} // namespace frisson::ui

namespace frisson::studio {

class LevelDocument;
class SuggestionsPanel;

/// While it has a model, has bots play the chosen manor and each suggestion, and shows their predicted
/// traces.
class TraceForecaster : public QObject {
    Q_OBJECT
public:
    /// All must outlive its work.
    TraceForecaster(LevelDocument& document, SuggestionsPanel& suggestions, ui::FrameEditor& editor);

    /// Null for no predictions.
    void setModel(std::shared_ptr<const ChangeModel> model);
    [[nodiscard]] const ChangeModel* model() const { return model_.get(); }
    /// Checkable: puts the suggestions whose predicted trace is nearest the frame first.
    [[nodiscard]] QAction* orderAction() const { return order_; }
    [[nodiscard]] ui::BackgroundJob& job() { return gallery_; }

private:
    void predictChosen();
    void predictSuggestions();

    LevelDocument& document_;
    SuggestionsPanel& suggestions_;
    ui::FrameEditor& editor_;
    QAction* order_;
    std::shared_ptr<const ChangeModel> model_;
    /// In the order in which the search gave them.
    std::vector<Level> offered_;
    ui::BackgroundJob chosen_;
    ui::BackgroundJob gallery_;
};

} // namespace frisson::studio
