#include "app/studio/annotate/annotate_workspace.h"
#include "app/studio/levels/levels_workspace.h"
#include "app/studio/studies/studies_workspace.h"
#include "app/studio/workspace/workspace_host.h"
#include "core/physiology/skin_files.h"
#include "core/study/study_store.h"

namespace frisson::studio {
namespace {

const WorkspaceRegistration studiesRegistration(&StudiesWorkspace::type);

bool isStudyOrSkinRecording(const std::filesystem::path& path) {
    return studyFolderAt(path) || looksLikeSkin(path);
}

FileMatch matchStudiesFiles(const std::vector<std::filesystem::path>& files, const Workspace& shown) {
    const auto* studies = qobject_cast<const StudiesWorkspace*>(&shown);
    const bool isUsefulHere = studies != nullptr && studies->takes(files);
    if ((isUsefulHere && hasJsonExtension(files.front())) ||
        (studies != nullptr && studies->takesAsOwnGame(files))) {
        return FileMatch::Expected; // They are for the selected step, or are participants' own.
    }
    if (std::ranges::all_of(files, isStudyOrSkinRecording)) {
        return FileMatch::ByContent;
    }
    return isUsefulHere ? FileMatch::WhileShown : FileMatch::None;
}

} // namespace

WorkspaceType StudiesWorkspace::type() {
    const auto keyHelp = []() -> std::vector<KeySection> {
        const KeySection steps{tr("In the list of steps"),
                               {{tr("Ctrl+Up, Ctrl+Down"), tr("Move a step")},
                                {tr("Ctrl+D"), tr("Copy it")},
                                {tr("Delete"), tr("Remove it")}}};
        const KeySection plot{tr("On the plot of skin conductance"),
                              {{tr("Drag, or Shift+arrows"), tr("Select a stretch, to cut or restore")},
                               {tr("Wheel, + and -"), tr("Zoom, or pan with Shift")},
                               {tr("Left, Right, Home"), tr("Pan, or see all")}}};
        const KeySection running{tr("While somebody takes part"),
                                 {{tr("Ctrl+Shift+Q"), tr("Take the screen back")}}};
        const KeySection ownGame{tr("On the plot in Own game"),
                                 {{tr("Left, Right"), tr("A second back or on, or with Shift a sixtieth")},
                                  {tr("Space"), tr("Play or pause")}}};
        return {steps, plot, ownGame, running};
    };
    const auto create = [](WorkspaceHost& host) -> Workspace* {
        return new StudiesWorkspace(host.get<AnnotateWorkspace>().knobs(),
                                    host.get<LevelsWorkspace>().document());
    };
    return {
        &staticMetaObject, 4,
        RailButton{RailGroup::Main, {"showStudies", tr("Studies"), Qt::CTRL | Qt::Key_4, "studies"}, keyHelp},
        create, matchStudiesFiles};
}

} // namespace frisson::studio
