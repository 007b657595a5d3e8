#include "core/sound/library/sound_fields.h"

#include "core/base/encoding.h"
#include "core/base/error.h"
#include "core/base/number.h"
#include "core/sound/io/exact_copy.h"
#include "core/sound/io/ixml.h"
#include "core/sound/io/retagging.h"
#include "core/sound/library/ucs_ids.h"
#include "core/sound/library/ucs_name.h"

namespace frisson {
namespace {

/// Returns one line of UTF-8, or an empty string for text in an unknown encoding.
std::string storedFieldText(std::string_view bytes) {
    try {
        return std::string(trimmed(printable(isUtf8(bytes) ? std::string(bytes) : decodeText(bytes, {}))));
    } catch (const Error&) {
        return {};
    }
}

/// Looks up a field by Soundminer's name, wherever the file keeps it.
class StoredFields {
public:
    StoredFields(SoundMetadata metadata, const SoundProperties& properties)
        : metadata_(std::move(metadata)), ixml_(metadata_.ixml),
          hasVorbisComments_(properties.container == "FLAC" || properties.container == "Ogg") {}

    [[nodiscard]] std::string operator[](const std::string& name) const {
        std::vector<std::string> places{ixml_.field("USER", name.c_str()), ixml_.field("ASWG", name.c_str()),
                                        tag(asciiLowerCase(name))};
        if (name == "KEYWORDS") {
            places.push_back(tag("ikey"));
        } else if (name == "DESCRIPTION") {
            places.push_back(tag(hasVorbisComments_ ? "comment" : "isbj"));
        }
        const auto found =
            std::ranges::find_if(places, [](const std::string& text) { return !text.empty(); });
        return found != places.end() ? storedFieldText(*found) : "";
    }

    /// Returns the keywords, which commas or semicolons separate.
    [[nodiscard]] std::vector<std::string> keywords() const {
        const std::string list = (*this)["KEYWORDS"];
        std::vector<std::string> words;
        for (std::size_t start = 0; start < list.size();) {
            const std::size_t end = std::min(list.find_first_of(",;", start), list.size());
            if (const std::string_view word = trimmed(std::string_view(list).substr(start, end - start));
                !word.empty()) {
                words.emplace_back(word);
            }
            start = end + 1;
        }
        return words;
    }

    /// Returns the first value of a tag, or an empty string.
    [[nodiscard]] std::string tag(const std::string& name) const {
        const auto [first, end] = metadata_.tags.equal_range(name);
        return first != end ? first->second : "";
    }

private:
    SoundMetadata metadata_;
    Ixml ixml_;
    bool hasVorbisComments_;
};

void addCategoryFields(TagFields& written, const std::string& id, const StoredFields& old) {
    written["CATID"] = id;
    const UcsId* const known = findUcsId(id);
    if (known == nullptr && old["CATID"] == id) {
        return; // The file has better names than can be derived from the id.
    }
    const std::string category = tagCapitals(ucsCategoryOfId(id).value_or(UcsCategory{}).category);
    written["CATEGORY"] = category;
    written["SUBCATEGORY"] = known != nullptr ? known->subcategory : "";
    written["CATEGORYFULL"] = known != nullptr ? category + "-" + std::string(known->subcategory) : "";
}

void addDescriptionFields(TagFields& written, const std::string& description, const StoredFields& old) {
    written["DESCRIPTION"] = description;
    std::string notes = old["NOTES"];
    // The broadcast description may differ from the iXML's.
    for (const std::string& replaced :
         {old["DESCRIPTION"], storedFieldText(old.tag("description")), storedFieldText(old.tag("isbj"))}) {
        if (description.find(replaced) == std::string::npos && notes.find(replaced) == std::string::npos) {
            written["NOTES"] = notes.append(notes.empty() ? "" : "; ").append(replaced);
        }
    }
}

TagFields fieldsToWrite(const SoundFields& fields, const SoundReader& reader) {
    const StoredFields old(metadataOf(reader), reader.properties());
    TagFields written;
    for (const auto& [name, value] :
         {std::pair("FXNAME", fields.name), {"CREATORID", fields.creator}, {"SOURCEID", fields.source}}) {
        if (const std::string block = ucsBlock(value); !block.empty()) {
            written[name] = block;
        }
    }
    if (!fields.name.empty() && old["TITLE"].empty()) {
        written["TITLE"] = printable(fields.name);
    }
    if (!fields.description.empty()) {
        addDescriptionFields(written, printable(fields.description), old);
    }
    if (!fields.category.empty()) {
        addCategoryFields(written, printable(fields.category), old);
    }
    const std::vector<std::string> present = old.keywords();
    std::string keywords = old["KEYWORDS"];
    for (const std::string& tag : fields.tags) {
        if (std::ranges::count(present, asciiLowerCase(tag), asciiLowerCase) == 0) {
            keywords.append(keywords.empty() ? "" : ", ").append(printable(tag));
        }
        written["KEYWORDS"] = keywords;
    }
    for (const auto& [dimension, score] : fields.scores) {
        written[tagCapitals(nameOf(dimensionNames, dimension))] = formatNumber(score, 3);
    }
    return written;
}

} // namespace

SoundFields readFields(const SoundReader& reader) {
    return readFields(metadataOf(reader), reader.properties());
}

SoundFields readFields(const SoundMetadata& metadata, const SoundProperties& properties) {
    const StoredFields stored(metadata, properties);
    SoundFields fields{.name = stored["FXNAME"],
                       .description = stored["DESCRIPTION"],
                       .category = stored["CATID"],
                       .tags = stored.keywords(),
                       .creator = stored["CREATORID"],
                       .source = stored["SOURCEID"]};
    for (const auto& [name, dimension] : dimensionNames) {
        if (const auto score = parseNumber(stored[tagCapitals(name)])) {
            fields.scores[dimension] = *score;
        }
    }
    return fields;
}

std::filesystem::path saveTaggedCopy(const std::filesystem::path& address,
                                     const std::filesystem::path& target, const SoundFields& fields,
                                     const Progress& progress) {
    if (!regionAt(address)) {
        checkIsNotOriginal(address, target);
        if (const SoundReader reader(address);
            saveRetagged(reader, target, fieldsToWrite(fields, reader), progress)) {
            return target;
        }
    }
    std::filesystem::path wav = target;
    if (asciiLowerCase(wav.extension().string()) != ".wav") {
        wav.replace_extension(".wav");
    }
    saveTaggedWav(address, wav, fields, progress);
    return wav;
}

void saveTaggedWav(const std::filesystem::path& address, const std::filesystem::path& target,
                   const SoundFields& fields, const Progress& progress) {
    const TagFields written = fieldsToWrite(fields, SoundReader(address));
    saveExactCopy(
        address, target, [&](SoundMetadata& metadata) { setTagFields(metadata, written); }, progress);
}

} // namespace frisson
