#pragma once

#include "core/learn/preference.h"

#include <Eigen/Core>

// This header includes Eigen, so use it only from this folder's source files.

namespace frisson {

/// Returns a view, without copying, of the features of an object (an item to rank, such as a sound).
[[nodiscard]] inline Eigen::Map<const Eigen::VectorXd> asVector(const Features& object) {
    return {object.data(), std::ssize(object)};
}

/// Returns a matrix with one column for each object. There must be at least one object.
[[nodiscard]] inline Eigen::MatrixXd asColumns(const std::vector<Features>& objects) {
    Eigen::MatrixXd columns(objects.front().size(), objects.size());
    for (Eigen::Index object = 0; object < columns.cols(); ++object) {
        columns.col(object) = asVector(objects[object]);
    }
    return columns;
}

} // namespace frisson
