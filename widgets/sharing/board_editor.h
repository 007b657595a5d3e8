#pragma once

#include "core/sharing/sharing_scene.h"
#include "widgets/common/drawing_view.h"
#include "widgets/common/gesture.h"

namespace frisson::ui {

/// Lets the user move, add and resize the pieces of a level of the sharing game: figures of two groups, and
/// fireballs that make them happier. It only requests edits, and only playable ones; setBoard() is what
/// changes it.
class BoardEditor : public DrawingView {
    Q_OBJECT
public:
    BoardEditor();

    /// A board is one level: its grid, its pieces and its time limit.
    void setBoard(const sharing::Board& board);
    [[nodiscard]] const sharing::Board& board() const { return board_; }
    /// Returns the piece on the selected cell, or nothing if that cell is empty.
    [[nodiscard]] std::optional<sharing::Piece> chosenPiece() const;
    [[nodiscard]] QPointF pixelOf(Tile cell) const;

    /// Adds a piece on the selected cell, or on the next free one.
    void add(sharing::PieceKind kind);
    void removeChosen();
    /// Sets the selected figure's happiness, or the happiness that the selected fireball adds, from 0 to 1.
    void setChosenAmount(double amount);
    /// Emits edited(), or refused() if the board is unplayable. The time limit is raised if necessary.
    void offer(sharing::Board board, Gesture gesture = newGesture());

signals:
    void edited(const frisson::sharing::Board& board, frisson::ui::Gesture gesture);
    void refused(const QString& cause);
    /// Emitted when the selected cell or the board changes.
    void chosen();

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;
    void focusInEvent(QFocusEvent* /*event*/) override { redraw(); }
    void focusOutEvent(QFocusEvent* /*event*/) override { redraw(); }

private:
    /// Returns the board's position and scale in the widget.
    [[nodiscard]] sharing::FieldLayout field() const;
    [[nodiscard]] Tile cellAt(QPointF pixel) const;
    /// Selects a cell.
    void choose(Tile cell);
    void moveChosenTo(Tile cell);

    sharing::Board board_ = sharing::firstBoard();
    Tile selectedCell_;
    /// Groups the edits of one drag into one undo step.
    Gesture gesture_ = newGesture();
};

} // namespace frisson::ui
