#include "app/studio/levels/room_sounds_page.h"

#include "app/studio/levels/layer_commands.h"
#include "widgets/common/convert.h"
#include "widgets/levels/layer_fields.h"
#include "widgets/levels/layer_words.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QTableWidget>

namespace frisson::studio {

RoomSoundsPage::RoomSoundsPage(LayerCommands& commands)
    : commands_(commands), table_(new QTableWidget(0, 4)),
      rate_(ui::layerField("detailRate", tr("How often a detail plays, on average"), 0, 600, 1)),
      reverb_(ui::layerField(
          "roomReverb", tr("100 % is the reverb that follows from the room's size and kind"), 0, 200, 10)) {
    table_->setObjectName("roomSounds");
    table_->setAccessibleName(tr("Sounds of the room"));
    ui::styleAsList(*table_, 22);
    table_->verticalHeader()->setMinimumSectionSize(22);
    table_->setEditTriggers(QAbstractItemView::NoEditTriggers);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    table_->setContextMenuPolicy(Qt::CustomContextMenu);
    table_->setHorizontalHeaderLabels({tr("Layer"), tr("Sound"), tr("When and where"), tr("Gain")});
    table_->horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    table_->horizontalHeader()->setSectionResizeMode(1, QHeaderView::Stretch);
    table_->horizontalHeader()->setMinimumSectionSize(76);
    table_->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft);
    reverb_->setDecimals(0);
    reverb_->setSuffix(tr(" %"));
    auto* row = new QHBoxLayout;
    ui::addLabelled(*row, tr("Details a minute"), rate_);
    row->addSpacing(12);
    ui::addLabelled(*row, tr("Reverb"), reverb_);
    row->addStretch();
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->addLayout(row);
    column->addWidget(table_, 1);

    connect(rate_, &QDoubleSpinBox::valueChanged, &commands_, &LayerCommands::setDetailRate);
    connect(reverb_, &QDoubleSpinBox::valueChanged, this,
            [this](double percent) { commands_.setReverb(percent / 100); });
    connect(table_, &QTableWidget::currentCellChanged, this, [this](int chosen) {
        if (chosen >= 0 && chosen < std::ssize(rows_)) {
            commands_.select(rows_[chosen]);
        }
    });
    connect(table_, &QWidget::customContextMenuRequested, this,
            [this](QPoint pixel) { emit menuRequested(table_->viewport()->mapToGlobal(pixel)); });
    connect(&commands_, &LayerCommands::changed, this, &RoomSoundsPage::showRoom);
    showRoom();
}

void RoomSoundsPage::showRoom() {
    const Level& level = commands_.level();
    const SoundSlot selection = commands_.selection();
    const QSignalBlocker notAChoice(table_);
    rows_ = slotsOfRoom(level, selection.room);
    table_->setRowCount(static_cast<int>(rows_.size()));
    for (int row = 0; row < std::ssize(rows_); ++row) {
        const SoundSlot slot = rows_[row];
        const LayerSound sound = entryInSlot(level, slot).value_or(LayerSound());
        int column = 0;
        for (const QString& text :
             {ui::LayerWords::layer(slot.layer), ui::LayerWords::sound(sound.sound),
              ui::LayerWords::placement(level, slot), ui::decimalText(sound.gainDecibels, 1) + tr(" dB")}) {
            table_->setItem(row, column++, new QTableWidgetItem(text));
        }
        if (sound.pinned) {
            table_->item(row, 1)->setIcon(ui::theme::icon("pin"));
        }
    }
    const auto row = std::ranges::find(rows_, selection) - rows_.begin();
    table_->setCurrentCell(row < std::ssize(rows_) ? static_cast<int>(row) : -1, 0,
                           QItemSelectionModel::ClearAndSelect | QItemSelectionModel::Rows);
    setEnabled(selection.room != noRoom);
    if (selection.room != noRoom) {
        const RoomLayers& layers = level.rooms[selection.room].layers;
        ui::showInField(*rate_, layers.detailsPerMinute);
        ui::showInField(*reverb_, 100 * layers.reverb);
    }
}

} // namespace frisson::studio
