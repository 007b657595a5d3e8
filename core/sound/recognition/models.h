#pragma once

#include "core/base/error.h"
#include "core/models/model_files.h"
#include "core/models/sound_classifier.h"
#include "core/sound/recognition/text_model.h"

namespace frisson {

/// The pretrained models of one folder. Each is checked and loaded when it is first asked for, and is null if
/// it cannot be. Copies share them, and any thread may ask.
class Models {
public:
    /// Without any.
    Models() = default;
    explicit Models(const std::filesystem::path& folder);

    [[nodiscard]] const SoundClassifier* classifier() const;
    [[nodiscard]] std::shared_ptr<const TextModel> textModel() const;

    /// Why a model cannot be used, as far as that is known without loading it.
    [[nodiscard]] std::optional<std::string> faultOf(ModelKind kind) const;
    /// Loads it to find out.
    [[nodiscard]] bool isWorking(ModelKind kind) const;
    /// For each model with a fault: what does not work without it, why, and how to get it.
    [[nodiscard]] Warnings warnings() const;

private:
    struct State;
    std::shared_ptr<State> state_;
};

} // namespace frisson
