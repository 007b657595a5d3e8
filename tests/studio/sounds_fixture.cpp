#include "tests/studio/sounds_fixture.h"

#include "tests/support/signals.h"

#include <QAbstractItemView>
#include <QComboBox>

namespace frisson::test {

void Sounds::SetUp() {
    Studio::SetUp();
    addTones();
}

void Sounds::addTones() {
    for (const int pitch : pitches) {
        writeTone(folder / "tones" / (std::to_string(pitch) + ".wav"), pitch, 0.1,
                  {.comment = pitch < 500 ? "a dull hum" : "a thin whistle"});
    }
    press(Qt::CTRL | Qt::Key_2);
    ASSERT_TRUE(find<QLabel>("welcome").isVisible());
    dropOn(*window, folder / "tones");
    settle();
    ASSERT_EQ(listed().size(), pitches.size());
}

std::vector<int> Sounds::listed() const {
    std::vector<int> found(table().rows().rowCount());
    for (int row = 0; row < std::ssize(found); ++row) {
        found[row] = std::stoi(std::string(table().rows().soundAt(row).name()));
    }
    return found;
}

void Sounds::clickCell(int row, int column) const {
    table().scrollTo(table().rows().index(row, column));
    click(*table().viewport(), table().visualRect(table().rows().index(row, column)).center());
}

void Sounds::choose(const char* list, const QString& entry) const {
    auto& choice = find<QComboBox>(list);
    const int wanted = choice.findText(entry);
    ASSERT_GE(wanted, 0) << entry.toStdString();
    choice.setFocus();
    for (int step = 0; step < choice.count() && choice.currentIndex() != wanted; ++step) {
        const bool isLast = std::abs(choice.currentIndex() - wanted) == 1;
        press(choice.currentIndex() < wanted ? Qt::Key_Down : Qt::Key_Up);
        if (isLast) {
            return; // The list may have been recreated.
        }
    }
}

void Sounds::hearBoth() const {
    ASSERT_TRUE(eventually([this] { return asking().has_value(); }));
    for (const int side : {0, 1}) {
        ASSERT_TRUE(eventually([this] { return !audition().status().playing; }));
        ui::PlayClock::instance().advance(
            {}); // Lets the panel notice, and move on to B if it plays automatically.
        if (!asking().value_or(studio::ActiveQuestion{}).heard[side] && !audition().status().playing) {
            press(side == 0 ? Qt::Key_Left : Qt::Key_Right);
        }
        ASSERT_TRUE(eventually([&] { return asking().value_or(studio::ActiveQuestion{}).heard[side]; }));
    }
}

int Sounds::askedPitch(int side) const {
    return std::stoi(asking().value_or(studio::ActiveQuestion{}).question.sides[side].name);
}

} // namespace frisson::test
