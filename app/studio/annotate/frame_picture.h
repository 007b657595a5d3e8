#pragma once

#include "core/device/media_probe.h"
#include "core/device/picture_scaler.h"

#include <QImage>

class QVideoFrame;

namespace frisson::studio {

/// Upright, with square pixels, and as large as fits the room. For any thread that has the scaler to itself.
[[nodiscard]] QImage pictureOfFrame(const QVideoFrame& frame, QSize room, const MediaFacts& facts,
                                    PictureScaler& scaler);

} // namespace frisson::studio
