#include "core/frame/invent.h"
#include "tests/studio/studio_fixture.h"

#include <QPushButton>
#include <QSpinBox>
#include <QToolButton>

#include <set>

namespace frisson::test {

using testing::DoubleNear;
using testing::HasSubstr;
using testing::Pointwise;

TEST_F(Studio, DraggingAPointMovesItAloneAndIsOneUndoStep) {
    const Frame before = level().frame;
    dragMouse(editor(), {editor().pixelOf(3, 2), editor().pixelOf(4, 1), editor().pixelOf(6, 9)});
    Frame expected = before;
    expected[3] = 3;
    EXPECT_EQ(level().frame, expected);
    press(QKeySequence::Undo);
    EXPECT_EQ(level().frame, before);
    EXPECT_FALSE(window->isWindowModified());
    press(Qt::CTRL | Qt::Key_Y);
    EXPECT_EQ(level().frame, expected);
}

TEST_F(Studio, ADragThatEndsWhereItBeganLeavesNoHistory) {
    dragMouse(editor(), {editor().pixelOf(3, 2), editor().pixelOf(3, 1), editor().pixelOf(3, 2)});
    EXPECT_EQ(document().history().count(), 0);
}

TEST_F(Studio, AFastStrokeSetsEveryRoomThatItCrosses) {
    dragMouse(editor(), {editor().pixelOf(0, 3), editor().pixelOf(6, 0), editor().pixelOf(9, 0.9)});
    EXPECT_THAT(level().frame, Pointwise(DoubleNear(0.051), Frame{3, 2.5, 2, 1.5, 1, 0.5, 0, 0.3, 0.6, 0.9}));
    EXPECT_EQ(document().history().count(), 1);
}

TEST_F(Studio, TheWholeCurveCanBeEditedFromTheKeyboard) {
    ASSERT_TRUE(editor().hasFocus());
    pressEach({Qt::Key_Up, Qt::Key_Up, Qt::SHIFT | Qt::Key_Up, Qt::Key_Down});
    pressEach({Qt::Key_Right, Qt::Key_3, Qt::SHIFT | Qt::Key_Right});
    pressEach({Qt::Key_Insert, Qt::Key_End, Qt::Key_Delete});
    EXPECT_EQ(level().frame, (Frame{0.6, 3, 3, 2.5, 2, 1.4, 0.8, 0, 0.8, 1.4}));
    for (int room = 0; room < 12; ++room) {
        press(Qt::Key_Minus);
    }
    EXPECT_EQ(level().frame, (Frame{0.6, 3}));
    EXPECT_FALSE(find<QToolButton>("removeRoomButton").isEnabled());
    while (document().history().canUndo()) {
        press(QKeySequence::Undo);
    }
    EXPECT_EQ(level().frame, presetFrame(FramePreset::TwoPeaks));
}

TEST_F(Studio, StretchingThereAndBackKeepsTheCurve) {
    typeInto(find<QSpinBox>("rooms"), "19");
    press(Qt::Key_Return);
    ASSERT_EQ(level().frame.size(), 19U);
    EXPECT_EQ(level().frame[1], 0.4);
    for (int room = 19; room > 10; --room) {
        press(Qt::Key_Down);
    }
    EXPECT_EQ(level().frame, presetFrame(FramePreset::TwoPeaks));
}

TEST_F(Studio, UndoReachesTheDocumentFromInsideAField) {
    typeInto(find<QSpinBox>("rooms"), "14");
    pressEach({Qt::Key_Return, Qt::CTRL | Qt::Key_Z});
    EXPECT_EQ(level().frame.size(), 10U);
}

TEST_F(Studio, DeleteElsewhereLeavesTheCurveAlone) {
    map().setFocus();
    press(Qt::Key_Delete);
    EXPECT_EQ(level().frame.size(), 10U);
}

TEST_F(Studio, TabReachesEveryControl) {
    settle();
    std::set<const QWidget*> reached;
    for (int tab = 0; tab < 80; ++tab) {
        press(Qt::Key_Tab);
        reached.insert(window->focusWidget());
    }
    for (const QAbstractButton* button : window->centralWidget()->findChildren<QAbstractButton*>()) {
        EXPECT_TRUE(!button->isVisible() || reached.contains(button)) << button->text().toStdString();
    }
    EXPECT_TRUE(reached.contains(&editor()) && reached.contains(&map()) &&
                reached.contains(&find<QSpinBox>("rooms")));
}

TEST_F(Studio, AnOutdatedManorNeverSqueezesTheCurve) {
    const double height = editor().pixelOf(0, 0).y() - editor().pixelOf(0, 3).y();
    Level soaring = level();
    soaring.rule = {3, 0, 0};
    soaring.frame = {0, 1};
    document().edit(soaring, {});
    EXPECT_GT(editor().pixelOf(0, 0).y() - editor().pixelOf(0, 3).y(), 0.7 * height);
    EXPECT_GT(editor().pixelOf(1, 0).x() - editor().pixelOf(0, 0).x(), 0.4 * editor().width());
}

TEST_F(Studio, PresetsAreOfferedByName) {
    chooseFromMenu(find<QToolButton>("presetsButton"), find<QAction>("zigzag"));
    EXPECT_EQ(level().frame, presetFrame(FramePreset::Zigzag));
}

TEST_F(Studio, PointingAtTheCurveLightsTheMapAndTheOtherWayRound) {
    settle();
    const QImage unlit = map().grab().toImage();
    moveMouse(editor(), editor().pixelOf(4, 2.8));
    EXPECT_EQ(map().pointedRoom(), traceTension(level()).path[4]);
    EXPECT_NE(map().grab().toImage().pixel(onMap(4).toPoint()), unlit.pixel(onMap(4).toPoint()));
    moveMouse(map(), onMap(traceTension(level()).path[7]));
    EXPECT_EQ(editor().pointedStep(), 7);
    EXPECT_THAT(textOf("manorCaption"), testing::StartsWith("Room 8"));
    moveMouse(map(), onMap(12));
    EXPECT_EQ(editor().pointedStep(), std::nullopt);
    EXPECT_THAT(textOf("manorCaption"), testing::StartsWith("Side room"));
}

TEST_F(Studio, SaysWhyTheRuleCannotFollow) {
    press(Qt::Key_3);
    EXPECT_THAT(textOf("frameCaption"),
                testing::AllOf(HasSubstr("Room 1: you want 3.0"), HasSubstr("starts calm")));
}

TEST_F(Studio, InventsAFrameForTwoJoinedAesthetics) {
    const Frame expected =
        inventFrame({Aesthetic::Decreasing, Join::Or, Aesthetic::Cliffhanger}, 10, Seed{1});
    withDialogs([&] { click(find<QToolButton>("inventButton")); }, {[&](QDialog& dialog) {
                    pressEach({Qt::Key_Down, Qt::Key_Tab, Qt::Key_End});
                    const auto* use = dialog.findChild<QPushButton*>("use");
                    EXPECT_TRUE(eventually([&] { return use->isEnabled(); }));
                    press(Qt::Key_Return);
                }});
    EXPECT_EQ(level().frame, expected);
}

} // namespace frisson::test
