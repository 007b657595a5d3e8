#pragma once

#include "widgets/sounds/waveform_scene.h"

#include <QImage>

namespace frisson::ui {

/// Draws what stays the same while the sound plays and the selection changes: the ruler, the tension, the
/// waveform and the spectrogram. `pixelRatio` is the screen's device pixel ratio.
[[nodiscard]] QImage drawWaveformBackdrop(const WaveformScene& scene, const TileCache& tiles,
                                          double pixelRatio);

/// Paints the markers, the selection with its fades, the playhead and the message.
void paintWaveformOverlay(QPainter& painter, const WaveformScene& scene);

/// Returns the window in device pixels.
[[nodiscard]] WaveformWindow inDevicePixels(const WaveformWindow& window, double pixelRatio);

} // namespace frisson::ui
