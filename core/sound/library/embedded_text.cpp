#include "core/sound/library/embedded_text.h"

#include "core/base/encoding.h"
#include "core/base/error.h"
#include "core/sound/io/sound_chunks.h"
#include "core/sound/library/sound_fields.h"
#include "core/sound/library/ucs_ids.h"

#include <pugixml.hpp>

#include <algorithm>
#include <array>

namespace frisson {
namespace {

class TextFields : public pugi::xml_tree_walker {
public:
    /// Adds a field, unless it is a duplicate, has no letter or cannot be decoded.
    void add(std::string bytes) {
        constexpr std::size_t longest = 2000;
        std::ranges::replace_if(
            bytes, [](unsigned char letter) { return letter < ' ' || letter == 0x7F; }, ' ');
        if (text_.size() >= longest ||
            std::ranges::none_of(bytes, [](unsigned char letter) { return letter >= 'A'; })) {
            return;
        }
        try {
            if (const std::string field = decodeText(trimmed(bytes), {});
                text_.find(field) == std::string::npos) {
                text_.append(text_.empty() ? "" : "\n").append(field);
            }
        } catch (const Error&) {
            return; // The sound is still usable without this field.
        }
        text_.resize(std::min(text_.size(), longest));
        while (!isUtf8(text_)) {
            text_.pop_back(); // Remove a partial UTF-8 character.
        }
    }

    /// Adds ASCII text as a line, even if another field contains it.
    void addLine(const std::string& line) { text_.append(text_.empty() ? "" : "\n").append(line); }

    bool for_each(pugi::xml_node& node) override {
        add(node.value());
        return true;
    }

    [[nodiscard]] const std::string& text() const { return text_; }

private:
    std::string text_;
};

/// Technical tags say how a file was made, and not what is in it.
bool isTechnical(std::string_view name) {
    constexpr std::array starts{"encoder",
                                "encoding",
                                "replaygain",
                                "r128",
                                "software",
                                "major_brand",
                                "compatible_brands",
                                "handler_name",
                                "vendor_id",
                                "language",
                                "creation_time",
                                "coding_history",
                                "umid",
                                "originator_reference",
                                "itun",
                                "id3v2_priv",
                                "waveformatextensible"};
    return std::ranges::any_of(starts, [&](const char* start) { return name.starts_with(start); });
}

} // namespace

std::string embeddedText(const SoundReader& reader) {
    const SoundMetadata metadata = metadataOf(reader);
    TextFields fields;
    // These come first, so that a long file history cannot crowd them out.
    const SoundFields described = readFields(metadata, reader.properties());
    fields.add(printable(described.description, 400));
    if (described.category.size() < 20 && isUcsId(described.category)) {
        fields.addLine(described.category);
    }
    for (const char* first : {"description", "originator", "title", "keywords"}) {
        if (const auto found = metadata.tags.find(first); found != metadata.tags.end()) {
            fields.add(found->second);
        }
    }
    for (const auto& [name, value] : metadata.tags) {
        if (!isTechnical(name)) {
            fields.add(value);
        }
    }
    // Recorders write iXML that is not well formed. All that comes before the fault is kept.
    pugi::xml_document ixml;
    ixml.load_buffer(metadata.ixml.data(), metadata.ixml.size());
    ixml.traverse(fields);
    return fields.text();
}

} // namespace frisson
