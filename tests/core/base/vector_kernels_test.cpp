#include "core/base/random.h"
#include "core/base/vector_kernels.h"

#include <gtest/gtest.h>

#include <numeric>

namespace frisson::test {

TEST(VectorKernels, TheDotProductIsExactUpToTheLargestValues) {
    Random random(Seed{1});
    for (const int size : {2, 30, 256, 384}) {
        std::vector<std::int8_t> a(size, -127);
        std::vector<std::int8_t> b(size, 127);
        EXPECT_EQ(dotProduct(a, b), -127 * 127 * size);
        for (auto* values : {&a, &b}) {
            std::ranges::generate(*values, [&] { return random.between(-127, 127); });
        }
        EXPECT_EQ(dotProduct(a, b), std::inner_product(a.begin(), a.end(), b.begin(), 0));
    }
}

TEST(VectorKernels, TheMatrixProductHasTheBitsOfThePlainLoop) {
    constexpr std::size_t rows = 7;
    constexpr std::size_t inner = 5;
    constexpr std::size_t columns = 2 * productBlock;
    Random random(Seed{1});
    std::vector<float> left(rows * inner);
    std::vector<float> right(inner * columns);
    for (auto* values : {&left, &right}) {
        std::ranges::generate(*values, [&] { return static_cast<float>(random.normal()); });
    }
    std::vector<float> expected(rows * columns);
    for (std::size_t cell = 0; cell < expected.size(); ++cell) {
        for (std::size_t term = 0; term < inner; ++term) {
            expected[cell] += left[cell / columns * inner + term] * right[term * columns + cell % columns];
        }
    }
    std::vector<float> product(expected.size());
    multiplyMatrices(left, right, inner, product);
    EXPECT_EQ(product, expected);
}

} // namespace frisson::test
