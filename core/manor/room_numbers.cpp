#include "core/manor/room_numbers.h"

namespace frisson {

std::vector<std::string> roomNumbers(const TensionMap& map) {
    std::vector<std::string> numbers(map.tension.size());
    for (std::size_t step = map.path.size(); step > 0; --step) {
        numbers[map.path[step - 1]] = std::to_string(step);
    }
    for (const SidePath& side : map.sidePaths) {
        for (int link = 0; link < std::ssize(side.rooms); ++link) {
            numbers[side.rooms[link]] = sideLabel(side.step, link);
        }
    }
    std::size_t last = map.path.size();
    for (std::string& number : numbers) {
        if (number.empty()) {
            number = std::to_string(++last);
        }
    }
    return numbers;
}

std::string numberAndId(const std::string& number, RoomId id) {
    return tr("room %1 (id %2)").with(number, static_cast<int>(id));
}

} // namespace frisson
