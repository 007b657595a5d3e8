#include "app/studio/levels/levels_workspace.h"
#include "app/studio/sounds/sounds_workspace.h"
#include "app/studio/workspace/workspace_host.h"
#include "core/sound/io/audio_file.h"

namespace frisson::studio {
namespace {

const WorkspaceRegistration soundsRegistration(&SoundsWorkspace::type);

FileMatch matchSoundsFiles(const std::vector<std::filesystem::path>& files, const Workspace& /*shown*/) {
    return files.size() > 1 || isSoundFile(files.front()) ? FileMatch::Fallback : FileMatch::None;
}

} // namespace

WorkspaceType SoundsWorkspace::type() {
    const auto keyHelp = []() -> std::vector<KeySection> {
        const KeySection list{tr("In the list"),
                              {{tr("Click, Up, Down"), tr("Hear a sound")},
                               {tr("Space, Enter"), tr("Stop or play it, or play it again")},
                               {tr("Left, Right"), tr("Go back or on by a tenth")},
                               {tr("Drag"), tr("Take it to another program, or over Levels to a room")}}};
        const KeySection waveform{
            tr("In the waveform"),
            {{tr("Click, drag"), tr("Play from there, or select a part")},
             {tr("Drag the selection"), tr("Take it to another program, or over Levels to a room")},
             {tr("Wheel, Shift+wheel"), tr("Zoom, or scroll")},
             {tr("Left, Right"), tr("Move the cursor")}}};
        const KeySection ranges{tr("On a range"),
                                {{tr("Left, Right"), tr("Move its lower end")},
                                 {tr("Up, Down"), tr("Move its upper end")},
                                 {tr("Double-click, or Delete"), tr("Clear it")}}};
        const KeySection map{tr("On the map"),
                             {{tr("Point, click"), tr("Hear a sound, or choose it")},
                              {tr("Drag"), tr("List only the sounds that you circle")},
                              {tr("Drop a file"), tr("List the sounds that are like it")}}};
        const KeySection teaching{tr("Teaching"),
                                  {{tr("Left, Right, Space"), tr("Hear A, hear B, or stop")},
                                   {tr("1, 2, 3, 4"), tr("Answer A, B, both equally or neither")},
                                   {tr("5"), tr("Skip the question")}}};
        return {list, waveform, ranges, map, teaching};
    };
    const auto create = [](WorkspaceHost& host) -> Workspace* {
        return new SoundsWorkspace(host.library(), host.get<LevelsWorkspace>().document());
    };
    return {
        &staticMetaObject, 2,
        RailButton{RailGroup::Main, {"showSounds", tr("Sounds"), Qt::CTRL | Qt::Key_2, "sounds"}, keyHelp},
        create, matchSoundsFiles};
}

} // namespace frisson::studio
