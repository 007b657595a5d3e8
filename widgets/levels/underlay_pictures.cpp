#include "widgets/levels/underlay_pictures.h"

#include "widgets/common/convert.h"
#include "widgets/common/theme.h"

#include <QImageReader>
#include <QPainter>

namespace frisson::ui {
namespace {

/// Returns the picture, upright and no larger than is worth painting.
QImage readUnderlayImage(const std::filesystem::path& file) {
    constexpr int longestSide = 2560;
    const QSize size = UnderlayPictures::sizeOf(file);
    QImageReader reader(toQt(file));
    reader.setAutoTransform(true);
    QImage image = reader.read();
    if (image.isNull()) {
        throw Error(file, reader.errorString().toStdString());
    }
    if (std::max(size.width(), size.height()) > longestSide) {
        image = image.scaled(longestSide, longestSide, Qt::KeepAspectRatio, Qt::SmoothTransformation);
    }
    return image.convertToFormat(QImage::Format_ARGB32_Premultiplied);
}

std::array<QPointF, 4> cornersOfArea(const QRectF& area) {
    return {area.topLeft(), area.topRight(), area.bottomRight(), area.bottomLeft()};
}

} // namespace

QSize UnderlayPictures::sizeOf(const std::filesystem::path& file) {
    if (std::error_code unknown; !std::filesystem::is_regular_file(file, unknown)) {
        throw Error(file, tr("the picture to trace over cannot be found").toStdString());
    }
    QImageReader reader(toQt(file));
    const QSize size = reader.size();
    if (size.isEmpty()) {
        throw Error(file, tr("this is not a picture that can be read").toStdString());
    }
    return reader.transformation().testFlag(QImageIOHandler::TransformationRotate90) ? size.transposed()
                                                                                     : size;
}

void UnderlayPictures::load(const std::vector<Underlay>& underlays) {
    std::vector<std::filesystem::path> files(underlays.size());
    std::ranges::transform(underlays, files.begin(), &Underlay::file);
    if (std::exchange(wanted_, files) == files) {
        return;
    }
    std::erase_if(images_, [&](const auto& entry) { return std::ranges::count(files, entry.first) == 0; });
    std::erase_if(files, [this](const auto& file) { return images_.contains(file); });
    reader_.start([this, files](const Progress&, const auto& deliver) {
        std::map<std::filesystem::path, QImage> images;
        Warnings warnings;
        for (const std::filesystem::path& file : files) {
            try {
                images[file] = readUnderlayImage(file);
            } catch (const Error& cause) {
                images[file] = QImage();
                warnings.push_back(std::string(cause.what()) + '.');
            }
        }
        deliver([this, images, warnings] {
            images_.insert(images.begin(), images.end());
            emit loaded();
            emit warned(warnings);
        });
    });
}

QRectF UnderlayPictures::areaOf(const Underlay& underlay) const {
    const auto found = images_.find(underlay.file);
    const QSizeF size = found == images_.end() || found->second.isNull() ? QSize(4, 3) : found->second.size();
    return {toQt(underlay.origin), size * (underlay.width / size.width())};
}

Underlay UnderlayPictures::dragged(Underlay underlay, Point from, Point to, double reach) const {
    const auto corners = cornersOfArea(areaOf(underlay));
    for (std::size_t corner = 0; corner < corners.size(); ++corner) {
        if (QLineF(corners[corner], toQt(from)).length() < reach) {
            const QPointF fixed = corners[(corner + 2) % corners.size()];
            const QPointF diagonal = corners[corner] - fixed;
            const double factor =
                std::max(1 / underlay.width, 1 + QPointF::dotProduct(toQt(to - from), diagonal) /
                                                     QPointF::dotProduct(diagonal, diagonal));
            underlay.origin =
                underlay.origin + (Point{fixed.x(), fixed.y()} - underlay.origin) * (1 - factor);
            underlay.width *= factor;
            return underlay;
        }
    }
    underlay.origin = underlay.origin + (to - from);
    return underlay;
}

void UnderlayPictures::paint(QPainter& painter, const Underlay& underlay, const QTransform& view,
                             bool withHandles) const {
    const auto found = images_.find(underlay.file);
    if (found == images_.end()) {
        return;
    }
    const QRectF pixels = view.mapRect(areaOf(underlay));
    painter.save();
    painter.setBrush(Qt::NoBrush);
    if (found->second.isNull()) {
        painter.setPen(QPen(toQt(ink::problem), 1, Qt::DashLine));
        painter.drawRect(pixels);
        painter.drawText(pixels.adjusted(6, 4, -6, -4),
                         tr("Cannot read %1").arg(toQt(underlay.file.filename())));
    } else {
        painter.setRenderHint(QPainter::SmoothPixmapTransform);
        painter.setOpacity(0.5);
        painter.drawImage(pixels, found->second);
        painter.setOpacity(1);
    }
    if (withHandles) {
        painter.setPen(QPen(toQt(theme::accent), 1.5));
        painter.drawRect(pixels);
        for (const QPointF corner : cornersOfArea(pixels)) {
            painter.fillRect(QRectF(corner - QPointF(5, 5), QSizeF(10, 10)), toQt(theme::accent));
        }
    }
    painter.restore();
}

} // namespace frisson::ui
