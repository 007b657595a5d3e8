#include "tests/bench/measures.h"
#include "tests/support/child_program.h"
#include "tests/support/files.h"
#include "widgets/sounds/waveform_view.h"

#include <QCoreApplication>
#include <QThread>

#include <benchmark/benchmark.h>

#include <ctime>

namespace frisson::bench {
namespace {

double threadMilliseconds() {
    timespec now{};
    clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
    return static_cast<double>(now.tv_sec) * 1e3 + static_cast<double>(now.tv_nsec) / 1e6;
}

/// Opens an hour of stereo at 48 kHz in a view of 1800 x 400 pixels, and at once zooms to single samples and
/// back while the file is being read. Then it opens the file again, and waits until all of it has been read.
void showAnHour(benchmark::State& state, const std::string& extension) {
    const test::TempFolder folder;
    const std::filesystem::path minute = folder / ("minute." + extension);
    const std::filesystem::path hour = folder / ("hour." + extension);
    const std::string codec =
        extension == "flac" ? "flac" : "copy"; // Joined FLAC frames would be misnumbered.
    if (!test::ChildProgram({"ffmpeg", "-v", "error", "-f", "lavfi", "-i", "anoisesrc=c=pink:a=0.3:d=60",
                             "-ac", "2", "-sample_fmt", extension == "mp3" ? "s16p" : "s16", minute})
             .succeeds() ||
        !test::ChildProgram({"ffmpeg", "-v", "error", "-stream_loop", "59", "-i", minute, "-c", codec,
                             "-compression_level", "0", hour})
             .succeeds()) {
        state.SkipWithError("FFmpeg could not write the recording");
        return;
    }
    LibrarySound sound;
    sound.path = hour.string();
    sound.properties = SoundReader(hour).properties();
    ui::WaveformView view;
    view.resize(1800, 400);
    view.show();
    while (!view.isVisible() || view.visibleRegion().isEmpty()) {
        QCoreApplication::processEvents();
    }
    const auto paint = [&] {
        QCoreApplication::processEvents();
        view.repaint();
    };
    paint();
    resetPeakMemory();
    const Stopwatch opening;
    view.setRecording(sound, WaveformOverview(1024, 200));
    paint();
    const double shown = opening.milliseconds();

    std::vector<double> times;
    std::vector<double> work;
    while (state.KeepRunning()) {
        const Stopwatch frame;
        const double before = threadMilliseconds();
        view.zoomBy(times.size() / 80 % 2 == 0 ? 1.2 : 1 / 1.2);
        QCoreApplication::processEvents();
        times.push_back(frame.milliseconds());
        work.push_back(threadMilliseconds() - before);
        QThread::usleep(static_cast<unsigned long>(1000 * std::max(0.0, 1000.0 / 60 - times.back())));
    }

    const Stopwatch reading;
    const std::clock_t before = std::clock();
    view.setRecording(sound, WaveformOverview(1024, 200));
    for (paint(); view.loader().isReading();) {
        QCoreApplication::processEvents(QEventLoop::WaitForMoreEvents);
    }
    state.counters = {{"shown_ms", shown},
                      {"frame_ms", quantile(times, 0.5)},
                      {"frame_99_ms", quantile(times, 0.99)},
                      {"frame_cpu_ms", quantile(work, 0.5)},
                      {"frame_cpu_99_ms", quantile(work, 0.99)},
                      {"all_read_s", reading.milliseconds() / 1000},
                      {"all_read_cpu_s", static_cast<double>(std::clock() - before) / CLOCKS_PER_SEC},
                      {"peak_MB", peakMegabytes()}};
}

BENCHMARK_CAPTURE(showAnHour, wav, "wav")->Iterations(320)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(showAnHour, flac, "flac")->Iterations(320)->Unit(benchmark::kMillisecond);
BENCHMARK_CAPTURE(showAnHour, mp3, "mp3")->Iterations(320)->Unit(benchmark::kMillisecond);

} // namespace
} // namespace frisson::bench
