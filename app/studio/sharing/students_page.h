#pragma once

#include "app/studio/sharing/classroom.h"
#include "widgets/common/controls.h"

namespace frisson::ui {
class DrawingView;
class RowTable;
} // namespace frisson::ui

namespace frisson::studio {

/// The page that lists the players of a school class, and starts the fair-sharing game.
class StudentsPage : public QWidget {
    Q_OBJECT
public:
    explicit StudentsPage(Classroom& classroom);

    [[nodiscard]] QAction* playAction() const { return playAction_; }
    [[nodiscard]] QList<QAction*> playerActions() const { return {addAction_, removeAction_}; }

signals:
    void warned(const QString& text);

private:
    /// The experimental condition for a new player: levels adapted to them, or random levels as a control.
    /// Balanced picks the one with fewer players.
    enum class Assignment { Adaptive, Random, Balanced };

    /// Returns the selected player, or std::nullopt if none is selected. One who has not played yet gets the
    /// current design (the game's settings and levels).
    [[nodiscard]] std::optional<sharing::Student> chosen() const;
    bool addPlayer(const QString& name);
    void removePlayer();
    void play();
    void listStudents();
    void showNextLevel();

    Classroom& classroom_;
    ui::RowTable* table_;
    ui::Choice<Assignment>* assignment_;
    QLabel* nextLevelLabel_;
    /// Shows the selected player's next level.
    ui::DrawingView* preview_;
    QAction* addAction_;
    QAction* removeAction_;
    QAction* playAction_;
};

} // namespace frisson::studio
