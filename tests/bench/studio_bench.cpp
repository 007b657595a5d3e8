#include "app/studio/levels/frame_panel.h"
#include "app/studio/levels/levels_workspace.h"
#include "app/studio/levels/suggestions_panel.h"
#include "app/studio/main_window.h"
#include "tests/bench/measures.h"
#include "widgets/manor_gallery.h"

#include <QApplication>
#include <QMouseEvent>
#include <QTimer>

#include <benchmark/benchmark.h>

#include <cmath>

namespace frisson::bench {
namespace {

constexpr double framePeriod = 1000.0 / 60;

void runEventsFor(double milliseconds) {
    QEventLoop loop;
    QTimer::singleShot(std::max(0, static_cast<int>(milliseconds)), Qt::PreciseTimer, &loop,
                       &QEventLoop::quit);
    loop.exec();
}

class PaintCounter : public QObject {
public:
    bool eventFilter(QObject* /*watched*/, QEvent* event) override {
        paints += event->type() == QEvent::Paint ? 1 : 0;
        return false;
    }

    int paints = 0;
};

void sendMouse(QWidget& widget, QEvent::Type type, QPointF place) {
    QMouseEvent event(type, place, widget.mapToGlobal(place), Qt::LeftButton, Qt::LeftButton, {});
    QCoreApplication::sendEvent(&widget, &event);
}

/// Draws to and fro in the real window, one move every 60th of a second, while whole new searches run. A
/// frame's time runs from when its move was due until the new curve has been painted.
void drawWhileSearching(benchmark::State& state) {
    const auto rooms = static_cast<int>(state.range(0));
    resetPeakMemory();
    studio::MainWindow window;
    window.show();
    studio::LevelsWorkspace& levels = window.levels();
    studio::SuggestionFeed& feed = levels.suggestionsPanel().feed();
    ui::FrameEditor& editor = levels.framePanel().editor();
    levels.document().editFrame(Frame(rooms, 0), {});
    while (feed.isBusy() || levels.suggestionsPanel().gallery().isDrawing()) {
        runEventsFor(50);
    }
    emit levels.suggestionsPanel().gallery().picked(
        levels.suggestionsPanel().gallery().suggestions().front());
    PaintCounter counter;
    editor.findChild<QWidget*>()->installEventFilter(&counter);
    int galleries = 0;
    QObject::connect(&feed, &studio::SuggestionFeed::suggested, [&] { ++galleries; });

    std::vector<double> times;
    sendMouse(editor, QEvent::MouseButtonPress, editor.pixelOf(0, 2));
    const Stopwatch clock;
    while (state.KeepRunning()) {
        const auto frame = static_cast<double>(times.size());
        if (frame * framePeriod > clock.milliseconds()) {
            runEventsFor(frame * framePeriod - clock.milliseconds());
        }
        const double due = std::min(frame * framePeriod, clock.milliseconds());
        if (times.size() % 60 == 0) {
            window.findChild<QAction*>("newIdeas")->trigger();
        }
        const Frame before = levels.document().level().frame;
        sendMouse(
            editor, QEvent::MouseMove,
            editor.pixelOf((rooms - 1) * (1 - std::cos(frame / 25)) / 2, 1.5 + 1.4 * std::sin(frame / 5)));
        const bool changed = levels.document().level().frame != before;
        const int painted = counter.paints;
        while (changed && counter.paints == painted) {
            QCoreApplication::processEvents();
        }
        times.push_back(clock.milliseconds() - due);
    }
    const auto late = std::ranges::count_if(times, [](double time) { return time > framePeriod; });
    state.counters = {{"frame_ms", quantile(times, 0.5)},
                      {"frame_99_ms", quantile(times, 0.99)},
                      {"frame_worst_ms", quantile(times, 1)},
                      {"late_frames", static_cast<double>(late)},
                      {"galleries", galleries},
                      {"peak_MB", peakMegabytes()}};
}

} // namespace

BENCHMARK(drawWhileSearching)
    ->ArgName("rooms")
    ->Arg(11)
    ->Arg(40)
    ->Arg(200)
    ->Iterations(600)
    ->UseRealTime()
    ->Unit(benchmark::kMillisecond);

} // namespace frisson::bench
