#include "core/base/files.h"
#include "core/manor/level_file.h"
#include "tests/fuzz/targets.h"
#include "tests/support/files.h"

#include <gmock/gmock.h>

#include <fstream>

namespace frisson::test {
namespace {

using testing::HasSubstr;

std::string verdictOn(const fuzz::Target& target, std::string_view bytes) {
    const TempFolder folder;
    const std::filesystem::path file = target.prepare(folder.path());
    saveFile(file, bytes);
    return errorOf([&] { target.read(file); });
}

TEST(Readers, EachAcceptsTheSeedsThatItIsFuzzedFrom) {
    for (const fuzz::Target& target : fuzz::allTargets()) {
        for (const std::string& seed : target.seeds) {
            EXPECT_EQ(verdictOn(target, seed), "no error") << target.name;
        }
    }
}

TEST(Readers, EachOfTextTakesAByteOrderMarkUtf16AndAnyLineEnd) {
    for (const fuzz::Target& target : fuzz::allTargets()) {
        const std::string& clean = target.seeds.front();
        if ((target.file.extension() != ".csv" && target.file.extension() != ".json") ||
            target.name == "table") {
            continue;
        }
        std::string wide = "\xFF\xFE";
        std::string windows;
        for (const char letter : clean) {
            wide += {static_cast<unsigned char>(letter) < 128 ? letter : 'x', '\0'};
            windows += letter == '\n' ? "\r\n" : std::string(1, letter);
        }
        for (const std::string& form : {"\xEF\xBB\xBF" + clean, wide, windows}) {
            EXPECT_EQ(verdictOn(target, form), "no error") << target.name << ": " << form.substr(0, 4);
        }
    }
}

TEST(Readers, EachOfJsonRefusesDeepNestingByName) {
    for (const fuzz::Target& target : fuzz::allTargets()) {
        if (target.file.extension() == ".json") {
            EXPECT_THAT(verdictOn(target, std::string(100'000, '[')),
                        testing::AllOf(HasSubstr(target.file.string()), HasSubstr("64")));
        }
    }
}

TEST(Readers, JsonOfTooManyValuesIsRefusedBeforeItIsBuilt) {
    std::string list = "[";
    for (int value = 0; value < 2'000'000; ++value) {
        list += "{},";
    }
    EXPECT_EQ(errorOf([&] { std::ignore = parseLevel(list + "0]", "l.json"); }),
              "l.json: holds more than 2000000 values");
}

TEST(Readers, AFilePastItsLimitIsRefusedUnread) {
    const auto bytesReadSoFar = [] {
        std::string label;
        std::size_t count = 0;
        std::ifstream("/proc/self/io") >> label >> count;
        return count;
    };
    TempFolder folder;
    std::filesystem::resize_file(folder.write("large.csv", ""), 513 * mebibyte);
    const std::size_t before = bytesReadSoFar();
    EXPECT_THAT(errorOf([&] { std::ignore = readFile(folder / "large.csv", 512 * mebibyte); }),
                HasSubstr("limit of 512 MiB"));
    EXPECT_LT(bytesReadSoFar() - before, mebibyte);
    EXPECT_THAT(errorOf([] { std::ignore = readFile("/dev/zero", mebibyte); }), HasSubstr("limit of 1 MiB"));
}

} // namespace
} // namespace frisson::test
