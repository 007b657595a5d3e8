#pragma once

#include "core/device/wristband/replay_server.h"
#include "core/device/wristband/wristband_link.h"
#include "core/physiology/e4_stream.h"
#include "core/physiology/skin_quality.h"
#include "core/study/skin_writer.h"
#include "widgets/common/inbox.h"

#include <QObject>

#include <mutex>

namespace frisson::studio {

/// The UI thread's interface to the wristband that streams skin conductance. The link is the connection to
/// the wristband's server.
class WristbandService : public QObject {
    Q_OBJECT

public:
    ~WristbandService() override;

    void connectTo(const ServerAddress& address);
    /// Starts its own replay server, which stands in for a real wristband, and connects to it. Throws Error.
    void connectToReplay();
    /// Disconnects from the wristband, and clears the buffered signal.
    void disconnectWristband();

    /// Starts storing samples in the study. That happens on the link's thread, so a busy window loses none.
    void record(const std::filesystem::path& studyFolder, const std::string& participant);
    /// Stops recording, and emits lost() if the last samples cannot be stored.
    void stopRecording();

    /// Returns whether a connection was requested, even if no data is arriving at the moment.
    [[nodiscard]] bool isInUse() const { return link_ != nullptr; }
    /// Returns whether the signal comes from a replay server, and not from a real wristband.
    [[nodiscard]] bool isReplay() const { return status_.device == replayDeviceId || replay_ != nullptr; }
    /// Returns whether a wristband is streaming data.
    [[nodiscard]] bool isSending() const { return !status_.device.empty(); }
    /// Returns the last `length` of the signal. At most five minutes are kept.
    [[nodiscard]] SkinSignal recent(Seconds length) const;

    /// The state of the wristband, as a message for the researcher.
    struct Condition {
        QString words;
        /// Whether the condition needs the researcher's attention.
        bool isBad = false;
    };

    /// Returns the current problem with the link or the disk, if any.
    [[nodiscard]] std::optional<Condition> trouble() const;
    /// Returns trouble() if there is any, and otherwise the signal quality over the last `length`.
    [[nodiscard]] Condition condition(Seconds length = Seconds(15)) const;

signals:
    void changed();
    /// Samples could not be stored.
    void lost(const QString& cause);

private:
    void link(const ServerAddress& address);
    void handleSamples(const std::vector<SkinSample>& samples, const QString& storageFailure);

    ServerAddress address_;
    WristbandLink::Status status_;
    std::vector<SkinSample> samples_;
    QString storageFailure_;
    /// Counts the links, so that late messages from an earlier one are ignored.
    int linkSerial_ = 0;
    /// Passes calls from the link's thread to the UI thread.
    ui::Inbox uiThreadInbox_;
    std::mutex writerMutex_;
    /// Stores samples in the study. Empty while nothing is being recorded.
    std::optional<SkinWriter> writer_;
    std::unique_ptr<ReplayServer> replay_;
    std::unique_ptr<WristbandLink> link_;
};

} // namespace frisson::studio
