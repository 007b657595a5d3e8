#include "core/sound/playback/region_stream.h"
#include "core/sound/waveform/selection.h"
#include "core/sound/waveform/tile_cache.h"
#include "tests/support/files.h"
#include "tests/support/signals.h"

#include <gtest/gtest.h>

namespace frisson::test {
namespace {

void writeInterleaved(const std::filesystem::path& file, const std::vector<float>& samples, int channels) {
    SF_INFO format{.frames = 0,
                   .samplerate = sampleRate,
                   .channels = channels,
                   .format = SF_FORMAT_WAV | SF_FORMAT_FLOAT,
                   .sections = 0,
                   .seekable = 0};
    SNDFILE* sound = sf_open(file.c_str(), SFM_WRITE, &format);
    sf_write_float(sound, samples.data(), std::ssize(samples));
    sf_close(sound);
}

void readMissingTiles(TileCache& tiles, SoundReader& reader, const WaveformWindow& window) {
    while (const auto key = tiles.nextMissing(window)) {
        tiles.insert(*key, readTile(reader, *key), window);
    }
}

float steepestStepIn(const Audio& audio) {
    float steepest = 0;
    for (std::size_t at = 1; at < audio.size(); ++at) {
        steepest = std::max(steepest, std::abs(audio[at].left - audio[at - 1].left));
    }
    return steepest;
}

Audio takeFromRegion(RegionStream& stream, int samples) {
    Audio audio(samples);
    audio.resize(stream.read(audio));
    return audio;
}

} // namespace

TEST(WaveformTiles, ShowOneSampleInItsChannelAndPixelAtEveryZoom) {
    const TempFolder folder;
    constexpr std::int64_t frames = 100000;
    constexpr std::int64_t spike = 65535; // The last frame of a tile.
    std::vector<float> samples(frames * 8);
    samples[spike * 8 + 5] = -0.5F;
    writeInterleaved(folder / "eight.wav", samples, 8);
    SoundReader reader(folder / "eight.wav");
    TileCache tiles(frames, 8, {});
    for (const double zoom : {1000.0, 37.0, 4.0, 1.0}) {
        const WaveformWindow window{std::max(0.0, spike - 50.5 * zoom), zoom, 100};
        readMissingTiles(tiles, reader, window);
        const WaveformColumns columns = tiles.columnsIn(window);
        const auto pixel = static_cast<int>(window.pixelOf(spike + 0.75));
        EXPECT_EQ(columns.peak(pixel, 5).low, -0.5F) << zoom;
        EXPECT_EQ(columns.peak(pixel, 4).low, 0) << zoom;
        EXPECT_EQ(columns.peak(pixel - 2, 5).low, 0) << zoom;
        EXPECT_EQ(columns.peak(pixel + 2, 5).low, 0) << zoom;
    }
    EXPECT_EQ(tiles.peak(), 0.5F);
}

TEST(WaveformTiles, PutAToneAtItsFrequencyAndLevel) {
    const TempFolder folder;
    writeTone(folder / "tone.flac", 3000, 2, {SF_FORMAT_FLAC | SF_FORMAT_PCM_16}, 0.1F);
    SoundReader reader(folder / "tone.flac");
    for (const TileKey key : {TileKey{0, 30}, TileKey{7, 1}, TileKey{14, 0}}) {
        const SpectrogramColumn column = readTile(reader, key).spectra[2];
        const auto* const loudest = std::ranges::max_element(column);
        const double mel = std::log(1 + 3000 / 700.0) / std::log(1 + 24000 / 700.0);
        EXPECT_NEAR(static_cast<double>(loudest - column.begin()), mel * spectrogramBands - 0.5, 1);
        EXPECT_NEAR(*loudest, 255 - 2 * 20, 1); // 20 dB under full scale.
    }
}

TEST(WaveformTiles, StartFromTheOverviewReadWhatIsShownFirstAndStayFew) {
    constexpr std::int64_t hour = std::int64_t{3600} * sampleRate;
    TileCache tiles(hour, 1, {255, 51});
    const WaveformColumns first = tiles.columnsIn({0, hour / 10.0, 10});
    EXPECT_FLOAT_EQ(first.peak(0, 0).high, 1);
    EXPECT_FLOAT_EQ(first.peak(9, 0).low, -0.2F);
    for (int page = 0; page < 200; ++page) {
        const WaveformWindow window{page * 500000.0, 16, 1000};
        const TileKey next = tiles.nextMissing(window).value_or(TileKey{});
        EXPECT_EQ(next.level, 4);
        EXPECT_NEAR(static_cast<double>(next.firstFrame()), window.frameAt(500), 2 * 256 * 16);
        while (const auto key = tiles.nextMissing(window)) {
            tiles.insert(*key, {TileKey::columns, 1}, window);
        }
    }
    EXPECT_LE(tiles.size(), TileCache::maxCoarseTiles + TileCache::maxFineTiles);
}

TEST(FrameGrid, KeepsARegionAndItsFadesInsideTheRecording) {
    const FrameGrid grid{10, 100};
    const Region region{"a", Seconds(2), Seconds(6), Seconds(1), Seconds(3)};
    EXPECT_EQ(grid.with(region, RegionPart::End, Seconds(4.02)),
              Region("a", Seconds(2), Seconds(4), Seconds(0.5), Seconds(1.5)));
    EXPECT_EQ(grid.with(region, RegionPart::FadeIn, Seconds(9)), region);
    EXPECT_EQ(grid.with(region, RegionPart::End, Seconds(99)).end, Seconds(10));
    EXPECT_EQ(grid.with(region, RegionPart::Start, Seconds(7)).end, Seconds(10));
    EXPECT_EQ(grid.with(region, RegionPart::Start, Seconds(99)).start, Seconds(9.9));
    EXPECT_EQ(grid.with(region, RegionPart::End, Seconds(1)).start, Seconds(0));
}

TEST(RegionStream, PlaysWhatTheRegionsFileWouldHold) {
    const TempFolder folder;
    writeTone(folder / "tone.wav", 441, 2);
    const Audio whole = readWholeWav(folder / "tone.wav");
    const Region region{folder / "tone.wav", Seconds(0.25), Seconds(1.25), Seconds(0.1), {}, true};
    RegionStream stream(region.file, region, {});
    EXPECT_EQ(stream.position(), region.end);
    const Audio heard = takeFromRegion(stream, 2 * sampleRate);
    ASSERT_EQ(heard.size(), sampleRate);
    for (int at = 0; at < sampleRate; ++at) {
        const double gain = std::sin(std::acos(0.0) * std::min(1.0, at / 4800.0));
        ASSERT_NEAR(heard[at].left, gain * whole[59999 - at].left, 1e-6) << at;
    }
}

TEST(RegionStream, ALoopFollowsItsPointsWithoutAClickOrARestart) {
    const TempFolder folder;
    writeTone(folder / "tone.wav", 100, 3, {.rate = 44100}, 0.5F);
    // The loop jumps from a trough to a crest.
    Region region{folder / "tone.wav", Seconds(1.0025), Seconds(1.2075)};
    RegionStream stream(region.file, region, {});
    stream.setLooping(true);
    static_cast<void>(takeFromRegion(stream, 2400));
    Audio heard = takeFromRegion(stream, 21840);
    EXPECT_NEAR(stream.position().count(), 1.0025 + 0.505 - 2 * 0.205, 0.002);
    const auto change = [&](int samples) {
        stream.setRegion(region);
        std::ranges::copy(takeFromRegion(stream, samples), std::back_inserter(heard));
    };
    region.end = Seconds(2);
    change(24000);
    EXPECT_NEAR(stream.position().count(), 1.0975 + 0.5, 0.002);
    region.fadeOut = Seconds(0.9);
    change(4800);
    region = {region.file, Seconds(0.1031), Seconds(0.3), {}, {}, true};
    change(24000);
    EXPECT_LE(stream.position(), region.end);
    region = {region.file, Seconds(2.9025), Seconds(3)};
    change(24000);
    EXPECT_GE(stream.position(), region.start);
    // The tone's own steepest step is 0.0065, and a crossfade of 5 ms adds at most 0.0042.
    EXPECT_LT(steepestStepIn(heard), 0.011);
    EXPECT_EQ(heard.size(), 21840 + 3 * 24000 + 4800);
}

} // namespace frisson::test
