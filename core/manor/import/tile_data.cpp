#include "core/manor/import/tile_data.h"

#include "core/base/error.h"

#include <zlib.h>
#include <zstd.h>

#include <algorithm>
#include <charconv>
#include <memory>

extern "C" {
#include <libavutil/base64.h>
}

namespace frisson::tilemap {
namespace {

using Bytes = std::vector<std::uint8_t>;

constexpr std::size_t bytesPerTile = 4;

GlobalTileId withoutFlips(std::uint32_t id) {
    return GlobalTileId{id & 0x0FFFFFFFU};
}

std::vector<GlobalTileId> decodeCsv(std::string_view text, int count) {
    text = trimmed(text);
    text.remove_suffix(text.ends_with(',') ? 1 : 0);
    checkTileCount(text.empty() ? 0 : 1 + std::ranges::count(text, ','), count);
    std::vector<GlobalTileId> tiles(count);
    for (GlobalTileId& tile : tiles) {
        const std::size_t comma = std::min(text.find(','), text.size());
        tile = parseTileId(text.substr(0, comma));
        text.remove_prefix(std::min(comma + 1, text.size()));
    }
    return tiles;
}

Bytes decodeBase64(std::string_view text) {
    std::string letters(text);
    std::erase_if(letters, [](char letter) {
        return letter == ' ' || letter == '\t' || letter == '\n' || letter == '\r';
    });
    Bytes bytes(letters.size() / 4 * 3 + 3);
    const int size = av_base64_decode(bytes.data(), letters.c_str(), static_cast<int>(bytes.size()));
    if (size < 0) {
        throw Error(tr("its tiles are not valid base64"));
    }
    bytes.resize(size);
    return bytes;
}

[[noreturn]] void failToDecompress(std::string_view compression, std::size_t size) {
    throw Error(
        tr("its %1 data is damaged, or holds more than its %2 tiles").with(compression, size / bytesPerTile));
}

Bytes decompress(Bytes packed, std::string_view compression, std::size_t size) {
    Bytes bytes(size);
    if (compression == "zlib" || compression == "gzip") {
        constexpr int eitherHeader = 32;
        z_stream state{};
        const bool ready = inflateInit2(&state, MAX_WBITS + eitherHeader) == Z_OK;
        const std::unique_ptr<z_stream, int (*)(z_stream*)> closer(&state, inflateEnd);
        state.next_in = packed.data();
        state.avail_in = packed.size();
        state.next_out = bytes.data();
        state.avail_out = size;
        if (!ready || inflate(&state, Z_FINISH) != Z_STREAM_END) {
            failToDecompress(compression, size);
        }
        bytes.resize(state.total_out);
    } else if (compression == "zstd") {
        const std::size_t result = ZSTD_decompress(bytes.data(), size, packed.data(), packed.size());
        if (ZSTD_isError(result) != 0) {
            failToDecompress(compression, size);
        }
        bytes.resize(result);
    } else {
        throw Error(tr("the compression %1 is not supported").with(excerpt(compression)));
    }
    return bytes;
}

} // namespace

GlobalTileId parseTileId(std::string_view text) {
    text = trimmed(text);
    text.remove_suffix(text.ends_with(".0") ? 2 : 0);
    std::uint32_t id = 0;
    const auto [end, failure] = std::from_chars(text.data(), text.data() + text.size(), id);
    if (failure != std::errc() || end != text.data() + text.size()) {
        throw Error(tr("%1 is not the number of a tile").with(excerpt(text)));
    }
    return withoutFlips(id);
}

std::vector<GlobalTileId> decodeTiles(std::string_view text, std::string_view encoding,
                                      std::string_view compression, int count) {
    if (encoding == "csv") {
        return decodeCsv(text, count);
    }
    if (encoding != "base64") {
        throw Error(tr("the encoding %1 is not supported").with(excerpt(encoding)));
    }
    Bytes bytes = decodeBase64(text);
    if (!compression.empty()) {
        bytes = decompress(std::move(bytes), compression, count * bytesPerTile);
    }
    checkTileCount(bytes.size() / bytesPerTile, count);
    std::vector<GlobalTileId> tiles(count);
    for (std::size_t tile = 0; tile < tiles.size(); ++tile) {
        std::uint32_t id = 0;
        for (std::size_t byte = 0; byte < bytesPerTile; ++byte) {
            id |= std::uint32_t{bytes[tile * bytesPerTile + byte]} << (8 * byte);
        }
        tiles[tile] = withoutFlips(id);
    }
    return tiles;
}

void checkTileCount(std::size_t found, int expected) {
    if (std::cmp_not_equal(found, expected)) {
        throw Error(tr("it holds %1 tiles, where width times height is %2").with(found, expected));
    }
}

} // namespace frisson::tilemap
