#include "core/manor/sonify.h"

#include "core/manor/sonification/layer_picker.h"
#include "core/manor/sonification/layer_pools.h"
#include "core/manor/sonification/level_sounds.h"
#include "core/manor/tension_map.h"
#include "core/manor/tension_scale.h"
#include "core/sound/room_sounds.h"

#include <algorithm>
#include <cmath>
#include <numeric>

// Every method reduces to one matching problem: each sound has a position from 0 to 1 (`place`), and each
// room has a target position (its "wish").

namespace frisson {
namespace {

struct OfferedSound {
    const SoundRef* sound = nullptr;
    double place = 0;
    LoopSuitability suitability{};
    int uses = 0;
};

/// Returns the selected sounds, lowest score first.
std::vector<OfferedSound> selectSounds(std::vector<const RatedSound*> ranked, const Sonification& settings,
                                       int rooms, Random& random) {
    const auto score = [&](const RatedSound* sound) {
        return sound->affectInRoom()[settings.dimension].score;
    };
    const int all = static_cast<int>(ranked.size());
    const int count = settings.selection == Selection::Granular ? all : std::min(rooms, all);
    if (settings.selection == Selection::Random) {
        random.shuffle(ranked);
        ranked.resize(count);
    }
    std::ranges::stable_sort(ranked, {}, score);
    std::vector<double> scores(ranked.size());
    std::ranges::transform(ranked, scores.begin(), score);
    const std::vector<double> heights = withGapsCapped(scores);

    std::vector<OfferedSound> offered;
    for (int index = 0; index < count; ++index) {
        double place = index / std::max(1.0, count - 1.0);
        auto rank = static_cast<std::ptrdiff_t>(index);
        if (settings.selection == Selection::HallOfFame) {
            rank = all - count + index;
        } else if (settings.selection == Selection::Equidistant) {
            rank = std::lround(place * (all - 1));
        } else if (settings.selection == Selection::Granular && heights.back() > 0) {
            place = heights[rank] / heights.back();
        }
        offered.push_back({&ranked[rank]->soundInRoom(), place, suitabilityOf(*ranked[rank])});
    }
    return offered;
}

/// Selects from beds, music and other sounds separately, so that a short hit never replaces a bed because of
/// its score.
std::vector<OfferedSound> offerSounds(const std::vector<const RatedSound*>& sounds,
                                      const Sonification& settings, int rooms, Random& random) {
    if (settings.selection == Selection::Granular) {
        return selectSounds(sounds, settings, rooms, random);
    }
    std::vector<OfferedSound> offered;
    for (const LoopSuitability suitability :
         {LoopSuitability::Bed, LoopSuitability::Music, LoopSuitability::Poor}) {
        std::vector<const RatedSound*> alike = sounds;
        std::erase_if(alike, [&](const RatedSound* sound) { return suitabilityOf(*sound) != suitability; });
        if (!alike.empty()) {
            std::ranges::copy(selectSounds(alike, settings, rooms, random), std::back_inserter(offered));
        }
    }
    return offered;
}

std::vector<double> roomTargetPositions(const std::vector<double>& tension, const Sonification& settings,
                                        Random& random) {
    const double highest = std::max(maxFrameTension, std::ranges::max(tension));
    std::vector<double> wishes;
    for (const double own : tension) {
        // Equally tense rooms share the highest of their ranks, so the first to pick gets the highest sound.
        const auto atMost = std::ranges::count_if(tension, [&](double other) { return other <= own; });
        const double rank =
            static_cast<double>(atMost - 1) / std::max(1.0, static_cast<double>(tension.size()) - 1);
        const double wish = settings.selection == Selection::Granular ? own / highest : rank;
        wishes.push_back(settings.allocation == Allocation::LowRanking ? 1 - wish : wish);
    }
    if (settings.allocation == Allocation::Random) {
        random.shuffle(wishes);
    }
    return wishes;
}

/// Returns the order in which rooms pick: the path from its start, then each side room after a neighbour.
/// This order lets two sounds alternate.
std::vector<RoomIndex> pickingOrder(const Level& level, const RoomGraph& graph,
                                    std::vector<RoomIndex> order) {
    std::vector<RoomIndex> rest = graph.reachFrom(indexOf(level, level.start)).order;
    for (RoomIndex room = 0; room < graph.roomCount(); ++room) {
        rest.push_back(room);
    }
    for (const RoomIndex room : rest) {
        if (std::ranges::count(order, room) == 0) {
            order.push_back(room);
        }
    }
    std::erase_if(order, [&](RoomIndex room) { return level.rooms[room].keepsSound(); });
    return order;
}

class SoundPicker {
public:
    SoundPicker(Level& level, const std::vector<const RatedSound*>& sounds, const Sonification& settings)
        : level_(level), graph_(level), sharing_(settings.selection == Selection::Granular),
          direction_(settings.allocation == Allocation::LowRanking ? -1 : 1) {
        Random random(deriveSeed(level.seed, "sonify"));
        const TensionMap map = traceTension(level);
        offered_ = offerSounds(sounds, settings, graph_.roomCount(), random);
        wishes_ = roomTargetPositions(map.tension, settings, random);
        order_ = pickingOrder(level, graph_, map.path);
        places_.resize(order_.size());
    }

    /// Assigns sounds so that all neighbours differ. Returns false, with none assigned, if it finds no
    /// solution.
    [[nodiscard]] bool pickDifferent() {
        stepsLeft_ = 20 * std::ssize(order_) + 1000;
        return pickFrom(0);
    }

    /// Assigns sounds greedily when there are too few for the manor's loops, so some neighbours must share
    /// one.
    void pickWithSharing() {
        for (std::size_t turn = 0; turn < order_.size(); ++turn) {
            const auto clashes = [&](int choice) { return neighboursWith(turn, choice); };
            take(turn, std::ranges::min(favourites(turn), {}, clashes));
        }
    }

private:
    /// Assigns the rooms from `turn` on, backtracking when a room's neighbours have taken every sound.
    bool pickFrom(std::size_t turn) {
        if (turn == order_.size()) {
            return true;
        }
        return std::ranges::any_of(favourites(turn), [&](int choice) { return tryPick(turn, choice); });
    }

    bool tryPick(std::size_t turn, int choice) {
        if (neighboursWith(turn, choice) > 0 || --stepsLeft_ <= 0) {
            return false;
        }
        take(turn, choice);
        if (pickFrom(turn + 1)) {
            return true;
        }
        --offered_[choice].uses;
        level_.rooms[order_[turn]].sound.reset();
        return false;
    }

    void take(std::size_t turn, int choice) {
        level_.rooms[order_[turn]].sound = *offered_[choice].sound;
        places_[turn] = offered_[choice].place;
        ++offered_[choice].uses;
    }

    [[nodiscard]] std::ptrdiff_t neighboursWith(std::size_t turn, int choice) const {
        return std::ranges::count_if(graph_.neighbours(order_[turn]), [&](RoomIndex near) {
            return level_.rooms[near].sound == *offered_[choice].sound;
        });
    }

    /// Returns the best candidate sounds for the room, best first.
    [[nodiscard]] std::vector<int> favourites(std::size_t turn) const {
        const double wish = wishes_[order_[turn]];
        // The sound should rank above those of clearly calmer rooms and below those of clearly tenser ones.
        double floor = -1;
        double ceiling = 2;
        for (std::size_t earlier = 0; earlier < turn && sharing_; ++earlier) {
            constexpr double clearly = 0.16;
            floor = wishes_[order_[earlier]] < wish - clearly ? std::max(floor, places_[earlier]) : floor;
            ceiling =
                wishes_[order_[earlier]] > wish + clearly ? std::min(ceiling, places_[earlier]) : ceiling;
        }
        const auto cost = [&](int choice) {
            const OfferedSound& sound = offered_[choice];
            const double staleness = sharing_ ? 0.04 * std::min(sound.uses, 2) : 2.0 * sound.uses;
            const double disorder = sound.place <= floor || sound.place >= ceiling ? 0.1 : 0;
            // With a fixed selection, equally tense rooms move away from their target in one direction only,
            // so that they do not take another room's sound.
            const bool anothersDue = !sharing_ && (sound.place - wish) * direction_ > 1e-9;
            return std::tuple(sound.suitability,
                              std::abs(sound.place - wish) + staleness + disorder + (anothersDue ? 1 : 0),
                              choice);
        };
        std::vector<int> choices(offered_.size());
        std::iota(choices.begin(), choices.end(), 0);
        const auto enough = std::min(choices.size(), graph_.neighbours(order_[turn]).size() + 2);
        std::ranges::partial_sort(choices, choices.begin() + static_cast<std::ptrdiff_t>(enough), {}, cost);
        choices.resize(enough);
        return choices;
    }

    Level& level_;
    RoomGraph graph_;
    /// Whether a sound may be reused while another is still unused.
    bool sharing_;
    /// 1 if tenser rooms want higher-scoring sounds, and -1 if they want lower ones.
    int direction_;
    std::vector<OfferedSound> offered_;
    std::vector<double> wishes_;
    std::vector<RoomIndex> order_;
    /// The position of the sound picked at each turn.
    std::vector<double> places_;
    std::ptrdiff_t stepsLeft_ = 0;
};

/// Returns the level with a bed in each room that does not keep its own.
Level withBedsPicked(Level level, const SoundPalette& palette, const Sonification& settings) {
    for (Room& room : level.rooms) {
        if (!room.keepsSound()) {
            room.sound.reset();
        }
    }
    if (std::ranges::all_of(palette, &RatedSound::onlySource) || level.rooms.empty()) {
        return level;
    }
    // Four sounds can colour any floor plan, and with a few more the search finds a solution easily.
    constexpr std::size_t maxNeeded = 6;
    for (std::size_t needed = 1;; ++needed) {
        SoundPicker picker(level, soundsForRooms(palette, needed), settings);
        if (picker.pickDifferent()) {
            return level;
        }
        if (needed == maxNeeded) {
            picker.pickWithSharing();
            return level;
        }
    }
}

/// Gives new beds to the rooms that are open in `held`, a copy of the level with further pins.
void takeNewBeds(Level& level, Level held, const SoundPalette& palette, const Sonification& settings) {
    held = withBedsPicked(std::move(held), palette, settings);
    for (std::size_t room = 0; room < level.rooms.size(); ++room) {
        if (!held.rooms[room].keepsSound()) {
            setBed(level.rooms[room], std::move(held.rooms[room].sound));
        }
    }
}

/// A level from before there were layers keeps to its beds, and to what the user has added by hand.
bool isSonifiedInLayers(const Level& level) {
    bool hasChosenLayers = false;
    for (const Room& room : level.rooms) {
        forEachLayerSound(room.layers, [&](const LayerSound& entry) {
            hasChosenLayers = hasChosenLayers || !entry.pinned;
        });
    }
    const auto hasReverbIfBed = [](const Room& room) {
        return !room.sound || room.locked || room.layers.reverb > 0;
    };
    return hasChosenLayers || std::ranges::all_of(level.rooms, hasReverbIfBed);
}

/// Makes stingers follow an element that was renamed.
void followRenamedElements(Level& level, const TensionRule& before) {
    const std::vector<Element>& elements = level.rule.elements;
    for (Room& room : level.rooms) {
        for (RoomStinger& stinger : room.layers.stingers) {
            const auto old = std::ranges::find(before.elements, stinger.element, &Element::name);
            if (old != before.elements.end() && elements.size() == before.elements.size() &&
                std::ranges::count(elements, stinger.element, &Element::name) == 0) {
                stinger.element = elements[old - before.elements.begin()].name;
            }
        }
    }
}

} // namespace

Level sonifyBeds(Level level, const SoundPalette& palette, const Sonification& settings) {
    takeNewBeds(level, level, palette, settings);
    return level;
}

Level sonify(Level level, const SoundPalette& palette, const Sonification& settings) {
    if (palette.empty()) {
        std::ranges::for_each(level.rooms, removeUnpinnedSounds);
        return level;
    }
    takeNewBeds(level, level, palette, settings);
    pickLayers(level, palette, settings, std::vector<StaleLayers>(level.rooms.size()));
    return level;
}

Warnings warningsOnSounds(const Level& level, const SoundPalette& palette) {
    std::vector<const RatedSound*> poor;
    for (const Room& room : level.rooms) {
        const RatedSound* const rated = room.sound ? findRated(palette, *room.sound) : nullptr;
        if (!room.keepsSound() && rated != nullptr && suitabilityOf(*rated) == LoopSuitability::Poor) {
            poor.push_back(rated);
        }
    }
    if (poor.empty()) {
        return {};
    }
    return {tr("there are too few beds and pieces of music, so %1 of the %2 rooms got the longest of the "
               "other sounds, such as %3. These may not loop well.")
                .with(poor.size(), level.rooms.size(), excerpt(poor.front()->name))};
}

Level sonifyChanges(Level level, const Level& before, const SoundPalette& palette,
                    const Sonification& settings) {
    const std::vector<double> tensionBefore = traceTension(before).tension;
    const std::vector<double> tension = traceTension(level).tension;
    followRenamedElements(level, before.rule);
    Level held = level;
    std::vector<StaleLayers> stale(level.rooms.size());
    for (std::size_t index = 0; index < level.rooms.size(); ++index) {
        const Room& room = level.rooms[index];
        const RoomIndex old = indexOf(before, room.id);
        if (old != noRoom && tensionBefore[old] == tension[index]) {
            const Room& was = before.rooms[old];
            const bool suitsOthers =
                topicsSuiting(level, room, Storey::Ground) != topicsSuiting(before, was, Storey::Ground);
            held.rooms[index].pinned = true;
            stale[index] = {suitsOthers, suitsOthers,
                            room.contents != was.contents || room.keys != was.keys ||
                                (room.id == level.objective) != (room.id == before.objective)};
        }
    }
    takeNewBeds(level, std::move(held), palette, settings);
    if (isSonifiedInLayers(before)) {
        pickLayers(level, palette, settings, stale);
    }
    return level;
}

} // namespace frisson
