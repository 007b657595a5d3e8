#include "app/studio/levels/tool_bar.h"
#include "core/manor/edit/room_edits.h"
#include "core/manor/level_file.h"
#include "core/manor/stairs.h"
#include "tests/studio/studio_fixture.h"
#include "tests/support/houses.h"
#include "tests/support/levels.h"
#include "widgets/common/convert.h"
#include "widgets/common/messages.h"

#include <QApplication>
#include <QMenu>
#include <QSpinBox>
#include <QTableWidget>
#include <QTimer>
#include <QToolButton>

#include <fstream>

namespace frisson::test {

using testing::ElementsAre;
using testing::HasSubstr;

class StoreyMap : public Studio {
protected:
    static constexpr Storey upstairs{1};

    void SetUp() override {
        Studio::SetUp();
        document().openCopy(threeStoreyHouse());
        deliverEvents();
        map().setFocus();
    }

    [[nodiscard]] ui::MapEditor& mapEditor() const {
        return window->workspace<studio::LevelsWorkspace>().manorPanel().view();
    }
    /// Returns the pixel of a place on the storey that is shown.
    [[nodiscard]] QPointF at(Point place) const { return map().pixelOn(map().storey(), place); }
    void drag(Point from, Point to) const { dragMouse(map(), {at(from), at((from + to) * 0.5), at(to)}); }
    void shiftClick(QPointF pixel) const {
        moveMouse(map(), pixel);
        QTest::mouseClick(window->windowHandle(), Qt::LeftButton, Qt::ShiftModifier,
                          map().mapTo(window.get(), pixel.toPoint()));
    }

    [[nodiscard]] QPointF pixelOfThing(PlacedObjectKind kind, RoomIndex room) const {
        const std::vector<PlacedObject> things = Furnished(level()).things;
        return map().pixelOf(centreOf(std::ranges::find_if(things, [&](const PlacedObject& thing) {
                                          return thing.kind == kind && thing.room == room;
                                      })->tile));
    }
    [[nodiscard]] Rect placeOf(RoomId room) const { return footprintOnPlot(copyRooms(level(), {room})); }
    [[nodiscard]] QColor colourAt(QPointF pixel) const {
        EXPECT_TRUE(
            eventually([this] { return !map().isDrawing() && !mapEditor().underlays().isLoading(); }));
        return map().grab().toImage().pixelColor(pixel.toPoint());
    }
    [[nodiscard]] std::string notice() const {
        return window->findChild<ui::NoticeBar*>()->text().toStdString();
    }

    void pressInMenuOf(RoomIndex room, const std::vector<Qt::Key>& keys) const {
        QTimer::singleShot(0, [keys] {
            for (const Qt::Key key : keys) {
                QTest::keyClick(QApplication::activePopupWidget(), key);
            }
        });
        const QPoint pixel = onMap(room).toPoint();
        QContextMenuEvent event(QContextMenuEvent::Mouse, pixel, map().mapToGlobal(pixel));
        QCoreApplication::sendEvent(&map(), &event);
    }
};

TEST_F(StoreyMap, KeysAndButtonsSwitchStoreysAndThePlanStaysWhereItIs) {
    const QPointF pixel = at({12.3, 8.3});
    const auto pointed = [&] {
        moveMouse(map(), pixel + QPointF(1, 1));
        moveMouse(map(), pixel);
        return map().pointedRoom();
    };
    EXPECT_EQ(pointed(), 2);
    EXPECT_THAT(textOf("manorCaption"), HasSubstr("Dining room"));
    press(Qt::Key_PageUp);
    EXPECT_EQ(pointed(), 7);
    EXPECT_TRUE(find<QToolButton>("storey1Button").isChecked());
    EXPECT_FALSE(find<QToolButton>("storey2Button").isVisible());
    click(find<QToolButton>("storey-1Button"));
    EXPECT_EQ(pointed(), noRoom);
    EXPECT_NE(colourAt(pixel), colourAt(at({-1, 8}))) << "the ghost of the ground floor";

    press(Qt::Key_F);
    for (RoomIndex room = 0; room < std::ssize(level().rooms); ++room) {
        moveMouse(map(), onMap(room));
        EXPECT_EQ(map().pointedRoom(), room);
    }
    press(Qt::Key_F);
    EXPECT_EQ(map().arrangement().shown(), (StoreyRange{Storey::Cellar, Storey::Cellar}));
}

TEST_F(StoreyMap, TheMapFollowsTheCurveAndTheListenerToTheirStorey) {
    moveMouse(editor(), editor().pixelOf(2, 1));
    EXPECT_EQ(map().storey(), upstairs);
    moveMouse(map(), {3, 3});
    EXPECT_EQ(map().storey(), Storey::Ground);
    map().setListener(map().middleOf(10));
    EXPECT_EQ(map().storey(), Storey::Cellar);
}

TEST_F(StoreyMap, ChoosingAToolDoesNotMoveTheMap) {
    const auto corners = [this] {
        deliverEvents();
        return std::pair(map().mapToGlobal(at({0, 0})), map().mapToGlobal(at({14, 10})));
    };
    const auto before = corners();
    for (const Qt::Key tool : {Qt::Key_R, Qt::Key_K, Qt::Key_U, Qt::Key_T, Qt::Key_Q, Qt::Key_V}) {
        press(tool);
        EXPECT_EQ(corners(), before) << tool;
    }
}

TEST_F(StoreyMap, AStoreyIsAddedBuiltOnGivenLockedStairsAndRemoved) {
    const Level house = level();
    chooseFromMenu(find<QToolButton>("storeysButton"), find<QAction>("addStorey"));
    activate(*window);
    EXPECT_EQ(map().storey(), Storey{2});
    press(Qt::Key_R);
    drag({6.5, 6.5}, {13.5, 9.5});
    EXPECT_TRUE(RoomGraph(level()).joined({7, 12}));
    press(Qt::Key_U);
    click(map(), map().pixelOf(centreOf(level().doors.back().b)));
    EXPECT_TRUE(find<QTableWidget>("problems").isVisible());
    drag({10.5, 9.5}, {8.5, 9.5});
    EXPECT_EQ(level().doors.back().ascent, east);
    press(Qt::Key_K);
    click(map(), at({10.5, 9.5}));
    EXPECT_EQ(level().doors.back().key, KeyId::A);
    EXPECT_TRUE(diagnose(level()).empty());
    chooseFromMenu(find<QToolButton>("storeysButton"), find<QAction>("removeStorey"));
    EXPECT_TRUE(isSameHouse(level(), house));
    EXPECT_EQ(map().storey(), upstairs);
}

TEST_F(StoreyMap, ARoomGetsItsKindAndHeightFromItsMenuAndThePlotIsResized) {
    pressInMenuOf(2, {Qt::Key_K, Qt::Key_Down, Qt::Key_Return});
    EXPECT_EQ(level().rooms[2].kind.text, "anteroom");
    pressInMenuOf(2, {Qt::Key_O});
    EXPECT_TRUE(level().rooms[2].doubleHeight);
    activate(*window);
    withDialogs([] { press(Qt::CTRL | Qt::SHIFT | Qt::Key_R); }, {[this](QDialog&) {
                    EXPECT_EQ(find<QSpinBox>("plotHeight").value(), 10);
                    typeInto(find<QSpinBox>("plotHeight"), "14");
                    press(Qt::Key_Return);
                }});
    EXPECT_EQ(placeOf(RoomId{6}), (Rect{0, 2, 6, 4}));
}

TEST_F(StoreyMap, RoomsAreSelectedMovedMirroredAndDeletedTogetherWithUndo) {
    const Level house = level();
    press(Qt::Key_Q);
    click(map(), onMap(0));
    shiftClick(onMap(2));
    shiftClick(onMap(1));
    shiftClick(onMap(0));
    EXPECT_THAT(mapEditor().selectedRooms(), ElementsAre(RoomId{1}, RoomId{2}));
    drag({14.6, -0.6}, {8.5, 2.5});
    EXPECT_THAT(mapEditor().selectedRooms(), ElementsAre(RoomId{3}, RoomId{4}));
    EXPECT_EQ(document().history().count(), 0);

    press(Qt::Key_H);
    EXPECT_EQ(placeOf(RoomId{4}), (Rect{6, 0, 4, 6}));
    drag({7.5, 5.5}, {8.5, 5.5});
    EXPECT_EQ(placeOf(RoomId{3}), (Rect{11, 0, 4, 6}));
    press(Qt::Key_Delete);
    EXPECT_EQ(level().rooms.size(), 10U);
    EXPECT_EQ(document().history().count(), 3);
    pressEach({Qt::CTRL | Qt::Key_Z, Qt::CTRL | Qt::Key_Z, Qt::CTRL | Qt::Key_Z});
    EXPECT_TRUE(level() == house);
}

TEST_F(StoreyMap, RoomsArePastedOntoAnotherStoreyAndIntoAnotherLevel) {
    press(Qt::Key_Q);
    drag({-0.6, -0.6}, {2, 6});
    pressEach({Qt::CTRL | Qt::Key_C, Qt::Key_PageDown, Qt::CTRL | Qt::SHIFT | Qt::Key_V});
    EXPECT_THAT(mapEditor().selectedRooms(), ElementsAre(RoomId{12}, RoomId{13}));
    EXPECT_EQ(placeOf(RoomId{13}), placeOf(RoomId{1}));
    EXPECT_EQ(storeysOfRooms(level()).back(), Storey::Cellar);
    EXPECT_TRUE(diagnose(level()).empty());

    press(QKeySequence::New);
    moveMouse(map(), at({10, 9}));
    press(Qt::CTRL | Qt::Key_V);
    EXPECT_EQ(footprintOnPlot(level()), (Rect{7, 4, 6, 10}));
    EXPECT_EQ(level().rooms.at(1).kind.text, "library");
}

TEST_F(StoreyMap, ThingsAndRoomsAreDraggedFromStoreyToStorey) {
    pressEach({Qt::Key_Q, Qt::Key_F});
    dragMouse(map(), {pixelOfThing(PlacedObjectKind::Key, 6), onMap(3), onMap(1)});
    dragMouse(map(), {pixelOfThing(PlacedObjectKind::Monster, 8), onMap(11)});
    dragMouse(map(), {pixelOfThing(PlacedObjectKind::Light, 4), onMap(2)});
    dragMouse(map(), {pixelOfThing(PlacedObjectKind::Element, 7), onMap(8)});
    EXPECT_EQ(level().rooms[1].keys, only(KeyId::A));
    EXPECT_TRUE(level().rooms[3].keys.none() && level().rooms[6].keys.none());
    EXPECT_TRUE(level().rooms[11].contents.monster && level().rooms[2].contents.light);
    EXPECT_EQ(level().rooms[8].contents, threeStoreyHouse().rooms[7].contents);
    EXPECT_EQ(document().history().count(), 4);
    dragMouse(map(), {map().pixelOn(upstairs, {2.5, 3.5}), map().pixelOn(Storey::Cellar, {2.5, 3.5})});
    EXPECT_EQ(storeysOfRooms(level())[6], Storey::Cellar);
}

TEST_F(StoreyMap, APictureIsChosenMovedScaledSavedAndRemoved) {
    QImage plan(200, 100, QImage::Format_RGB32);
    plan.fill(Qt::red);
    ASSERT_TRUE(plan.save(QString::fromStdString(folder / "plan.png")));
    press(Qt::Key_PageDown);
    withDialogs([] { press(Qt::Key_P); }, {chooseFile(folder / "plan.png")});
    ASSERT_EQ(level().underlays.size(), 1U);
    EXPECT_EQ(level().underlays[0].storey, Storey::Cellar);
    EXPECT_GT(colourAt(at({2.5, 6.5})).red(), 110);
    EXPECT_LT(colourAt(at({2.5, 7.5})).red(), 60) << "it is 14 tiles by 7";
    drag({14, 7}, {7, 3.5});
    drag({3, 2}, {4, 5});
    EXPECT_NEAR(level().underlays[0].width, 7, 0.1);
    EXPECT_LT((level().underlays[0].origin - Point{1, 3}).length(), 0.1);
    press(Qt::Key_PageUp);
    EXPECT_FALSE(find<QAction>("removePicture").isEnabled());
    press(Qt::Key_PageDown);
    saveLevel(level(), folder / "traced.json");
    chooseFromMenu(find<QToolButton>("storeysButton"), find<QAction>("removePicture"));
    EXPECT_TRUE(level().underlays.empty());

    std::filesystem::remove(folder / "plan.png");
    dropOn(*window, folder / "traced.json");
    EXPECT_TRUE(eventually([this] { return notice().find("plan.png") != std::string::npos; }));
    EXPECT_THAT(notice(), HasSubstr("cannot be found"));
    EXPECT_EQ(level().underlays.size(), 1U);
}

TEST_F(StoreyMap, AFileThatIsNoPictureIsRefused) {
    std::ofstream(folder / "plan.png") << "no picture";
    withDialogs([] { press(Qt::Key_P); },
                {chooseFile(folder / "plan.png"), pressButton(QMessageBox::Ok, "cannot be used")});
    EXPECT_TRUE(level().underlays.empty());
    EXPECT_TRUE(find<QAction>("tool-look").isChecked());
}

TEST_F(StoreyMap, ASecondWayIsNoProblemAndGetsACurve) {
    Level ring = gridLevel(4, 2, {{0, 1}, {1, 3}, {0, 2}});
    ring.rooms[1].contents.monster = true;
    document().openCopy(ring);
    const auto pixelsOfSecondWay = [](QWidget& widget) {
        const QImage image = widget.grab().toImage();
        const auto* const pixels = reinterpret_cast<const QRgb*>(image.constBits());
        return std::count(pixels, pixels + image.sizeInBytes() / 4, ui::toQt(otherWayColours[0]).rgba());
    };
    EXPECT_EQ(pixelsOfSecondWay(editor()), 0);
    press(Qt::Key_D);
    click(map(), at({3, 4.5}));
    EXPECT_TRUE(
        eventually([&] { return pixelsOfSecondWay(editor()) > 50 && pixelsOfSecondWay(map()) > 50; }));
    EXPECT_FALSE(find<QTableWidget>("problems").isVisible());
}

} // namespace frisson::test
