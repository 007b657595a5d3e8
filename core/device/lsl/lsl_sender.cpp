#include "core/device/lsl/lsl_sender.h"

#include "core/base/error.h"
#include "core/device/lsl/lsl_library.h"
#include "core/platform/process.h"

namespace frisson {
namespace {

/// `channels` has each channel's label and unit.
lsl::Owned<lsl::Outlet> openOutlet(const char* name, const char* type, lsl::Format format,
                                   std::initializer_list<std::pair<const char*, const char*>> channels) {
    constexpr std::int32_t bufferSeconds = 360;
    const lsl::Library& api = lsl::library();
    // With the machine in its source id, a recorder finds the stream again after a restart, and never another
    // seat's.
    const std::string sourceId = std::string(name) + " on " + platform::hostName();
    const lsl::Owned<lsl::Info> info(api.createStreaminfo(name, type,
                                                          static_cast<std::int32_t>(channels.size()), 0,
                                                          format, sourceId.c_str()),
                                     api.destroyStreaminfo);
    lsl::XmlNode* list = api.appendChild(api.getDesc(info.get()), "channels");
    for (const auto& [label, unit] : channels) {
        api.appendChildValue(api.appendChildValue(api.appendChild(list, "channel"), "label", label), "unit",
                             unit);
    }
    lsl::Owned<lsl::Outlet> outlet(api.createOutlet(info.get(), 0, bufferSeconds), api.destroyOutlet);
    if (!outlet) {
        throw Error(tr("The stream “%1” cannot be opened. No network port is free for it.").with(name));
    }
    return outlet;
}

} // namespace

struct LslSender::Outlets {
    lsl::Owned<lsl::Outlet> markers =
        openOutlet("Frisson markers", "Markers", lsl::Format::Text, {{"marker", ""}});
    lsl::Owned<lsl::Outlet> ratings = openOutlet("Frisson ratings", "Rating", lsl::Format::Float,
                                                 {{"value", ""}, {"value_2", ""}, {"video_time", "s"}});
};

LslSender::LslSender() : outlets_(std::make_unique<Outlets>()) {}

LslSender::~LslSender() = default;

bool LslSender::isOwn(const std::string& sourceId) {
    return sourceId.starts_with("Frisson ") && sourceId.ends_with(" on " + platform::hostName());
}

void LslSender::sendMarker(const std::string& text) {
    const char* sample = text.c_str();
    lsl::library().pushSampleStr(outlets_->markers.get(), &sample);
}

void LslSender::sendRating(const Rating& rating) {
    const std::array sample{static_cast<float>(rating.values.first), static_cast<float>(rating.values.second),
                            static_cast<float>(secondsIn(rating.time))};
    lsl::library().pushSampleF(outlets_->ratings.get(), sample.data());
}

} // namespace frisson
