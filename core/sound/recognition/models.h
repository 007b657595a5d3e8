#pragma once

#include "core/base/error.h"
#include "core/models/model_files.h"
#include "core/models/sound_classifier.h"
#include "core/sound/recognition/text_model.h"

namespace frisson {

/// The pretrained models in one folder. Each is checked and loaded on first use, and is null if that fails.
/// Copies share the models, and any thread may use them.
class Models {
public:
    /// Creates a set without any models.
    Models() = default;
    explicit Models(const std::filesystem::path& folder);

    /// Returns the model that recognises what a sound is, such as rain.
    [[nodiscard]] const SoundClassifier* classifier() const;
    /// Returns the model that interprets words, such as a sound's name.
    [[nodiscard]] std::shared_ptr<const TextModel> textModel() const;

    /// Returns why a model cannot be used, as far as that is known without loading it. Empty if no fault is
    /// known.
    [[nodiscard]] std::optional<std::string> faultOf(ModelKind kind) const;
    /// Loads the model, and returns whether that worked.
    [[nodiscard]] bool isWorking(ModelKind kind) const;
    /// Returns a warning for each model with a fault: what does not work without it, why, and how to get it.
    [[nodiscard]] Warnings warnings() const;

private:
    /// The two models, each loaded on first use.
    struct State;
    std::shared_ptr<State> state_;
};

} // namespace frisson
