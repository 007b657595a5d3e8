#pragma once

#include <filesystem>
#include <memory>
#include <span>
#include <string>
#include <vector>

namespace frisson {

constexpr int textEmbeddingSize = 384;

/// Turns English text into a vector, so that texts which mean the same lie close together. Any thread may use
/// it.
class TextEncoder {
public:
    virtual ~TextEncoder() = default;

    /// A vector of length 1 for each text. Many at once are quicker than one by one.
    [[nodiscard]] virtual std::vector<std::vector<float>>
    encode(std::span<const std::string> texts) const = 0;
    /// Whether it is likely to be a word that the model has learnt, and not a code or a word of another
    /// language.
    [[nodiscard]] virtual bool knowsWord(std::string_view word) const = 0;
};

/// From the models folder, once its checksums have been checked. Throws Error, also if it gets a known input
/// wrong.
[[nodiscard]] std::unique_ptr<TextEncoder> loadTextEncoder(const std::filesystem::path& folder);

} // namespace frisson
