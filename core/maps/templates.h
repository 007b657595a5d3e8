#pragma once

#include "core/base/names.h"
#include "core/geometry/grid.h"

#include <filesystem>
#include <memory>

/// Maps for a top-down shooter that learn a player's taste, after Raffe, Zambetta, Li and Stanley.
namespace frisson::maps {

/// The kinds of content in a room: three enemies, then three pick-ups.
enum class Content { Crawler, Drone, Sentinel, Health, Ammunition, Weapon };

constexpr std::size_t contentKinds = 6;
constexpr std::size_t enemyKinds = 3;

inline constexpr NameTable<Content, contentKinds> contentNames{{{"crawler", Content::Crawler},
                                                                {"drone", Content::Drone},
                                                                {"sentinel", Content::Sentinel},
                                                                {"health", Content::Health},
                                                                {"ammunition", Content::Ammunition},
                                                                {"weapon", Content::Weapon}}};

[[nodiscard]] constexpr bool isEnemy(Content content) {
    return static_cast<std::size_t>(content) < enemyKinds;
}

/// A door on the edge of a template (a prefabricated room or corridor).
struct Doorway {
    Tile tile;
    /// The direction that leads out of the template.
    Tile facing;
};

/// A prefabricated room or corridor from which maps are assembled, as docs/reference/map-formats.md describes
/// it.
struct Template {
    std::string name;
    /// The floor plan as written in the file, with one character for each tile.
    std::vector<std::string> rows;
    Size size = {};
    std::vector<Tile> floor = {};
    /// The doors, clockwise from the north.
    std::vector<Doorway> doors = {};
    /// The tiles on which each kind of content may stand, in the order in which they are filled.
    std::array<std::vector<Tile>, contentKinds> places = {};
};

using TemplateRef = std::shared_ptr<const Template>;

/// Parses a template. Throws an Error that names the cause but no file.
[[nodiscard]] TemplateRef templateOf(std::string name, std::vector<std::string> rows);

struct TemplateSet {
    /// A room has two to four doors.
    std::vector<TemplateRef> rooms;
    /// A corridor has two doors.
    std::vector<TemplateRef> corridors;
};

[[nodiscard]] const TemplateSet& builtInTemplates();
/// Returns the JSON of the built-in templates, as a starting point for a user's own.
[[nodiscard]] std::string_view builtInTemplateText();

/// Returns the built-in templates and those of the file, which replace any with the same name. Throws Error.
[[nodiscard]] TemplateSet withTemplatesOf(const std::filesystem::path& file);

} // namespace frisson::maps
