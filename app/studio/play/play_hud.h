#pragma once

#include "app/studio/play/play_session.h"

#include <QCoreApplication>

class QPainter;

namespace frisson::studio {

/// The head-up display: health, keys, time and prompts. It does not appear in the recorded video. A PlayFrame
/// is the game's picture and state at one moment, and a RunSetup holds the level and the options of a
/// playthrough.
class PlayHud {
    Q_DECLARE_TR_FUNCTIONS(frisson::studio::PlayHud)
public:
    static void paint(QPainter& painter, const QRect& area, const PlayFrame& frame, const RunSetup& setup);
    static void paintLoading(QPainter& painter, const QRect& area);

    /// Formats a time as minutes and seconds, such as 2:05.
    [[nodiscard]] static QString clockText(Seconds time);
    /// Returns the hint for what is in reach, such as "E: open", or an empty string.
    [[nodiscard]] static QString promptOf(const PlayFrame& frame, const Level& level);

private:
    /// Returns the text that lists the keyboard controls.
    [[nodiscard]] static QString keysHelp();
    /// Returns the message for the end of the game, a chase or a respawn, or an empty string.
    [[nodiscard]] static QString headlineOf(const GameState& state);
};

} // namespace frisson::studio
