#pragma once

#include <QWidget>

namespace frisson::ui {

class BackgroundJob;

/// A few words, a progress bar and a cancel button, shown while a job takes long enough to notice.
class JobIndicator : public QWidget {
    Q_OBJECT
public:
    JobIndicator(BackgroundJob& job, const QString& activity, QWidget* parent = nullptr);
};

} // namespace frisson::ui
