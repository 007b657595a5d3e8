#include "app/studio/levels/layer_inspector.h"
#include "app/studio/levels/layers_panel.h"
#include "core/manor/level_file.h"
#include "core/manor/sonification/layer_pools.h"
#include "core/sound/region.h"
#include "tests/studio/studio_fixture.h"
#include "tests/support/levels.h"
#include "tests/support/signals.h"
#include "widgets/common/convert.h"

#include <QDoubleSpinBox>
#include <QMenu>
#include <QTableWidget>
#include <QTimer>
#include <QToolButton>

namespace frisson::test {

using testing::HasSubstr;

/// Shows the layers of three rooms in a row. The middle one has a calm bed, a source and a tense stinger.
class LayersOfSound : public Studio {
protected:
    static constexpr SoundSlot stinger{1, SoundLayer::Stingers};

    void SetUp() override {
        Studio::SetUp();
        Level row = rowLevel({{}, {}, {true}});
        const std::vector<PooledSound> beds = poolOf(starterPalette(), SoundLayer::Bed, Dimension::Tension);
        const RatedSound& tensest = *std::ranges::max(beds, {}, &PooledSound::score).rated;
        for (Room& room : row.rooms) {
            room.sound = std::ranges::min(beds, {}, &PooledSound::score).rated->soundInRoom();
        }
        writeTone(folder / "hum.wav", 200, 2);
        row.rooms[1].layers.sources = {{{folder / "hum.wav", -20}, {0.5, 0.5}}};
        row.rooms[1].layers.stingers = {{{tensest.soundInRoom()}}};
        saveLevel(row, folder / "row.json");
        window->openPath(folder / "row.json");
        settle();
        click(find<QToolButton>("layersButton"));
        awaitPrediction();
    }

    [[nodiscard]] ui::WalkTimeline& timeline() const { return find<ui::WalkTimeline>("timeline"); }
    [[nodiscard]] const RoomLayers& layers() const { return level().rooms[1].layers; }
    void awaitPrediction() const {
        ASSERT_TRUE(eventually([this] { return !timeline().isPending(); }));
    }
    void clickClip(SoundSlot slot) const {
        const auto clip = std::ranges::find(timeline().clips(), slot, &ui::TimelineClip::slot);
        ASSERT_NE(clip, timeline().clips().end());
        click(timeline(),
              timeline().areaOfClip(static_cast<int>(clip - timeline().clips().begin())).center());
    }
    void enter(const char* field, const QString& text) const {
        typeInto(find<QDoubleSpinBox>(field), text);
        press(Qt::Key_Return);
    }
    void chooseByKeys(const char* button, const std::vector<Qt::Key>& keys) const {
        QTimer watch;
        QObject::connect(&watch, &QTimer::timeout, [&] {
            for (const Qt::Key key : keys) {
                if (QWidget* menu = QApplication::activePopupWidget()) {
                    QTest::keyClick(menu, key);
                }
            }
        });
        watch.start(5);
        click(find<QToolButton>(button));
    }
};

TEST_F(LayersOfSound, ThePredictionFollowsSoloMuteAndGain) {
    const Seconds hit(5.2);
    const double calm = timeline().predictedAt(Seconds(1)).value_or(NAN);
    const double mixed = timeline().predictedAt(hit).value_or(NAN);
    EXPECT_GT(mixed, calm + 0.5);
    click(find<QToolButton>("mute-stingers"));
    EXPECT_NEAR(timeline().predictedAt(hit).value_or(NAN), calm, 0.4);
    click(find<QToolButton>("solo-stingers"));
    EXPECT_GT(timeline().predictedAt(hit).value_or(NAN), mixed);
    EXPECT_EQ(timeline().predictedAt(Seconds(1)), std::nullopt);
    EXPECT_EQ(listener().audibleLayers(), onlyLayer(SoundLayer::Stingers));

    const QSize mapSize = map().size();
    click(find<QToolButton>("closeLayersButton"));
    EXPECT_TRUE(gallery().isVisible());
    EXPECT_EQ(map().size(), mapSize);
    EXPECT_EQ(listener().audibleLayers(), allLayers);
    press(Qt::CTRL | Qt::SHIFT | Qt::Key_L);
    awaitPrediction();
    clickClip(stinger);
    enter("layerGain", "-30");
    awaitPrediction();
    EXPECT_LT(timeline().predictedAt(hit).value_or(NAN), mixed - 0.2);
}

TEST_F(LayersOfSound, AClickListensFromThereAndAnEditIsHeardWithoutStopping) {
    click(timeline(), QPointF(timeline().pixelOf(Seconds(5)), 40));
    const QWidget& playhead = find<QWidget>("playhead");
    ASSERT_TRUE(eventually([&] { return playhead.isVisible(); }));
    EXPECT_NEAR(listener().position().count(), 5, 0.5);
    EXPECT_NEAR(playhead.x(), timeline().pixelOf(listener().position()), 2);
    enter("layerGain", "-7");
    EXPECT_EQ(layers().bedGainDecibels, -7);
    ASSERT_TRUE(eventually([this] {
        return listener().soundscape() == nullptr ||
               std::ranges::count(listener().soundscape()->schedule().clips, -7, &WalkClip::gainDecibels) ==
                   1;
    }));
    EXPECT_TRUE(listener().isPlaying());
    EXPECT_GE(listener().position().count(), 4.9);
}

TEST_F(LayersOfSound, AClipIsSwappedRetriggeredHeardAndRemovedWithUndo) {
    const Level before = level();
    clickClip({1});
    chooseByKeys("swapButton", {Qt::Key_Down, Qt::Key_Return});
    EXPECT_NE(level().rooms[1].sound, before.rooms[1].sound);
    EXPECT_TRUE(level().rooms[1].pinned);
    clickClip(stinger);
    EXPECT_THAT(textOf("layerReason"), HasSubstr("when the player enters"));
    find<QComboBox>("stingerTrigger").setFocus();
    press(Qt::Key_Down);
    EXPECT_EQ(layers().stingers[0].trigger, StingerTrigger::Monster);
    click(find<QToolButton>("pinLayerSoundButton"));
    EXPECT_FALSE(layers().stingers[0].pinned);

    const studio::SoundPreview& preview = window->findChild<studio::LayerInspector*>()->preview();
    click(find<QToolButton>("hearLayerSoundButton"));
    EXPECT_TRUE(preview.isPlaying());
    EXPECT_TRUE(playUntil([&] { return !preview.isPlaying(); }));

    timeline().setFocus();
    press(Qt::Key_Delete);
    EXPECT_THAT(layers().stingers, testing::IsEmpty());
    for (int step = 0; step < 4; ++step) {
        press(QKeySequence::Undo);
    }
    EXPECT_TRUE(level() == before);
}

TEST_F(LayersOfSound, ASourceIsDraggedBehindAWallInOneUndoStep) {
    dragMouse(map(), {map().pixelOf({3.5, 0.5}), map().pixelOf({5, 1}), map().pixelOf({6.5, 0.5})});
    EXPECT_NEAR(layers().sources[0].offset.x, 3.5, 0.11);
    EXPECT_NEAR(layers().sources[0].offset.y, 0.5, 0.11);
    EXPECT_THAT(textOf("layerReason"), HasSubstr("behind a wall"));
    EXPECT_FALSE(listener().isPlaying()) << "the room was not clicked";
    press(QKeySequence::Undo);
    EXPECT_EQ(layers().sources[0].offset.x, 0.5);
    enter("sourceSouth", "900");
    EXPECT_EQ(layers().sources[0].offset.y, 4) << "it stays beside the plot";
}

TEST_F(LayersOfSound, ARoomGetsDetailsARateAndReverb) {
    click(map(), onMap(1));
    click(find<QToolButton>("roomTabButton"));
    EXPECT_EQ(find<QTableWidget>("roomSounds").rowCount(), 3);
    chooseByKeys("addSoundButton", {Qt::Key_Down, Qt::Key_Down, Qt::Key_Right, Qt::Key_Return});
    EXPECT_EQ(layers().details.size(), 1);
    enter("detailRate", "30");
    enter("roomReverb", "150");
    EXPECT_EQ(layers().detailsPerMinute, 30);
    EXPECT_EQ(layers().reverb, 1.5);
}

TEST_F(LayersOfSound, ADroppedSoundGoesToTheLayerThatFitsIt) {
    click(find<QToolButton>("layersButton"));
    writeTone(folder / "jump scare stinger.wav", 900, 3);
    const auto region = addressOf({folder / "jump scare stinger.wav", Seconds(1), Seconds(2)});
    dropOn(map(), region, onMap(2));
    ASSERT_TRUE(eventually([this] { return !level().rooms[2].layers.stingers.empty(); }));
    EXPECT_EQ(level().rooms[2].layers.stingers[0].sound, SoundRef(region));
    EXPECT_TRUE(map().showsPinIn(2));
    EXPECT_TRUE(find<QTableWidget>("roomSounds").isVisible());

    writeTone(folder / "room tone ambience.wav", 90, 12);
    dropOn(map(), folder / "room tone ambience.wav", onMap(0));
    ASSERT_TRUE(eventually([this] { return level().rooms[0].pinned; }));
    EXPECT_EQ(level().rooms[0].layers.bedExtent, BedExtent::Whole);

    const Level before = level();
    dropOn(map(), folder.write("broken.wav", "not a sound"), onMap(0));
    EXPECT_TRUE(eventually([this] {
        return std::ranges::any_of(window->findChildren<QLabel*>(),
                                   [](const QLabel* label) { return label->text().contains("broken.wav"); });
    }));
    EXPECT_TRUE(level() == before);
}

TEST_F(LayersOfSound, ALevelWithoutRoomsHasAnEmptyTimeline) {
    clickClip(stinger);
    document().startEmpty();
    awaitPrediction();
    EXPECT_THAT(timeline().clips(), testing::IsEmpty());
    click(timeline());
    pressEach({Qt::Key_Right, Qt::Key_Delete, Qt::Key_Return});
    EXPECT_FALSE(listener().isPlaying());
    EXPECT_FALSE(find<QToolButton>("swapButton").isEnabled());
}

} // namespace frisson::test
