#include "core/base/folding.h"
#include "core/sound/io/audio_file.h"
#include "core/sound/library/analysis.h"
#include "core/sound/library/ucs_name.h"
#include "tests/support/files.h"
#include "tests/support/signals.h"

#include <gmock/gmock.h>

namespace frisson::test {
namespace {

std::string littleEndian32(std::size_t number) {
    return {static_cast<char>(number), static_cast<char>(number >> 8U), static_cast<char>(number >> 16U), 0};
}

std::string literalChunk(const std::string& id, const std::string& bytes) {
    return id + littleEndian32(bytes.size()) + bytes + std::string(bytes.size() % 2, '\0');
}

/// Returns an ID3 v2.4 tag with a UTF-8 title of less than 100 bytes.
std::string id3Tag(const std::string& title) {
    const std::string frame =
        std::string("TIT2\0\0\0", 7) + static_cast<char>(title.size() + 1) + std::string("\0\0\3", 3) + title;
    return std::string("ID3\4\0\0\0\0\0", 9) + static_cast<char>(frame.size()) + frame;
}

} // namespace

using testing::HasSubstr;

TEST(Analysis, ReadsOddFormatsAlike) {
    const TempFolder folder;
    for (const auto& [name, format] :
         {std::pair<const char*, SoundFormat>{"8.WAV", {SF_FORMAT_WAV | SF_FORMAT_PCM_U8, 8000, 2}},
          {"悲鳴.wav", {SF_FORMAT_WAVEX | SF_FORMAT_PCM_24, 96000, 2}},
          {"крик.Wav", {SF_FORMAT_WAV | SF_FORMAT_PCM_32, 192000, 2}},
          {"float.wav", {SF_FORMAT_RF64 | SF_FORMAT_FLOAT, 44100, 2}},
          {"a.aiff", {SF_FORMAT_AIFF | SF_FORMAT_PCM_16, 22050, 2}}}) {
        writeTone(folder / name, 997, 1, format, 0.5F);
        const LibrarySound sound = analyseSound(folder / name).sound;
        // By ITU-R BS.1770, a stereo sine at 997 Hz has as many LUFS as its peak has dBFS.
        EXPECT_NEAR(sound.loudness.value_or(0), -6.02, 0.25) << name;
        EXPECT_EQ(sound.duration, Seconds(1)) << name;
        EXPECT_EQ(sound.properties.rate, format.rate) << name;
        EXPECT_THAT(sound.thumbnail, testing::Each(testing::Gt(230))) << name;
    }
    writeTone(folder / "mono.wav", 997, 1, {.channels = 1}, 0.5F);
    const LibrarySound mono = analyseSound(folder / "mono.wav").sound;
    EXPECT_NEAR(mono.loudness.value_or(0), -9.03, 0.1);
    EXPECT_NEAR(20 * std::log10(matchingGain(mono)), -23 + 6.02, 0.1) << "it is heard on both sides";
}

TEST(Analysis, GivesFiniteScoresForSilenceAClickEightChannelsAndAnHour) {
    const TempFolder folder;
    writeTone(folder / "silence.wav", 0, 1);
    writeTone(folder / "click.wav", 2000, 0.01);
    writeTone(folder / "eight.wav", 500, 0.5, {.channels = 8});
    writeTone(folder / "hour.wav", 100, 3600, {.rate = 8000, .channels = 1});
    for (const char* name : {"silence.wav", "click.wav", "eight.wav", "hour.wav"}) {
        const LibrarySound sound = analyseSound(folder / name).sound;
        EXPECT_THAT(sound.descriptorScores, testing::Each(testing::AllOf(testing::Gt(-5), testing::Lt(5))))
            << name;
        EXPECT_EQ(sound.silent, sound.name() == "silence.wav");
        EXPECT_EQ(sound.loudness.has_value(), !sound.silent) << name;
    }
}

TEST(Analysis, TheOutlineShowsWhereTheSoundIs) {
    const TempFolder folder;
    Audio audio(3 * sampleRate);
    std::ranges::copy(tone(1000, 1), audio.begin() + sampleRate);
    saveWav(audio, folder / "middle.wav");
    const WaveformOverview outline = analyseSound(folder / "middle.wav").outline;
    for (const auto& [share, peak] : {std::pair{0.32, 0}, {0.35, 255}, {0.65, 255}, {0.68, 0}}) {
        EXPECT_EQ(outline[static_cast<std::size_t>(share * static_cast<double>(outline.size()))], peak)
            << share;
    }
}

TEST(Analysis, FindsTextInEveryKindOfTagAndTheFingerprintIgnoresIt) {
    TempFolder folder;
    writeTone(folder / "plain.wav", 500, 0.2);
    const std::string plain = contentsOf(folder / "plain.wav");
    std::string bext = "Door slams in a crypt";
    bext.resize(602);
    const std::string body =
        "WAVE" + literalChunk("bext", bext) + literalChunk("junk", "odd") + plain.substr(12) +
        literalChunk("LIST", "INFO" + literalChunk("ICMT", std::string("Caf\xE9 at night\0", 14))) +
        literalChunk("iXML",
                     "<?xml version=\"1.0\"?><BWFXML><NOTE>bats &amp; r&#xE4;tten</NOTE><TAKE>7</TAKE>"
                     "<SCENE><![CDATA[<attic>]]></SCENE></BWFXML>") +
        literalChunk("id3 ", id3Tag("Скрип"));
    const LibrarySound tagged = analyseSound(folder.write("tagged.wav", literalChunk("RIFF", body))).sound;
    for (const char* words :
         {"Door slams in a crypt", "Café at night", "bats & rätten", "<attic>", "Скрип"}) {
        EXPECT_THAT(tagged.embedded, HasSubstr(words));
    }
    EXPECT_THAT(tagged.embedded, testing::Not(HasSubstr("BWFXML")));

    const std::string wide =
        "WAVE" + plain.substr(12) + literalChunk("iXML", std::string("\xFF\xFE<\0a\0>\0o\0w\0l\0\0\0", 16));
    EXPECT_EQ(analyseSound(folder.write("wide.wav", literalChunk("RIFF", wide))).sound.embedded, "owl");

    std::string foreign = "\x83\x68\x83\x41\x81\x42"; // Shift JIS, with a byte that Windows-1252 lacks.
    foreign.resize(602);
    const std::string unreadable = "WAVE" + literalChunk("bext", foreign) + plain.substr(12);
    EXPECT_EQ(analyseSound(folder.write("foreign.wav", literalChunk("RIFF", unreadable))).sound.embedded, "");

    writeTone(folder / "same.flac", 500, 0.2,
              {SF_FORMAT_FLAC | SF_FORMAT_PCM_16, sampleRate, 2, "a whisper"});
    EXPECT_THAT(analyseSound(folder / "same.flac").sound.embedded, HasSubstr("a whisper"));
    writeTone(folder / "bare.mp3", 500, 0.5, {SF_FORMAT_MPEG | SF_FORMAT_MPEG_LAYER_III});
    EXPECT_THAT(analyseSound(folder.write("id3.mp3", id3Tag("Howl") + contentsOf(folder / "bare.mp3")))
                    .sound.embedded,
                HasSubstr("Howl"));

    EXPECT_EQ(tagged.fingerprint, analyseSound(folder / "plain.wav").sound.fingerprint);
    writeTone(folder / "other.wav", 501, 0.2);
    EXPECT_NE(tagged.fingerprint, analyseSound(folder / "other.wav").sound.fingerprint);
}

TEST(UcsName, SplitsTheCatId) {
    const auto parts = [](const char* name) {
        const UcsCategory ucs = ucsCategoryOf(name).value_or(UcsCategory{});
        return std::string(ucs.category) + "/" + std::string(ucs.subcategory);
    };
    EXPECT_EQ(parts("DOORWood_Slam_AB_Manor.wav"), "Doors/Wood");
    EXPECT_EQ(parts("AEROHeli-Rescue_Pass by_AB_Sky.wav"), "Aircraft/Heli");
    EXPECT_EQ(parts("WINDWGlas_Rattle.wav"), "Windows/Glas");
    EXPECT_EQ(parts("RAIN_Steady_AB_Moor.wav"), "Rain/");
    for (const char* other : {"Door_slam.wav", "DOORWood.wav", "_x.wav", "XYZAbc_d.wav"}) {
        EXPECT_EQ(parts(other), "/") << other;
    }
}

TEST(Folding, IgnoresCaseAndAccentsInAnyScriptAndSortsNumbersByValue) {
    EXPECT_EQ(foldedForSearch("TÜR_Straße"), "tur strasse");
    EXPECT_EQ(foldedForSearch("Tu\u0308r"), "tur");
    EXPECT_EQ(foldedForSearch("КРИК"), "крик");
    EXPECT_LT(sortingKey("take 9b"), sortingKey("take 010"));
    EXPECT_LT(sortingKey("take 10"), sortingKey("take a"));
}

} // namespace frisson::test
