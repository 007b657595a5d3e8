#include "widgets/levels/wish_strip.h"

#include "core/manor/planner/wish_list.h"
#include "widgets/common/convert.h"
#include "widgets/common/theme.h"
#include "widgets/levels/frame_plot.h"
#include "widgets/levels/wish_words.h"

#include <QMouseEvent>
#include <QPainter>

namespace frisson::ui {

WishStrip::WishStrip(const FramePlot& plot) : plot_(plot) {
    QFont small = font();
    small.setPointSizeF(0.82 * QFontInfo(small).pointSizeF());
    setFont(small);
    setFixedHeight(2 * QFontMetrics(small).height() + 6);
    setMouseTracking(true);
    setCursor(Qt::PointingHandCursor);
    setAccessibleName(tr("Wishes for the rooms of the curve"));
}

void WishStrip::setWishes(const Wishes& wishes, int steps) {
    phrases_.assign(steps, {});
    beats_ = beatsAlong(wishes, steps);
    for (const RoomWish& wish : wishes.rooms) {
        if (wish.step && *wish.step < steps) {
            phrases_[*wish.step] = WishWords::parts(wish);
        }
    }
    pointedStep_.reset();
    update();
}

QRectF WishStrip::cellOf(int step) const {
    return {QPointF(plot_.pixelOf(step - 0.5, 0).x(), 0),
            QPointF(plot_.pixelOf(step + 0.5, 0).x(), height() - 3)};
}

QRectF WishStrip::chipOf(int step) const {
    int needed = 0;
    for (const QString& line : {phrases_[step].front(), phrases_[step].mid(1).join(" · ")}) {
        needed = std::max(needed, fontMetrics().horizontalAdvance(line) + 12);
    }
    const QRectF cell = cellOf(step);
    const auto space = [&](int way) {
        int free = 0;
        for (int near = step + way;
             free < 4 && near >= 0 && near < std::ssize(phrases_) && phrases_[near].isEmpty(); near += way) {
            ++free;
        }
        return cell.width() * std::max(0.0, free / 2.0 - 0.15);
    };
    const double lacking = std::max(0.0, needed - cell.width());
    const double right = std::min(space(1), lacking - std::min(space(-1), lacking / 2));
    return cell.adjusted(1 - std::min(space(-1), lacking - right), 0, right - 1, 0);
}

int WishStrip::stepUnder(double x) const {
    for (int step = 0; step < std::ssize(phrases_); ++step) {
        if (!phrases_[step].isEmpty() && chipOf(step).contains(x, 1)) {
            return step;
        }
    }
    return std::clamp(qRound(plot_.stepAt(x)), 0, static_cast<int>(phrases_.size()) - 1);
}

bool WishStrip::event(QEvent* event) {
    if (event->type() == QEvent::Leave) {
        pointedStep_.reset();
        update();
    }
    return QWidget::event(event);
}

void WishStrip::paintBeats(QPainter& painter) const {
    for (int step = 0; step < std::ssize(beats_); ++step) {
        if (beats_[step]) {
            const QRectF cell = cellOf(step);
            painter.fillRect(QRectF(cell.left(), height() - 2, cell.width(), 2),
                             themed(beats_[step] == StoryBeat::Chase ? theme::secondSeries : theme::accent));
        }
    }
}

void WishStrip::paintEvent(QPaintEvent* /*event*/) {
    QPainter painter(this);
    paintBeats(painter);
    painter.setRenderHint(QPainter::Antialiasing);
    const auto fill = [&](const QRectF& area, Colour colour) {
        painter.setPen(Qt::NoPen);
        painter.setBrush(themed(colour));
        painter.drawRoundedRect(area, 4, 4);
    };
    const auto write = [&](const QRectF& area, const QString& text, Colour colour) {
        painter.setPen(themed(colour));
        painter.drawText(area, Qt::AlignCenter,
                         fontMetrics().elidedText(text, Qt::ElideRight, qRound(area.width()) - 2));
    };
    if (!pointedStep_ && std::ranges::all_of(phrases_, &QStringList::isEmpty)) {
        write(rect(),
              tr("Click here under a room to name it, or to put a key, a chase or a safe room in it."),
              ink::quietText);
        return;
    }
    for (int step = 0; step < std::ssize(phrases_); ++step) {
        if (phrases_[step].isEmpty()) {
            fill(cellOf(step).adjusted(1, 0, -1, 0), step == pointedStep_ ? theme::hover : theme::panel);
            write(cellOf(step), "+", theme::disabled);
        }
    }
    for (int step = 0; step < std::ssize(phrases_); ++step) {
        if (const QStringList& phrases = phrases_[step]; !phrases.isEmpty()) {
            const QRectF chip = chipOf(step);
            const double half = phrases.size() > 1 ? chip.height() / 2 - 1 : 0;
            fill(chip, step == pointedStep_ ? theme::hover : theme::raised);
            write(chip.adjusted(0, 0, 0, -half), phrases.front(), ink::text);
            write(chip.adjusted(0, half, 0, 0), phrases.mid(1).join(" · "), ink::quietText);
        }
    }
}

void WishStrip::mouseMoveEvent(QMouseEvent* event) {
    const int step = stepUnder(event->position().x());
    if (std::exchange(pointedStep_, step) != step) {
        setToolTip(plainToolTip(phrases_[step].isEmpty() ? tr("Say what room %1 must be").arg(step + 1)
                                                         : phrases_[step].join('\n')));
        update();
    }
}

void WishStrip::mouseReleaseEvent(QMouseEvent* event) {
    if (event->button() == Qt::LeftButton && rect().contains(event->position().toPoint())) {
        emit stepClicked(stepUnder(event->position().x()));
    }
}

} // namespace frisson::ui
