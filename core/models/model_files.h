#pragma once

#include <cstdint>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

/// The pretrained models' files: where they come from, where they are kept, and whether they are intact.
namespace frisson {

/// Sound is the sound classifier, and Text the encoder that turns text into embeddings.
enum class ModelKind { Sound, Text };

struct ModelFile {
    /// The file name in the models folder.
    std::string name;
    /// The path relative to the address of the download server (the Hugging Face hub).
    std::string hubPath;
    std::uintmax_t bytes = 0;
    /// The accepted SHA-256 checksums, in lower-case hexadecimal.
    std::vector<std::string> checksums;
};

struct PretrainedModel {
    ModelKind kind{};
    /// The id is stored with every vector that the model computes. Vectors with another id are recomputed.
    std::string_view id;
    /// The model's name as its authors write it.
    std::string_view title;
    /// The model's files. The first is the network.
    std::vector<ModelFile> files;
};

[[nodiscard]] const std::vector<PretrainedModel>& pretrainedModels();
[[nodiscard]] const PretrainedModel& pretrainedModel(ModelKind kind);

/// Returns the environment variable FRISSON_MODELS, or "frisson/models" in the user's cache. The folder may
/// not exist.
[[nodiscard]] std::filesystem::path modelsFolder();
/// Returns whether FRISSON_MODELS is set. Only `frisson models fetch` downloads into such a folder.
[[nodiscard]] bool isModelsFolderOverridden();

/// How thoroughly a file is checked for damage.
enum class FileCheck { SizeOnly, Checksum };

/// Returns an error message that names the file if it is missing or damaged, and otherwise nothing.
[[nodiscard]] std::optional<std::string> faultOf(const ModelFile& file, const std::filesystem::path& folder,
                                                 FileCheck check);
/// Returns the error message for the model's first missing or damaged file, if any.
[[nodiscard]] std::optional<std::string> faultOf(const PretrainedModel& model,
                                                 const std::filesystem::path& folder, FileCheck check);

[[nodiscard]] std::string sha256Of(std::string_view bytes);

} // namespace frisson
