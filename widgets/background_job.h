#pragma once

#include "core/base/progress.h"
#include "widgets/inbox.h"

#include <QObject>

#include <condition_variable>
#include <functional>
#include <mutex>
#include <optional>
#include <thread>

namespace frisson::ui {

/// A thread that does one piece of work at a time. Of the work that waits, only the newest is kept.
/// Call it from the UI thread. Destroying it cancels the work and waits for it, so declare it after
/// whatever the work uses.
class BackgroundJob : public QObject {
    Q_OBJECT
public:
    /// Has a function run on the UI thread, unless the work has been cancelled by then.
    using Deliver = std::function<void(std::function<void()> onUiThread)>;
    using Work = std::function<void(const Progress& progress, const Deliver& deliver)>;

    /// What becomes of work that is under way.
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
    /// The work threw. The message is ready to show.
    void failed(const QString& message);

private:
    struct Order {
        Work work;
        std::stop_token stop;
        int serial = 0;
    };

    void serve(const std::stop_token& closing);
    void perform(const Order& order);
    void setBusy(bool busy);

    bool busy_ = false;
    int serial_ = 0;
    std::stop_source stop_;
    std::mutex mutex_;
    std::condition_variable_any ordered_;
    std::optional<Order> waiting_;
    Inbox inbox_;
    std::jthread thread_;
};

} // namespace frisson::ui
