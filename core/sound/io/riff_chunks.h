#pragma once

#include <bit>
#include <cstdint>
#include <map>
#include <string>
#include <string_view>

/// Builds the chunks of WAV and AIFF files.
namespace frisson {

/// Text fields by their names in a file format.
using TagFields = std::map<std::string, std::string>;

/// Returns a tag's name with its ASCII letters in upper case.
[[nodiscard]] std::string tagCapitals(std::string_view name);

/// Returns the lowest `count` bytes of a number.
[[nodiscard]] std::string packedNumber(std::uint64_t number, std::endian order, std::size_t count = 4);
/// Reads a number of up to eight bytes.
[[nodiscard]] std::uint64_t unpackedNumber(std::string_view bytes, std::endian order);

/// Returns a chunk with its id, length and padding. AIFF is big-endian.
[[nodiscard]] std::string riffChunk(std::string_view id, std::string_view contents,
                                    std::endian order = std::endian::little);

/// Returns exactly `length` bytes: the text, cut between two UTF-8 characters or padded with zeros.
[[nodiscard]] std::string fixedTextField(std::string_view text, std::size_t length);

/// Returns the contents of a LIST INFO chunk with these fields, such as INAM, in place of its own. `list` may
/// be empty.
[[nodiscard]] std::string withInfoFields(std::string_view list, const TagFields& fields);

} // namespace frisson
