#pragma once

#include "core/manor/analysis/trait_preference.h"
#include "core/manor/level.h"

#include <functional>
#include <optional>
#include <string_view>
#include <vector>

namespace frisson {

/// The algorithm that generates levels.
enum class Engine {
    /// Evolves rooms and the doors between them in a quality-diversity archive.
    Quality,
    /// A genetic algorithm that works on single tiles, as in Sonancia (Lopes, 2017).
    Classic
};

inline constexpr NameTable<Engine, 2> engineNames{
    {{"quality", Engine::Quality}, {"classic", Engine::Classic}}};

/// The default number of suggestions (generated levels) that a search returns.
constexpr int gallerySize = 8;
constexpr int maxSuggestions = 500;

/// The default of Brief::surprise.
constexpr double typicalSurprise = 0.3;

/// The parameters of a level search. The same brief always produces the same levels.
struct Brief {
    /// The target tension curve: one value for each room on the path from the start to the objective.
    Frame frame;
    /// How monsters and lights change the tension from room to room.
    TensionRule rule = {};
    /// Size of the plot (building site) in tiles. Empty chooses a size that suits the frame.
    std::optional<Size> plot = std::nullopt;
    Seed seed{};
    /// The number of suggestions to return.
    int count = gallerySize;
    Engine engine = Engine::Quality;
    /// The designer's map, which suggestions are derived from. They keep unchanged the rooms that the
    /// designer has locked against changes. Its own target curves and rule are ignored. Empty to start from
    /// scratch.
    std::optional<Level> from = std::nullopt;
    /// How much suggestions differ from that map: from 0 (as little as possible) to 1 (only its locked rooms
    /// and hand-picked sounds are kept).
    double surprise = typicalSurprise;
    /// Number of doors on the path that need a key, each with its own. With keys, the frame has a value for
    /// each room entered, including revisits.
    int keys = 0;
    /// The target tension curves of chains of rooms that branch off the path.
    std::vector<SideFrame> sideFrames = {};
    /// Biases the search towards layouts like those that the designer chose before.
    TraitPreference traitPreference = {};
    /// The designer's requests for particular rooms, the number of storeys and the most rooms.
    Wishes wishes = {};
    /// The kinds of room that the designer has added or changed.
    std::vector<RoomKind> ownKinds = {};
    /// Whether suggestions keep the walls, doors, stairs and keys of `from`, and only place its contents
    /// anew.
    bool keepWalls = false;

    bool operator==(const Brief&) const = default;
    /// Returns the number of rooms entered on the path from the start to the objective.
    [[nodiscard]] int pathRooms() const { return static_cast<int>(frame.size()); }
    /// Returns whether the search uses the rooms of `from`.
    [[nodiscard]] bool buildsOnMap() const {
        return from && !from->rooms.empty() && (surprise < 1 || hasLockedRooms(*from));
    }
};

/// Returns a brief that builds on the level, with its target curves, keys and seed and its rule rounded to
/// values that a search accepts.
[[nodiscard]] Brief briefFrom(const Level& level);

/// Receives valid levels, best first, while a search is still improving them. Called on the search thread.
using Preview = std::function<void(std::vector<Level> levels)>;

/// Parses "WxH", such as "24x18". Returns nullopt for anything else.
[[nodiscard]] std::optional<Size> parsePlotSize(std::string_view text);

/// Throws Error for a brief that cannot be met. If the plot is too small, the message suggests a size that
/// fits.
void checkBrief(const Brief& brief);

} // namespace frisson
