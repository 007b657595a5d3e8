#include "core/sound/io/riff_chunks.h"

#include <algorithm>

namespace frisson {

std::string tagCapitals(std::string_view name) {
    std::string capitals(name);
    for (char& letter : capitals) {
        letter = letter >= 'a' && letter <= 'z' ? static_cast<char>(letter - 'a' + 'A') : letter;
    }
    return capitals;
}

std::string packedNumber(std::uint64_t number, std::endian order, std::size_t count) {
    std::string bytes;
    for (; bytes.size() < count; number >>= 8U) {
        bytes.push_back(static_cast<char>(number & 0xFFU));
    }
    if (order == std::endian::big) {
        std::ranges::reverse(bytes);
    }
    return bytes;
}

std::uint64_t unpackedNumber(std::string_view bytes, std::endian order) {
    std::uint64_t number = 0;
    for (std::size_t index = 0; index < bytes.size(); ++index) {
        number = number << 8U | static_cast<unsigned char>(
                                    bytes[order == std::endian::big ? index : bytes.size() - 1 - index]);
    }
    return number;
}

std::string riffChunk(std::string_view id, std::string_view contents, std::endian order) {
    return std::string(id)
        .append(packedNumber(contents.size(), order))
        .append(contents)
        .append(contents.size() % 2, '\0');
}

std::string fixedTextField(std::string_view text, std::size_t length) {
    std::size_t kept = std::min(length, text.size());
    while (kept > 0 && kept < text.size() && (static_cast<unsigned char>(text[kept]) & 0xC0U) == 0x80U) {
        --kept;
    }
    return std::string(text.substr(0, kept)).append(length - kept, '\0');
}

std::string withInfoFields(std::string_view list, const TagFields& fields) {
    std::string result = "INFO";
    for (std::size_t at = 4; at + 8 <= list.size();) {
        const std::string id(list.substr(at, 4));
        const std::string_view value =
            list.substr(at + 8, unpackedNumber(list.substr(at + 4, 4), std::endian::little));
        if (!fields.contains(id)) {
            result += riffChunk(id, value);
        }
        at += 8 + value.size();
        // Some programs leave out the padding.
        at += value.size() % 2 == 1 && at < list.size() && list[at] == '\0' ? 1 : 0;
    }
    for (const auto& [id, value] : fields) {
        result += riffChunk(id, value + '\0');
    }
    return result;
}

} // namespace frisson
