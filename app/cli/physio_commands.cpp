#include "app/cli/channel_option.h"
#include "core/base/files.h"
#include "core/base/json.h"
#include "core/physiology/event_log.h"
#include "core/physiology/heart_rate.h"
#include "core/physiology/sensor_tables.h"

namespace frisson::cli {
namespace {

constexpr double latestPhysioTime = 1e11;

struct PhysioOptions {
    std::string file;
    std::string out;
    ChannelOption channel;
    std::optional<HeartSignal> signal;
    double from = -latestPhysioTime;
    double to = latestPhysioTime;
    bool wantsUnixTime = false;

    /// Returns what is added to the times that are printed.
    [[nodiscard]] Seconds originOf(const SensorRecording& recording) const {
        if (wantsUnixTime && !recording.unixOrigin) {
            throw Error(file, tr("does not say when it was recorded"));
        }
        return wantsUnixTime ? recording.unixOrigin.value_or(Seconds(0)) : Seconds(0);
    }
};

void runPhysioImport(const PhysioOptions& options) {
    WarningPrinter warnings;
    SensorRecording recording = options.channel.read(options.file, warnings.list);
    warnOfChannels(recording.allChannels(), options.file, warnings.list);
    for (Channel& channel : recording.channels) {
        channel.times = channel.times.shifted(options.originOf(recording));
    }
    writeChannelsTable(recording.allChannels(), printResult, progressOf({}).quiet());
}

SensorRecording recordingOfLog(const std::filesystem::path& file, Warnings& warnings) {
    SensorRecording log{.markers = readEventLog(file, warnings)};
    if (const Seconds first = log.markers.front().time; isUnixTime(first)) {
        log.unixOrigin = first;
        for (Marker& marker : log.markers) {
            marker.time -= first;
        }
    }
    return log;
}

void runPhysioMarkers(const PhysioOptions& options) {
    WarningPrinter warnings;
    SensorRecording recording = looksLikeEventLog(options.file)
                                    ? recordingOfLog(options.file, warnings.list)
                                    : readSensorFile(options.file, warnings.list, progressOf(tr("Reading")));
    for (Marker& marker : recording.markers) {
        marker.time += options.originOf(recording);
    }
    printResult(markersTable(recording.markers));
}

void runPhysioInfo(const PhysioOptions& options) {
    WarningPrinter warnings;
    const SensorRecording recording = readSensorFile(options.file, warnings.list, progressOf(tr("Reading")));
    warnOfChannels(recording.allChannels(), options.file, warnings.list);
    nlohmann::ordered_json json{{"format", nameOf(skinSourceNames, recording.source)},
                                {"start", nullptr},
                                {"markers", recording.markers.size()}};
    if (const auto start = recording.start()) {
        json["start"] = isoText(*start);
    }
    for (const Channel& channel : recording.channels) {
        const double step = channel.sampling == Sampling::Regular ? channel.times.medianStep().count() : 0;
        json["channels"].push_back({{"name", channel.name},
                                    {"unit", channel.unit},
                                    {"kind", nameOf(channelKindNames, channel.kind)},
                                    {"rate_hz", step > 0 ? std::round(1000 / step) / 1000 : missing},
                                    {"samples", channel.values.size()},
                                    {"from_s", channel.times.span().from.count()},
                                    {"to_s", channel.times.span().to.count()}});
    }
    printResult(formatJson(json, 2));
}

nlohmann::ordered_json variabilityJson(const std::optional<HeartVariability>& found) {
    const HeartVariability shown =
        found.value_or(HeartVariability{0, missing, Seconds(missing), Seconds(missing), missing});
    return {{"intervals", shown.intervals},
            {"mean_bpm", shown.meanBpm},
            {"sdnn_ms", 1000 * shown.sdnn.count()},
            {"rmssd_ms", 1000 * shown.rmssd.count()},
            {"pnn50_percent", 100 * shown.pnn50}};
}

void runPhysioHeart(const PhysioOptions& options) {
    WarningPrinter warnings;
    const SensorRecording recording = options.channel.read(options.file, warnings.list);
    const Channel* channel = options.signal ? &recording.channels.front() : findHeartChannel(recording);
    if (channel == nullptr) {
        throw Error(
            options.file,
            tr("has no channel that is named as an ECG or a pulse. Give --channel and --signal for one of %1")
                .with(listChannels(recording.allChannels())));
    }
    const HeartSignal signal = options.signal.value_or(heartSignalOf(*channel).value_or(HeartSignal::Ecg));
    warnOfChannels(std::array{channel}, options.file, warnings.list);
    std::vector<Beat> beats;
    try {
        beats = findBeats(*channel, signal, progressOf({}).quiet());
    } catch (const Error& cause) {
        throw Error(options.file, cause.what());
    }
    if (beats.empty()) {
        throw Error(options.file,
                    tr("no heart beat was found in the channel %1").with(excerpt(channel->name)));
    }
    saveFile(options.out, beatsTable(beats));
    const auto doubtful = std::ssize(beats) - std::ranges::count(beats, BeatDoubt::None, &Beat::doubt);
    if (10 * doubtful > std::ssize(beats)) {
        warn(warnings.list, options.file,
             tr("%1 of its %2 beats are doubtful, so its variability may be wrong")
                 .with(doubtful, beats.size()));
    }
    nlohmann::ordered_json json{{"channel", channel->name},
                                {"signal", nameOf(heartSignalNames, signal)},
                                {"beats", beats.size()},
                                {"doubtful", doubtful}};
    json.update(variabilityJson(variabilityOf(beats, {Seconds(options.from), Seconds(options.to)})));
    printResult(formatJson(json, 2));
}

} // namespace

void addPhysioCommands(CLI::App& app) {
    const auto options = std::make_shared<PhysioOptions>();
    CLI::App& group = *app.add_subcommand("physio", tr("Work on recordings from sensors"));
    group.require_subcommand(1);
    const auto add = [&](const char* name, const std::string& help,
                         void (*run)(const PhysioOptions&)) -> CLI::App& {
        CLI::App& command = *group.add_subcommand(name, help);
        addPath(command, "file", options->file, "FILE",
                tr("XDF, BIOPAC, EDF, BDF, a wearable's export, or a table"))
            ->required();
        return *command.callback([options, run] { run(*options); });
    };
    add("info", tr("List the channels of one"), runPhysioInfo);

    CLI::App& values = add("import", tr("Print the values of its channels"), runPhysioImport);
    options->channel.addTo(values, tr("Only this channel"));
    CLI::App& markers =
        add("markers", tr("Print its markers, or the events of a game's log"), runPhysioMarkers);
    for (CLI::App* command : {&values, &markers}) {
        command->add_flag("--unix-time", options->wantsUnixTime, tr("Give Unix times"));
    }

    CLI::App& heart = add("heart", tr("Find the heart beats in its ECG or pulse"), runPhysioHeart);
    addOutput(heart, "--out", options->out, OutputFormat::Csv, tr("Where the beats go"))->required();
    options->channel.addTo(heart, tr("The channel to use (default: the first ECG, or else the first pulse)"));
    addChoice(heart, "--signal", options->signal, heartSignalNames,
              tr("What that channel holds, if its name does not say"))
        ->needs("--channel");
    addNumber(heart, "--from", options->from, -latestPhysioTime, latestPhysioTime,
              tr("Measure the variability from this second on"));
    addNumber(heart, "--to", options->to, -latestPhysioTime, latestPhysioTime,
              tr("Measure the variability up to this second"));
}

} // namespace frisson::cli
