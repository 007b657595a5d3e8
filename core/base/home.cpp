#include "core/base/home.h"

#include "core/base/encoding.h"

#include <cstdlib>

namespace frisson {

std::string environmentValue(const char* name) {
    const char* const value = ::secure_getenv(name);
    return value != nullptr ? value : "";
}

std::filesystem::path homeFolder() {
    if (std::string home = environmentValue("FRISSON_HOME"); !home.empty()) {
        return home;
    }
    const std::filesystem::path data = environmentValue("XDG_DATA_HOME");
    return (data.empty() ? std::filesystem::path(environmentValue("HOME")) / ".local/share" : data) /
           "frisson";
}

std::filesystem::path cacheFolder() {
    const std::filesystem::path cache = environmentValue("XDG_CACHE_HOME");
    return (cache.empty() ? std::filesystem::path(environmentValue("HOME")) / ".cache" : cache) / "frisson";
}

std::string loginName() {
    const std::string name = environmentValue("USER");
    return name.empty() || !isUtf8(name) ? "me" : name;
}

} // namespace frisson
