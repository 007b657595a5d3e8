#include "core/sound/io/exact_copy.h"
#include "core/sound/io/wav_writer.h"
#include "tests/support/clips.h"
#include "tests/support/files.h"
#include "tests/support/other_readers.h"

#include <gmock/gmock.h>

#include <cstring>
#include <numbers>

namespace frisson::test {
namespace {

class ExactCopy : public testing::Test {
protected:
    /// Makes stereo noise at 44.1 kHz that uses every bit, and often reaches both ends of the scale.
    std::filesystem::path noise(const std::string& name, const std::string& options) {
        return ffmpeg("-f lavfi -i aevalsrc=clip(2.2*random(0)-1.1\\,-1\\,1)|sin(t*999):d=2.5:s=44100 " +
                          options,
                      folder / name);
    }

    TempFolder folder;
    std::filesystem::path copy = folder / "copy.wav";
};

TEST_F(ExactCopy, ARegionHasTheSourcesSamplesAtItsDepth) {
    for (const auto& [name, codec, written] : {std::tuple("8.wav", "pcm_u8", "pcm_u8"),
                                               {"16.flac", "flac -sample_fmt s16", "pcm_s16le"},
                                               {"24.aiff", "pcm_s24be", "pcm_s24le"},
                                               {"32.wav", "pcm_s32le", "pcm_s32le"},
                                               {"f32.wav", "pcm_f32le", "pcm_f32le"},
                                               {"f64.caf", "pcm_f64le", "pcm_f64le"}}) {
        const std::filesystem::path source = noise(name, std::string("-c:a ") + codec);
        const std::vector<double> all = decodedByFfmpeg(source);
        saveExactCopy(source, copy);
        EXPECT_TRUE(decodedByFfmpeg(copy) == all) << name;

        saveExactCopy(
            addressOf({.file = source, .start = Seconds(0.3), .end = Seconds(2.2), .reversed = true}), copy);
        std::vector<double> expected;
        for (std::size_t frame = 97020; frame-- > 13230;) {
            expected.insert(expected.end(), {all[2 * frame], all[2 * frame + 1]});
        }
        EXPECT_TRUE(decodedByFfmpeg(copy) == expected) << name;
        EXPECT_EQ(probedFormat(copy), written + std::string(",44100,2"));
    }
}

TEST_F(ExactCopy, FadesHaveEqualPowerAtAnyDepth) {
    for (const auto& [codec, tolerance] : {std::pair("pcm_s16le", 0.51 / 32768), {"pcm_s32le", 1e-7}}) {
        const std::filesystem::path source = noise("a.wav", std::string("-c:a ") + codec);
        saveExactCopy(
            addressOf({.file = source, .start = Seconds(1), .end = Seconds(2), .fadeIn = Seconds(0.1)}),
            copy);
        const std::vector<double> all = decodedByFfmpeg(source);
        const std::vector<double> faded = decodedByFfmpeg(copy);
        ASSERT_EQ(faded.size(), 88200);
        for (std::size_t frame = 0; frame < 5000; ++frame) {
            const double gain =
                std::sin(std::numbers::pi / 2 * std::min(1.0, static_cast<double>(frame) / 4410));
            ASSERT_NEAR(faded[2 * frame], all[2 * (44100 + frame)] * gain, tolerance) << codec;
        }
    }
}

TEST_F(ExactCopy, TheTimeReferenceMovesWithTheCutAndCarriesIntoTheHighWord) {
    const std::filesystem::path source = folder / "take.wav";
    WavWriter writer(
        source, 48000, WavDepth::Bits24, 1, ChannelMask::Unknown,
        {.tags = {{"description", "Cellar"}, {"time_reference", "4294967000"}, {"copyright", "Zoë"}},
         .ixml =
             "<BWFXML><SCENE>A&amp;B</SCENE><FILE_UID>u1</"
             "FILE_UID><SPEED><TIMESTAMP_SAMPLES_SINCE_MIDNIGHT_HI>0</TIMESTAMP_SAMPLES_SINCE_MIDNIGHT_HI>"
             "<TIMESTAMP_SAMPLES_SINCE_MIDNIGHT_LO>4294967000</TIMESTAMP_SAMPLES_SINCE_MIDNIGHT_LO></SPEED>"
             "<BEXT><BWF_TIME_REFERENCE_LOW>4294967000</BWF_TIME_REFERENCE_LOW></BEXT></BWFXML>"});
    writer.write(std::vector<float>(48001, 0.5F));
    writer.commit();
    saveExactCopy(addressOf({.file = source, .start = Seconds(0.5), .end = Seconds(1)}), copy);

    EXPECT_THAT(
        probedTags(copy),
        testing::IsSupersetOf({std::pair<const std::string, std::string>("time_reference", "4294991000"),
                               {"comment", "Cellar"},
                               {"copyright", "Zoë"}}));
    for (const char* field : {"MIDNIGHT_HI>1<", "MIDNIGHT_LO>23704<", "REFERENCE_HIGH>1<",
                              "REFERENCE_LOW>23704<", "<SCENE>A&amp;B<", "<PARENT_UID>u1<"}) {
        EXPECT_NE(contentsOf(copy).find(field), std::string::npos) << field;
    }
}

TEST_F(ExactCopy, LoopPointsAreInASamplerChunkAndMoveWithACut) {
    const std::filesystem::path looped = folder / "looped.wav";
    saveExactCopy(noise("a.wav", ""), looped,
                  [](SoundMetadata& metadata) { metadata.loop = LoopPoints{50000, 60000}; });
    const std::string bytes = contentsOf(looped);
    std::array<std::uint32_t, 17> words{};
    ASSERT_EQ(bytes.rfind("smpl"), bytes.size() - sizeof words);
    std::memcpy(words.data(), &bytes[bytes.rfind("smpl")], sizeof words);
    EXPECT_THAT(std::span(words).subspan(1),
                testing::ElementsAre(60, 0, 0, 22675, 60, 0, 0, 0, 1, 0, 0, 0, 50000, 59999, 0, 0));

    saveExactCopy(addressOf({.file = looped, .start = Seconds(1), .end = Seconds(2)}), copy);
    EXPECT_EQ(metadataOf(SoundReader(copy)).loop, (LoopPoints{5900, 15900}));
    saveExactCopy(addressOf({.file = looped, .start = Seconds(0), .end = Seconds(1.2)}), copy);
    EXPECT_EQ(metadataOf(SoundReader(copy)).loop, std::nullopt);
}

TEST_F(ExactCopy, NeverReplacesTheOriginal) {
    const std::filesystem::path source = noise("a.wav", "");
    std::filesystem::create_symlink(source, copy);
    EXPECT_THAT(errorOf([&] { saveExactCopy(addressOf({.file = source, .end = Seconds(1)}), copy); }),
                testing::HasSubstr("is the original"));
}

} // namespace
} // namespace frisson::test
