#pragma once

#include "core/manor/picture/drawing.h"

#include <QWidget>

#include <functional>

namespace frisson::ui {

/// Shows a picture that is drawn anew for each size.
class DrawingView : public QWidget {
    Q_OBJECT

public:
    using Draw = std::function<Drawing(Point extent)>;

    /// Whether its inks stand for those of the theme, as in a chart or a legend.
    enum class Inks { Own, Themed };

    explicit DrawingView(Inks inks = Inks::Own) : inks_(inks) {}

    /// Empty for none.
    void setPicture(Draw draw);
    /// After what the picture shows has changed.
    void redraw() { setPicture(draw_); }

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    Inks inks_;
    Draw draw_;
    Drawing drawing_;
};

} // namespace frisson::ui
