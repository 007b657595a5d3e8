#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/taught_option.h"
#include "core/base/table_writer.h"
#include "core/sound/io/audio_file.h"
#include "core/sound/library/answers_file.h"
#include "core/sound/library/browse.h"
#include "core/sound/library/collect.h"
#include "core/sound/library/rater_agreement.h"
#include "core/sound/library/scan.h"
#include "core/sound/library/taught_palette.h"

namespace frisson::cli {
namespace {

struct LibraryOptions {
    std::vector<std::string> paths;
    std::string words;
    Dimension dimension = Dimension::Tension;
    std::optional<std::string> rater;
    std::string out;
    CopyOptions copies;
};

void runScan(const LibraryOptions& options) {
    for (const std::string& path : options.paths) {
        if (std::error_code unknown; !std::filesystem::is_directory(path, unknown) &&
                                     !(isSoundFile(path) && std::filesystem::exists(path, unknown))) {
            throw Error(path, tr("is neither a folder nor a sound file"));
        }
    }
    LibraryStore store(defaultLibraryFile());
    const CommandModels models;
    const Progress progress = progressOf(tr("Reading sounds"));
    const std::vector<std::filesystem::path> places(options.paths.begin(), options.paths.end());
    const ScanReport report = places.empty() ? rescanLibrary(store, models, progress)
                                             : scanIntoLibrary(store, places, models, progress);
    store.interpretTerms(models);
    if (!places.empty() && report.read + report.moved + report.unchanged + report.broken == 0) {
        throw Error(report.warnings.back());
    }
    WarningPrinter warnings;
    warnings.list = report.warnings;
    for (const BrokenFile& file : store.brokenFiles()) {
        const auto holdsIt = [&](const std::filesystem::path& place) {
            return isWithin(file.path, rootOf(place));
        };
        if (places.empty() || std::ranges::any_of(places, holdsIt)) {
            warnings.list.push_back(tr("skipped %1").with(file.cause));
        }
    }
    TableWriter table;
    table.addRow({"read", "moved", "unchanged", "removed", "broken", "updated"});
    table.addRow({1.0 * report.read, 1.0 * report.moved, 1.0 * report.unchanged, 1.0 * report.removed,
                  1.0 * report.broken, 1.0 * report.updated});
    printResult(table.text());
}

void runRemove(const LibraryOptions& options) {
    LibraryStore store(defaultLibraryFile());
    for (const std::string& path : options.paths) {
        if (std::ranges::count(store.roots(), rootOf(path)) == 0) {
            throw Error(path, tr("is not one of the folders that were added to the library"));
        }
        store.removeRoot(rootOf(path));
    }
}

void runList(const LibraryOptions& options) {
    const LibraryStore store(defaultLibraryFile());
    warnOfOutdatedSounds(store);
    const Taste taste = readTaste(store, options.rater, progressOf(tr("Learning")));
    WarningPrinter warnings;
    warnOfInconsistency(taste.trainingStatus(options.dimension).consistency,
                        nameOf(dimensionNames, options.dimension), warnings.list);
    const Marks marks = store.marks();
    printResult(formatRanking(
        taste, marks,
        browse(taste, marks, {.search = {options.words}, .sortKey = sortKeyOf(options.dimension)})));
}

void runCollect(const LibraryOptions& options) {
    const LibraryStore store(defaultLibraryFile());
    warnOfOutdatedSounds(store);
    SoundShortlist shortlist{
        readTaste(store, std::nullopt, progressOf(tr("Learning"))), store.marks(), store.answers(), {}};
    shortlist.sounds = browse(shortlist.taste, shortlist.marks, {.search = {options.words}});
    WarningPrinter warnings;
    const Manifest manifest =
        collectInto(options.out, shortlist, options.copies, warnings.list, progressOf(tr("Copying sounds")));
    TableWriter table;
    table.addRow({"file", "source"});
    for (const CollectedSound& sound : manifest.sounds) {
        table.addRow({pathCell(sound.file), pathCell(sound.source)});
    }
    printResult(table.text());
}

void runImport(const LibraryOptions& options) {
    LibraryStore store(defaultLibraryFile());
    const auto catalogue = Catalogue::read(store);
    WarningPrinter warnings;
    Answers answers = store.answers();
    TableWriter table;
    table.addRow({"file", "new_answers"});
    for (const std::string& file : options.paths) {
        const Answers fresh = readNewAnswers(file, *catalogue, answers, warnings.list);
        answers.insert(answers.end(), fresh.begin(), fresh.end());
        table.addRow({pathCell(file), static_cast<double>(fresh.size())});
    }
    store.addAnswers(answers);
    printResult(table.text());
}

void runAgreement() {
    const LibraryStore store(defaultLibraryFile());
    TableWriter table;
    table.addRow({"dimension", "rater_a", "rater_b", "shared_pairs", "agreed", "kappa", "shared_sounds",
                  "kendall_tau"});
    for (const RaterAgreement& row :
         agreementOf(*Catalogue::read(store), store.answers(), progressOf(tr("Learning")))) {
        using Cell = TableWriter::Cell;
        table.addRow({nameOf(dimensionNames, row.dimension), row.raters[0], row.raters[1],
                      1.0 * row.sharedPairs, 1.0 * row.agreed, row.kappa ? Cell(*row.kappa) : "",
                      row.orders ? Cell(1.0 * row.orders->count) : "",
                      row.orders ? Cell(row.orders->coefficient) : ""});
    }
    printResult(table.text());
}

} // namespace

void addLibraryCommands(CLI::App& app) {
    const auto options = std::make_shared<LibraryOptions>();
    CLI::App& group = *app.add_subcommand("library", tr("Keep the studio's sound library"));
    group.require_subcommand(1);
    const auto addCommand = [&](const char* name, const std::string& help,
                                void (*run)(const LibraryOptions&)) -> CLI::App& {
        return *group.add_subcommand(name, help)->callback([options, run] { run(*options); });
    };
    const auto addPaths = [&](CLI::App& command, const char* kind, const std::string& help) {
        const auto notEmpty = [](const std::string& path) -> std::string {
            return path.empty() ? tr("expected %1, not %2").with(tr("a path"), excerpt(path)) : "";
        };
        command.add_option("paths", options->paths, help)->type_name(kind)->check(notEmpty)->required();
    };
    const auto addRater = [&](CLI::App& command) {
        command.add_option("--rater", options->rater, tr("Only this rater's answers (default everyone's)"))
            ->type_name("NAME");
    };

    CLI::App& add = addCommand("add", tr("Add folders or files"), runScan);
    addPaths(add, "PATH", tr("Folders of sounds, or single files"));
    addThreads(add);
    addThreads(addCommand("rescan", tr("Read what has changed in the library's folders"), runScan));
    addPaths(addCommand("remove", tr("Take folders out of the library. No file is deleted"), runRemove),
             "PATH", tr("As they were added"));

    CLI::App& list = addCommand("list", tr("Print the taught ranking as CSV, the highest first"), runList);
    addChoice(list, "--by", options->dimension, dimensionNames,
              tr("What sounds are ranked by (default tension)"));
    list.add_option("--search", options->words, tr("Only sounds with all these words"))->type_name("WORDS");
    addRater(list);

    CLI::App& collect =
        addCommand("collect", tr("Copy sounds to a folder, with their tags, scores and answers"), runCollect);
    addPath(collect, "--out", options->out, "DIR", tr("The folder, which another library can add"))
        ->required();
    collect.add_option("--search", options->words, tr("Only sounds with all these words"))
        ->type_name("WORDS");
    collect.add_flag("--ucs-names", options->copies.ucsNames,
                     tr("Name the copies by the Universal Category System"));

    addTeachingCommands(group);
    addRater(addCommand("export", tr("Print the answers as CSV"), [](const LibraryOptions& chosen) {
        printResult(formatAnswers(readAnswersBy(LibraryStore(defaultLibraryFile()), chosen.rater)));
    }));
    addPaths(addCommand("import", tr("Merge exported answers into the library"), runImport), "CSV",
             tr("Files of answers"));
    addCommand("agreement", tr("Print how far the raters agree"),
               [](const LibraryOptions&) { runAgreement(); });
}

} // namespace frisson::cli
