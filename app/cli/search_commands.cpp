#include "app/cli/taught_option.h"
#include "core/base/parallel.h"
#include "core/base/table_writer.h"
#include "core/sound/library/browse.h"
#include "core/sound/library/likeness.h"
#include "core/sound/library/moment_search.h"

namespace frisson::cli {
namespace {

struct SearchOptions {
    std::string folder;
    std::string text;
    std::string file;
    bool taught = false;
};

/// Returns the library's tags and corrections if `taught` is set, and otherwise none.
Corrections correctionsFor(bool taught) {
    return taught ? LibraryStore(defaultLibraryFile()).corrections() : Corrections();
}

std::shared_ptr<const Catalogue> catalogueOfFolder(const std::string& folder,
                                                   std::vector<LibrarySound> sounds) {
    return std::make_shared<Catalogue>(std::move(sounds), std::vector{rootOf(folder)});
}

TableWriter::Cell relativeSoundName(const std::string& folder, const LibrarySound& sound) {
    return pathCell(std::filesystem::path(sound.path).lexically_relative(rootOf(folder)).generic_string());
}

void runSearch(const SearchOptions& options) {
    const CommandModels models;
    const Corrections corrections = correctionsFor(options.taught);
    std::vector<LibrarySound> sounds = soundsOfFolder(options.folder, models);
    addMoments(sounds, models);
    const Taste taste(catalogueOfFolder(options.folder, std::move(sounds)), {}, corrections);
    const Query query{.search = {options.text, SearchMode::Description, models.textModel()},
                      .sortKey = SortKey::Relevance};
    const std::vector<float> relevance = relevanceOf(taste, corrections.marks, query.search);
    const MomentSearch moments(query.search);
    TableWriter table;
    table.addRow({"file", "score", "start", "end"});
    for (const SoundIndex index :
         relevance.empty() ? std::vector<SoundIndex>() : browse(taste, corrections.marks, query)) {
        const LibrarySound& sound = taste.catalogue()[index];
        const Moment match = moments.matchIn(sound).value_or(Moment{.end = sound.duration});
        table.addRow({relativeSoundName(options.folder, sound), relevance[index], match.start.count(),
                      match.end.count()});
    }
    printResult(table.text());
}

void runSimilar(const SearchOptions& options) {
    const CommandModels models;
    const auto reference = std::make_shared<LibrarySound>(
        analyseSound(options.file, models, std::nullopt, progressOf(tr("Rating sounds"))).sound);
    const Taste taste(catalogueOfFolder(options.folder, soundsOfFolder(options.folder, models)), {});
    const std::vector<float> likeness = likenessTo(taste.catalogue(), *reference);
    TableWriter table;
    table.addRow({"file", "score"});
    for (const SoundIndex index : browse(taste, {}, {.reference = reference, .sortKey = SortKey::Likeness})) {
        const LibrarySound& sound = taste.catalogue()[index];
        if (std::error_code unknown; !std::filesystem::equivalent(sound.path, options.file, unknown)) {
            table.addRow({relativeSoundName(options.folder, sound), likeness[index]});
        }
    }
    printResult(table.text());
}

void runLabel(const SearchOptions& options) {
    const Labelling labelling(correctionsFor(options.taught).marks);
    TableWriter table;
    table.addRow({"file", "label", "role", "reasons"});
    for (const LibrarySound& sound : soundsOfFolder(options.folder, CommandModels())) {
        table.addRow({relativeSoundName(options.folder, sound), std::string(labelling.labelOf(sound)),
                      nameOf(roleNames, labelling.roleOf(sound)), reasonsFor(sound)});
    }
    printResult(table.text());
}

} // namespace

void addSearchCommands(CLI::App& sounds) {
    const auto options = std::make_shared<SearchOptions>();
    const auto addCommand = [&](const char* name, const std::string& help,
                                void (*run)(const SearchOptions&)) -> CLI::App& {
        CLI::App& command = *sounds.add_subcommand(name, help)->callback([options, run] { run(*options); });
        addThreads(command);
        return command;
    };
    const auto addFolder = [&](CLI::App& command) {
        addPath(command, "folder", options->folder, "DIR", tr("A folder of sounds, subfolders included"))
            ->required();
    };

    CLI::App& search =
        addCommand("search", tr("Print the sounds that fit a description as CSV, the best first"), runSearch);
    addFolder(search);
    search.add_option("text", options->text, tr("Words or a sentence"))->type_name("TEXT")->required();
    addTaught(search, options->taught);

    CLI::App& similar =
        addCommand("similar", tr("Print a folder's other sounds as CSV, the most alike first"), runSimilar);
    addPath(similar, "file", options->file, "FILE", tr("The sound to compare with"))->required();
    addFolder(similar);

    CLI::App& label = addCommand("label", tr("Print what each sound is, and its role, as CSV"), runLabel);
    addFolder(label);
    addTaught(label, options->taught);
}

} // namespace frisson::cli
