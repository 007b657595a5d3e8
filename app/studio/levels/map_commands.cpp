#include "app/studio/levels/map_commands.h"

#include "app/studio/common/file_dialogs.h"
#include "app/studio/documents/level_document.h"
#include "app/studio/levels/elements_dialog.h"
#include "app/studio/levels/plot_dialog.h"
#include "app/studio/levels/sound_source.h"
#include "core/base/text.h"
#include "core/manor/edit/repairs.h"
#include "core/manor/edit/room_edits.h"
#include "core/manor/sonification/layer_pools.h"
#include "core/manor/sonification/level_sounds.h"
#include "core/manor/sound_slots.h"
#include "core/manor/tension_map.h"
#include "widgets/common/convert.h"
#include "widgets/levels/layer_words.h"
#include "widgets/levels/map_editor.h"

#include <QInputDialog>
#include <QMenu>

namespace frisson::studio {

MapCommands::MapCommands(LevelDocument& document, const SoundSource& sounds, ui::MapEditor& map)
    : document_(document), sounds_(sounds), mapEditor_(map) {}

void MapCommands::apply(Level edited, const Level& before, const QString& undoText, ui::Gesture gesture) {
    edited = sonifyChanges(std::move(edited), before, *sounds_.palette(), sounds_.sonification());
    if (!isSameHouse(edited, before) || hasLockedRooms(edited) != hasLockedRooms(before)) {
        document_.markHandmade();
    }
    document_.edit(std::move(edited), undoText, gesture);
}

void MapCommands::applyKeepingView(const EditedLevel& edited, const QString& undoText) {
    const Level before = document_.level();
    const auto change = [&] { apply(edited.level, before, undoText); };
    // The view is fitted again only if the plot's size has changed.
    if (edited.level.tiles.size() == before.tiles.size()) {
        mapEditor_.keepViewDuring(edited.shift, change);
    } else {
        change();
    }
}

void MapCommands::mend(const Problem& problem) {
    applyKeepingView(repairProblem(document_.level(), problem), tr("Mend Problem"));
}

void MapCommands::repairAllProblems() {
    applyKeepingView(repairWholeLevel(document_.level()), tr("Mend All Problems"));
}

void MapCommands::editElements() {
    if (ElementsDialog dialog(document_.level(), &mapEditor_); dialog.exec() == QDialog::Accepted) {
        applyKeepingView({dialog.level()}, tr("Edit Elements"));
    }
}

void MapCommands::resizePlot() {
    Level level = document_.level();
    if (PlotDialog dialog(level, &mapEditor_); dialog.exec() == QDialog::Accepted) {
        setPlotWindow(level, dialog.window());
        applyKeepingView({updateTargetsAfterEdit(level, document_.level())}, tr("Resize Plot"));
    }
}

void MapCommands::unlockAll() {
    Level level = document_.level();
    for (Room& room : level.rooms) {
        room.locked = false;
    }
    document_.edit(std::move(level), tr("Unlock All Rooms"));
}

void MapCommands::rename(RoomIndex room) {
    Level level = document_.level();
    bool accepted = false;
    const QString name =
        QInputDialog::getText(&mapEditor_, tr("Name Room"), tr("Name, or nothing for none:"),
                              QLineEdit::Normal, ui::toQt(level.rooms[room].name), &accepted);
    if (accepted) {
        level.rooms[room].name = name.simplified().toStdString();
        document_.edit(std::move(level), tr("Name Room"));
    }
}

void MapCommands::pinBed(RoomIndex room, const SoundRef& sound) {
    Level level = document_.level();
    setEntryInSlot(level, {room}, {sound, level.rooms[room].layers.bedGainDecibels, true});
    document_.edit(std::move(level), tr("Pin Sound"));
}

void MapCommands::unpin(RoomIndex room) {
    Level level = document_.level();
    forEachLayerSound(level.rooms[room].layers, [](LayerSound& entry) { entry.pinned = false; });
    if (std::exchange(level.rooms[room].pinned, false)) {
        setBed(level.rooms[room],
               sonifyBeds(level, *sounds_.palette(), sounds_.sonification()).rooms[room].sound);
    }
    document_.edit(std::move(level), tr("Unpin Sound"));
}

void MapCommands::showMenu(RoomIndex room, QPoint globalPixel, const QList<QAction*>& onSelection) {
    const Level level = document_.level();
    const Room& shown = level.rooms[room];
    QMenu menu(&mapEditor_);
    if (hasPinnedSounds(shown)) {
        menu.addAction(tr("&Unpin Its Sound"), this, [this, room] { unpin(room); });
    }
    menu.addAction(tr("&Name…"), this, [this, room] { rename(room); })->setShortcut(Qt::Key_F2);
    fillKindMenu(*menu.addMenu(tr("&Kind")), room);
    addDoubleHeight(menu, room);
    menu.addAction(shown.locked ? tr("Un&lock") : tr("&Lock"), this, [&] {
        Level edited = level;
        edited.rooms[room].locked = !shown.locked;
        applyKeepingView({edited}, tr("Change Lock"));
    });
    fillSoundMenu(*menu.addMenu(tr("&Pin a Sound")), room);
    const auto step = traceTension(level).stepOf(room);
    menu.addAction(tr("Pla&y from Here"), this, [this, room] { emit playRequested(room); })
        ->setShortcut(Qt::CTRL | Qt::Key_F5);
    menu.addAction(tr("Add a &Side Path from Here"), this,
                   [this, step] { emit sidePathRequested(step.value_or(0)); })
        ->setEnabled(step && *step < std::ssize(level.frame) && level.sideFrames.size() < maxSideFrames);
    menu.addSeparator();
    if (mapEditor_.selectedRooms().contains(shown.id)) {
        menu.addActions(onSelection);
    } else {
        menu.addAction(tr("&Delete Room"), this,
                       [&] { applyKeepingView({withoutRooms(level, {shown.id})}, tr("Delete Room")); });
    }
    menu.exec(globalPixel);
}

/// The kind goes to all the selected rooms, if this is one of them.
void MapCommands::fillKindMenu(QMenu& menu, RoomIndex room) {
    const Level& level = document_.level();
    const Room& shown = level.rooms[room];
    const RoomSet rooms =
        mapEditor_.selectedRooms().contains(shown.id) ? mapEditor_.selectedRooms() : RoomSet{shown.id};
    const auto addKind = [&](const QString& label, const KindName& kind) {
        QAction* action = menu.addAction(QString(label).replace('&', "&&"), this, [this, rooms, kind] {
            Level edited = document_.level();
            for (const RoomId id : rooms) {
                edited.rooms[indexOf(edited, id)].kind = kind;
            }
            applyKeepingView({edited}, tr("Change Kind of Room"));
        });
        action->setCheckable(true);
        action->setChecked(kind == shown.kind);
    };
    addKind(tr("No Particular Kind"), {});
    menu.addSeparator();
    std::vector<std::pair<QString, KindName>> kinds;
    for (const RoomKind& kind : allKinds(level.ownKinds)) {
        kinds.emplace_back(ui::toQt(printable(kindLabel(kind.name), 40)), kind.name);
    }
    std::ranges::sort(kinds,
                      [](const auto& a, const auto& b) { return a.first.localeAwareCompare(b.first) < 0; });
    for (const auto& [label, kind] : kinds) {
        addKind(label, kind);
    }
}

void MapCommands::addDoubleHeight(QMenu& menu, RoomIndex room) {
    const Room& shown = document_.level().rooms[room];
    const QString text = hasFloorAbove(document_.level(), shown.id)
                             ? tr("D&ouble Height (Removes the Floor Above)")
                             : tr("D&ouble Height");
    QAction* action = menu.addAction(text, this, [this, id = shown.id](bool isDouble) {
        Level edited = document_.level();
        setDoubleHeight(edited, id, isDouble);
        applyKeepingView({updateTargetsAfterEdit(edited, document_.level())}, tr("Change Height"));
    });
    action->setCheckable(true);
    action->setChecked(shown.doubleHeight);
}

/// Lists a sample of the beds, spread from the tensest to the calmest.
void MapCommands::fillSoundMenu(QMenu& menu, RoomIndex room) {
    constexpr std::size_t most = 16;
    if (const auto own = document_.level().rooms[room].sound) {
        menu.addAction(tr("The One That It &Has"), this, [this, room, sound = *own] { pinBed(room, sound); });
    }
    menu.addAction(tr("From a &File…"), this, [this, room] {
        if (const auto file =
                askFileToOpen(&mapEditor_, tr("Pin a Sound"),
                              {tr("Sounds"), {"wav", "flac", "ogg", "mp3", "aiff", "aif", "caf"}})) {
            emit pinRequested(room, *file);
        }
    });
    menu.addSeparator();
    std::vector<PooledSound> ranked = poolOf(*sounds_.palette(), SoundLayer::Bed, Dimension::Tension);
    std::ranges::stable_sort(ranked, std::greater{}, &PooledSound::score);
    const std::size_t count = std::min(ranked.size(), most);
    for (std::size_t entry = 0; entry < count; ++entry) {
        const SoundRef& sound =
            ranked[entry * (ranked.size() - 1) / std::max<std::size_t>(1, count - 1)].rated->soundInRoom();
        menu.addAction(ui::LayerWords::sound(sound).replace('&', "&&"), this,
                       [this, room, sound] { pinBed(room, sound); });
    }
}

} // namespace frisson::studio
