#pragma once

#include "core/base/error.h"
#include "core/manor/level.h"
#include "widgets/common/background_job.h"

#include <QImage>

#include <map>

class QPainter;

namespace frisson::ui {

/// Reads, off the UI thread, the pictures that lie under a level's storeys, and paints them. The designer
/// traces over them. The plot is the level's building site, and is measured in tiles.
class UnderlayPictures : public QObject {
    Q_OBJECT
public:
    /// Returns the size of a picture in pixels. Throws Error if the file is not one that can be read.
    [[nodiscard]] static QSize sizeOf(const std::filesystem::path& file);

    /// Reads the files that are new, and forgets those that are gone.
    void load(const std::vector<Underlay>& underlays);
    [[nodiscard]] bool isLoading() const { return reader_.isBusy(); }

    /// Returns the part of the plot that the picture covers.
    [[nodiscard]] QRectF areaOf(const Underlay& underlay) const;
    /// Returns the picture after a drag between two places on the plot. One that begins within `reach` of a
    /// corner scales it about the opposite corner, and any other moves it.
    [[nodiscard]] Underlay dragged(Underlay underlay, Point from, Point to, double reach) const;
    /// `view` is the transform from the plot to pixels. A picture that cannot be read is shown by its
    /// outline. `withHandles` marks the corners by which it is scaled.
    void paint(QPainter& painter, const Underlay& underlay, const QTransform& view, bool withHandles) const;

signals:
    /// Emitted when the pictures have been read.
    void loaded();
    /// Reports the files that could not be read.
    void warned(const frisson::Warnings& warnings);

private:
    /// The image is null if the file could not be read.
    std::map<std::filesystem::path, QImage> images_;
    /// The files of the latest load().
    std::vector<std::filesystem::path> wanted_;
    BackgroundJob reader_;
};

} // namespace frisson::ui
