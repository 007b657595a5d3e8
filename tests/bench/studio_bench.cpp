#include "app/studio/levels/frame_panel.h"
#include "app/studio/levels/levels_workspace.h"
#include "app/studio/levels/manor_panel.h"
#include "app/studio/levels/suggestions_panel.h"
#include "app/studio/levels/tool_bar.h"
#include "app/studio/main_window.h"
#include "core/manor/edit/room_edits.h"
#include "tests/bench/measures.h"
#include "widgets/levels/frame_editor.h"
#include "widgets/levels/manor_gallery.h"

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
    auto& levels = window.workspace<studio::LevelsWorkspace>();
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
    levels.recovery().discardUnsaved();
}

/// Returns a generated manor on one storey, with three rooms locked.
Level manorToEdit(std::int64_t pathRooms) {
    Level level =
        Generator()
            .generate({.frame = stretched(presetFrame(FramePreset::TwoPeaks), static_cast<int>(pathRooms)),
                       .seed = Seed{1},
                       .count = 1})
            .front();
    for (const int quarter : {1, 2, 3}) {
        level.rooms[pathRooms * quarter / 4].locked = true;
    }
    return level;
}

/// Returns a furnished house of 42 rooms on three storeys, with the horror palette and an event in most
/// rooms.
Level furnishedHouseToEdit() {
    Level level = emptyLevel(stretched(presetFrame(FramePreset::TwoPeaks), 26));
    level.rule = ruleOf(RulePalette::Horror);
    addStorey(level, Storey::Cellar);
    addStorey(level, Storey{1});
    const std::vector<RoomKind> kinds = allKinds({});
    for (const Storey storey : level.storeys.all()) {
        for (int cell = 0; cell < 14; ++cell) {
            const int row = cell / 5;
            const RoomId id =
                addRoom(level, tilesInGrid(level, tilesIn({cell % 5 * 5, row * 6, 5, 6}), storey));
            connectToNeighbour(level, id);
            level.objective = id;
            level.rooms.back().kind = kinds[level.rooms.size() % kinds.size()].name;
            level.rooms.back().contents.elements[level.rooms.size() % level.rule.elements.size()] =
                cell % 4 > 0;
        }
    }
    return updateTargetsAfterEdit(level, emptyLevel(level.frame));
}

/// The real window on a level.
class EditedManor {
public:
    explicit EditedManor(const Level& level) {
        window_.show();
        levels.document().edit(sonify(level, starterPalette()), {});
        settle();
    }
    ~EditedManor() { levels.recovery().discardUnsaved(); }
    EditedManor(const EditedManor&) = delete;
    EditedManor& operator=(const EditedManor&) = delete;

    void settle() const {
        while (feed.isBusy() || gallery.isDrawing() || map.isDrawing()) {
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
    }

    /// Selects one of four tools in turn, and returns the pixel to click in a room of the path.
    QPointF aim(std::size_t turn) const {
        constexpr std::array tools{MapTool::Monster, MapTool::Split, MapTool::Light, MapTool::Erase};
        levels.manorPanel().toolBar().choose(tools[turn % tools.size()]);
        const auto room = static_cast<RoomIndex>(turn * 7 % levels.document().level().frame.size());
        map.revealStorey(map.storeyOf(room));
        runEventsFor(20);
        return map.pixelOf(map.middleOf(room));
    }

    void click(QPointF pixel) const {
        sendMouse(map, QEvent::MouseButtonPress, pixel);
        sendMouse(map, QEvent::MouseButtonRelease, pixel);
    }

private:
    studio::MainWindow window_;

public:
    studio::LevelsWorkspace& levels = window_.workspace<studio::LevelsWorkspace>();
    studio::SuggestionFeed& feed = levels.suggestionsPanel().feed();
    ui::ManorGallery& gallery = levels.suggestionsPanel().gallery();
    ui::MapEditor& map = levels.manorPanel().view();
};

/// Measures the time from a click until the map is repainted, while the search for the previous edit runs.
void measureEdits(benchmark::State& state, const EditedManor& manor) {
    PaintCounter counter;
    manor.map.installEventFilter(&counter);
    std::optional<int> paintsWhenDrawn;
    QObject::connect(&manor.map, &ui::ManorView::drawn, &counter, [&] { paintsWhenDrawn = counter.paints; });
    std::vector<double> times;
    const auto rooms = static_cast<double>(manor.levels.document().level().rooms.size());
    while (state.KeepRunning()) {
        const QPointF pixel = manor.aim(times.size());
        runEventsFor(100);
        paintsWhenDrawn.reset();
        const Stopwatch stopwatch;
        manor.click(pixel);
        while (!paintsWhenDrawn || counter.paints == *paintsWhenDrawn) {
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
        times.push_back(stopwatch.milliseconds());
        manor.levels.document().history().undo();
    }
    state.counters = {{"rooms", rooms},
                      {"median_ms", quantile(times, 0.5)},
                      {"ms_95", quantile(times, 0.95)},
                      {"worst_ms", quantile(times, 1)}};
}

void editShows(benchmark::State& state) {
    measureEdits(state, EditedManor(manorToEdit(state.range(0))));
}

void editShowsWithStoreys(benchmark::State& state) {
    const EditedManor house(furnishedHouseToEdit());
    if (state.range(0) != 0) {
        house.map.showAllStoreys();
    }
    measureEdits(state, house);
}

/// Measures the time from a click until the first cards, and then the last, have been drawn.
void suggestionsAfterEdit(benchmark::State& state) {
    const EditedManor manor(manorToEdit(state.range(0)));
    std::vector<double> first;
    std::vector<double> all;
    while (state.KeepRunning()) {
        const QPointF pixel = manor.aim(all.size());
        manor.settle();
        runEventsFor(200);
        const Level* const before = manor.gallery.suggestions().data();
        const Stopwatch stopwatch;
        manor.click(pixel);
        while (manor.gallery.suggestions().data() == before) {
            QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
        }
        first.push_back(stopwatch.milliseconds());
        manor.settle();
        all.push_back(stopwatch.milliseconds());
        manor.levels.document().history().undo();
    }
    state.counters = {{"first_ms", quantile(first, 0.5)},
                      {"first_worst_ms", quantile(first, 1)},
                      {"eight_ms", quantile(all, 0.5)},
                      {"eight_worst_ms", quantile(all, 1)}};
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

BENCHMARK(editShows)->ArgName("path")->Arg(26)->Arg(40)->Iterations(100)->UseRealTime();
BENCHMARK(editShowsWithStoreys)->ArgName("all")->Arg(0)->Arg(1)->Iterations(100)->UseRealTime();
BENCHMARK(suggestionsAfterEdit)->ArgName("path")->Arg(11)->Arg(26)->Arg(40)->Iterations(12)->UseRealTime();

} // namespace frisson::bench
