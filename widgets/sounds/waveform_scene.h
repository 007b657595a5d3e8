#pragma once

#include "core/sound/waveform/selection.h"
#include "core/sound/waveform/tile_cache.h"

#include <QColor>
#include <QRect>
#include <QString>

namespace frisson::ui {

/// A named part of a recording, shown above its waveform: an event, or a region that the library keeps.
struct WaveformMarker {
    Region region;
    QString label;
    QString toolTip;
    QColor colour;
    bool isKeptRegion = false;
};

/// A point of the curve of a recording's tension.
struct WaveformTension {
    Seconds time{};
    double score = 0;
    /// Where the score lies in the range that is drawn, from 0 to 1.
    double height = 0;
    QColor colour;
};

enum class WaveformMode { Both, Waveform, Spectrogram };

/// Everything that a WaveformView shows beside the samples, and where. Lengths are in the widget's pixels.
struct WaveformScene {
    /// The rows of the view, from the top. One that is not shown has no height.
    struct Lanes {
        QRect ruler;
        QRect markers;
        QRect tension;
        QRect waves;
        QRect spectrogram;

        /// Returns the area in which the selection is made.
        [[nodiscard]] QRect body() const { return {waves.topLeft(), spectrogram.bottomRight()}; }
    };

    /// The space left and right of the sound, so that a handle at either end can be grasped.
    static constexpr int margin = 6;

    QSize size;
    FrameGrid grid;
    /// What lies between the margins.
    WaveformWindow window;
    WaveformMode mode = WaveformMode::Both;
    std::optional<Region> selection = {};
    std::optional<Seconds> playhead = {};
    /// Where the user last clicked, or playback last was.
    std::optional<Seconds> cursor = {};
    /// Later ones are drawn over earlier ones.
    std::vector<WaveformMarker> markers = {};
    /// In order of time.
    std::vector<WaveformTension> tension = {};
    /// Shown over the waveform, such as why the file cannot be read.
    QString message = {};

    [[nodiscard]] Lanes lanes() const;
    [[nodiscard]] double xOf(Seconds time) const { return margin + window.pixelOf(grid.frameOf(time)); }
    [[nodiscard]] Seconds timeAt(double x) const { return grid.timeOf(window.frameAt(x - margin)); }
    /// Returns where a part of a region is grasped.
    [[nodiscard]] QPointF handleOf(const Region& region, RegionPart part) const;
    /// Returns the handle of the selection at that place, if there is one.
    [[nodiscard]] std::optional<RegionPart> handleAt(QPointF place) const;
    /// Returns the box of each marker, which includes its label as far as the next marker leaves room.
    [[nodiscard]] std::vector<QRectF> markerBoxes() const;
    /// Returns the marker at that place, or null.
    [[nodiscard]] const WaveformMarker* markerAt(QPointF place) const;
};

/// Returns the small font of the ruler and the markers.
[[nodiscard]] QFont waveformFont();

} // namespace frisson::ui
