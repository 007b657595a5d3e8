#include "widgets/sounds/sound_drag.h"

#include "core/sound/library/copies.h"
#include "widgets/common/convert.h"
#include "widgets/common/messages.h"
#include "widgets/common/theme.h"

#include <QDrag>
#include <QIcon>
#include <QPointer>
#include <QWidget>

namespace frisson::ui {

SoundMimeData::SoundMimeData(std::vector<DraggedSound> sounds, std::function<void(const QString&)> failed)
    : sounds_(std::move(sounds)), failed_(std::move(failed)) {
    QByteArrayList addresses;
    for (const DraggedSound& sound : sounds_) {
        addresses.append(QByteArray::fromStdString(sound.address.string()));
    }
    setData(soundAddressesFormat(), addresses.join('\0'));
}

QStringList SoundMimeData::formats() const {
    return {"text/uri-list", soundAddressesFormat()};
}

QVariant SoundMimeData::retrieveData(const QString& format, QMetaType type) const {
    if (format != "text/uri-list") {
        return QMimeData::retrieveData(format, type);
    }
    QVariantList files;
    try {
        for (const auto& [address, fields] : sounds_) {
            files.append(
                QUrl::fromLocalFile(toQt(regionAt(address) ? lastingCopyOf(address, fields) : address)));
        }
    } catch (const Error& error) {
        if (failed_) {
            failed_(QString::fromUtf8(error.what()));
        }
        return {};
    }
    return files;
}

void dragSounds(QWidget* source, std::vector<DraggedSound> sounds) {
    // The other program may ask for the files after the drag has ended.
    const auto report = [widget = QPointer(source),
                         isShown = std::make_shared<bool>()](const QString& cause) {
        if (!widget.isNull() && !std::exchange(*isShown, true)) {
            QMetaObject::invokeMethod(
                widget,
                [widget, cause] {
                    QDrag::cancel();
                    showFailure(widget,
                                QCoreApplication::translate("frisson::ui",
                                                            "The region could not be saved as a file."),
                                cause);
                },
                Qt::QueuedConnection);
        }
    };
    auto* drag = new QDrag(source);
    drag->setMimeData(new SoundMimeData(std::move(sounds), report));
    // A larger picture would hide the room that the sound is dropped on.
    drag->setPixmap(theme::icon("sounds").pixmap(QSize(24, 24), source->devicePixelRatioF()));
    drag->setHotSpot({-12, -12});
    // A file manager that is offered a move would take the file out of the library.
    drag->exec(Qt::CopyAction, Qt::CopyAction);
}

} // namespace frisson::ui
