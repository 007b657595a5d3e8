#include "widgets/sounds/waveform_scene.h"

#include <QFontMetrics>

#include <set>

namespace frisson::ui {

QFont waveformFont() {
    QFont font;
    font.setPixelSize(11);
    return font;
}

WaveformScene::Lanes WaveformScene::lanes() const {
    int top = 1;
    const auto row = [&](int height) {
        return QRect(margin, std::exchange(top, top + height), window.pixels, height);
    };
    Lanes rows;
    rows.ruler = row(16);
    rows.markers = row(markers.empty() ? 0 : 17);
    rows.tension = row(tension.empty() ? 0 : std::clamp(size.height() / 9, 14, 44));
    const int rest = std::max(0, size.height() - 2 - top);
    const int beside = mode == WaveformMode::Both ? rest * 11 / 20 : rest;
    rows.waves = row(mode == WaveformMode::Spectrogram ? 0 : beside);
    rows.spectrogram = row(rest - rows.waves.height());
    return rows;
}

QPointF WaveformScene::handleOf(const Region& region, RegionPart part) const {
    const QRectF body = lanes().body();
    if (part == RegionPart::Start || part == RegionPart::End) {
        return {xOf(valueOf(region, part)), body.center().y()};
    }
    // A reversed region fades in at its right end.
    const bool isLeft = (part == RegionPart::FadeIn) != region.reversed;
    const Seconds fade = valueOf(region, part);
    return {xOf(isLeft ? region.start + fade : region.end - fade), body.top() + 5};
}

std::optional<RegionPart> WaveformScene::handleAt(QPointF place) const {
    const QRect body = lanes().body();
    if (!selection || place.y() < body.top()) {
        return std::nullopt;
    }
    const double width = xOf(selection->end) - xOf(selection->start);
    const bool isInside = place.x() > xOf(selection->start) && place.x() < xOf(selection->end);
    std::optional<RegionPart> nearest;
    for (const auto& pair : {std::array{RegionPart::FadeIn, RegionPart::FadeOut},
                             std::array{RegionPart::Start, RegionPart::End}}) {
        const bool areFades = pair.front() == RegionPart::FadeIn;
        // The middle of a narrow selection stays free, to drag it out by.
        double reach = isInside && !areFades ? std::min(6.0, width / 4) : 6;
        for (const RegionPart part : pair) {
            const double distance = std::abs(handleOf(*selection, part).x() - place.x());
            if (distance <= reach && (!areFades || place.y() <= body.top() + 12)) {
                reach = distance;
                nearest = part;
            }
        }
        if (nearest) {
            break;
        }
    }
    return nearest;
}

std::vector<QRectF> WaveformScene::markerBoxes() const {
    const QRectF lane = lanes().markers;
    const QFontMetrics metrics(waveformFont());
    std::set<double> starts{lane.right() + 2};
    for (const WaveformMarker& marker : markers) {
        starts.insert(xOf(marker.region.start));
    }
    std::vector<QRectF> boxes;
    for (const WaveformMarker& marker : markers) {
        const double start = xOf(marker.region.start);
        const double end = xOf(marker.region.end);
        const auto next = starts.upper_bound(start + 1);
        if (end < lane.left() || next == starts.end()) {
            boxes.emplace_back();
            continue;
        }
        const double left = std::max(start, lane.left());
        const double labelled =
            marker.label.isEmpty() ? 0 : left + metrics.horizontalAdvance(marker.label) + 10;
        const double right = std::max({left + 3, std::min(end, lane.right()), std::min(labelled, *next - 2)});
        boxes.emplace_back(left, lane.top() + 1, right - left, lane.height() - 2);
    }
    return boxes;
}

const WaveformMarker* WaveformScene::markerAt(QPointF place) const {
    const std::vector<QRectF> boxes = markerBoxes();
    for (std::size_t index = boxes.size(); index-- > 0;) {
        if (!boxes[index].isEmpty() && boxes[index].adjusted(-1, -1, 1, 1).contains(place)) {
            return &markers[index];
        }
    }
    return nullptr;
}

} // namespace frisson::ui
