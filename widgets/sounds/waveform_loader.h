#pragma once

#include "core/sound/waveform/tile_cache.h"
#include "widgets/common/background_job.h"

namespace frisson::ui {

/// Reads the tiles of a sound's waveform in the background, one at a time and the visible ones first.
class WaveformLoader : public QObject {
    Q_OBJECT

public:
    WaveformLoader();

    /// Forgets the sound before. Nothing is read until there is a window.
    void open(const std::filesystem::path& file, TileCache tiles);
    /// Sets what is shown. While nothing is, reading pauses.
    void setWindow(const std::optional<WaveformWindow>& window);

    [[nodiscard]] const TileCache& tiles() const { return tiles_; }
    [[nodiscard]] bool isReading() const { return reading_; }
    /// Returns why the file cannot be read, or an empty string.
    [[nodiscard]] const QString& failure() const { return failure_; }

signals:
    /// tiles() or failure() has changed.
    void changed();

private:
    void readNext();

    std::filesystem::path file_;
    TileCache tiles_;
    std::optional<WaveformWindow> window_;
    bool reading_ = false;
    QString failure_;
    /// Opened and used only on the job's thread.
    std::shared_ptr<std::optional<SoundReader>> reader_;
    BackgroundJob job_;
};

} // namespace frisson::ui
