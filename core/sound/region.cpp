#include "core/sound/region.h"

#include "core/base/number.h"

namespace frisson {
namespace {

constexpr std::string_view regionTimesKey = "#t=";
constexpr std::string_view regionFadesKey = "&fade=";
constexpr std::string_view regionReverseKey = "&reverse";

std::string formatTimePair(Seconds first, Seconds second) {
    constexpr int decimals = 7; // Tells two frames apart at any sample rate.
    return formatNumber(first.count(), decimals) + "," + formatNumber(second.count(), decimals);
}

bool parseTimePair(std::string_view text, Seconds& first, Seconds& second) {
    constexpr double longestSeconds = 1e7;
    const std::size_t comma = text.find(',');
    if (comma == std::string_view::npos) {
        return false;
    }
    first = Seconds(parseNumber(text.substr(0, comma)).value_or(-1));
    second = Seconds(parseNumber(text.substr(comma + 1)).value_or(-1));
    return std::min(first, second).count() >= 0 && std::max(first, second).count() <= longestSeconds;
}

} // namespace

std::filesystem::path addressOf(const Region& region) {
    std::string address = region.file.string();
    address.append(regionTimesKey).append(formatTimePair(region.start, region.end));
    if (region.fadeIn + region.fadeOut > Seconds(0)) {
        address.append(regionFadesKey).append(formatTimePair(region.fadeIn, region.fadeOut));
    }
    return address.append(region.reversed ? regionReverseKey : "");
}

std::optional<Region> regionAt(const std::filesystem::path& address) {
    const std::string_view whole = address.native();
    const std::size_t fragment = whole.rfind(regionTimesKey);
    if (fragment == std::string_view::npos) {
        return std::nullopt;
    }
    std::string_view text = whole.substr(fragment + regionTimesKey.size());
    Region region{.file = whole.substr(0, fragment), .reversed = text.ends_with(regionReverseKey)};
    text.remove_suffix(region.reversed ? regionReverseKey.size() : 0);
    const std::size_t fades = text.find(regionFadesKey);
    const bool isValid =
        parseTimePair(text.substr(0, fades), region.start, region.end) &&
        (fades == std::string_view::npos ||
         parseTimePair(text.substr(fades + regionFadesKey.size()), region.fadeIn, region.fadeOut));
    return isValid ? std::optional(region) : std::nullopt;
}

std::filesystem::path fileAt(const std::filesystem::path& address) {
    const std::optional<Region> region = regionAt(address);
    return region ? region->file : address;
}

} // namespace frisson
