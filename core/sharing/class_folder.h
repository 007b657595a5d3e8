#pragma once

#include "core/base/error.h"
#include "core/sharing/session.h"

/// A school class that plays the sharing game is a folder with a design (the game's settings) and, in
/// "players", a folder for each player.
namespace frisson::sharing {

struct Student {
    /// The player's folder, which holds the session file and the logs.
    std::filesystem::path folder;
    /// The player's name, experimental condition and results so far.
    Session session;
};

/// Returns the default class folder. It may not exist.
[[nodiscard]] std::filesystem::path defaultClassFolder();

/// Returns the players in the order in which they joined. Any that cannot be read is named in `warnings`.
[[nodiscard]] std::vector<Student> readStudents(const std::filesystem::path& classFolder, Warnings& warnings);

/// Adds a player in a new folder. addStudent() and saveStudent() throw Error.
Student addStudent(const std::filesystem::path& classFolder, const Session& session);
void saveStudent(const Student& student);
/// Deletes the player's session file and logs.
void removeStudent(const Student& student);

/// Returns the experimental condition (adaptive or random levels) that fewer players have. A tie is broken at
/// random.
[[nodiscard]] Condition rarerCondition(std::span<const Student> students, Seed seed);

} // namespace frisson::sharing
