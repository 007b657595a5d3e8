#include "app/cli/commands.h"
#include "app/cli/console.h"
#include "core/base/files.h"
#include "core/study/study_export.h"
#include "core/web/site.h"
#include "core/web/study_service.h"

namespace frisson::cli {
namespace {

struct ServeOptions {
    std::string study;
    std::string host{web::loopbackHost};
    int port = static_cast<int>(web::defaultPort);
    /// -1 leaves the study's own.
    int quota = -1;
    std::string out;
};

void runStudyServe(const ServeOptions& options) {
    const Progress progress = progressOf({}).quiet();
    std::unique_ptr<web::Service> service =
        web::openStudyService(options.study, {}, progressOf(tr("Converting the clips")));
    if (options.quota >= 0) {
        StudyStore store(options.study);
        OnlineSettings settings = store.onlineSettings();
        settings.quota = options.quota;
        store.setOnlineSettings(settings);
    }
    const web::Site site(std::move(service), options.host, static_cast<web::Port>(options.port));
    printResult(site.link() + "\n");
    printMessage(site.reach());
    try {
        for (;; progress.throwIfCancelled()) { // A signal handler can only set a flag.
            std::this_thread::sleep_for(std::chrono::milliseconds(100));
        }
    } catch (const Cancelled&) {
        return; // Being stopped is how serving ends.
    }
}

} // namespace

void addStudyServeCommands(CLI::App& study) {
    const auto options = std::make_shared<ServeOptions>();
    CLI::App& serving =
        *study.add_subcommand("serve", tr("Open it to a link, for participants in their browsers"));
    addPath(serving, "study", options->study, "DIR", tr("The study's folder"))->required();
    addWholeNumber(serving, "--port", options->port, 0, 65535,
                   tr("The port, or 0 for a free one (default 8470)"));
    serving.add_option("--host", options->host, tr("The address to listen on (default 127.0.0.1)"))
        ->type_name("ADDRESS");
    addWholeNumber(serving, "--quota", options->quota, 0, 1'000'000,
                   tr("Close when this many have finished, or never with 0. It is stored."));
    serving.callback([options] { runStudyServe(*options); });

    CLI::App& ids =
        *study.add_subcommand("ids", tr("Write the participants' ids on the platform that recruited them"));
    addPath(ids, "study", options->study, "DIR", tr("The study's folder"))->required();
    addPath(ids, "--out", options->out, "CSV", tr("Where the table goes"))->required();
    ids.callback([options] { saveFile(options->out, outsideIdsTable(StudyStore(options->study))); });
}

} // namespace frisson::cli
