#include "core/frame/frame_file.h"
#include "tests/support/files.h"

#include <gmock/gmock.h>

namespace frisson::test {
namespace {

std::string frameError(const std::string& text) {
    return errorOf([&] { std::ignore = parseFrame(text, "f.csv"); });
}

} // namespace

using testing::ElementsAre;
using testing::HasSubstr;

TEST(FrameFile, ReadsEveryWayOfWritingAFrame) {
    for (const char* text : {"0,1.5,3",
                             "0;1,5;3",
                             "0\t1,5\t3\r\n",
                             "0 1.5 3",
                             "0 1,5 3",
                             "0\n1.5\n3",
                             "0\r1,5\r3\r",
                             "0,0\n1,5\n3,0\n",
                             "Tension\n0\n1,5\n3",
                             "tension\n0,1.5,3",
                             "tension,0,1.5,3",
                             "room,1,2,3\ntension,0,1.5,3",
                             "room,tension\n1,0\n2,1.5\n3,3",
                             "0,0\n1,1.5\n2,3",
                             "1;0\n2;1,5\n3;3",
                             "TENSION;Room\n3;2\n0;0\n1,5;1",
                             "My level\nroom,tension,note\n1,0,hall\n\n2,\"1,5\"\n3,3,end\n",
                             "My level\n\n0\n1.5\n3\n",
                             "# act one\n0,1.5,3,\n",
                             "\uFEFF0, 1.5, 3"}) {
        EXPECT_THAT(parseFrame(text, "f.csv"), ElementsAre(0, 1.5, 3)) << text;
    }
}

TEST(FrameFile, RefusesWithTheLineAndTheCause) {
    EXPECT_EQ(frameError("0\n1\nscary\n2"), "f.csv: line 3: \"scary\" is not a number");
    EXPECT_THAT(frameError("scary\n1\n2"), HasSubstr("line 1: \"scary\" is not a number"));
    EXPECT_THAT(frameError("NaN\n\n1\n\n2"), HasSubstr("line 1: \"NaN\" is not a number"));
    EXPECT_THAT(frameError("0,not set\n\n1,1\n2,2.5"), HasSubstr("line 1: \"not set\" is not a number"));
    EXPECT_THAT(frameError("0\r\r\n1\r\r\nx\r\r\n"), HasSubstr("line 3: \"x\""));
    EXPECT_THAT(frameError("1,1\n2,\n3,0"), HasSubstr("line 2"));
    EXPECT_THAT(frameError("0\nNaN\n2"), HasSubstr("line 2: \"NaN\" is not a number"));
    EXPECT_THAT(frameError("0\n1\n\n3.5"), HasSubstr("line 4: the tension 3.5 is outside the range 0 to 3"));
    EXPECT_THAT(frameError("0\n0,5\n3,5"), HasSubstr("line 3: the tension 3.5"));
    EXPECT_THAT(frameError("1,-0.5,2"), HasSubstr("line 1: the tension -0.5"));
    EXPECT_THAT(frameError("1,,2"), HasSubstr("line 1: the value in column 2 is missing"));
    EXPECT_THAT(frameError("room,tension\n1,0\n2,\n3,1"),
                HasSubstr("line 3: the value in column 2 is missing"));
    EXPECT_THAT(frameError("room,tension\n1,0\n2,1\n4,1"),
                HasSubstr("line 4: room 4 stands where room 3 should"));
    EXPECT_THAT(frameError("room,tension\n1,0,5\n2,1,5"), HasSubstr("line 2: too many values"));
    EXPECT_THAT(frameError("0,1,2\n1,2,3"), HasSubstr("line 1: too many values"));
    EXPECT_THAT(frameError("0\n1\ntension\n2\n3"), HasSubstr("line 3: a header stands among the values"));
    EXPECT_THAT(frameError("0\n1\ntension,2,3"), HasSubstr("line 3: a header stands among the values"));
}

TEST(FrameFile, HoldsTwoToTwoHundredRooms) {
    std::string text;
    for (int room = 0; room < 200; ++room) {
        text += "1\n";
    }
    EXPECT_EQ(parseFrame(text, "f.csv").size(), 200U);
    EXPECT_THAT(frameError(text + "1\n1\n"), HasSubstr("line 201: too many rooms"));
    EXPECT_THAT(frameError("1"), HasSubstr("line 1: too few rooms"));
    EXPECT_THAT(frameError(""), HasSubstr("too few rooms"));
}

TEST(FrameFile, NeverGuessesAtAComma) {
    EXPECT_THAT(frameError("1,2\n2,1"), HasSubstr("decimal comma"));
    EXPECT_THAT(frameError("0,0\n1,1\n2,5"), HasSubstr("line 3: \"2,5\" may be a room and its tension"));
    EXPECT_THAT(parseFrame("0,5\n1,5\n2,5", "f"), ElementsAre(0.5, 1.5, 2.5));
    EXPECT_THAT(parseFrame("room,tension\n1,2\n2,1", "f"), ElementsAre(2, 1));
    EXPECT_THAT(parseFrame("tension\n1,2\n2,1", "f"), ElementsAre(1.2, 2.1));
    EXPECT_THAT(parseFrame("1,2\n2,1\n3,0\n4,1", "f"), ElementsAre(2, 1, 0, 1));
}

TEST(FrameFile, SavesTheReleasedForm) {
    const TempFolder folder;
    saveFrame({0, 1.25, 3}, folder / "f.csv");
    EXPECT_EQ(contentsOf(folder / "f.csv"), contentsOf(projectFile("tests/samples/frame.csv")));
    EXPECT_THAT(readFrame(folder / "f.csv"), ElementsAre(0, 1.25, 3));
}

} // namespace frisson::test
