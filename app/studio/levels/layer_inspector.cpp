#include "app/studio/levels/layer_inspector.h"

#include "app/studio/common/actions.h"
#include "app/studio/levels/layer_commands.h"
#include "widgets/common/convert.h"
#include "widgets/levels/layer_fields.h"
#include "widgets/levels/layer_words.h"

namespace frisson::studio {

LayerInspector::LayerInspector(LayerCommands& commands)
    : commands_(commands), name_(new ui::ElidedLabel), reason_(new ui::Caption(2)),
      extent_(new ui::Choice<BedExtent>{
          {BedExtent::Whole, ui::LayerWords::extent(BedExtent::Whole)},
          {BedExtent::LoudestHalfMinute, ui::LayerWords::extent(BedExtent::LoudestHalfMinute)}}),
      trigger_(new QComboBox), east_(ui::layerField("sourceEast", tr("Tiles east of the room's corner"),
                                                    -longestPlotSide, longestPlotSide, 0.5)),
      south_(ui::layerField("sourceSouth", tr("Tiles south of the room's corner"), -longestPlotSide,
                            longestPlotSide, 0.5)),
      gain_(ui::layerField("layerGain", tr("Gain"), -96, 24, 1)),
      swaps_(new QMenu(tr("&Swap for a Similar Sound"), this)) {
    makeActions();
    makeFields();
    name_->setObjectName("layerSound");
    reason_->setObjectName("layerReason");
    QToolButton* swap = ui::buttonFor(swaps_->menuAction(), Qt::ToolButtonTextOnly);
    swap->setPopupMode(QToolButton::InstantPopup);
    auto* row = new QHBoxLayout;
    row->setSpacing(4);
    row->addWidget(ui::buttonFor(hear_, Qt::ToolButtonIconOnly));
    row->addSpacing(2);
    row->addWidget(name_, 1);
    for (QWidget* control : std::initializer_list<QWidget*>{extent_, trigger_, east_, south_, gain_, swap,
                                                            ui::buttonFor(pin_, Qt::ToolButtonIconOnly),
                                                            ui::buttonFor(remove_, Qt::ToolButtonIconOnly)}) {
        row->addWidget(control);
    }
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(4);
    column->addLayout(row);
    column->addWidget(reason_);
    connect(&commands_, &LayerCommands::changed, this, &LayerInspector::showSelection);
    showSelection();
}

void LayerInspector::makeActions() {
    hear_ = makeAction(this, {"hearLayerSound", tr("&Hear It Alone"), {}, "hear"}, [this] {
        if (const auto selected = commands_.selectedSound(); selected && !preview_.isPlaying()) {
            preview_.play(selected->sound);
        } else {
            preview_.stop();
        }
    });
    connect(&preview_, &SoundPreview::playingChanged, this,
            [this](bool playing) { hear_->setIcon(ui::theme::icon(playing ? "pause" : "hear")); });
    connect(&commands_, &LayerCommands::selected, &preview_, &SoundPreview::stop);
    pin_ = makeAction(
        this,
        {"pinLayerSound", tr("&Pin"), {}, "tack", {}, tr("Keep this sound when sounds are placed again")},
        [this](bool pinned) { commands_.setPinned(pinned); });
    pin_->setCheckable(true);
    remove_ = makeAction(
        this, {"removeLayerSound", tr("&Remove"), Qt::Key_Delete, "close", {}, tr("Remove this sound")},
        [this] { commands_.remove(); });
    remove_->setShortcutContext(Qt::WidgetShortcut);
    swaps_->setObjectName("swaps");
    swaps_->menuAction()->setObjectName("swap");
    swaps_->menuAction()->setIconText(tr("Swap"));
    swaps_->menuAction()->setToolTip(tr("Swap for a similar sound"));
    connect(swaps_, &QMenu::aboutToShow, this, [this] { commands_.fillSwapMenu(*swaps_); });
}

void LayerInspector::makeFields() {
    extent_->setObjectName("bedExtent");
    extent_->setAccessibleName(tr("How much of the bed loops"));
    trigger_->setObjectName("stingerTrigger");
    trigger_->setAccessibleName(tr("What sets the stinger off"));
    trigger_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    for (QComboBox* choice : {static_cast<QComboBox*>(extent_), trigger_}) {
        choice->setMaximumWidth(220);
    }
    gain_->setSuffix(tr(" dB"));
    east_->setPrefix("x ");
    south_->setPrefix("y ");
    connect(extent_, &QComboBox::activated, this, [this] { commands_.setExtent(extent_->value()); });
    connect(trigger_, &QComboBox::activated, this, [this] {
        commands_.setTrigger(static_cast<StingerTrigger>(trigger_->currentData().toInt()),
                             trigger_->currentData(Qt::UserRole + 1).toString().toStdString());
    });
    connect(gain_, &QDoubleSpinBox::valueChanged, &commands_, &LayerCommands::setGain);
    for (QDoubleSpinBox* field : {east_, south_}) {
        field->setFixedWidth(78);
        connect(field, &QDoubleSpinBox::valueChanged, this,
                [this] { commands_.moveSource({east_->value(), south_->value()}); });
    }
}

void LayerInspector::showMenu(QPoint globalPixel) {
    QMenu menu(this);
    menu.addActions({swaps_->menuAction(), hear_, pin_, remove_});
    menu.exec(globalPixel);
}

void LayerInspector::showSelection() {
    const SoundSlot slot = commands_.selection();
    const auto sound = commands_.selectedSound();
    const auto isIn = [&](SoundLayer layer) { return sound && slot.layer == layer; };
    for (QAction* action : {hear_, pin_, remove_, swaps_->menuAction()}) {
        action->setEnabled(sound.has_value());
    }
    gain_->setEnabled(sound.has_value());
    extent_->setVisible(isIn(SoundLayer::Bed) &&
                        std::holds_alternative<std::filesystem::path>(sound.value_or(LayerSound()).sound));
    trigger_->setVisible(isIn(SoundLayer::Stingers));
    east_->setVisible(isIn(SoundLayer::Sources));
    south_->setVisible(isIn(SoundLayer::Sources));
    pin_->setChecked(sound && sound->pinned);
    ui::showInField(*gain_, sound ? sound->gainDecibels : 0);
    name_->setText(sound ? ui::LayerWords::sound(sound->sound) : tr("No bed"));
    reason_->setText(sound ? commands_.reason()
                           : tr("Add a sound, or drop one from Sounds on a room of the map."));
    reason_->setToolTip("<p>" + reason_->text().toHtmlEscaped() + "</p>");
    if (!sound) {
        return;
    }
    const RoomLayers& layers = commands_.level().rooms[slot.room].layers;
    extent_->setValue(layers.bedExtent);
    if (slot.layer == SoundLayer::Sources) {
        ui::showInField(*east_, layers.sources[slot.index].offset.x);
        ui::showInField(*south_, layers.sources[slot.index].offset.y);
    } else if (slot.layer == SoundLayer::Stingers) {
        showTriggers(layers.stingers[slot.index]);
    }
}

void LayerInspector::showTriggers(const RoomStinger& stinger) {
    const Level& level = commands_.level();
    const Room& room = level.rooms[commands_.selection().room];
    trigger_->clear();
    const auto offer = [&](StingerTrigger trigger, bool canHappen, const std::string& element = {}) {
        const bool isChosen =
            trigger == stinger.trigger && (trigger != StingerTrigger::Element || element == stinger.element);
        if (!canHappen && !isChosen) {
            return;
        }
        trigger_->addItem(ui::LayerWords::trigger(trigger, element), static_cast<int>(trigger));
        trigger_->setItemData(trigger_->count() - 1, ui::toQt(element), Qt::UserRole + 1);
        if (isChosen) {
            trigger_->setCurrentIndex(trigger_->count() - 1);
        }
    };
    offer(StingerTrigger::Enter, true);
    offer(StingerTrigger::Key, room.keys.any());
    offer(StingerTrigger::Monster, true);
    for (std::size_t index = 0; index < level.rule.elements.size(); ++index) {
        const Element& element = level.rule.elements[index];
        offer(StingerTrigger::Element, room.contents.elements[index] && element.behaviour, element.name);
    }
    if (std::ranges::count(level.rule.elements, stinger.element, &Element::name) == 0) {
        offer(StingerTrigger::Element, false, stinger.element);
    }
}

} // namespace frisson::studio
