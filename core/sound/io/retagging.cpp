#include "core/sound/io/retagging.h"

#include "core/base/binary_reader.h"
#include "core/base/files.h"
#include "core/base/names.h"
#include "core/sound/io/id3_tag.h"
#include "core/sound/io/ixml.h"
#include "core/sound/io/mp4_tags.h"
#include "core/sound/io/remux.h"

#include <limits>

namespace frisson {
namespace {

constexpr std::uint64_t maxTagBytes = 64 * mebibyte;
constexpr std::size_t maxTopLevelChunks = 4096;

/// A part of a copy: new bytes, followed by a stretch of the source.
struct CopiedPiece {
    std::string bytes;
    std::uint64_t start = 0;
    std::uint64_t length = 0;
};

/// Empty if the file cannot be copied in this way.
using CopyPlan = std::vector<CopiedPiece>;

std::string ixmlWithFields(std::string_view old, const TagFields& fields) {
    // In the order of the schema in ASWG-G006.
    constexpr std::array aswgFields{std::pair("NOTES", "notes"),
                                    std::pair("CATEGORY", "category"),
                                    std::pair("SUBCATEGORY", "subCategory"),
                                    std::pair("CATID", "catId"),
                                    std::pair("FXNAME", "fxName"),
                                    std::pair("CREATORID", "creatorId"),
                                    std::pair("SOURCEID", "sourceId")};
    Ixml ixml(old);
    for (const auto& [name, value] : fields) {
        ixml.setField("USER", name == "TITLE" ? "TRACKTITLE" : name.c_str(), value);
    }
    if (const auto description = fields.find("DESCRIPTION"); description != fields.end()) {
        ixml.updateField("BEXT", "BWF_DESCRIPTION", description->second);
    }
    for (const auto& [name, aswgName] : aswgFields) {
        if (const auto field = fields.find(name); field != fields.end()) {
            ixml.setField("ASWG", aswgName, field->second);
        }
    }
    return ixml.text();
}

/// The chunks of a WAV or AIFF file. Those that hold tags are in memory.
class ChunkedFile {
public:
    explicit ChunkedFile(BinaryReader& source)
        : head_(source.seek(0).take(12)),
          order_(head_.starts_with("FORM") ? std::endian::big : std::endian::little) {
        source.expect(head_.starts_with("RIFF") || head_.starts_with("FORM") || isLarge());
        source.setByteOrder(order_);
        std::uint64_t largeData = 0;
        while (source.remaining() >= 8) {
            Chunk chunk{std::string(source.take(4)), source.number<std::uint32_t>()};
            source.expect(chunks_.size() < maxTopLevelChunks &&
                          std::ranges::all_of(chunk.id, [](char letter) { return letter >= ' '; }));
            chunk.start = source.position();
            chunk.length = chunk.id == "data" && isLarge() ? largeData : chunk.statedLength;
            source.expect(chunk.length <= source.remaining());
            if (const std::string id = asciiLowerCase(chunk.id);
                id == "bext" || id == "ixml" || id == "list" || id == "id3 " || id == "ds64") {
                source.expect(chunk.length <= maxTagBytes && (id != "ds64" || chunk.length >= 16));
                chunk.contents = source.take(chunk.length);
                largeData = id == "ds64" ? unpackedNumber(chunk.contents.substr(8, 8), order_) : largeData;
                chunk.isLoaded = true;
            }
            source.seek(std::min(source.size(), chunk.start + chunk.length + chunk.length % 2));
            chunks_.push_back(std::move(chunk));
        }
    }

    /// Returns the contents of the tag chunk with this id that begins with `start`. If there is none, it is
    /// added.
    std::string& contentsOf(const std::string& id, std::string_view start = {}) {
        const auto found = std::ranges::find_if(chunks_, [&](const Chunk& chunk) {
            return asciiLowerCase(chunk.id) == asciiLowerCase(id) && chunk.contents.starts_with(start);
        });
        // Broadcast info belongs before the samples.
        const auto place = id == "bext" ? std::ranges::find(chunks_, "data", &Chunk::id) : chunks_.end();
        return (found != chunks_.end() ? found : chunks_.insert(place, {.id = id, .isLoaded = true}))
            ->contents;
    }

    [[nodiscard]] CopyPlan plan() {
        std::uint64_t total = 4;
        for (Chunk& chunk : chunks_) {
            chunk.length = chunk.isLoaded ? chunk.contents.size() : chunk.length;
            total += 8 + chunk.length + chunk.length % 2;
        }
        if (isLarge()) {
            contentsOf("ds64").replace(0, 8, packedNumber(total, order_, 8));
        } else if (total > std::numeric_limits<std::uint32_t>::max()) {
            return {};
        }
        CopyPlan pieces{
            {isLarge() ? head_ : head_.substr(0, 4) + packedNumber(total, order_) + head_.substr(8)}};
        for (const Chunk& chunk : chunks_) {
            if (chunk.isLoaded) {
                pieces.push_back({riffChunk(chunk.id, chunk.contents, order_)});
            } else {
                pieces.push_back(
                    {chunk.id + packedNumber(chunk.statedLength, order_), chunk.start, chunk.length});
                pieces.push_back({std::string(chunk.length % 2, '\0')});
            }
        }
        return pieces;
    }

private:
    struct Chunk {
        std::string id;
        /// It differs from `length` for the samples of an RF64 file.
        std::uint32_t statedLength = 0;
        std::uint64_t start = 0;
        std::uint64_t length = 0;
        /// Whether `contents` holds the chunk.
        bool isLoaded = false;
        std::string contents = {};
    };

    [[nodiscard]] bool isLarge() const { return head_.starts_with("RF64") || head_.starts_with("BW64"); }

    std::string head_;
    std::endian order_;
    std::vector<Chunk> chunks_;
};

void setWavFields(ChunkedFile& file, const TagFields& fields, int rate) {
    std::string& ixml = file.contentsOf("iXML");
    const std::uint64_t timeReference = Ixml(ixml).timeReference(rate).value_or(0);
    ixml = ixmlWithFields(ixml, fields);
    if (const auto description = fields.find("DESCRIPTION"); description != fields.end()) {
        // The layout of EBU Tech 3285.
        constexpr std::size_t descriptionLength = 256;
        constexpr std::size_t timeReferenceAt = 338;
        constexpr std::size_t shortest = 602;
        std::string& bext = file.contentsOf("bext");
        if (bext.empty()) {
            bext = std::string(timeReferenceAt, '\0') + packedNumber(timeReference, std::endian::little, 8) +
                   '\1';
        }
        bext.resize(std::max(bext.size(), shortest));
        bext.replace(0, descriptionLength, fixedTextField(description->second, descriptionLength));
    }
    TagFields info;
    for (const auto& [name, id] :
         {std::pair("TITLE", "INAM"), {"DESCRIPTION", "ISBJ"}, {"KEYWORDS", "IKEY"}}) {
        if (const auto field = fields.find(name); field != fields.end()) {
            info[id] = field->second;
        }
    }
    if (!info.empty()) {
        std::string& list = file.contentsOf("LIST", "INFO");
        list = withInfoFields(list, info);
    }
}

CopyPlan planChunkedCopy(BinaryReader& source, const SoundProperties& properties, const TagFields& fields) {
    ChunkedFile file(source);
    const bool isWav = properties.container != "AIFF";
    if (isWav) {
        setWavFields(file, fields, properties.rate);
    }
    std::string& id3 = file.contentsOf(isWav ? "id3 " : "ID3 ");
    const std::optional<std::string> changed = withId3Fields(id3, fields);
    id3 = changed.value_or(id3);
    return changed || isWav ? file.plan() : CopyPlan();
}

CopyPlan planMp3Copy(BinaryReader& source, const SoundTags& tags, TagFields fields) {
    const std::size_t length = id3TagLength(source.take(10));
    source.expect(length <= maxTagBytes);
    if (length == 0) { // Readers ignore the ID3v1 tag once there is a newer one.
        for (const auto& [name, value] : tags) {
            if (name != "encoder") {
                fields.emplace(tagCapitals(name), fieldText(value));
            }
        }
    }
    const std::optional<std::string> tag = withId3Fields(source.seek(0).take(length), fields);
    return tag ? CopyPlan{{*tag, length, source.size() - length}} : CopyPlan();
}

/// The samples are found by their positions in the file. So they stay where they are, and the index moves to
/// the end.
CopyPlan planMp4Copy(BinaryReader& source, const TagFields& fields) {
    source.setByteOrder(std::endian::big);
    CopyPlan pieces;
    std::optional<std::string> movie;
    while (source.remaining() > 0) {
        const std::uint64_t start = source.position();
        std::uint64_t length = source.number<std::uint32_t>();
        const bool isMovie = source.take(4) == "moov";
        length = length == 1 && !isMovie ? source.number<std::uint64_t>() : length;
        source.expect(length >= 8 && length <= source.size() - start && pieces.size() < maxTopLevelChunks);
        if (isMovie) {
            source.expect(length <= maxTagBytes);
            movie = withMp4Fields(source.take(length - 8), fields);
            pieces.push_back({source.remaining() > 0 ? mp4Box("free", std::string(length - 8, '\0')) : ""});
        } else {
            pieces.push_back({"", start, length});
        }
        source.seek(start + length);
    }
    if (!movie) {
        return {};
    }
    pieces.push_back({mp4Box("moov", *movie)});
    return pieces;
}

CopyPlan planRetaggedCopy(BinaryReader& source, const SoundReader& reader, const TagFields& fields) {
    const std::string& container = reader.properties().container;
    try {
        if (container == "WAV" || container == "RF64" || container == "AIFF") {
            return planChunkedCopy(source, reader.properties(), fields);
        }
        if (container == "MP3") {
            return planMp3Copy(source, reader.tags(), fields);
        }
        return container == "M4A" ? planMp4Copy(source, fields) : CopyPlan();
    } catch (const Error&) {
        return {}; // The samples may be readable although the structure is faulty.
    }
}

} // namespace

void setTagFields(SoundMetadata& metadata, const TagFields& fields) {
    if (fields.empty()) {
        return;
    }
    for (const auto& [name, value] : fields) {
        metadata.tags.erase(asciiLowerCase(name));
        metadata.tags.emplace(asciiLowerCase(name), value);
        if (name == "DESCRIPTION" || name == "KEYWORDS") {
            metadata.tags.erase(name == "KEYWORDS" ? "ikey" : "isbj");
        }
        if (name == "DESCRIPTION") {
            setDescription(metadata, value);
        }
    }
    metadata.ixml = ixmlWithFields(metadata.ixml, fields);
}

bool saveRetagged(const SoundReader& reader, const std::filesystem::path& target, const TagFields& fields,
                  const Progress& progress) {
    BinaryReader source(reader.file(), std::numeric_limits<std::int64_t>::max());
    const CopyPlan pieces =
        fields.empty() ? CopyPlan{{"", 0, source.size()}} : planRetaggedCopy(source, reader, fields);
    if (pieces.empty()) {
        return saveRemuxed(reader, target, fields, progress);
    }
    SafeFile copy(target);
    for (const CopiedPiece& piece : pieces) {
        copy.write(piece.bytes);
        source.seek(piece.start);
        for (std::uint64_t done = 0; done < piece.length; done += mebibyte) {
            progress.report(static_cast<double>(source.position()) / static_cast<double>(source.size()));
            copy.write(source.take(std::min<std::uint64_t>(mebibyte, piece.length - done)));
        }
    }
    copy.commit();
    return true;
}

} // namespace frisson
