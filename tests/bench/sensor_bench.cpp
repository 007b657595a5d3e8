#include "app/studio/studies/sensor_view.h"
#include "core/base/files.h"
#include "core/physiology/heart_beats.h"
#include "core/physiology/sensor_files.h"
#include "core/study/study_skin.h"
#include "tests/bench/measures.h"
#include "tests/fuzz/sensor_writers.h"
#include "tests/support/files.h"
#include "tests/support/studies.h"

#include <QApplication>
#include <QKeyEvent>

#include <benchmark/benchmark.h>
#include <malloc.h>

namespace frisson::bench {
namespace {

constexpr int sensorRate = 2000;

/// Returns an hour of eight channels, each with a spike every 0.8 s in noise.
std::vector<fuzz::IntegerChannel> hourOfChannels(int pace) {
    std::vector<std::int32_t> values(3600 * sensorRate);
    for (std::uint32_t index = 0; index < values.size(); ++index) {
        values[index] = std::max(0, 4000 - 100 * std::abs(static_cast<int>(index % 1600) - 800)) +
                        index * 2654435761U % 61;
    }
    return std::vector<fuzz::IntegerChannel>(8, {"ECG", "mV", values, pace});
}

/// Has a time stamp on every sample, and a chunk every half second, as LabRecorder writes.
std::string hourOfXdf() {
    const std::vector<fuzz::IntegerChannel> channels = hourOfChannels(1);
    std::string bytes = fuzz::xdfStart() + fuzz::xdfStreamHeader(1, "Body", sensorRate, "float32",
                                                                 std::vector<std::string>(8, "ECG:mV"));
    std::vector<fuzz::XdfSample> chunk;
    for (int index = 0; index < 3600 * sensorRate; ++index) {
        const double time = static_cast<double>(index) / sensorRate;
        chunk.push_back({time + 1e-5 * (index % 7), {}});
        for (const fuzz::IntegerChannel& channel : channels) {
            chunk.back().values += fuzz::bytesOfNumber(static_cast<float>(channel.values[index]));
        }
        if (chunk.size() == sensorRate / 2) {
            bytes += fuzz::xdfSamples(1, std::exchange(chunk, {}));
        }
        bytes += index % (5 * sensorRate) == 0 ? fuzz::xdfClockOffset(1, time, 1e-5 * time) : "";
    }
    return bytes;
}

void openSensorHour(benchmark::State& state, std::string (*make)()) {
    const test::TempFolder folder;
    saveFile(folder / "hour", make());
    ::malloc_trim(0);
    while (state.KeepRunning()) {
        resetPeakMemory();
        const Stopwatch opening;
        Warnings warnings;
        const SensorRecording recording = readSensorFile(folder / "hour", warnings);
        warnOfChannels(recording.allChannels(), folder / "hour", warnings);
        state.counters["open_ms"] = opening.milliseconds();
        state.counters["peak_MB"] = peakMegabytes();
        const Stopwatch finding;
        state.counters["beats"] =
            static_cast<double>(findBeats(recording.channels.front(), HeartSignal::Ecg).size());
        state.counters["beats_ms"] = finding.milliseconds();
    }
}

/// What the page Sensors does: import the hour into a study, open all its channels, and scroll at each zoom.
void scrollSensorHour(benchmark::State& state) {
    const test::TempFolder folder;
    saveFile(folder / "hour.xdf", hourOfXdf());
    StudyStore store = test::makeStudy(folder / "study", {}, 1);
    const Participant person = test::enrol(store, 0, {});
    while (state.KeepRunning()) {
        ::malloc_trim(0);
        resetPeakMemory();
        const Stopwatch importing;
        Warnings warnings;
        assignRecording(store, person, readBodyFile(folder / "hour.xdf", warnings), "hour");
        state.counters["import_ms"] = importing.milliseconds();
        const Stopwatch opening;
        const StoredRecording recording = store.read().recordings.at(0);
        const studio::SampleSource source{[&] { return store.samplesOf(recording.id); },
                                          [&](int index) { return store.channelOf(recording, index); }};
        const studio::SensorView view = studio::SensorView::of(recording, source, {}, {}, {});
        ui::ChannelPlot plot;
        plot.setLanes(studio::SensorView::lanesOf(recording, source, 0, {}));
        plot.setWhole(recording.span);
        state.counters["open_ms"] = opening.milliseconds();
        state.counters["peak_MB"] = peakMegabytes();
        plot.resize(1600, 800);
        QImage picture(plot.size(), QImage::Format_ARGB32_Premultiplied);
        std::vector<double> frames;
        for (const double seconds : {3000.0, 600.0, 60.0, 10.0, 1.0}) {
            plot.setView({recording.span.from, recording.span.from + Seconds(seconds)});
            for (int frame = 0; frame < 20; ++frame) {
                const Stopwatch painting;
                QKeyEvent key(QEvent::KeyPress, Qt::Key_Right, {});
                QApplication::sendEvent(&plot, &key);
                plot.render(&picture);
                frames.push_back(painting.milliseconds());
            }
        }
        state.counters["median_fps"] = 1000 / quantile(frames, 0.5);
        state.counters["slowest_fps"] = 1000 / quantile(frames, 1);
    }
}
BENCHMARK(scrollSensorHour)->Unit(benchmark::kMillisecond)->Iterations(1);

BENCHMARK_CAPTURE(openSensorHour, xdf, hourOfXdf)->Unit(benchmark::kMillisecond)->Iterations(1);
BENCHMARK_CAPTURE(openSensorHour, acq, [] { return fuzz::AcqFile{hourOfChannels(1), {}, 0.5}.bytes(); })
    ->Unit(benchmark::kMillisecond)
    ->Iterations(1);
BENCHMARK_CAPTURE(openSensorHour, compressedAcq,
                  [] { return fuzz::AcqFile{hourOfChannels(1), {}, 0.5, true, true}.bytes(); })
    ->Unit(benchmark::kMillisecond)
    ->Iterations(1);
BENCHMARK_CAPTURE(openSensorHour, bdf,
                  [] { return fuzz::EdfFile{hourOfChannels(sensorRate), {}, true}.bytes(); })
    ->Unit(benchmark::kMillisecond)
    ->Iterations(1);

} // namespace
} // namespace frisson::bench
