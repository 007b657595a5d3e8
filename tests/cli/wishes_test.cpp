#include "core/manor/level_file.h"
#include "tests/cli/command_line.h"
#include "tests/support/house_audit.h"

namespace frisson::test {

TEST_F(CommandLine, GeneratesAHouseWithStoreysAndWishedRooms) {
    succeed({"generate", "--frame", "two-peaks", "--storeys", "2", "--cellar", "--max-rooms", "16",
             "--palette", "horror", "--room", "at=3,kind=library,key=A", "--room",
             "at=9, name=The vault, storey=-1, lock=a", "--out", "a"});
    const HouseAudit house = auditHouse(contentsOf(folder / "a/level-1.json"));
    EXPECT_THAT(house.faults, testing::IsEmpty());
    EXPECT_EQ(house.storeys, 3);
    EXPECT_EQ(house.lockedDoors, 1);
    EXPECT_LE(house.rooms, 16);

    succeed({"generate", "--from", "a/level-1.json", "--keep-walls", "--palette", "thesis", "--out", "b"});
    const Level kept = readLevel(folder / "b/level-1.json");
    EXPECT_EQ(kept.tiles, readLevel(folder / "a/level-1.json").tiles);
    EXPECT_EQ(kept.rule, TensionRule());
    EXPECT_EQ(kept.wishes.rooms.size(), 2U);
}

TEST_F(CommandLine, SaysWhatIsWrongWithAWish) {
    using testing::HasSubstr;
    const Outcome tight = run({"generate", "--frame", "linear", "--max-rooms", "5", "--out", "a"});
    EXPECT_EQ(tight.exitCode, 0);
    EXPECT_THAT(tight.err, HasSubstr("need 11 rooms, and the house may have only 5"));
    for (const auto& [option, cause] : {std::pair{"--room=kind=libary", "libary"},
                                        {"--room=size=huge", "size=huge"},
                                        {"--storeys=5", "from 1 to 4"},
                                        {"--keep-walls", "--from"}}) {
        const Outcome refusal = run({"generate", "--frame", "linear", option, "--out", "b"});
        EXPECT_EQ(refusal.exitCode, 2) << option;
        EXPECT_THAT(refusal.err, HasSubstr(cause));
    }
}

} // namespace frisson::test
