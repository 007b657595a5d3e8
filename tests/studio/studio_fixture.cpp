#include "tests/studio/studio_fixture.h"

#include "widgets/common/convert.h"

#include <QApplication>
#include <QLineEdit>
#include <QMenu>
#include <QPointer>
#include <QProgressBar>
#include <QSettings>
#include <QTimer>
#include <QWindow>

namespace frisson::test {
namespace {

using namespace std::chrono_literals;

QWindow* windowOf(QWidget& widget) {
    return widget.window()->windowHandle();
}

QPoint inWindow(QWidget& widget, QPointF place) {
    return widget.mapTo(widget.window(), place).toPoint();
}

/// Checks the condition every 2 ms, and advances the PlayClock by `step` each time.
bool runUntil(const std::function<bool()>& condition, Seconds step) {
    const QDeadlineTimer deadline(60s * FRISSON_SLOWNESS);
    for (; !condition(); ui::PlayClock::instance().advance(step)) {
        if (deadline.hasExpired()) {
            return false;
        }
        std::this_thread::sleep_for(2ms); // Leaves the cores to the threads that are awaited.
        QCoreApplication::processEvents();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
    return true;
}

} // namespace

// There is no window manager to do it.
void activate(QWidget& window) {
    ASSERT_TRUE(QTest::qWaitForWindowExposed(&window));
    window.activateWindow();
    ASSERT_TRUE(eventually([&] { return QGuiApplication::focusWindow() == window.windowHandle(); }));
}

bool eventually(const std::function<bool()>& condition) {
    return runUntil(condition, 2ms);
}

bool playUntil(const std::function<bool()>& condition) {
    return runUntil(condition, 50ms);
}

void playFor(Seconds time) {
    EXPECT_TRUE(playUntil([until = ui::PlayClock::now() + time] { return ui::PlayClock::now() >= until; }));
}

void deliverEvents() {
    for (int round = 0; round < 3; ++round) {
        QCoreApplication::processEvents();
        QCoreApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
    }
}

void moveMouse(QWidget& widget, QPointF place) {
    QTest::mouseMove(windowOf(widget), inWindow(widget, place));
}

void click(QWidget& widget, std::optional<QPointF> place) {
    QCoreApplication::sendPostedEvents(nullptr, QEvent::LayoutRequest); // The widget may be about to move.
    const QPointF target = place.value_or(widget.rect().center());
    moveMouse(widget, target);
    QTest::mouseClick(windowOf(widget), Qt::LeftButton, {}, inWindow(widget, target));
}

void chooseFromMenu(QWidget& button, QAction& entry) {
    QTimer watch;
    QObject::connect(&watch, &QTimer::timeout, [&entry] {
        if (auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget())) {
            QTest::mouseClick(menu, Qt::LeftButton, {}, menu->actionGeometry(&entry).center());
        }
    });
    watch.start(5);
    click(button);
}

void dragMouse(QWidget& widget, const std::vector<QPointF>& places) {
    moveMouse(widget, places.front());
    QTest::mousePress(windowOf(widget), Qt::LeftButton, {}, inWindow(widget, places.front()));
    for (const QPointF place : places) {
        moveMouse(widget, place);
    }
    QTest::mouseRelease(windowOf(widget), Qt::LeftButton, {}, inWindow(widget, places.back()));
}

void press(const QKeySequence& key) {
    pressEach({key[0]});
}

void pressEach(std::initializer_list<QKeyCombination> keys) {
    for (const QKeyCombination key : keys) {
        // Sends only the key itself. Its modifiers would be released in a window that the key may have
        // closed.
        QWindow* const target = QGuiApplication::focusWindow();
        ASSERT_NE(target, nullptr);
        QTest::simulateEvent(target, true, key.key(), key.keyboardModifiers(), {}, false);
    }
}

void sendKey(QWidget& widget, Qt::Key key, bool isDown) {
    qt_handleKeyEvent(windowOf(widget), isDown ? QEvent::KeyPress : QEvent::KeyRelease, key, {});
}

void typeInto(QWidget& field, const QString& text) {
    click(field, QPointF(8, field.height() / 2.0));
    press(QKeySequence::SelectAll);
    for (const QChar letter : text) {
        QTest::keyClick(windowOf(field), letter.toLatin1());
    }
}

void dragOver(QWidget& widget, const QMimeData& data, QPointF place) {
    QDragEnterEvent enter(place.toPoint(), Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(&widget, &enter);
}

void dropOn(QWidget& widget, const std::filesystem::path& path, QPointF place) {
    QMimeData data;
    data.setUrls({QUrl::fromLocalFile(ui::toQt(path))});
    dragOver(widget, data, place);
    QDropEvent drop(place, Qt::CopyAction, &data, Qt::LeftButton, {});
    QCoreApplication::sendEvent(&widget, &drop);
    deliverEvents();
}

void withDialogs(const std::function<void()>& opener, const std::vector<Reply>& answers) {
    QWidget* const owner = QApplication::activeWindow();
    std::size_t answered = 0;
    QPointer<QDialog> lastAnswered;
    const auto showsProgress = [](const QDialog& dialog) {
        return std::ranges::any_of(dialog.findChildren<QProgressBar*>(), &QWidget::isVisible);
    };
    QTimer watch;
    QObject::connect(&watch, &QTimer::timeout, [&] {
        auto* dialog = qobject_cast<QDialog*>(QApplication::activeModalWidget());
        if (dialog == owner || (dialog != nullptr && dialog == lastAnswered && showsProgress(*dialog))) {
            return; // It is the one that opens the others, or it closes by itself when its work is done.
        }
        if (dialog != nullptr && answered == answers.size()) {
            ADD_FAILURE() << "an unexpected dialog: " << dialog->windowTitle().toStdString();
            dialog->reject();
        } else if (dialog != nullptr) {
            activate(*dialog);
            lastAnswered = dialog;
            answers[answered++](*dialog);
        }
    });
    watch.start(5);
    opener();
    EXPECT_TRUE(eventually([&] { return answered == answers.size(); }));
    watch.stop();
    if (QWidget* const front = QApplication::activeModalWidget(); owner->isVisible()) {
        activate(front != nullptr && qobject_cast<QDialog*>(front) == nullptr ? *front : *owner);
    }
}

Reply chooseFile(const std::filesystem::path& file) {
    return [file](QDialog& dialog) {
        auto* name = dialog.findChild<QLineEdit*>("fileNameEdit");
        ASSERT_NE(name, nullptr);
        name->selectAll();
        QTest::keyClicks(name, ui::toQt(file));
        QTest::keyClick(name, Qt::Key_Return);
    };
}

Reply pressButton(QMessageBox::StandardButton button, const std::string& words) {
    return [=](QDialog& dialog) {
        auto* box = qobject_cast<QMessageBox*>(&dialog);
        ASSERT_NE(box, nullptr);
        EXPECT_THAT(box->text().toStdString(), testing::HasSubstr(words));
        click(*box->button(button));
    };
}

void Studio::SetUp() {
    QSettings().clear();
    std::filesystem::remove_all(studio::LevelDocument::recoveryFolder());
    std::filesystem::remove(defaultLibraryFile());
    studio::LevelDocument::setPaletteOfNewLevels(RulePalette::Thesis);
    restart();
}

void Studio::restart() {
    if (window) {
        window->workspace<studio::LevelsWorkspace>().recovery().discardUnsaved();
    }
    window.reset();
    window = std::make_unique<studio::MainWindow>();
    window->show();
    activate(*window);
}

void Studio::settle() const {
    ASSERT_TRUE(eventually([this] {
        return !window->library().isBusy() &&
               !window->workspace<studio::LevelsWorkspace>().suggestionsPanel().feed().isBusy() &&
               !gallery().isDrawing() && !map().isDrawing();
    }));
}

} // namespace frisson::test
