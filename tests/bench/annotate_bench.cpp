#include "app/studio/annotate/annotate_workspace.h"
#include "app/studio/annotate/rate_page.h"
#include "app/studio/annotate/rating_stage.h"
#include "app/studio/annotate/review_page.h"
#include "app/studio/annotate/timeline_panel.h"
#include "app/studio/main_window.h"
#include "app/studio/studies/lsl_service.h"
#include "app/studio/studies/participant/participant_window.h"
#include "app/studio/studies/wristband_service.h"
#include "tests/bench/doomed_rater.h"
#include "tests/bench/measures.h"
#include "tests/support/clips.h"
#include "tests/support/rigs.h"
#include "tests/support/studies.h"
#include "widgets/annotate/clip_screen.h"
#include "widgets/annotate/live_trace.h"
#include "widgets/annotate/review_plot.h"
#include "widgets/common/convert.h"

#include <QApplication>
#include <QKeyEvent>
#include <QProcess>

#include <benchmark/benchmark.h>

#include <iostream>

namespace frisson::bench {
namespace {

using StageState = studio::RatingStage::State;

void runEventsUntil(const std::function<bool()>& condition) {
    QTimer waker;
    waker.setTimerType(Qt::PreciseTimer);
    waker.start(2);
    while (!condition()) {
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
}

/// Counts the paints of a widget's plot.
class PlotWatcher : public QObject {
public:
    explicit PlotWatcher(QWidget& owner) { owner.findChild<QWidget*>()->installEventFilter(this); }

    bool eventFilter(QObject* /*plot*/, QEvent* event) override {
        paints += event->type() == QEvent::Paint ? 1 : 0;
        return false;
    }

    int paints = 0;
};

std::filesystem::path makeFullHdClip(const std::filesystem::path& file, std::int64_t rate, int seconds) {
    return test::ffmpeg(
        Text("-f lavfi -i testsrc2=s=1920x1080:r=%1 -f lavfi -i sine -t %2 -c:v libx264 -preset veryfast "
             "-b:v 8M -pix_fmt yuv420p -c:a aac")
            .with(rate, seconds),
        file);
}

studio::RatingStage& openForRating(studio::MainWindow& window, const std::filesystem::path& clip) {
    window.openPath(clip);
    studio::RatingStage& stage = window.workspace<studio::AnnotateWorkspace>().ratePage().stage();
    runEventsUntil([&] { return stage.state() == StageState::Paused; });
    return stage;
}

/// Measures the time from writing a PowerMate event until the window shows the trace with that step.
void knobToTrace(benchmark::State& state) {
    const test::FakePowerMate device;
    const auto clip = makeFullHdClip(device.root / "clip.mp4", state.range(0), 20);
    studio::MainWindow window;
    window.show();
    window.activateWindow();
    window.workspace<studio::AnnotateWorkspace>().knobs().useDrivers([&] {
        KnobDrivers drivers;
        drivers.push_back(makeEvdevDriver(device.root.path()));
        return drivers;
    });
    studio::RatingStage& stage = openForRating(window, clip);
    runEventsUntil([&] {
        return window.workspace<studio::AnnotateWorkspace>().knobs().state().open && window.isActiveWindow();
    });
    PlotWatcher watcher(stage.liveTrace());
    enum class Step { Sent, Heard, Drawn } step = Step::Drawn;
    int frames = 0;
    QObject::connect(&window.workspace<studio::AnnotateWorkspace>().knobs(),
                     &studio::KnobService::dialInputReceived, &watcher, [&] {
                         step = Step::Heard;
                         watcher.paints = 0;
                     });
    QObject::connect(&stage.liveTrace(), &ui::LiveTrace::drawn, &watcher,
                     [&] { step = step == Step::Heard ? Step::Drawn : step; });
    QObject::connect(&stage.screen(), &ui::ClipScreen::painted, &watcher, [&] { ++frames; });
    device.pressButton();
    runEventsUntil([&] { return stage.state() == StageState::Playing; });
    Random random(Seed{1});
    std::vector<double> times;
    const Stopwatch playing;
    while (state.KeepRunning()) {
        while (stage.screen().shownTime() < std::chrono::seconds(18)) {
            const Stopwatch clock;
            step = Step::Sent;
            device.turn(random.chance(0.5) ? 2 : -2);
            runEventsUntil([&] { return step == Step::Drawn && watcher.paints > 0; });
            times.push_back(clock.milliseconds());
            const double next = random.uniform(10, 40);
            runEventsUntil([&] { return clock.milliseconds() >= next; });
        }
    }
    state.counters = {{"turns", static_cast<double>(times.size())},
                      {"median_ms", quantile(times, 0.5)},
                      {"99_ms", quantile(times, 0.99)},
                      {"worst_ms", quantile(times, 1)},
                      {"frames_each_s", 1000 * frames / playing.milliseconds()}};
}

/// Measures the time from a drop until the first frame, in a window that has not shown Annotate yet.
void openTwoHours(benchmark::State& state) {
    const test::TempFolder folder;
    const auto piece = test::ffmpeg(
        "-f lavfi -i testsrc2=s=1920x1080:r=30 -f lavfi -i sine -t 10 -c:v libx264 -preset veryfast "
        "-b:v 2M -pix_fmt yuv420p -c:a aac",
        folder / "piece.mp4");
    const auto clip = test::ffmpeg("-stream_loop 719 -i " + piece.string() + " -c copy", folder / "long.mp4");
    std::vector<double> times;
    while (state.KeepRunning()) {
        studio::MainWindow window;
        window.show();
        const Stopwatch clock;
        openForRating(window, clip);
        times.push_back(clock.milliseconds());
    }
    state.counters = {{"median_ms", quantile(times, 0.5)},
                      {"worst_ms", quantile(times, 1)},
                      {"file_MB", static_cast<double>(std::filesystem::file_size(clip)) / 1e6}};
}

/// Measures the time from opening the study until its traces, flags and agreement are on screen.
void reviewThousandTraces(benchmark::State& state) {
    test::TempFolder folder;
    {
        StudyStore store = test::makeStudy(folder / "study", {}, 0);
        Random random(Seed{1});
        for (int rater = 0; rater < 1000; ++rater) {
            Trace trace = test::traceOf({}, 600);
            trace.label.participant = std::to_string(rater);
            double value = 0;
            for (int change = 0; change < 600 * state.range(0); ++change) {
                const double seconds = change / static_cast<double>(state.range(0));
                value += random.chance(0.5 + 0.2 * std::sin(seconds / 9)) ? 1 : -1;
                trace.ratings.push_back({mediaTimeAt(seconds), {value}});
            }
            store.import({trace});
        }
    }
    studio::MainWindow window;
    window.show();
    window.openPath(folder.write("traces.csv", "time_s,value\n0,0\n1,1\n"));
    window.findChild<QAction*>("showReview")->trigger();
    const studio::ReviewPage& page = window.workspace<studio::AnnotateWorkspace>().reviewPage();
    PlotWatcher watcher(page.timeline().plot());
    resetPeakMemory();
    while (state.KeepRunning()) {
        window.openPath(folder / "study");
        runEventsUntil([&] { return page.findings().review != nullptr; });
        watcher.paints = 0;
        QCoreApplication::processEvents(); // The plot is redrawn here.
        runEventsUntil([&] { return watcher.paints > 0; });
    }
    state.counters = {{"traces", static_cast<double>(page.findings().traces.size())},
                      {"peak_MB", peakMegabytes()}};
}

/// In each iteration, another process resumes the same participant's run and is killed during rating.
void killedWhileRating(benchmark::State& state) {
    const test::TempFolder folder;
    {
        StudyStore store =
            test::makeStudy(folder / "study", {makeFullHdClip(folder / "clip.mp4", 30, 60)}, 60);
        test::enrol(store, 0, {});
    }
    Random random(Seed{1});
    std::vector<double> losses;
    while (state.KeepRunning()) {
        QProcess rater;
        rater.start(QCoreApplication::applicationFilePath(), {doomedRaterFlag, ui::toQt(folder / "study")});
        rater.waitForReadyRead();
        std::this_thread::sleep_for(std::chrono::milliseconds(random.between(300, 2000)));
        rater.kill();
        const WallTime killed = wallTimeNow();
        rater.waitForFinished();
        const StudyStore store(folder / "study");
        losses.push_back(static_cast<double>(
            (killed - store.ratingsOf(store.read().traces.at(0).id).back().wall).count()));
    }
    state.counters = {{"opened", static_cast<double>(losses.size())},
                      {"lost_median_ms", quantile(losses, 0.5)},
                      {"lost_worst_ms", quantile(losses, 1)}};
}

} // namespace

void rateUntilKilled(const std::filesystem::path& study) {
    studio::MainWindow window;
    studio::KnobService knobs;
    studio::WristbandService wristband;
    studio::LslService lsl;
    studio::ParticipantWindow seat(StudyStore{study}, StudyStore(study).read().participants.at(0), knobs,
                                   wristband, lsl, &window);
    seat.showFullScreen();
    const auto type = [&](Qt::Key key) {
        QKeyEvent event(QEvent::KeyPress, key, Qt::NoModifier);
        QCoreApplication::sendEvent(&seat.stage(), &event);
    };
    runEventsUntil([&] { return seat.stage().state() == StageState::Paused; });
    type(Qt::Key_Space);
    std::cout << "rating\n" << std::flush;
    QTimer hand;
    QObject::connect(&hand, &QTimer::timeout, [&] { type(Qt::Key_Up); });
    hand.start(10);
    QApplication::exec();
}

BENCHMARK(knobToTrace)
    ->ArgName("frames_each_s")
    ->Arg(30)
    ->Arg(60)
    ->Iterations(1)
    ->UseRealTime()
    ->Unit(benchmark::kSecond);
BENCHMARK(openTwoHours)->Iterations(5)->UseRealTime()->Unit(benchmark::kSecond);
BENCHMARK(reviewThousandTraces)
    ->ArgName("changes_each_s")
    ->Arg(5)
    ->Arg(30)
    ->Iterations(1)
    ->UseRealTime()
    ->Unit(benchmark::kSecond);
BENCHMARK(killedWhileRating)->Iterations(20)->UseRealTime()->Unit(benchmark::kSecond);

} // namespace frisson::bench
