#include "app/studio/library/library_session.h"
#include "app/studio/sounds/region_editor.h"
#include "core/base/files.h"
#include "core/manor/sound_slots.h"
#include "tests/studio/sounds_fixture.h"
#include "tests/support/child_program.h"
#include "tests/support/recordings.h"
#include "tests/support/signals.h"
#include "widgets/common/convert.h"
#include "widgets/sounds/time_field.h"
#include "widgets/sounds/waveform_view.h"

#include <QDrag>
#include <QTimer>
#include <QToolButton>
#include <QWindow>

#include <fstream>

namespace frisson::test {
namespace {

/// A window that takes dropped files, as another program would.
class RegionDropTarget : public QWidget {
public:
    RegionDropTarget() {
        setAcceptDrops(true);
        setGeometry(1400, 800, 150, 150);
    }

    bool isEntered = false;
    std::filesystem::path dropped;

protected:
    void dragEnterEvent(QDragEnterEvent* event) override {
        isEntered = true;
        event->acceptProposedAction();
    }
    void dropEvent(QDropEvent* event) override {
        dropped = ui::toPath(event->mimeData()->urls().value(0).toLocalFile());
    }
};

class RegionEditing : public Sounds {
protected:
    void SetUp() override {
        qputenv("FRISSON_MODELS", (folder / "models").c_str());
        Studio::SetUp(); // NOLINT(bugprone-parent-virtual-call): without the tones.
        createFolder(folder / "s");
    }

    void TearDown() override {
        window.reset();
        qputenv("FRISSON_MODELS", modelsBefore_);
    }

    void addSounds() {
        press(Qt::CTRL | Qt::Key_2);
        dropOn(*window, folder / "s");
        settle();
    }

    void openTone() {
        writeTone(folder / "s/hum.wav", 220, 10);
        addSounds();
        clickCell(0, ui::SoundTableModel::Name);
        press(Qt::Key_Space);
    }

    /// Returns what the program prints.
    std::string outputOf(std::vector<std::string> command) {
        std::filesystem::remove(folder / "output");
        EXPECT_TRUE(ChildProgram(std::move(command), folder / "output").succeeds());
        std::ostringstream text;
        text << std::ifstream(folder / "output").rdbuf();
        return text.str();
    }

    [[nodiscard]] ui::WaveformView& view() const { return find<ui::WaveformView>("waveform"); }
    [[nodiscard]] const ui::WaveformScene& scene() const { return view().scene(); }
    [[nodiscard]] Region selected() const { return scene().selection.value_or(Region{}); }
    [[nodiscard]] QPointF at(double seconds) const {
        return {scene().xOf(Seconds(seconds)), scene().lanes().body().bottom() - 10.0};
    }

    void enter(const char* field, const QString& text) const {
        typeInto(find<QLineEdit>(field), text);
        press(Qt::Key_Return);
    }

    void awaitWaveform() const {
        ASSERT_TRUE(eventually([this] {
            view().repaint();
            return !view().loader().isReading();
        }));
    }

    void keepPicture(const QString& name) const {
        if (const QString pictures = qEnvironmentVariable("FRISSON_SCREENSHOTS"); !pictures.isEmpty()) {
            awaitWaveform();
            window->grab().save(pictures + '/' + name + ".png");
        }
    }

    /// Drags the selection into another window, and returns the file that arrives.
    [[nodiscard]] std::filesystem::path dragOut() const {
        RegionDropTarget target;
        target.setAttribute(Qt::WA_ShowWithoutActivating);
        target.show();
        EXPECT_TRUE(QTest::qWaitForWindowExposed(&target));
        QWindow* const source = window->windowHandle();
        const QPoint from =
            view().mapTo(window.get(), at((selected().start + selected().end).count() / 2).toPoint());
        const QPoint to = window->mapFromGlobal(target.geometry().center());
        // A drag runs an event loop of its own.
        QTimer hand;
        int moves = 0;
        QObject::connect(&hand, &QTimer::timeout, [&] {
            if (target.isEntered || ++moves > 200) {
                hand.stop();
                QTest::mouseRelease(source, Qt::LeftButton, {}, to);
            } else {
                QTest::mouseMove(source, to + QPoint(moves % 2, 0));
            }
        });
        QTest::mousePress(source, Qt::LeftButton, {}, from);
        hand.start(10);
        QTest::mouseMove(source, from - QPoint(0, 30));
        EXPECT_TRUE(eventually([&] { return !hand.isActive(); }));
        return target.dropped;
    }

    /// Writes a broadcast WAV of 24 bits from FFmpeg's inputs and filters. It begins at 10 o'clock.
    void writeFieldRecording(std::vector<std::string> sources) {
        sources.insert(sources.begin(), {"ffmpeg", "-v", "error"});
        sources.insert(sources.end(),
                       {"-ar", "44100", "-ac", "2", "-c:a", "pcm_s24le", "-write_bext", "1", "-metadata",
                        "description=Cour près du château", "-metadata", "originator=Zoë", "-metadata",
                        "time_reference=1587600000", folder / "s/take 7.wav"});
        EXPECT_EQ(outputOf(sources), "");
    }

    /// Checks with FFmpeg that the file is those frames of the field recording, reversed.
    void expectReversedCut(const std::filesystem::path& file, std::int64_t first, std::int64_t end) {
        const std::string cut =
            "atrim=start_sample=" + std::to_string(first) + ":end_sample=" + std::to_string(end);
        const std::string samples = outputOf({"ffmpeg", "-v", "error", "-i", file, "-f", "s24le", "-"});
        EXPECT_EQ(std::ssize(samples), (end - first) * 6);
        EXPECT_TRUE(samples == outputOf({"ffmpeg", "-v", "error", "-i", folder / "s/take 7.wav", "-af",
                                         cut + ",areverse", "-f", "s24le", "-"}));
        const std::string facts = outputOf({"ffprobe", "-v", "error", "-show_format", "-show_streams", file});
        for (const std::string& fact : std::vector<std::string>{
                 "codec_name=pcm_s24le", "sample_rate=44100", "channels=2", "=Cour près du château", "=Zoë",
                 "time_reference=" + std::to_string(1587600000 + first) + '\n'}) {
            EXPECT_THAT(facts, testing::HasSubstr(fact));
        }
    }

private:
    QByteArray modelsBefore_ = qgetenv("FRISSON_MODELS");
};

} // namespace

TEST_F(RegionEditing, AnEventIsFoundByDescriptionCutReversedAndDraggedOut) {
    SKIP_WITHOUT(hasEverydaySounds());
    std::filesystem::copy(testModelsFolder(), folder / "models", std::filesystem::copy_options::recursive);
    library().models().lookForFiles();
    writeFieldRecording(
        {"-stream_loop", "-1", "-i", everydayFilesOf("rain")[0], "-i", everydayFilesOf("rooster")[0], "-i",
         everydayFilesOf("dog bark")[1], "-filter_complex",
         "[0]volume=0.15[r];[1]adelay=41000:all=1[a];[2]adelay=127000:all=1[b];[r][a][b]amix=3:normalize=0",
         "-t", "180"});
    writeTone(folder / "s/hum.wav", 220, 1);
    addSounds();
    ASSERT_TRUE(eventually(
        [this] { return library().catalogue().recognisedCount() == 2 && library().models().textModel(); }));
    settle();

    typeInto(find<QLineEdit>("search"), "a dog barking");
    press(Qt::Key_Return);
    ASSERT_EQ(textOf("playingName"), "take 7.wav");
    EXPECT_GT(selected().start.count(), 126);
    EXPECT_LT(selected().end.count(), 133);
    EXPECT_GE(audition().status().position, selected().start);
    keepPicture("found");

    press(Qt::Key_Z);
    const Region found = selected();
    dragMouse(view(), {at(found.end.count()), at(found.end.count()) - QPointF(40, 0)});
    EXPECT_EQ(selected().start, found.start);
    EXPECT_LT(selected().end, found.end);
    press(Qt::Key_R);
    keepPicture("cut");
    expectReversedCut(dragOut(), std::llround(found.start.count() * 44100),
                      std::llround(selected().end.count() * 44100));
}

TEST_F(RegionEditing, AnEventIsClickedTrimmedByItsFieldsAndDraggedOut) {
    writeFieldRecording({"-f", "lavfi", "-i", "anoisesrc=a=0.01:seed=1:d=45:r=44100", "-af",
                         "volume=40:enable='between(t,31,32)'"});
    addSounds();
    clickCell(0, ui::SoundTableModel::Name);
    ASSERT_EQ(scene().markers.size(), 1);
    EXPECT_EQ(window->size(), QSize(1280, 720));
    EXPECT_FALSE(scene().tension.empty());
    click(view(), scene().markerBoxes().front().center());
    EXPECT_NEAR(selected().start.count(), 31, 0.3);
    EXPECT_NEAR(selected().end.count(), 32, 0.5);
    pressEach({Qt::Key_Escape, Qt::Key_Period});
    EXPECT_NEAR(selected().start.count(), 31, 0.3);

    enter("inPoint", "0:30,5");
    enter("outPoint", "32.25001");
    enter("outPoint", "soon");
    EXPECT_EQ(find<QLineEdit>("outPoint").text(), "0:32.250");
    click(find<QToolButton>("reverseSelectionButton"));
    const std::filesystem::path file = dragOut();
    EXPECT_EQ(file.filename(), "take 7 30.5-32.25s reversed.wav");
    expectReversedCut(file, 1345050, 1422225);
}

TEST_F(RegionEditing, TheMouseAndKeysSelectFadeZoomAndUndo) {
    openTone();
    dragMouse(view(), {at(6), at(4), at(2)});
    EXPECT_NEAR(selected().start.count(), 2, 0.01);
    EXPECT_NEAR(selected().end.count(), 6, 0.01);
    const QPointF fade = scene().handleOf(selected(), RegionPart::FadeOut);
    dragMouse(view(), {fade, {at(5.5).x(), fade.y()}, {at(5).x(), fade.y()}});
    EXPECT_NEAR(selected().fadeOut.count(), 1, 0.02);
    const Region faded = selected();
    click(view(), at(8));
    EXPECT_FALSE(scene().selection);
    EXPECT_NEAR(audition().status().position.count(), 8, 0.1);
    pressEach({Qt::Key_Space, Qt::CTRL | Qt::Key_Z});
    EXPECT_EQ(selected(), faded);
    pressEach({Qt::CTRL | Qt::Key_Z, Qt::Key_O});
    EXPECT_EQ(selected().fadeOut, Seconds(0));
    EXPECT_NEAR(selected().end.count(), 8, 0.1);
    pressEach({Qt::Key_Home, Qt::Key_Right, Qt::Key_I});
    EXPECT_NEAR(selected().start.count(), 0.2, 0.01);

    const QPointF pointer = at(3);
    for (int notch = 0; notch < 30; ++notch) {
        QWheelEvent wheel(pointer, view().mapToGlobal(pointer), {}, {0, 120}, {}, {}, Qt::NoScrollPhase,
                          false);
        QCoreApplication::sendEvent(&view(), &wheel);
    }
    EXPECT_NEAR(scene().timeAt(pointer.x()).count(), 3, 1e-6);
    EXPECT_LT(scene().window.framesPerPixel, 0.1);
    keepPicture("samples");
    press(Qt::Key_F);
    EXPECT_NEAR(at(10).x(), view().width() - ui::WaveformScene::margin, 0.01);
}

TEST_F(RegionEditing, ALoopFollowsTheSelectionAsItPlays) {
    openTone();
    dragMouse(view(), {at(2), at(2.3)});
    pressEach({Qt::CTRL | Qt::Key_R, Qt::Key_Space});
    ASSERT_TRUE(playUntil([this] { return audition().status().played > Seconds(1); }));
    EXPECT_NEAR(audition().status().position.count(), 2.15, 0.17);
    dragMouse(view(), {at(selected().end.count()), at(5)});
    EXPECT_GT(audition().status().played, Seconds(1));
    EXPECT_TRUE(playUntil([this] { return scene().playhead > Seconds(2.6); }));
}

TEST_F(RegionEditing, AKeptRegionOpensInItsRecordingAndIsAdjustedRenamedAndRemoved) {
    const auto named = [](const QString& name) -> Reply {
        return [name](QDialog& dialog) {
            typeInto(*dialog.findChild<QLineEdit*>(), name);
            press(Qt::Key_Return);
        };
    };
    openTone();
    enter("inPoint", "2");
    enter("outPoint", "3");
    withDialogs([] { press(Qt::Key_K); }, {named("drone")});
    settle();
    ASSERT_EQ(table().rows().rowCount(), 2);
    ASSERT_EQ(scene().markers.size(), 1);
    click(view(), scene().markerBoxes().front().center());
    EXPECT_EQ(textOf("soundTitle"), "drone");
    EXPECT_EQ(scene().grid.duration(), Seconds(10));

    enter("outPoint", "4.5");
    enter("fadeIn", "0.5");
    keepPicture("kept");
    click(find<QToolButton>("updateRegionButton"));
    settle();
    withDialogs([] { press(Qt::Key_F2); }, {named("low drone")});
    settle();
    EXPECT_EQ(textOf("soundTitle"), "low drone");
    EXPECT_EQ(regionAt(library().catalogue()[table().currentSound().value_or(0)].path),
              Region(folder / "s/hum.wav", Seconds(2), Seconds(4.5), Seconds(0.5)));

    chooseFromMenu(find<QToolButton>("selectionMenu"), find<QAction>("removeRegion"));
    settle();
    EXPECT_EQ(table().rows().rowCount(), 1);
    EXPECT_EQ(textOf("playingName"), "hum.wav");
    EXPECT_TRUE(scene().markers.empty());
}

TEST_F(RegionEditing, TheSelectionIsPinnedAndTreated) {
    openTone();
    enter("inPoint", "2");
    enter("outPoint", "3");
    pressEach({Qt::ALT | Qt::Key_3, Qt::Key_I, Qt::Key_Space});
    EXPECT_EQ(audition().status().position, Seconds(2));
    EXPECT_TRUE(std::ranges::any_of(window->findChildren<QLabel*>(), [](const QLabel* label) {
        return label->text() == "Effects on hum 2-3s";
    }));
    auto& rooms = find<QMenu>("rooms");
    rooms.popup({});
    QTest::mouseClick(&rooms, Qt::LeftButton, {}, rooms.actionGeometry(rooms.actions().front()).center());
    const SoundRef pinned = addressOf({folder / "s/hum.wav", Seconds(2), Seconds(3)});
    const RoomIndex first = indexOf(level(), level().start);
    EXPECT_TRUE(eventually([&] {
        return std::ranges::any_of(slotsOfRoom(level(), first), [&](SoundSlot slot) {
            return entryInSlot(level(), slot) == LayerSound{pinned, 0, true};
        });
    }));
}

TEST_F(RegionEditing, ATinyFileAndEightChannelsAreShownAndAMissingFileIsNamed) {
    writeTone(folder / "s/tick.wav", 1000, 0.01);
    writeTone(folder / "s/eight.wav", 3, 2, {.channels = 8});
    writeTone(folder / "s/gone.wav", 500, 1);
    addSounds();
    std::filesystem::remove(folder / "s/gone.wav");
    ASSERT_EQ(table().rows().rowCount(), 3);
    for (int row = 0; row < 3; ++row) {
        clickCell(row, ui::SoundTableModel::Name);
        awaitWaveform();
        const LibrarySound& sound = table().rows().soundAt(row);
        keepPicture(ui::toQt(std::string(sound.name())));
        if (sound.name() == "gone.wav") {
            EXPECT_THAT(scene().message.toStdString(), testing::HasSubstr("gone.wav: cannot be read"));
            continue;
        }
        EXPECT_EQ(scene().message, "");
        const WaveformColumns all =
            view().loader().tiles().columnsIn({0, static_cast<double>(scene().grid.frames), 1});
        EXPECT_NEAR(all.peak(0, sound.properties.channels - 1).high, 0.2, 0.01);
    }
}

} // namespace frisson::test
