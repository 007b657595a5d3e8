#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/taught_option.h"
#include "core/base/table_writer.h"
#include "core/base/write_guard.h"
#include "core/sound/effects/presets.h"
#include "core/sound/io/sound_files.h"
#include "core/sound/library/steering.h"
#include "core/sound/library/treated_copies.h"

namespace frisson::cli {
namespace {

/// Later than the end of any recording.
constexpr double latestTreatSecond = 1e6;

struct TreatOptions {
    std::vector<std::string> files;
    std::string target;
    std::string folder;
    double start = 0;
    double end = latestTreatSecond;
    EffectChain chain;
    std::optional<std::string> preset;
    std::optional<Dimension> more;
    std::optional<Dimension> less;
    bool taught = false;
    Seed seed = defaultSeed;
};

struct PresetOptions {
    std::optional<std::string> saved;
    std::optional<std::string> removed;
    EffectChain chain;
};

CLI::Option* addEffects(CLI::App& command, EffectChain& chain) {
    const auto store = [&chain](const std::string& text) {
        try {
            chain = parseChain(text);
        } catch (const Error& failure) {
            throw CLI::ValidationError("--effects", failure.what());
        }
    };
    return command
        .add_option_function<std::string>("--effects", store, tr("Such as \"echo delay=0.2 + reverb\""))
        ->type_name("CHAIN");
}

/// Returns the file, or the address of the part of it that --start and --end choose.
std::filesystem::path partToTreat(const std::filesystem::path& file, const TreatOptions& options) {
    if (options.start == 0 && options.end == latestTreatSecond) {
        return file;
    }
    if (regionAt(file)) {
        throw Error(file, tr("is a region already, so --start and --end cannot be used"));
    }
    return addressOf({file, Seconds(options.start), Seconds(options.end)});
}

/// Judges by the library's taste with --taught, and otherwise by the stock model.
TreatmentJudge judgeFor(const std::filesystem::path& source, const Models& models, bool taught) {
    const LibrarySound sound =
        analyseSound(source, models, std::nullopt, progressOf(tr("Measuring sounds"))).sound;
    std::vector<LibrarySound> sounds;
    Answers answers;
    if (taught) {
        const LibraryStore store(defaultLibraryFile());
        sounds = store.sounds();
        answers = store.answers();
    }
    sounds.push_back(sound);
    const Taste taste(std::make_shared<Catalogue>(std::move(sounds)), answers, {},
                      progressOf(tr("Learning")));
    return {taste, taste.catalogue().findPath(sound.path).value_or(0), answers};
}

EffectChain searchChain(const std::filesystem::path& source, const TreatOptions& options) {
    const Goal goal{options.more.value_or(options.less.value_or(Dimension::Tension)),
                    options.more.has_value()};
    const Models models(modelsFolder());
    const TreatmentJudge judge = judgeFor(source, models, options.taught);
    WarningPrinter().list = models.warnings();
    std::vector<EffectChain> ownChains;
    if (options.taught) {
        std::ranges::transform(EffectPresetStore().presets(), std::back_inserter(ownChains),
                               &EffectPreset::chain);
    }
    const std::vector<EffectSuggestion> offers =
        steer(source, judge, models, goal, options.seed, ownChains, progressOf(tr("Trying effects")));
    if (offers.empty()) {
        throw Error(source, tr("no effect was found that is expected to move it that way"));
    }
    TableWriter table;
    table.addRow({"effects", "expected_change", "uncertainty"});
    for (const EffectSuggestion& offer : offers) {
        const Estimate shift = judge.shiftBy(offer.treatment, goal.dimension);
        table.addRow({formatChain(offer.treatment.chain), shift.score, shift.uncertainty});
    }
    printResult(table.text());
    return offers.front().treatment.chain;
}

EffectChain chosenChain(const TreatOptions& options) {
    if (!options.preset) {
        return options.chain;
    }
    const std::optional<EffectPreset> preset = EffectPresetStore().find(*options.preset);
    if (!preset) {
        throw Error(tr("there is no preset %1. \"frisson sounds presets\" lists them")
                        .with(excerpt(*options.preset)));
    }
    return preset->chain;
}

void treatMany(const TreatOptions& options) {
    BatchTreatment batch{{}, chosenChain(options), options.folder, options.preset.value_or("treated")};
    WarningPrinter warnings;
    for (const std::string& place : options.files) {
        std::error_code unknown;
        const auto files = std::filesystem::is_directory(place, unknown)
                               ? findSoundFiles(place, warnings.list)
                               : std::vector<std::filesystem::path>{place};
        for (const std::filesystem::path& file : files) {
            batch.sources.push_back({partToTreat(file, options)});
        }
    }
    if (batch.sources.empty()) {
        throw Error(options.files.front(), tr("holds no sound file that can be read"));
    }
    const auto saved = saveAllTreated(batch, warnings.list, progressOf(tr("Saving")));
    TableWriter table;
    table.addRow({"file", "treated"});
    for (std::size_t index = 0; index < saved.size(); ++index) {
        table.addRow({batch.sources[index].address.string(), saved[index].string()});
    }
    printResult(table.text());
    if (const auto failed = std::ranges::count(saved, std::filesystem::path()); failed > 0) {
        throw Error(tr("%1 of %2 sounds could not be treated").with(failed, saved.size()));
    }
}

void runTreat(const TreatOptions& options) {
    if (options.end <= options.start) {
        throw CLI::ValidationError("--end", tr("must be later than --start"));
    }
    if (!options.folder.empty()) {
        treatMany(options);
        return;
    }
    const bool searches = options.more || options.less;
    if (options.files.size() > 1) {
        throw CLI::ValidationError("file", tr("several sounds need --out-dir"));
    }
    if (!searches && options.target.empty()) {
        throw CLI::RequiredError("--out, --out-dir, --more or --less");
    }
    const std::filesystem::path source = partToTreat(options.files.front(), options);
    const EffectChain chain = searches ? searchChain(source, options) : chosenChain(options);
    if (!options.target.empty()) {
        saveTreated(source, chain, options.target, progressOf(tr("Saving")));
    }
}

void runPresets(const PresetOptions& options) {
    const EffectPresetStore store;
    if (options.saved) {
        const WriteGuard* const guard = WriteGuard::current();
        const std::optional<EffectPreset> old = store.find(*options.saved);
        if (old && old->label.empty() && old->chain != options.chain && guard != nullptr &&
            !guard->isForced()) {
            throw Error(
                tr("you have a preset %1 already. Add --force to replace it").with(excerpt(old->name)));
        }
        store.save(*options.saved, options.chain);
    } else if (options.removed) {
        store.remove(*options.removed);
    } else {
        TableWriter table;
        table.addRow({"name", "effects", "description"});
        for (const auto& presets : {builtInEffectPresets(), store.presets()}) {
            for (const EffectPreset& preset : presets) {
                table.addRow({preset.name, formatChain(preset.chain), preset.description});
            }
        }
        printResult(table.text());
    }
}

void addPresetsCommand(CLI::App& sounds) {
    const auto options = std::make_shared<PresetOptions>();
    CLI::App& presets =
        *sounds.add_subcommand("presets", tr("List the presets of effects, or save or remove your own"));
    CLI::Option* save = presets.add_option("--save", options->saved, tr("Save the effects under this name"))
                            ->type_name("NAME");
    save->needs(addEffects(presets, options->chain)->needs(save));
    presets.add_option("--remove", options->removed, tr("Remove this preset"))
        ->type_name("NAME")
        ->excludes(save);
    presets.callback([options] { runPresets(*options); });
}

} // namespace

void addTreatCommand(CLI::App& sounds) {
    const auto options = std::make_shared<TreatOptions>();
    CLI::App& treat =
        *sounds.add_subcommand("treat", tr("Apply effects, or search for those that change a feeling"));
    treat
        .add_option("file", options->files,
                    tr("The sound, which is never changed. With --out-dir, any number of sounds and folders"))
        ->type_name("FILE")
        ->required()
        ->check([](const std::string& file) {
            return file.empty() ? std::string(tr("expected %1, not %2").with(tr("a path"), excerpt(file)))
                                : std::string();
        });
    CLI::Option* out =
        addPath(treat, "--out", options->target, "WAV", tr("Save the result, or the best, as this file"));
    CLI::Option* folder = addPath(treat, "--out-dir", options->folder, "DIR",
                                  tr("Save a new file for each sound in this folder"))
                              ->excludes(out);
    addNumber(treat, "--start", options->start, 0, latestTreatSecond, tr("Begin at this second of the sound"))
        ->type_name("S");
    addNumber(treat, "--end", options->end, 0, latestTreatSecond, tr("End at this second of the sound"))
        ->type_name("S");
    CLI::Option* effects = addEffects(treat, options->chain);
    CLI::Option* preset =
        treat.add_option("--preset", options->preset, tr("Apply this preset, built in or your own"))
            ->type_name("NAME")
            ->excludes(effects);
    CLI::Option* more =
        addChoice(treat, "--more", options->more, dimensionNames, tr("Print chains that raise this"))
            ->excludes(effects, preset, folder);
    addChoice(treat, "--less", options->less, dimensionNames, tr("Print chains that lower this"))
        ->excludes(more, effects, preset, folder);
    addTaught(treat, options->taught);
    addSeed(treat, options->seed);
    addThreads(treat);
    treat.callback([options] { runTreat(*options); });
    addPresetsCommand(sounds);
}

} // namespace frisson::cli
