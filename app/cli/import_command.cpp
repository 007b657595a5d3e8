#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/manor/import/importer.h"
#include "core/manor/level_file.h"
#include "core/manor/problems.h"

namespace frisson::cli {
namespace {

struct MapImportOptions {
    std::string map;
    std::string level;
    tilemap::Instructions instructions;
};

void runMapImport(const MapImportOptions& options) {
    const tilemap::TileMap map = tilemap::readTileMap(options.map);
    const tilemap::Imported imported =
        importLevel(map, guessChoices(map, options.instructions), progressOf(tr("Finding rooms")));
    saveLevel(imported.level, options.level);
    WarningPrinter warnings;
    for (const Warnings& causes : {imported.warnings, describeProblems(imported.level)}) {
        for (const std::string& cause : causes) {
            warn(warnings.list, options.map, cause);
        }
    }
}

} // namespace

void addImportCommand(CLI::App& app) {
    using tilemap::TileRole;
    const auto options = std::make_shared<MapImportOptions>();
    CLI::App& command = *app.add_subcommand("import", tr("Make a level from a map of Tiled or LDtk"));
    addPath(command, "file", options->map, "FILE", tr("A .tmx, .tmj or .ldtk file"))->required();
    addOutput(command, "--out", options->level, OutputFormat::Json, tr("The level file"))->required();
    const auto addRole = [&](const std::string& flag, TileRole role, const std::string& help) {
        const auto store = [options, role](const std::vector<std::string>& names) {
            for (const std::string& name : names) {
                options->instructions.roles.emplace_back(name, role);
            }
        };
        command.add_option_function<std::vector<std::string>>(flag, store, help)
            ->type_name("LAYER")
            ->allow_extra_args(false);
    };
    addRole("--floor", TileRole::Floor, tr("The layer that is the floor (default: a guess)"));
    addRole("--walls", TileRole::Wall, tr("The layer of walls"));
    addRole("--doors", TileRole::Door, tr("The layer, or the class of objects, that holds the doors"));
    addRole("--stairs", TileRole::Stairs, tr("The same for stairs"));
    addRole("--monsters", TileRole::Monster, tr("The same for monsters"));
    addRole("--lights", TileRole::Light, tr("The same for lights"));
    addRole("--keys", TileRole::Key, tr("The same for keys"));
    addRole("--start", TileRole::Start, tr("The same for the start"));
    addRole("--objective", TileRole::Objective, tr("The same for the objective"));
    addWholeNumber(command, "--gap", options->instructions.widestGap, 0, tilemap::maxGapTiles,
                   tr("The widest gap in a wall that is a doorway, in tiles (default 3, or 2 with doors)"));
    addPath(command, "--level", options->instructions.section, "NAME",
            tr("One level or world of an LDtk project"));
    command.callback([options] { runMapImport(*options); });
}

} // namespace frisson::cli
