#include "app/studio/sounds/effects_page.h"
#include "app/studio/sounds/laboratory_page.h"
#include "core/base/files.h"
#include "core/base/table_reader.h"
#include "core/manor/sonification/level_sounds.h"
#include "core/sound/dsp/loudness.h"
#include "tests/studio/sounds_fixture.h"
#include "tests/support/libraries.h"
#include "tests/support/signals.h"
#include "widgets/common/convert.h"
#include "widgets/sounds/range_slider.h"
#include "widgets/sounds/sound_map.h"

#include <QHeaderView>
#include <QLineEdit>
#include <QListWidget>
#include <QMenu>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QSlider>
#include <QToolButton>

#include <nlohmann/json.hpp>

namespace frisson::test {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::UnorderedElementsAre;
using Column = ui::SoundTableModel::Column;

TEST_F(Sounds, FitsASmallScreenOnEveryPage) {
    for (const Qt::Key key : {Qt::Key_2, Qt::Key_3, Qt::Key_4, Qt::Key_1}) {
        press(Qt::ALT | key);
        EXPECT_LE(window->minimumSizeHint().width(), 1280);
        EXPECT_LE(window->minimumSizeHint().height(), 660);
    }
}

TEST_F(Sounds, SortsByHeadingsAndFiltersByRanges) {
    QHeaderView& header = *table().horizontalHeader();
    click(*header.viewport(), QPointF(header.sectionViewportPosition(Column::Name) + 30, 8));
    EXPECT_THAT(listed(), testing::ElementsAreArray(pitches));
    EXPECT_FALSE(table().selectionModel()->hasSelection());

    // By the K weighting, only the two highest tones are more than 1.5 LU louder than the one at 400 Hz.
    ui::RangeSlider& loudness = *window->findChildren<ui::RangeSlider*>().back();
    dragMouse(loudness, {loudness.pixelOf(-99),
                         loudness.pixelOf(table().rows().soundAt(2).loudness.value_or(0) + 1.5)});
    EXPECT_THAT(listed(), ElementsAre(1600, 3200));
    EXPECT_THAT(textOf("soundCount"), HasSubstr("2 of 6 sounds"));

    withDialogs([] { press(Qt::CTRL | Qt::Key_E); }, {chooseFile(folder / "ranking")});
    ASSERT_TRUE(eventually([this] { return std::filesystem::exists(folder / "ranking.csv"); }));
    EXPECT_EQ(readTable(folder / "ranking.csv", 9999).rows.size(), 3U);
    press(Qt::Key_Escape);
    EXPECT_EQ(listed().size(), 6U);
}

TEST_F(Sounds, FavouritesTagsAndCollectionsAreUndoneAndKept) {
    const std::vector<int> all = listed();
    clickCell(1, Column::Favourite);
    clickCell(2, Column::Name);
    pressEach({Qt::SHIFT | Qt::Key_Down, Qt::CTRL | Qt::Key_D, Qt::CTRL | Qt::Key_Z});
    typeInto(find<QLineEdit>("tags"), "Cellar, wet");
    press(Qt::Key_Return);
    deliverEvents();
    withDialogs(
        [this] {
            auto& collections = find<QMenu>("collections");
            emit collections.aboutToShow();
            collections.actions().back()->trigger();
        },
        {[](QDialog& dialog) {
            typeInto(*dialog.findChild<QLineEdit*>(), "Act 1");
            press(Qt::Key_Return);
        }});

    restart();
    settle();
    press(Qt::CTRL | Qt::Key_2);
    choose("shelf", "Favourites");
    EXPECT_THAT(listed(), ElementsAre(all[1]));
    choose("shelf", "Collection: Act 1");
    EXPECT_THAT(listed(), ElementsAre(all[2], all[3]));
    press(Qt::Key_Escape);
    typeInto(find<QLineEdit>("search"), "cellar");
    EXPECT_THAT(listed(), UnorderedElementsAre(all[2], all[3]));
}

TEST_F(Sounds, TypingATagOutlastsARescanAndEscDropsIt) {
    clickCell(0, Column::Name);
    auto& tags = find<QLineEdit>("tags");
    typeInto(tags, "half");
    press(Qt::Key_F5);
    settle();
    EXPECT_TRUE(tags.text() == "half" && tags.hasFocus() && library().marks().empty());
    clickCell(1, Column::Name);
    typeInto(tags, "oops");
    press(Qt::Key_Escape);
    clickCell(2, Column::Name);
    deliverEvents();
    EXPECT_THAT(library().marks(),
                ElementsAre(testing::Pair(Shelf{ShelfKind::Tag, "half"},
                                          ElementsAre(table().rows().soundAt(0).fingerprint))));
}

TEST_F(Sounds, AFilteredListGoesToLevelsAsACollectionAndItsSoundsAreFoundAfterAMove) {
    typeInto(find<QLineEdit>("search"), "hum");
    pressEach({Qt::Key_Down, Qt::ALT | Qt::Key_3});
    withDialogs([] { press(Qt::CTRL | Qt::Key_U); }, {[](QDialog& dialog) {
                    typeInto(*dialog.findChild<QLineEdit*>(), "Hums");
                    press(Qt::Key_Return);
                }});
    EXPECT_EQ(window->workspace<studio::LevelsWorkspace>().sounds().palette()->size(), 3U);

    press(Qt::CTRL | Qt::Key_2);
    std::filesystem::rename(folder / "tones", folder / "moved");
    dropOn(*window, folder / "moved");
    settle();
    for (const Room& room : level().rooms) {
        EXPECT_EQ(std::get<std::filesystem::path>(room.sound.value_or(SoundRef())).parent_path().filename(),
                  "moved");
    }
    press(Qt::Key_Space);
    ASSERT_TRUE(eventually([this] { return audition().status().played > Seconds(0); }))
        << "Effects has the new path too";
}

TEST_F(Sounds, TenserAndCalmerThanThis) {
    const std::vector<int> all = listed();
    typeInto(find<QLineEdit>("search"), QString::number(all[2]) + ".wav -3" + QString::number(all[2]));
    press(Qt::Key_Return);
    press(Qt::CTRL | Qt::Key_Up);
    EXPECT_THAT(listed(), UnorderedElementsAre(all[2], all[0], all[1]));
    EXPECT_EQ(listed().front(), all[2]);
    click(find<QToolButton>("calmerButton"));
    EXPECT_THAT(listed(), UnorderedElementsAre(all[2], all[3], all[4], all[5]));
    press(Qt::CTRL | Qt::Key_M);
    choose("secondRelation", "darker");
    EXPECT_THAT(listed(), testing::Each(testing::Le(all[2])));
    click(find<QToolButton>("stopComparingButton"));
    EXPECT_EQ(listed(), all);
}

TEST_F(Sounds, TheMapPlaysWhatIsPointedAtAndListsWhatIsLassoed) {
    choose("mapAcross", "Brightness");
    deliverEvents();
    ui::SoundMap& map = *window->findChild<ui::SoundMap*>();
    const QPointF highest = map.pixelOf(5);
    moveMouse(map, highest + QPointF(3, 0));
    EXPECT_EQ(textOf("playingName"), "3200.wav");
    EXPECT_TRUE(audition().status().playing);

    const double left = (map.pixelOf(3).x() + map.pixelOf(4).x()) / 2;
    const QRectF around(QPointF(left, 1), QPointF(map.width() - 1, map.height() - 1));
    dragMouse(map, {around.topLeft(), around.topRight(), around.bottomRight(), around.bottomLeft()});
    EXPECT_THAT(listed(), UnorderedElementsAre(1600, 3200));
    deliverEvents();
    click(map, map.pixelOf(4));
    EXPECT_EQ(textOf("soundTitle"), "1600.wav");
}

TEST_F(Sounds, ABrokenFileIsListedWithItsCauseAndAFolderCanBeRemoved) {
    folder.write("tones/torn.wav", "RIFF");
    press(Qt::Key_F5);
    settle();
    withDialogs([this] { click(find<QToolButton>("brokenFilesButton")); }, {[this](QDialog& dialog) {
                    EXPECT_THAT(find<QListWidget>("broken").item(0)->text().toStdString(),
                                HasSubstr("torn.wav: cannot be read"));
                    click(*find<QListWidget>("folders").viewport(), QPointF(20, 8));
                    click(find<QPushButton>("removeFolder"));
                    dialog.reject();
                }});
    settle();
    EXPECT_TRUE(find<QLabel>("welcome").isVisible());
    EXPECT_TRUE(std::filesystem::exists(folder / "tones/100.wav"));
}

TEST_F(Sounds, ADamagedLibraryIsNamedAndLeftAlone) {
    window.reset();
    saveFile(defaultLibraryFile(), std::string(999, 'x'));
    restart();
    settle();
    press(Qt::CTRL | Qt::Key_2);
    dropOn(*window, folder / "tones");
    settle();
    EXPECT_THAT(textOf("welcome"), HasSubstr("sound-library.sqlite: is damaged"));
    EXPECT_EQ(contentsOf(defaultLibraryFile()), std::string(999, 'x'));
}

TEST_F(Sounds, ADraggedSoundIsPinnedToARoomWithUndo) {
    const Level before = level();
    clickCell(0, Column::Name);
    const std::filesystem::path file = table().rows().soundAt(0).path;
    const std::unique_ptr<QMimeData> dragged(
        table().rows().mimeData(table().selectionModel()->selectedIndexes()));
    EXPECT_THAT(dragged->urls(), ElementsAre(QUrl::fromLocalFile(ui::toQt(file))));
    EXPECT_EQ(table().rows().supportedDragActions(), Qt::CopyAction);

    dragOver(find<QToolButton>("showLevelsButton"), *dragged);
    ASSERT_TRUE(map().isVisible());
    settle();
    dropOn(map(), file, onMap(3));
    EXPECT_THAT(soundFilesOf(level()), ElementsAre(file));
    EXPECT_EQ(level().rooms[3].sound, before.rooms[3].sound) << "a one-shot is no bed";
    EXPECT_TRUE(map().showsPinIn(3));
    click(find<QToolButton>("closeLayersButton"));
    click(*gallery().card(4));
    EXPECT_THAT(soundFilesOf(level()), ElementsAre(file)) << "another house gets the pin";
    press(QKeySequence::Undo);
    map().setFocus();
    moveMouse(map(), onMap(3));
    press(Qt::Key_Delete);
    EXPECT_FALSE(map().showsPinIn(3));
    pressEach({Qt::CTRL | Qt::Key_Z, Qt::CTRL | Qt::Key_Z});
    EXPECT_TRUE(level() == before);
}

TEST_F(Sounds, AnEffectIsSetByItsSliderAndSavedAsANewFile) {
    typeInto(find<QLineEdit>("search"), "400");
    pressEach({Qt::Key_Down, Qt::ALT | Qt::Key_3});
    const studio::EffectsPage& effects = window->workspace<studio::SoundsWorkspace>().effectsPage();
    find<QAction>("pitch-shift").trigger();
    deliverEvents();
    find<QSlider>("semitones").setFocus();
    pressEach({Qt::Key_End, Qt::Key_PageDown, Qt::Key_PageDown});
    EXPECT_EQ(formatChain(effects.chain()), "pitch-shift semitones=12");
    press(QKeySequence::Undo);
    EXPECT_EQ(formatChain(effects.chain()), "pitch-shift semitones=-5") << "one slider's moves are one step";
    press(Qt::CTRL | Qt::Key_Y);
    ASSERT_TRUE(eventually([&] { return !effects.isBusy(); }));
    EXPECT_THAT(textOf("forecast"), HasSubstr("±"));

    withDialogs([] { press(QKeySequence::Save); },
                {chooseFile(folder / "tones/400.wav"), pressButton(QMessageBox::Ok, "is also an input")});
    withDialogs([] { press(QKeySequence::Save); }, {chooseFile(folder / "tones/801")});
    ASSERT_TRUE(eventually([this] { return library().catalogue().size() == 7; }));
    const Audio saved = readWholeWav(folder / "tones/801.wav");
    EXPECT_GT(amplitudeAt(saved, 800, 0.03, 0.07), 5 * amplitudeAt(saved, 400, 0.03, 0.07));
}

TEST_F(Sounds, MakeItOffersChainsToHearAndOneCanBeJudgedBlind) {
    clickCell(5, Column::Name);
    press(Qt::ALT | Qt::Key_3);
    choose("goal", "more stirring");
    click(find<QToolButton>("searchEffectsButton"));
    auto& offers = find<QListWidget>("offers");
    ASSERT_TRUE(eventually([&] { return offers.count() > 1; }));
    EXPECT_THAT(offers.item(0)->text().toStdString(), HasSubstr("Arousal +"));
    click(*offers.viewport(), offers.visualItemRect(offers.item(1)).center());
    const EffectChain chain = window->workspace<studio::SoundsWorkspace>().effectsPage().chain();
    EXPECT_FALSE(chain.empty());
    EXPECT_TRUE(audition().status().playing);

    click(find<QToolButton>("compareTreatedButton"));
    hearBoth();
    press(Qt::Key_3);
    ASSERT_EQ(library().answers().size(), 1U);
    const auto& [a, b] = library().answers()[0].sides;
    EXPECT_EQ(a.sound, b.sound);
    EXPECT_THAT((std::array{a.effects, b.effects}), UnorderedElementsAre(EffectChain(), chain));
}

TEST_F(Sounds, RemovingAFolderIsNotUndoneByTheNextScan) {
    ASSERT_TRUE(eventually([this] { return !library().isBusy(); }));
    const std::string root = *library().catalogue().roots().begin();
    library().rescan();
    library().removeRoot(root);
    library().add({});
    EXPECT_TRUE(eventually([this] { return library().catalogue().roots().empty(); }));
}

TEST_F(Sounds, TheLaboratoryRunsOnTheLibraryAndOnATable) {
    press(Qt::ALT | Qt::Key_4);
    studio::LaboratoryPage& laboratory = window->workspace<studio::SoundsWorkspace>().laboratoryPage();
    const auto run = [&] {
        click(find<QToolButton>("runExperimentButton"));
        ASSERT_TRUE(eventually([&] { return !laboratory.job().isBusy(); }));
    };
    run();
    EXPECT_THAT(textOf("labMessage"), HasSubstr("Give some under Teach"));
    library().addAnswers(roundRobin(library().catalogue()));
    run();
    ASSERT_EQ(laboratory.results().accuracies.size(), 8U);
    EXPECT_GT(laboratory.results().accuracies[0].evaluation.accuracy, 0.7);
    EXPECT_EQ(laboratory.results().orders[0].order[0].name, "3200.wav");

    std::string rated = "noise,size,rating\n";
    for (int row = 0; row < 30; ++row) {
        rated.append(Text("%1,%2,%2\n").with(std::sin(row * row), row));
    }
    choose("labSource", "Objects with ratings (pyPLT)");
    choose("labLearner", "Linear RankSVM");
    choose("labSelection", "Sequential forward");
    deliverEvents();
    withDialogs([this] { click(find<QPushButton>("labObjects")); },
                {chooseFile(folder.write("rated.csv", rated))});
    run();
    EXPECT_THAT(find<QPlainTextEdit>("labNotes").toPlainText().toStdString(),
                HasSubstr("in how many folds: size (5)\n"));
    withDialogs([this] { click(find<QToolButton>("saveFiguresButton")); }, {chooseFile(folder / "figures")});
    EXPECT_EQ(nlohmann::json::parse(contentsOf(folder / "figures.json")).at(1).at("accuracy"), 1);
}

} // namespace frisson::test
