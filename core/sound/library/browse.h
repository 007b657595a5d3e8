#pragma once

#include "core/sound/library/search.h"
#include "core/stats/interval.h"

namespace frisson {

/// Whatever a sound can have more or less of. The first three are the dimensions, in their order. The last
/// two are the axes of the SoundLayout, which have no names.
enum class Attribute {
    Tension,
    Arousal,
    Valence,
    Harshness,
    Brightness,
    Duration,
    Loudness,
    LayoutX,
    LayoutY
};

inline constexpr NameTable<Attribute, 7> attributeNames{{{"tension", Attribute::Tension},
                                                         {"arousal", Attribute::Arousal},
                                                         {"valence", Attribute::Valence},
                                                         {"harshness", Attribute::Harshness},
                                                         {"brightness", Attribute::Brightness},
                                                         {"duration", Attribute::Duration},
                                                         {"loudness", Attribute::Loudness}}};

[[nodiscard]] constexpr Attribute attributeOf(Dimension dimension) {
    return static_cast<Attribute>(dimension);
}

/// A score for a dimension, standard deviations for harshness and brightness, the common logarithm of the
/// seconds, or LUFS, with -70 for silence.
[[nodiscard]] double valueOf(const Taste& taste, SoundIndex sound, Attribute attribute);
/// The same of any sound, beside a library that is not empty.
[[nodiscard]] double valueOf(const Taste& taste, const LibrarySound& sound, Attribute attribute);

/// From the library's least value to its greatest.
[[nodiscard]] Interval extentOf(const Taste& taste, Attribute attribute);

/// Of the sound that others are compared with.
struct Relation {
    Attribute attribute{};
    bool more = true;

    bool operator==(const Relation&) const = default;
};

/// A closed shape on the map of two attributes.
struct Lasso {
    Attribute across{};
    Attribute up{};
    std::vector<std::pair<double, double>> corners;

    bool operator==(const Lasso&) const = default;
    [[nodiscard]] bool holds(double x, double y) const;
};

enum class SortKey {
    Name,
    Tension,
    Arousal,
    Valence,
    Duration,
    Format,
    Loudness,
    Favourite,
    Role,
    Label,
    Likeness,
    Relevance
};

[[nodiscard]] constexpr SortKey sortKeyOf(Dimension dimension) {
    return std::array{SortKey::Tension, SortKey::Arousal,
                      SortKey::Valence}[static_cast<std::size_t>(dimension)];
}

struct Query {
    Search search = {};
    Shelf shelf = {};
    std::optional<Role> role = std::nullopt;
    std::map<Attribute, Interval> ranges = {};
    std::optional<Lasso> lasso = std::nullopt;
    /// The sound that others are compared with, from the library or from outside. If the library has it, it
    /// stands first when they are sorted by likeness, whatever else is asked.
    std::shared_ptr<const LibrarySound> reference = nullptr;
    /// With any of these, only sounds of the reference's kind pass.
    std::vector<Relation> relations = {};
    /// By likeness, the nearest come first, and those that only just bear the relations come last.
    SortKey sortKey = SortKey::Tension;
    bool descending = true;

    bool operator==(const Query&) const = default;
    [[nodiscard]] bool filtersWithinShelf() const {
        return !search.text.empty() || role || !ranges.empty() || lasso || reference;
    }
};

/// The sounds that pass, in order. Without a search, relevance is the order of the names. Equals stay in the
/// order of their names.
[[nodiscard]] std::vector<SoundIndex> browse(const Taste& taste, const Marks& marks, const Query& query);

/// The sounds on one shelf, by name.
[[nodiscard]] std::vector<SoundIndex> soundsOn(const Catalogue& catalogue, const Marks& marks,
                                               const Shelf& shelf);

} // namespace frisson
