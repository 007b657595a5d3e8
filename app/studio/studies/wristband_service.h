#pragma once

#include "core/device/wristband/replay_server.h"
#include "core/device/wristband/wristband_link.h"
#include "core/physiology/e4_stream.h"
#include "core/physiology/skin_quality.h"
#include "core/study/skin_writer.h"
#include "widgets/inbox.h"

#include <QObject>

#include <mutex>

namespace frisson::studio {

/// The live wristband, as the UI thread sees it.
class WristbandService : public QObject {
    Q_OBJECT

public:
    ~WristbandService() override;

    void connectTo(const ServerAddress& address);
    /// Starts a replay server of its own. Throws Error.
    void connectToReplay();
    void letGo();

    /// From now on, and on the link's own thread, so that a busy window loses nothing.
    void record(const std::filesystem::path& studyFolder, const std::string& participant);
    /// Says through lost() if the last values cannot be stored.
    void stopRecording();

    /// Whether it is wanted, even if nothing comes at the moment.
    [[nodiscard]] bool isInUse() const { return link_ != nullptr; }
    [[nodiscard]] bool isReplay() const { return status_.device == replayDeviceId || replay_ != nullptr; }
    [[nodiscard]] bool isSending() const { return !status_.device.empty(); }
    /// The last so many seconds of it, up to five minutes.
    [[nodiscard]] SkinSignal recent(Seconds length) const;

    struct Condition {
        QString words;
        /// Somebody should do something about it.
        bool isBad = false;
    };

    /// Of the link and of the disk.
    [[nodiscard]] std::optional<Condition> trouble() const;
    /// That, or else the quality of the last so many seconds.
    [[nodiscard]] Condition condition(Seconds length = Seconds(15)) const;

signals:
    void changed();
    void lost(const QString& cause);

private:
    void link(const ServerAddress& address);
    void takeNews(const std::vector<SkinSample>& samples, const QString& storageFailure);

    ServerAddress address_;
    WristbandLink::Status status_;
    std::vector<SkinSample> samples_;
    QString storageFailure_;
    int linkSerial_ = 0;
    ui::Inbox inbox_;
    std::mutex mutex_;
    std::optional<SkinWriter> writer_;
    std::unique_ptr<ReplayServer> replay_;
    std::unique_ptr<WristbandLink> link_;
};

} // namespace frisson::studio
