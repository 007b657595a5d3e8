#include "app/studio/studies/lsl_service.h"

#include "core/study/stream_writer.h"
#include "widgets/common/convert.h"

namespace frisson::studio {

/// One stream that is received. Its thread and the UI thread share it.
struct LslService::Link {
    using Clock = std::chrono::steady_clock;

    /// Runs on the receiver's thread. Returns true about once a second, after storing.
    bool take(const SensorRecording& part, double rate) {
        const std::size_t count =
            part.markers.size() + (part.channels.empty() ? 0 : part.channels[0].values.size());
        const Clock::time_point now = Clock::now();
        const bool isDue = now >= nextFlush;
        nextFlush = isDue ? now + std::chrono::seconds(1) : nextFlush;
        std::unique_lock writing(writerMutex);
        if (writer && count > 0) {
            writer->add(part, rate);
        }
        const std::string failure = writer && isDue ? writer->flush() : "";
        writing.unlock();
        const std::scoped_lock lock(statusMutex);
        samples += count;
        lastSample = count > 0 ? now : lastSample;
        storageFailure = isDue ? failure : storageFailure;
        return isDue;
    }

    std::mutex writerMutex;
    std::optional<StreamWriter> writer;
    Clock::time_point nextFlush;
    /// The status has its own lock, so that the window never waits for the disk.
    std::mutex statusMutex;
    std::size_t samples = 0;
    Clock::time_point lastSample = Clock::now();
    std::string storageFailure;
    /// Last, so that its thread ends first.
    std::optional<LslReceiver> receiver;
};

LslService::LslService() {
    connect(&job_, &ui::BackgroundJob::failed, this, &LslService::failed);
    connect(&job_, &ui::BackgroundJob::busyChanged, this, &LslService::changed);
}

LslService::~LslService() = default;

void LslService::find() {
    job_.start([this](const Progress&, const ui::BackgroundJob::Deliver& deliver) {
        deliver([this, found = findLslStreams(Seconds(1.5))] {
            streams_ = found;
            std::erase_if(streams_,
                          [](const LslStream& stream) { return LslSender::isOwn(stream.sourceId); });
            for (const auto& [stream, link] : links_) {
                if (std::ranges::count(streams_, stream) == 0) {
                    streams_.push_back(stream);
                }
            }
            hasSearched_ = true;
            emit changed();
        });
    });
}

void LslService::listen(const LslStream& stream, bool isWanted) {
    if (!isWanted) {
        links_.erase(stream);
    } else if (!links_.contains(stream)) {
        auto link = std::make_unique<Link>();
        link->receiver.emplace(stream,
                               [this, own = link.get(), rate = stream.rate](const SensorRecording& part) {
                                   if (own->take(part, rate)) {
                                       inbox_.post([this] { emit changed(); });
                                   }
                               });
        links_.emplace(stream, std::move(link));
    }
    emit changed();
}

void LslService::setSending(bool isWanted) {
    sender_.reset();
    sender_ = isWanted ? std::make_unique<LslSender>() : nullptr;
}

void LslService::record(const std::filesystem::path& studyFolder, const std::string& participant) {
    for (const auto& [stream, link] : links_) {
        const std::scoped_lock lock(link->writerMutex);
        link->writer.emplace(studyFolder, participant, stream.name);
    }
}

void LslService::stopRecording() {
    for (const auto& [stream, link] : links_) {
        std::unique_lock lock(link->writerMutex);
        const std::string failure = link->writer ? link->writer->flush() : "";
        link->writer.reset();
        lock.unlock();
        if (!failure.empty()) {
            emit failed(tr("The end of the stream “%1” could not be saved: %2")
                            .arg(ui::toQt(stream.name), ui::toQt(failure)));
        }
    }
}

void LslService::sendMarker(const std::string& text) {
    if (sender_) {
        sender_->sendMarker(text);
    }
}

void LslService::sendRating(const Rating& rating) {
    if (sender_) {
        sender_->sendRating(rating);
    }
}

std::optional<std::size_t> LslService::samplesReceived(const LslStream& stream) const {
    const auto link = links_.find(stream);
    if (link == links_.end()) {
        return std::nullopt;
    }
    const std::scoped_lock lock(link->second->statusMutex);
    return link->second->samples;
}

std::optional<QString> LslService::trouble() const {
    for (const auto& [stream, link] : links_) {
        const std::scoped_lock lock(link->statusMutex);
        if (!link->storageFailure.empty()) {
            return tr("The stream “%1” cannot be saved, and is held until it can: %2")
                .arg(ui::toQt(stream.name), ui::toQt(link->storageFailure));
        }
        if (stream.rate > 0 && Link::Clock::now() - link->lastSample > Seconds(4 + 2 / stream.rate)) {
            return tr("Nothing comes from the stream “%1”. Frisson keeps trying.").arg(ui::toQt(stream.name));
        }
    }
    return std::nullopt;
}

} // namespace frisson::studio
