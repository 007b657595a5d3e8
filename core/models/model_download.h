#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/models/model_files.h"

#include <chrono>

namespace frisson {

/// The server that pretrained models are downloaded from.
struct ModelHub {
    std::string address = "https://huggingface.co";
    /// If true, nothing is downloaded.
    bool offline = false;
    /// The longest wait for the next byte.
    std::chrono::milliseconds timeout{4000};

    /// Reads HF_ENDPOINT and HF_HUB_OFFLINE as the hub's own clients do.
    [[nodiscard]] static ModelHub fromEnvironment();
};

/// Returns the model files that are missing from the folder or damaged. `check` says whether to compare only
/// their sizes, or their checksums too.
[[nodiscard]] std::vector<ModelFile> filesToDownload(const std::filesystem::path& folder, FileCheck check);

/// Returns the files' total size in megabytes, rounded up.
[[nodiscard]] int megabytesOf(const std::vector<ModelFile>& files);

/// Downloads the files, and returns a message for each one that failed. A file appears in the folder only
/// when it is complete and has the right checksum. After one timeout the rest are skipped. Throws Cancelled.
[[nodiscard]] Warnings downloadModelFiles(const std::vector<ModelFile>& files,
                                          const std::filesystem::path& folder, const ModelHub& hub,
                                          const Progress& progress = {});

} // namespace frisson
