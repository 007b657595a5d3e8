#pragma once

#include "core/base/names.h"
#include "core/manor/grid.h"

#include <filesystem>
#include <memory>

/// Maps for a top-down shooter that learn a player's taste, after Raffe, Zambetta, Li and Stanley.
namespace frisson::maps {

/// Three enemies, and then three pick-ups.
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

struct Doorway {
    Tile tile;
    /// Out of the template.
    Tile facing;
};

/// A room or a corridor, as docs/map-formats.md describes it.
struct Template {
    std::string name;
    /// As it was written.
    std::vector<std::string> rows;
    Size size = {};
    std::vector<Tile> floor = {};
    /// Clockwise from the north.
    std::vector<Doorway> doors = {};
    /// Where each kind of content may stand, in the order in which those places are filled.
    std::array<std::vector<Tile>, contentKinds> places = {};
};

using TemplateRef = std::shared_ptr<const Template>;

/// Throws Error, with the cause alone.
[[nodiscard]] TemplateRef templateOf(std::string name, std::vector<std::string> rows);

struct TemplateSet {
    /// With two to four doors.
    std::vector<TemplateRef> rooms;
    /// With two.
    std::vector<TemplateRef> corridors;
};

[[nodiscard]] const TemplateSet& builtInTemplates();
/// The text of their file, to start one's own from.
[[nodiscard]] std::string_view builtInTemplateText();

/// Those that are built in, and those of the file, which take the place of any with the same name. Throws
/// Error.
[[nodiscard]] TemplateSet withTemplatesOf(const std::filesystem::path& file);

} // namespace frisson::maps
