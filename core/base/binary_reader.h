#pragma once

#include "core/base/error.h"

#include <algorithm>
#include <array>
#include <bit>
#include <cstdint>
#include <fstream>

namespace frisson {

/// How deflated bytes are framed: not at all, or with zlib's header and checksum.
enum class Deflate { Raw, Zlib };

/// Reads numbers and text from a binary file, of which it holds only a window in memory. Every read is
/// checked against the file's end, and throws Error with the file and the position.
class BinaryReader {
public:
    /// Refuses a file of more than `byteLimit` bytes.
    BinaryReader(const std::filesystem::path& file, std::uint64_t byteLimit);
    /// Reads from memory. `source` is named in messages.
    BinaryReader(std::string bytes, std::filesystem::path source);

    [[nodiscard]] const std::filesystem::path& source() const { return source_; }
    [[nodiscard]] std::uint64_t size() const { return size_; }
    [[nodiscard]] std::uint64_t position() const { return position_; }
    [[nodiscard]] std::uint64_t remaining() const { return size_ - position_; }

    /// Numbers are little-endian unless this is called.
    void setByteOrder(std::endian order) { order_ = order; }
    BinaryReader& seek(std::uint64_t position);
    BinaryReader& skip(std::uint64_t count);

    /// Reads the next `count` bytes. They are valid until the next read.
    [[nodiscard]] std::string_view take(std::uint64_t count) {
        if (position_ < windowStart_ || count > remaining() ||
            position_ + count > windowStart_ + window_.size()) {
            moveWindow(count);
        }
        position_ += count;
        return {window_.data() + (position_ - count - windowStart_), count};
    }

    template <class Number>
    [[nodiscard]] Number number() {
        std::array<char, sizeof(Number)> bytes{};
        take(bytes.size()).copy(bytes.data(), bytes.size());
        if (order_ != std::endian::native) {
            std::ranges::reverse(bytes);
        }
        return std::bit_cast<Number>(bytes);
    }

    /// Reads a text field of `count` bytes, as trimmed and printable UTF-8.
    [[nodiscard]] std::string text(std::uint64_t count);
    /// Decompresses the next `count` bytes, which must give at most `limit` bytes.
    [[nodiscard]] BinaryReader inflate(std::uint64_t count, Deflate framing, std::size_t limit);

    /// Throws Error, saying that the file is damaged at the current position, unless `isValid`.
    void expect(bool isValid) const {
        if (!isValid) {
            failAsDamaged();
        }
    }
    [[noreturn]] void failAsDamaged() const;

private:
    /// Refills the window from the current position, with at least `count` bytes.
    void moveWindow(std::uint64_t count);

    std::filesystem::path source_;
    std::ifstream stream_;
    /// The bytes that are in memory. They begin at offset `windowStart_` of the file.
    std::string window_;
    std::uint64_t size_ = 0;
    std::uint64_t windowStart_ = 0;
    std::uint64_t position_ = 0;
    std::endian order_ = std::endian::little;
};

/// Converts a text field of a binary file, in UTF-8 or Latin-1, to trimmed and printable UTF-8. A null ends
/// it.
[[nodiscard]] std::string fieldText(std::string_view bytes);

/// Returns up to 4 KiB from the start of a regular file, and an empty string for any other path. Never
/// throws.
[[nodiscard]] std::string headOf(const std::filesystem::path& file);

} // namespace frisson
