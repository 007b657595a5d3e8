#pragma once

#include "app/studio/levels/frame_panel.h"
#include "app/studio/levels/levels_workspace.h"
#include "app/studio/levels/manor_panel.h"
#include "app/studio/levels/suggestions_panel.h"
#include "app/studio/main_window.h"
#include "tests/support/files.h"
#include "widgets/manor_gallery.h"
#include "widgets/manor_view.h"
#include "widgets/suggestion_card.h"

#include <QMessageBox>
#include <QTest>

#include <gmock/gmock.h>

class QMimeData;

namespace frisson::test {

/// Waits, with the event loop running, for as long as a slow machine could need.
[[nodiscard]] bool eventually(const std::function<bool()>& condition);

/// Gives it the keyboard, which no window manager does here.
void activate(QWidget& window);

/// These go in through the window, as a real mouse and keyboard do.
void moveMouse(QWidget& widget, QPointF place);
void click(QWidget& widget, std::optional<QPointF> place = std::nullopt);
void dragMouse(QWidget& widget, const std::vector<QPointF>& places);
void press(const QKeySequence& key);
void pressEach(std::initializer_list<QKeyCombination> keys);
/// Over whatever the field holds.
void typeInto(QWidget& field, const QString& text);

void dragOver(QWidget& widget, const QMimeData& data, QPointF place = {5, 5});
void dropOn(QWidget& widget, const std::filesystem::path& path, QPointF place = {50, 50});

/// Answers the modal dialogs that `opener` brings up, in turn. The test fails if there are more or fewer.
using Reply = std::function<void(QDialog& dialog)>;
void withDialogs(const std::function<void()>& opener, const std::vector<Reply>& answers);
[[nodiscard]] Reply chooseFile(const std::filesystem::path& file);
/// Also expects the message box to say `words`.
[[nodiscard]] Reply pressButton(QMessageBox::StandardButton button, const std::string& words = {});

/// The real main window, freshly started, with no settings.
class Studio : public testing::Test {
protected:
    void SetUp() override;
    void restart();
    /// Until the search and all pictures are done.
    void settle() const;

    template <class Widget>
    [[nodiscard]] Widget& find(const char* name) const {
        auto* found = window->findChild<Widget*>(name);
        return found != nullptr ? *found : throw std::logic_error(name);
    }

    [[nodiscard]] std::string textOf(const char* label) const {
        return find<QLabel>(label).text().toStdString();
    }
    [[nodiscard]] studio::LevelDocument& document() const { return window->levels().document(); }
    [[nodiscard]] const Level& level() const { return document().level(); }
    [[nodiscard]] ui::FrameEditor& editor() const { return window->levels().framePanel().editor(); }
    [[nodiscard]] ui::ManorGallery& gallery() const { return window->levels().suggestionsPanel().gallery(); }
    [[nodiscard]] ui::ManorView& map() const { return window->levels().manorPanel().view(); }
    [[nodiscard]] studio::Listener& listener() const { return window->levels().manorPanel().listener(); }
    [[nodiscard]] QPointF onMap(RoomIndex room) const { return map().pixelOf(map().middleOf(room)); }

    TempFolder folder;
    std::unique_ptr<studio::MainWindow> window;
};

} // namespace frisson::test
