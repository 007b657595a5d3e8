#pragma once

#include "core/base/error.h"
#include "core/base/files.h"
#include "core/base/progress.h"
#include "core/physiology/conductance.h"

namespace frisson {

constexpr std::size_t maxSkinFileBytes = 512 * mebibyte;

/// Reads the skin conductance from a sensor's file or folder in any supported format, such as XDF, EDF or
/// CSV. The result has at least two samples, and is short enough to be resampled evenly. Throws Error with
/// the line and the cause, and Cancelled.
[[nodiscard]] SkinRecording readSkinFile(const std::filesystem::path& path, Warnings& warnings,
                                         const Progress& progress = {});

/// Throws Error, naming `file`, unless the recording is as readSkinFile() promises, with plausible values.
void checkSkinRecording(const SkinRecording& recording, const std::filesystem::path& file);

/// Guesses quickly whether a path holds skin conductance. It recognises only the unambiguous formats.
[[nodiscard]] bool looksLikeSkin(const std::filesystem::path& path);

} // namespace frisson
