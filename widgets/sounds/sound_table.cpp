#include "widgets/sounds/sound_table.h"

#include "widgets/common/controls.h"
#include "widgets/common/convert.h"
#include "widgets/common/theme.h"
#include "widgets/sounds/sound_drag.h"
#include "widgets/sounds/sound_words.h"
#include "widgets/sounds/waveform.h"

#include <QHeaderView>
#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>
#include <QStyledItemDelegate>

#include <unordered_set>

namespace frisson::ui {
namespace {

using Column = SoundTableModel::Column;

class SoundCells : public QStyledItemDelegate {
public:
    explicit SoundCells(SoundTableModel* model) : QStyledItemDelegate(model), model_(*model) {}

    void paint(QPainter* painter, const QStyleOptionViewItem& option,
               const QModelIndex& index) const override {
        const auto dimension = SoundTableModel::dimensionIn(index.column());
        QStyleOptionViewItem cell = option;
        cell.state &= ~QStyle::State_HasFocus;
        cell.textElideMode = index.column() >= Column::Tags ? Qt::ElideRight : cell.textElideMode;
        if (!dimension) {
            QStyledItemDelegate::paint(painter, cell, index);
        } else {
            if (cell.state.testFlag(QStyle::State_Selected)) {
                painter->fillRect(cell.rect, themed(theme::selection));
            }
            paintEstimate(*painter, cell.rect.adjusted(10, 0, -6, 0), index.row(), *dimension);
        }
        if (index.column() == Column::Shape) {
            paintOutline(*painter, cell.rect.adjusted(4, 5, -4, -5), model_.soundAt(index.row()).thumbnail,
                         themed(ink::quietText));
        }
    }

private:
    /// Paints the score as text, over a bar that spans the library's range and shows the uncertainty.
    void paintEstimate(QPainter& painter, const QRect& area, int row, Dimension dimension) const {
        const Estimate estimate = model_.taste().estimate(model_.sounds()[row], dimension);
        const Interval extent = model_.extent(dimension);
        const auto xOf = [&](double score) {
            const double share = (score - extent.low) / std::max(1e-9, extent.high - extent.low);
            return area.left() + 2 + (area.width() - 4) * std::clamp(share, 0.0, 1.0);
        };
        const QColor colour = dimension == Dimension::Tension
                                  ? rampColour(estimate.score, extent).lighter(115)
                                  : themed(ink::quietText);
        const double y = area.bottom() - 5;
        painter.save();
        painter.fillRect(QRectF(area.left(), y, area.width(), 2), themed(ink::rule));
        painter.fillRect(QRectF(QPointF(xOf(estimate.score - estimate.uncertainty), y),
                                QPointF(xOf(estimate.score + estimate.uncertainty), y + 2)),
                         themed(theme::disabled));
        painter.setRenderHint(QPainter::Antialiasing);
        painter.setPen(Qt::NoPen);
        painter.setBrush(colour);
        painter.drawEllipse(QPointF(xOf(estimate.score), y + 1), 3.2, 3.2);

        const QRect line = area.adjusted(0, 0, 0, -7);
        painter.setPen(themed(ink::text));
        painter.drawText(line.adjusted(0, 0, -32, 0), Qt::AlignRight | Qt::AlignVCenter,
                         decimalText(estimate.score, 2));
        QFont small = painter.font();
        small.setPixelSize(11);
        painter.setFont(small);
        painter.setPen(themed(ink::quietText));
        painter.drawText(line.adjusted(0, 2, 0, 0), Qt::AlignRight | Qt::AlignVCenter,
                         model_.taste().hasSetScore(model_.sounds()[row], dimension)
                             ? SoundTable::tr("set", "a score, by the user; 5 letters at most")
                             : SoundTable::tr("±%1").arg(QLocale().toString(estimate.uncertainty, 'f', 1)));
        painter.restore();
    }

    const SoundTableModel& model_;
};

} // namespace

SoundTable::SoundTable(QWidget* parent) : QTableView(parent), model_(new SoundTableModel(this)) {
    setAccessibleName(tr("Sounds"));
    setModel(model_);
    setItemDelegate(new SoundCells(model_));
    styleAsList(*this, 30);
    setIconSize({16, 16});
    setTextElideMode(Qt::ElideMiddle);
    setDragDropMode(DragOnly);
    setHorizontalScrollMode(ScrollPerPixel);

    QHeaderView* header = horizontalHeader();
    header->setMinimumSectionSize(24);
    constexpr std::array widths{28, 0, 104, 80, 72, 90, 90, 90, 76, 112, 64, 100, 130, 200};
    for (int column = 0; column < Column::ColumnCount; ++column) {
        header->setSectionResizeMode(column, QHeaderView::Fixed);
        header->resizeSection(column, widths[column]);
    }
    // By default, a click on a heading selects its column.
    disconnect(header, &QHeaderView::sectionPressed, this, nullptr);
    disconnect(header, &QHeaderView::sectionEntered, this, nullptr);
    connect(header, &QHeaderView::sectionClicked, this, [this](int column) {
        if (column < Column::Category) {
            emit sortRequested(SoundTableModel::sortKeyIn(column).value_or(SortKey::Name));
        }
    });
    connect(selectionModel(), &QItemSelectionModel::selectionChanged, this, &SoundTable::selected);
    connect(selectionModel(), &QItemSelectionModel::currentRowChanged, this, &SoundTable::selected);
}

void SoundTable::setSounds(const Taste& taste, const Marks& marks, std::vector<SoundIndex> sounds) {
    constexpr std::size_t maxKept = 2000; // Qt is slow with thousands of selection ranges.
    const Taste before = model_->taste();
    const auto pathOf = [&](SoundIndex sound) { return std::string_view(before.catalogue()[sound].path); };
    const std::optional<SoundIndex> current = currentSound();
    const std::string_view currentPath = current ? pathOf(*current) : "";
    std::unordered_set<std::string_view> selectedPaths;
    if (const std::vector<SoundIndex> chosen = selectedSounds(); chosen.size() <= maxKept) {
        std::ranges::transform(chosen, std::inserter(selectedPaths, selectedPaths.end()), pathOf);
    }
    const int scrolled = verticalScrollBar()->value();

    QSignalBlocker untilRestored(this);
    model_->setSounds(taste, std::move(sounds), marks);
    QItemSelection selection;
    for (int row = 0; row < model_->rowCount() && current; ++row) {
        const std::string& path = model_->soundAt(row).path;
        if (selectedPaths.contains(path)) {
            selection.append({model_->index(row, 0), model_->index(row, Column::ColumnCount - 1)});
        }
        if (path == currentPath) {
            selectionModel()->setCurrentIndex(model_->index(row, Column::Name),
                                              QItemSelectionModel::NoUpdate);
        }
    }
    selectionModel()->select(selection, QItemSelectionModel::Select);
    updateGeometries();
    verticalScrollBar()->setValue(scrolled);
    untilRestored.unblock();
    emit selected();
}

void SoundTable::showSorting(SortKey key, bool descending) {
    model_->showSorting(key, descending);
}

void SoundTable::setEmptyText(const QString& text) {
    emptyText_ = text;
    viewport()->update();
}

std::optional<SoundIndex> SoundTable::currentSound() const {
    return currentIndex().isValid() ? std::optional(model_->sounds()[currentIndex().row()]) : std::nullopt;
}

std::vector<SoundIndex> SoundTable::selectedSounds() const {
    std::vector<SoundIndex> sounds;
    for (const QItemSelectionRange& range : selectionModel()->selection()) {
        sounds.insert(sounds.end(), model_->sounds().begin() + range.top(),
                      model_->sounds().begin() + range.bottom() + 1);
    }
    return sounds;
}

void SoundTable::goTo(SoundIndex sound) {
    const std::vector<SoundIndex>& sounds = model_->sounds();
    if (const auto row = std::ranges::find(sounds, sound); row != sounds.end()) {
        selectionModel()->setCurrentIndex(model_->index(static_cast<int>(row - sounds.begin()), Column::Name),
                                          QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
        scrollTo(currentIndex());
    }
}

void SoundTable::keyPressEvent(QKeyEvent* event) {
    const int key = event->key();
    const bool plain = (event->modifiers() & ~Qt::KeypadModifier) == Qt::NoModifier;
    const int row = currentIndex().row();
    // Focus makes a row current without selecting it, and the first key should still start at the top.
    const bool starts = !selectionModel()->hasSelection() && (key == Qt::Key_Down || key == Qt::Key_Space);
    if (!plain || model_->rowCount() == 0) {
        QTableView::keyPressEvent(event);
    } else if (starts || key == Qt::Key_Home || key == Qt::Key_End) {
        goTo(key == Qt::Key_End ? model_->sounds().back() : model_->sounds().front());
        auditionCurrent();
    } else if (key == Qt::Key_Space) {
        emit playToggled();
    } else if (key == Qt::Key_Left || key == Qt::Key_Right) {
        emit nudged(key == Qt::Key_Left ? -1 : 1);
    } else if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        auditionCurrent();
    } else if (event->text().isEmpty()) { // A letter would start a slow search through all rows.
        QTableView::keyPressEvent(event);
        if (currentIndex().row() != row) {
            auditionCurrent();
        }
    } else {
        event->ignore();
    }
}

void SoundTable::mousePressEvent(QMouseEvent* event) {
    const QModelIndex pressed = indexAt(event->pos());
    const bool plain =
        pressed.isValid() && event->button() == Qt::LeftButton && event->modifiers() == Qt::NoModifier;
    if (plain && pressed.column() == Column::Favourite) {
        emit favouriteToggled(model_->sounds()[pressed.row()]);
        return;
    }
    QTableView::mousePressEvent(event);
    if (plain) {
        auditionCurrent();
    }
}

void SoundTable::paintEvent(QPaintEvent* event) {
    QTableView::paintEvent(event);
    if (model_->rowCount() == 0) {
        QPainter painter(viewport());
        painter.setPen(themed(ink::quietText));
        painter.drawText(viewport()->rect().adjusted(20, 0, -20, 0), Qt::AlignCenter | Qt::TextWordWrap,
                         emptyText_);
    }
}

void SoundTable::chooseColumns(std::set<int> columns) {
    chosenColumns_ = std::move(columns);
    fitColumns();
}

/// Unless the user has chosen the columns, a narrow table hides the least important to leave room for the
/// name.
void SoundTable::fitColumns() {
    constexpr int never = std::numeric_limits<int>::max();
    constexpr std::array<int, Column::ColumnCount> neededWidths{460, 0,   720,  620, 800,   0,     0,
                                                                0,   520, 1060, 940, never, never, never};
    constexpr int narrowestName = 110;
    int others = 0;
    for (int column = 0; column < Column::ColumnCount; ++column) {
        const bool isShown =
            chosenColumns_.empty() ? width() >= neededWidths[column] : chosenColumns_.contains(column);
        setColumnHidden(column, !isShown && column != Column::Name);
        others += column == Column::Name ? 0 : columnWidth(column);
    }
    setColumnWidth(Column::Name,
                   std::max(narrowestName + (chosenColumns_.empty() ? 0 : 70), viewport()->width() - others));
}

void SoundTable::resizeEvent(QResizeEvent* event) {
    fitColumns();
    QTableView::resizeEvent(event);
}

void SoundTable::startDrag(Qt::DropActions /*actions*/) {
    dragSounds(this, model_->draggedSounds(selectionModel()->selectedRows(Column::Name)));
}

void SoundTable::auditionCurrent() {
    if (const auto sound = currentSound()) {
        emit auditioned(*sound);
    }
}

} // namespace frisson::ui
