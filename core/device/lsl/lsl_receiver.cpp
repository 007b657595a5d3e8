#include "core/device/lsl/lsl_receiver.h"

#include "core/base/number.h"
#include "core/device/lsl/lsl_library.h"

#include <algorithm>

namespace frisson {
namespace {

using lsl::library;

LslStream streamOf(lsl::Info* info) {
    const lsl::Library& api = library();
    constexpr int longestName = 100;
    const double rate = api.getNominalSrate(info);
    return {printable(api.getName(info), longestName),
            printable(api.getType(info), longestName),
            printable(api.getHostname(info), longestName),
            api.getSourceId(info),
            api.getChannelCount(info),
            rate > 0 && rate < 1e9 ? rate : 0,
            api.getChannelFormat(info) == lsl::Format::Text};
}

std::vector<lsl::Owned<lsl::Info>> resolveStreams(Seconds wait) {
    std::array<lsl::Info*, 1024> found{};
    const std::int32_t count = library().resolveAll(found.data(), found.size(), wait.count());
    std::vector<lsl::Owned<lsl::Info>> all;
    for (lsl::Info* info : std::span(found).first(std::max(0, count))) {
        all.emplace_back(info, library().destroyStreaminfo);
    }
    return all;
}

/// Returns the stream's channels, named as in an XDF file but without the stream's own name.
std::vector<Channel> channelsOfStream(const LslStream& stream, lsl::Info* full) {
    const lsl::Library& api = library();
    std::vector<Channel> channels;
    lsl::XmlNode* about = api.child(api.child(api.getDesc(full), "channels"), "channel");
    for (int number = 1; number <= stream.channels; ++number, about = api.nextSiblingN(about, "channel")) {
        const auto text = [&](const char* name) {
            return printable(trimmed(api.childValueN(about, name)), 100);
        };
        const std::string label = text("label");
        Channel channel{label, text("unit")};
        if (label.empty() || std::ranges::count(channels, label, &Channel::name) > 0) {
            channel.name = stream.channels == 1
                               ? stream.name
                               : Text("%1 %2").with(label.empty() ? stream.name : label, number);
        }
        const bool isNamedByLabel = stream.channels > 1 && !label.empty();
        channel.kind = channelKindOf(
            (isNamedByLabel ? label : channel.name + " " + stream.type) + " " + text("type"), channel.unit);
        channel.sampling = stream.rate > 0 ? Sampling::Regular : Sampling::Irregular;
        channels.push_back(std::move(channel));
    }
    return channels;
}

/// One connection to a stream.
class LslConnection {
public:
    LslConnection(const LslStream& stream, lsl::Info* info, Seconds toUnix)
        : stream_(stream), inlet_(library().createInlet(info, bufferSeconds, 0, 1), library().destroyInlet),
          toUnix_(toUnix) {}

    /// Delivers samples until the stream is lost for good, or `stop` is requested.
    void run(const std::stop_token& stop, const LslReceiver::Listener& listener) {
        lsl::Status status = lsl::Status::Fine;
        const lsl::Owned<lsl::Info> full(inlet_ ? library().getFullinfo(inlet_.get(), 2, &status) : nullptr,
                                         library().destroyStreaminfo);
        if (!full) {
            return;
        }
        channels_ = stream_.holdsMarkers() ? std::vector<Channel>() : channelsOfStream(stream_, full.get());
        for (bool isLast = false; !isLast;) {
            const bool isStopping = stop.stop_requested();
            isLast = !pullFor(isStopping ? Seconds(0) : Seconds(0.1)) || isStopping;
            // After a new connection the sender's clock may be another, so samples wait for its measurement.
            const bool isMeasured = stamps_.empty() || measureClock();
            listener(correction_ && (isMeasured || isLast) ? takeSamples(*correction_) : SensorRecording());
        }
    }

private:
    static constexpr std::int32_t bufferSeconds = 360;

    bool measureClock() {
        lsl::Status status = lsl::Status::Fine;
        const Seconds measured(library().timeCorrection(inlet_.get(), correction_ ? 0.1 : 2, &status));
        correction_ = status == lsl::Status::Fine ? measured : correction_;
        return status == lsl::Status::Fine;
    }

    /// Takes what is waiting and what comes in that time. Returns false if the stream is lost.
    bool pullFor(Seconds time) {
        constexpr double longestBacklog = 0.5;
        const lsl::Library& api = library();
        const double until = api.localClock() + time.count();
        std::vector<float> values(stream_.channels);
        std::vector<char*> texts(stream_.channels);
        while (api.localClock() < until + longestBacklog) {
            lsl::Status status = lsl::Status::Fine;
            const double wait = std::max(0.0, until - api.localClock());
            const double stamp =
                stream_.holdsMarkers()
                    ? api.pullSampleStr(inlet_.get(), texts.data(), stream_.channels, wait, &status)
                    : api.pullSampleF(inlet_.get(), values.data(), stream_.channels, wait, &status);
            if (status != lsl::Status::Fine) {
                return status == lsl::Status::TimedOut;
            }
            if (stream_.holdsMarkers()) { // The texts are allocated even if no sample has come.
                takeTexts(texts, stamp != 0);
            }
            if (stamp == 0) {
                break;
            }
            stamps_.emplace_back(stamp);
            values_.insert(values_.end(), values.begin(), values.begin() + std::ssize(channels_));
        }
        return true;
    }

    void takeTexts(std::span<char*> texts, bool isSample) {
        std::string whole;
        for (char*& text : texts) {
            whole.append(whole.empty() ? "" : " ").append(text != nullptr ? text : "");
            library().destroyString(std::exchange(text, nullptr));
        }
        if (isSample) {
            texts_.push_back(printable(trimmed(whole), 100));
        }
    }

    SensorRecording takeSamples(Seconds correction) {
        SensorRecording part{SkinSource::Lsl, stamps_.empty() ? std::vector<Channel>() : channels_};
        const auto timeOf = [&](std::size_t sample) {
            const Seconds time = stamps_[sample] + correction + toUnix_;
            return time > Seconds(0) && time < Seconds(1e10) ? std::optional(time) : std::nullopt;
        };
        for (std::size_t sample = 0; sample < texts_.size(); ++sample) {
            if (const auto time = timeOf(sample); time && !texts_[sample].empty()) {
                part.markers.push_back({*time, texts_[sample]});
            }
        }
        for (std::size_t index = 0; index < part.channels.size(); ++index) {
            std::vector<Seconds> times;
            for (std::size_t sample = 0; sample < stamps_.size(); ++sample) {
                if (const auto time = timeOf(sample)) {
                    times.push_back(*time);
                    part.channels[index].values.push_back(values_[sample * channels_.size() + index]);
                }
            }
            part.channels[index].times = SampleTimes(times);
        }
        stamps_.clear();
        values_.clear();
        texts_.clear();
        return part;
    }

    const LslStream& stream_;
    lsl::Owned<lsl::Inlet> inlet_;
    /// Adding these turns the sender's time into LSL's on this machine, and that into Unix time.
    std::optional<Seconds> correction_;
    Seconds toUnix_;
    std::vector<Channel> channels_;
    /// The samples that are not delivered yet. `values_` has one for each channel of each.
    std::vector<Seconds> stamps_;
    std::vector<float> values_;
    std::vector<std::string> texts_;
};

} // namespace

bool LslStream::holdsMarkers() const {
    return isText || (rate == 0 && asciiLowerCase(type).starts_with("marker"));
}

std::vector<LslStream> findLslStreams(Seconds wait) {
    std::vector<LslStream> streams;
    for (const lsl::Owned<lsl::Info>& info : resolveStreams(wait)) {
        streams.push_back(streamOf(info.get()));
    }
    std::ranges::sort(streams);
    streams.erase(std::ranges::unique(streams).begin(), streams.end());
    return streams;
}

LslReceiver::LslReceiver(LslStream stream, Listener listener) {
    if (stream.channels < 1 || stream.channels > maxLslChannels) {
        throw Error(tr("%1 has %2 channels, and 1 to %3 can be recorded.")
                        .with(excerpt(stream.name), stream.channels, maxLslChannels));
    }
    const Seconds toUnix =
        std::chrono::system_clock::now().time_since_epoch() - Seconds(library().localClock());
    thread_ = std::jthread(
        [stream = std::move(stream), listener = std::move(listener), toUnix](const std::stop_token& stop) {
            // liblsl finds a stream with a source id again by itself. One without is looked for here, for a
            // second, as liblsl asks its known peers only after half of one.
            while (!stop.stop_requested()) {
                for (const lsl::Owned<lsl::Info>& info : resolveStreams(Seconds(1))) {
                    if (streamOf(info.get()) == stream) {
                        LslConnection(stream, info.get(), toUnix).run(stop, listener);
                        break;
                    }
                }
                listener({});
            }
        });
}

} // namespace frisson
