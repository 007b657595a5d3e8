#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/base/version.h"
#include "core/base/write_guard.h"

namespace frisson::cli {
namespace {

enum ExitCode : int { Success = 0, Failure = 1, WrongUsage = 2, Interrupted = interruptedExitCode };

/// Adds --force to every command. Only commands that write files list it in their help.
void addForce(CLI::App& command, WriteGuard& guard) {
    const std::vector<CLI::App*> parts =
        command.get_subcommands([](const CLI::App* part) { return !part->get_name().empty(); });
    for (CLI::App* part : parts) {
        addForce(*part, guard);
    }
    if (parts.empty()) {
        CLI::Option* const force = command.add_flag_callback(
            "--force", [&guard] { guard.force(); },
            tr("Also replace inputs, edited files and files that Frisson did not write"));
        if (command.get_option_no_throw("--out") == nullptr && command.get_name() != "film") {
            force->group("");
        }
    }
}

ExitCode runCommandLine(int argc, char** argv) {
    CLI::App app(tr("Frisson: author what players feel."), "frisson");
    app.set_version_flag("--version", "frisson " + std::string(version()));
    addGenerateCommand(app);
    addFrameCommand(app);
    addExportCommand(app);
    addImportCommand(app);
    addPlayCommands(app);
    addCampaignCommands(app);
    addSoundsCommands(app);
    addLibraryCommands(app);
    addModelsCommand(app);
    addTableCommands(app);
    addTraceCommands(app);
    addStudyCommands(app);
    addSkinCommands(app);
    addPhysioCommands(app);
    addMapCommands(app);
    addTrackCommands(app);
    addDriverCommands(app);
    addArousalCommands(app);
    addSharingCommands(app);
    addDescribeCommand(app);
    WriteGuard guard(tr("Choose another --out, or add --force."));
    addForce(app, guard);
    app.require_subcommand(0, 1);
    try {
        app.parse(argc, argv);
    } catch (const CLI::ParseError& usage) {
        return app.exit(usage) == 0 ? Success : WrongUsage;
    }
    if (app.get_subcommands().empty()) {
        std::cerr << app.help();
        return WrongUsage;
    }
    return Success;
}

} // namespace
} // namespace frisson::cli

int main(int argc, char** argv) {
    using namespace frisson::cli;
    try {
        cancelOnInterrupt();
        return runCommandLine(argc, argv);
    } catch (const frisson::Cancelled&) {
        return Interrupted;
    } catch (const std::exception& failure) {
        printMessage(failure.what());
        return Failure;
    }
}
