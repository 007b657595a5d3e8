#include "app/studio/sounds/effects_page.h"
#include "app/studio/sounds/treated_drag_button.h"
#include "core/base/files.h"
#include "core/base/home.h"
#include "tests/studio/sounds_fixture.h"
#include "tests/support/signals.h"
#include "widgets/common/messages.h"

#include <QInputDialog>
#include <QLineEdit>
#include <QMenu>
#include <QTest>

namespace frisson::test {

using testing::HasSubstr;

class EffectsOnSounds : public Sounds {
protected:
    [[nodiscard]] const studio::EffectsPage& page() const {
        return window->workspace<studio::SoundsWorkspace>().effectsPage();
    }

    /// The menu has its entries only once it has opened.
    void chooseFromPresets(const char* entry) const {
        QMenu& menu = *find<QAction>("effectPresets").menu();
        menu.popup(window->geometry().center());
        QTest::mouseClick(&menu, Qt::LeftButton, {},
                          menu.actionGeometry(menu.findChild<QAction*>(entry)).center());
    }
};

TEST_F(EffectsOnSounds, APresetIsHeardAndWithAnImpulseResponseSavedAsOnesOwn) {
    clickCell(0, ui::SoundTableModel::Column::Name);
    press(Qt::ALT | Qt::Key_3);
    chooseFromPresets("preset ghost");
    EXPECT_THAT(formatChain(page().chain()), testing::StartsWith("reverse + reverb"));
    EXPECT_TRUE(audition().status().playing);

    const auto addConvolution = [this] { find<QAction>("convolution").trigger(); };
    withDialogs(addConvolution, {chooseFile(folder.write("notes.wav", "no sound")),
                                 pressButton(QMessageBox::Ok, "notes.wav")});
    EXPECT_EQ(page().chain().size(), 4U);
    writeTone(folder / "Nave + choir.wav", 500, 0.05);
    withDialogs(addConvolution, {chooseFile(folder / "Nave + choir.wav")});
    ASSERT_TRUE(eventually([this] { return !page().isBusy(); }));
    EXPECT_THAT(textOf("forecast"), HasSubstr("±"));
    if (const QString pictures = qEnvironmentVariable("FRISSON_SCREENSHOTS"); !pictures.isEmpty()) {
        window->grab().save(pictures + "/effects-for-horror.png");
    }

    const EffectChain chain = page().chain();
    EXPECT_EQ(chain.back().file, folder / "Nave + choir.wav");
    withDialogs([this] { chooseFromPresets("savePreset"); }, {[](QDialog& dialog) {
                    typeInto(*dialog.findChild<QLineEdit*>(), "Chapel");
                    dialog.accept();
                }});
    chooseFromPresets("preset monster");
    EXPECT_NE(page().chain(), chain);
    chooseFromPresets("preset Chapel");
    EXPECT_EQ(page().chain(), chain);
    EffectPresetStore().remove("Chapel");
}

TEST_F(EffectsOnSounds, TheSelectionIsTreatedThoughOneFileIsGone) {
    clickCell(0, ui::SoundTableModel::Column::Name);
    press(QKeySequence::SelectAll);
    const int gone = listed().back();
    std::filesystem::remove(folder / "tones" / (std::to_string(gone) + ".wav"));
    press(Qt::ALT | Qt::Key_3);
    find<QAction>("varispeed").trigger();
    withDialogs([this] { click(find<QToolButton>("treatSelectionButton")); }, {chooseFile(folder / "slow")});
    ASSERT_TRUE(eventually([this] { return !page().isBusy() && !library().isBusy(); }));
    EXPECT_EQ(entriesOf(folder / "slow").size(), pitches.size() - 1);
    EXPECT_TRUE(library().catalogue().findPath(entriesOf(folder / "slow").at(0).string()).has_value());
    EXPECT_THAT(window->workspace<studio::SoundsWorkspace>().findChildren<ui::NoticeBar*>(),
                testing::Contains(
                    testing::ResultOf([](const ui::NoticeBar* bar) { return bar->text().toStdString(); },
                                      HasSubstr(std::to_string(gone) + ".wav"))));
}

TEST_F(EffectsOnSounds, DraggingOutWritesTheTreatedSound) {
    clickCell(0, ui::SoundTableModel::Column::Name);
    const int pitch = listed().front();
    press(Qt::ALT | Qt::Key_3);
    find<QAction>("varispeed").trigger();
    auto& handle = find<studio::TreatedDragButton>("dragTreated");
    QTest::mousePress(&handle, Qt::LeftButton, {}, {5, 5});
    QTest::mouseMove(&handle, {60, 5});
    QTest::mouseRelease(&handle, Qt::LeftButton, {}, {60, 5});
    ASSERT_TRUE(eventually([&] { return !handle.job().isBusy(); }));
    const auto file = entriesOf(homeFolder() / "dragged").at(0) / (std::to_string(pitch) + " treated.wav");
    const Audio dragged = readWholeWav(file);
    EXPECT_GT(amplitudeAt(dragged, pitch / 2.0, 0.04, 0.14), 5 * amplitudeAt(dragged, pitch, 0.04, 0.14));
}

} // namespace frisson::test
