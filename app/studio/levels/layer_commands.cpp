#include "app/studio/levels/layer_commands.h"

#include "app/studio/common/file_dialogs.h"
#include "app/studio/documents/level_document.h"
#include "app/studio/levels/sound_source.h"
#include "core/base/files.h"
#include "core/manor/sonification/source_places.h"
#include "core/manor/tension_scale.h"
#include "core/sound/library/sound_rater.h"
#include "widgets/common/convert.h"
#include "widgets/levels/layer_words.h"

#include <QApplication>
#include <QMenu>

namespace frisson::studio {
namespace {

std::filesystem::path inResolvedFolder(const std::filesystem::path& address) {
    return resolvedPath(address.parent_path()) / address.filename();
}

} // namespace

LayerCommands::LayerCommands(LevelDocument& document, const SoundSource& sounds)
    : document_(document), sounds_(sounds) {
    connect(&document_, &LevelDocument::replaced, this, [this] {
        analyser_.cancel();
        selectedRoom_ = RoomId::Outside;
    });
    connect(&document_, &LevelDocument::changed, this, &LayerCommands::followLevel);
    connect(&sounds_, &SoundSource::changed, this, &LayerCommands::changed);
    connect(&analyser_, &ui::BackgroundJob::failed, this, &LayerCommands::failed);
    followLevel();
}

const Level& LayerCommands::level() const {
    return document_.level();
}

QString LayerCommands::reason() const {
    return ui::toQt(explainSound(level(), selection_, *sounds_.palette(), sounds_.sonification()));
}

void LayerCommands::select(SoundSlot slot) {
    slot = nearestSlot(slot);
    if (std::exchange(selection_, slot) != slot) {
        selectedRoom_ = slot.room == noRoom ? RoomId::Outside : level().rooms[slot.room].id;
        gestureText_.clear();
        emit selected();
        emit changed();
    }
}

void LayerCommands::followLevel() {
    const RoomIndex room = indexOf(level(), selectedRoom_);
    selection_ = nearestSlot(room == noRoom ? SoundSlot{indexOf(level(), level().start)}
                                            : SoundSlot{room, selection_.layer, selection_.index});
    selectedRoom_ = selection_.room == noRoom ? RoomId::Outside : level().rooms[selection_.room].id;
    emit changed();
}

SoundSlot LayerCommands::nearestSlot(SoundSlot slot) const {
    if (slot.room < 0 || slot.room >= std::ssize(level().rooms)) {
        return {level().rooms.empty() ? noRoom : 0};
    }
    while (slot.index > 0 && !entryInSlot(level(), slot)) {
        --slot.index;
    }
    return entryInSlot(level(), slot) ? slot : SoundSlot{slot.room};
}

ui::Gesture LayerCommands::gestureFor(const QString& undoText) {
    if (std::exchange(gestureText_, undoText) != undoText) {
        gesture_ = ui::newGesture();
    }
    return gesture_;
}

void LayerCommands::editSound(const QString& undoText, ui::Gesture gesture,
                              const std::function<void(Level&, LayerSound)>& change) {
    if (auto entry = selectedSound()) {
        Level edited = level();
        entry->pinned = true;
        setEntryInSlot(edited, selection_, *entry);
        change(edited, *entry);
        document_.edit(std::move(edited), undoText, gesture);
    }
}

void LayerCommands::setGain(double decibels) {
    const QString text = tr("Change Gain");
    editSound(text, gestureFor(text), [&](Level& edited, LayerSound entry) {
        entry.gainDecibels = decibels;
        setEntryInSlot(edited, selection_, entry);
    });
}

void LayerCommands::setPinned(bool pinned) {
    editSound(pinned ? tr("Pin Sound") : tr("Unpin Sound"), ui::newGesture(),
              [&](Level& edited, LayerSound entry) {
                  entry.pinned = pinned;
                  setEntryInSlot(edited, selection_, entry);
              });
}

void LayerCommands::setExtent(BedExtent extent) {
    editSound(tr("Change Loop"), ui::newGesture(), [&](Level& edited, const LayerSound&) {
        edited.rooms[selection_.room].layers.bedExtent = extent;
    });
}

void LayerCommands::setTrigger(StingerTrigger trigger, const std::string& element) {
    if (selection_.layer != SoundLayer::Stingers) {
        return;
    }
    editSound(tr("Change Trigger"), ui::newGesture(), [&](Level& edited, const LayerSound& entry) {
        edited.rooms[selection_.room].layers.stingers[selection_.index] = {entry, trigger, element};
    });
}

void LayerCommands::moveSource(Point offset, std::optional<ui::Gesture> drag) {
    if (selection_.layer != SoundLayer::Sources) {
        return;
    }
    const QString text = tr("Move Source");
    editSound(text, drag ? *drag : gestureFor(text), [&](Level& edited, const LayerSound&) {
        // It may stand just outside the plot, but not where it could not be found again.
        constexpr double margin = 1;
        const Point origin = sourceOriginOf(tilesByRoom(edited)[selection_.room]);
        const StoreyLayout layout = edited.layout();
        const Point corner = cornerOf(layout.originOf(layout.storeyOf(tileAt(origin)))) - origin;
        edited.rooms[selection_.room].layers.sources[selection_.index].offset = {
            std::clamp(offset.x, corner.x - margin, corner.x + layout.plot.width + margin),
            std::clamp(offset.y, corner.y - margin, corner.y + layout.plot.height + margin)};
    });
}

void LayerCommands::remove() {
    editSound(tr("Remove Sound"), ui::newGesture(),
              [&](Level& edited, const LayerSound&) { emptySlot(edited, selection_); });
}

void LayerCommands::setDetailRate(double perMinute) {
    const QString text = tr("Change Rate of Details");
    Level edited = level();
    edited.rooms.at(selection_.room).layers.detailsPerMinute = perMinute;
    document_.edit(std::move(edited), text, gestureFor(text));
}

void LayerCommands::setReverb(double amount) {
    const QString text = tr("Change Reverb");
    Level edited = level();
    edited.rooms.at(selection_.room).layers.reverb = amount;
    document_.edit(std::move(edited), text, gestureFor(text));
}

bool LayerCommands::add(RoomIndex room, SoundLayer layer, const SoundRef& sound) {
    try {
        Level edited = level();
        const SoundSlot slot = addPinnedSound(edited, room, layer, sound);
        document_.edit(std::move(edited), tr("Pin Sound"));
        select(slot);
        return true;
    } catch (const Error& refusal) {
        emit failed(QString::fromUtf8(refusal.what()));
        return false;
    }
}

void LayerCommands::pinByRole(RoomIndex room, const std::filesystem::path& address) {
    const std::filesystem::path sound = inResolvedFolder(address);
    const auto pinInto = [this, id = level().rooms[room].id, sound](SoundLayer layer) {
        if (const RoomIndex index = indexOf(level(), id); index != noRoom && add(index, layer, sound)) {
            emit pinned(layer);
        }
    };
    const SoundRater rater = sounds_.rater();
    if (const auto rated = rater.lookUp(sound)) {
        pinInto(layerFitting(*rated));
        return;
    }
    analyser_.start(
        [=](const Progress& progress, const auto& deliver) {
            deliver(
                [=, layer = layerFitting(rater.rate(rater.analyse(sound, progress)))] { pinInto(layer); });
        },
        ui::BackgroundJob::Earlier::Finish);
}

void LayerCommands::fillSwapMenu(QMenu& menu) {
    offerSounds(menu, selection_, [this](const SoundRef& sound) {
        editSound(tr("Swap Sound"), ui::newGesture(), [&](Level& edited, LayerSound entry) {
            entry.sound = sound;
            setEntryInSlot(edited, selection_, entry);
        });
    });
}

void LayerCommands::fillAddMenu(QMenu& menu, SoundLayer layer) {
    offerSounds(menu, {selection_.room, layer, maxLayerSounds},
                [this, layer](const SoundRef& sound) { add(selection_.room, layer, sound); });
}

void LayerCommands::offerSounds(QMenu& menu, SoundSlot slot,
                                const std::function<void(const SoundRef&)>& take) {
    constexpr int offered = 12;
    menu.clear();
    if (slot.room == noRoom) {
        return;
    }
    const SoundPalette& palette = *sounds_.palette();
    const TensionScale scale(palette);
    const SoundRater rater = sounds_.rater();
    std::vector<SoundRef> sounds = similarSounds(level(), slot, palette, offered);
    if (sounds.empty()) {
        sounds = similarSounds(level(), slot, starterPalette(), offered);
    }
    for (const SoundRef& sound : sounds) {
        QString text = ui::LayerWords::sound(sound).replace('&', "&&");
        if (const auto rated = rater.lookUp(sound)) {
            const double tension =
                std::clamp(scale.tensionOf(rated->affect[Dimension::Tension].score), 0.0, maxFrameTension);
            text += '\t' + tr("tension %1").arg(ui::decimalText(tension, 1));
        }
        menu.addAction(text, this, [take, sound] { take(sound); });
    }
    menu.addSeparator();
    menu.addAction(tr("From a &File…"), this, [take] {
        if (const auto file =
                askFileToOpen(QApplication::activeWindow(), tr("Pin a Sound"),
                              {tr("Sounds"), {"wav", "flac", "ogg", "mp3", "aiff", "aif", "caf"}})) {
            take(inResolvedFolder(*file));
        }
    });
}

} // namespace frisson::studio
