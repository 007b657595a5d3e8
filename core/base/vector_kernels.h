#pragma once

#include <cstddef>
#include <cstdint>
#include <span>

/// The two inner loops that a large library spends its time in. They use AVX2 where the processor has it, and
/// give the same bits where it has not.
namespace frisson {

/// Both have the same even size, and no value is -128.
[[nodiscard]] int dotProduct(std::span<const std::int8_t> a, std::span<const std::int8_t> b);

/// The number of a product's columns must be a multiple of this.
constexpr std::size_t productBlock = 16;

/// Of row-major matrices. `left` has `inner` columns, and `right` as many rows.
void multiplyMatrices(std::span<const float> left, std::span<const float> right, std::size_t inner,
                      std::span<float> product);

} // namespace frisson
