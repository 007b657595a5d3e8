#include "core/sound/library/library_sound.h"

#include "core/base/files.h"
#include "core/sound/library/ucs_name.h"

namespace frisson {

SoundTexts textsOf(std::string_view path, std::string_view root, std::string_view embedded,
                   std::string_view title) {
    const std::size_t nameStart = path.rfind('/') + 1;
    const std::string_view file = path.substr(nameStart);
    SoundTexts texts{std::string(file.substr(0, file.rfind('.'))), {}, std::string(embedded)};
    if (!title.empty()) {
        texts.name = title;
    } else if (const auto ucs = ucsCategoryOf(file)) {
        texts.name.replace(0, file.find_first_of("_-"), ucs->words());
    }
    if (nameStart > root.size() + 1) {
        texts.folders = path.substr(root.size(), nameStart - root.size());
    }
    return texts;
}

float matchingGain(const LibrarySound& sound) {
    constexpr double target = -23;
    constexpr double maxLift = 30;
    return gainOfDecibels(std::min(maxLift, target - sound.stereoLoudness.value_or(target)));
}

std::string rootOf(const std::filesystem::path& place) {
    const std::filesystem::path root = resolvedPath(place).lexically_normal();
    return root.has_filename() ? root : root.parent_path();
}

bool isWithin(std::string_view path, std::string_view root) {
    return path.starts_with(root) && (path.size() == root.size() || path[root.size()] == '/' || root == "/" ||
                                      (path[root.size()] == '#' && fileAt(path).native() == root));
}

std::string_view rootAmong(const std::vector<std::string>& roots, std::string_view path) {
    const auto root =
        std::ranges::find_if(roots, [&](const std::string& other) { return isWithin(path, other); });
    return root != roots.end() ? std::string_view(*root) : path;
}

} // namespace frisson
