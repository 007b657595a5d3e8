#pragma once

#include <filesystem>
#include <string>
#include <string_view>

namespace frisson {

[[nodiscard]] bool isUtf8(std::string_view bytes);

/// UTF-8 with "\n" line ends, from UTF-8, UTF-16 or Windows-1252, with or without a byte-order mark.
/// Throws Error, naming `source`, if the bytes are not text.
[[nodiscard]] std::string decodeText(std::string_view bytes, const std::filesystem::path& source);

} // namespace frisson
