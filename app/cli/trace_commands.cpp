#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/study/stimuli.h"
#include "core/study/study_export.h"
#include "core/trace/formats/trace_files.h"
#include "core/trace/formats/trace_tables.h"

#include <map>
#include <set>

namespace frisson::cli {
namespace {

struct TraceOptions {
    std::vector<std::string> files;
    std::filesystem::path study;
    std::filesystem::path out;
    std::filesystem::path events;
    std::string video;
    bool isFull = false;
    Processing processing = defaultProcessing;
    double lag = 0;
    WindowPlan windows;
    double length = windows.length.count();
    double delay = windows.delay.count();
    double repeats = windows.repeatsWithin.count();
    PairPlan pairs;
    int memory = 1;
    Seed seed = defaultSeed;

    [[nodiscard]] Processing wholeProcessing() const {
        Processing whole = processing;
        whole.lag = Seconds(lag);
        return whole;
    }
};

void addProcessing(CLI::App& command, TraceOptions& options, const std::string& rateHelp) {
    addNumber(command, "--rate", options.processing.rate, resamplingRates.low, resamplingRates.high, rateHelp)
        ->type_name("HZ");
    addChoice(command, "--resample", options.processing.resampling, resamplingNames,
              tr("The value at each moment, or the mean up to the next (default hold)"));
    addChoice(command, "--normalise", options.processing.normalising, normalisingNames,
              tr("Of each trace by itself (default by-mode: min-max, unless its scale has ends)"));
    addNumber(command, "--lag", options.lag, -maxRatingLag.count(), maxRatingLag.count(),
              tr("Move ratings this many seconds earlier (default 0)"));
}

void addTraceFiles(CLI::App& command, TraceOptions& options) {
    command.add_option("files", options.files, tr("From PAGAN, CARMA, DARMA, RankTrace or Frisson"))
        ->required()
        ->type_name("FILE");
    command.add_option("--video", options.video, tr("Take every trace to be of this clip"))
        ->type_name("NAME");
}

std::vector<Trace> readAllTraces(const TraceOptions& options) {
    WarningPrinter warnings;
    std::vector<Trace> traces;
    std::set<std::array<std::string, 4>> seen;
    for (const std::string& file : options.files) {
        int repeats = 0;
        for (Trace& trace : readTraceFile(file, warnings.list, progressOf(tr("Reading traces")))) {
            TraceLabel& label = trace.label;
            const std::string ending = Text("%1 %2 %3")
                                           .with(label.scale.dimensions.first.name, trace.ratings.size(),
                                                 trace.ratings.back().values.first);
            if (seen.insert({label.participant, label.session, clipNameOf(label.video), ending}).second ||
                label.session.empty()) {
                label.video = options.video.empty() ? label.video : options.video;
                traces.push_back(std::move(trace));
            } else {
                ++repeats;
            }
        }
        if (repeats > 0) {
            warnings.list.emplace_back(
                Error(file, tr("traces that an earlier file has, which were dropped: %1").with(repeats))
                    .what());
        }
    }
    return traces;
}

/// Calls `use` with one review at a time, for each clip and dimension. `count` is the number of reviews.
void forEachReview(const TraceOptions& options,
                   const std::function<void(const Review&, std::size_t count)>& use) {
    std::vector<Trace> traces = readAllTraces(options);
    std::map<std::tuple<std::string, RatingMode, Axis, std::string>, std::vector<const Trace*>> groups;
    for (Trace& trace : traces) {
        trace.label.video = clipNameOf(trace.label.video);
        const Scale& scale = trace.label.scale;
        for (const Axis axis : scale.axes()) {
            groups[{trace.label.video, scale.mode, axis, scale.dimensions[axis].name}].push_back(&trace);
        }
    }
    for (const auto& group : groups) {
        std::vector<ReviewedTrace> members;
        members.reserve(group.second.size());
        for (const Trace* trace : group.second) {
            members.push_back({trace->label, false, std::get<Axis>(group.first)});
        }
        const auto load = [&](std::size_t place) { return group.second[place]->ratings; };
        use(reviewTraces(std::move(members), load, options.wholeProcessing(), options.seed,
                         progressOf(tr("Comparing traces"))),
            groups.size());
    }
}

void runTraceImport(const TraceOptions& options, bool resamples) {
    const std::vector<Trace> traces = readAllTraces(options);
    const ImportTable table(traces, resamples ? std::optional(options.wholeProcessing()) : std::nullopt);
    std::optional<SafeFile> file;
    if (!options.out.empty()) {
        file.emplace(options.out);
    }
    const auto write = [&](const std::string& text) { file ? file->write(text) : printResult(text); };
    const Progress progress = progressOf({}).quiet();
    write(options.isFull ? ratingsHeader() : table.header());
    for (const Trace& trace : traces) {
        progress.throwIfCancelled();
        write(options.isFull ? ratingsRows(trace, false) : table.rowsOf(trace));
    }
    if (file) {
        file->commit();
    }
}

void runTraceWindows(TraceOptions options) {
    if ((options.windows.kind == WindowKind::Fixed) != options.events.empty()) {
        throw CLI::ValidationError("--events",
                                   tr("goes with --kind continuous or reactive, and only with those"));
    }
    options.windows.length = Seconds(options.length);
    options.windows.delay = Seconds(options.delay);
    options.windows.repeatsWithin = Seconds(options.repeats);
    options.pairs.memory = options.memory > 0 ? std::optional(options.memory) : std::nullopt;
    WarningPrinter warnings;
    int number = 0;
    const auto save = [&](const Review& review, std::size_t count) {
        const std::filesystem::path folder =
            count == 1 ? options.out : options.out / std::to_string(++number);
        const ReviewedTrace& first = review.traces.front();
        const auto events =
            options.events.empty() ? std::vector<Event>() : readEvents(options.events, first.label.video);
        const WindowTables tables =
            windowTablesOf(review, windowsOf(options.windows, events, review.duration), options.pairs);
        saveWindowTables(tables, folder);
        printResult(tr("%1: %2 %3: windows: %4, pairs: %5")
                        .with(folder, first.label.video, first.label.scale.dimensions[first.axis].name,
                              tables.windowCount, tables.pairCount) +
                    "\n");
        if (tables.pairCount == 0) {
            warnings.list.push_back(
                tr("%1 gives no pairs. A window must fit into its %2 s, and hold two moments or more.")
                    .with(first.label.video, secondsIn(review.duration)));
        }
    };
    saveTogether([&] { forEachReview(options, save); });
}

void runStudyMerge(const TraceOptions& options) {
    WarningPrinter warnings;
    StudyStore store(options.study);
    for (const std::string& copy : options.files) {
        const StudyStore::MergeReport report = store.merge(copy, warnings.list, progressOf(tr("Merging")));
        printResult(tr("%1: participants added: %2, traces added or extended: %3, participants withdrawn: %4")
                        .with(copy, report.participants, report.traces, report.withdrawn) +
                    "\n");
    }
}

} // namespace

void addTraceCommands(CLI::App& app) {
    const auto options = std::make_shared<TraceOptions>();
    const std::string rateHelp = tr("Values each second (default 4)");
    CLI::App& group = *app.add_subcommand("trace", tr("Read and analyse continuous ratings"));
    group.require_subcommand(1);

    CLI::App& import = *group.add_subcommand("import", tr("Print traces as one tidy table"));
    addTraceFiles(import, *options);
    addProcessing(import, *options, tr("Hold them at this rate (default: as recorded)"));
    import.get_option("--normalise")->description(tr("Of each trace by itself (default none)"));
    for (const char* flag : {"--resample", "--normalise", "--lag"}) {
        import.get_option(flag)->needs("--rate");
    }
    import.add_flag("--full", options->isFull, tr("With every column, so that it can be read back whole"))
        ->excludes("--rate");
    addOutput(import, "--out", options->out, OutputFormat::Csv, tr("Write the table here instead"));
    import.callback([options, &import] {
        if (import.count("--normalise") == 0) {
            options->processing.normalising = Normalising::None;
        }
        runTraceImport(*options, import.count("--rate") > 0);
    });

    CLI::App& agreement =
        *group.add_subcommand("agreement", tr("Print how well the raters of each clip agree"));
    addTraceFiles(agreement, *options);
    addProcessing(agreement, *options, rateHelp);
    addSeed(agreement, options->seed);
    agreement.callback([options] {
        std::string table = headerOf(ReviewTable::Agreement);
        forEachReview(*options, [&](const Review& review, std::size_t) {
            table += rowsOf(ReviewTable::Agreement, review);
        });
        printResult(table);
    });

    CLI::App& windows =
        *group.add_subcommand("windows", tr("Cut traces into windows, and those into preference pairs"));
    addTraceFiles(windows, *options);
    addPath(windows, "--out", options->out, "DIR", tr("Where the three tables go"))->required();
    addProcessing(windows, *options, rateHelp);
    addChoice(windows, "--kind", options->windows.kind, windowKindNames, tr("Of window (default fixed)"));
    addPath(windows, "--events", options->events, "FILE", tr("A table of time_s,event"));
    addNumber(windows, "--length", options->length, 0.01, 86400, tr("Of a window, in seconds (default 5)"));
    addNumber(windows, "--delay", options->delay, 0, 3600,
              tr("Before a reactive window, in seconds (default 1)"));
    addNumber(windows, "--repeats", options->repeats, 0, 3600,
              tr("Skip an event that comes again within so many seconds (default 2)"));
    addChoice(windows, "--by", options->pairs.measure, windowMeasureNames,
              tr("What makes a pair (default mean)"));
    addNumber(windows, "--threshold", options->pairs.threshold, 0, 1e12,
              tr("The difference that a pair must pass (default 0.02)"));
    addWholeNumber(windows, "--memory", options->memory, 0, 100000,
                   tr("Pair windows at most this far apart, or any with 0 (default 1)"));
    windows.callback([options] { runTraceWindows(*options); });
    addCompareCommand(group);
}

void addStudyCommands(CLI::App& app) {
    const auto options = std::make_shared<TraceOptions>();
    CLI::App& group = *app.add_subcommand("study", tr("Make a study, or work on one"));
    group.require_subcommand(1);
    addStudyNewCommand(group);
    addStudyServeCommands(group);

    CLI::App& exporting =
        *group.add_subcommand("export", tr("Write its tables as tidy CSV, and in PAGAN's columns"));
    addPath(exporting, "study", options->study, "DIR", tr("The study's folder"))->required();
    addPath(exporting, "--out", options->out, "DIR", tr("Where the tables go"))->required();
    addProcessing(exporting, *options, tr("Values each second (default 4)"));
    exporting.callback([options] {
        exportStudy(StudyStore(options->study), options->out, options->wholeProcessing(),
                    progressOf(tr("Exporting")));
    });

    CLI::App& merging =
        *group.add_subcommand("merge", tr("Take in what its copies from other machines hold"));
    addPath(merging, "study", options->study, "DIR", tr("The study's folder"))->required();
    merging.add_option("copies", options->files, tr("The folders of its copies"))
        ->required()
        ->type_name("DIR");
    merging.callback([options] { runStudyMerge(*options); });
    addReportCommands(group);
    addLearnCommand(group);
}

} // namespace frisson::cli
