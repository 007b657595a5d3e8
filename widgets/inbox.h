#pragma once

#include <QObject>

#include <deque>
#include <functional>
#include <mutex>

namespace frisson::ui {

/// The one way from another thread to the UI thread. The work passes through a lock of our own, as the
/// thread sanitizer cannot see Qt's. It must outlive those who post; what has not run by its end is dropped.
class Inbox : public QObject {
    Q_OBJECT

public:
    Inbox();

    /// Any thread. Each runs from the event loop, in the order of posting.
    void post(std::function<void()> work);

signals:
    void posted();

private:
    void runOldest();

    std::mutex mutex_;
    std::deque<std::function<void()>> waiting_;
};

} // namespace frisson::ui
