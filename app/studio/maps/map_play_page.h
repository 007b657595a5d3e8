#pragma once

#include "app/studio/maps/map_session.h"

#include <QPointer>
#include <QWidget>

class QLabel;
class QSplitter;

namespace frisson::ui {
class ManorView;
class ShapeGallery;
class PlayerPreferencePlot;
} // namespace frisson::ui

namespace frisson::studio {

class ShooterWindow;

/// The page on which the player chooses a shape (a shooter map's layout, without content), plays the map,
/// rates it and sees what the model has learnt about their preferences.
class MapPlayPage : public QWidget {
    Q_OBJECT
public:
    explicit MapPlayPage(MapSession& session);
    ~MapPlayPage() override;

    /// Returns the page's actions, for the menu.
    [[nodiscard]] const QList<QAction*>& commands() const { return commands_; }
    [[nodiscard]] ui::ShapeGallery& gallery() const { return *gallery_; }
    /// Saves the splitters' positions.
    void rememberLayout() const;

private:
    [[nodiscard]] QWidget* makeLeftSide();
    [[nodiscard]] QWidget* makeMapPanel();
    /// Shows the player's next map, the shapes on offer and the learnt preferences.
    void showProfile();
    void play();

    MapSession& session_;
    ui::ShapeGallery* gallery_;
    ui::ManorView* view_;
    ui::PlayerPreferencePlot* preferencePlot_;
    QLabel* preferenceSummary_;
    QLabel* mapDetails_;
    /// `rows_` puts the learnt preferences above the shapes, and `columns_` puts both beside the map.
    QSplitter* rows_;
    QSplitter* columns_;
    QList<QAction*> commands_;
    QList<QAction*> ratingActions_;
    QPointer<ShooterWindow> window_;
};

} // namespace frisson::studio
