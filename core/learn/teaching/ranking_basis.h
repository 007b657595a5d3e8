#pragma once

#include "core/learn/teaching/taught_ranking.h"

#include <Eigen/Core>

#include <functional>

// This header includes Eigen, so use it only from this folder's source files.

namespace frisson {

/// An explicit feature map for a linear and a smooth kernel, with up to 150 numbers for each object. It lets
/// a Gaussian process score a very large set in one matrix product.
///
/// Without embeddings the smooth part is Nyström's approximation to a Gaussian kernel on the features. With
/// them it is a diffusion kernel: objects are similar if they are near the same landmarks, so a whole cluster
/// moves together.
///
/// An object is an item to rank, such as a sound. Its embedding is an optional second vector, used only to
/// measure similarity. Landmarks are a sample of the objects that serve as reference points.
class RankingBasis {
public:
    using Rows = Eigen::Matrix<float, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;

    RankingBasis(const ObjectList& objects, Scaling scaling, const BasisOptions& options);

    /// Returns one row for each object: the linear columns, then the smooth ones. Each column has a mean of
    /// 0.
    [[nodiscard]] const Rows& rows() const { return rows_; }
    /// Returns the row of an object from outside the set.
    [[nodiscard]] Eigen::RowVectorXf rowOf(const ExternalItem& object) const;
    [[nodiscard]] Eigen::Index linearColumns() const { return std::ssize(scaling_.centre); }
    [[nodiscard]] Eigen::Index smoothColumns() const { return landmarks_.rows(); }
    [[nodiscard]] bool usesEmbeddings() const { return usesEmbeddings_; }

private:
    /// prepareNystroem() and prepareDiffusion() choose the landmarks from the objects in `candidates`, and
    /// set `kernelToSmooth_`.
    void prepareNystroem(const ObjectList& objects, std::span<const int> candidates);
    void prepareDiffusion(const BasisOptions& options, std::span<const int> candidates);
    /// Returns the standardised features, divided by the square root of their number.
    [[nodiscard]] Rows points(const ObjectList& objects) const;
    /// Returns the Gaussian kernel between each point and each landmark.
    [[nodiscard]] Rows kernelOf(const Rows& points) const;
    /// Returns the smooth columns of each point, before their means are subtracted.
    [[nodiscard]] Rows smoothPartOf(const Rows& points) const;

    Scaling scaling_;
    bool usesEmbeddings_;
    /// The landmarks: a sample of the objects, against which every object's kernel is evaluated.
    Rows landmarks_;
    /// Maps a point's kernel values at the landmarks to the smooth columns.
    Rows kernelToSmooth_;
    /// The means that were subtracted from the columns of `rows_`.
    Eigen::RowVectorXf columnMeans_;
    Rows rows_;
};

/// Splits `rows` rows into chunks, and calls `body` in parallel with each chunk's first row and row count.
void forEachRowChunk(Eigen::Index rows, const std::function<void(Eigen::Index, Eigen::Index)>& body);

} // namespace frisson
