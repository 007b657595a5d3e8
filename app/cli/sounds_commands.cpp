#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/taught_option.h"
#include "core/base/files.h"
#include "core/base/table_writer.h"
#include "core/sound/affect/model_fitting.h"
#include "core/sound/io/audio_file.h"
#include "core/sound/palette.h"
#include "core/sound/starter.h"

namespace frisson::cli {
namespace {

struct SoundsOptions {
    std::string folder;
    Dimension dimension = Dimension::Tension;
    std::string pairsFolder;
    std::string target;
    bool taught = false;
    Seed seed = defaultSeed;
};

void runRank(const SoundsOptions& options) {
    const auto sounds = soundsOfFolder(options.folder, CommandModels());
    const SoundPalette rated = rateByTaste(tasteFor(options.taught, sounds), sounds, options.folder);
    TableWriter table;
    table.addRow({"file", "score", "uncertainty"});
    for (const RatedSound& sound : rankedBy(rated, options.dimension)) {
        const Estimate& estimate = sound.affect[options.dimension];
        table.addRow({pathCell(sound.name), estimate.score, estimate.uncertainty});
    }
    printResult(table.text());
}

void runStarter(const SoundsOptions& options) {
    if (options.target.empty()) {
        printResult(measureStarters(progressOf(tr("Measuring loops"))));
        return;
    }
    saveStarters(options.target, progressOf(tr("Synthesising loops")));
}

void runFit(const SoundsOptions& options) {
    WarningPrinter warnings;
    const auto sounds = soundsOfFolder(options.folder, CommandModels());
    const AffectFit fit = fitAffectModel(sounds, options.pairsFolder, options.seed, warnings.list);
    saveFile(options.target, fit.model.toJson());
    TableWriter table;
    table.addRow(
        {"dimension", "pairs_used", "accuracy_pairs_held_out", "accuracy_sounds_held_out", "baseline"});
    for (const DimensionFit& dimension : fit.dimensions) {
        table.addRow({nameOf(dimensionNames, dimension.dimension), static_cast<double>(dimension.pairsUsed),
                      dimension.pairsHeldOut.share(), dimension.soundsHeldOut.share(), 0.5});
    }
    printResult(table.text());
}

} // namespace

void addSoundsCommands(CLI::App& app) {
    const auto options = std::make_shared<SoundsOptions>();
    CLI::App& group = *app.add_subcommand("sounds", tr("Rank sounds by how they feel"));
    group.require_subcommand(1);
    const auto addFolder = [&](CLI::App& command) {
        addPath(command, "folder", options->folder, "DIR", tr("A folder of sounds, subfolders included"))
            ->required();
    };

    CLI::App& rank = *group.add_subcommand("rank", tr("Print a folder's sounds as CSV, the highest first"));
    addFolder(rank);
    addChoice(rank, "--by", options->dimension, dimensionNames,
              tr("What sounds are ranked by (default tension)"));
    addTaught(rank, options->taught);
    addThreads(rank);
    rank.callback([options] { runRank(*options); });

    addSearchCommands(group);
    addLaboratoryCommands(group);
    addTreatCommand(group);

    CLI::App& starter = *group.add_subcommand(
        "starter", tr("Print the starter beds' descriptors, or write all starter sounds"));
    addPath(starter, "--out", options->target, "DIR", tr("Write them as WAV files into this folder"));
    starter.callback([options] { runStarter(*options); });

    CLI::App& fit = *group.add_subcommand(
        "fit", tr("Fit the stock model's descriptor part, and print the accuracy of the whole"));
    addFolder(fit);
    addPath(fit, "--pairs", options->pairsFolder, "DIR",
            tr("The folder with tension.csv, arousal.csv and valence.csv"))
        ->required();
    addOutput(fit, "--out", options->target, OutputFormat::Json, tr("The model file to write"))->required();
    addSeed(fit, options->seed);
    fit.callback([options] { runFit(*options); });
}

} // namespace frisson::cli
