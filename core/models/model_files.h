#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

/// The pretrained models' files: where they come from, where they are kept, and whether they are whole.
namespace frisson {

enum class ModelKind { Sound, Text };

struct ModelFile {
    /// In the models folder.
    std::string name;
    /// Below the hub's address.
    std::string hubPath;
    std::uintmax_t bytes = 0;
    /// SHA-256 in lower-case hexadecimal. Any one of them will do.
    std::vector<std::string> checksums;
};

struct PretrainedModel {
    ModelKind kind{};
    /// Stored with every vector that it makes. Vectors of another id are made again.
    std::string_view id;
    /// As its makers write it.
    std::string_view title;
    /// The network comes first.
    std::vector<ModelFile> files;
};

[[nodiscard]] const std::vector<PretrainedModel>& pretrainedModels();
[[nodiscard]] const PretrainedModel& pretrainedModel(ModelKind kind);

/// FRISSON_MODELS, or "frisson/models" in the user's cache. It may not exist.
[[nodiscard]] std::filesystem::path modelsFolder();
/// Whether FRISSON_MODELS names it. Only `frisson models fetch` downloads into such a folder.
[[nodiscard]] bool isModelsFolderUsersOwn();

enum class FileCheck { SizeOnly, Checksum };

/// A whole message that names the file, if it is missing or damaged.
[[nodiscard]] std::optional<std::string> faultOf(const ModelFile& file, const std::filesystem::path& folder,
                                                 FileCheck check);
/// That of the first of its files which has one.
[[nodiscard]] std::optional<std::string> faultOf(const PretrainedModel& model,
                                                 const std::filesystem::path& folder, FileCheck check);

[[nodiscard]] std::string sha256Of(std::string_view bytes);

} // namespace frisson
