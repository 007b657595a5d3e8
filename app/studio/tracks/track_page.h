#pragma once

#include "app/studio/actions.h"
#include "app/studio/page.h"
#include "app/studio/tracks/race_desk.h"
#include "app/studio/tracks/track_document.h"
#include "widgets/tracks/track_view.h"

class QFormLayout;
class QSplitter;

namespace frisson::ui {
class SeedField;
} // namespace frisson::ui

namespace frisson::studio {

/// What both tabs of Tracks have: a panel that says what is wanted, suggestions that evolve for it, and the
/// chosen track, to change and to drive.
class TrackPage : public Page {
    Q_OBJECT
public:
    ~TrackPage() override;

    [[nodiscard]] TrackDocument& document() { return document_; }
    [[nodiscard]] ui::TrackGallery& gallery() const { return *gallery_; }
    [[nodiscard]] ui::TrackView& view() const { return *view_; }
    [[nodiscard]] ui::BackgroundJob& searcher() { return searcher_; }
    /// Its own, for the menus, while it is the tab that is shown.
    [[nodiscard]] const QList<QAction*>& trackActions() const { return trackActions_; }
    [[nodiscard]] const QList<QAction*>& suggestionActions() const { return suggestionActions_; }
    /// Throws Error.
    virtual void exportTo(const std::filesystem::path& file) = 0;
    void rememberLayout() const;

signals:
    void warned(const frisson::Warnings& warnings);

protected:
    TrackPage(const char* name, const racing::Track& example, RaceDesk& desk);

    /// For the subclass's constructor. The panel is so many pixels high in a window of 720.
    void layOut(QWidget* wishes, int pixels);
    /// Into the Track menu, and as a button into the row.
    QAction* addTrackTool(const ActionLook& look, const std::function<void()>& act,
                          QBoxLayout* row = nullptr);
    /// A dialog whose fields `fill` adds. If the user accepts it, `take` reads them and a search follows.
    void askAdvanced(const std::function<void(QFormLayout&)>& fill, const std::function<void()>& take);
    /// Starts a search, unless the one under way or the last is for the same wishes.
    virtual void search() = 0;
    virtual void showTrack() = 0;
    virtual void editAdvanced() = 0;
    /// After the user has raced on this tab's track.
    virtual void noteRace(const DrivenRace& /*race*/) {}
    void showEvent(QShowEvent* event) override;

    RaceDesk& desk_;
    TrackDocument document_;
    ui::TrackGallery* gallery_;
    ui::TrackView* view_;
    ui::Panel* trackPanel_;
    /// Under the track, and under the suggestions.
    ui::Caption* facts_;
    QLabel* caution_;
    Seed seed_{1};
    ui::BackgroundJob searcher_;

private:
    [[nodiscard]] QWidget* makeSuggestionsPanel();
    void makeTrackPanel();
    void drive(int opponents);

    QSplitter* rows_;
    QSplitter* columns_;
    QWidget* lastRaceRow_;
    QLabel* lastRaceResult_;
    std::filesystem::path lastRace_;
    QList<QAction*> trackActions_;
    QList<QAction*> suggestionActions_;
};

} // namespace frisson::studio
