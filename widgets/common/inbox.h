#pragma once

#include <QObject>

#include <deque>
#include <functional>
#include <mutex>

namespace frisson::ui {

/// The only channel from other threads to the UI thread. It uses its own mutex, because the thread sanitizer
/// cannot see Qt's. It must outlive all posters. Work that has not run by its destruction is dropped.
class Inbox : public QObject {
    Q_OBJECT

public:
    Inbox();

    /// Queues work to run from the event loop, in order of posting. Safe on any thread.
    void post(std::function<void()> work);

signals:
    /// Emitted by post(), to wake the UI thread.
    void posted();

private:
    void runOldest();

    std::mutex mutex_;
    std::deque<std::function<void()>> waiting_;
};

} // namespace frisson::ui
