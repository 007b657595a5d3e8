#include "tests/support/house_audit.h"

#include "tests/support/key_solver.h"

#include <nlohmann/json.hpp>

#include <map>
#include <set>

namespace frisson::test {
namespace {

class HouseAuditor {
public:
    /// x, y and the storey.
    using Spot = std::array<int, 3>;

    explicit HouseAuditor(const std::string& text)
        : level_(nlohmann::json::parse(text)), play_(playThrough(text)) {
        const int width = level_.at("width");
        for (const auto& storey : level_.at("storeys")) {
            const std::vector<int> tiles = storey.at("tiles");
            for (int index = 0; index < std::ssize(tiles); ++index) {
                if (const Spot spot{index % width, index / width, storey.at("number")}; tiles[index] >= 0) {
                    owners_[spot] = tiles[index];
                    areas_[tiles[index]].insert(spot);
                }
            }
        }
        for (const auto& room : level_.at("rooms")) {
            rooms_[room.at("id")] = room;
        }
    }

    HouseAudit run() {
        checkStoreys();
        checkStairs();
        checkDoorsAndFloors();
        checkPath();
        if (result_.faults.empty()) {
            checkEvents();
            checkWishes();
        }
        result_.rooms = static_cast<int>(rooms_.size());
        result_.lockedDoors = play_.lockedDoors;
        return result_;
    }

private:
    void expect(bool holds, const std::string& fault) {
        if (!holds) {
            result_.faults.push_back(fault);
        }
    }

    [[nodiscard]] int roomAt(const Spot& spot) const {
        return owners_.contains(spot) ? owners_.at(spot) : -1;
    }
    [[nodiscard]] int storeyOf(int room) const { return (*areas_.at(room).begin())[2]; }

    void checkStoreys() {
        std::set<int> built;
        for (const auto& [spot, room] : owners_) {
            const auto [x, y, storey] = spot;
            built.insert(storey);
            expect(storey == storeyOf(room), "a room on two storeys");
            expect(storey == 0 || roomAt({x, y, storey < 0 ? 0 : storey - 1}) >= 0,
                   "a tile that nothing carries or covers");
            expect(!rooms_.at(room).value("double_height", false) || roomAt({x, y, storey + 1}) < 0,
                   "a floor in a high hall");
        }
        result_.storeys = static_cast<int>(built.size());
        expect(built.size() == level_.at("storeys").size(), "an empty storey");
    }

    void checkStairs() {
        const std::map<std::string, std::pair<int, int>> ways{
            {"east", {1, 0}}, {"west", {-1, 0}}, {"south", {0, 1}}, {"north", {0, -1}}};
        for (const auto& stairs : level_.at("stairs")) {
            const Spot below = stairs.at("a");
            const Spot above = stairs.at("b");
            const auto along = [way = ways.at(stairs.at("direction"))](const Spot& from, int tiles) {
                return Spot{from[0] + tiles * way.first, from[1] + tiles * way.second, from[2]};
            };
            expect(above == Spot{below[0], below[1], below[2] + 1}, "stairs that do not line up");
            for (const Spot& end : {below, above}) {
                const Spot landing = along(end, end == below ? -2 : 1);
                expect(roomAt(end) >= 0 && roomAt(along(end, -1)) == roomAt(end) &&
                           roomAt(landing) == roomAt(end),
                       "stairs through a wall");
                expect(flights_.insert(end).second && flights_.insert(along(end, -1)).second,
                       "two flights in one place");
                needed_.insert(landing);
            }
        }
    }

    void checkDoorsAndFloors() {
        for (const auto& door : level_.at("doors")) {
            const Spot a = door.at("a");
            const Spot b = door.at("b");
            expect(a[2] == b[2] && std::abs(a[0] - b[0]) + std::abs(a[1] - b[1]) == 1 &&
                       roomAt(a) != roomAt(b) && std::min(roomAt(a), roomAt(b)) >= 0,
                   "a door that is not in a wall");
            needed_.insert({a, b});
        }
        expect(std::ranges::none_of(needed_, [&](const Spot& spot) { return flights_.contains(spot); }),
               "stairs in a doorway");
        for (auto [room, left] : areas_) {
            expect(left.size() >= 6, "a room that is too small");
            expect(rooms_.at(room).at("kind") != "room" || rooms_.at(room).at("locked") == true,
                   "a room of no kind");
            std::erase_if(left, [&](const Spot& spot) { return flights_.contains(spot); });
            for (std::vector front{left.extract(left.begin()).value()}; !front.empty();) {
                const auto [x, y, storey] = front.back();
                front.pop_back();
                for (const Spot& near :
                     {Spot{x + 1, y, storey}, {x - 1, y, storey}, {x, y + 1, storey}, {x, y - 1, storey}}) {
                    if (left.erase(near) > 0) {
                        front.push_back(near);
                    }
                }
            }
            expect(left.empty(), "a floor in pieces");
        }
    }

    void checkPath() {
        const std::vector<double> frame = level_.at("frame");
        expect(play_.finished && play_.sawEveryRoom && play_.keysBeforeTheirDoors, "a room out of reach");
        expect(play_.shortestWalks == 1 && play_.walk == level_.at("critical_path").get<std::vector<int>>(),
               "not the only shortest way");
        expect(play_.walk.size() == frame.size(), "a path of the wrong length");
        std::set<int> walked;
        for (std::size_t step = 0; step < frame.size() && result_.faults.empty(); ++step) {
            walked.insert(storeyOf(play_.walk[step]));
            result_.error += std::abs(play_.curve[step] - frame[step]) / static_cast<double>(frame.size());
            expect(std::abs(play_.curve[step] - level_.at("curve").at(step).get<double>()) < 1e-6,
                   "a wrong curve");
        }
        result_.storeysWalked = static_cast<int>(walked.size());
    }

    [[nodiscard]] std::set<std::string> tricksOf(int room) const {
        std::set<std::string> tricks;
        for (const auto& element : level_.at("rule").value("elements", nlohmann::json::array())) {
            if (rooms_.at(room).value("elements", std::set<std::string>()).contains(element.at("name"))) {
                tricks.insert(element.value("behaviour", element.at("name").get<std::string>()));
            }
        }
        if (rooms_.at(room).at("monster") == true) {
            tricks.insert("monster");
        }
        return tricks;
    }

    void checkEvents() {
        if (!level_.at("rule").contains("elements")) {
            return;
        }
        std::size_t monsters = 0;
        for (std::size_t step = 0; step < play_.walk.size(); ++step) {
            const std::set<std::string> tricks = tricksOf(play_.walk[step]);
            monsters += tricks.count("monster");
            expect(!tricks.contains("monster") || level_.at("frame").at(step) >= 1,
                   "a monster where it is calm");
            const bool kept = rooms_.at(play_.walk[step]).at("locked");
            for (const std::string& trick : tricks) {
                expect(step == 0 || kept || rooms_.at(play_.walk[step - 1]).at("locked") == true ||
                           trick == "chase" || !tricksOf(play_.walk[step - 1]).contains(trick),
                       "twice running: " + trick);
            }
        }
        expect(3 * monsters <= play_.walk.size(), "too many monsters");
    }

    /// Returns whether every way into the room from the start needs that key.
    [[nodiscard]] bool isBehind(int room, const std::string& key) const {
        std::set<int> reached{level_.at("start").get<int>()};
        for (std::size_t before = 0; std::exchange(before, reached.size()) != reached.size();) {
            for (const char* list : {"doors", "stairs"}) {
                for (const auto& way : level_.at(list)) {
                    const std::array ends{roomAt(way.at("a")), roomAt(way.at("b"))};
                    if (way.value("key", "") != key &&
                        (reached.contains(ends[0]) || reached.contains(ends[1]))) {
                        reached.insert(ends.begin(), ends.end());
                    }
                }
            }
        }
        return !reached.contains(room);
    }

    [[nodiscard]] bool meets(int id, const nlohmann::json& wish) const {
        const nlohmann::json& room = rooms_.at(id);
        const std::size_t tiles = areas_.at(id).size();
        const std::string size =
            std::array{"small", "medium", "large"}[(tiles > 15 ? 1 : 0) + (tiles >= 30 ? 1 : 0)];
        return wish.value("name", room.value("name", "")) == room.value("name", "") &&
               wish.value("kind", room.at("kind")) == room.at("kind") && wish.value("size", size) == size &&
               wish.value("storey", storeyOf(id)) == storeyOf(id) &&
               (!wish.contains("key") ||
                room.value("keys", std::set<std::string>()).contains(wish.at("key"))) &&
               (!wish.contains("lock") || isBehind(id, wish.at("lock"))) &&
               (!wish.contains("beat") || tricksOf(id).contains(wish.at("beat")));
    }

    void checkWishes() {
        const nlohmann::json& wishes = level_.at("wishes");
        expect(wishes.at("max_rooms").is_null() || rooms_.size() <= wishes.at("max_rooms"), "too many rooms");
        expect(level_.at("storeys").back().at("number") >= wishes.at("storeys").get<int>() - 1,
               "too few storeys");
        expect(wishes.at("cellar") == false || level_.at("storeys").front().at("number") == -1, "no cellar");
        for (const auto& wish : wishes.at("rooms")) {
            const auto suits = [&](const auto& room) { return meets(room.first, wish); };
            expect(wish.contains("step") ? meets(play_.walk.at(wish.at("step")), wish)
                                         : std::ranges::any_of(rooms_, suits),
                   "not met: " + wish.dump());
        }
    }

    nlohmann::json level_;
    Playthrough play_;
    std::map<Spot, int> owners_;
    std::map<int, std::set<Spot>> areas_;
    std::map<int, nlohmann::json> rooms_;
    std::set<Spot> flights_;
    /// The tiles in front of doors and stairs.
    std::set<Spot> needed_;
    HouseAudit result_;
};

} // namespace

HouseAudit auditHouse(const std::string& levelJson) {
    return HouseAuditor(levelJson).run();
}

} // namespace frisson::test
