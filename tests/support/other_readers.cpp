#include "tests/support/other_readers.h"

#include "tests/support/child_program.h"
#include "tests/support/files.h"

#include <cstring>
#include <sstream>

namespace frisson::test {
namespace {

std::string printedByReader(const std::vector<std::string>& command) {
    const TempFolder folder;
    if (!ChildProgram(command, folder / "output").succeeds()) {
        throw std::runtime_error(command[0] + " failed: " + contentsOf(folder / "output"));
    }
    return contentsOf(folder / "output");
}

} // namespace

std::map<std::string, std::string> probedTags(const std::filesystem::path& file) {
    std::istringstream lines(
        printedByReader({"ffprobe", "-v", "error", "-select_streams", "a", "-show_entries",
                         "format_tags:stream_tags", "-of", "default=nw=1", file}));
    std::map<std::string, std::string> tags;
    for (std::string line; std::getline(lines, line);) {
        if (const std::size_t equals = line.find('='); line.starts_with("TAG:")) {
            tags[asciiLowerCase(line.substr(4, equals - 4))] = line.substr(equals + 1);
        }
    }
    return tags;
}

std::string probedFormat(const std::filesystem::path& file) {
    return std::string(
        trimmed(printedByReader({"ffprobe", "-v", "error", "-select_streams", "a", "-show_entries",
                                 "stream=codec_name,sample_rate,channels", "-of", "csv=p=0", file})));
}

std::string mediaInfoOf(const std::filesystem::path& file) {
    return printedByReader({"env", "LC_ALL=C.UTF-8", "mediainfo", "--Full", file});
}

std::vector<double> decodedByFfmpeg(const std::filesystem::path& file, const std::string& filters) {
    const std::string bytes = printedByReader(
        {"ffmpeg", "-nostdin", "-v", "error", "-i", file, "-af", filters, "-f", "f64le", "-"});
    std::vector<double> samples(bytes.size() / sizeof(double));
    std::memcpy(samples.data(), bytes.data(), samples.size() * sizeof(double));
    return samples;
}

} // namespace frisson::test
