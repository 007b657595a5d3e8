#include "widgets/sounds/waveform_loader.h"

namespace frisson::ui {

WaveformLoader::WaveformLoader() {
    connect(&job_, &BackgroundJob::failed, this, [this](const QString& cause) {
        failure_ = cause;
        reading_ = false;
        emit changed();
    });
}

void WaveformLoader::open(const std::filesystem::path& file, TileCache tiles) {
    job_.cancel();
    file_ = file;
    tiles_ = std::move(tiles);
    window_.reset();
    reading_ = false;
    failure_.clear();
    reader_ = std::make_shared<std::optional<SoundReader>>();
}

void WaveformLoader::setWindow(const std::optional<WaveformWindow>& window) {
    window_ = window;
    if (!reading_) {
        readNext();
    }
}

void WaveformLoader::readNext() {
    const std::optional<TileKey> next =
        window_ && failure_.isEmpty() ? tiles_.nextMissing(*window_) : std::nullopt;
    reading_ = next.has_value();
    if (!next) {
        return;
    }
    job_.start(
        [this, key = *next, file = file_, opened = reader_](const Progress& progress, const auto& deliver) {
            std::optional<SoundReader>& reader = *opened;
            deliver([this, key, tile = readTile(reader ? *reader : reader.emplace(file), key, progress)] {
                tiles_.insert(key, tile, window_.value_or(WaveformWindow{}));
                readNext();
                emit changed();
            });
        });
}

} // namespace frisson::ui
