#include "app/studio/levels/sound_source.h"

#include "core/base/files.h"
#include "widgets/convert.h"

#include <QSettings>

namespace frisson::studio {
namespace {

constexpr const char* soundFolderKey = "sounds/folder";
constexpr const char* selectionKey = "sounds/selection";
constexpr const char* allocationKey = "sounds/allocation";
constexpr const char* dimensionKey = "sounds/dimension";

template <class Value, std::size_t Count>
void recall(const char* key, const NameTable<Value, Count>& names, Value& value) {
    value = valueNamed(names, QSettings().value(key).toString().toStdString()).value_or(value);
}

} // namespace

SoundSource::SoundSource() : palette_(std::make_shared<SoundPalette>(starterPalette())) {
    recall(selectionKey, selectionNames, sonification_.selection);
    recall(allocationKey, allocationNames, sonification_.allocation);
    recall(dimensionKey, dimensionNames, sonification_.dimension);
    if (const QString folder = QSettings().value(soundFolderKey).toString(); !folder.isEmpty()) {
        scan(ui::toPath(folder), false);
    }
}

void SoundSource::useStarters() {
    scanner_.cancel();
    folder_.clear();
    palette_ = std::make_shared<SoundPalette>(starterPalette());
    QSettings().remove(soundFolderKey);
    announce(true);
    emit warned({});
}

void SoundSource::setSonification(const Sonification& sonification) {
    sonification_ = sonification;
    QSettings settings;
    settings.setValue(selectionKey, ui::toQt(nameOf(selectionNames, sonification.selection)));
    settings.setValue(allocationKey, ui::toQt(nameOf(allocationNames, sonification.allocation)));
    settings.setValue(dimensionKey, ui::toQt(nameOf(dimensionNames, sonification.dimension)));
    announce(true);
}

void SoundSource::scan(const std::filesystem::path& folder, bool byUser) {
    scanner_.start([=, this](const Progress& progress, const auto& deliver) {
        Warnings warnings;
        std::shared_ptr<const SoundPalette> palette;
        try {
            palette = std::make_shared<SoundPalette>(rateSounds(describeFolder(folder, warnings, progress)));
        } catch (const Error& failure) {
            warnings.insert(warnings.begin(), failure.what());
        }
        deliver([=, this] {
            if (palette) {
                palette_ = palette;
                folder_ = resolvedPath(folder);
                QSettings().setValue(soundFolderKey, ui::toQt(folder_));
                announce(byUser);
            }
            emit warned(warnings);
        });
    });
}

void SoundSource::announce(bool byUser) {
    emit changed();
    if (byUser) {
        emit chosen();
    }
}

} // namespace frisson::studio
