#pragma once

#include "core/base/error.h"
#include "core/base/growing_file.h"
#include "core/sharing/session.h"
#include "core/sharing/sharing_game.h"

/// The files of the sharing game, which docs/reference/sharing-formats.md describes. Functions that access
/// files throw Error.
namespace frisson::sharing {

/// The design (the game's settings) is in a school class's folder, and the session (one player's progress) in
/// that player's.
constexpr std::string_view designFileName = "design.json";
constexpr std::string_view sessionFileName = "session.json";

/// A design file, a session file, or a school class's folder.
enum class SharingFileKind { Design, Session, Class };

/// Returns the kind of a sharing game file or folder. Empty for anything else. Never throws.
[[nodiscard]] std::optional<SharingFileKind> sharingFileKindOf(const std::filesystem::path& path);

[[nodiscard]] std::string formatDesign(const Design& design);
[[nodiscard]] Design readDesign(const std::filesystem::path& file);

[[nodiscard]] std::string formatSession(const Session& session);
[[nodiscard]] Session parseSession(std::string_view json, const std::filesystem::path& file);
[[nodiscard]] Session readSession(const std::filesystem::path& file);

/// Returns the path of the log for the round (played level) at this index.
[[nodiscard]] std::filesystem::path roundLogIn(const std::filesystem::path& folder, std::size_t round);

/// Writes where the player goes in one level, as it is played.
class RoundRecorder {
public:
    /// The game must outlive it.
    RoundRecorder(const std::filesystem::path& file, const SharingGame& game);

    /// Logs the game's state. Call it after each step.
    void record();

private:
    const SharingGame& game_;
    GrowingFile log_;
    /// Whether the player held a fireball at the last record(), to detect a pick-up or a delivery.
    bool wasCarrying_ = false;
};

} // namespace frisson::sharing
