#pragma once

#include <QPointer>
#include <QWidget>

class QStatusBar;

namespace frisson::ui {

class BackgroundJob;

/// What closing the window does about a running job.
enum class OnClose {
    /// Cancel silently. This suits work that is redone when it is next needed.
    Drop,
    /// Ask first. This suits work that the user expects to be stored.
    Ask
};

/// A label, a progress bar and a cancel button, shown when a job takes long enough to notice.
class JobIndicator : public QWidget {
    Q_OBJECT
public:
    /// `activity` is the label's text, which names what the job does.
    JobIndicator(BackgroundJob& job, const QString& activity, QWidget* parent = nullptr);

    void setOnClose(OnClose onClose) { onClose_ = onClose; }
    /// Returns whether the job is running and is marked OnClose::Ask.
    [[nodiscard]] bool blocksClosing() const;
    [[nodiscard]] const QString& activity() const { return activity_; }

private:
    QPointer<BackgroundJob> job_;
    QString activity_;
    OnClose onClose_ = OnClose::Drop;
};

void addJobIndicator(QStatusBar& bar, BackgroundJob& job, const QString& activity,
                     OnClose onClose = OnClose::Drop);

/// Returns the names of the running jobs that are marked OnClose::Ask.
[[nodiscard]] QStringList activitiesBlockingClose(const QStatusBar& bar);

} // namespace frisson::ui
