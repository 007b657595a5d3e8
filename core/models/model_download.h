#pragma once

#include "core/base/error.h"
#include "core/base/progress.h"
#include "core/models/model_files.h"

#include <chrono>

namespace frisson {

/// Where models are downloaded from.
struct ModelHub {
    std::string address = "https://huggingface.co";
    bool offline = false;
    /// The longest wait for the next byte.
    std::chrono::milliseconds timeout{4000};

    /// From HF_ENDPOINT and HF_HUB_OFFLINE, as the hub's own clients read them.
    [[nodiscard]] static ModelHub fromEnvironment();
};

/// Those of every model that are missing from the folder, or damaged.
[[nodiscard]] std::vector<ModelFile> filesToDownload(const std::filesystem::path& folder, FileCheck check);

/// Their size in all, rounded up.
[[nodiscard]] int megabytesOf(const std::vector<ModelFile>& files);

/// Gets all that it can, and gives a message for each file that it could not. A file appears in the folder
/// only whole and with the right checksum. After one timeout the hub is not asked again. Throws Cancelled.
[[nodiscard]] Warnings downloadModelFiles(const std::vector<ModelFile>& files,
                                          const std::filesystem::path& folder, const ModelHub& hub,
                                          const Progress& progress = {});

} // namespace frisson
