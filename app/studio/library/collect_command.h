#pragma once

#include "core/base/error.h"
#include "core/sound/library/catalogue.h"
#include "widgets/common/background_job.h"

class QWidget;

namespace frisson::studio {

class LibrarySession;

/// Asks what to collect and where, and writes the collected folder in the background.
class CollectCommand : public QObject {
    Q_OBJECT

public:
    CollectCommand(const LibrarySession& library, QWidget* dialogParent);

    /// `selected` and `listed` are the sounds that are offered besides the favourites and collections.
    void run(const std::vector<SoundIndex>& selected, const std::vector<SoundIndex>& listed);

    [[nodiscard]] ui::BackgroundJob& job() { return job_; }

signals:
    void done(const QString& message);
    void warned(const frisson::Warnings& warnings);

private:
    const LibrarySession& library_;
    QWidget* dialogParent_;
    ui::BackgroundJob job_;
};

} // namespace frisson::studio
