#include "app/studio/main_window.h"
#include "app/studio/sounds/browse_page.h"
#include "app/studio/sounds/filter_bar.h"
#include "app/studio/sounds/sounds_workspace.h"
#include "app/studio/sounds/teach_page.h"
#include "tests/bench/measures.h"
#include "tests/support/libraries.h"
#include "tests/support/recordings.h"
#include "widgets/sounds/range_slider.h"
#include "widgets/sounds/sound_table.h"

#include <QAction>
#include <QApplication>
#include <QKeyEvent>
#include <QLineEdit>
#include <QSettings>

#include <benchmark/benchmark.h>
#include <malloc.h>

namespace frisson::bench {
namespace {

constexpr int librarySize = 100000;

std::string someWords(int count, Random& random) {
    constexpr std::array words{
        "door",  "slam",      "creak", "wind",   "metal",   "scrape", "distant", "close", "heavy", "light",
        "drone", "growl",     "wet",   "dry",    "stone",   "hall",   "cellar",  "chain", "glass", "breath",
        "Tür",   "ferraille", "low",   "rumble", "whisper", "rattle", "impact",  "swell", "hiss",  "knock"};
    std::string text;
    for (int word = 0; word < count; ++word) {
        text.append(word == 0 ? "" : " ").append(random.pick(words));
    }
    return text;
}

/// Adds synthetic sounds, with names and descriptions as long as a commercial library's. There are no files.
void fillLibrary(LibraryStore& store) {
    const Models loaded(test::testModelsFolder()); // Temporary, so that the window loads its own.
    Random random(Seed{1});
    std::vector<Meaning> meanings(1000);
    std::ranges::generate(meanings, [&] { return meaningOf({someWords(3, random), {}, {}}, loaded); });
    store.transact([&] {
        for (int number = 0; number < librarySize; ++number) {
            const std::string path = Text("/absent/Collection %1/DSGNEerie_%2 %3_AB_Manor.wav")
                                         .with(number / 500, someWords(3, random), number);
            Analysis analysis{test::syntheticSound(path, number), WaveformOverview(1024, 128)};
            analysis.sound.embedded = someWords(30, random);
            analysis.sound.descriptorScores = AffectModel::stock().scores(analysis.sound.descriptors);
            analysis.sound.recognition = test::syntheticRecognition(number % 300, number);
            store.putSound(analysis, {});
            store.putMeaning(path, textsOf(path, path, analysis.sound.embedded),
                             meanings[number % meanings.size()], loaded);
        }
    });
}

/// Stores answers on one dimension, or split among three. Each dimension has as many sounds as answers, which
/// makes a far more entangled graph than actively chosen pairs do.
void prepareLibrary(int answerCount, int dimensions) {
    const int answersEach = answerCount / dimensions;
    LibraryStore store(defaultLibraryFile());
    if (store.outlineOf(Fingerprint{1}).empty()) {
        fillLibrary(store);
    }
    Random random(Seed{2});
    Answers answers;
    for (int number = 0; number < answerCount; ++number) {
        const int first = random.below(answersEach);
        const LibrarySound a = test::syntheticSound("/a", first);
        const LibrarySound b =
            test::syntheticSound("/b", (first + 1 + random.below(answersEach - 1)) % answersEach);
        const bool firstWins = a.descriptors[3] - b.descriptors[3] + 2 * random.normal() > 0;
        answers.push_back(test::answerOn(a, b, firstWins ? Verdict::First : Verdict::Second, "me",
                                         dimensionNames[number % dimensions].value));
    }
    store.removeAnswers(store.answers());
    store.addAnswers(answers);
}

void waitUntil(const std::function<bool()>& condition) {
    while (!condition()) {
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
}

/// Returns the milliseconds from `change` until the list and the map have been repainted.
double paintedAfter(const std::function<void()>& change) {
    const Stopwatch clock;
    change();
    for (int round = 0; round < 3; ++round) { // The map's replot is queued, and then queues a paint.
        QCoreApplication::processEvents();
    }
    return clock.milliseconds();
}

void sendKey(QWidget& widget, int key, const QString& text = {}) {
    QKeyEvent event(QEvent::KeyPress, key, {}, text);
    QCoreApplication::sendEvent(&widget, &event);
}

void measureBrowsing(studio::MainWindow& window, benchmark::UserCounters& counters) {
    studio::FilterBar& filters = *window.findChild<studio::FilterBar*>();
    std::map<std::string, std::vector<double>> times;
    for (const QChar letter : QString("a distant growl in the cellar -wet")) {
        times["search"].push_back(paintedAfter([&] { sendKey(filters.searchField(), 0, letter); }));
    }
    filters.clearAction()->trigger();
    for (ui::RangeSlider* slider : window.findChildren<ui::RangeSlider*>()) {
        times["filter"].push_back(paintedAfter([&] { sendKey(*slider, Qt::Key_Right); }));
    }
    filters.clearAction()->trigger();
    for (int key = 0; key < static_cast<int>(SortKey::Likeness); ++key) {
        times["sort"].push_back(paintedAfter([&] { filters.sortBy(static_cast<SortKey>(key)); }));
    }
    for (const char* action : {"tenser", "calmer", "moreLikeThis"}) {
        ui::SoundTable& table = window.workspace<studio::SoundsWorkspace>().browsePage().table();
        table.goTo(table.rows().sounds().back());
        times["compare"].push_back(paintedAfter([&] { window.findChild<QAction*>(action)->trigger(); }));
    }
    filters.clearAction()->trigger();
    QAction& showTree = *window.findChild<QAction*>("showFolderTree");
    times["tree"].push_back(paintedAfter([&] { showTree.trigger(); }));
    for (int row = 0; row < 10; ++row) {
        times["folder"].push_back(
            paintedAfter([&] { sendKey(*window.findChild<QWidget*>("folderTree"), Qt::Key_Down); }));
    }
    showTree.trigger();
    filters.clearAction()->trigger();
    for (const auto& [name, values] : times) {
        counters[name + "_ms"] = quantile(values, 0.5);
        counters[name + "_worst_ms"] = quantile(values, 1);
    }
}

/// Measures the time from an answer, including its commit, until the next question and the new ranking
/// appear.
void measureTeaching(studio::MainWindow& window, benchmark::UserCounters& counters) {
    window.findChild<QAction*>("showTeach")->trigger();
    studio::QuestionPanel& panel = window.workspace<studio::SoundsWorkspace>().teachPage().panel();
    const auto isAsked = [&] { return panel.asking().has_value(); };
    waitUntil(isAsked);
    std::vector<double> questions;
    std::vector<double> rankings;
    while (questions.size() < 30) {
        studio::ActiveQuestion asking = panel.asking().value_or(studio::ActiveQuestion{});
        asking.draft.sides = asking.question.sides;
        const Stopwatch clock;
        emit panel.answered(asking);
        waitUntil(isAsked);
        panel.repaint();
        questions.push_back(clock.milliseconds());
        waitUntil([&] { return !window.library().isBusy(); });
        QCoreApplication::processEvents();
        rankings.push_back(clock.milliseconds());
    }
    counters["question_ms"] = quantile(questions, 0.5);
    counters["question_worst_ms"] = quantile(questions, 1);
    counters["ranking_ms"] = quantile(rankings, 0.5);
}

void hundredThousandSounds(benchmark::State& state) {
    qputenv("FRISSON_MODELS", test::testModelsFolder().c_str());
    prepareLibrary(static_cast<int>(state.range(0)), static_cast<int>(state.range(1)));
    state.counters["file_bytes_each"] =
        static_cast<double>(std::filesystem::file_size(defaultLibraryFile())) / librarySize;
    QSettings().setValue("window/workspace", "showSounds");
    while (state.KeepRunning()) {
        ::malloc_trim(0); // Releases memory left by filling the library and by earlier rounds.
        resetPeakMemory();
        const Stopwatch clock;
        studio::MainWindow window;
        window.show();
        waitUntil([&] {
            return window.workspace<studio::SoundsWorkspace>().browsePage().table().rows().rowCount() ==
                   librarySize;
        });
        paintedAfter([] {});
        state.counters["open_ms"] = clock.milliseconds();
        waitUntil([&] { return !window.library().isBusy() && !window.library().models().isBusy(); });
        state.counters["ready_ms"] = clock.milliseconds();
        measureBrowsing(window, state.counters);
        measureTeaching(window, state.counters);
        state.counters["peak_MB"] = peakMegabytes();
    }
    QSettings().clear();
}

} // namespace

BENCHMARK(hundredThousandSounds)
    ->ArgNames({"answers", "dimensions"})
    ->Args({0, 3})
    ->Args({900, 3})
    ->Args({10000, 3})
    ->Args({10000, 1})
    ->Iterations(1)
    ->UseRealTime()
    ->Unit(benchmark::kSecond);

} // namespace frisson::bench
