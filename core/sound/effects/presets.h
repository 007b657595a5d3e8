#pragma once

#include "core/sound/effects/effect.h"

#include <optional>

namespace frisson {

/// A chain of effects with a name.
struct EffectPreset {
    /// The name on the command line. A user's preset is also shown by it.
    std::string name;
    EffectChain chain;
    /// A built-in preset's translated name and advice on its use. Both are empty for a user's own.
    std::string label = {};
    std::string description = {};

    bool operator==(const EffectPreset&) const = default;
    [[nodiscard]] const std::string& shownName() const { return label.empty() ? name : label; }
};

[[nodiscard]] std::vector<EffectPreset> builtInEffectPresets();

/// The user's own presets, in a JSON file that is read afresh by each call. Names match in any ASCII letter
/// case. Throws Error. A file that cannot be read is never replaced.
class EffectPresetStore {
public:
    /// Uses the file in the user's home folder.
    EffectPresetStore();
    explicit EffectPresetStore(std::filesystem::path file) : file_(std::move(file)) {}

    /// Returns them sorted by name, or none if there is no file.
    [[nodiscard]] std::vector<EffectPreset> presets() const;
    /// Looks among the built-in presets too.
    [[nodiscard]] std::optional<EffectPreset> find(std::string_view name) const;
    /// Adds a preset, or replaces the user's own of that name. Impulse responses are stored by absolute path.
    void save(const std::string& name, EffectChain chain) const;
    void remove(std::string_view name) const;

private:
    void write(const std::vector<EffectPreset>& presets) const;

    std::filesystem::path file_;
};

} // namespace frisson
