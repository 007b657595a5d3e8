#include "app/studio/sounds/region_editor.h"

#include "app/studio/common/swap_command.h"
#include "app/studio/library/library_session.h"
#include "app/studio/sounds/transport.h"
#include "app/studio/sounds/waveform_marks.h"
#include "core/sound/library/copies.h"
#include "widgets/common/convert.h"
#include "widgets/sounds/sound_drag.h"
#include "widgets/sounds/waveform_view.h"

#include <QUndoStack>

namespace frisson::studio {

void RegionEditor::setSearch(const Search& search) {
    if (std::exchange(search_, search) != search) {
        momentSearch_.reset();
        showSound();
    }
}

void RegionEditor::showSound() {
    const std::optional<LibrarySound>& sound = transport_.held();
    const std::optional<LibrarySound>& recording = transport_.recording();
    if (!sound || !recording) {
        shownRecording_ = {};
        shownSound_.clear();
        view_->clear(tr("Choose a sound to see its waveform. Drag across it to take a part."));
        showControls();
        return;
    }
    const bool isOtherSound = std::exchange(shownSound_, sound->path) != sound->path;
    const std::pair identity(recording->path, recording->fingerprint);
    // A file that could not be read may be back after a scan.
    const bool opens = std::exchange(shownRecording_, identity) != identity ||
                       (markersAreStale_ && !view_->loader().failure().isEmpty());
    if (opens) {
        view_->setRecording(*recording, library_.outlineOf(*recording));
    }
    if (std::exchange(markersAreStale_, false) || opens) {
        view_->setMoments(markersOf(*recording, library_.taste()),
                          tensionCurveOf(*recording, library_.taste()));
    }
    const std::optional<Region> matchBefore = std::exchange(match_, std::nullopt);
    if (!keptRegion() && sound->moments && !search_.text.empty()) {
        if (const auto moment =
                (momentSearch_ ? *momentSearch_ : momentSearch_.emplace(search_)).matchIn(*sound)) {
            match_ = view_->scene().grid.fitted({sound->path, moment->start, moment->end});
        }
    }
    applySelection();
    if (const ui::WaveformScene& scene = view_->scene();
        scene.selection && (isOtherSound || (match_ && match_ != matchBefore))) {
        // A selection too narrow to grasp is shown with what surrounds it.
        const Region& selected = *scene.selection;
        const Seconds length = selected.end - selected.start;
        if (scene.xOf(selected.end) - scene.xOf(selected.start) < 24) {
            view_->showRange(selected.start - 7 * length, selected.end + 7 * length);
        }
        view_->reveal(selected.end);
        view_->reveal(selected.start);
    }
}

void RegionEditor::applySelection() {
    std::optional<Region> selection = match_ ? match_ : regionAt(shownSound_);
    if (const auto own = selections_.find(shownSound_);
        own != selections_.end() && (!match_ || match_ == own->second.match)) {
        selection = own->second.region;
    }
    if (!shownSound_.empty()) {
        view_->setSelection(selection);
        transport_.setSelection(selection);
    }
    showControls();
}

void RegionEditor::select(const std::optional<Region>& selection, ui::Gesture gesture) {
    if (shownSound_.empty() || selection == view_->scene().selection) {
        return;
    }
    auto changed = selections_;
    changed[shownSound_] = {selection, match_};
    history_.push(new SwapCommand(selections_, std::move(changed), tr("Change the Selection"), gesture,
                                  [this] { applySelection(); }));
}

void RegionEditor::setPart(RegionPart part, Seconds value) {
    const Region region = view_->scene().grid.with(view_->selectionOrAll(), part, value);
    select(region);
    if (part == RegionPart::Start || part == RegionPart::End) {
        view_->reveal(valueOf(region, part));
    }
}

void RegionEditor::markPoint(RegionPart part) {
    if (const std::optional<Seconds> time =
            transport_.playhead() ? transport_.playhead() : view_->scene().cursor) {
        setPart(part, *time);
    }
}

void RegionEditor::chooseMarker(const ui::WaveformMarker& marker) {
    if (marker.isKeptRegion || keptRegion()) {
        chooseSound(marker.isKeptRegion ? addressOf(marker.region) : marker.region.file);
    }
    const Region region = marker.isKeptRegion ? marker.region : view_->scene().grid.fitted(marker.region);
    select(region);
    view_->reveal(region.end);
    view_->reveal(region.start);
    transport_.playFrom(region.reversed ? region.end : region.start);
}

void RegionEditor::stepToMarker(int direction) {
    const ui::WaveformScene& scene = view_->scene();
    const Seconds beyond = direction > 0 ? Seconds(-1) : scene.grid.duration();
    const Seconds from = scene.selection ? scene.selection->start : beyond;
    std::optional<ui::WaveformMarker> nearest;
    for (const ui::WaveformMarker& marker : scene.markers) {
        const Seconds distance = direction * (marker.region.start - from);
        if (distance > scene.grid.timeOf(1) &&
            (!nearest || distance <= direction * (nearest->region.start - from))) {
            nearest = marker;
        }
    }
    if (nearest) {
        chooseMarker(*nearest);
    }
}

void RegionEditor::chooseSound(const std::filesystem::path& address) {
    if (const std::optional<SoundIndex> sound = library_.catalogue().findPath(address.string())) {
        emit soundChosen(*sound);
        transport_.hold(library_.catalogue()[*sound]); // The filters may hide it from the list.
    }
}

void RegionEditor::zoomToSelection() {
    const Region selected = view_->selectionOrAll();
    const Seconds around = (selected.end - selected.start) / 10;
    view_->showRange(selected.start - around, selected.end + around);
}

std::optional<NamedRegion> RegionEditor::keptRegion() const {
    const std::optional<LibrarySound>& sound = transport_.held();
    return sound ? namedRegionOf(*sound) : std::nullopt;
}

QString RegionEditor::selectedLabel() const {
    const Region selected = view_->selectionOrAll();
    const std::vector<ui::WaveformMarker>& markers = view_->scene().markers;
    const auto event = std::ranges::find_if(markers, [&](const ui::WaveformMarker& marker) {
        const Seconds shared =
            std::min(selected.end, marker.region.end) - std::max(selected.start, marker.region.start);
        return !marker.isKeptRegion && 2 * shared > selected.end - selected.start;
    });
    return event != markers.end() ? event->label : QString();
}

void RegionEditor::keep() {
    const Region selected = view_->selectionOrAll();
    const QString label = selectedLabel();
    const std::optional<QString> name =
        ui::askName(this, tr("Keep as Region"), tr("A name for this region:"),
                    label.isEmpty() ? ui::toQt(copyStemOf(addressOf(selected))) : label);
    if (name && regionCommands_.add(selected, *name)) {
        emit done(tr("Kept \"%1\". It is in the library like any other sound.").arg(*name));
    }
}

void RegionEditor::updateKept() {
    if (const std::optional<NamedRegion> kept = keptRegion()) {
        regionCommands_.adjust(*kept, view_->selectionOrAll());
    }
}

void RegionEditor::renameKept() {
    if (const std::optional<NamedRegion> kept = keptRegion()) {
        if (const auto name = ui::askName(this, tr("Rename the Region"), tr("A name for this region:"),
                                          ui::toQt(kept->name))) {
            regionCommands_.rename(*kept, *name);
        }
    }
}

void RegionEditor::removeKept() {
    if (const std::optional<NamedRegion> kept = keptRegion(); kept && regionCommands_.remove(*kept)) {
        chooseSound(kept->region.file);
        emit done(tr("Removed \"%1\". Its recording is unchanged.").arg(ui::toQt(kept->name)));
    }
}

void RegionEditor::dragOut() {
    const std::optional<LibrarySound>& sound = transport_.held();
    const std::optional<SoundIndex> index =
        sound ? library_.catalogue().find(sound->fingerprint) : std::nullopt;
    if (!index || !sound) {
        return;
    }
    const std::filesystem::path address = addressOf(view_->selectionOrAll());
    const FieldLookup lookup(library_.marks());
    // The scores are of the whole sound, so they do not go with a part of it.
    ui::dragSounds(view_, {{address, address == sound->path ? lookup.fieldsOf(library_.taste(), *index)
                                                            : lookup.givenTo(sound->fingerprint)}});
}

} // namespace frisson::studio
