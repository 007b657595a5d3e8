#include "core/sound/io/wav_metadata.h"

#include "core/base/names.h"
#include "core/sound/io/id3_tag.h"

#include <algorithm>
#include <array>

namespace frisson {
namespace {

/// Returns whether a tag is in the broadcast info, or is only about the encoding of another file.
bool isOmittedFromWavTags(std::string_view name) {
    constexpr std::array starts{
        "time_reference", "originator",  "umid",          "coding_history",    "creation_time",
        "encoder",        "major_brand", "minor_version", "compatible_brands", "handler_name",
        "vendor_id",      "language",    "itun",          "id3v2_priv",        "waveformatextensible"};
    return std::ranges::any_of(starts, [&](const char* start) { return name.starts_with(start); });
}

/// Returns the tags as a LIST INFO chunk, and an ID3 chunk for those that need one.
std::string wavTagChunks(const SoundTags& tags) {
    constexpr NameTable<std::string_view, 11> infoIds{{{"title", "INAM"},
                                                       {"artist", "IART"},
                                                       {"album", "IPRD"},
                                                       {"genre", "IGNR"},
                                                       {"copyright", "ICOP"},
                                                       {"date", "ICRD"},
                                                       {"track", "ITRK"},
                                                       {"comment", "ICMT"},
                                                       {"encoded_by", "ITCH"},
                                                       {"description", "ISBJ"},
                                                       {"keywords", "IKEY"}}};
    TagFields info;
    TagFields id3;
    const auto add = [](std::string& field, const std::string& value) {
        if (field.find(value) == std::string::npos) {
            field.append(field.empty() ? "" : "; ").append(value);
        }
    };
    for (const auto& [name, value] : tags) {
        if (value.empty() || isOmittedFromWavTags(name)) {
            continue;
        }
        const std::string capitals = tagCapitals(name);
        // FFmpeg names the INFO fields that it does not know by their ids.
        const bool isInfoId = name.size() == 4 && name[0] == 'i';
        const auto known = valueNamed(infoIds, name);
        if (known || isInfoId) {
            add(info[std::string(known.value_or(capitals))], value);
        }
        // INFO has no encoding, so the text that matters most is in both.
        if (!isInfoId && (!known || name == "description" || name == "keywords")) {
            add(id3[capitals], value);
        }
    }
    return (info.empty() ? "" : riffChunk("LIST", withInfoFields({}, info))) +
           (id3.empty() ? "" : riffChunk("id3 ", withId3Fields({}, id3).value_or("")));
}

std::string samplerChunk(const LoopPoints& loop, int rate) {
    constexpr std::int64_t middleC = 60;
    const std::int64_t nanosecondsPerFrame = 1'000'000'000 / std::max(rate, 1);
    std::string contents;
    // One forward loop that repeats for ever. Its end is inclusive.
    for (const std::int64_t number : std::array<std::int64_t, 15>{
             0, 0, nanosecondsPerFrame, middleC, 0, 0, 0, 1, 0, 0, 0, loop.start, loop.end - 1, 0, 0}) {
        contents += packedNumber(number, std::endian::little);
    }
    return riffChunk("smpl", contents);
}

} // namespace

std::string wavMetadataChunks(const SoundMetadata& metadata, int rate) {
    return wavTagChunks(metadata.tags) + (metadata.ixml.empty() ? "" : riffChunk("iXML", metadata.ixml)) +
           (metadata.loop ? samplerChunk(*metadata.loop, rate) : "");
}

} // namespace frisson
