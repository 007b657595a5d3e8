#pragma once

#include "core/sound/library/sound_fields.h"

#include <QMimeData>

class QWidget;

namespace frisson::ui {

struct DraggedSound {
    /// A file's path or a region's address.
    std::filesystem::path address;
    /// What is written into a region's file. `fields.name` also names that file.
    SoundFields fields = {};
};

/// Dragged sounds. In Frisson, droppedPaths() gives their addresses. Other programs get files: the original
/// of a whole sound, and a lasting copy of a region, which is written when a program first asks for it.
class SoundMimeData : public QMimeData {
public:
    /// `failed` receives the cause if a region's file cannot be written.
    explicit SoundMimeData(std::vector<DraggedSound> sounds, std::function<void(const QString&)> failed = {});

    [[nodiscard]] QStringList formats() const override;

protected:
    [[nodiscard]] QVariant retrieveData(const QString& format, QMetaType type) const override;

private:
    std::vector<DraggedSound> sounds_;
    std::function<void(const QString&)> failed_;
};

/// Runs a drag of the sounds from a widget, and shows any failure.
void dragSounds(QWidget* source, std::vector<DraggedSound> sounds);

} // namespace frisson::ui
