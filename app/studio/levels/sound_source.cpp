#include "app/studio/levels/sound_source.h"

#include "app/studio/library/library_session.h"
#include "core/base/files.h"
#include "core/sound/library/browse.h"
#include "core/sound/library/sound_rater.h"
#include "core/sound/library/taught_palette.h"
#include "widgets/common/convert.h"
#include "widgets/sounds/sound_words.h"

#include <QSettings>

namespace frisson::studio {
namespace {

constexpr const char* soundFolderKey = "sounds/folder";
constexpr const char* shelfKindKey = "sounds/shelfKind";
constexpr const char* shelfNameKey = "sounds/shelfName";
constexpr const char* selectionKey = "sounds/selection";
constexpr const char* allocationKey = "sounds/allocation";
constexpr const char* dimensionKey = "sounds/dimension";

std::string storedText(const char* key) {
    return QSettings().value(key).toString().toStdString();
}

template <class Value, std::size_t Count>
void recall(const char* key, const NameTable<Value, Count>& names, Value& value) {
    value = valueNamed(names, storedText(key)).value_or(value);
}

} // namespace

SoundSource::SoundSource(LibrarySession& library)
    : library_(library), palette_(std::make_shared<SoundPalette>(starterPalette())) {
    recall(selectionKey, selectionNames, sonification_.selection);
    recall(allocationKey, allocationNames, sonification_.allocation);
    recall(dimensionKey, dimensionNames, sonification_.dimension);
    connect(&library_, &LibrarySession::settled, this, &SoundSource::applyPendingShelf);
    connect(&library_, &LibrarySession::changed, this, &SoundSource::syncWithLibrary);
    connect(&library_, &LibrarySession::marksChanged, this, &SoundSource::syncWithLibrary);
    connect(&library_, &LibrarySession::scanned, this, [this](const ScanReport& report) {
        if (pendingRequest_) {
            pendingRequest_->warnings = report.warnings;
        }
    });
    connect(&library_, &LibrarySession::failed, this, [this](const QString& cause) {
        if (pendingRequest_) {
            pendingRequest_->warnings = {cause.toStdString()};
        }
    });
    if (const std::string folder = storedText(soundFolderKey); !folder.empty()) {
        pendingRequest_ = SourceRequest{{ShelfKind::Folder, folder}};
        library_.add({folder});
    } else if (const auto kind = valueNamed(shelfKindNames, storedText(shelfKindKey));
               kind && library_.isBusy()) {
        pendingRequest_ = SourceRequest{{*kind, storedText(shelfNameKey)}};
    }
}

SoundRater SoundSource::rater() const {
    return {palette_, library_.taste(), library_.models().models()};
}

void SoundSource::useStarters() {
    pendingRequest_.reset();
    shelf_.reset();
    saveSettings();
    syncWithLibrary();
    emit changed();
    emit chosen();
    emit warned({});
}

void SoundSource::useShelf(const Shelf& shelf) {
    pendingRequest_ = SourceRequest{shelf, true};
    if (!library_.isOpening()) {
        applyPendingShelf();
    }
}

void SoundSource::useFolder(const std::filesystem::path& folder) {
    pendingRequest_ = SourceRequest{{ShelfKind::Folder, rootOf(folder)}, true};
    library_.add({folder});
}

void SoundSource::setSonification(const Sonification& sonification) {
    sonification_ = sonification;
    QSettings settings;
    settings.setValue(selectionKey, ui::toQt(nameOf(selectionNames, sonification.selection)));
    settings.setValue(allocationKey, ui::toQt(nameOf(allocationNames, sonification.allocation)));
    settings.setValue(dimensionKey, ui::toQt(nameOf(dimensionNames, sonification.dimension)));
    syncWithLibrary();
    emit changed();
    emit chosen();
}

void SoundSource::setFollowsLibrary(bool follows) {
    followsLibrary_ = follows;
    syncWithLibrary();
}

void SoundSource::applyPendingShelf() {
    if (!pendingRequest_) {
        return;
    }
    SourceRequest wish = std::move(*pendingRequest_);
    pendingRequest_.reset();
    if (!soundsOn(library_.catalogue(), library_.marks(), wish.shelf).empty()) {
        shelf_ = wish.shelf;
        saveSettings();
        const bool wasAwake = std::exchange(followsLibrary_, true);
        syncWithLibrary();
        followsLibrary_ = wasAwake;
        emit changed();
        if (wish.byUser) {
            emit chosen();
        }
    } else if (wish.warnings.empty()) {
        wish.warnings.push_back(tr("\"%1\" holds no sound that can be read.")
                                    .arg(ui::SoundWords::shelf(wish.shelf))
                                    .toStdString());
    }
    for (const BrokenFile& file : library_.catalogue().broken()) {
        if (wish.shelf.kind == ShelfKind::Folder && isWithin(file.path, wish.shelf.name)) {
            wish.warnings.push_back(tr("skipped %1").arg(ui::toQt(file.cause)).toStdString());
        }
    }
    emit warned(wish.warnings);
}

void SoundSource::syncWithLibrary() {
    if (!followsLibrary_) {
        return;
    }
    const Taste& taste = library_.taste();
    SoundPalette palette = shelf_ ? paletteOf(taste, soundsOn(taste.catalogue(), library_.marks(), *shelf_),
                                              sonification_.dimension, library_.marks())
                                  : SoundPalette();
    if (palette.empty()) {
        shelf_.reset(); // The shelf's sounds are no longer in the library.
        palette = taughtStarters(taste);
    }
    if (palette != *palette_) {
        palette_ = std::make_shared<SoundPalette>(std::move(palette));
        emit changed();
    }
}

void SoundSource::saveSettings() const {
    QSettings settings;
    for (const char* key : {soundFolderKey, shelfKindKey, shelfNameKey}) {
        settings.remove(key);
    }
    if (shelf_ && shelf_->kind == ShelfKind::Folder) {
        settings.setValue(soundFolderKey, ui::toQt(shelf_->name));
    } else if (shelf_) {
        settings.setValue(shelfKindKey, ui::toQt(nameOf(shelfKindNames, shelf_->kind)));
        settings.setValue(shelfNameKey, ui::toQt(shelf_->name));
    }
}

} // namespace frisson::studio
