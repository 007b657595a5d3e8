#include "tests/support/files.h"

#include <gmock/gmock.h>

#include <fstream>

namespace frisson::test {
namespace {

/// Each layer may include only itself and earlier layers. docs/reference/architecture.md has the same order.
constexpr auto layers = std::to_array<std::string_view>({"core/platform/",
                                                         "core/base/",
                                                         "core/geometry/",
                                                         "core/drawing/",
                                                         "core/recording/",
                                                         "core/stats/",
                                                         "core/search/",
                                                         "core/learn/",
                                                         "core/models/",
                                                         "core/sound/",
                                                         "core/frame/",
                                                         "core/manor/",
                                                         "core/trace/",
                                                         "core/physiology/",
                                                         "core/play/",
                                                         "core/campaign/",
                                                         "core/sharing/",
                                                         "core/study/",
                                                         "core/maps/",
                                                         "core/racing/",
                                                         "core/device/",
                                                         "core/web/",
                                                         "widgets/common/",

                                                         "widgets/gallery/",
                                                         "widgets/levels/",
                                                         "widgets/annotate/",
                                                         "widgets/sounds/",
                                                         "widgets/studies/",
                                                         "widgets/maps/",
                                                         "widgets/tracks/",
                                                         "widgets/sharing/",
                                                         "app/studio/common/",
                                                         "app/studio/documents/",
                                                         "app/studio/library/",
                                                         "app/studio/video/",
                                                         "app/studio/knobs/",
                                                         "app/studio/play/",
                                                         "app/studio/workspace/",
                                                         "app/studio/levels/",
                                                         "app/studio/campaign/",
                                                         "app/studio/sounds/",
                                                         "app/studio/annotate/",
                                                         "app/studio/maps/",
                                                         "app/studio/tracks/",
                                                         "app/studio/sharing/",
                                                         "app/studio/studies/",
                                                         "app/studio/",
                                                         "app/cli/"});

std::ptrdiff_t layerOf(std::string_view path) {
    return std::ranges::find_if(layers, [&](std::string_view layer) { return path.starts_with(layer); }) -
           layers.begin();
}

bool declaresSystemCalls(std::string_view header) {
    return std::ranges::any_of(std::array{"sys/", "unistd.h", "fcntl.h", "dlfcn.h", "csignal", "signal.h",
                                          "pthread.h", "semaphore.h", "linux/input.h"},
                               [&](const char* name) { return header.starts_with(name); });
}

bool mayInclude(std::string_view file, std::string_view line) {
    const bool isFreeOfQt = file.starts_with("core/") || file.starts_with("app/cli/");
    const std::string_view header = line.substr(std::string_view("#include <").size());
    if (line.starts_with("#include <")) {
        const bool isQt = header.starts_with('Q') || header.starts_with("qcustomplot");
        return declaresSystemCalls(header) ? file.starts_with("core/platform/") : !(isFreeOfQt && isQt);
    }
    if (file.starts_with("app/studio/main_window") && header.find("_workspace.h") != std::string_view::npos) {
        return false;
    }
    return layerOf(header) <= layerOf(file) &&
           !(isFreeOfQt && (header.starts_with("widgets/") || header.starts_with("app/studio/")));
}

TEST(Layers, EachKindOfForbiddenIncludeIsCaught) {
    EXPECT_FALSE(mayInclude("core/play/game.cpp", R"(#include "core/study/study.h")"));
    EXPECT_FALSE(mayInclude("core/play/game.cpp", "#include <QString>"));
    EXPECT_FALSE(mayInclude("core/base/files.cpp", "#include <unistd.h>"));
    EXPECT_FALSE(mayInclude("widgets/common/theme.cpp", R"(#include "widgets/levels/manor_view.h")"));
    EXPECT_FALSE(mayInclude("app/studio/levels/listener.cpp", R"(#include "app/studio/sounds/transport.h")"));
    EXPECT_FALSE(mayInclude("app/studio/main_window.cpp", R"(#include "app/studio/maps/maps_workspace.h")"));
}

TEST(Layers, IncludesPointOneWayAndTheEngineKnowsNoQt) {
    int includes = 0;
    for (const char* folder : {"core", "widgets", "app"}) {
        for (const auto& entry : std::filesystem::recursive_directory_iterator(projectFile(folder))) {
            const std::string file = entry.path().lexically_relative(projectFile(""));
            std::ifstream stream(entry.is_regular_file() ? entry.path() : "");
            for (std::string line; std::getline(stream, line);) {
                if (line.starts_with("#include ")) {
                    ++includes;
                    EXPECT_TRUE(layerOf(file) < std::ssize(layers) && mayInclude(file, line))
                        << file << ": " << line;
                }
            }
        }
    }
    EXPECT_GT(includes, 1000);
}

} // namespace
} // namespace frisson::test
