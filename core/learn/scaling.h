#pragma once

#include "core/learn/preference.h"

#include <functional>

namespace frisson {

/// A view of the feature vectors of objects (items to rank, such as sounds) wherever they are kept, so that a
/// large set need not be copied.
class ObjectList {
public:
    ObjectList(std::size_t size, std::function<const Features&(std::size_t)> at)
        : size_(size), at_(std::move(at)) {}
    ObjectList(const std::vector<Features>& objects)
        : ObjectList(objects.size(),
                     [&objects](std::size_t index) -> const Features& { return objects[index]; }) {}

    [[nodiscard]] std::size_t size() const { return size_; }
    [[nodiscard]] const Features& operator[](std::size_t index) const { return at_(index); }

private:
    std::size_t size_;
    std::function<const Features&(std::size_t)> at_;
};

/// Returns (value - centre) / scale for each feature, clamped to 3 either way. It is for a model that stores
/// `centre` and `scale` itself.
[[nodiscard]] Features standardScores(Features object, const Features& centre, const Features& scale);

/// Brings each feature to a mean of 0 and a standard deviation of 1.
struct Scaling {
    /// Each feature's mean and standard deviation.
    Features centre;
    Features scale;

    /// Fits a scaling to at least one object. A constant feature gets a scale of 1.
    [[nodiscard]] static Scaling of(const ObjectList& objects);

    /// Returns z-scores clamped to 3 either way, so that an outlier does not get an extreme score.
    [[nodiscard]] Features applied(Features object) const;
};

} // namespace frisson
