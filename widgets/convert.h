#pragma once

#include "core/base/colour.h"
#include "core/manor/grid.h"

#include <QColor>
#include <QCoreApplication>
#include <QFile>
#include <QLocale>
#include <QMimeData>
#include <QPointF>
#include <QRectF>
#include <QString>
#include <QUrl>

#include <filesystem>

/// Between the engine's values and Qt's.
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
    return QFile::decodeName(path.c_str());
}

[[nodiscard]] inline std::filesystem::path toPath(const QString& name) {
    return QFile::encodeName(name).toStdString();
}

/// None unless all that is dragged are files or folders of this machine.
[[nodiscard]] inline std::vector<std::filesystem::path> droppedPaths(const QMimeData& data) {
    std::vector<std::filesystem::path> paths;
    for (const QUrl& url : data.urls()) {
        if (!url.isLocalFile()) {
            return {};
        }
        paths.push_back(toPath(url.toLocalFile()));
    }
    return paths;
}

/// A tool tip would take a user's text for markup.
[[nodiscard]] inline QString plainToolTip(const QString& text) {
    return "<p style='white-space:pre'>" + text.toHtmlEscaped() + "</p>";
}

/// In the user's locale, and never a negative zero.
[[nodiscard]] inline QString decimalText(double number, int decimals) {
    const double unit = std::pow(10, decimals);
    return QLocale().toString(std::round(number * unit) / unit + 0.0, 'f', decimals);
}

/// Of a share, as a whole number.
[[nodiscard]] inline QString percentText(double share) {
    return QCoreApplication::translate("frisson::ui", "%1 %").arg(decimalText(100 * share, 0));
}

/// In the user's locale, with one decimal, or two where the second is not 0.
[[nodiscard]] inline QString tensionText(double tension) {
    tension += 1e-9; // So that 0.585 rounds the same way however it was summed.
    return QLocale().toString(tension, 'f', qRound(tension * 100) % 10 == 0 ? 1 : 2);
}

} // namespace frisson::ui
