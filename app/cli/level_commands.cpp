#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "app/cli/taught_option.h"
#include "app/cli/wish_option.h"
#include "core/base/encoding.h"
#include "core/base/files.h"
#include "core/base/number.h"
#include "core/frame/frame_file.h"
#include "core/manor/analysis/conflicts.h"
#include "core/manor/export/exporter.h"
#include "core/manor/export/walk_export.h"
#include "core/manor/generator.h"
#include "core/manor/level_file.h"
#include "core/manor/problems.h"
#include "core/manor/rule_palettes.h"
#include "core/manor/sonify.h"
#include "core/manor/tension_map.h"

namespace frisson::cli {
namespace {

struct GenerateOptions {
    std::optional<std::string> frame;
    std::optional<std::string> from;
    std::vector<std::string> sides;
    std::vector<Element> elements;
    RulePalette palette = RulePalette::Thesis;
    std::string folder;
    Brief brief{.frame = {}, .seed = defaultSeed, .count = 1};
    std::optional<std::string> sounds;
    bool taught = false;
    Sonification sonification;
};

Frame frameNamed(const std::string& name) {
    if (const auto preset = valueNamed(framePresetNames, name)) {
        return presetFrame(*preset);
    }
    if (std::error_code unknown; !std::filesystem::exists(name, unknown) && !unknown) {
        throw Error(name,
                    tr("is neither a file nor one of the presets: %1").with(listNames(framePresetNames)));
    }
    return readFrame(name);
}

SoundPalette paletteNamed(const std::optional<std::string>& folder, bool taught) {
    if (!folder) {
        return taughtStarters(tasteFor(taught));
    }
    if (*folder == "none") {
        return {};
    }
    const CommandModels models;
    std::vector<LibrarySound> sounds = soundsOfFolder(*folder, models);
    addMoments(sounds, models);
    return rateByTaste(tasteFor(taught, sounds), sounds, *folder);
}

/// Parses "NAME=EFFECT" or "NAME=EFFECT:ICON".
std::optional<Element> parseElement(const std::string& text) {
    const std::size_t equals = text.rfind('=');
    if (equals == std::string::npos || !isUtf8(text)) {
        return std::nullopt;
    }
    const std::size_t colon = std::min(text.find(':', equals), text.size());
    const auto effect = parseNumber(text.substr(equals + 1, colon - equals - 1));
    const auto icon =
        colon == text.size() ? ElementIcon::Skull : valueNamed(elementIconNames, text.substr(colon + 1));
    return effect && icon ? std::optional(Element{text.substr(0, equals), *icon, *effect}) : std::nullopt;
}

/// Parses "ROOM:NAME" or "ROOM:FILE". Rooms are counted from 1.
SideFrame sideFrameNamed(const std::string& text, int pathRooms) {
    int room = 0;
    const auto [end, failure] = std::from_chars(text.data(), text.data() + text.size(), room);
    const auto colon = static_cast<std::size_t>(end - text.data());
    if (failure != std::errc() || room < 1 || room > pathRooms || colon + 1 >= text.size() ||
        text[colon] != ':') {
        throw CLI::ValidationError(
            "--side",
            tr("expected a room from 1 to %1, a colon and a frame, not %2").with(pathRooms, excerpt(text)));
    }
    return {room - 1, frameNamed(text.substr(colon + 1))};
}

/// Builds the brief. Settings that the options omit come from the level given with --from.
Brief briefOf(const GenerateOptions& options, const CLI::App& command) {
    Brief brief = options.brief;
    if (!options.frame && !options.from) {
        throw CLI::RequiredError("--frame");
    }
    Level level = options.from ? readLevel(*options.from) : Level();
    if (command.count("--palette") > 0) {
        level = withRulePalette(std::move(level), options.palette);
    }
    const Brief own = briefFrom(level);
    const auto inherit = [&](const char* flag, auto& value, const auto& inherited) {
        value = command.count(flag) > 0 ? value : inherited;
    };
    inherit("--monster", brief.rule.monster, own.rule.monster);
    inherit("--decay", brief.rule.decay, own.rule.decay);
    inherit("--light", brief.rule.light, own.rule.light);
    inherit("--keys", brief.keys, own.keys);
    inherit("--side", brief.sideFrames, own.sideFrames);
    inherit("--storeys", brief.wishes.storeys, own.wishes.storeys);
    inherit("--cellar", brief.wishes.cellar, own.wishes.cellar);
    inherit("--max-rooms", brief.wishes.maxRooms, own.wishes.maxRooms);
    inherit("--room", brief.wishes.rooms, own.wishes.rooms);
    brief.rule.elements = own.rule.elements;
    brief.ownKinds = own.ownKinds;
    if (options.from) {
        brief.frame = own.frame;
        brief.from = own.from;
    }
    checkWishedKinds(brief);
    if (options.frame) {
        brief.frame = frameNamed(*options.frame);
    }
    for (const std::string& side : options.sides) {
        brief.sideFrames.push_back(sideFrameNamed(side, brief.pathRooms()));
    }
    for (const Element& element : options.elements) {
        const auto known = std::ranges::find(brief.rule.elements, element.name, &Element::name);
        if (known != brief.rule.elements.end()) {
            *known = element;
        } else {
            brief.rule.elements.push_back(element);
        }
    }
    return brief;
}

void runGenerate(const GenerateOptions& options, const Brief& brief) {
    checkBrief(brief);
    const SoundPalette palette = paletteNamed(options.sounds, options.taught);
    const std::vector<Level> levels = Generator().generate(brief, progressOf(tr("Evolving manors")));
    const Progress progress = progressOf({}).quiet();

    const auto fileOf = [&](std::size_t index) {
        return std::filesystem::path(options.folder) / ("level-" + std::to_string(index + 1) + ".json");
    };
    bool repeats = false;
    WarningPrinter warnings;
    std::string names;
    saveTogether([&] {
        for (std::size_t index = 0; index < levels.size(); ++index) {
            progress.throwIfCancelled();
            const Level level = sonify(levels[index], palette, options.sonification);
            saveLevel(level, fileOf(index));
            for (const std::string& warning : warningsOnSounds(level, palette)) {
                warnings.list.emplace_back(Error(fileOf(index), warning).what());
            }
            names += fileOf(index).string() + "\n";
            repeats = repeats || std::ranges::count(std::span(levels).first(index), levels[index]) > 0;
        }
    });
    printResult(names);
    std::ranges::move(findConflicts(levels.front(), brief), std::back_inserter(warnings.list));
    if (repeats) {
        warnings.list.push_back(tr("some levels are the same, as the plot leaves too few ways to build"));
    }
    if (std::error_code unknown; std::filesystem::exists(fileOf(levels.size()), unknown)) {
        warnings.list.push_back(tr("%1 is left from an earlier run").with(fileOf(levels.size())));
    }
}

struct ExportOptions {
    std::string level;
    std::string target;
    bool stems = false;
    bool blockout = false;
};

void runExport(const ExportOptions& options) {
    const Level level = readLevel(options.level);
    if (level.rooms.empty()) {
        throw Error(options.level, tr("the level has no rooms to export"));
    }
    const std::optional<ExportFormat> format = exportFormatOf(options.target);
    if (options.stems && format != ExportFormat::Wav) {
        throw CLI::ValidationError("--stems", tr("needs a .wav file as --out"));
    }
    if ((format == ExportFormat::Wav || format == ExportFormat::Rpp) && traceTension(level).path.empty()) {
        throw Error(options.level, tr("the objective cannot be reached, so there is no walk"));
    }
    WarningPrinter warnings;
    for (const std::string& problem : describeProblems(level)) {
        warnings.list.push_back(options.level + ": " + problem);
    }

    const Progress progress = progressOf(tr("Exporting"));
    if (options.stems) {
        exportWalk(level, options.target, WalkStems::With, warnings.list, progress);
    } else {
        exportLevel(level, options.target, warnings.list, progress,
                    options.blockout ? ModelStyle::Blockout : ModelStyle::Furnished);
    }
}

} // namespace

void addGenerateCommand(CLI::App& app) {
    const auto options = std::make_shared<GenerateOptions>();
    Brief& brief = options->brief;
    CLI::App& command = *app.add_subcommand("generate", tr("Evolve manors that follow a tension frame"));
    addPath(command, "--frame", options->frame, "NAME|FILE",
            tr("A frame file, or one of: %1. Needed without --from").with(listNames(framePresetNames)));
    CLI::Option* const from = addPath(command, "--from", options->from, "LEVEL",
                                      tr("Grow from this level, and keep its locked rooms"));
    addNumber(command, "--surprise", brief.surprise, 0, 1,
              tr("From 0, close to that level, to 1, a new house (default 0.3)"))
        ->needs(from);
    addWholeNumber(command, "--keys", brief.keys, 0, maxKeys,
                   tr("Locked doors on the way, each with its key"));
    command
        .add_flag("--keep-walls", brief.keepWalls,
                  tr("Keep the walls of that level, and place only its contents anew"))
        ->needs(from);
    addChoice(command, "--palette", options->palette, rulePaletteNames,
              tr("The tension rule: monsters and lights alone, or with events (default thesis)"));
    addWishOptions(command, brief.wishes);
    command
        .add_option("--side", options->sides,
                    tr("A side path from that room of the path, with its own frame"))
        ->type_name("ROOM:NAME|FILE")
        ->allow_extra_args(false);
    const auto addElements = [options](const std::vector<std::string>& texts) {
        for (const std::string& text : texts) {
            const auto element = parseElement(text);
            if (!element) {
                throw CLI::ValidationError("--element",
                                           tr("expected a name and a number, as in trap=0.35, and perhaps a "
                                              "colon and one of %1, not %2")
                                               .with(listNames(elementIconNames), excerpt(text)));
            }
            options->elements.push_back(*element);
        }
    };
    command
        .add_option_function<std::vector<std::string>>(
            "--element", addElements, tr("A thing of your own that rooms may hold, such as trap=0.35"))
        ->type_name("NAME=EFFECT[:ICON]")
        ->allow_extra_args(false);
    addPath(command, "--out", options->folder, "DIR",
            tr("The folder for level-1.json and the rest, best first"))
        ->required();
    addParsed(command, "--size", brief.plot, parsePlotSize, tr("a size such as 24x18"),
              tr("The plot, in tiles (default: to suit the frame)"))
        ->type_name("WxH");
    addSeed(command, brief.seed);
    addWholeNumber(command, "--count", brief.count, 1, maxSuggestions, tr("How many levels (default 1)"));
    addChoice(command, "--engine", brief.engine, engineNames, tr("The search (default quality)"));
    const auto addRuleNumber = [&](const std::string& flag, double& number, const std::string& help) {
        const auto parse = [](const std::string& text) { return parseNumber(text); };
        addParsed(command, flag, number, parse, tr("a number"), help)->type_name("X");
    };
    addRuleNumber("--monster", brief.rule.monster, tr("The tension that a monster adds (default 1)"));
    addRuleNumber("--decay", brief.rule.decay, tr("The tension that a room without one takes (default 0.5)"));
    addRuleNumber("--light", brief.rule.light, tr("The tension that a light takes (default 0.2)"));
    addPath(command, "--sounds", options->sounds, "DIR|none",
            tr("A folder of sounds (default: the starter loops)"));
    addTaught(command, options->taught);
    addChoice(command, "--selection", options->sonification.selection, selectionNames,
              tr("Which sounds are used (default granular)"));
    addChoice(command, "--allocation", options->sonification.allocation, allocationNames,
              tr("Which of them the tensest rooms get (default high)"));
    addChoice(command, "--by", options->sonification.dimension, dimensionNames,
              tr("What sounds are ranked by (default tension)"));
    addThreads(command);
    command.callback([options, &command] { runGenerate(*options, briefOf(*options, command)); });
}

void addExportCommand(CLI::App& app) {
    const auto options = std::make_shared<ExportOptions>();
    CLI::App& command = *app.add_subcommand(
        "export", tr("Write a level for a game engine, as a picture, or as a walk through its sounds"));
    addPath(command, "level", options->level, "LEVEL", tr("A level file"))->required();
    const auto exportable = [](const std::string& file) {
        return exportFormatOf(file) ? std::optional(file) : std::nullopt;
    };
    const std::string kinds = tr("a file that ends in one of %1").with(listNames(exportFormatNames));
    addParsed(command, "--out", options->target, exportable, kinds, kinds)->type_name("FILE")->required();
    command.add_flag("--stems", options->stems, tr("With a .wav file, also write each layer of sound alone"));
    command.add_flag("--blockout", options->blockout, tr("Make a model of plain walls, floors and stairs"));
    command.callback([options] { runExport(*options); });
}

} // namespace frisson::cli
