#pragma once

#include <QPointer>
#include <QWidget>

class QStatusBar;

namespace frisson::ui {

class BackgroundJob;

/// What closing the window does about a job that is under way.
enum class OnClose {
    /// For work that is simply done again when it is next needed.
    Drop,
    /// For work that the user counts on being stored.
    Ask
};

/// A few words, a progress bar and a cancel button, shown while a job takes long enough to notice.
class JobIndicator : public QWidget {
    Q_OBJECT
public:
    JobIndicator(BackgroundJob& job, const QString& activity, QWidget* parent = nullptr);

    void setOnClose(OnClose onClose) { onClose_ = onClose; }
    [[nodiscard]] bool holdsUpClosing() const;
    [[nodiscard]] const QString& activity() const { return activity_; }

private:
    QPointer<BackgroundJob> job_;
    QString activity_;
    OnClose onClose_ = OnClose::Drop;
};

void addJobIndicator(QStatusBar& bar, BackgroundJob& job, const QString& activity,
                     OnClose onClose = OnClose::Drop);

/// The activities under way that are marked OnClose::Ask.
[[nodiscard]] QStringList unstoredActivities(const QStatusBar& bar);

} // namespace frisson::ui
