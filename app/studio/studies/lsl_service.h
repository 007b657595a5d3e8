#pragma once

#include "core/device/lsl/lsl_receiver.h"
#include "core/device/lsl/lsl_sender.h"
#include "widgets/common/background_job.h"

#include <map>

namespace frisson::studio {

/// The UI thread's interface to Lab Streaming Layer (LSL). It touches the network only after find(), listen()
/// or setSending().
class LslService : public QObject {
    Q_OBJECT

public:
    LslService();
    ~LslService() override;

    /// Starts looking for streams, and emits changed() or failed() later.
    void find();
    /// Starts or stops receiving a stream. Throws Error.
    void listen(const LslStream& stream, bool isWanted);
    /// Opens or closes Frisson's own outgoing streams, of markers and ratings. Throws Error.
    void setSending(bool isWanted);

    /// Starts storing all that is received. That happens on the receivers' threads, so a busy window loses
    /// nothing.
    void record(const std::filesystem::path& studyFolder, const std::string& participant);
    /// Emits failed() if the last samples cannot be stored.
    void stopRecording();
    /// These do nothing unless Frisson's streams are open.
    void sendMarker(const std::string& text);
    void sendRating(const Rating& rating);

    /// Returns the streams that were found, and those that are received.
    [[nodiscard]] const std::vector<LslStream>& streams() const { return streams_; }
    [[nodiscard]] bool hasSearched() const { return hasSearched_; }
    [[nodiscard]] bool isSearching() const { return job_.isBusy(); }
    [[nodiscard]] bool isSending() const { return sender_ != nullptr; }
    /// Returns whether any stream is being received.
    [[nodiscard]] bool isInUse() const { return !links_.empty(); }
    /// Returns how many samples of the stream have come, if it is received.
    [[nodiscard]] std::optional<std::size_t> samplesReceived(const LslStream& stream) const;
    /// Returns the current problem with a stream or the disk, if any.
    [[nodiscard]] std::optional<QString> trouble() const;

signals:
    void changed();
    void failed(const QString& cause);

private:
    /// The connection to one stream that is being received.
    struct Link;

    std::vector<LslStream> streams_;
    bool hasSearched_ = false;
    std::unique_ptr<LslSender> sender_;
    /// Passes calls from the receivers' threads to the UI thread.
    ui::Inbox inbox_;
    std::map<LslStream, std::unique_ptr<Link>> links_;
    ui::BackgroundJob job_;
};

} // namespace frisson::studio
