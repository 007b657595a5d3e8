#pragma once

#include "app/studio/levels/frame_panel.h"
#include "app/studio/levels/levels_workspace.h"
#include "app/studio/levels/manor_panel.h"
#include "app/studio/levels/suggestions_panel.h"
#include "app/studio/main_window.h"
#include "tests/support/files.h"
#include "widgets/common/play_clock.h"
#include "widgets/gallery/suggestion_card.h"
#include "widgets/levels/frame_editor.h"
#include "widgets/levels/manor_gallery.h"
#include "widgets/levels/manor_view.h"

#include <QMessageBox>
#include <QTest>

#include <gmock/gmock.h>

class QMimeData;

namespace frisson::test {

/// Runs the event loop until the condition holds. Returns false after a timeout that suits a slow machine.
/// The PlayClock stands still in tests, except here, where it moves no faster than real time.
[[nodiscard]] bool eventually(const std::function<bool()>& condition);
/// Like eventually(), but moves the PlayClock as fast as games and players can follow.
[[nodiscard]] bool playUntil(const std::function<bool()>& condition);
/// Moves the PlayClock by that much, in steps that games and players can follow.
void playFor(Seconds time);
/// Delivers the events that are waiting, and those that they cause.
void deliverEvents();

/// Gives the window the keyboard focus, as there is no window manager to do it.
void activate(QWidget& window);

/// The input helpers below send events through the window, as a real mouse and keyboard do.
void moveMouse(QWidget& widget, QPointF place);
void click(QWidget& widget, std::optional<QPointF> place = std::nullopt);
/// Clicks a button that opens a menu, and then the entry in it.
void chooseFromMenu(QWidget& button, QAction& entry);
void dragMouse(QWidget& widget, const std::vector<QPointF>& places);
void press(const QKeySequence& key);
void pressEach(std::initializer_list<QKeyCombination> keys);
/// Presses or releases a key without running the event loop, so that a game is not painted at every step.
void sendKey(QWidget& widget, Qt::Key key, bool isDown);
/// Types the text, replacing the field's contents.
void typeInto(QWidget& field, const QString& text);

void dragOver(QWidget& widget, const QMimeData& data, QPointF place = {5, 5});
void dropOn(QWidget& widget, const std::filesystem::path& path, QPointF place = {50, 50});

/// Answers one modal dialog. withDialogs() applies these in turn to the dialogs that `opener` opens, and
/// fails the test if there are more or fewer.
using Reply = std::function<void(QDialog& dialog)>;
void withDialogs(const std::function<void()>& opener, const std::vector<Reply>& answers);
[[nodiscard]] Reply chooseFile(const std::filesystem::path& file);
/// Returns a reply that presses the button, and expects the message box to contain `words`.
[[nodiscard]] Reply pressButton(QMessageBox::StandardButton button, const std::string& words = {});

/// Provides the real main window, freshly started. Its only setting is that new levels have monsters and
/// lights alone.
class Studio : public testing::Test {
protected:
    void SetUp() override;
    void restart();
    /// Waits until the search and all pictures are done.
    void settle() const;

    template <class Widget>
    [[nodiscard]] Widget& find(const char* name) const {
        auto* found = window->findChild<Widget*>(name);
        return found != nullptr ? *found : throw std::logic_error(name);
    }

    [[nodiscard]] std::string textOf(const char* label) const {
        return find<QLabel>(label).text().toStdString();
    }
    [[nodiscard]] studio::LevelDocument& document() const {
        return window->workspace<studio::LevelsWorkspace>().document();
    }
    [[nodiscard]] const Level& level() const { return document().level(); }
    [[nodiscard]] ui::FrameEditor& editor() const {
        return window->workspace<studio::LevelsWorkspace>().framePanel().editor();
    }
    [[nodiscard]] ui::ManorGallery& gallery() const {
        return window->workspace<studio::LevelsWorkspace>().suggestionsPanel().gallery();
    }
    [[nodiscard]] ui::ManorView& map() const {
        return window->workspace<studio::LevelsWorkspace>().manorPanel().view();
    }
    [[nodiscard]] studio::Listener& listener() const {
        return window->workspace<studio::LevelsWorkspace>().manorPanel().listener();
    }
    [[nodiscard]] QPointF onMap(RoomIndex room) const { return map().pixelOf(map().middleOf(room)); }

    TempFolder folder;
    std::unique_ptr<studio::MainWindow> window;
};

} // namespace frisson::test
