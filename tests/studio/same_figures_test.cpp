// Compares the window and the command line on each job that both can do, with the defaults of each.
#include "app/studio/campaign/campaign_workspace.h"
#include "app/studio/maps/map_session.h"
#include "app/studio/maps/maps_workspace.h"
#include "app/studio/sharing/sharing_workspace.h"
#include "app/studio/sounds/laboratory_page.h"
#include "app/studio/studies/results_page.h"
#include "app/studio/studies/sensors_page.h"
#include "app/studio/studies/studies_workspace.h"
#include "app/studio/tracks/arousal_page.h"
#include "app/studio/tracks/corpus_bar.h"
#include "app/studio/tracks/driver_page.h"
#include "app/studio/tracks/driver_panel.h"
#include "app/studio/tracks/tracks_workspace.h"
#include "core/base/files.h"
#include "core/manor/level_file.h"
#include "core/maps/map_files.h"
#include "core/physiology/simulated_skin.h"
#include "core/racing/arousal/simulated_corpus.h"
#include "core/sharing/class_folder.h"
#include "core/study/example_study.h"
#include "tests/studio/annotate_fixture.h"
#include "tests/studio/sounds_fixture.h"
#include "tests/support/child_program.h"
#include "tests/support/libraries.h"
#include "widgets/common/convert.h"

#include <QTableWidget>

#include <nlohmann/json.hpp>

namespace frisson::test {
namespace {

std::string printedBy(std::vector<std::string> words) {
    const TempFolder streams;
    words.insert(words.begin(), FRISSON_PROGRAM);
    EXPECT_TRUE(ChildProgram(words, streams / "out").succeeds()) << words[1];
    return contentsOf(streams / "out");
}

nlohmann::json jsonFrom(const std::vector<std::string>& words) {
    return nlohmann::json::parse(printedBy(words));
}

template <class Fixture>
class BesideCommandLine : public Fixture {
protected:
    [[nodiscard]] std::string path(const char* name) const { return this->folder / name; }
    /// Triggers an action, and saves its file as `name` in the folder "window".
    void save(const char* action, const char* name) {
        const std::filesystem::path target = this->folder / "window" / name;
        std::filesystem::create_directories(target.parent_path());
        withDialogs([&] { this->window->template findChild<QAction*>(action)->trigger(); },
                    {chooseFile(target)});
    }
    /// Checks that every file that the command wrote under "command" matches one that the window wrote.
    void expectSameFiles() {
        int files = 0;
        for (const auto& entry : std::filesystem::recursive_directory_iterator(this->folder / "command")) {
            const std::filesystem::path twin =
                this->folder / "window" / entry.path().lexically_relative(this->folder / "command");
            if (entry.is_regular_file()) {
                ASSERT_TRUE(eventually([&] { return std::filesystem::exists(twin); })) << twin;
                EXPECT_TRUE(contentsOf(twin) == contentsOf(entry)) << twin << "\n"
                                                                   << contentsOf(twin).substr(0, 400) << "\n"
                                                                   << contentsOf(entry).substr(0, 400);
                ++files;
            }
        }
        EXPECT_GT(files, 0);
    }
    void exportByKeys(const char* name) {
        std::filesystem::create_directories(this->folder / "window");
        withDialogs([] { press(Qt::CTRL | Qt::Key_E); }, {chooseFile(this->folder / "window" / name)});
    }
};

using SameFigures = BesideCommandLine<Annotate>;
using SameSoundFigures = BesideCommandLine<Sounds>;

TEST_F(SameFigures, OfManorsTheirBotsAndTheirExports) {
    settle();
    printedBy({"generate", "--frame", "two-peaks", "--count", "8", "--out", path("levels")});
    for (int place = 0; place < 8; ++place) {
        EXPECT_TRUE(gallery().suggestions().at(place) ==
                    readLevel(folder / "levels" / ("level-" + std::to_string(place + 1) + ".json")))
            << place;
    }
    saveLevel(level(), folder / "shown.json");
    save("exportEngine", "manor.glb");
    printedBy({"export", path("shown.json"), "--out", path("command/manor.glb")});
    expectSameFiles();

    const auto bots = jsonFrom({"playtest", path("shown.json")});
    press(Qt::Key_F6);
    ASSERT_TRUE(eventually([this] {
        return window->workspace<studio::LevelsWorkspace>().playtester().shownTrial() != nullptr;
    }));
    EXPECT_EQ(
        window->workspace<studio::LevelsWorkspace>().playtester().shownTrial()->tensionAtStep.back().middle,
        bots["tension_met"]["median"].back());
    EXPECT_NEAR(window->workspace<studio::LevelsWorkspace>().playtester().shownTrial()->all.meanDeaths,
                bots["mean_deaths"], 1e-6);
}

TEST_F(SameFigures, OfAgreementAndWindowsOnEitherKindOfScale) {
    for (const std::string mode : {"ranktrace", "bounded"}) {
        std::filesystem::remove_all(ownStudyFolder());
        restart();
        std::string table = "participant,video,mode,time_s,value\n";
        Random random(Seed{1});
        for (int row = 0; row < 90; ++row) {
            table += Text("%1,cellar,%2,%3,%4\n")
                         .with(row / 30, mode, row % 30, row / 30 * (row % 30) + random.below(9));
        }
        const std::filesystem::path file = folder.write(mode + ".csv", table);
        dropOn(*window, file);
        ASSERT_TRUE(eventually([this] { return findings().traces.size() == 3; }));
        exportByKeys(mode.c_str());
        waitForWork();
        // A study's table ends in two more columns.
        QString agreement = QString::fromStdString(contentsOf(folder / "window" / mode / "agreement.csv"));
        agreement.replace(",stimulus,condition\n", "\n").replace(",cellar,\n", "\n");
        EXPECT_EQ(agreement.toStdString(), printedBy({"trace", "agreement", file}));
        printedBy({"study", "export", ownStudyFolder(), "--out", folder / "command" / mode});
        withDialogs([this] { click(find<QWidget>("cutWindowsButton")); },
                    {[](QDialog& dialog) {
                         QWidget& button = *dialog.findChild<QWidget*>("saveWindows");
                         ASSERT_TRUE(eventually([&] { return button.isEnabled(); }));
                         click(button);
                     },
                     chooseFile(folder / "window" / (mode + "-windows"))});
        waitForWork();
        printedBy({"trace", "windows", file, "--out", folder / "command" / (mode + "-windows")});
    }
    expectSameFiles();
}

TEST_F(SameFigures, OfAReportAFittedRuleAndSkinConductance) {
    makeExampleStudy(folder / "study", {.participants = 3, .effect = 1});
    const auto learnt = jsonFrom({"study", "learn", path("study")});
    withDialogs([] { press(Qt::Key_F9); }, {[&](QDialog& dialog) {
                    auto* source = dialog.findChild<QComboBox*>("traceSource");
                    source->insertItem(1, "study", QString::fromStdString(path("study")));
                    source->setFocus();
                    press(Qt::Key_Down);
                    const auto* scores = dialog.findChild<QTableWidget*>("modelScores");
                    ASSERT_TRUE(eventually([&] { return scores->rowCount() == 2; }));
                    EXPECT_EQ(scores->item(0, 2)->text(), ui::percentText(learnt["fitted_rule"]["accuracy"]));
                    EXPECT_EQ(scores->item(1, 2)->text(), ui::percentText(learnt["neighbours"]["accuracy"]));
                    press(Qt::Key_Escape);
                }});

    activate(*window);
    dropOn(*window, folder / "study");
    auto& studies = window->workspace<studio::StudiesWorkspace>();
    ASSERT_TRUE(eventually(
        [&] { return studies.isVisible() && studies.session().study().participants.size() == 3; }));
    press(Qt::ALT | Qt::Key_4);
    ASSERT_TRUE(eventually([&] {
        return studies.resultsPage().analysis() != nullptr &&
               studies.resultsPage().analysis()->study.participants.size() == 3;
    }));
    exportByKeys("report");
    printedBy({"study", "report", path("study"), "--out", path("command/report")});

    Random random(Seed{1});
    std::string text = "1600000000\n4\n";
    for (const SkinSample& sample : simulateSkin({{Seconds(0), Seconds(200)}}, random)) {
        text += std::to_string(Interval{80, 90}.holds(sample.time.count()) ? 0 : sample.microsiemens) + "\n";
    }
    const auto isIdle = [&] {
        return !studies.session().job().isBusy() && !studies.sensorsPage().job().isBusy();
    };
    ASSERT_TRUE(eventually(isIdle));
    dropOn(*window, folder.write("EDA.csv", text));
    ASSERT_TRUE(eventually([&] { return isIdle() && textOf("recordingVerdict").starts_with("The signal"); }));
    save("exportSkin", "skin");
    printedBy({"eda", "decompose", path("EDA.csv"), "--out", path("command/skin/curves.csv"), "--responses",
               path("command/skin/responses.csv")});
    printedBy({"eda", "quality", path("EDA.csv"), "--out", path("command/skin/flaws.csv")});
    expectSameFiles();
}

TEST_F(SameFigures, OfMapsSharingAndCampaigns) {
    std::filesystem::remove_all(maps::defaultProfilesFolder());
    std::filesystem::remove_all(sharing::defaultClassFolder());
    press(Qt::CTRL | Qt::Key_5);
    studio::MapSession& session = window->workspace<studio::MapsWorkspace>().session();
    for (const Qt::Key key : {Qt::Key_1, Qt::Key_6, Qt::Key_2, Qt::Key_5}) {
        press(key);
        ASSERT_TRUE(eventually([&] { return !session.filler().isBusy(); }));
    }
    press(Qt::CTRL | Qt::Key_PageDown);
    ASSERT_TRUE(eventually([this] { return find<QAction>("saveMapFigures").isEnabled(); }));
    save("saveMapFigures", "maps.json");
    folder.write("command/maps.json",
                 printedBy({"maps", "evaluate", entriesOf(maps::defaultProfilesFolder()).at(0)}));

    pressEach({Qt::CTRL | Qt::Key_7, Qt::ALT | Qt::Key_3});
    ASSERT_TRUE(eventually([this] { return textOf("sharingNote").starts_with("Each of 20"); }));
    exportByKeys("sharing");
    printedBy({"sharing", "simulate", "--out", path("command/sharing")});

    pressEach({Qt::CTRL | Qt::Key_1, Qt::CTRL | Qt::Key_8});
    save("saveCampaignAs", "nights.json");
    exportByKeys("campaign");
    printedBy({"campaign", "export", path("window/nights.json"), "--out", path("command/campaign")});
    expectSameFiles();
}

TEST_F(SameFigures, OfDriversAndBothKindsOfTrack) {
    press(Qt::CTRL | Qt::Key_6);
    studio::DriverPage& driving = window->workspace<studio::TracksWorkspace>().driverPage();
    const auto hasOffers = [](studio::TrackPage& page) {
        return !page.searcher().isBusy() && !page.gallery().isDrawing() &&
               !page.gallery().suggestions().empty();
    };
    printedBy({"driver", "model", "--simulated", "fast", "--out", path("driver.json")});
    ASSERT_TRUE(eventually([&] { return driving.drivers().model() != nullptr; }));
    EXPECT_TRUE(*driving.drivers().model() == racing::readDriver(folder / "driver.json"));
    printedBy({"track", "evolve", "--driver", path("driver.json"), "--out", path("spline.json")});
    ASSERT_TRUE(eventually([&] { return hasOffers(driving); }));
    EXPECT_EQ(driving.gallery().suggestions().front().track.layout,
              racing::readTrack(folder / "spline.json").layout);

    press(Qt::CTRL | Qt::Key_PageDown);
    studio::ArousalPage& arousal = window->workspace<studio::TracksWorkspace>().arousalPage();
    printedBy({"track", "design", "--out", path("tiles.json")});
    ASSERT_TRUE(eventually([&] { return !arousal.corpus().learner().isBusy() && hasOffers(arousal); }));
    EXPECT_EQ(arousal.gallery().suggestions().front().track.layout,
              racing::readTrack(folder / "tiles.json").layout);

    racing::Corpus corpus = racing::simulatedCorpus();
    corpus.names.front() = "first";
    racing::saveCorpus(corpus, folder / "people.csv");
    dropOn(*window, folder / "people.csv");
    ASSERT_TRUE(eventually([&] { return !arousal.corpus().isSimulated(); }));
    EXPECT_THAT(
        textOf("corpusVerdict"),
        testing::HasSubstr(ui::percentText(jsonFrom({"arousal", "evaluate", path("people.csv")})["accuracy"])
                               .toStdString()));
}

TEST_F(SameSoundFigures, OfTheRankingAndTheLaboratory) {
    library().addAnswers(roundRobin(library().catalogue()));
    settle();
    exportByKeys("ranking.csv");
    folder.write("command/ranking.csv", printedBy({"library", "list"}));
    save("exportAnswers", "answers.csv");
    folder.write("command/answers.csv", printedBy({"library", "export"}));
    expectSameFiles();

    pressEach({Qt::ALT | Qt::Key_4, Qt::CTRL | Qt::Key_Return});
    studio::LaboratoryPage& laboratory = window->workspace<studio::SoundsWorkspace>().laboratoryPage();
    ASSERT_TRUE(eventually([&] { return !laboratory.results().json.empty(); }));
    EXPECT_THAT(nlohmann::json::parse(laboratory.results().json),
                testing::Contains(
                    jsonFrom({"sounds", "evaluate", path("tones"), "--pairs", path("command/answers.csv")})));
}

} // namespace
} // namespace frisson::test
