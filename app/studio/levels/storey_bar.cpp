#include "app/studio/levels/storey_bar.h"

#include "app/studio/common/actions.h"
#include "app/studio/common/file_dialogs.h"
#include "app/studio/documents/level_document.h"
#include "app/studio/levels/map_commands.h"
#include "core/base/files.h"
#include "core/manor/edit/room_edits.h"
#include "widgets/common/convert.h"
#include "widgets/common/messages.h"
#include "widgets/levels/map_editor.h"

#include <QImageReader>

namespace frisson::studio {

StoreyBar::StoreyBar(LevelDocument& document, ui::MapEditor& map, MapCommands& commands)
    : document_(document), mapEditor_(map), commands_(commands), editMenu_(new QMenu(tr("St&oreys"), this)) {
    makeViewActions();
    makeEditActions();
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->setSpacing(0);
    const auto addButton = [&](QAction* action) {
        QToolButton* button = ui::buttonFor(action, Qt::ToolButtonTextOnly);
        ui::theme::setRole(button, ui::theme::Role::Flat);
        row->addWidget(button);
        return button;
    };
    for (const Storey storey : StoreyRange{Storey::Cellar, topStorey}.all()) {
        const std::string name = "storey" + std::to_string(static_cast<int>(storey));
        QAction* action = makeAction(
            this,
            {name.c_str(), ui::toQt(storeyName(storey)), {}, nullptr, ui::toQt(shortStoreyName(storey))},
            [this, storey] {
                mapEditor_.showStorey(storey);
                mapEditor_.setFocus();
                showStoreys();
            });
        action->setCheckable(true);
        buttons_[storey] = addButton(action);
    }
    allButton_ = addButton(all_);
    row->addSpacing(6);
    QToolButton* edit = addButton(editMenu_->menuAction());
    edit->setObjectName("storeysButton");
    edit->setPopupMode(QToolButton::InstantPopup);

    connect(&mapEditor_, &ui::ManorView::storeysChanged, this, &StoreyBar::showStoreys);
    connect(&document_, &LevelDocument::changed, this, &StoreyBar::showStoreys);
    showStoreys();
}

void StoreyBar::fillMenus(QMenu& manor, QMenu& view) const {
    manor.addMenu(editMenu_);
    view.addActions({up_, down_, all_});
}

void StoreyBar::makeViewActions() {
    up_ = makeAction(this, {"storeyUp", tr("Storey &Above"), Qt::Key_PageUp},
                     [this] { mapEditor_.showStorey(mapEditor_.storey() + 1); });
    down_ = makeAction(this, {"storeyDown", tr("Storey &Below"), Qt::Key_PageDown},
                       [this] { mapEditor_.showStorey(mapEditor_.storey() + -1); });
    for (QAction* action : {up_, down_}) {
        action->setShortcutContext(Qt::WidgetShortcut); // Lists need these keys too.
        mapEditor_.addAction(action);
    }
    all_ =
        makeAction(this, {"allStoreys", tr("All &Storeys"), Qt::Key_F, nullptr, tr("All")}, [this](bool all) {
            if (all) {
                mapEditor_.showAllStoreys();
            } else {
                mapEditor_.showStorey(mapEditor_.storey());
            }
        });
    all_->setCheckable(true);
}

void StoreyBar::makeEditActions() {
    addAbove_ = makeAction(this, {"addStorey", tr("&Add a Storey on Top")},
                           [this] { add(document_.level().storeys.highest + 1, tr("Add Storey")); });
    addCellar_ = makeAction(this, {"addCellar", tr("Add a &Cellar")},
                            [this] { add(Storey::Cellar, tr("Add Cellar")); });
    remove_ = makeAction(this, {"removeStorey", tr("&Remove This Storey")}, [this] { removeShown(); });
    removePicture_ =
        makeAction(this, {"removePicture", tr("Remove the &Picture")}, [this] { removePicture(); });
    editMenu_->addActions({addAbove_, addCellar_, remove_});
    editMenu_->addSeparator();
    editMenu_->addActions(
        {makeAction(this, {"choosePicture", tr("&Trace over a Picture…")}, [this] { choosePicture(); }),
         removePicture_});
}

void StoreyBar::add(Storey storey, const QString& undoText) {
    Level level = document_.level();
    addStorey(level, storey);
    commands_.applyKeepingView({updateTargetsAfterEdit(level, document_.level())}, undoText);
    mapEditor_.revealStorey(storey);
}

void StoreyBar::removeShown() {
    Level level = document_.level();
    removeStorey(level, mapEditor_.storey());
    commands_.applyKeepingView({updateTargetsAfterEdit(level, document_.level())}, tr("Remove Storey"));
}

bool StoreyBar::choosePicture() {
    QStringList extensions;
    for (const QByteArray& format : QImageReader::supportedImageFormats()) {
        extensions.append(QString::fromLatin1(format));
    }
    const auto file = askFileToOpen(&mapEditor_, tr("Trace over a Picture"), {tr("Pictures"), extensions});
    QSize pixels;
    if (!file || !ui::attempt(this, tr("The picture cannot be used."),
                              [&] { pixels = ui::UnderlayPictures::sizeOf(*file); })) {
        return false;
    }
    Level level = document_.level();
    const Storey storey = mapEditor_.storey();
    const Size plot = level.layout().plot;
    const double width = QSizeF(pixels).scaled(plot.width, plot.height, Qt::KeepAspectRatio).width();
    // A picture that takes another's place, such as one that had been moved away, keeps its position.
    const Underlay* const old = underlayOf(level, storey);
    Underlay underlay = old != nullptr ? *old : Underlay{{}, storey, {}, width};
    underlay.file = resolvedPath(file->parent_path()) / file->filename();
    setUnderlay(level, std::move(underlay));
    document_.edit(std::move(level), tr("Trace over a Picture"));
    emit pictureChosen();
    mapEditor_.showStorey(storey);
    mapEditor_.fitToView();
    return true;
}

void StoreyBar::removePicture() {
    Level level = document_.level();
    std::erase_if(level.underlays,
                  [this](const Underlay& underlay) { return underlay.storey == mapEditor_.storey(); });
    document_.edit(std::move(level), tr("Remove Picture"));
}

void StoreyBar::showStoreys() {
    const Level& level = document_.level();
    const bool showsAll = mapEditor_.arrangement().isSideBySide();
    const Storey shown = mapEditor_.storey();
    for (const auto& [storey, button] : buttons_) {
        button->setVisible(level.storeys.contains(storey));
        button->defaultAction()->setChecked(!showsAll && storey == shown);
    }
    allButton_->setVisible(level.storeys.count() > 1);
    all_->setEnabled(level.storeys.count() > 1);
    all_->setChecked(showsAll);
    up_->setEnabled(showsAll || shown < level.storeys.highest);
    down_->setEnabled(showsAll || shown > level.storeys.lowest);
    addAbove_->setEnabled(level.storeys.highest < topStorey);
    addCellar_->setEnabled(!level.storeys.contains(Storey::Cellar));
    remove_->setEnabled(!showsAll && shown != Storey::Ground);
    removePicture_->setEnabled(!showsAll && underlayOf(level, shown) != nullptr);
}

} // namespace frisson::studio
