#pragma once

#include "core/manor/sonify.h"
#include "widgets/background_job.h"

namespace frisson::studio {

/// The sounds that manors are given, and how. It is remembered from one start to the next.
class SoundSource : public QObject {
    Q_OBJECT
public:
    SoundSource();

    [[nodiscard]] const std::shared_ptr<const SoundPalette>& palette() const { return palette_; }
    [[nodiscard]] const Sonification& sonification() const { return sonification_; }
    /// Empty for the starter loops.
    [[nodiscard]] const std::filesystem::path& folder() const { return folder_; }
    [[nodiscard]] bool isRating() const { return scanner_.isBusy(); }
    [[nodiscard]] ui::BackgroundJob& job() { return scanner_; }

    void useStarters();
    /// The sounds stay as they were until the folder has been rated, and if it cannot be.
    void useFolder(const std::filesystem::path& folder) { scan(folder, true); }
    void setSonification(const Sonification& sonification);

signals:
    void changed();
    /// Follows changed() where the user asked for it, and not where a remembered folder came back.
    void chosen();
    void warned(const frisson::Warnings& warnings);

private:
    void scan(const std::filesystem::path& folder, bool byUser);
    void announce(bool byUser);

    std::shared_ptr<const SoundPalette> palette_;
    Sonification sonification_;
    std::filesystem::path folder_;
    ui::BackgroundJob scanner_;
};

} // namespace frisson::studio
