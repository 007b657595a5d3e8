#include "core/manor/sonification/layer_picker.h"

#include "core/manor/sonification/layer_pools.h"
#include "core/manor/sonification/level_sounds.h"
#include "core/manor/sonification/source_places.h"
#include "core/manor/tension_map.h"

#include <cmath>
#include <numeric>

// Each sound has a cost in a room. Its unit is the distance between the lowest and the highest rank.

namespace frisson {
namespace {

/// An event that could have a stinger.
struct StingerOccasion {
    RoomIndex room = noRoom;
    StingerTrigger trigger{};
    /// The higher, the more it deserves one.
    double weight = 0;
    std::string element = {};
};

/// The sounds that can serve in a layer, and how often each has been picked.
struct CountedPool {
    std::vector<PooledSound> sounds;
    std::vector<int> uses = std::vector<int>(sounds.size());
};

class LayerPicker {
public:
    LayerPicker(Level& level, const SoundPalette& palette, const Sonification& settings)
        : level_(level), settings_(settings), graph_(level), map_(traceTension(level)), placer_(level),
          highest_(std::max(maxFrameTension, std::ranges::max(map_.tension))),
          details_{poolOf(palette, SoundLayer::Details, settings.dimension)},
          sources_{poolOf(palette, SoundLayer::Sources, settings.dimension)},
          stingers_{poolOf(palette, SoundLayer::Stingers, settings.dimension)} {}

    void pickDetails(RoomIndex room) {
        constexpr std::size_t wanted = 4;
        RoomLayers& layers = level_.rooms[room].layers;
        const std::size_t pinned = layers.details.size();
        Random random = randomFor(room, "details");
        std::vector<double> costs = costsIn(room, details_, random);
        while (layers.details.size() < wanted) {
            const RatedSound* const sound = takeCheapest(details_, costs, layers.details, 0.7);
            if (sound == nullptr) {
                break;
            }
            layers.details.push_back({sound->soundInRoom()});
            // Variants of a sound may follow it, but a room should not have only creaks.
            for (std::size_t other = 0; other < costs.size(); ++other) {
                costs[other] += (details_.sounds[other].rated->topics & sound->topics).any() ? 0.08 : 0;
            }
        }
        if (pinned == 0) {
            // One detail alone would have to play twice running.
            layers.details.resize(layers.details.size() > 1 ? layers.details.size() : 0);
            layers.detailsPerMinute = layers.details.empty()
                                          ? RoomLayers().detailsPerMinute
                                          : std::round(std::lerp(8, 20, map_.tension[room] / highest_));
        }
    }

    void pickSource(RoomIndex room) {
        std::vector<PlacedSource>& sources = level_.rooms[room].layers.sources;
        Random random = randomFor(room, "sources");
        const SoundTopics suited = suiting(room);
        // Sources carry into the next rooms, so a house that had one in every room would be a din.
        const bool isWanted =
            suited.any() || std::ranges::none_of(graph_.neighbours(room), [&](RoomIndex near) {
                return !level_.rooms[near].layers.sources.empty();
            });
        if (!sources.empty() || !isWanted) {
            return;
        }
        std::vector<double> costs = costsIn(room, sources_, random);
        for (std::size_t index = 0; index < costs.size(); ++index) {
            const RatedSound& sound = *sources_.sounds[index].rated;
            const bool isUnsuited = suited.any() && (sound.topics & suited).none();
            costs[index] += isUnsuited || loopsAround(room, sound.soundInRoom()) ? ruledOut : 0;
            costs[index] += 0.08 * sources_.uses[index];
        }
        if (const RatedSound* const sound = takeCheapest(sources_, costs, sources, 0.45)) {
            sources.push_back({{sound->soundInRoom()}, placer_.offsetFor(room, sound->topics, random)});
        }
    }

    /// A stinger startles only while it is rare. At most one room in four gets one, and no two neighbours.
    void pickStingers(const std::vector<bool>& open) {
        const auto hasStinger = [&](RoomIndex room) { return !level_.rooms[room].layers.stingers.empty(); };
        std::ptrdiff_t left = (std::ssize(level_.rooms) + 3) / 4;
        std::vector<StingerOccasion> occasions;
        for (RoomIndex room = 0; room < graph_.roomCount(); ++room) {
            left -= hasStinger(room) ? 1 : 0;
            if (open[room]) {
                addOccasions(room, occasions);
            }
        }
        std::ranges::stable_sort(occasions, std::greater{}, &StingerOccasion::weight);
        for (const StingerOccasion& occasion : occasions) {
            if (left > 0 && !hasStinger(occasion.room) &&
                std::ranges::none_of(graph_.neighbours(occasion.room), hasStinger)) {
                pickStinger(occasion);
                --left;
            }
        }
    }

    /// Returns the rooms, those on the path first.
    [[nodiscard]] std::vector<RoomIndex> order() const {
        std::vector<RoomIndex> rooms(level_.rooms.size());
        std::iota(rooms.begin(), rooms.end(), 0);
        std::vector<std::size_t> steps(rooms.size(), map_.path.size());
        for (std::size_t step = 0; step < map_.path.size(); ++step) {
            steps[map_.path[step]] = std::min(steps[map_.path[step]], step);
        }
        std::ranges::stable_sort(rooms, {}, [&](RoomIndex room) { return steps[room]; });
        return rooms;
    }

private:
    static constexpr double ruledOut = 100;

    [[nodiscard]] Random randomFor(RoomIndex room, std::string_view layer) const {
        return Random(
            deriveSeed(deriveSeed(level_.seed, layer), static_cast<std::uint64_t>(level_.rooms[room].id)));
    }

    [[nodiscard]] SoundTopics suiting(RoomIndex room) const {
        const std::vector<Tile>& tiles = placer_.tilesOf(room);
        return topicsSuiting(level_, level_.rooms[room],
                             tiles.empty() ? Storey::Ground : level_.layout().storeyOf(tiles.front()));
    }

    /// Returns the rank, from 0 to 1, that the room's sounds should have.
    [[nodiscard]] double wishOf(RoomIndex room) const {
        if (settings_.allocation == Allocation::Random) {
            return randomFor(room, "wish").uniform();
        }
        const double share = map_.tension[room] / highest_;
        return settings_.allocation == Allocation::LowRanking ? 1 - share : share;
    }

    /// Returns the cost of each sound of the pool as a detail or a source.
    [[nodiscard]] std::vector<double> costsIn(RoomIndex room, const CountedPool& pool, Random& random) const {
        using enum SoundTopic;
        const SoundTopics named = suiting(room);
        const SoundTopics suited =
            named.any()
                ? named
                : topicSet({Wood, Knocking, Footsteps, Clock, Fire, Wind, Vermin, Voices, Creatures, Metal});
        const double wish = wishOf(room);
        // A rank says nothing in a library of screams, whose mildest is still too much for a calm room.
        const double tooHigh = std::lerp(0.5, 4.0, wish);
        std::vector<double> costs;
        costs.reserve(pool.sounds.size());
        for (const PooledSound& sound : pool.sounds) {
            const double misfit = named.any() ? 0.35 : 0.12;
            costs.push_back(std::abs(sound.rank - wish) +
                            ((sound.rated->topics & suited).any() ? 0 : misfit) +
                            0.02 * std::min(pool.uses[costs.size()], 5) + random.uniform(0, 0.1) +
                            (sound.score > tooHigh ? ruledOut : 0));
        }
        return costs;
    }

    /// Takes the cheapest sound that the layer does not have yet. Null if that costs more than `limit`.
    template <class Entries>
    static const RatedSound* takeCheapest(CountedPool& pool, std::vector<double>& costs, const Entries& layer,
                                          double limit) {
        for (auto best = std::ranges::min_element(costs); best != costs.end() && *best <= limit;
             best = std::ranges::min_element(costs)) {
            *best = ruledOut;
            const RatedSound* const sound = pool.sounds[best - costs.begin()].rated;
            if (std::ranges::count(layer, sound->soundInRoom(), &LayerSound::sound) == 0) {
                ++pool.uses[best - costs.begin()];
                return sound;
            }
        }
        return nullptr;
    }

    /// Returns whether the sound is the bed or a source of the room or of a neighbour.
    [[nodiscard]] bool loopsAround(RoomIndex room, const SoundRef& sound) const {
        const auto loopsIn = [&](RoomIndex index) {
            const Room& other = level_.rooms[index];
            return other.sound == sound ||
                   std::ranges::count(other.layers.sources, sound, &LayerSound::sound) > 0;
        };
        return loopsIn(room) || std::ranges::any_of(graph_.neighbours(room), loopsIn);
    }

    void addOccasions(RoomIndex index, std::vector<StingerOccasion>& occasions) const {
        const Room& room = level_.rooms[index];
        if ((room.contents.elements & level_.rule.elementsThat(EventKind::SafeRoom)).any()) {
            return;
        }
        // Every player meets what lies on the path.
        const double weight = map_.tension[index] + (map_.stepOf(index) ? highest_ : 0);
        if (room.keys.any()) {
            occasions.push_back({index, StingerTrigger::Key, weight + highest_});
        }
        for (std::size_t element = 0; element < level_.rule.elements.size(); ++element) {
            const Element& event = level_.rule.elements[element];
            const bool startles = event.behaviour && event.behaviour != EventKind::Whisper &&
                                  event.behaviour != EventKind::StepsOverhead;
            if (room.contents.elements[element] && startles) {
                occasions.push_back({index, StingerTrigger::Element, weight + event.effect, event.name});
            }
        }
        if (room.contents.monster) {
            occasions.push_back({index, StingerTrigger::Monster, weight});
        } else if (room.id == level_.objective && room.id != level_.start) {
            occasions.push_back({index, StingerTrigger::Enter, weight});
        }
    }

    void pickStinger(const StingerOccasion& occasion) {
        // Finding a key or the objective is an omen, and not an attack.
        const bool isOmen =
            occasion.trigger == StingerTrigger::Key || occasion.trigger == StingerTrigger::Enter;
        const double wish = isOmen ? 0.5 * wishOf(occasion.room) : std::lerp(0.3, 1.0, wishOf(occasion.room));
        Random random = randomFor(occasion.room, "stingers");
        std::vector<double> costs;
        costs.reserve(stingers_.sounds.size());
        for (const PooledSound& sound : stingers_.sounds) {
            costs.push_back(std::abs(sound.rank - wish) + (sound.rated->role == Role::Stinger ? 0 : 0.3) +
                            0.4 * std::min(stingers_.uses[costs.size()], 10) + random.uniform(0, 0.1));
        }
        RoomLayers& layers = level_.rooms[occasion.room].layers;
        if (const RatedSound* const sound = takeCheapest(stingers_, costs, layers.details, ruledOut / 2)) {
            layers.stingers.push_back({{sound->soundInRoom()}, occasion.trigger, occasion.element});
        }
    }

    Level& level_;
    Sonification settings_;
    RoomGraph graph_;
    TensionMap map_;
    SourcePlacer placer_;
    /// The tension that asks for the highest rank.
    double highest_;
    CountedPool details_;
    CountedPool sources_;
    CountedPool stingers_;
};

void clearStaleLayers(RoomLayers& layers, StaleLayers stale) {
    std::erase_if(layers.details, [&](const LayerSound& entry) { return stale.details && !entry.pinned; });
    std::erase_if(layers.sources, [&](const LayerSound& entry) { return stale.sources && !entry.pinned; });
    std::erase_if(layers.stingers, [&](const LayerSound& entry) { return stale.stingers && !entry.pinned; });
}

} // namespace

void pickLayers(Level& level, const SoundPalette& palette, const Sonification& settings,
                const std::vector<StaleLayers>& stale) {
    if (level.rooms.empty()) {
        return;
    }
    std::vector<bool> openForStingers(level.rooms.size());
    for (std::size_t index = 0; index < level.rooms.size(); ++index) {
        Room& room = level.rooms[index];
        if (!room.locked) {
            const bool isFresh = stale[index].details && !hasLayers(room) && !palette.empty();
            room.layers.reverb = isFresh ? 1 : room.layers.reverb;
            clearStaleLayers(room.layers, stale[index]);
            openForStingers[index] = stale[index].stingers;
        }
    }
    LayerPicker picker(level, palette, settings);
    for (const RoomIndex room : picker.order()) {
        if (!level.rooms[room].locked && stale[room].details) {
            picker.pickDetails(room);
        }
        if (!level.rooms[room].locked && stale[room].sources) {
            picker.pickSource(room);
        }
    }
    picker.pickStingers(openForStingers);
}

} // namespace frisson
