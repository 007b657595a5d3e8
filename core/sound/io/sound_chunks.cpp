#include "core/sound/io/sound_chunks.h"

#include "core/base/encoding.h"
#include "core/base/ffmpeg.h"
#include "core/base/files.h"
#include "core/sound/io/ixml.h"
#include "core/sound/io/riff_chunks.h"
#include "core/sound/io/sound_opening.h"

#include <sndfile.h>

#include <algorithm>
#include <charconv>
#include <cstring>
#include <fstream>
#include <numeric>

extern "C" {
#include <libavutil/base64.h>
}

namespace frisson {
namespace {

/// Returns null unless the file is WAV or AIFF. MP3 in WAV is excluded, as its decoder would print to the
/// terminal.
SndfileHandle openChunks(const SoundReader& reader) {
    const std::string& container = reader.properties().container;
    const bool hasChunks = container == "WAV" || container == "RF64" || container == "AIFF";
    SF_INFO info{};
    return hasChunks && !reader.codec().starts_with("mp") ? openWithSndfile(reader.file(), info)
                                                          : SndfileHandle(nullptr, &sf_close);
}

/// Finds a chunk and sets `chunk.datalen` to its stated length. That stays 0 if there is no such chunk.
const SF_CHUNK_ITERATOR* findChunk(SNDFILE* handle, SF_CHUNK_INFO& chunk) {
    const SF_CHUNK_ITERATOR* const found = sf_get_chunk_iterator(handle, &chunk);
    if (found != nullptr) {
        sf_get_chunk_size(found, &chunk);
    }
    return found;
}

/// Returns at most the first mebibyte of a chunk. Empty if there is no such chunk.
std::string contentsOfChunk(SNDFILE* handle, std::string_view id) {
    SF_CHUNK_INFO chunk{};
    chunk.id_size = id.copy(std::data(chunk.id), id.size());
    const SF_CHUNK_ITERATOR* const found = findChunk(handle, chunk);
    std::string contents(std::min<std::size_t>(chunk.datalen, mebibyte), '\0');
    chunk.data = contents.data();
    chunk.datalen = contents.size();
    if (!contents.empty()) {
        sf_get_chunk_data(found, &chunk);
    }
    return contents;
}

/// FFmpeg drops a WAV's ID3 tag if the file has other tags too, but reads one that precedes raw samples.
void addId3Tags(const std::string& id3, SoundTags& tags) {
    std::string encoded(AV_BASE64_SIZE(id3.size()), '\0');
    av_base64_encode(encoded.data(), static_cast<int>(encoded.size()),
                     reinterpret_cast<const std::uint8_t*>(id3.data()), static_cast<int>(id3.size()));
    AVFormatContext* opened = nullptr;
    avformat_open_input(&opened, ("data:audio/basic;base64," + encoded).c_str(), av_find_input_format("u8"),
                        nullptr);
    const libav::Container container(opened);
    for (const AVDictionaryEntry* tag = nullptr;
         container && (tag = av_dict_get(container->metadata, "", tag, AV_DICT_IGNORE_SUFFIX)) != nullptr;) {
        if (const SoundTags::value_type entry(asciiLowerCase(tag->key), tag->value);
            std::ranges::count(tags, entry) == 0) {
            tags.insert(entry);
        }
    }
}

bool hasLastOggPage(const std::filesystem::path& file, std::uintmax_t size) {
    constexpr std::size_t longestPage = 65307;
    constexpr std::size_t headerLength = 27;
    constexpr unsigned endOfStream = 4;
    std::string tail(std::min<std::uintmax_t>(size, 2 * longestPage), '\0');
    std::ifstream(file, std::ios::binary)
        .seekg(-std::ssize(tail), std::ios::end)
        .read(tail.data(), std::ssize(tail));
    const std::size_t start = tail.rfind("OggS");
    const std::basic_string<unsigned char> page(
        tail.begin() + static_cast<std::ptrdiff_t>(std::min(start, tail.size())), tail.end());
    if (page.size() < headerLength || page.size() < headerLength + page[headerLength - 1]) {
        return false;
    }
    const auto lengths = std::span(page).subspan(headerLength, page[headerLength - 1]);
    return (page[5] & endOfStream) != 0 &&
           page.size() >= std::accumulate(lengths.begin(), lengths.end(), headerLength + lengths.size());
}

std::optional<LoopPoints> firstForwardLoop(SNDFILE* handle) {
    SF_INSTRUMENT instrument{};
    if (sf_command(handle, SFC_GET_INSTRUMENT, &instrument, sizeof instrument) == 0 ||
        instrument.loop_count < 1) {
        return std::nullopt;
    }
    const auto& loop = instrument.loops[0];
    return loop.mode == SF_LOOP_FORWARD && loop.start < loop.end
               ? std::optional(LoopPoints{loop.start, loop.end})
               : std::nullopt;
}

/// Calls `change` on the broadcast info, if there is any.
void changeBroadcastInfo(SoundMetadata& metadata, const std::function<void(BroadcastInfo&)>& change) {
    if (BroadcastInfo info{}; metadata.broadcast.size() == sizeof info) {
        std::memcpy(&info, metadata.broadcast.data(), sizeof info);
        change(info);
        std::memcpy(metadata.broadcast.data(), &info, sizeof info);
    }
}

void fitMetadataToRegion(SoundMetadata& metadata, const SoundReader& reader, const Region& region) {
    const std::int64_t first = reader.firstFrame();
    std::uint64_t reference = 0;
    if (!metadata.ixml.empty()) {
        Ixml ixml(metadata.ixml);
        reference = ixml.timeReference(reader.properties().rate).value_or(0);
        ixml.cutAt(first, reader.properties().rate);
        metadata.ixml = ixml.text();
    }
    if (const auto tag = metadata.tags.find("time_reference"); tag != metadata.tags.end()) {
        std::from_chars(tag->second.data(), tag->second.data() + tag->second.size(), reference);
    }
    reference += static_cast<std::uint64_t>(first);
    metadata.tags.erase("time_reference");
    metadata.tags.emplace("time_reference", std::to_string(reference));
    changeBroadcastInfo(metadata, [&](BroadcastInfo& info) {
        constexpr std::int16_t notMeasured = 0x7FFF; // EBU Tech 3285.
        info.time_reference_low = static_cast<std::uint32_t>(reference);
        info.time_reference_high = static_cast<std::uint32_t>(reference >> 32U);
        info.loudness_value = info.loudness_range = info.max_true_peak_level = notMeasured;
        info.max_momentary_loudness = info.max_shortterm_loudness = notMeasured;
    });
    std::erase_if(metadata.tags, [](const auto& tag) {
        return tag.first.starts_with("replaygain") || tag.first.starts_with("r128");
    });
    const std::int64_t end = first + reader.properties().frames.value_or(0);
    if (metadata.loop && !region.reversed && metadata.loop->start >= first && metadata.loop->end <= end) {
        metadata.loop = LoopPoints{metadata.loop->start - first, metadata.loop->end - first};
    } else {
        metadata.loop.reset();
    }
}

SoundMetadata metadataOfWholeFile(const SoundReader& reader) {
    SoundMetadata metadata{reader.tags()};
    const SndfileHandle handle = openChunks(reader);
    if (!handle) {
        return metadata;
    }
    if (BroadcastInfo info{}; sf_command(handle.get(), SFC_GET_BROADCAST_INFO, &info, sizeof info) != 0) {
        metadata.broadcast.assign(reinterpret_cast<const char*>(&info), sizeof info);
        // FFmpeg stores the description and the INFO comment under one key, and keeps only one of them.
        for (const char* name : {"comment", "encoded_by", "date", "creation_time"}) {
            metadata.tags.erase(name);
        }
        metadata.tags.emplace("description", std::string(std::begin(info.description),
                                                         std::ranges::find(info.description, '\0')));
        metadata.tags.emplace(
            "originator", std::string(std::begin(info.originator), std::ranges::find(info.originator, '\0')));
        for (const auto& [name, kind] :
             {std::pair("comment", SF_STR_COMMENT), std::pair("date", SF_STR_DATE)}) {
            if (const char* const text = sf_get_string(handle.get(), kind)) {
                metadata.tags.emplace(name, text);
            }
        }
    }
    for (const char* id : {"id3 ", "ID3 "}) {
        if (const std::string id3 = contentsOfChunk(handle.get(), id); !id3.empty()) {
            addId3Tags(id3, metadata.tags);
        }
    }
    metadata.ixml = contentsOfChunk(handle.get(), "iXML");
    metadata.loop = firstForwardLoop(handle.get());
    return metadata;
}

} // namespace

SoundMetadata metadataOf(const SoundReader& reader) {
    SoundMetadata metadata = metadataOfWholeFile(reader);
    if (const std::optional<Region>& region = reader.region()) {
        fitMetadataToRegion(metadata, reader, *region);
    }
    return metadata;
}

void setDescription(SoundMetadata& metadata, const std::string& description) {
    metadata.tags.erase("description");
    metadata.tags.emplace("description", description);
    changeBroadcastInfo(metadata, [&](BroadcastInfo& info) {
        fixedTextField(description, std::size(info.description))
            .copy(std::data(info.description), std::size(info.description));
    });
}

bool isRf64(const std::filesystem::path& file) {
    std::string mark(4, '\0');
    std::ifstream(file, std::ios::binary).read(mark.data(), std::ssize(mark));
    return mark == "RF64" || mark == "BW64";
}

bool isSoundFileTruncated(const SoundReader& reader) {
    constexpr unsigned unknownLength = 0x7F000000; // Streaming recorders write such lengths.
    std::error_code unknown;
    const std::uintmax_t size = std::filesystem::file_size(reader.file(), unknown);
    if (reader.properties().container == "Ogg") {
        return !hasLastOggPage(reader.file(), size);
    }
    const SndfileHandle handle = openChunks(reader);
    SF_CHUNK_INFO data = reader.properties().container == "AIFF" ? SF_CHUNK_INFO{"SSND", 4, 0, nullptr}
                                                                 : SF_CHUNK_INFO{"data", 4, 0, nullptr};
    return handle && findChunk(handle.get(), data) != nullptr && data.datalen < unknownLength &&
           data.datalen > size;
}

} // namespace frisson
