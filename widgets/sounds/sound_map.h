#pragma once

#include "core/sound/library/browse.h"

#include <QImage>
#include <QWidget>

class QCustomPlot;

namespace frisson::ui {

/// A scatter plot of all sounds over two attributes, coloured by tension. Filtered-out sounds are faint.
class SoundMap : public QWidget {
    Q_OBJECT

public:
    explicit SoundMap(QWidget* parent = nullptr);

    /// Sets the attributes (numeric properties of a sound, such as valence or loudness) of the x and y axes.
    void setAxes(Attribute across, Attribute up);
    /// `taste` holds the library's sounds and their estimated affect. `shown` lists those that pass the
    /// filter, and `lasso` is a region drawn by hand to select sounds.
    void setSounds(Taste taste, std::vector<SoundIndex> shown, std::optional<Lasso> lasso);
    /// Marks with a cross the sound that others are compared with. It may be null, or from outside the
    /// library.
    void setReference(std::shared_ptr<const LibrarySound> sound);
    /// Marks the current sound with a ring, and with error bars for its uncertainty.
    void setCurrent(std::optional<SoundIndex> sound);

    [[nodiscard]] QPointF pixelOf(SoundIndex sound) const;

signals:
    /// Emitted with the hovered sound, or with nothing when the pointer leaves the map.
    void pointed(std::optional<frisson::SoundIndex> sound);
    void clicked(frisson::SoundIndex sound);
    /// Emitted with the lasso that was drawn, or with nothing after a click on empty space.
    void lassoed(const std::optional<frisson::Lasso>& lasso);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    /// Computes `positions_`, and fits the axes to them.
    void placeDots();
    /// Converts the values of the two attributes to a pixel.
    [[nodiscard]] QPointF pixelAt(double x, double y) const;
    /// Returns the nearest sound that passes the filter, or nothing if none is within 10 pixels.
    [[nodiscard]] std::optional<SoundIndex> soundNear(QPointF pixel) const;
    void paintDots(QPainter& painter) const;
    /// Paints what changes more often than the dots: the lasso and the marks on single sounds.
    void paintPointers(QPainter& painter) const;
    void repaintPointers();

    QCustomPlot* plot_;
    /// The library's sounds, with their estimated tension, arousal and valence.
    Taste estimates_;
    Attribute xAttribute_ = Attribute::Valence;
    Attribute yAttribute_ = Attribute::Tension;
    /// The position of every sound, in the attributes' own units.
    std::vector<QPointF> positions_;
    std::vector<SoundIndex> shown_;
    std::optional<Lasso> lasso_;
    std::shared_ptr<const LibrarySound> reference_;
    std::optional<SoundIndex> current_;
    std::optional<SoundIndex> hoveredSound_;
    /// The lasso being drawn, in pixels, while the button is down.
    QPolygonF lassoInProgress_;
};

} // namespace frisson::ui
