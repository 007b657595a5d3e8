#pragma once

#include "core/learn/tsne.h"
#include "core/sound/library/library_sound.h"

namespace frisson {

class Catalogue;

/// A map on which sounds that are heard as alike lie together. A sample of the library is laid out, and every
/// other sound is placed among its nearest in that sample.
class SoundLayout {
public:
    explicit SoundLayout(const Catalogue& catalogue);

    [[nodiscard]] const PlanePoint& operator[](int sound) const { return places_[sound]; }
    /// For a sound from outside the catalogue too.
    [[nodiscard]] PlanePoint placeOf(const LibrarySound& sound) const;

private:
    const Catalogue& catalogue_;
    std::vector<int> sample_;
    std::vector<PlanePoint> samplePlaces_;
    std::vector<PlanePoint> places_;
};

} // namespace frisson
