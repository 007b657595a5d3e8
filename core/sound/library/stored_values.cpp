#include "core/sound/library/stored_values.h"

#include "core/sound/library/moments.h"

#include <cstring>

namespace frisson {
namespace {

/// docs/reference/library-format.md explains the members.
struct PackedMoment {
    static constexpr std::int16_t noLabel = -1;

    std::uint32_t startMilliseconds = 0;
    std::uint32_t endMilliseconds = 0;
    std::int8_t tensionSixteenths = 0;
    std::uint8_t isEvent = 0;
    std::int16_t label = noLabel;
    std::array<SoundClass, Moment::keptClasses> classes{};
    std::array<std::uint8_t, Moment::keptClasses> roots{};
};
static_assert(sizeof(PackedMoment) == 36, "it is stored as it lies in memory");

PackedMoment packedMoment(const Moment& moment, bool isEvent) {
    return {static_cast<std::uint32_t>(std::llround(1000 * moment.start.count())),
            static_cast<std::uint32_t>(std::llround(1000 * moment.end.count())),
            static_cast<std::int8_t>(std::clamp(std::lround(16 * moment.tension), -127L, 127L)),
            static_cast<std::uint8_t>(isEvent),
            moment.label ? static_cast<std::int16_t>(*moment.label) : PackedMoment::noLabel,
            moment.classes,
            moment.roots};
}

} // namespace

std::vector<std::byte> packMoments(const Moments& moments) {
    std::vector<std::byte> bytes;
    for (const bool isEvent : {false, true}) {
        for (const Moment& moment : isEvent ? moments.events : moments.segments) {
            const PackedMoment packed = packedMoment(moment, isEvent);
            std::ranges::copy(blobOf(packed), std::back_inserter(bytes));
        }
    }
    return bytes;
}

std::shared_ptr<const Moments> unpackMoments(Bytes bytes) {
    auto moments = std::make_shared<Moments>();
    for (PackedMoment packed; bytes.size() >= sizeof packed; bytes = bytes.subspan(sizeof packed)) {
        std::memcpy(&packed, bytes.data(), sizeof packed);
        if (packed.endMilliseconds <= packed.startMilliseconds || packed.label >= soundClassCount ||
            static_cast<int>(std::ranges::max(packed.classes)) >= soundClassCount) {
            return nullptr;
        }
        (packed.isEvent != 0 ? moments->events : moments->segments)
            .push_back(
                {Seconds(packed.startMilliseconds / 1000.0), Seconds(packed.endMilliseconds / 1000.0),
                 static_cast<float>(packed.tensionSixteenths) / 16,
                 packed.label < 0 ? std::nullopt : std::optional(static_cast<SoundClass>(packed.label)),
                 packed.classes, packed.roots});
    }
    return bytes.empty() ? moments : nullptr;
}

} // namespace frisson
