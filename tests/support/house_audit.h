#pragma once

#include <string>
#include <vector>

namespace frisson::test {

/// The result of an independent check of a level file of version 3. The check shares no code with the engine.
struct HouseAudit {
    /// What is wrong with its rooms, doors, stairs, storeys, path, keys, events or wishes.
    std::vector<std::string> faults;
    int rooms = 0;
    int storeys = 0;
    /// How many storeys the path is on.
    int storeysWalked = 0;
    int lockedDoors = 0;
    /// The mean absolute difference between its curve and its frame.
    double error = 0;
};

[[nodiscard]] HouseAudit auditHouse(const std::string& levelJson);

} // namespace frisson::test
