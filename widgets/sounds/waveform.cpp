#include "widgets/sounds/waveform.h"

#include "widgets/common/convert.h"
#include "widgets/common/theme.h"

#include <QMouseEvent>
#include <QPainter>

namespace frisson::ui {
namespace {

constexpr int waveformInset = 6;

} // namespace

void paintOutline(QPainter& painter, const QRect& area, std::span<const std::uint8_t> outline,
                  const QColor& colour) {
    const std::size_t columns = std::max(1, area.width() / 2);
    for (std::size_t column = 0; column < columns && !outline.empty(); ++column) {
        const std::size_t first = column * outline.size() / columns;
        const std::size_t end = std::max(first + 1, (column + 1) * outline.size() / columns);
        const int reach = std::ranges::max(outline.subspan(first, end - first)) * (area.height() / 2) / 255;
        painter.fillRect(area.left() + 2 * static_cast<int>(column), area.center().y() - reach, 1,
                         2 * reach + 1, colour);
    }
}

Waveform::Waveform(QWidget* parent) : QWidget(parent) {
    setAccessibleName(tr("Place in the sound"));
    setFocusPolicy(Qt::TabFocus);
    setCursor(Qt::PointingHandCursor);
    setMinimumSize(120, 36);
}

void Waveform::setSound(WaveformOverview outline, Seconds duration) {
    outline_ = std::move(outline);
    duration_ = duration;
    update();
}

void Waveform::setSelection(const std::optional<Region>& selection) {
    selection_ = selection;
    update();
}

void Waveform::setPlayhead(std::optional<Seconds> playhead) {
    if (std::exchange(playhead_, playhead) != playhead) {
        update();
    }
}

void Waveform::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setPen(hasFocus() ? themed(theme::accent) : QPen(Qt::NoPen));
    painter.setBrush(themed(ink::night));
    painter.drawRoundedRect(QRectF(rect()).adjusted(0.5, 0.5, -0.5, -0.5), 6, 6);
    if (duration_ <= Seconds(0)) {
        return;
    }
    const QRect area = rect().adjusted(waveformInset, 3, -waveformInset, -3);
    const WaveformOverview bar{40};
    const WaveformOverview& shape = outline_.empty() ? bar : outline_;
    const auto xOf = [&](Seconds time) {
        return area.left() + qRound(area.width() * std::min(1.0, time / duration_));
    };
    const Region part = selection_.value_or(Region{.file = {}, .end = duration_});
    if (selection_) {
        painter.fillRect(xOf(part.start), 1, std::max(2, xOf(part.end) - xOf(part.start)), height() - 2,
                         themed(theme::selection));
    }
    paintOutline(painter, area, shape, themed(ink::quietText));
    if (playhead_) {
        const int x = xOf(*playhead_);
        const int beginning = xOf(part.reversed ? part.end : part.start);
        painter.fillRect(x, 2, 1, height() - 4, themed(ink::text));
        painter.setClipRect(std::min(x, beginning), 0, std::abs(x - beginning), height());
        paintOutline(painter, area, shape, themed(theme::accent));
    }
}

void Waveform::mousePressEvent(QMouseEvent* event) {
    mouseMoveEvent(event);
}

void Waveform::mouseMoveEvent(QMouseEvent* event) {
    if (event->buttons().testFlag(Qt::LeftButton) && duration_ > Seconds(0)) {
        const double share = (event->position().x() - waveformInset) / (width() - 2 * waveformInset);
        emit seekRequested(duration_ * std::clamp(share, 0.0, 0.999));
    }
}

void Waveform::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Left || event->key() == Qt::Key_Right) {
        emit nudged(event->key() == Qt::Key_Left ? -1 : 1);
    } else {
        QWidget::keyPressEvent(event);
    }
}

} // namespace frisson::ui
