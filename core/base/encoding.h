#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace frisson {

[[nodiscard]] bool isUtf8(std::string_view bytes);

/// Converts UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark, to UTF-8 with "\n" line ends.
/// Throws Error, naming `source`, for any other bytes.
[[nodiscard]] std::string decodeText(std::string_view bytes, const std::filesystem::path& source);
/// Like decodeText(), but reuses the memory of `bytes`, which matters for a large file.
[[nodiscard]] std::string decodeTextInPlace(std::string bytes, const std::filesystem::path& source);

/// Reads a file and decodes it like decodeText(). Throws Error if it has more than `byteLimit` bytes.
[[nodiscard]] std::string readText(const std::filesystem::path& file, std::size_t byteLimit);

} // namespace frisson
