#pragma once

#include "app/studio/sharing/classroom.h"
#include "widgets/common/controls.h"

class QCheckBox;
class QListWidget;
class QSpinBox;

namespace frisson::ui {
class BoardEditor;
} // namespace frisson::ui

namespace frisson::studio {

/// The page that edits the sharing game's design: the goal for cooperation (the score for fair sharing), the
/// fraction of the gap to it that each level aims to close (the step), and the handmade levels.
class SharingDesignPage : public QWidget {
    Q_OBJECT
public:
    explicit SharingDesignPage(Classroom& classroom);

    [[nodiscard]] ui::BoardEditor& editor() const { return *editor_; }
    [[nodiscard]] QAction* tryAction() const { return tryAction_; }

private:
    [[nodiscard]] QWidget* makeGoalPanel();
    [[nodiscard]] QWidget* makeLevelPanel();
    [[nodiscard]] QSpinBox* makeNumber(const char* name, int least, int most, const QString& suffix,
                                       const std::function<void(int, ui::Gesture)>& change);
    /// Returns the number of the selected level, or std::nullopt for the probe level (the fixed pre-test and
    /// post-test).
    [[nodiscard]] std::optional<sharing::LevelNumber> chosenLevel() const;
    void resizeBoard(ui::Gesture gesture);
    void setHandmadeLevel(const sharing::Board& board, ui::Gesture gesture);
    /// Lets the user play the level on the board, without storing the result.
    void tryLevel();
    void showDesign();
    /// Shows the settings of the piece that is selected on the board: a figure, or a fireball that the player
    /// carries to figures to make them happier.
    void showPiece();

    Classroom& classroom_;
    ui::BoardEditor* editor_;
    QListWidget* levels_ = nullptr;
    QSpinBox* goal_ = nullptr;
    QSpinBox* step_ = nullptr;
    /// Explains the goal and the step with a worked example.
    QLabel* example_ = nullptr;
    QCheckBox* probeCheckBox_ = nullptr;
    /// The size of the level's board, in cells.
    QSpinBox* width_ = nullptr;
    QSpinBox* height_ = nullptr;
    QSpinBox* levelDuration_ = nullptr;
    /// The selected figure's happiness, or the happiness that the selected fireball adds, in percent.
    QSpinBox* amount_ = nullptr;
    QLabel* amountLabel_ = nullptr;
    /// Says whether every player gets this level, or shows the result of trying it or an error.
    QLabel* note_ = nullptr;
    QAction* removeAction_ = nullptr;
    /// Restores the built-in level, or has the level generated for each player if there is no built-in one.
    QAction* resetAction_ = nullptr;
    QAction* tryAction_ = nullptr;
    /// True while the code fills the fields, so that those changes are not taken for the user's.
    bool updatingFields_ = false;
};

} // namespace frisson::studio
