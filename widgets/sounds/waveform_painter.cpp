#include "widgets/sounds/waveform_painter.h"

#include "widgets/common/convert.h"
#include "widgets/common/theme.h"
#include "widgets/sounds/time_field.h"

#include <QPainter>

#include <numbers>

namespace frisson::ui {
namespace {

QColor waveformInk(Colour colour, int alpha) {
    QColor ink = toQt(colour);
    ink.setAlpha(alpha);
    return ink;
}

/// Writes a small label on a dark ground, with its left edge and its middle at `place`.
void paintWaveformTag(QPainter& painter, QPoint place, const QString& text) {
    const QRect box(place.x(), place.y() - 6, painter.fontMetrics().horizontalAdvance(text) + 6, 13);
    painter.fillRect(box, waveformInk(ink::night, 170));
    painter.setPen(toQt(ink::quietText));
    painter.drawText(box, Qt::AlignCenter, text);
}

void paintWaveformRuler(QPainter& painter, const WaveformScene& scene, const QRect& lane) {
    const double least = scene.grid.timeOf(110 * scene.window.framesPerPixel).count();
    const double unit = least > 60 ? 60 : 1;
    const double decade = unit * std::pow(10, std::floor(std::log10(least / unit)));
    double step = decade;
    for (const double factor : decade == 10 * unit ? std::array{1.5, 3.0, 6.0} : std::array{2.0, 5.0, 10.0}) {
        step = step < least ? decade * factor : step;
    }
    const int decimals = std::max(0, static_cast<int>(std::ceil(-std::log10(step) - 1e-9)));
    constexpr int parts = 5;
    painter.setPen(toQt(ink::quietText));
    for (auto tick = static_cast<std::int64_t>(scene.timeAt(lane.left()).count() / step) * parts;; ++tick) {
        const Seconds time(static_cast<double>(tick) * step / parts);
        const int x = qRound(scene.xOf(time));
        if (x > lane.right()) {
            break;
        }
        const int length = tick % parts == 0 ? 13 : 2;
        painter.fillRect(x, lane.bottom() - length, 1, length, toQt(theme::disabled));
        if (const QString text = exactTimeText(time, decimals);
            tick % parts == 0 && x >= 0 &&
            x + 4 + painter.fontMetrics().horizontalAdvance(text) < lane.right()) {
            painter.drawText(x + 4, lane.bottom() - 4, text);
        }
    }
    painter.fillRect(lane.left(), lane.bottom(), lane.width(), 1, toQt(ink::rule));
}

void paintWaveformTension(QPainter& painter, const WaveformScene& scene, const QRect& lane) {
    auto after = scene.tension.begin();
    for (int x = lane.left(); x <= lane.right(); ++x) {
        const Seconds time = scene.timeAt(x + 0.5);
        const auto first = after;
        while (after + 1 != scene.tension.end() && after->time < time) {
            ++after;
        }
        const auto before = after == scene.tension.begin() ? after : after - 1;
        const double share = after->time > before->time
                                 ? std::clamp((time - before->time) / (after->time - before->time), 0.0, 1.0)
                                 : 0;
        double height = std::lerp(before->height, after->height, share);
        QColor colour = (share < 0.5 ? before : after)->colour;
        // A peak that is narrower than a pixel still shows.
        for (auto passed = x == lane.left() ? after : first; passed != after; ++passed) {
            colour = passed->height > height ? passed->colour : colour;
            height = std::max(height, passed->height);
        }
        const int top = lane.bottom() - 2 - qRound(height * (lane.height() - 4));
        painter.fillRect(x, top, 1, lane.bottom() - top, colour.darker(170));
        painter.fillRect(x, top, 1, 2, colour.lighter(115));
    }
    painter.fillRect(lane.left(), lane.bottom(), lane.width(), 1, toQt(ink::rule));
    paintWaveformTag(painter, {lane.left(), lane.top() + 7},
                     QCoreApplication::translate("frisson::ui::WaveformView", "Tension"));
}

/// Draws one channel as a line through its samples, for a view that is zoomed in that far.
void paintWaveformSamples(QPainter& painter, const WaveformColumns& columns, int channel,
                          const WaveformWindow& window, const QRectF& lane, double scale) {
    QPolygonF line;
    const double pixelWidth = lane.width() / window.pixels;
    for (int pixel = 0; pixel < window.pixels; ++pixel) {
        const double frame = std::floor(window.frameAt(pixel));
        const PeakRange range = columns.peak(pixel, channel);
        if (!range.empty() && (pixel == 0 || frame != std::floor(window.frameAt(pixel - 1)))) {
            line.append({lane.left() + window.pixelOf(frame + 0.5) * pixelWidth,
                         lane.center().y() - (range.low + range.high) / 2 * scale});
        }
    }
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(QPen(toQt(theme::accent), 0));
    painter.drawPolyline(line);
    if (window.framesPerPixel < pixelWidth / 6) {
        for (const QPointF& sample : line) {
            painter.fillRect(QRectF(sample - QPointF(1.5, 1.5), QSizeF(3, 3)), toQt(ink::text));
        }
    }
    painter.restore();
}

void paintWaveformPeaks(QPainter& painter, const WaveformColumns& columns, int channel, const QRectF& lane,
                        double scale) {
    const double ratio = painter.device()->devicePixelRatioF();
    const double middle = lane.center().y() * ratio;
    const QColor colour = toQt(theme::accent).darker(120);
    const int left = qRound(lane.left() * ratio);
    painter.save();
    painter.scale(1 / ratio, 1 / ratio);
    PeakRange previous;
    for (int pixel = 0; pixel < std::ssize(columns.spectra); ++pixel) {
        const PeakRange range = columns.peak(pixel, channel);
        if (!range.empty()) {
            // Each column reaches its neighbour, so that a steep wave is unbroken.
            const float high = previous.empty() ? range.high : std::max(range.high, previous.low);
            const float low = previous.empty() ? range.low : std::min(range.low, previous.high);
            const auto top = static_cast<int>(middle - high * scale * ratio);
            const auto bottom = static_cast<int>(middle - low * scale * ratio);
            painter.fillRect(left + pixel, top, 1, bottom - top + 1, colour);
        }
        previous = range;
    }
    painter.restore();
}

void paintWaveformChannels(QPainter& painter, const WaveformColumns& columns, const WaveformWindow& window,
                           const QRect& area, float peak) {
    const double height = static_cast<double>(area.height()) / columns.channels;
    for (int channel = 0; channel < columns.channels; ++channel) {
        const QRectF lane(area.left(), area.top() + channel * height, area.width(), height);
        const double scale = 0.46 * height / peak;
        painter.fillRect(area.left(), static_cast<int>(lane.center().y()), area.width(), 1, toQt(ink::rule));
        if (window.framesPerPixel < 1) {
            paintWaveformSamples(painter, columns, channel, window, lane, scale);
        } else {
            paintWaveformPeaks(painter, columns, channel, lane, scale);
        }
        if (columns.channels > 1 && height >= 14) {
            paintWaveformTag(painter, {area.left(), static_cast<int>(lane.top()) + 7},
                             QString::number(channel + 1));
        }
    }
}

/// Returns a colour for each level of a SpectrogramColumn, over the 90 dB below the sound's peak.
QList<QRgb> spectrogramColours(float peak) {
    const std::array stops{toQt(ink::night), QColor(0x1B, 0x27, 0x48), QColor(0x1F, 0x63, 0x7A),
                           QColor(0x5C, 0xC8, 0xB4), QColor(Qt::white)};
    const double top = 255 + 40 * std::log10(peak) - 12;
    QList<QRgb> colours{stops.front().rgb()};
    for (int level = 1; level < 256; ++level) {
        const double place = std::clamp(1 - (top - level) / 168, 0.0, 0.9999) * (stops.size() - 1);
        const QColor& from = stops[static_cast<std::size_t>(place)];
        const QColor& to = stops[static_cast<std::size_t>(place) + 1];
        const auto mixed = [&](int low, int high) {
            return qRound(low + (high - low) * (place - std::floor(place)));
        };
        colours.append(qRgb(mixed(from.red(), to.red()), mixed(from.green(), to.green()),
                            mixed(from.blue(), to.blue())));
    }
    return colours;
}

void paintSpectrogram(QPainter& painter, const WaveformColumns& columns, const QRect& lane, int rate,
                      float peak) {
    // Each row of this image is a column of the spectrogram.
    QImage sideways(columns.spectra.front().data(), spectrogramBands,
                    static_cast<int>(columns.spectra.size()), spectrogramBands, QImage::Format_Indexed8);
    sideways.setColorTable(spectrogramColours(peak));
    painter.setRenderHint(QPainter::SmoothPixmapTransform);
    painter.drawImage(lane,
                      sideways.convertToFormat(QImage::Format_RGB32).transformed(QTransform().rotate(-90)));
    int below = lane.bottom() + 9;
    for (const int hertz : {500, 1000, 2000, 5000, 10000, 20000, 40000}) {
        const int y = lane.bottom() - qRound(spectrogramHeightOf(hertz, rate) * lane.height());
        if (below - y >= 22 && y - lane.top() >= 6) {
            paintWaveformTag(
                painter, {lane.left(), below = y},
                QCoreApplication::translate("frisson::ui::WaveformView", "%L1 kHz").arg(hertz / 1000.0));
        }
    }
}

void paintWaveformMarkers(QPainter& painter, const WaveformScene& scene) {
    const std::vector<QRectF> boxes = scene.markerBoxes();
    for (std::size_t index = 0; index < boxes.size(); ++index) {
        const WaveformMarker& marker = scene.markers[index];
        const QRectF& box = boxes[index];
        if (box.isEmpty()) {
            continue;
        }
        painter.fillRect(box, toQt(marker.isKeptRegion ? theme::selection : theme::hover));
        const double length =
            std::clamp(scene.xOf(marker.region.end) - box.left(), 2.0, std::max(2.0, box.width()));
        painter.fillRect(QRectF(box.left(), box.bottom() - 2, length, 2), marker.colour);
        if (box.width() >= 26) {
            painter.setPen(toQt(ink::text));
            painter.drawText(
                box.adjusted(4, -1, 0, -1), Qt::AlignVCenter,
                painter.fontMetrics().elidedText(marker.label, Qt::ElideRight, qRound(box.width()) - 6));
        }
    }
}

/// Shades what a fade takes away. It runs from silence at `edge` to full level at `handle`.
void paintWaveformFade(QPainter& painter, const QRectF& body, double edge, double handle) {
    const double from = std::max(std::min(edge, handle), -10.0);
    const double to = std::min(std::max(edge, handle), body.right() + 10);
    if (to - from < 1) {
        return;
    }
    constexpr int steps = 24;
    QPolygonF curve;
    for (int step = 0; step <= steps; ++step) {
        const double x = std::lerp(from, to, static_cast<double>(step) / steps);
        curve.append({x, body.bottom() -
                             body.height() * std::sin(std::numbers::pi / 2 * (x - edge) / (handle - edge))});
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(waveformInk(ink::night, 130));
    painter.drawPolygon(QPolygonF(curve) << QPointF(to, body.top()) << QPointF(from, body.top()));
    painter.setPen(toQt(ink::felt));
    painter.drawPolyline(curve);
}

void paintWaveformSelection(QPainter& painter, const WaveformScene& scene, const Region& selection) {
    const QRectF body = scene.lanes().body();
    const auto near = [&](double x) { return std::clamp(x, -20.0, scene.size.width() + 20.0); };
    const double left = std::round(near(scene.xOf(selection.start)));
    const double right = std::max(left + 1, std::round(near(scene.xOf(selection.end))));
    painter.fillRect(QRectF(-30, body.top(), left + 30, body.height()), waveformInk(ink::night, 140));
    painter.fillRect(QRectF(right, body.top(), body.width() + 60, body.height()),
                     waveformInk(ink::night, 140));
    painter.fillRect(QRectF(left, 1, right - left, body.bottom() - 1), waveformInk(theme::accent, 34));
    painter.setRenderHint(QPainter::Antialiasing);
    for (const RegionPart fade : {RegionPart::FadeIn, RegionPart::FadeOut}) {
        const QPointF handle = scene.handleOf(selection, fade);
        const bool isLeft = (fade == RegionPart::FadeIn) != selection.reversed;
        paintWaveformFade(painter, body, scene.xOf(isLeft ? selection.start : selection.end), handle.x());
    }
    painter.setPen(Qt::NoPen);
    painter.setBrush(toQt(ink::text));
    for (const double x : {left, right - 1}) {
        painter.drawRect(QRectF(x, 1, 1, body.bottom() - 1));
        painter.drawRoundedRect(QRectF(x - 2, body.center().y() - 9, 5, 18), 2, 2);
    }
    if (selection.reversed) {
        const QPointF tip((std::max(left, 0.0) + std::min(right, body.right())) / 2 - 4, body.bottom() - 9);
        painter.drawPolygon(QPolygonF({tip, tip + QPointF(9, -5), tip + QPointF(9, 5)}));
    }
    painter.setBrush(toQt(ink::felt));
    for (const RegionPart fade : {RegionPart::FadeIn, RegionPart::FadeOut}) {
        const QPointF handle = scene.handleOf(selection, fade);
        painter.drawEllipse(QPointF(near(handle.x()), handle.y()), 4, 4);
    }
}

} // namespace

WaveformWindow inDevicePixels(const WaveformWindow& window, double pixelRatio) {
    const int pixels = std::max(1, qRound(window.pixels * pixelRatio));
    return {window.firstFrame, window.framesPerPixel * window.pixels / pixels, pixels};
}

QImage drawWaveformBackdrop(const WaveformScene& scene, const TileCache& tiles, double pixelRatio) {
    QImage image(scene.size * pixelRatio, QImage::Format_RGB32);
    image.setDevicePixelRatio(pixelRatio);
    image.fill(toQt(ink::night));
    if (scene.grid.frames <= 0) {
        return image;
    }
    QPainter painter(&image);
    painter.setFont(waveformFont());
    const WaveformScene::Lanes lanes = scene.lanes();
    const WaveformWindow window = inDevicePixels(scene.window, pixelRatio);
    const WaveformColumns columns = tiles.columnsIn(window);
    paintWaveformRuler(painter, scene, lanes.ruler);
    if (!lanes.tension.isEmpty()) {
        paintWaveformTension(painter, scene, lanes.tension);
    }
    if (!lanes.waves.isEmpty()) {
        paintWaveformChannels(painter, columns, window, lanes.waves, tiles.peak());
    }
    if (!lanes.spectrogram.isEmpty()) {
        paintSpectrogram(painter, columns, lanes.spectrogram, scene.grid.rate, tiles.peak());
    }
    return image;
}

void paintWaveformOverlay(QPainter& painter, const WaveformScene& scene) {
    painter.save();
    painter.setFont(waveformFont());
    paintWaveformMarkers(painter, scene);
    if (scene.selection) {
        paintWaveformSelection(painter, scene, *scene.selection);
    }
    painter.restore();
    if (const auto time = scene.playhead ? scene.playhead : scene.cursor;
        time && std::abs(scene.xOf(*time)) <= scene.size.width()) {
        painter.fillRect(qRound(scene.xOf(*time)), 1, scene.playhead ? 2 : 1, scene.size.height() - 2,
                         toQt(scene.playhead ? ink::felt : ink::quietText));
    }
    if (!scene.message.isEmpty()) {
        const QRect all(QPoint(), scene.size);
        painter.fillRect(all, waveformInk(ink::night, 200));
        painter.setPen(toQt(scene.grid.frames > 0 ? ink::problem : ink::quietText));
        painter.drawText(all.adjusted(20, 0, -20, 0), Qt::AlignCenter | Qt::TextWordWrap, scene.message);
    }
}

} // namespace frisson::ui
