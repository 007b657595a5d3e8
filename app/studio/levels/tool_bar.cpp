#include "app/studio/levels/tool_bar.h"

#include "app/studio/common/actions.h"
#include "core/manor/picture/badges.h"
#include "widgets/common/convert.h"
#include "widgets/common/drawing_painter.h"

#include <QComboBox>

namespace frisson::studio {
namespace {

struct ToolLook {
    MapTool tool{};
    const char* icon = "";
    Qt::Key key{};
    QString name;
    QString undoText;
    QString hint;
};

std::vector<ToolLook> toolLooks() {
    using enum MapTool;
    return {
        {Look,
         "tool-look",
         Qt::Key_V,
         MapToolBar::tr("Look and Listen"),
         {},
         MapToolBar::tr("Click a room to hear it, or right-click for more. Scroll to zoom and drag to pan.")},
        {Select, "tool-select", Qt::Key_Q, MapToolBar::tr("Select and Move"),
         MapToolBar::tr("Move on the Map"),
         MapToolBar::tr(
             "Drag rooms, or the things in them. Shift-click or drag a box to select several rooms.")},
        {Room, "tool-room", Qt::Key_R, MapToolBar::tr("Room"), MapToolBar::tr("Draw Room"),
         MapToolBar::tr("Drag to draw a room. It gets a door to a room that it touches.")},
        {Brush, "tool-brush", Qt::Key_B, MapToolBar::tr("Paint Tiles"), MapToolBar::tr("Paint Tiles"),
         MapToolBar::tr("Drag from inside a room to add tiles to it, or from outside for a new one.")},
        {Erase, "tool-erase", Qt::Key_E, MapToolBar::tr("Erase Tiles"), MapToolBar::tr("Erase Tiles"),
         MapToolBar::tr("Drag over tiles to erase them. Right-click a room to delete all of it.")},
        {Wall, "tool-wall", Qt::Key_W, MapToolBar::tr("Move Wall"), MapToolBar::tr("Move Wall"),
         MapToolBar::tr("Drag a wall to move it. Its doors go with it.")},
        {Split, "tool-split", Qt::Key_S, MapToolBar::tr("Split Room"), MapToolBar::tr("Split Room"),
         MapToolBar::tr("Click in a room to split it there, or drag along the cut.")},
        {Merge, "tool-merge", Qt::Key_J, MapToolBar::tr("Merge Rooms"), MapToolBar::tr("Merge Rooms"),
         MapToolBar::tr("Click the wall between two rooms, or drag from one into the next.")},
        {Door, "tool-door", Qt::Key_D, MapToolBar::tr("Door"), MapToolBar::tr("Change Door"),
         MapToolBar::tr("Click a wall between two rooms to add a door, or a door to remove it.")},
        {Stairs, "tool-stairs", Qt::Key_U, MapToolBar::tr("Stairs"), MapToolBar::tr("Change Stairs"),
         MapToolBar::tr(
             "Click or drag in a room that has another above or below it. Click stairs to remove them.")},
        {Key, "tool-key", Qt::Key_K, MapToolBar::tr("Key"), MapToolBar::tr("Change Key"),
         MapToolBar::tr(
             "Click a door or stairs to lock them with this key, and a room to put the key there.")},
        {Monster, "tool-monster", Qt::Key_M, MapToolBar::tr("Monster"), MapToolBar::tr("Change Monster"),
         MapToolBar::tr("Click a room to add or remove its monster.")},
        {Light, "tool-light", Qt::Key_L, MapToolBar::tr("Light"), MapToolBar::tr("Change Light"),
         MapToolBar::tr("Click a room to add or remove its light.")},
        {Element, "tool-element", Qt::Key_T, MapToolBar::tr("Your Own Element"),
         MapToolBar::tr("Change Element"), MapToolBar::tr("Click a room to add or remove this element.")},
        {Start, "tool-start", Qt::Key_A, MapToolBar::tr("Start"), MapToolBar::tr("Move Start"),
         MapToolBar::tr("Click the room where the player starts.")},
        {Objective, "tool-objective", Qt::Key_O, MapToolBar::tr("Objective"),
         MapToolBar::tr("Move Objective"), MapToolBar::tr("Click the room that the player must reach.")},
        {Lock, "tool-lock", Qt::Key_X, MapToolBar::tr("Lock Room"), MapToolBar::tr("Change Lock"),
         MapToolBar::tr("Click a room to keep it as it is in every suggestion, or to let it go.")},
        {Picture, "tool-picture", Qt::Key_P, MapToolBar::tr("Picture to Trace"),
         MapToolBar::tr("Place Picture"),
         MapToolBar::tr("Drag the picture to move it, or one of its corners to scale it.")}};
}

QIcon symbolIcon(const Drawing& symbol) {
    constexpr int pixels = 48;
    return QPixmap::fromImage(ui::renderDrawing(
        symbol, ui::fitInto({-0.66, -0.66, 1.32, 1.32}, {0, 0, pixels, pixels}), {pixels, pixels}, 1));
}

} // namespace

QIcon iconOf(ElementIcon icon) {
    return symbolIcon(drawElement(icon));
}

MapToolBar::MapToolBar()
    : choices_(new QWidget(this)), stairsChooser_(new QComboBox), keyChooser_(new QComboBox),
      elementChooser_(new QComboBox) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(0);
    auto* group = new QActionGroup(this);
    for (const ToolLook& look : toolLooks()) {
        QAction* action = group->addAction(
            makeAction(this, {look.icon, look.name, look.key, look.icon}, [this, tool = look.tool] {
                choose(tool);
                if (tool == MapTool::Picture) {
                    emit pictureRequested();
                }
            }));
        action->setCheckable(true);
        actions_[look.tool] = action;
        hints_[look.tool] = look.hint;
        undoTexts_[look.tool] = look.undoText;
        QToolButton* button = ui::buttonFor(action, Qt::ToolButtonIconOnly);
        ui::theme::setRole(button, ui::theme::Role::Flat);
        button->setIconSize({18, 18});
        button->setFixedSize(27, 28);
        row->addSpacing(look.tool == MapTool::Room || look.tool == MapTool::Door ||
                                look.tool == MapTool::Monster || look.tool == MapTool::Lock
                            ? 7
                            : 0);
        row->addWidget(button);
    }
    for (const auto& [name, key] : keyNames) {
        keyChooser_->addItem(symbolIcon(drawKey(key)), tr("Key %1").arg(ui::toQt(letterOf(key))));
    }
    keyChooser_->setObjectName("keyChoice");
    keyChooser_->setAccessibleName(tr("Which key"));
    elementChooser_->setObjectName("elementChoice");
    elementChooser_->setAccessibleName(tr("Which element"));
    elementChooser_->addItem(tr("Edit…"));
    stairsChooser_->setObjectName("stairsChoice");
    stairsChooser_->setAccessibleName(tr("Where the stairs lead"));
    stairsChooser_->addItems({tr("Upwards"), tr("Downwards")});
    auto* choices = new QHBoxLayout(choices_);
    choices->setContentsMargins({});
    choices->addStretch();
    for (QComboBox* choice : {stairsChooser_, keyChooser_, elementChooser_}) {
        choice->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
        choice->setMaximumSize(170, 28);
        choice->setFocusPolicy(Qt::TabFocus);
        choices->addWidget(choice, 100);
    }
    row->addStretch();
    connect(stairsChooser_, &QComboBox::activated, this, &MapToolBar::toolChanged);
    connect(keyChooser_, &QComboBox::activated, this, &MapToolBar::toolChanged);
    connect(elementChooser_, &QComboBox::activated, this, [this](int index) {
        selectedElement_ = index < std::ssize(shownElements_) ? index : selectedElement_;
        elementChooser_->setCurrentIndex(selectedElement_);
        if (index == selectedElement_ && !shownElements_.empty()) {
            emit toolChanged();
        } else {
            emit elementsRequested();
        }
    });
    choose(MapTool::Look);
}

void MapToolBar::fillMenu(QMenu& menu) const {
    menu.addActions(actions_.at(MapTool::Look)->actionGroup()->actions());
}

void MapToolBar::choose(MapTool tool) {
    if (tool == MapTool::Element && shownElements_.empty()) {
        emit elementsRequested();
        tool = shownElements_.empty() ? tool_ : tool;
    }
    tool_ = tool;
    actions_[tool]->setChecked(true);
    stairsChooser_->setVisible(tool == MapTool::Stairs);
    keyChooser_->setVisible(tool == MapTool::Key);
    elementChooser_->setVisible(tool == MapTool::Element);
    emit toolChanged();
}

void MapToolBar::setElements(const std::vector<Element>& elements) {
    if (elements == shownElements_) {
        return;
    }
    const auto last = static_cast<int>(elements.size()) - 1;
    selectedElement_ =
        elements.size() > shownElements_.size() ? last : std::max(0, std::min(selectedElement_, last));
    shownElements_ = elements;
    while (elementChooser_->count() > 1) {
        elementChooser_->removeItem(0);
    }
    for (const Element& element : elements) {
        elementChooser_->insertItem(elementChooser_->count() - 1, symbolIcon(drawElement(element)),
                                    ui::toQt(printable(element.name, 30)));
    }
    elementChooser_->setCurrentIndex(selectedElement_);
    if (tool_ == MapTool::Element) {
        choose(elements.empty() ? MapTool::Look : tool_);
    }
}

ToolStroke MapToolBar::tool() const {
    return {.tool = tool_,
            .points = {},
            .key = static_cast<KeyId>(keyChooser_->currentIndex()),
            .element = selectedElement_,
            .descends = stairsChooser_->currentIndex() == 1};
}

} // namespace frisson::studio
