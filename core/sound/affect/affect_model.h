#pragma once

#include "core/base/names.h"
#include "core/learn/preference_gp.h"

#include <filesystem>

namespace frisson {

/// The three dimensions of affect (Schimmack and Grob). A high valence is pleasant.
enum class Dimension { Tension, Arousal, Valence };

inline constexpr NameTable<Dimension, 3> dimensionNames{
    {{"tension", Dimension::Tension}, {"arousal", Dimension::Arousal}, {"valence", Dimension::Valence}}};

/// The estimated tension, arousal and valence of a sound.
struct Affect {
    std::array<Estimate, dimensionNames.size()> estimates;

    bool operator==(const Affect&) const = default;
    [[nodiscard]] const Estimate& operator[](Dimension dimension) const {
        return estimates[static_cast<std::size_t>(dimension)];
    }
};

/// Predicts affect from the descriptors (perceptual audio features) that describeSound() returns. Safe to
/// share between threads.
class AffectModel {
public:
    /// Takes one ranker (a Gaussian process trained on pairwise comparisons) for each Dimension, in the
    /// enum's order.
    explicit AffectModel(std::vector<PreferenceGp> rankers) : rankers_(std::move(rankers)) {}

    /// Returns the built-in model, fitted to the crowd's answers in the Sonancia data set of horror sounds.
    /// It is reliable only for sounds like those.
    [[nodiscard]] static const AffectModel& stock();
    /// Parses a model that toJson() wrote. Throws Error, naming `source`.
    [[nodiscard]] static AffectModel fromJson(std::string_view text, const std::filesystem::path& source);
    [[nodiscard]] std::string toJson() const;

    [[nodiscard]] Affect predict(const Features& descriptors) const;
    /// Returns the scores of predict() without their uncertainties.
    [[nodiscard]] std::array<double, dimensionNames.size()> scores(const Features& descriptors) const;

    [[nodiscard]] const PreferenceGp& ranker(Dimension dimension) const {
        return rankers_[static_cast<std::size_t>(dimension)];
    }
    /// Returns the standard deviation of each descriptor among the training sounds.
    [[nodiscard]] const Features& descriptorScale() const { return rankers_.front().parameters().scale; }

private:
    std::vector<PreferenceGp> rankers_;
};

} // namespace frisson
