#include "core/sound/library/library_store.h"
#include "tests/studio/sounds_fixture.h"
#include "tests/studio/study_fixture.h"
#include "tests/support/web_client.h"

#include <QLineEdit>

namespace frisson::test {
namespace {

TEST_F(RunStudy, OneClickOpensALinkAndArrivalsShowAsTheyHappen) {
    openStudyOf({"cellar.mp4"}, 1);
    find<QAction>("toggleLink").trigger();
    ASSERT_TRUE(eventually([this] { return studies().findChild<QLineEdit*>("link")->isVisible(); }));
    const std::string link = studies().findChild<QLineEdit*>("link")->text().toStdString();
    EXPECT_THAT(link, testing::StartsWith("http://127.0.0.1:"));
    EXPECT_THAT(postTo(link + "/api/join", R"({"token":"0123456789abcdef0123456789abcdef"})"),
                testing::HasSubstr("headphones"));
    ASSERT_TRUE(eventually([this] { return opened().onlineSessions.size() == 1; }));
    EXPECT_EQ(textOf("tally"), "Finished: 0 of 1.");
    EXPECT_LE(window->minimumSizeHint().width(), 1280);
}

TEST_F(Sounds, ATeamsAnswersComeIntoTheLibraryOnceEach) {
    press(Qt::ALT | Qt::Key_2);
    const auto answerTwice = [](QDialog& dialog) {
        const std::string link = dialog.findChild<QLineEdit*>("link")->text().toStdString();
        const std::string start = R"({"token":"0123456789abcdef0123456789abcdef",)";
        EXPECT_THAT(postTo(link + "/api/join", start + R"("outsideId":"Ann"})"),
                    testing::HasSubstr("compare"));
        const std::string answer =
            start +
            R"("question":0,"verdict":"b","taken":2,"clicks":3,"a":{"time":1,"plays":1},"b":{"time":1,"plays":1}})";
        postTo(link + "/api/compare", answer);
        postTo(link + "/api/compare", answer);
        QCoreApplication::sendPostedEvents();
        dialog.close();
    };
    withDialogs([this] { find<QAction>("askTeam").trigger(); }, {answerTwice});
    const Answers answers = LibraryStore(defaultLibraryFile()).answers();
    ASSERT_EQ(answers.size(), 1U);
    EXPECT_EQ(answers[0].rater, "Ann");
    EXPECT_EQ(answers[0].verdict, Verdict::Second);
    EXPECT_EQ(library().answers().size(), 1U);
}

} // namespace
} // namespace frisson::test
