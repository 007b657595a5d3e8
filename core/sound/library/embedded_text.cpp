#include "core/sound/library/embedded_text.h"

#include "core/base/encoding.h"
#include "core/base/error.h"
#include "core/base/files.h"
#include "core/sound/sound_reader.h"

#include <sndfile.h>
#include <taglib/fileref.h>
#include <taglib/tfilestream.h>
#include <taglib/tpropertymap.h>
#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <charconv>
#include <mutex>

namespace frisson {
namespace {

/// Empty if it is in no encoding that is known. A sound is none the worse for that.
std::string decodedOrEmpty(std::string_view bytes) {
    try {
        return decodeText(bytes, {});
    } catch (const Error&) {
        return {};
    }
}

class TextFields {
public:
    /// One that is there already, has no letter in it or cannot be decoded is passed over.
    void add(std::string_view bytes) {
        constexpr std::size_t longest = 2000;
        std::string field(trimmed(bytes.substr(0, bytes.find('\0'))));
        std::ranges::replace_if(
            field, [](unsigned char letter) { return letter < ' ' || letter == 0x7F; }, ' ');
        const auto isLetter = [](unsigned char letter) { return letter >= 'A'; };
        if (text_.size() >= longest || std::ranges::none_of(field, isLetter)) {
            return;
        }
        field = isUtf8(field) ? field : decodedOrEmpty(field);
        if (text_.find(field) == std::string::npos) {
            text_.append(text_.empty() ? "" : "\n").append(field);
            text_.resize(std::min(text_.size(), longest));
            while (!isUtf8(text_)) {
                text_.pop_back(); // Half a letter.
            }
        }
    }

    [[nodiscard]] const std::string& text() const { return text_; }

private:
    std::string text_;
};

std::string xmlEntity(std::string_view name) {
    constexpr std::array<std::pair<std::string_view, const char*>, 5> named{
        {{"amp", "&"}, {"lt", "<"}, {"gt", ">"}, {"quot", "\""}, {"apos", "'"}}};
    for (const auto& [spelling, letter] : named) {
        if (name == spelling) {
            return letter;
        }
    }
    const bool isHex = name.starts_with("#x");
    std::int32_t code = 0;
    if (name.starts_with('#')) {
        std::from_chars(name.data() + (isHex ? 2 : 1), name.data() + name.size(), code, isHex ? 16 : 10);
    }
    std::array<utf8proc_uint8_t, 4> bytes{};
    return code > 0 && utf8proc_codepoint_valid(code)
               ? std::string(bytes.begin(), bytes.begin() + utf8proc_encode_char(code, bytes.data()))
               : " ";
}

std::string withoutEntities(std::string_view text) {
    std::string plain;
    while (!text.empty()) {
        const std::size_t end = text.front() == '&' ? text.substr(0, 12).find(';') : std::string::npos;
        plain.append(end == std::string::npos ? std::string(1, text.front())
                                              : xmlEntity(text.substr(1, end - 1)));
        text.remove_prefix(end == std::string::npos ? 1 : end + 1);
    }
    return plain;
}

/// Whatever stands between tags. Recorders write iXML that no strict parser would take, and only the words
/// matter.
void addXmlText(std::string_view xml, TextFields& fields) {
    constexpr std::string_view literal = "<![CDATA[";
    while (!xml.empty()) {
        const bool isLiteral = xml.starts_with(literal);
        const bool isTag = !isLiteral && xml.front() == '<';
        const std::size_t end =
            std::min(xml.size(), isLiteral ? xml.find("]]>") : xml.find(isTag ? '>' : '<'));
        if (isLiteral) {
            fields.add(xml.substr(literal.size(), end - literal.size()));
            xml.remove_prefix(std::min(xml.size(), end + 3));
        } else if (isTag) {
            xml.remove_prefix(std::min(xml.size(), end + 1));
        } else {
            fields.add(withoutEntities(xml.substr(0, end)));
            xml.remove_prefix(end);
        }
    }
}

/// Empty if it is not that after all.
std::string fromUtf16(std::string xml) {
    xml.resize(xml.size() / 2 * 2);
    while (xml.ends_with(std::string(2, '\0'))) {
        xml.resize(xml.size() - 2);
    }
    return decodedOrEmpty(xml);
}

void addIxml(SNDFILE* handle, TextFields& fields) {
    SF_CHUNK_INFO chunk{"iXML", 4, 0, nullptr};
    const SF_CHUNK_ITERATOR* const found = sf_get_chunk_iterator(handle, &chunk);
    if (found != nullptr && sf_get_chunk_size(found, &chunk) == SF_ERR_NO_ERROR && chunk.datalen > 0) {
        std::string xml(std::min<std::size_t>(chunk.datalen, mebibyte), '\0');
        chunk.data = xml.data();
        chunk.datalen = xml.size();
        if (sf_get_chunk_data(found, &chunk) == SF_ERR_NO_ERROR) {
            addXmlText(xml.starts_with("\xFF\xFE") || xml.starts_with("\xFE\xFF") ? fromUtf16(xml) : xml,
                       fields);
        }
    }
}

void addTags(const std::filesystem::path& file, TextFields& fields) {
    // TagLib is not thread-safe: it has global tables and factories, which it sets up on first use.
    static std::mutex tagging;
    const std::scoped_lock lock(tagging);
    // Read only: left to itself, it opens a file for writing.
    TagLib::FileStream stream(file.c_str(), true);
    const TagLib::FileRef tagged(&stream, false);
    if (tagged.isNull()) {
        return;
    }
    for (const auto& [key, values] : tagged.file()->properties()) {
        if (!key.startsWith("ENCOD") && !key.startsWith("REPLAYGAIN") && key != "SOFTWARE") {
            for (const TagLib::String& value : values) {
                fields.add(value.to8Bit(true));
            }
        }
    }
}

} // namespace

std::string embeddedText(const SoundReader& reader) {
    TextFields fields;
    if (SF_BROADCAST_INFO bext{};
        sf_command(reader.handle(), SFC_GET_BROADCAST_INFO, &bext, sizeof bext) != 0) {
        fields.add({bext.description, sizeof bext.description});
        fields.add({bext.originator, sizeof bext.originator});
    }
    addTags(reader.file(), fields);
    // TagLib knows neither RF64 nor INFO that is not UTF-8.
    for (const int kind : {SF_STR_TITLE, SF_STR_COMMENT, SF_STR_ARTIST, SF_STR_ALBUM, SF_STR_GENRE}) {
        if (const char* const text = sf_get_string(reader.handle(), kind); text != nullptr) {
            fields.add(text);
        }
    }
    addIxml(reader.handle(), fields);
    return fields.text();
}

} // namespace frisson
