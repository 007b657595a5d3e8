#pragma once

#include "core/sound/library/search.h"
#include "core/stats/interval.h"

namespace frisson {

/// A numeric property of a sound. Tension, Arousal and Valence are the affect dimensions, in the order of
/// Dimension. LayoutX and LayoutY are the axes of the 2D similarity map, and have no entry in attributeNames.
enum class Attribute {
    Tension,
    Arousal,
    Valence,
    /// The mean of the standardised roughness and spectral centroid.
    Harshness,
    /// The standardised spectral centroid.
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

/// Returns an attribute's value: a score for a dimension, standard deviations for harshness and brightness,
/// log10 of the seconds for duration, and LUFS for loudness, with -70 for silence. `taste` holds the
/// library's sounds and their scores.
[[nodiscard]] double valueOf(const Taste& taste, SoundIndex sound, Attribute attribute);
/// Returns an attribute's value for a sound that need not be in the library. The library must not be empty.
[[nodiscard]] double valueOf(const Taste& taste, const LibrarySound& sound, Attribute attribute);

/// Returns the attribute's minimum and maximum in the library.
[[nodiscard]] Interval extentOf(const Taste& taste, Attribute attribute);

/// A requirement to have more, or less, of an attribute than the query's reference sound.
struct Relation {
    Attribute attribute{};
    bool more = true;

    bool operator==(const Relation&) const = default;
};

/// A selection polygon on the scatter plot of two attributes.
struct Lasso {
    /// The x and y axes.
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
    /// The file's container, then its sample rate and bit depth.
    Format,
    Loudness,
    Favourite,
    /// Its use in a game, such as music or one-shot.
    Role,
    /// What the sound is, such as rain.
    Label,
    /// The similarity to the query's reference sound.
    Likeness,
    /// How well the sound matches the text search.
    Relevance
};

[[nodiscard]] constexpr SortKey sortKeyOf(Dimension dimension) {
    return std::array{SortKey::Tension, SortKey::Arousal,
                      SortKey::Valence}[static_cast<std::size_t>(dimension)];
}

/// The filters and the sort order for browse().
struct Query {
    /// The text to search for.
    Search search = {};
    /// The subset of the library to list, such as a tag or a folder.
    Shelf shelf = {};
    /// The use in a game, such as music or one-shot. Empty for any.
    std::optional<Role> role = std::nullopt;
    /// The range in which each of these attributes must lie.
    std::map<Attribute, Interval> ranges = {};
    /// If set, only the sounds inside it pass.
    std::optional<Lasso> lasso = std::nullopt;
    /// The sound that others are compared with, from the library or from outside. If it is in the library, it
    /// passes every filter and comes first when sorting by likeness.
    std::shared_ptr<const LibrarySound> reference = nullptr;
    /// If there are any relations, only sounds that resemble the reference pass.
    std::vector<Relation> relations = {};
    /// By likeness, the nearest sounds come first, and those that barely satisfy the relations come last.
    SortKey sortKey = SortKey::Tension;
    bool descending = true;

    bool operator==(const Query&) const = default;
    /// Whether any filter other than `shelf` is set.
    [[nodiscard]] bool filtersWithinShelf() const {
        return !search.text.empty() || role || !ranges.empty() || lasso || reference;
    }
};

/// Returns the sounds that pass the filters, sorted. Ties are ordered by name, and so is relevance if there
/// is no search. `marks` are the user's favourites, tags and collections.
[[nodiscard]] std::vector<SoundIndex> browse(const Taste& taste, const Marks& marks, const Query& query);

/// Returns the sounds on one shelf, sorted by name.
[[nodiscard]] std::vector<SoundIndex> soundsOn(const Catalogue& catalogue, const Marks& marks,
                                               const Shelf& shelf);

} // namespace frisson
