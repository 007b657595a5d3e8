#pragma once

#include "app/studio/tracks/track_page.h"
#include "core/racing/arousal/designers.h"

namespace frisson::ui {
class ArousalEditor;
} // namespace frisson::ui

namespace frisson::studio {

class CorpusBar;

/// The tab that designs racetracks from tiles (pieces) to fit a target curve of arousal over the lap.
class ArousalPage : public TrackPage {
    Q_OBJECT
public:
    explicit ArousalPage(RaceController& raceController);

    void takeFocus() override;
    void exportTo(const std::filesystem::path& file) override;
    /// Returns the bar that chooses the corpus: race telemetry with arousal ratings, to train the model on.
    [[nodiscard]] CorpusBar& corpus() const { return *corpus_; }
    [[nodiscard]] ui::ArousalEditor& editor() const { return *editor_; }

protected:
    void search() override;
    void showTrack() override;
    void editAdvanced() override;
    /// Warns if the arousal forecast for a race that was just driven is unreliable.
    void noteRace(const DrivenRace& race) override;

private:
    [[nodiscard]] const racing::TileTrack& tiles() const {
        return std::get<racing::TileTrack>(document_.track().layout);
    }
    [[nodiscard]] QWidget* makeCurvePanel();
    void makePieceTools();
    /// `change` receives the designed pieces and the selected index, and returns the index to select next.
    void editPieces(const QString& undoText, const std::function<int(racing::Pieces&, int)>& change);

    ui::ArousalEditor* editor_;
    CorpusBar* corpus_;
    /// The actions that need a selected piece.
    QList<QAction*> pieceTools_;
    /// The predicted changes in arousal over a race on this track. Empty while there is no prediction.
    std::optional<racing::Forecast> forecast_;
    /// The search settings from the Advanced dialog.
    racing::TileSearchSettings advancedSettings_;
    /// The settings and the arousal model of the running or last search.
    std::pair<racing::TileSearchSettings, std::shared_ptr<const ChangeModel>> lastSearchInputs_;
};

} // namespace frisson::studio
