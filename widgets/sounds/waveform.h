#pragma once

#include "core/sound/library/library_sound.h"

#include <QWidget>

namespace frisson::ui {

/// Paints a waveform's outline: the peaks of equally long segments, from 0 to 255.
void paintOutline(QPainter& painter, const QRect& area, std::span<const std::uint8_t> outline,
                  const QColor& colour);

/// Shows a sound's waveform and playhead. A click or an arrow key requests a seek.
class Waveform : public QWidget {
    Q_OBJECT

public:
    explicit Waveform(QWidget* parent = nullptr);

    /// An empty outline is drawn as a plain bar, which reveals nothing about the sound.
    void setSound(WaveformOverview outline, Seconds duration);
    /// Highlights a part of the sound, or none.
    void setSelection(const std::optional<Region>& selection);
    /// Empty hides the playhead.
    void setPlayhead(std::optional<Seconds> playhead);

signals:
    void seekRequested(frisson::Seconds time);
    /// Emitted for an arrow key, to skip forward (`steps` is 1) or back (-1).
    void nudged(int steps);

protected:
    void paintEvent(QPaintEvent* event) override;
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    WaveformOverview outline_;
    Seconds duration_{};
    std::optional<Seconds> playhead_;
    std::optional<Region> selection_;
};

} // namespace frisson::ui
