#include "app/studio/play/play_hud.h"

#include "core/drawing/inks.h"
#include "core/manor/picture/badges.h"
#include "widgets/common/convert.h"
#include "widgets/common/drawing_painter.h"

#include <QPainter>

namespace frisson::studio {
namespace {

void drawHudText(QPainter& painter, const QRect& area, int alignment, int pixels, const QString& text) {
    QFont font = painter.font();
    font.setPixelSize(pixels);
    painter.setFont(font);
    painter.setPen(QColor(0, 0, 0, 200));
    painter.drawText(area.translated(1, 1), alignment, text);
    painter.setPen(ui::toQt(ink::text.faded(0.9)));
    painter.drawText(area, alignment, text);
}

} // namespace

void PlayHud::paint(QPainter& painter, const QRect& area, const PlayFrame& frame, const RunSetup& setup) {
    const GameState& state = frame.state;
    const QRect inside = area.adjusted(24, 18, -24, -20);
    painter.setRenderHint(QPainter::Antialiasing);
    for (int pip = 0; pip <= maxHits; ++pip) {
        painter.setPen(ui::toQt(ink::problem.faded(0.7)));
        painter.setBrush(pip <= maxHits - state.player.hits ? QBrush(ui::toQt(ink::problem.faded(0.7)))
                                                            : QBrush());
        painter.drawEllipse(QPointF(inside.left() + 6 + 18 * pip, inside.bottom() - 6), 5, 5);
    }
    Drawing keys;
    Point next{inside.left() + 14.0, inside.bottom() - 36.0};
    for (const auto& [name, key] : keyNames) {
        if (holds(state.player.keys, key)) {
            keys.place(drawKey(key), std::exchange(next, next + Point{42, 0}), 28);
        }
    }
    ui::paintDrawing(painter, keys);
    if (setup.options.timeLimit) {
        drawHudText(
            painter, inside, Qt::AlignTop | Qt::AlignRight, 18,
            clockText(std::chrono::ceil<std::chrono::seconds>(*setup.options.timeLimit - state.time)));
    }
    if (state.time < std::chrono::seconds(8) && !state.ending) {
        drawHudText(painter, inside, Qt::AlignTop | Qt::AlignHCenter, 15,
                    tr("Find the winged statue, and touch it.") + '\n' + keysHelp());
    }
    drawHudText(painter, inside.adjusted(0, area.height() * 3 / 4, 0, 0), Qt::AlignTop | Qt::AlignHCenter, 17,
                promptOf(frame, setup.level));
    drawHudText(painter, inside, Qt::AlignCenter, 30, headlineOf(state));
}

void PlayHud::paintLoading(QPainter& painter, const QRect& area) {
    drawHudText(painter, area.adjusted(0, 0, 0, -70), Qt::AlignCenter, 24, tr("Lighting the lamp…"));
    drawHudText(painter, area.adjusted(0, 30, 0, 0), Qt::AlignCenter, 15, keysHelp());
}

QString PlayHud::clockText(Seconds time) {
    const int seconds = qRound(time.count());
    return tr("%1:%2").arg(seconds / 60).arg(seconds % 60, 2, 10, QChar('0'));
}

QString PlayHud::keysHelp() {
    return tr(
        "W A S D to walk  ·  Shift to run  ·  mouse or arrows to look  ·  E for doors  ·  Esc to pause");
}

QString PlayHud::promptOf(const PlayFrame& frame, const Level& level) {
    if (frame.state.ending) {
        return {};
    }
    if (frame.state.player.hidingIn) {
        return tr("You are hiding. E: come out");
    }
    if (!frame.door) {
        return frame.canHide ? tr("E: hide") : QString();
    }
    const DoorState& door = frame.state.doors[*frame.door];
    if (const auto key = level.doors[*frame.door].key; key && door.locked) {
        return (holds(frame.state.player.keys, *key) ? tr("E: unlock with key %1")
                                                     : tr("Locked. It needs key %1."))
            .arg(ui::toQt(letterOf(*key)));
    }
    if (const Door& way = level.doors[*frame.door]; way.kind == DoorKind::Ladder) {
        return indexOf(level, level.tiles[way.a]) == frame.state.player.room ? tr("E: climb up")
                                                                             : tr("E: climb down");
    }
    return door.opening ? tr("E: shut") : tr("E: open");
}

QString PlayHud::headlineOf(const GameState& state) {
    if (state.ending == Ending::Completed) {
        return tr("You have reached the statue.");
    }
    if (state.ending == Ending::TimeLimit) {
        return tr("Time is up.");
    }
    if (state.chased && state.time < state.chaseBegan + std::chrono::seconds(2) && !state.ending) {
        return tr("Run!");
    }
    const bool comesTo =
        state.player.deaths > 0 && state.time < state.player.lastStart + std::chrono::seconds(2);
    return comesTo ? tr("You wake where you began.") : QString();
}

} // namespace frisson::studio
