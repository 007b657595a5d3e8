#include "widgets/sounds/sound_table_model.h"

#include "widgets/common/convert.h"
#include "widgets/common/theme.h"
#include "widgets/levels/palette_model.h"
#include "widgets/sounds/sound_drag.h"
#include "widgets/sounds/sound_words.h"

#include <QIcon>

namespace frisson::ui {
namespace {

QVariant alignmentOf(int column) {
    const bool isNumber = column >= SoundTableModel::Tension && column <= SoundTableModel::Loudness;
    return ((isNumber ? Qt::AlignRight : Qt::AlignLeft) | Qt::AlignVCenter).toInt();
}

QString placeOfSound(const LibrarySound& sound) {
    const std::optional<Region> region = regionAt(sound.path);
    if (!region) {
        return toQt(sound.path);
    }
    return SoundTableModel::tr("%1, from %2 s to %3 s")
        .arg(toQt(region->file), decimalText(region->start.count(), 2), decimalText(region->end.count(), 2));
}

} // namespace

void SoundTableModel::setSounds(Taste taste, std::vector<SoundIndex> sounds, const Marks& marks) {
    beginResetModel();
    taste_ = std::move(taste);
    sounds_ = std::move(sounds);
    const auto favourites = marks.find({ShelfKind::Favourites});
    favourites_ = favourites != marks.end() ? favourites->second : std::set<Fingerprint>();
    labelling_ = Labelling(marks);
    fields_ = FieldLookup(marks);
    for (const auto& [name, dimension] : dimensionNames) {
        extents_[static_cast<std::size_t>(dimension)] = extentOf(taste_, attributeOf(dimension));
    }
    endResetModel();
}

void SoundTableModel::showSorting(SortKey key, bool descending) {
    sortKey_ = key;
    descending_ = descending;
    emit headerDataChanged(Qt::Horizontal, 0, ColumnCount - 1);
}

std::optional<Dimension> SoundTableModel::dimensionIn(int column) {
    return column >= Tension && column <= Valence ? std::optional(dimensionNames[column - Tension].value)
                                                  : std::nullopt;
}

std::optional<SortKey> SoundTableModel::sortKeyIn(int column) {
    using Key = SortKey;
    constexpr std::array<std::optional<Key>, ColumnCount> keys{
        Key::Favourite, Key::Name,    Key::Label,    Key::Role,   std::nullopt, Key::Tension,
        Key::Arousal,   Key::Valence, Key::Duration, Key::Format, Key::Loudness};
    return keys[column];
}

QString SoundTableModel::titleOf(int column) {
    const QStringList titles{
        tr("Favourite"), tr("Sound"), tr("Label"),    tr("Role"), tr("Waveform"),   {}, {}, {}, tr("Length"),
        tr("Format"),    tr("LUFS"),  tr("Category"), tr("Tags"), tr("Description")};
    const auto dimension = dimensionIn(column);
    return dimension ? SoundWords::name(*dimension) : titles.value(column);
}

int SoundTableModel::rowCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : static_cast<int>(sounds_.size());
}

int SoundTableModel::columnCount(const QModelIndex& parent) const {
    return parent.isValid() ? 0 : ColumnCount;
}

QString SoundTableModel::textAt(const QModelIndex& index) const {
    const LibrarySound& sound = soundAt(index.row());
    if (const auto dimension = dimensionIn(index.column())) {
        return estimateText(taste_.estimate(sounds_[index.row()], *dimension));
    }
    switch (index.column()) {
    case Name:
        return toQt(std::string(sound.name()));
    case Label:
        return toQt(std::string(labelling_.labelOf(sound)));
    case SoundRole:
        return SoundWords::role(labelling_.roleOf(sound));
    case Length:
        return SoundWords::duration(sound.duration);
    case Format:
        return SoundWords::format(sound.properties);
    case Loudness:
        if (sound.loudness) {
            return decimalText(*sound.loudness, 1);
        }
        return sound.silent ? tr("silent") : QString();
    case Category:
        return toQt(fields_.categoryOf(sound));
    case Tags: {
        QStringList tags;
        std::ranges::transform(fields_.givenTo(sound.fingerprint).tags, std::back_inserter(tags),
                               QString::fromStdString);
        return tags.join(", ");
    }
    case Description: {
        const std::string given = fields_.givenTo(sound.fingerprint).description;
        return toQt(given.empty() ? sound.embedded.substr(0, sound.embedded.find('\n')) : given);
    }
    default:
        return {};
    }
}

QVariant SoundTableModel::data(const QModelIndex& index, int role) const {
    const LibrarySound& sound = soundAt(index.row());
    const bool isFavourite = favourites_.contains(sound.fingerprint);
    if (index.column() == Favourite && role == Qt::DecorationRole) {
        return theme::icon(isFavourite ? "starred" : "star");
    }
    if (index.column() == Favourite && role == Qt::AccessibleTextRole) {
        return isFavourite ? tr("Favourite") : QString();
    }
    if (index.column() == Name && role == Qt::ToolTipRole) {
        return plainToolTip(placeOfSound(sound));
    }
    if (index.column() == Name && role == Qt::DecorationRole && regionAt(sound.path)) {
        return theme::icon("marker");
    }
    if (index.column() >= Tags && role == Qt::ToolTipRole && !textAt(index).isEmpty()) {
        return "<p>" + textAt(index).toHtmlEscaped() + "</p>";
    }
    if (index.column() == Label && role == Qt::ToolTipRole) {
        return plainToolTip(SoundWords::reasons(sound));
    }
    if (index.column() > Name && !dimensionIn(index.column()) && role == Qt::ForegroundRole) {
        return themed(ink::quietText);
    }
    if (role == Qt::TextAlignmentRole) {
        return alignmentOf(index.column());
    }
    return role == Qt::DisplayRole ? textAt(index) : QVariant();
}

QVariant SoundTableModel::headerData(int section, Qt::Orientation orientation, int role) const {
    if (orientation != Qt::Horizontal) {
        return {};
    }
    const auto dimension = dimensionIn(section);
    if (role == Qt::ToolTipRole && dimension) {
        return tr("The score, plus or minus one standard deviation.\n0 is neutral, 2 is very high, and -2 is "
                  "very low.");
    }
    if (role == Qt::TextAlignmentRole) {
        return alignmentOf(section);
    }
    const QString title = section == Favourite || section == Shape ? QString() : titleOf(section);
    // The style's own sort arrow would reserve space in every heading.
    const QString marked = (descending_ ? tr("%1 ↓") : tr("%1 ↑")).arg(title).trimmed();
    if (role != Qt::DisplayRole) {
        return {};
    }
    return sortKeyIn(section) == sortKey_ ? marked : title;
}

Qt::ItemFlags SoundTableModel::flags(const QModelIndex& index) const {
    return QAbstractTableModel::flags(index) | Qt::ItemIsDragEnabled;
}

QStringList SoundTableModel::mimeTypes() const {
    return {"text/uri-list"};
}

std::vector<DraggedSound> SoundTableModel::draggedSounds(const QModelIndexList& indexes) const {
    std::vector<DraggedSound> dragged;
    for (const QModelIndex& index : indexes) {
        if (index.column() == Name) {
            dragged.push_back({soundAt(index.row()).path, fields_.fieldsOf(taste_, sounds_[index.row()])});
        }
    }
    return dragged;
}

QMimeData* SoundTableModel::mimeData(const QModelIndexList& indexes) const {
    return new SoundMimeData(draggedSounds(indexes));
}

} // namespace frisson::ui
