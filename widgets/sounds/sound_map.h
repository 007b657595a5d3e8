#pragma once

#include "core/sound/library/browse.h"

#include <QImage>
#include <QWidget>

class QCustomPlot;

namespace frisson::ui {

/// Every sound as a dot over two attributes, coloured by tension. Those that are filtered out stay faint.
class SoundMap : public QWidget {
    Q_OBJECT

public:
    explicit SoundMap(QWidget* parent = nullptr);

    void setAxes(Attribute across, Attribute up);
    void setSounds(Taste taste, std::vector<SoundIndex> shown, std::optional<Lasso> lasso);
    /// The sound that others are compared with, which gets a cross. It may be null, or from outside the
    /// library.
    void setReference(std::shared_ptr<const LibrarySound> sound);
    /// It gets a ring, and bars for its uncertainty.
    void setCurrent(std::optional<SoundIndex> sound);

    [[nodiscard]] QPointF pixelOf(SoundIndex sound) const;

signals:
    /// Empty when the pointer leaves the map.
    void pointed(std::optional<frisson::SoundIndex> sound);
    void clicked(frisson::SoundIndex sound);
    /// Empty after a click on nothing.
    void lassoed(const std::optional<frisson::Lasso>& lasso);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;
    void leaveEvent(QEvent* event) override;

private:
    void placeDots();
    [[nodiscard]] QPointF pixelAt(double x, double y) const;
    [[nodiscard]] std::optional<SoundIndex> soundNear(QPointF pixel) const;
    void paintDots(QPainter& painter) const;
    void paintPointers(QPainter& painter) const;
    void repaintPointers();

    QCustomPlot* plot_;
    Taste taste_;
    Attribute across_ = Attribute::Valence;
    Attribute up_ = Attribute::Tension;
    /// Of every sound, in the attributes' own units.
    std::vector<QPointF> places_;
    std::vector<SoundIndex> shown_;
    std::optional<Lasso> lasso_;
    std::shared_ptr<const LibrarySound> reference_;
    std::optional<SoundIndex> current_;
    std::optional<SoundIndex> pointed_;
    /// In pixels, while the button is down.
    QPolygonF drawn_;
};

} // namespace frisson::ui
