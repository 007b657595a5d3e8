#pragma once

#include "core/sound/palette.h"

#include <QAbstractTableModel>

namespace frisson::ui {

/// Formats a score and its standard deviation as in "0.4 ± 0.7", in the user's locale.
[[nodiscard]] QString estimateText(const Estimate& estimate);

/// A palette (the sounds that a level may use) as a table: each sound's name and its estimated tension,
/// arousal and valence. It sorts by any column.
class PaletteModel : public QAbstractTableModel {
    Q_OBJECT
public:
    using QAbstractTableModel::QAbstractTableModel;

    void setPalette(SoundPalette palette);

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    void sort(int column, Qt::SortOrder order) override;

private:
    SoundPalette palette_;
    /// The minimum and the range of the tension scores. The colour ramp spans them, as it does for a level's
    /// rooms.
    double minTensionScore_ = 0;
    double tensionScoreRange_ = 0;
    int sortColumn_ = 1;
    Qt::SortOrder sortOrder_ = Qt::DescendingOrder;
};

} // namespace frisson::ui
