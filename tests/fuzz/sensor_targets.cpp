#include "tests/fuzz/sensor_targets.h"

#include "core/base/files.h"
#include "core/physiology/event_log.h"
#include "core/physiology/heart_rate.h"
#include "core/physiology/marker_alignment.h"
#include "core/physiology/sensor_files.h"
#include "core/physiology/sensor_tables.h"
#include "tests/fuzz/sensor_writers.h"

#include <algorithm>

namespace frisson::fuzz {
namespace {

void readSensors(const std::filesystem::path& file) {
    Warnings warnings;
    std::ignore = readSensorFile(file, warnings);
}

/// Checks what SensorRecording promises, and analyses each channel that is fast enough.
void useSensors(const std::filesystem::path& file) {
    Warnings warnings;
    const SensorRecording recording = readSensorFile(file, warnings);
    warnOfChannels(recording.allChannels(), file, warnings);
    writeChannelsTable(recording.allChannels(), [](std::string_view /*text*/) {});
    for (const Channel& channel : recording.channels) {
        bool isSound = channel.times.size() == channel.values.size();
        for (std::size_t index = 1; isSound && index < channel.values.size(); ++index) {
            isSound = channel.times[index] > channel.times[index - 1] - Seconds(1e-4) &&
                      std::isfinite(channel.values[index]);
        }
        if (!isSound) {
            throw std::logic_error("a channel's times do not fit its values");
        }
        std::ignore = evenPartsOf(channel, 100);
        for (const HeartSignal signal : {HeartSignal::Ecg, HeartSignal::Pulse}) {
            if (channel.times.medianStep() <= Seconds(0.02)) {
                std::ignore = variabilityOf(findBeats(channel, signal), recording.span());
            }
        }
    }
}

std::string xdfSeed() {
    const std::string pair = bytesOfNumber(1.5F) + bytesOfNumber(2.5F);
    return xdfStart("2023-11-14T23:13:20+0100") +
           xdfStreamHeader(1, "Body", 4, "float32", {"EDA:uS", "ECG"}) +
           xdfStreamHeader(2, "Game", 0, "string", {""}) + xdfSamples(1, {{10, pair}, {std::nullopt, pair}}) +
           xdfSamples(2, {{10.1, xdfString("door")}}) + xdfClockOffset(1, 10, 0) + xdfClockOffset(1, 15, 0) +
           xdfSamples(1, {{1, pair}, {1.25, pair}}) + xdfClockOffset(1, 2, 20) + xdfClockOffset(1, 7, 20);
}

} // namespace

std::vector<Target> sensorTargets() {
    const std::vector<IntegerChannel> channels{{"EDA", "uS", {1, 2, 3, 4}, 2}, {"Status", "", {0, 7}, 1}};
    IntegerChannel pulse{"PPG", "V", std::vector<std::int32_t>(200)};
    std::ranges::generate(pulse.values, [step = 0]() mutable { return -(step++ % 40); });
    const std::vector<AcqMarker> markers{{0, "Segment 1", "apnd"}, {2, "door"}};
    const std::string biopac = "a.acq\nRecording on: 2023-11-14 22:13:20.000\n250 msec/sample\n1 "
                               "channels\nEDA\nuS\nsec\tCH1\n\t2\n0\t1.5\n0.25\t2.5\n";
    const std::string emotiBit =
        "LocalTimestamp,EmotiBitTimestamp,TypeTag,EA\n1700000000,5000,EA,1.5\n1700000000.1,5100,EA,2.5\n";
    std::vector<Target> targets{
        {"sensor-xdf", "s.xdf", {xdfSeed()}, readSensors},
        {"sensor-acq",
         "s.acq",
         {AcqFile{channels, markers}.bytes(), AcqFile{channels, markers, 250, true, true}.bytes(),
          AcqFile{channels, markers, 250, false, true}.bytes(), AcqFile{{pulse}, markers, 20, false}.bytes()},
         readSensors},
        {"sensor-edf",
         "s.edf",
         {EdfFile{channels, {"+0\24\24", "+5\24\24door\24"}}.bytes(), EdfFile{channels, {}, true}.bytes()},
         readSensors},
        {"sensor-avro",
         "s.avro",
         {embracePlusFile(1'700'000'000, {1.5, 2.5}), embracePlusFile(1'700'000'000, {1.5, 2.5}, true)},
         readSensors},
        {"sensor-table",
         "s.csv",
         {"time_s,ECG (mV),event\n0,1.5,\n0.01,2.5,door\n",
          "time_s,channel,value,unit\n0,EDA,1.5,uS\n0.25,EDA,2.5,uS\n", biopac,
          "S_Timestamp_Unix_CAL;S_PPG_CAL\nms;mV\n1.7E12;1\n1.70000000001E12;2\n",
          "1700000000\n64\n1.5\n2.5\n", emotiBit},
         readSensors},
        {"sensor-e4-intervals", "IBI.csv", {"1700000000, IBI\n1.5,0.75\n2.25,0.75\n"}, readSensors},
        {"sensor-zip",
         "s.zip",
         {readFile(FRISSON_SOURCE_FOLDER "/tests/samples/e4-export.zip", mebibyte)},
         readSensors}};
    for (Target& target : targets) {
        target.use = useSensors;
    }
    targets.push_back({"event-log",
                       "e.txt",
                       {"time_ms,event\n1000,sync\n2500,door\n9000,sync\n",
                        "[2026-03-01 14:05:09.25] door\n[2026.03.01-14.05.10:250][ 12]key\n",
                        "{\"t\":1.5,\"type\":\"door\"}\n{\"t\":2,\"type\":\"key\"}\n",
                        R"({"events":[{"time":"1:02.5","name":"door"}]})"},
                       [](const std::filesystem::path& file) {
                           Warnings warnings;
                           std::ignore = looksLikeEventLog(file);
                           const std::vector<Marker> events = readEventLog(file, warnings);
                           std::ignore = matchMarkers(
                               events, std::span(events).first(std::min<std::size_t>(events.size(), 20)));
                       }});
    return targets;
}

} // namespace frisson::fuzz
