#pragma once

#include "core/base/error.h"
#include "core/sharing/session.h"

/// A folder with a design, and in "players" a folder for each player.
namespace frisson::sharing {

struct Pupil {
    /// With the session's file, and the logs.
    std::filesystem::path folder;
    Session session;
};

/// It may not exist.
[[nodiscard]] std::filesystem::path usualClassFolder();

/// In the order in which they joined. Any that cannot be read is named in `warnings`.
[[nodiscard]] std::vector<Pupil> readPupils(const std::filesystem::path& classFolder, Warnings& warnings);

/// In a new folder. Both throw Error.
Pupil addPupil(const std::filesystem::path& classFolder, const Session& session);
void savePupil(const Pupil& pupil);
void removePupil(const Pupil& pupil);

/// The one that fewer players have. Chance settles a tie.
[[nodiscard]] Condition rarerCondition(std::span<const Pupil> pupils, Seed seed);

} // namespace frisson::sharing
