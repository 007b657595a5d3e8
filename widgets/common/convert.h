#pragma once

#include "core/base/clock.h"
#include "core/base/colour.h"
#include "core/geometry/grid.h"

#include <QColor>
#include <QCoreApplication>
#include <QDateTime>
#include <QFile>
#include <QLocale>
#include <QMimeData>
#include <QPointF>
#include <QRectF>
#include <QString>
#include <QUrl>

#include <filesystem>

/// Conversions between the engine's types and Qt's.
namespace frisson::ui {

[[nodiscard]] inline QColor toQt(Colour colour) {
    return {colour.red, colour.green, colour.blue, qRound(255 * colour.opacity)};
}

[[nodiscard]] inline QPointF toQt(Point point) {
    return {point.x, point.y};
}

[[nodiscard]] inline QRectF toQt(const Rect& area) {
    return QRect(area.x, area.y, area.width, area.height);
}

[[nodiscard]] inline QString toQt(const std::string& text) {
    return QString::fromStdString(text);
}

[[nodiscard]] inline QString toQt(const std::filesystem::path& path) {
    return QFile::decodeName(path.string().c_str());
}

[[nodiscard]] inline std::filesystem::path toPath(const QString& name) {
    return QFile::encodeName(name).toStdString();
}

/// The drag format for the paths of sounds and the addresses of regions, separated by zeros.
/// It names this process, so that a second Frisson takes the dropped file instead.
[[nodiscard]] inline QString soundAddressesFormat() {
    return QStringLiteral("application/x-frisson-sounds;process=%1").arg(QCoreApplication::applicationPid());
}

/// Returns the dragged paths, or none unless all are local files or folders. A region gives its address.
[[nodiscard]] inline std::vector<std::filesystem::path> droppedPaths(const QMimeData& data) {
    std::vector<std::filesystem::path> paths;
    if (data.hasFormat(soundAddressesFormat())) {
        for (const QByteArray& address : data.data(soundAddressesFormat()).split('\0')) {
            paths.emplace_back(address.toStdString());
        }
        return paths;
    }
    for (const QUrl& url : data.urls()) {
        if (!url.isLocalFile()) {
            return {};
        }
        paths.push_back(toPath(url.toLocalFile()));
    }
    return paths;
}

/// Escapes text that a tool tip would otherwise read as markup.
[[nodiscard]] inline QString plainToolTip(const QString& text) {
    return "<p style='white-space:pre'>" + text.toHtmlEscaped() + "</p>";
}

/// Formats a number in the user's locale, never as negative zero.
[[nodiscard]] inline QString decimalText(double number, int decimals) {
    const double unit = std::pow(10, decimals);
    return QLocale().toString(std::round(number * unit) / unit + 0.0, 'f', decimals);
}

/// Formats a time in the user's locale and time zone, in the short form.
[[nodiscard]] inline QString dateTimeText(WallTime time) {
    return QLocale().toString(QDateTime::fromMSecsSinceEpoch(time.time_since_epoch().count()),
                              QLocale::ShortFormat);
}

/// Formats a fraction as a whole percentage.
[[nodiscard]] inline QString percentText(double share) {
    return QCoreApplication::translate("frisson::ui", "%1 %").arg(decimalText(100 * share, 0));
}

/// Formats a tension (the number for how tense a level's room is) in the user's locale, with one decimal, or
/// two if the second is not 0.
[[nodiscard]] inline QString tensionText(double tension) {
    tension += 1e-9; // Makes 0.585 round the same way however it was summed.
    return QLocale().toString(tension, 'f', qRound(tension * 100) % 10 == 0 ? 1 : 2);
}

} // namespace frisson::ui
