#pragma once

#include "core/base/names.h"
#include "core/learn/preference_gp.h"

#include <filesystem>

namespace frisson {

/// After Schimmack and Grob. A high valence is pleasant.
enum class Dimension { Tension, Arousal, Valence };

inline constexpr NameTable<Dimension, 3> dimensionNames{
    {{"tension", Dimension::Tension}, {"arousal", Dimension::Arousal}, {"valence", Dimension::Valence}}};

/// How a sound is thought to feel.
struct Affect {
    std::array<Estimate, dimensionNames.size()> estimates;

    bool operator==(const Affect&) const = default;
    [[nodiscard]] const Estimate& operator[](Dimension dimension) const {
        return estimates[static_cast<std::size_t>(dimension)];
    }
};

/// Predicts affect from what describeSound() gives. Safe to share between threads.
class AffectModel {
public:
    /// One for each dimension, in order.
    explicit AffectModel(std::vector<PreferenceGp> rankers) : rankers_(std::move(rankers)) {}

    /// Fitted to the crowd's answers in the Sonancia data set. It knows only sounds like those, so
    /// stockAffectOf() uses it sparingly.
    [[nodiscard]] static const AffectModel& stock();
    /// Throws Error, naming `source`.
    [[nodiscard]] static AffectModel fromJson(std::string_view text, const std::filesystem::path& source);
    [[nodiscard]] std::string toJson() const;

    [[nodiscard]] Affect predict(const Features& descriptors) const;
    /// The same without the uncertainties.
    [[nodiscard]] std::array<double, dimensionNames.size()> scores(const Features& descriptors) const;

    [[nodiscard]] const PreferenceGp& ranker(Dimension dimension) const {
        return rankers_[static_cast<std::size_t>(dimension)];
    }
    /// The standard deviation of each descriptor among the sounds that it learnt from.
    [[nodiscard]] const Features& descriptorScale() const { return rankers_.front().parameters().scale; }

private:
    std::vector<PreferenceGp> rankers_;
};

} // namespace frisson
