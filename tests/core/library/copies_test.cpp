#include "core/sound/io/riff_chunks.h"
#include "core/sound/library/copies.h"
#include "core/sound/library/embedded_text.h"
#include "core/sound/library/fingerprint.h"
#include "core/sound/library/ucs_ids.h"
#include "core/sound/library/ucs_name.h"
#include "tests/support/clips.h"
#include "tests/support/files.h"
#include "tests/support/libraries.h"
#include "tests/support/other_readers.h"

#include <gmock/gmock.h>

namespace frisson::test {
namespace {

using testing::HasSubstr;

class TaggedCopies : public testing::Test {
protected:
    std::filesystem::path tone(const std::string& name, const std::string& options = "") {
        return ffmpeg("-f lavfi -i sine=d=1.03:r=48000 " + options + " -metadata artist=Zoë", folder / name);
    }

    /// Saves copies of the files, as the sounds of a library.
    std::vector<std::string> copyNames(const std::vector<std::filesystem::path>& files, const Marks& marks,
                                       const CopyOptions& options) {
        std::vector<LibrarySound> sounds;
        std::vector<SoundIndex> all;
        for (const std::filesystem::path& file : files) {
            all.push_back(static_cast<SoundIndex>(sounds.size()));
            sounds.push_back(syntheticSound(file, all.back()));
        }
        std::vector<std::string> names;
        for (const auto& copy : saveCopies(Taste(std::make_shared<Catalogue>(sounds), {}, {marks, {}, {}}),
                                           marks, all, folder / "out", options, warnings)) {
            names.push_back(copy.filename());
        }
        return names;
    }

    TempFolder folder;
    Warnings warnings;
    SoundFields fields{.name = "Portão",
                       .description = "Tür knarrt, coração & <medo> 扉",
                       .category = "DOORWood",
                       .tags = {"düster", "ação"},
                       .scores = {{Dimension::Tension, 1.25}, {Dimension::Valence, -0.5}}};
};

TEST_F(TaggedCopies, FfprobeAndMediaInfoReadBackWhatWasWrittenInEveryFormat) {
    for (const auto& [name, options] : {std::pair("a.wav", ""),
                                        {"rf64.wav", "-rf64 always"},
                                        {"a.aiff", "-write_id3v2 1"},
                                        {"a.flac", ""},
                                        {"a.ogg", ""},
                                        {"a.opus", ""},
                                        {"a.mp3", ""},
                                        {"v3.mp3", "-id3v2_version 3 -write_xing 0"},
                                        {"a.m4a", ""},
                                        {"fast.m4a", "-c:a alac -movflags +faststart"}}) {
        SCOPED_TRACE(name);
        const std::filesystem::path source = tone(name, options);
        const std::string original = contentsOf(source);
        const std::filesystem::path copy = folder / (std::string("copy-") + name);
        ASSERT_EQ(saveTaggedCopy(source, copy, fields), copy);
        EXPECT_TRUE(contentsOf(source) == original);
        EXPECT_EQ(fingerprintOf(copy), fingerprintOf(source));

        const bool isWav = copy.extension() == ".wav";
        std::map<std::string, std::string> tags = probedTags(copy);
        EXPECT_EQ(tags[tags.contains("description") ? "description" : "comment"], fields.description);
        EXPECT_EQ(tags[isWav ? "ikey" : "keywords"], "düster, ação");
        EXPECT_EQ(tags["title"], "Portão");
        EXPECT_EQ(tags["artist"], "Zoë");
        if (!isWav) { // ffprobe reads neither iXML nor ID3 in a WAV file that has INFO.
            EXPECT_EQ(tags["catid"] + " " + tags["categoryfull"] + " " + tags["tension"],
                      "DOORWood DOORS-WOOD 1.25");
        }
        const std::string report = mediaInfoOf(copy);
        for (const char* text :
             {fields.description.c_str(), "düster, ação", "Portão", "DOORWood", ": 1.25", ": -0.5"}) {
            EXPECT_NE(report.find(text), std::string::npos) << text;
        }
        EXPECT_EQ(readFields(SoundReader(copy)), fields);
        EXPECT_THAT(
            embeddedText(SoundReader(copy)),
            testing::AllOf(HasSubstr(fields.description), HasSubstr("ação"), HasSubstr("\nDOORWood\n")));
    }
}

TEST_F(TaggedCopies, AWavKeepsItsChunksAndGetsSoundminersAndAswgsFields) {
    std::string bytes =
        contentsOf(tone("a.wav", "-write_bext 1 -metadata description=Take3 -metadata time_reference=96000"));
    bytes += riffChunk("odd!", "abc") +
             riffChunk("iXML",
                       "<BWFXML><SCENE>Bonn</SCENE><USER><Keywords>old; Düster</Keywords></USER></BWFXML>");
    bytes.replace(4, 4, packedNumber(bytes.size() - 8, std::endian::little));
    const std::filesystem::path source = folder.write("a.wav", bytes);
    for (const auto& [address, reference] :
         {std::pair(source, "96000"),
          {addressOf({.file = source, .start = Seconds(0.5), .end = Seconds(1)}), "120000"}}) {
        const std::filesystem::path copy = saveTaggedCopy(address, folder / "copy.wav", fields);
        EXPECT_EQ(probedTags(copy)["time_reference"], reference);
        EXPECT_EQ(probedTags(copy)["comment"], fields.description);
        EXPECT_THAT(mediaInfoOf(copy), HasSubstr("DOORWood"));
        const std::string written = contentsOf(copy);
        EXPECT_EQ(written.find(riffChunk("odd!", "abc")) != std::string::npos, address == source);
        for (const char* field :
             {"<SCENE>Bonn<", "<Keywords>old; Düster, ação<", "<CATID>DOORWood<", "<CATEGORY>DOORS<",
              "<SUBCATEGORY>WOOD<", "<catId>DOORWood<", "<subCategory>WOOD<", "<fxName>Portão<",
              "<NOTES>Take3<", "<TENSION>1.25<", "coração &amp; &lt;medo&gt;"}) {
            EXPECT_NE(written.find(field), std::string::npos) << field;
        }
    }
}

TEST_F(TaggedCopies, ASecondCopyReplacesTheFieldsOfTheFirstAndKeepsTheCover) {
    for (const std::string name : {"a.mp3", "a.m4a", "a.flac"}) {
        const std::filesystem::path source =
            tone(name, "-f lavfi -i color=s=16x16:d=0.04 -map 0 -map 1 -c:v png -disposition:v attached_pic");
        const std::filesystem::path first = saveTaggedCopy(source, folder / ("1" + name), fields);
        const std::filesystem::path second = saveTaggedCopy(
            first, folder / ("2" + name), {.category = "RAINGlas", .scores = {{Dimension::Tension, 2}}});
        std::map<std::string, std::string> tags = probedTags(second);
        EXPECT_EQ(tags["catid"] + "," + tags["category"] + "," + tags["subcategory"] + "," + tags["tension"] +
                      "," + tags["valence"],
                  "RAINGlas,RAIN,,2,-0.5")
            << name;
        EXPECT_NE(contentsOf(second).find("PNG\r\n"), std::string::npos) << name;
    }
}

TEST_F(TaggedCopies, WhatCannotTakeTagsBecomesAWavWithTheSameSamples) {
    std::string unfinished = contentsOf(tone("whole.wav"));
    unfinished.replace(unfinished.find("data") + 4, 4, 4, '\0').replace(4, 4, 4, '\0');
    for (const std::filesystem::path& source : {tone("a.caf"), folder.write("unfinished.wav", unfinished)}) {
        EXPECT_EQ(saveTaggedCopy(source, folder / ("copy" + source.extension().string()), fields),
                  folder / "copy.wav");
        EXPECT_EQ(fingerprintOf(folder / "copy.wav"), fingerprintOf(folder / "whole.wav"));
        EXPECT_EQ(readFields(SoundReader(folder / "copy.wav")), fields);
    }
}

TEST_F(TaggedCopies, AreNamedByUcsAndReplaceNothing) {
    const std::vector files{tone("DOORMetl-Big_Slam_AB_Manor.wav"), tone("light_rain-2.flac"),
                            folder / "missing.wav", tone("plain.wav")};
    const Marks marks{{{ShelfKind::Label, "rain"}, {Fingerprint{2}}}};
    EXPECT_THAT(copyNames(files, marks, {.ucsNames = true, .source = "My_Game/2"}),
                testing::ElementsAre("DOORMetl_Slam_AB_My Game 2.wav",
                                     "RAIN_light rain 2_NONE_My Game 2.flac", "plain.wav"));
    EXPECT_THAT(warnings, testing::ElementsAre(HasSubstr("missing.wav: cannot be read"),
                                               HasSubstr("plain.wav: has no category")));
    EXPECT_THAT(copyNames(files, marks, {.ucsNames = true, .source = "My Game 2", .alwaysWav = true}),
                testing::ElementsAre("DOORMetl_Slam 2_AB_My Game 2.wav",
                                     "RAIN_light rain 2_NONE_My Game 2.wav", "plain 2.wav"));
}

TEST_F(TaggedCopies, WithNoFieldChosenTheBytesAreTheOriginals) {
    const std::filesystem::path source = tone("a.ogg");
    const Marks marks{{{ShelfKind::Tag, "secret"}, {Fingerprint{1}}},
                      {{ShelfKind::CatId, "RAIN"}, {Fingerprint{1}}},
                      {{ShelfKind::Description, "mine"}, {Fingerprint{1}}}};
    copyNames({source}, marks, {.tags = false, .description = false, .category = false, .scores = false});
    EXPECT_TRUE(contentsOf(folder / "out/a.ogg") == contentsOf(source));
}

TEST(UcsIds, AreThoseOfThePublishedList) {
    const std::filesystem::path data = referenceData("ucs");
    if (data.empty()) {
        GTEST_SKIP() << "needs the list of the Universal Category System";
    }
    const std::string list = contentsOf(data / "categories.csv");
    for (const UcsId& known : knownUcsIds()) {
        const std::string category = tagCapitals(ucsCategoryOfId(known.id).value_or(UcsCategory{}).category);
        const std::string row = Text("\n%1,%2,%3").with(known.id, category, known.subcategory);
        EXPECT_TRUE(list.find(row + "\n") != std::string::npos || list.find(row + "\r") != std::string::npos)
            << row;
    }
    std::istringstream rows(list.substr(list.find('\n') + 1));
    for (std::string row; std::getline(rows, row);) {
        EXPECT_TRUE(isUcsId(row.substr(0, row.find(','))) || row.find(",ARCHIVED,") != std::string::npos)
            << row;
    }
}

} // namespace
} // namespace frisson::test
