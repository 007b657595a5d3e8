#pragma once

#include "core/base/progress.h"
#include "widgets/common/inbox.h"

#include <QObject>

#include <condition_variable>
#include <functional>
#include <mutex>
#include <optional>
#include <thread>

namespace frisson::ui {

/// A worker thread that runs one task at a time and keeps only the newest waiting task. Call it from the UI
/// thread. The destructor cancels the task and waits for it, so declare the job after whatever the task uses.
class BackgroundJob : public QObject {
    Q_OBJECT
public:
    /// Runs a function on the UI thread, unless the work has been cancelled by then.
    using Deliver = std::function<void(std::function<void()> onUiThread)>;
    using Work = std::function<void(const Progress& progress, const Deliver& deliver)>;

    /// What start() does with work that is already running: cancel it, or let it finish first.
    enum class Earlier { Cancel, Finish };

    BackgroundJob();
    ~BackgroundJob() override;

    void start(Work work, Earlier earlier = Earlier::Cancel);
    void cancel();
    [[nodiscard]] bool isBusy() const { return busy_; }

signals:
    void busyChanged(bool busy);
    void progressed(int percent);
    void cancelled();
    /// Emitted when the work throws. The message is ready to display.
    void failed(const QString& message);

private:
    struct JobRequest {
        Work work;
        std::stop_token stop;
        int serial = 0;
    };

    void workerLoop(const std::stop_token& closing);
    void runRequest(const JobRequest& request);
    void setBusy(bool busy);

    bool busy_ = false;
    /// The number of the newest request. Only its end makes the job idle.
    int latestSerial_ = 0;
    std::stop_source stop_;
    std::mutex mutex_;
    std::condition_variable_any jobRequested_;
    std::optional<JobRequest> waitingRequest_;
    /// Carries results to the UI thread.
    Inbox inbox_;
    std::jthread thread_;
};

} // namespace frisson::ui
