#include "app/studio/levels/levels_workspace.h"
#include "app/studio/workspace/workspace_host.h"
#include "core/manor/import/importer.h"
#include "core/play/engine_run.h"
#include "core/play/run_folder.h"

namespace frisson::studio {
namespace {

const WorkspaceRegistration levelsRegistration(&LevelsWorkspace::type);

FileMatch matchLevelsFiles(const std::vector<std::filesystem::path>& files, const Workspace& /*shown*/) {
    if (files.size() == 1 && (tilemap::hasMapExtension(files.front()) || isEngineRun(files.front()))) {
        return FileMatch::ByContent;
    }
    const bool isLevelFrameOrRun =
        files.size() == 1 && (hasJsonExtension(files.front()) || isRunFolder(files.front()));
    return isLevelFrameOrRun ? FileMatch::ByKind : FileMatch::None;
}

} // namespace

WorkspaceType LevelsWorkspace::type() {
    const auto keyHelp = []() -> std::vector<KeySection> {
        const KeySection curve{tr("On the curve"),
                               {{tr("Drag a point"), tr("Change one room")},
                                {tr("Drag anywhere else"), tr("Draw freehand")},
                                {tr("Left, Right, Home, End"), tr("Go to a room")},
                                {tr("Up, Down"), tr("Change its tension by 0.1, or by 0.5 with Shift")},
                                {tr("0, 1, 2, 3"), tr("Set its tension")},
                                {tr("Shift+Left, Shift+Right"), tr("Draw its tension on into the next room")},
                                {tr("Insert or +, Delete or -"), tr("Add a room after it, or remove it")}}};
        const KeySection gallery{tr("Suggestions"),
                                 {{tr("Point, or Tab"), tr("See what would change")},
                                  {tr("Click, or Alt+1 to Alt+8"), tr("Pick a manor")}}};
        const KeySection map{tr("On the map"),
                             {{tr("Wheel"), tr("Zoom")},
                              {tr("Drag, or Shift+arrows"), tr("Pan")},
                              {tr("Arrows"), tr("Go from room to room")},
                              {tr("Page Up, Page Down"), tr("Go to the storey above or below")},
                              {tr("Click, or Enter"), tr("Hear a room, or stop hearing it")},
                              {tr("Drop a sound, or Delete"), tr("Pin it to a room, or unpin it")},
                              {tr("Right-click, or the menu key"), tr("Name, lock or delete a room")}}};
        const KeySection tool{tr("With a tool in hand"),
                              {{tr("Arrows, then Space"), tr("Move, then click, or begin and end a drag")},
                               {tr("Escape"), tr("Take the drag back, or put the tool down")},
                               {tr("Drag with the middle button"), tr("Pan")}}};
        const KeySection timeline{tr("On the timeline"),
                                  {{tr("Click a clip, or arrows"), tr("Select a sound")},
                                   {tr("Click elsewhere, or Enter"), tr("Listen from there")},
                                   {tr("Wheel, + or -"), tr("Zoom")}}};
        return {curve, gallery, map, tool, timeline};
    };
    const auto create = [](WorkspaceHost& host) -> Workspace* { return new LevelsWorkspace(host.library()); };
    return {
        &staticMetaObject, 1,
        RailButton{RailGroup::Main, {"showLevels", tr("Levels"), Qt::CTRL | Qt::Key_1, "levels"}, keyHelp},
        create, matchLevelsFiles};
}

} // namespace frisson::studio
