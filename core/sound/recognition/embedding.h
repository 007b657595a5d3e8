#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <span>

namespace frisson {

/// A vector of length 1, or of zeros, kept in a byte for each component.
template <std::size_t Size>
struct Embedding {
    /// The squared length in stored units. A typical component is then 26, and a byte holds five times that.
    static constexpr float squaredLength = 26 * 26 * Size;

    std::array<std::int8_t, Size> components{};

    /// In the direction of `values`, of which there are Size.
    [[nodiscard]] static Embedding of(std::span<const float> values) {
        float squares = 1e-20F;
        for (const float value : values) {
            squares += value * value;
        }
        const float scale = std::sqrt(squaredLength / squares);
        Embedding embedding;
        std::ranges::transform(values, embedding.components.begin(), [scale](float value) {
            return static_cast<std::int8_t>(std::lround(std::clamp(value * scale, -127.0F, 127.0F)));
        });
        return embedding;
    }

    [[nodiscard]] float cosine(const Embedding& other) const {
        int sum = 0;
        for (std::size_t index = 0; index < Size; ++index) {
            sum += components[index] * other.components[index];
        }
        return static_cast<float>(sum) / squaredLength;
    }

    [[nodiscard]] bool isZero() const { return *this == Embedding(); }
    bool operator==(const Embedding&) const = default;
};

} // namespace frisson
