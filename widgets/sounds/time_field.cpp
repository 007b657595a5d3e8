#include "widgets/sounds/time_field.h"

#include "widgets/common/controls.h"

#include <QKeyEvent>
#include <QRegularExpression>

#include <cmath>

namespace frisson::ui {

QString exactTimeText(Seconds time, int decimals) {
    const qint64 unit = std::llround(std::pow(10, decimals));
    const qint64 ticks = std::llround(time.count() * static_cast<double>(unit));
    const qint64 seconds = ticks / unit;
    const auto padded = [](qint64 number, int digits) {
        return QString::number(number).rightJustified(digits, '0');
    };
    const QString minutes = seconds < 3600 ? padded(seconds / 60, 1)
                                           : padded(seconds / 3600, 1) + ':' + padded(seconds / 60 % 60, 2);
    return minutes + ':' + padded(seconds % 60, 2) +
           (decimals > 0 ? QLocale().decimalPoint() + padded(ticks % unit, decimals) : QString());
}

std::optional<Seconds> parseExactTime(const QString& text) {
    static const QRegularExpression form(R"(^([0-9]{1,5}:){0,2}([0-9]{1,7}[.,]?[0-9]*|[.,][0-9]+)$)");
    if (!form.match(text.trimmed()).hasMatch()) {
        return std::nullopt;
    }
    double seconds = 0;
    for (const QString& part : text.trimmed().replace(',', '.').split(':')) {
        seconds = 60 * seconds + part.toDouble();
    }
    return Seconds(seconds);
}

TimeField::TimeField(Kind kind) : kind_(kind) {
    setAlignment(Qt::AlignRight);
    leaveShortcutsToWindow(this);
    connect(this, &QLineEdit::editingFinished, this, &TimeField::commit);
    showTime();
}

void TimeField::setTime(Seconds time, int decimals) {
    const bool changes = time != time_ || decimals != decimals_;
    time_ = time;
    decimals_ = decimals;
    if (changes && !isModified()) {
        showTime();
    }
}

void TimeField::showTime() {
    const bool isShort = kind_ == Kind::Length && time_ < Seconds(60);
    const QString shown =
        isShort ? QLocale().toString(time_.count(), 'f', decimals_) : exactTimeText(time_, decimals_);
    const auto digits = std::max<qsizetype>(shown.size(), kind_ == Kind::Length ? 5 : 8);
    setFixedWidth(fontMetrics().horizontalAdvance(QString(digits, '0')) + 20);
    setText(shown);
}

void TimeField::commit() {
    if (const std::optional<Seconds> typed = isModified() ? parseExactTime(text()) : std::nullopt) {
        emit entered(*typed);
    }
    showTime();
}

bool TimeField::event(QEvent* event) {
    if (event->type() == QEvent::ShortcutOverride &&
        static_cast<QKeyEvent*>(event)->key() == Qt::Key_Escape) {
        event->accept();
        return true;
    }
    return QLineEdit::event(event);
}

void TimeField::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    if (key == Qt::Key_Up || key == Qt::Key_Down) {
        commit();
        emit entered(time_ + Seconds(std::pow(10, -decimals_)) * (key == Qt::Key_Up ? 1 : -1));
    } else if (key == Qt::Key_Escape) {
        showTime();
        emit left();
    } else if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        commit();
        emit left();
    } else {
        QLineEdit::keyPressEvent(event);
    }
}

} // namespace frisson::ui
