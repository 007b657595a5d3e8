#pragma once

#include "core/sound/library/browse.h"
#include "core/sound/library/copies.h"

#include <QAbstractTableModel>

namespace frisson::ui {

struct DraggedSound;

/// A table model of some of a library's sounds, in the order given.
class SoundTableModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column : int {
        Favourite,
        Name,
        /// What the sound is, such as rain.
        Label,
        /// How it can be used in a game, such as background, music or speech.
        SoundRole,
        /// A thumbnail of the waveform.
        Shape,
        Tension,
        Arousal,
        Valence,
        Length,
        /// The audio file's format.
        Format,
        Loudness,
        /// The Universal Category System id.
        Category,
        Tags,
        Description,
        ColumnCount
    };

    using QAbstractTableModel::QAbstractTableModel;

    /// `taste` holds the library's sounds and their estimated affect, and `marks` the user's tags and
    /// favourites.
    void setSounds(Taste taste, std::vector<SoundIndex> sounds, const Marks& marks);

    /// Marks the sort column and direction in the headings.
    void showSorting(SortKey key, bool descending);

    [[nodiscard]] const Taste& taste() const { return taste_; }
    [[nodiscard]] const std::vector<SoundIndex>& sounds() const { return sounds_; }
    [[nodiscard]] const LibrarySound& soundAt(int row) const { return taste_.catalogue()[sounds_[row]]; }
    /// Returns the range of the library's scores on a dimension.
    [[nodiscard]] Interval extent(Dimension dimension) const {
        return extents_[static_cast<std::size_t>(dimension)];
    }
    /// Returns tension, arousal or valence for those columns, and nothing for the others.
    [[nodiscard]] static std::optional<Dimension> dimensionIn(int column);
    /// Returns what the column sorts by, or nothing if it cannot be sorted.
    [[nodiscard]] static std::optional<SortKey> sortKeyIn(int column);
    /// Returns a column's name, also for those whose heading is empty.
    [[nodiscard]] static QString titleOf(int column);
    /// Returns what dragging these rows carries.
    [[nodiscard]] std::vector<DraggedSound> draggedSounds(const QModelIndexList& indexes) const;

    [[nodiscard]] int rowCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent = {}) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;

    [[nodiscard]] QStringList mimeTypes() const override;
    [[nodiscard]] QMimeData* mimeData(const QModelIndexList& indexes) const override;
    /// Allows only copying. A file manager that is offered a move would take the file out of the library.
    [[nodiscard]] Qt::DropActions supportedDragActions() const override { return Qt::CopyAction; }

private:
    [[nodiscard]] QString textAt(const QModelIndex& index) const;

    SortKey sortKey_ = SortKey::Name;
    bool descending_ = false;
    Taste taste_;
    std::vector<SoundIndex> sounds_;
    /// The favourite sounds, by the hashes of their samples.
    std::set<Fingerprint> favourites_;
    /// Looks up each sound's label and role.
    Labelling labelling_;
    /// Looks up each sound's tags, description and category.
    FieldLookup fields_;
    /// The range of the library's scores for each of tension, arousal and valence.
    std::array<Interval, dimensionNames.size()> extents_;
};

} // namespace frisson::ui
