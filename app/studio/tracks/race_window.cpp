#include "app/studio/tracks/race_window.h"

#include "app/studio/audition.h"
#include "app/studio/play/placed_key.h"
#include "widgets/controls.h"
#include "widgets/convert.h"
#include "widgets/drawing_painter.h"

#include <QBoxLayout>
#include <QPainter>
#include <QPushButton>

namespace frisson::studio {

RaceWindow::RaceWindow(const racing::RaceSetup& setup, const std::filesystem::path& folder, QWidget* parent)
    : QWidget(parent, Qt::Window), circuit_(circuitOf(setup.track)), race_(circuit_, setup.rules),
      scene_(setup.track, race_), recorder_(folder, setup, race_), pauseCard_(makePauseCard()) {
    setObjectName("raceWindow");
    setWindowTitle(tr("Driving"));
    setAccessibleName(tr("The race from above"));
    setWindowModality(Qt::ApplicationModal);
    setAttribute(Qt::WA_OpaquePaintEvent);
    setFocusPolicy(Qt::StrongFocus);
    setMinimumSize(640, 360);
    auto* column = new QVBoxLayout(this);
    column->addWidget(pauseCard_, 0, Qt::AlignCenter);
    pauseCard_->hide();
    frames_.setTimerType(Qt::PreciseTimer);
    frames_.setInterval(16);
    connect(&frames_, &QTimer::timeout, this, &RaceWindow::advance);
    // Without a sound device the race is silent, and its video still has sound.
    speaker_.start([engine = engine_, device = chosenSoundDevice().toStdString()](const Progress& progress,
                                                                                  const auto&) {
        const AudioOutput output(engine, {device});
        for (;;) {
            progress.throwIfCancelled();
            std::this_thread::sleep_for(std::chrono::milliseconds(20));
        }
    });
}

void RaceWindow::open() {
    setGeometry(parentWidget()->window()->geometry());
    show();
    activateWindow();
    clock_.start();
    frames_.start();
}

void RaceWindow::advance() {
    // After a stall the race goes on from where it was, as nobody can steer through a jump in time.
    constexpr double mostAtOnce = 4;
    const double passed = static_cast<double>(clock_.nsecsElapsed()) * racing::stepsPerSecond / 1e9;
    clock_.start();
    if (const GamepadState before = std::exchange(pad_, gamepad_.poll()); pad_.pause && !before.pause) {
        setPaused(!isPaused());
    }
    if (isPaused()) {
        return;
    }
    try {
        for (due_ += std::min(passed, mostAtOnce); due_ >= 1 && !race_.isOver(); --due_) {
            const racing::Command command = takeCommand();
            race_.step(command);
            recorder_.record(command);
            scene_.follow();
            engine_->follow(race_.player());
        }
    } catch (const Error& failure) {
        failure_ = QString::fromUtf8(failure.what());
    }
    if (race_.isOver() || !failure_.isEmpty()) {
        frames_.stop();
        engine_->hush();
        QTimer::singleShot(1200, this, &QWidget::close);
    }
    update();
}

racing::Command RaceWindow::takeCommand() {
    const QSet<int> down = held_ + std::exchange(tapped_, {});
    const auto one = [](bool holds) { return holds ? 1.0 : 0; };
    const auto either = [&](Qt::Key arrow, Qt::Key letter) {
        return one(down.contains(arrow) || down.contains(letter));
    };
    return racing::Command::of(either(Qt::Key_Up, Qt::Key_W) - either(Qt::Key_Down, Qt::Key_S) +
                                   pad_.triggers + one(pad_.use) - one(pad_.back),
                               either(Qt::Key_Right, Qt::Key_D) - either(Qt::Key_Left, Qt::Key_A) +
                                   pad_.leftStick.x + pad_.crossRightward);
}

void RaceWindow::paintEvent(QPaintEvent* /*event*/) {
    Drawing picture = scene_.draw({1.0 * width(), 1.0 * height()}, race_.isOver() ? 1 : std::min(1.0, due_));
    QString words;
    if (race_.isOver()) {
        words = race_.isFinished() ? tr("Finished") : tr("Time is up");
    } else if (race_.time() < racing::countdown + std::chrono::seconds(2)) {
        words = tr("Arrows or W, A, S, D. On a gamepad, the stick and the triggers. Escape pauses.");
    }
    if (!words.isEmpty()) {
        const double line = 0.72 * height();
        picture.marks.emplace_back(
            Fill{{rectangle({0, line - 22}, {1.0 * width(), line + 22})}, ink::shadow.faded(0.75)});
        picture.marks.emplace_back(Label{words.toStdString(), {width() / 2.0, line}, 16, ink::text});
    }
    QPainter painter(this);
    ui::paintDrawing(painter, picture);
}

void RaceWindow::changeEvent(QEvent* event) {
    if (event->type() == QEvent::ActivationChange && !isActiveWindow() && frames_.isActive()) {
        setPaused(true);
    }
}

void RaceWindow::closeEvent(QCloseEvent* /*event*/) {
    frames_.stop();
    speaker_.cancel();
    try {
        recorder_.finish();
    } catch (const Error& failure) {
        failure_ = QString::fromUtf8(failure.what());
    }
    emit done(failure_);
}

void RaceWindow::keyPressEvent(QKeyEvent* event) {
    if (event->isAutoRepeat()) {
        return;
    }
    if (event->key() == Qt::Key_Escape && frames_.isActive()) {
        setPaused(!isPaused());
    } else if (event->key() == Qt::Key_F11) {
        setWindowState(windowState() ^ Qt::WindowFullScreen);
    } else if (!isPaused()) {
        held_.insert(placedKey(*event));
        tapped_.insert(placedKey(*event));
    }
}

void RaceWindow::keyReleaseEvent(QKeyEvent* event) {
    if (!event->isAutoRepeat()) {
        held_.remove(placedKey(*event));
    }
}

QWidget* RaceWindow::makePauseCard() {
    auto* card = new ui::Panel(tr("Paused"), this);
    auto* row = new QHBoxLayout;
    const auto add = [&](const QString& text, const char* name, auto slot) {
        auto* button = new QPushButton(text);
        button->setObjectName(name);
        button->setAutoDefault(true);
        connect(button, &QPushButton::clicked, this, slot);
        row->addWidget(button);
        return button;
    };
    add(tr("&End the Race"), "endRace", [this] { close(); });
    QPushButton* resume = add(tr("&Go On"), "resumeRace", [this] { setPaused(false); });
    resume->setDefault(true);
    card->body()->setContentsMargins(20, 14, 20, 16);
    card->body()->addWidget(ui::noteLabel(tr("F11 for the whole screen")));
    card->body()->addLayout(row);
    card->setFocusProxy(resume);
    return card;
}

void RaceWindow::setPaused(bool paused) {
    pauseCard_->setVisible(paused);
    held_.clear();
    engine_->hush();
    paused ? pauseCard_->setFocus() : setFocus();
}

} // namespace frisson::studio
