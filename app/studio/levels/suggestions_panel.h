#pragma once

#include "app/studio/levels/suggestion_feed.h"
#include "widgets/common/controls.h"

class QMenu;
class QStackedWidget;

namespace frisson::ui {
class ArchiveGrid;
class ManorGallery;
class SeedField;
} // namespace frisson::ui

namespace frisson::studio {

class GrowthBar;
class LevelDocument;
class SoundSource;

/// The gallery of suggested manors (generated levels), and the search that follows the document's frames
/// (target tension curves) and map. Only a pick changes the document's manor.
class SuggestionsPanel : public ui::Panel {
    Q_OBJECT
public:
    SuggestionsPanel(LevelDocument& document, const SoundSource& sounds);

    void fillMenu(QMenu& menu) const;
    [[nodiscard]] ui::ManorGallery& gallery() const { return *gallery_; }
    /// Returns the background search that supplies the suggestions.
    [[nodiscard]] SuggestionFeed& feed() { return feed_; }
    /// Returns the view of the search's archive: the best manor of each kind of layout.
    [[nodiscard]] ui::ArchiveGrid& archive() const { return *archive_; }

signals:
    /// Reports the suggestion under the pointer, or null when there is none.
    void pointed(const frisson::Level* suggestion);

protected:
    void showEvent(QShowEvent* event) override;

private:
    void makeTools();
    void setSeed(Seed seed);
    void editAdvanced();
    [[nodiscard]] QWidget* makeArchivePage();
    void showConflicts(const QStringList& conflicts);
    /// Makes `level` the document's manor. `offered` has the layout measures of all the suggestions.
    void pick(Level level, std::span<const Traits> offered);
    void search();

    LevelDocument& document_;
    const SoundSource& sounds_;
    ui::ManorGallery* gallery_;
    ui::ArchiveGrid* archive_;
    /// Sets how close suggestions stay to the designer's map.
    GrowthBar* growth_;
    /// Shows either the gallery or the archive.
    QStackedWidget* pages_;
    /// Lists the requirements that even the best suggestion does not meet.
    QLabel* conflicts_;
    QLabel* searchFailureLabel_;
    /// Names the search settings that are not the defaults: the classic engine (a genetic algorithm over
    /// single tiles), or a fixed size in tiles.
    QLabel* customSettingsNote_;
    ui::SeedField* seedField_;
    QAction* newSeedAction_ = nullptr;
    QAction* advancedAction_ = nullptr;
    QAction* showArchive_ = nullptr;
    /// Resets the bias that the search has learnt from the designer's earlier picks.
    QAction* forgetPicksAction_ = nullptr;
    /// The parameters of the search.
    Brief brief_;
    SuggestionFeed feed_;
};

} // namespace frisson::studio
