#include "app/studio/levels/frame_panel.h"

#include "app/studio/common/actions.h"
#include "app/studio/documents/level_document.h"
#include "app/studio/levels/house_dialog.h"
#include "app/studio/levels/invent_dialog.h"
#include "app/studio/levels/path_bar.h"
#include "app/studio/levels/wish_dialog.h"
#include "core/manor/planner/wish_list.h"
#include "core/manor/rule_palettes.h"
#include "core/manor/tension_map.h"
#include "widgets/common/messages.h"
#include "widgets/levels/frame_editor.h"
#include "widgets/levels/level_words.h"
#include "widgets/levels/wish_strip.h"

#include <QBoxLayout>
#include <QMenu>
#include <QSpinBox>
#include <QToolButton>

namespace frisson::studio {
namespace {

/// Changes a frame's number of rooms. Consecutive changes all resample the same original frame, so that its
/// peaks are not flattened.
class FrameResizer {
public:
    void operator()(LevelDocument& document, int rooms) {
        if (document.activeFrame() != result_) {
            original_ = document.activeFrame();
            gesture_ = ui::newGesture();
        }
        result_ = rooms == std::ssize(original_) ? original_ : stretched(original_, rooms);
        document.editFrame(result_, FramePanel::tr("Stretch Curve"), gesture_);
    }

private:
    Frame original_;
    Frame result_;
    ui::Gesture gesture_{};
};

} // namespace

FramePanel::FramePanel(LevelDocument& document)
    : Panel(tr("Draw a frame")), document_(document), editor_(new ui::FrameEditor),
      pathBar_(new PathBar(document)), wishStrip_(new ui::WishStrip(*editor_)), roomCount_(new QSpinBox),
      presets_(new QMenu(tr("&Presets"), this)) {
    makeWishActions();
    makeTools();
    auto* caption = new ui::Caption(2);
    caption->setObjectName("frameCaption");
    auto* requirements = new QHBoxLayout;
    requirements->addWidget(pathBar_, 1);
    requirements->addWidget(ui::buttonFor(houseAction_, Qt::ToolButtonTextOnly));
    auto* curve = new QVBoxLayout;
    curve->setSpacing(0);
    curve->addWidget(editor_, 1);
    curve->addWidget(wishStrip_);
    body()->addLayout(requirements);
    body()->addLayout(curve, 1);
    body()->addWidget(caption);

    editor_->addActions({wishAction_, addRoom_, removeRoom_});
    editor_->setContextMenuPolicy(Qt::ActionsContextMenu);
    connect(editor_, &ui::FrameEditor::explanationChanged, caption, &QLabel::setText);
    connect(editor_, &ui::FrameEditor::frameEdited, this, &FramePanel::editCurve);
    connect(wishStrip_, &ui::WishStrip::stepClicked, this, &FramePanel::editWish);
    connect(pathBar_, &PathBar::sidePathRequested, this, [this] {
        const auto side = document_.activeSide();
        pathBar_->addSidePath(side ? document_.level().sideFrames[*side].step : editor_->selectedStep());
    });
    connect(&document_, &LevelDocument::replaced, this, [this] { editor_->pointAt(std::nullopt); });
    connect(&document_, &LevelDocument::changed, this, &FramePanel::showLevel);
    showLevel();
}

void FramePanel::fillMenu(QMenu& menu) const {
    menu.addMenu(presets_);
    menu.addAction(generateFrameAction_);
    menu.addSeparator();
    menu.addActions({addRoom_, removeRoom_});
    menu.addSeparator();
    menu.addActions({wishAction_, houseAction_, paletteAction_});
    menu.addSeparator();
    pathBar_->fillMenu(menu);
}

void FramePanel::makeTools() {
    for (const auto& [name, preset] : framePresetNames) {
        QAction* action = presets_->addAction(ui::LevelWords::preset(preset), this, [this, chosen = preset] {
            document_.editFrame(presetFrame(chosen), tr("Use Preset"));
        });
        action->setObjectName(QString::fromStdString(std::string(name)));
    }
    QToolButton* presets = ui::buttonFor(presets_->menuAction(), Qt::ToolButtonTextOnly);
    presets->setObjectName("presetsButton");
    presets->setPopupMode(QToolButton::InstantPopup);

    generateFrameAction_ = makeAction(this,
                                      {"invent", tr("&Invent a Frame…"), Qt::CTRL | Qt::Key_I, "invent",
                                       tr("Invent…"), tr("Evolve a curve for a kind of story")},
                                      [this] { InventDialog(document_, this).exec(); });
    addRoom_ = makeAction(
        this,
        {"addRoom", tr("&Add Room"), Qt::Key_Insert, "add", {}, tr("Add a room after the selected one")},
        [this] {
            editor_->setFocus();
            editor_->addRoom();
        });
    removeRoom_ = makeAction(
        this,
        {"removeRoom", tr("&Remove Room"), Qt::Key_Delete, "remove", {}, tr("Remove the selected room")},
        [this] {
            editor_->setFocus();
            editor_->removeRoom();
        });

    for (QAction* action : {addRoom_, removeRoom_}) {
        action->setShortcutContext(Qt::WidgetShortcut); // Needs the curve's cursor to pick the room.
    }

    ui::leaveShortcutsToWindow(roomCount_);
    roomCount_->setObjectName("rooms");
    roomCount_->setRange(minFrameRooms, maxFrameRooms);
    roomCount_->setKeyboardTracking(false);
    roomCount_->setToolTip(tr("Stretch the curve over this many rooms"));
    connect(roomCount_, &QSpinBox::valueChanged, this,
            [this, stretch = FrameResizer()](int rooms) mutable { stretch(document_, rooms); });

    tools()->addWidget(ui::buttonFor(paletteAction_, Qt::ToolButtonTextOnly));
    tools()->addWidget(presets);
    tools()->addWidget(ui::buttonFor(generateFrameAction_));
    tools()->addSpacing(8);
    ui::addLabelled(*tools(), tr("Rooms"), roomCount_);
    tools()->addWidget(ui::buttonFor(addRoom_, Qt::ToolButtonIconOnly));
    tools()->addWidget(ui::buttonFor(removeRoom_, Qt::ToolButtonIconOnly));
}

void FramePanel::makeWishActions() {
    wishAction_ = makeAction(this, {"wishForRoom", tr("&Wish for This Room…"), Qt::Key_Return},
                             [this] { editWish(editor_->selectedStep()); });
    wishAction_->setShortcutContext(Qt::WidgetShortcut);
    houseAction_ = makeAction(this,
                              {"editHouse",
                               tr("The H&ouse…"),
                               {},
                               nullptr,
                               tr("House…"),
                               tr("Storeys, the number of rooms, and rooms off the path")},
                              [this] { editHouse(); });
    paletteAction_ = makeAction(this,
                                {"horrorPalette",
                                 tr("Horror Pal&ette"),
                                 {},
                                 nullptr,
                                 tr("Events"),
                                 tr("Build dread from whispers, failing lights and other events. Without it, "
                                    "only monsters raise the tension.")},
                                [this] { choosePalette(); });
    paletteAction_->setCheckable(true);
}

void FramePanel::editCurve(const Frame& frame, const QString& undoText, ui::Gesture gesture) {
    if (document_.activeSide() || frame.size() == document_.level().frame.size()) {
        document_.editFrame(frame, undoText, gesture);
        return;
    }
    Level level = document_.level();
    (frame.size() > level.frame.size() ? insertStep : removeStep)(level.wishes, editor_->selectedStep());
    level.frame = frame;
    document_.edit(std::move(level), undoText, gesture);
}

void FramePanel::editWish(int step) {
    editor_->selectStep(step);
    Level level = document_.level();
    std::vector<RoomWish>& wishes = level.wishes.rooms;
    const RoomWish none{.step = step};
    auto wish = std::ranges::find(wishes, step, &RoomWish::step);
    if (wish == wishes.end()) {
        wish = wishes.insert(
            std::ranges::find_if(
                wishes, [&](const RoomWish& other) { return other.step.value_or(maxLevelRooms) > step; }),
            none);
    }
    if (WishDialog dialog(*wish, level.ownKinds, this); dialog.exec() == QDialog::Accepted) {
        *wish = dialog.wish();
        std::erase(wishes, none);
        document_.edit(std::move(level), tr("Change Wish"));
    }
}

void FramePanel::editHouse() {
    if (HouseDialog dialog(document_.level(), this); dialog.exec() == QDialog::Accepted) {
        document_.edit(dialog.level(), tr("Change House"));
    }
}

void FramePanel::choosePalette() {
    const RulePalette chosen = paletteAction_->isChecked() ? RulePalette::Horror : RulePalette::Thesis;
    try {
        document_.edit(withRulePalette(document_.level(), chosen), tr("Change Palette"));
        LevelDocument::setPaletteOfNewLevels(chosen);
    } catch (const Error& refusal) {
        showLevel();
        ui::showFailure(this, tr("The palette cannot be added."), QString::fromUtf8(refusal.what()));
    }
}

void FramePanel::showLevel() {
    const Level& level = document_.level();
    const Frame& frame = document_.activeFrame();
    const auto rooms = static_cast<int>(frame.size());
    const TensionMap map = traceTension(level);
    const auto side = document_.activeSide();
    const SidePath path = side ? map.sidePaths[*side] : SidePath{map.path, 0, 0, map.curve()};
    // Ignores the path's locks and revisits if the frame has a different length.
    const WalkConstraints terms = constraintsOf(
        level, std::span(path.rooms).first(path.rooms.size() == frame.size() ? frame.size() : 0),
        path.startTension);
    editor_->setOtherWays(side ? std::vector<OtherWay>() : otherWaysOf(level, map));
    editor_->setBranch(side ? std::optional(level.sideFrames[*side].step) : std::nullopt);
    editor_->setCurves(frame, path.curve, level.rule, terms);
    wishStrip_->setWishes(level.wishes, static_cast<int>(level.frame.size()));
    wishStrip_->setHidden(side.has_value());
    wishAction_->setEnabled(!side);
    paletteAction_->setChecked(paletteOf(level.rule) == RulePalette::Horror);
    addRoom_->setEnabled(rooms < maxFrameRooms);
    removeRoom_->setEnabled(rooms > minFrameRooms);
    if (roomCount_->value() != rooms) {
        const QSignalBlocker notAnEdit(roomCount_);
        roomCount_->setValue(rooms);
    }
}

} // namespace frisson::studio
