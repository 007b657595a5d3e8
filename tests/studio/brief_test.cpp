#include "core/manor/level_file.h"
#include "core/manor/rule_palettes.h"
#include "tests/studio/studio_fixture.h"
#include "tests/support/house_audit.h"
#include "tests/support/houses.h"
#include "widgets/levels/wish_strip.h"

#include <QCheckBox>
#include <QLineEdit>
#include <QListWidget>
#include <QPushButton>
#include <QSettings>
#include <QSpinBox>
#include <QToolButton>

namespace frisson::test {
namespace {

/// Starts the studio as a new user has it.
class FirstStart : public Studio {
protected:
    void SetUp() override {
        Studio::SetUp();
        QSettings().clear();
        restart();
    }

    void clickButtonOf(const char* action) const {
        for (QToolButton* button : window->findChildren<QToolButton*>()) {
            if (button->defaultAction() == &find<QAction>(action)) {
                click(*button);
            }
        }
    }

    /// Chooses an entry with the arrow keys.
    static void chooseEntry(QDialog& dialog, const char* field, const QString& text) {
        auto* list = dialog.findChild<QComboBox*>(field);
        list->setFocus();
        for (int presses = 0; presses < list->count() && list->currentText() != text; ++presses) {
            press(Qt::Key_Down);
        }
        EXPECT_EQ(list->currentText(), text);
    }

    void wishFor(int step, const std::vector<std::pair<const char*, QString>>& choices) const {
        ui::WishStrip& strip = window->workspace<studio::LevelsWorkspace>().framePanel().wishes();
        withDialogs([&] { click(strip, strip.cellOf(step).center()); }, {[&](QDialog& dialog) {
                        for (const auto& [field, text] : choices) {
                            chooseEntry(dialog, field, text);
                        }
                        keepPicture(dialog, "wish");
                        press(Qt::Key_Return);
                    }});
    }

    static void keepPicture(QWidget& widget, const QString& name) {
        if (const QString pictures = qEnvironmentVariable("FRISSON_SCREENSHOTS"); !pictures.isEmpty()) {
            widget.grab().save(pictures + '/' + name + ".png");
        }
    }
};

} // namespace

TEST_F(FirstStart, ADesignersBriefIsMetByAllEightSuggestions) {
    const Brief wanted = hauntedBrief();
    keepPicture(*window, "start");
    typeInto(find<QSpinBox>("rooms"), "11");
    press(Qt::Key_Return);
    for (int step = 0; step < wanted.pathRooms(); ++step) {
        dragMouse(editor(),
                  {editor().pixelOf(step, level().frame[step]), editor().pixelOf(step, wanted.frame[step])});
        EXPECT_NEAR(level().frame[step], wanted.frame[step], 0.051);
    }
    wishFor(0, {{"wishKind", "Foyer"}});
    wishFor(1, {{"wishKind", "Dining room"}});
    wishFor(5, {{"wishKind", "Library"}, {"wishKey", "Key A"}});
    wishFor(7, {{"wishKind", "Chapel"}, {"wishBeat", "Safe room"}});
    wishFor(9, {{"wishKind", "Cellar"}, {"wishLock", "Key A"}});
    wishFor(10, {{"wishBeat", "Chase"}});
    withDialogs([this] { clickButtonOf("editHouse"); }, {[](QDialog& dialog) {
                    typeInto(*dialog.findChild<QSpinBox*>("storeysWanted"), "2");
                    click(*dialog.findChild<QCheckBox*>("limitRooms"), QPointF(8, 10));
                    typeInto(*dialog.findChild<QSpinBox*>("maxRooms"), "18");
                    keepPicture(dialog, "house");
                    press(Qt::Key_Return);
                }});
    ASSERT_EQ(level().wishes, wanted.wishes);
    settle();
    ASSERT_EQ(gallery().suggestions().size(), 8U);
    for (const Level& suggestion : gallery().suggestions()) {
        const HouseAudit house = auditHouse(formatLevel(suggestion, "level.json"));
        EXPECT_THAT(house.faults, testing::IsEmpty());
        EXPECT_LE(house.rooms, 18);
        EXPECT_EQ(house.storeys, 3);
        EXPECT_LT(house.error, 0.12);
    }
    EXPECT_FALSE(find<QLabel>("conflicts").isVisible());

    click(*gallery().findChildren<ui::SuggestionCard*>().front());
    settle();
    EXPECT_EQ(level().storeys.count(), 3);
    EXPECT_EQ(level().wishes, wanted.wishes);
    EXPECT_THAT(textOf("frameCaption"), testing::Not(testing::HasSubstr("further from this curve")));
    keepPicture(*window, "brief");

    wishFor(3, {{"wishLock", "Key A"}});
    settle();
    EXPECT_THAT(textOf("conflicts"), testing::HasSubstr("room 6 (Library) lies behind its own door"));
}

TEST_F(FirstStart, NewLevelsHaveTheHorrorPaletteAndOneClickGivesTheOther) {
    EXPECT_EQ(level().rule, ruleOf(RulePalette::Horror));
    EXPECT_THAT(auditHouse(formatLevel(level(), "level.json")).faults, testing::IsEmpty());
    clickButtonOf("horrorPalette");
    EXPECT_EQ(level().rule, TensionRule());
    press(QKeySequence::Undo);
    EXPECT_TRUE(find<QAction>("horrorPalette").isChecked());
}

TEST_F(FirstStart, ChangingANumberOfTheRuleKeepsItsElements) {
    withDialogs([] { press(Qt::CTRL | Qt::Key_Comma); }, {[](QDialog& dialog) {
                    typeInto(*dialog.findChild<QDoubleSpinBox*>(), "1.5");
                    press(Qt::Key_Return);
                }});
    EXPECT_EQ(level().rule.monster, 1.5);
    EXPECT_EQ(level().rule.elements, ruleOf(RulePalette::Horror).elements);
}

TEST_F(FirstStart, AWishStaysWithItsRoomAndKeepingTheWallsKeepsThem) {
    wishFor(4, {{"wishKind", "Chapel"}});
    click(editor(), editor().pixelOf(1, level().frame[1]));
    press(Qt::Key_Insert);
    EXPECT_EQ(level().wishes.rooms.at(0).step, 5);
    press(Qt::Key_Delete);
    EXPECT_EQ(level().wishes.rooms.at(0).step, 4);

    click(find<QCheckBox>("keepWalls"), QPointF(8, 10));
    settle();
    ASSERT_EQ(gallery().suggestions().size(), 8U);
    for (const Level& suggestion : gallery().suggestions()) {
        EXPECT_EQ(suggestion.tiles, level().tiles);
        EXPECT_THAT(auditHouse(formatLevel(suggestion, "level.json")).faults, testing::IsEmpty());
    }
}

TEST_F(FirstStart, ADesignerAddsAKindAndAsksForItOffThePath) {
    const Reply nameIt = [](QDialog& dialog) {
        typeInto(*dialog.findChild<QLineEdit*>(), "Laboratory");
        press(Qt::Key_Return);
    };
    const Reply describeIt = [&](QDialog& dialog) {
        withDialogs([&] { click(*dialog.findChild<QPushButton*>("addKind")); }, {nameIt});
        activate(dialog);
        chooseEntry(dialog, "kindFloor", "Cellar");
        dialog.findChild<QListWidget*>("kindFurniture")->setFocus();
        pressEach({Qt::Key_Home, Qt::Key_Space});
        keepPicture(dialog, "kinds");
        click(*dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok));
    };
    const Reply askForIt = [](QDialog& dialog) {
        chooseEntry(dialog, "wishKind", "Laboratory");
        press(Qt::Key_Return);
    };
    withDialogs([this] { clickButtonOf("editHouse"); }, {[&](QDialog& dialog) {
                    withDialogs([&] { click(*dialog.findChild<QPushButton*>("editKinds")); }, {describeIt});
                    withDialogs([&] { click(*dialog.findChild<QPushButton*>("addOffPath")); }, {askForIt});
                    click(*dialog.findChild<QDialogButtonBox*>()->button(QDialogButtonBox::Ok));
                }});
    EXPECT_EQ(level().ownKinds, (std::vector<RoomKind>{{.name = {"Laboratory"},
                                                        .floor = UsualFloor::Cellar,
                                                        .furniture = {FurnitureKind::Shelves}}}));
    settle();
    for (const Level& suggestion : gallery().suggestions()) {
        EXPECT_EQ(suggestion.storeys.lowest, Storey::Cellar);
        EXPECT_EQ(std::ranges::count(suggestion.rooms, KindName{"Laboratory"}, &Room::kind), 1);
    }
}

} // namespace frisson::test
