#pragma once

#include "app/cli/outputs.h"
#include "core/base/error.h"
#include "core/base/names.h"
#include "core/base/number.h"
#include "core/base/parallel.h"
#include "core/base/random.h"

#include <CLI/CLI.hpp>

#include <charconv>

namespace frisson::cli {

/// Each of these registers subcommands of `frisson`. A frame is a target tension curve, and a trace is one
/// person's continuous rating over time. "Skin" is skin conductance, and "Sharing" is the fair-sharing game.
/// "Library" is the sound library, "Models" are pretrained models, and a campaign is a sequence of levels.
/// `generate`, `export` and the play commands work on levels.
void addGenerateCommand(CLI::App& app);
void addExportCommand(CLI::App& app);
void addImportCommand(CLI::App& app);
void addPlayCommands(CLI::App& app);
void addFrameCommand(CLI::App& app);
void addSoundsCommands(CLI::App& app);
void addLibraryCommands(CLI::App& app);
void addModelsCommand(CLI::App& app);
/// `frisson table` learns preferences from tables of items and comparisons.
void addTableCommands(CLI::App& app);
void addTraceCommands(CLI::App& app);
void addStudyCommands(CLI::App& app);
void addSkinCommands(CLI::App& app);
/// `frisson physio` works on recordings from physiological sensors.
void addPhysioCommands(CLI::App& app);
/// `frisson maps` works on shooter maps that adapt to a player's taste.
void addMapCommands(CLI::App& app);
/// `arousal` (a model of players' arousal), `track` and `driver` belong to the racing game.
void addArousalCommands(CLI::App& app);
void addTrackCommands(CLI::App& app);
void addDriverCommands(CLI::App& app);
void addSharingCommands(CLI::App& app);
void addCampaignCommands(CLI::App& app);
/// `frisson describe` prints the manual page or the Bash completion script.
void addDescribeCommand(CLI::App& app);
/// Adds `frisson track evolve`, which evolves a spline racetrack for a driver.
void addSplineCommand(CLI::App& track);
/// Adds `frisson trace compare`, which tests whether traces differ between experimental conditions.
void addCompareCommand(CLI::App& trace);
/// Adds `frisson study report`, which analyses a study, and `study example`, which simulates one.
void addReportCommands(CLI::App& study);
/// `frisson study learn` fits the formula for a room's tension, and a model of traces, to rated play.
void addLearnCommand(CLI::App& study);
/// Adds `frisson study new`, which creates a study in which everyone rates some clips.
void addStudyNewCommand(CLI::App& study);
/// Adds `study serve`, which runs a study in participants' browsers, and `study ids`, which exports the
/// participants' ids at their recruiter.
void addStudyServeCommands(CLI::App& study);
/// Subcommands of `frisson sounds`: preference-learning experiments, audio effects ("treat") and search.
void addLaboratoryCommands(CLI::App& sounds);
void addTreatCommand(CLI::App& sounds);
void addSearchCommands(CLI::App& sounds);
/// Adds the subcommands of `frisson library` that train its ranking on comparisons of pairs of sounds.
void addTeachingCommands(CLI::App& library);

/// The random seed if --seed is not given.
constexpr Seed defaultSeed{1};

/// Adds an option whose text `parse` converts to an optional value. An empty result is a usage error, whose
/// message describes valid input with `expected`.
template <class Target, class Parse>
CLI::Option* addParsed(CLI::App& command, const std::string& flag, Target& target, Parse parse,
                       const std::string& expected, const std::string& help) {
    const auto store = [=, &target](const std::string& text) {
        const auto value = parse(text);
        if (!value) {
            throw CLI::ValidationError(flag, tr("expected %1, not %2").with(expected, excerpt(text)));
        }
        const auto& parsed = *value;
        target = parsed;
    };
    return command.add_option_function<std::string>(flag, store, help);
}

template <class Target, class Value, std::size_t Count>
CLI::Option* addChoice(CLI::App& command, const std::string& flag, Target& target,
                       const NameTable<Value, Count>& names, const std::string& help) {
    const auto parse = [&names](const std::string& text) { return valueNamed(names, text); };
    return addParsed(command, flag, target, parse, tr("one of %1").with(listNames(names)), help)
        ->type_name(listNames(names, "|"));
}

/// Parses decimal numbers only. CLI11 would read "010" as 8, and "-1" as the largest seed. Returns
/// std::nullopt for other text, or a number outside `least` to `most`.
template <class Number>
std::optional<Number> parseWholeNumber(const std::string& text, Number least, Number most) {
    Number number = 0;
    const auto [end, failure] = std::from_chars(text.data(), text.data() + text.size(), number);
    const bool valid =
        failure == std::errc() && end == text.data() + text.size() && number >= least && number <= most;
    return valid ? std::optional(number) : std::nullopt;
}

template <class Target, class Number>
CLI::Option* addWholeNumber(CLI::App& command, const std::string& flag, Target& target, Number least,
                            Number most, const std::string& help) {
    const auto parse = [=](const std::string& text) {
        const auto number = parseWholeNumber(text, least, most);
        const auto value = static_cast<Target>(number.value_or(least));
        return number ? std::optional(value) : std::nullopt;
    };
    return addParsed(command, flag, target, parse, tr("a whole number from %1 to %2").with(least, most), help)
        ->type_name("N");
}

inline CLI::Option* addNumber(CLI::App& command, const std::string& flag, double& target, double least,
                              double most, const std::string& help) {
    const auto parse = [=](const std::string& text) {
        const auto number = parseNumber(text);
        return number && *number >= least && *number <= most ? number : std::nullopt;
    };
    return addParsed(command, flag, target, parse, tr("a number from %1 to %2").with(least, most), help)
        ->type_name("X");
}

/// Adds an option for a non-empty path. `kind` is its placeholder in the help, such as "FILE".
template <class Target>
CLI::Option* addPath(CLI::App& command, const std::string& flag, Target& target, const std::string& kind,
                     const std::string& help) {
    const auto notEmpty = [](const std::string& path) {
        return path.empty() ? std::nullopt : std::optional(path);
    };
    return addParsed(command, flag, target, notEmpty, tr("a path"), help)->type_name(kind);
}

/// Adds an option for an output file with a fixed format. Another format's extension is a usage error.
template <class Target>
CLI::Option* addOutput(CLI::App& command, const std::string& flag, Target& target, OutputFormat format,
                       const std::string& help) {
    return addPath(command, flag, target, format == OutputFormat::Csv ? "CSV" : "FILE", help)
        ->check([format](const std::string& name) { return extensionMismatch(name, format); });
}

/// Adds the required --out option, whose extension must be one of `extensions`.
template <class Format, std::size_t Count>
void addOutByExtension(CLI::App& command, std::string& file, const NameTable<Format, Count>& extensions) {
    addPath(command, "--out", file, "FILE", tr("Its extension says which: %1").with(listNames(extensions)))
        ->required()
        ->check([&extensions](const std::string& name) {
            return valueNamed(extensions, std::filesystem::path(name).extension().string())
                       ? std::string()
                       : tr("the extension must be one of %1").with(listNames(extensions));
        });
}

inline void addSeed(CLI::App& command, Seed& seed) {
    addWholeNumber(command, "--seed", seed, std::uint64_t{0}, std::numeric_limits<std::uint64_t>::max(),
                   tr("The same seed gives the same result (default 1)"));
}

/// Adds --threads. The limit is set while the option is parsed, before any command runs.
inline void addThreads(CLI::App& command) {
    static constexpr int most = 1024;
    const auto limit = [](const std::string& text) {
        const auto threads = parseWholeNumber(text, 1, most);
        if (!threads) {
            throw CLI::ValidationError(
                "--threads", tr("expected %1, not %2")
                                 .with(tr("a whole number from %1 to %2").with(1, most), excerpt(text)));
        }
        setThreadLimit(*threads);
    };
    command
        .add_option_function<std::string>("--threads", limit,
                                          tr("Use at most this many threads (default: every core)"))
        ->type_name("N");
}

} // namespace frisson::cli
