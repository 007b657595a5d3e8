#pragma once

#include <filesystem>

class QMediaPlayer;

namespace frisson::studio {

/// In place of QMediaPlayer::setSource, which can deadlock. For a player that has no source yet.
void setFirstSource(QMediaPlayer& player, const std::filesystem::path& file);

} // namespace frisson::studio
