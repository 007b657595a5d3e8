#pragma once

#include "app/studio/common/actions.h"
#include "app/studio/common/key_help.h"

#include <filesystem>
#include <optional>
#include <vector>

namespace frisson::studio {

class Workspace;
class WorkspaceHost;

/// How well some files suit a workspace (one main view of the studio). The best match opens them, and the
/// shown workspace wins a tie.
enum class FileMatch {
    None,
    /// It can try them if no other workspace knows them.
    Fallback,
    /// They are of a general kind that it opens, such as JSON or video.
    ByKind,
    /// It is shown, and has a use for them.
    WhileShown,
    /// Their content shows that they belong to it.
    ByContent,
    /// The page that is shown is waiting for such files.
    Expected
};

/// The two groups of buttons on the rail, the column that switches between workspaces. OtherGames (such as
/// the shooter's maps and the racing tracks) is folded under a heading until it is needed.
enum class RailGroup { Main, OtherGames };

/// A workspace's button on the rail.
struct RailButton {
    RailGroup group = RailGroup::Main;
    /// The button's name, text, shortcut and icon.
    ActionSpec look;
    /// Returns what Help > Mouse and Keys lists besides the shortcuts of the menus.
    std::vector<KeySection> (*keyHelp)() = nullptr;
};

/// All that the main window knows of a kind of workspace.
struct WorkspaceType {
    /// The workspace's class.
    const QMetaObject* metaObject = nullptr;
    /// Counts from 1 at the top of the rail.
    int railPosition = 0;
    /// Empty if it shares the button of another workspace with the same position.
    std::optional<RailButton> button;
    /// Creates the workspace, which may ask the host for others that it depends on.
    Workspace* (*create)(WorkspaceHost& host) = nullptr;
    /// Returns how well the files suit this type. `files` is never empty. `shown` is the workspace that is on
    /// screen, of whatever type.
    FileMatch (*match)(const std::vector<std::filesystem::path>& files, const Workspace& shown) = nullptr;
};

/// Adds a type of workspace to the studio. Define one at namespace scope in the workspace's folder.
class WorkspaceRegistration {
public:
    /// `describe` is called for each new window, so that its strings are in that window's language.
    explicit WorkspaceRegistration(WorkspaceType (*describe)()) noexcept;

    /// Returns every registered type, in the order of the rail.
    [[nodiscard]] static std::vector<WorkspaceType> all();

private:
    WorkspaceType (*describe_)();
    /// The registration made before this one, or null. Together they form a linked list.
    const WorkspaceRegistration* previous_;
};

/// Whether the file's name ends in .json, in any case.
[[nodiscard]] bool hasJsonExtension(const std::filesystem::path& file);

} // namespace frisson::studio
