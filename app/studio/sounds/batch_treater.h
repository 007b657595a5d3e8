#pragma once

#include "core/sound/library/treated_copies.h"
#include "widgets/common/background_job.h"

namespace frisson::ui {
class SoundTable;
} // namespace frisson::ui

namespace frisson::studio {

class LibrarySession;

/// Saves treated copies of the sounds that are selected in a table, in the background, and adds them to the
/// library.
class BatchTreater : public QObject {
    Q_OBJECT

public:
    BatchTreater(LibrarySession& library, const ui::SoundTable& table, QWidget* dialogParent);

    [[nodiscard]] int selectedCount() const;
    /// Asks for a folder, and starts. `suffix` ends each copy's name. It does nothing while it is busy.
    void treatSelection(const EffectChain& chain, const QString& suffix);

    [[nodiscard]] ui::BackgroundJob& job() { return job_; }
    [[nodiscard]] bool isBusy() const { return job_.isBusy(); }

signals:
    void done(const QString& message);
    /// Names the sounds that could not be treated.
    void warned(const frisson::Warnings& warnings);

private:
    /// Adds what has been saved to the library, also after a stop.
    void finish();

    LibrarySession& library_;
    const ui::SoundTable& table_;
    QWidget* dialogParent_;
    std::filesystem::path folder_;
    /// A new folder is added to the library whole. Of one that existed, only the copies are.
    bool isNewFolder_ = false;
    /// Guards `saved_`, which the workers fill.
    std::mutex mutex_;
    std::vector<std::filesystem::path> saved_;
    ui::BackgroundJob job_;
};

} // namespace frisson::studio
