#include "app/studio/workspace_links.h"

#include "app/studio/annotate/annotate_workspace.h"
#include "app/studio/annotate/rate_page.h"
#include "app/studio/campaign/campaign_workspace.h"
#include "app/studio/campaign/chapters_panel.h"
#include "app/studio/levels/levels_workspace.h"
#include "app/studio/sounds/sounds_workspace.h"
#include "app/studio/studies/studies_workspace.h"
#include "app/studio/tracks/tracks_workspace.h"
#include "app/studio/workspace/workspace_host.h"

namespace frisson::studio {
namespace {

/// Returns a slot that opens the video of a run or a race in Annotate.
auto recordingAnnotator(WorkspaceHost& host) {
    return [&host](const std::filesystem::path& video, const std::vector<Event>& events) {
        host.show<AnnotateWorkspace>().annotateRun(video, events);
    };
}

void linkLevels(LevelsWorkspace& levels, WorkspaceHost& host) {
    QObject::connect(&levels.playtester(), &Playtester::annotationRequested, &host, recordingAnnotator(host));
    QObject::connect(&levels, &LevelsWorkspace::campaignRequested, &host,
                     [&host] { host.show<CampaignWorkspace>(); });
    QObject::connect(&levels, &LevelsWorkspace::chapterOffered, &host,
                     [&host] { host.show<CampaignWorkspace>().chapters().addOpenLevel(); });
}

void linkSounds(const SoundsWorkspace& sounds, WorkspaceHost& host) {
    QObject::connect(&sounds, &SoundsWorkspace::chosenForLevels, &host,
                     [&host](const Shelf& shelf) { host.show<LevelsWorkspace>().sounds().useShelf(shelf); });
    QObject::connect(&sounds, &SoundsWorkspace::pinRequested, &host,
                     [&host](RoomIndex room, const std::filesystem::path& address) {
                         host.show<LevelsWorkspace>().pinSound(room, address);
                     });
}

/// Goes back from an annotated run or race to the workspace that recorded it.
void showAnnotatedRecording(const std::filesystem::path& folder, WorkspaceHost& host) {
    auto* campaign = host.find<CampaignWorkspace>();
    if (racing::isRaceFolder(folder)) {
        host.get<TracksWorkspace>().learnFromOwnRaces();
        host.show<TracksWorkspace>();
    } else if (campaign != nullptr && campaign->player().isLastRun(folder)) {
        host.show<CampaignWorkspace>();
    } else {
        host.show<LevelsWorkspace>().playtester().showRun(folder);
    }
}

void linkAnnotate(const AnnotateWorkspace& annotate, WorkspaceHost& host) {
    QObject::connect(&annotate.ratePage(), &RatePage::comparisonRequested, &host,
                     [&host](const std::filesystem::path& folder) { showAnnotatedRecording(folder, host); });
    QObject::connect(&annotate, &AnnotateWorkspace::studyRequested, &host,
                     [&host](const std::filesystem::path& folder) {
                         host.get<StudiesWorkspace>().openStudy(folder);
                         host.show<StudiesWorkspace>();
                     });
    QObject::connect(&annotate, &AnnotateWorkspace::newStudyRequested, &host,
                     [&host] { host.show<StudiesWorkspace>().newVideoStudy(); });
}

void linkStudies(const StudiesWorkspace& studies, WorkspaceHost& host) {
    QObject::connect(
        &studies, &StudiesWorkspace::annotateRequested, &host,
        [&host](const std::filesystem::path& folder) { host.show<AnnotateWorkspace>().openStudy(folder); });
}

void linkCampaign(CampaignWorkspace& campaign, WorkspaceHost& host) {
    QObject::connect(&campaign, &CampaignWorkspace::levelsRequested, &host,
                     [&host] { host.show<LevelsWorkspace>(); });
    QObject::connect(&campaign.chapters(), &ChaptersPanel::editRequested, &host, [&host](const Level& level) {
        host.show<LevelsWorkspace>().document().openCopy(level);
    });
    QObject::connect(&campaign.player().job(), &VideoRenderJob::filmed, &host, recordingAnnotator(host));
}

} // namespace

void linkToOtherWorkspaces(Workspace& workspace, WorkspaceHost& host) {
    if (auto* levels = qobject_cast<LevelsWorkspace*>(&workspace)) {
        linkLevels(*levels, host);
    } else if (const auto* sounds = qobject_cast<SoundsWorkspace*>(&workspace)) {
        linkSounds(*sounds, host);
    } else if (const auto* annotate = qobject_cast<AnnotateWorkspace*>(&workspace)) {
        linkAnnotate(*annotate, host);
    } else if (const auto* studies = qobject_cast<StudiesWorkspace*>(&workspace)) {
        linkStudies(*studies, host);
    } else if (auto* campaign = qobject_cast<CampaignWorkspace*>(&workspace)) {
        linkCampaign(*campaign, host);
    } else if (auto* tracks = qobject_cast<TracksWorkspace*>(&workspace)) {
        QObject::connect(&tracks->raceController().filmer(), &VideoRenderJob::filmed, &host,
                         recordingAnnotator(host));
    }
}

} // namespace frisson::studio
