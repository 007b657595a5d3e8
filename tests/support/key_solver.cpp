#include "tests/support/key_solver.h"

#include <nlohmann/json.hpp>

#include <map>
#include <set>

namespace frisson::test {
namespace {

class KeyPlayer {
public:
    using HeldKeySet = std::set<std::string>;
    using KeySearchState = std::pair<int, HeldKeySet>;

    struct Arrival {
        std::vector<int> walk;
        int ways = 0;
    };

    explicit KeyPlayer(const std::string& text) : level(nlohmann::json::parse(text)) {
        for (const auto& room : level["rooms"]) {
            rooms[room["id"]] = room;
        }
        const auto roomOn = [&](const nlohmann::json& tile) -> int {
            const auto& tiles = tile.size() == 2
                                    ? level["tiles"]
                                    : level["storeys"][tile[2].get<int>() -
                                                       level["storeys"][0]["number"].get<int>()]["tiles"];
            return tiles[tile[1].get<std::size_t>() * level["width"].get<std::size_t>() +
                         tile[0].get<std::size_t>()];
        };
        for (const auto& stairs : level.value("stairs", nlohmann::json::array())) {
            level["doors"].push_back(stairs);
        }
        for (const auto& door : level["doors"]) {
            doors.emplace(roomOn(door["a"]), std::pair(roomOn(door["b"]), door.value("key", "")));
            doors.emplace(roomOn(door["b"]), std::pair(roomOn(door["a"]), door.value("key", "")));
        }
    }

    /// Searches breadth first over every reachable pair of a room and a set of keys.
    [[nodiscard]] std::map<KeySearchState, Arrival> explore(const HeldKeySet& given,
                                                            const std::string& neverOpened) const {
        const int start = level["start"];
        std::map<KeySearchState, Arrival> all{{enter(start, given), {{start}, 1}}};
        for (auto front = all; !front.empty(); all.insert(front.begin(), front.end())) {
            std::map<KeySearchState, Arrival> next;
            for (const auto& [from, arrival] : front) {
                for (auto [door, end] = doors.equal_range(from.first); door != end; ++door) {
                    const auto& [beyond, key] = door->second;
                    const KeySearchState there = enter(beyond, from.second);
                    if ((key.empty() || (from.second.contains(key) && key != neverOpened)) &&
                        !all.contains(there)) {
                        next[there].ways += arrival.ways;
                        next[there].walk = arrival.walk;
                        next[there].walk.push_back(beyond);
                    }
                }
            }
            front = next;
        }
        return all;
    }

    [[nodiscard]] Arrival toObjective(const HeldKeySet& given) const {
        Arrival best;
        for (const auto& [standing, arrival] : explore(given, "")) {
            if (standing.first == level["objective"] &&
                (best.ways == 0 || arrival.walk.size() <= best.walk.size())) {
                best = {arrival.walk,
                        arrival.ways + (arrival.walk.size() == best.walk.size() ? best.ways : 0)};
            }
        }
        return best;
    }

    [[nodiscard]] double changeIn(int id) const {
        const nlohmann::json& rule = level["rule"];
        const nlohmann::json& room = rooms.at(id);
        double change =
            room["monster"] == true ? rule["monster"].get<double>() : -rule["decay"].get<double>();
        change -= room["light"] == true ? rule["light"].get<double>() : 0;
        for (const auto& element : rule.value("elements", nlohmann::json::array())) {
            change += room.value("elements", HeldKeySet()).contains(element["name"])
                          ? element["effect"].get<double>()
                          : 0;
        }
        return change;
    }

    nlohmann::json level;
    std::map<int, nlohmann::json> rooms;
    std::multimap<int, std::pair<int, std::string>> doors;

private:
    [[nodiscard]] KeySearchState enter(int room, HeldKeySet hand) const {
        hand.merge(rooms.at(room).value("keys", HeldKeySet()));
        return {room, hand};
    }
};

} // namespace

Playthrough playThrough(const std::string& levelJson) {
    const KeyPlayer player(levelJson);
    Playthrough result;
    const KeyPlayer::Arrival arrival = player.toObjective({});
    result.finished = arrival.ways > 0;
    result.steps = static_cast<int>(arrival.walk.size());
    result.shortestWalks = arrival.ways;
    result.walk = arrival.walk;
    for (const int room : arrival.walk) {
        result.curve.push_back(
            std::max(0.0, (result.curve.empty() ? 0 : result.curve.back()) + player.changeIn(room)));
    }
    std::set<int> seen;
    for (const auto& entry : player.explore({}, "")) {
        seen.insert(entry.first.first);
    }
    result.sawEveryRoom = seen.size() == player.rooms.size();
    KeyPlayer::HeldKeySet every;
    for (const auto& door : player.level["doors"]) {
        if (const std::string key = door.value("key", ""); !key.empty()) {
            ++result.lockedDoors;
            every.insert(key);
            const auto hasKey = [&](const auto& entry) { return entry.first.second.contains(key); };
            result.keysBeforeTheirDoors =
                result.keysBeforeTheirDoors && std::ranges::any_of(player.explore({}, key), hasKey);
        }
    }
    result.stepsIfNoDoorWereLocked = static_cast<int>(player.toObjective(every).walk.size());
    return result;
}

} // namespace frisson::test
