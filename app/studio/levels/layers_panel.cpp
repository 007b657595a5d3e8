#include "app/studio/levels/layers_panel.h"

#include "app/studio/common/actions.h"
#include "app/studio/documents/level_document.h"
#include "app/studio/levels/layer_inspector.h"
#include "app/studio/levels/manor_panel.h"
#include "app/studio/levels/room_sounds_page.h"
#include "core/manor/room_numbers.h"
#include "widgets/common/convert.h"
#include "widgets/levels/layer_words.h"
#include "widgets/levels/source_marks.h"
#include "widgets/levels/walk_timeline.h"

#include <QStackedWidget>
#include <QTableWidget>

#include <numeric>

namespace frisson::studio {

LayersPanel::LayersPanel(LevelDocument& document, SoundSource& sounds, ManorPanel& manor,
                         LayerCommands& commands, QAction& show)
    : Panel(tr("Layers")), document_(document), manor_(manor), commands_(commands),
      forecaster_(document, sounds), timeline_(new ui::WalkTimeline),
      roomPage_(new RoomSoundsPage(commands_)), inspector_(new LayerInspector(commands_)),
      pages_(new QStackedWidget), rooms_(new QComboBox), marks_(new ui::SourceMarks(manor.view())) {
    setObjectName("layersPanel");
    makeTools(show);
    pages_->addWidget(timeline_);
    pages_->addWidget(roomPage_);
    body()->addWidget(pages_, 1);
    body()->addWidget(inspector_);
    timeline_->addAction(inspector_->removeAction());
    roomPage_->table().addAction(inspector_->removeAction());
    connectMap();
    connectListening();
    connect(timeline_, &ui::WalkTimeline::slotSelected, &commands_, &LayerCommands::select);
    connect(timeline_, &ui::WalkTimeline::menuRequested, inspector_, &LayerInspector::showMenu);
    connect(roomPage_, &RoomSoundsPage::menuRequested, inspector_, &LayerInspector::showMenu);
    connect(&inspector_->preview(), &SoundPreview::failed, this, &LayersPanel::failed);
    connect(&forecaster_, &MixForecaster::warned, this, &LayersPanel::warned);
    connect(&commands_, &LayerCommands::changed, this, &LayersPanel::showLevel);
    connect(&forecaster_, &MixForecaster::changed, this, &LayersPanel::showWalk);
    showPage(0);
}

void LayersPanel::makeTools(QAction& show) {
    const std::array<ActionSpec, 2> specs{
        {{"walkTab", tr("Walk"), {}, nullptr, {}, tr("A timeline of the walk along the path")},
         {"roomTab", tr("Room"), {}, nullptr, {}, tr("Every sound of one room, and its reverb")}}};
    for (int page = 0; page < std::ssize(specs); ++page) {
        tabs_[page] = makeAction(this, specs[page], [this, page] {
            showPage(page);
            (page == 0 ? static_cast<QWidget*>(timeline_) : &roomPage_->table())->setFocus();
        });
        tabs_[page]->setCheckable(true);
        QToolButton* tab = ui::buttonFor(tabs_[page], Qt::ToolButtonTextOnly);
        ui::theme::setRole(tab, ui::theme::Role::Tab);
        tools()->insertWidget(1 + page, tab);
    }
    tools()->insertSpacing(1, 8);
    rooms_->setObjectName("layersRoom");
    rooms_->setAccessibleName(tr("Room whose sounds are edited"));
    rooms_->setFixedWidth(150);
    rooms_->setMaxVisibleItems(20);
    connect(rooms_, &QComboBox::activated, this,
            [this] { commands_.select({rooms_->currentData().toInt()}); });

    auto* additions = new QMenu(tr("Add"), this);
    additions->menuAction()->setObjectName("addSound");
    additions->menuAction()->setToolTip(tr("Add a sound to this room"));
    for (const auto& [name, layer] : soundLayerNames) {
        QMenu* menu = additions->addMenu(ui::LayerWords::layer(layer));
        menu->setObjectName(ui::toQt("add-" + std::string(name)));
        connect(menu, &QMenu::aboutToShow, this,
                [this, menu, into = layer] { commands_.fillAddMenu(*menu, into); });
    }
    QToolButton* add = ui::buttonFor(additions->menuAction(), Qt::ToolButtonTextOnly);
    add->setPopupMode(QToolButton::InstantPopup);
    tools()->addWidget(rooms_);
    tools()->addWidget(add);
    tools()->addWidget(
        ui::buttonFor(makeAction(this, {"closeLayers", tr("Close"), {}, nullptr, {}, tr("Hide the layers")},
                                 [&show] { show.setChecked(false); }),
                      Qt::ToolButtonTextOnly));
}

void LayersPanel::connectMap() {
    connect(marks_, &ui::SourceMarks::slotSelected, &commands_, &LayerCommands::select);
    connect(marks_, &ui::SourceMarks::moved, this, [this](SoundSlot slot, Point offset, ui::Gesture drag) {
        commands_.select(slot);
        commands_.moveSource(offset, drag);
    });
    connect(&manor_.view(), &ui::ManorView::roomActivated, this, [this](RoomIndex room) {
        // A side room is not on the timeline.
        if (isVisible() && !traceTension(document_.level()).stepOf(room)) {
            showPage(1);
        }
    });
    connect(&commands_, &LayerCommands::selected, this, [this] {
        if (const RoomIndex room = commands_.selection().room; isVisible() && room != noRoom) {
            manor_.view().revealStorey(manor_.view().storeyOf(room));
        }
    });
    connect(timeline_, &ui::WalkTimeline::roomPointed, &manor_.view(), &ui::ManorView::pointAt);
}

void LayersPanel::connectListening() {
    Listener* const listener = &manor_.listener();
    connect(timeline_, &ui::WalkTimeline::listenRequested, listener,
            [listener](Seconds from) { listener->playWalk(from); });
    connect(timeline_, &ui::WalkTimeline::audibleLayersChanged, this, [this, listener] {
        listener->setAudibleLayers(timeline_->audibleLayers());
        showPrediction();
    });
    connect(listener, &Listener::walked, this,
            [this, listener] { timeline_->setPlayhead(listener->position()); });
    connect(listener, &Listener::playingChanged, this, [this, listener] {
        timeline_->setPlayhead(std::nullopt);
        if (listener->isPlaying()) {
            inspector_->preview().stop();
        }
    });
    connect(&inspector_->preview(), &SoundPreview::playingChanged, listener, [listener](bool playing) {
        if (playing) {
            listener->stop();
        }
    });
}

void LayersPanel::showEvent(QShowEvent* /*event*/) {
    marks_->show();
    showLevel();
    forecaster_.setActive(true);
}

/// A layer must not stay muted where nothing shows it.
void LayersPanel::hideEvent(QHideEvent* event) {
    if (!event->spontaneous()) {
        if (isHidden()) {
            timeline_->hearAllLayers();
        }
        marks_->hide();
        inspector_->preview().stop();
        forecaster_.setActive(false);
    }
}

void LayersPanel::showPage(int page) {
    pages_->setCurrentIndex(page);
    tabs_[page]->setChecked(true);
    tabs_[1 - page]->setChecked(false);
}

void LayersPanel::showLevel() {
    if (!isVisible()) {
        return;
    }
    const Level& level = document_.level();
    const std::vector<std::string> numbers = roomNumbers(traceTension(level));
    std::vector<RoomIndex> order(level.rooms.size());
    std::iota(order.begin(), order.end(), 0);
    std::ranges::sort(order, {},
                      [&](RoomIndex room) { return std::pair(std::stoi(numbers[room]), numbers[room]); });
    rooms_->clear();
    for (const RoomIndex room : order) {
        const QString name = ui::LayerWords::room(level.rooms[room], numbers[room]);
        rooms_->addItem(name.contains(' ') ? name : tr("Room %1").arg(name), room);
    }
    rooms_->setCurrentIndex(rooms_->findData(commands_.selection().room));
    marks_->setLevel(level);
    marks_->setSelection(commands_.selection());
    timeline_->setSelection(commands_.selection());
}

void LayersPanel::showWalk() {
    timeline_->setWalk(forecaster_.rooms(), forecaster_.clips());
    timeline_->setSelection(commands_.selection());
    showPrediction();
}

void LayersPanel::showPrediction() {
    timeline_->setPrediction(forecaster_.prediction(timeline_->audibleLayers()), forecaster_.isBusy());
}

} // namespace frisson::studio
