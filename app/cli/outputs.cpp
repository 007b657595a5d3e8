#include "app/cli/outputs.h"

#include "core/base/error.h"
#include "core/manor/export/exporter.h"
#include "core/racing/race_folder.h"
#include "core/sound/audio_file.h"

#include <algorithm>
#include <array>

namespace frisson::cli {

std::string faultOfEnding(const std::filesystem::path& file, OutputFormat format) {
    constexpr std::array<std::string_view, 11> owned{".json", ".csv", ".tsv", ".xlsx", ".html", ".pdf",
                                                     ".zip",  ".mp4", ".jpg", ".jpeg", ".gltf"};
    const std::string own = format == OutputFormat::Json ? ".json" : ".csv";
    const std::string ending = asciiLowerCase(file.extension().string());
    const bool isOwned = std::ranges::count(owned, ending) > 0 || exportFormatOf(file) || isSoundFile(file);
    return isOwned && ending != own
               ? tr("%1 is the ending of another format. What is written here ends in %2").with(ending, own)
               : std::string();
}

void refuseToOverwrite(const std::filesystem::path& out, const std::vector<std::string>& inputs) {
    for (const std::string& input : inputs) {
        if (std::error_code absent; std::filesystem::equivalent(out, input, absent)) {
            throw Error(out, tr("is also read by this command, and is left as it is. Choose another --out."));
        }
    }
}

void refuseToReplaceRace(const std::filesystem::path& folder) {
    if (racing::isRaceFolder(folder)) {
        throw Error(folder, tr("holds a race. Choose another folder."));
    }
}

} // namespace frisson::cli
