#include "core/sound/io/id3_tag.h"

#include "core/base/names.h"

extern "C" {
#include <libavutil/avstring.h>
}

#include <algorithm>

namespace frisson {
namespace {

constexpr std::size_t id3HeaderLength = 10;
constexpr NameTable<std::string_view, 5> id3TextFrames{
    {{"title", "TIT2"}, {"artist", "TPE1"}, {"album", "TALB"}, {"genre", "TCON"}, {"track", "TRCK"}}};

/// A "synchsafe" number has seven bits in each of four bytes.
std::size_t readSynchsafe(std::string_view bytes) {
    std::size_t number = 0;
    for (const unsigned char byte : bytes) {
        number = number << 7U | (byte & 0x7FU);
    }
    return number;
}

std::string synchsafe(std::size_t number) {
    std::string bytes;
    for (const unsigned shift : {21U, 14U, 7U, 0U}) {
        bytes.push_back(static_cast<char>(number >> shift & 0x7FU));
    }
    return bytes;
}

/// Converts UTF-8 to little-endian UTF-16 with a byte-order mark.
std::string id3Utf16(std::string_view text) {
    std::string wide = "\xFF\xFE";
    const auto add = [&](std::uint32_t unit) { wide += packedNumber(unit, std::endian::little, 2); };
    const auto* next = reinterpret_cast<const std::uint8_t*>(text.data());
    const auto* const end = next + text.size();
    while (next < end) {
        std::int32_t decoded = 0;
        const std::uint32_t letter = av_utf8_decode(&decoded, &next, end, 0) < 0 ? 0xFFFD : decoded;
        if (letter > 0xFFFF) {
            add(0xD800U + ((letter - 0x10000U) >> 10U));
            add(0xDC00U + (letter & 0x3FFU));
        } else {
            add(letter);
        }
    }
    return wide;
}

/// Returns the lower-case name of the field that a frame holds, or an empty string. Only ASCII names are read
/// properly.
std::string id3FieldName(std::string_view id, std::string_view contents) {
    if (id != "TXXX" || contents.empty()) {
        return nameOf(id3TextFrames, id);
    }
    const std::size_t width = contents[0] == 1 || contents[0] == 2 ? 2 : 1;
    std::string name;
    for (std::size_t at = 1; at + width <= contents.size(); at += width) {
        const std::uint64_t unit = unpackedNumber(contents.substr(at, width), std::endian::little);
        if (unit == 0) {
            break;
        }
        if (unit != 0xFEFF && unit != 0xFFFE) {
            name.push_back(static_cast<char>(unit | unit >> 8U)); // In either byte order.
        }
    }
    return asciiLowerCase(name);
}

std::string id3Frame(const std::string& name, const std::string& value, bool isVersion4) {
    // Version 2.3 has no UTF-8.
    const auto encoded = [&](const std::string& text) { return isVersion4 ? text : id3Utf16(text); };
    std::string contents(1, isVersion4 ? '\3' : '\1');
    const auto id = valueNamed(id3TextFrames, name);
    if (!id) {
        contents.append(encoded(name)).append(isVersion4 ? 1 : 2, '\0');
    }
    contents += encoded(value);
    return std::string(id.value_or("TXXX"))
        .append(isVersion4 ? synchsafe(contents.size()) : packedNumber(contents.size(), std::endian::big))
        .append(2, '\0')
        .append(contents);
}

} // namespace

std::size_t id3TagLength(std::string_view head) {
    constexpr unsigned hasFooter = 0x10;
    if (head.size() < id3HeaderLength || !head.starts_with("ID3")) {
        return 0;
    }
    return readSynchsafe(head.substr(6, 4)) +
           id3HeaderLength * ((static_cast<unsigned char>(head[5]) & hasFooter) != 0 ? 2 : 1);
}

std::optional<std::string> withId3Fields(std::string_view tag, const TagFields& fields) {
    if (!tag.empty() && (id3TagLength(tag) == 0 || (tag[3] != 3 && tag[3] != 4) || tag[5] != 0)) {
        return std::nullopt;
    }
    const bool isVersion4 = !tag.empty() && tag[3] == 4;
    tag = tag.substr(0, id3TagLength(tag));
    std::string frames;
    for (std::size_t at = id3HeaderLength; at + id3HeaderLength <= tag.size() && tag[at] != '\0';) {
        const std::string_view size = tag.substr(at + 4, 4);
        const std::size_t length =
            id3HeaderLength + (isVersion4 ? readSynchsafe(size) : unpackedNumber(size, std::endian::big));
        if (length > tag.size() - at) {
            return std::nullopt;
        }
        const std::string_view frame = tag.substr(at, length);
        const std::string name = id3FieldName(frame.substr(0, 4), frame.substr(id3HeaderLength));
        if (std::ranges::none_of(fields,
                                 [&](const auto& field) { return asciiLowerCase(field.first) == name; })) {
            frames += frame;
        }
        at += length;
    }
    for (const auto& [name, value] : fields) {
        frames += value.empty() ? "" : id3Frame(name, value, isVersion4);
    }
    frames.append(id3HeaderLength + frames.size() % 2, '\0'); // Some readers miss a frame that ends the tag.
    return std::string(isVersion4 ? "ID3\4" : "ID3\3")
        .append(2, '\0')
        .append(synchsafe(frames.size()))
        .append(frames);
}

} // namespace frisson
