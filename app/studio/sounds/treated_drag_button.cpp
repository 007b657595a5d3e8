#include "app/studio/sounds/treated_drag_button.h"

#include "widgets/common/messages.h"
#include "widgets/common/theme.h"
#include "widgets/sounds/sound_drag.h"

#include <QApplication>
#include <QMouseEvent>

namespace frisson::studio {

TreatedDragButton::TreatedDragButton() {
    setObjectName("dragTreated");
    setText(tr("Drag out"));
    setToolTip(tr("Drag from here to drop the treated sound in another program"));
    setIcon(ui::theme::icon("sounds"));
    setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    setCursor(Qt::OpenHandCursor);
    setFocusPolicy(Qt::NoFocus);
    connect(this, &QToolButton::clicked, this, [this] { emit done(toolTip()); });
    connect(&job_, &ui::BackgroundJob::failed, this,
            [this](const QString& cause) { ui::showFailure(this, tr("The sound was not saved."), cause); });
}

void TreatedDragButton::setTreatment(SoundToTreat sound, EffectChain chain, std::string suffix) {
    sound_ = std::move(sound);
    chain_ = std::move(chain);
    suffix_ = std::move(suffix);
}

void TreatedDragButton::mousePressEvent(QMouseEvent* event) {
    pressedAt_ = event->pos();
    isDragged_ = false;
    QToolButton::mousePressEvent(event);
}

void TreatedDragButton::mouseMoveEvent(QMouseEvent* event) {
    if (isDragged_ || !isDown() ||
        (event->pos() - pressedAt_).manhattanLength() < QApplication::startDragDistance()) {
        return;
    }
    isDragged_ = true;
    setDown(false);
    job_.start([this, sound = sound_, chain = chain_, suffix = suffix_](const Progress& progress,
                                                                        const auto& deliver) {
        deliver([this, file = lastingTreatedCopyOf(sound, chain, suffix, progress)] {
            // A drag runs its own event loop, which must not hold up the job's other messages.
            QMetaObject::invokeMethod(this, [this, file] { drag(file); }, Qt::QueuedConnection);
        });
    });
}

void TreatedDragButton::mouseReleaseEvent(QMouseEvent* event) {
    isDragged_ = false;
    QToolButton::mouseReleaseEvent(event);
}

void TreatedDragButton::drag(const std::filesystem::path& file) {
    if (std::exchange(isDragged_, false)) {
        ui::dragSounds(this, {{file}});
    } else {
        emit done(tr("The treated sound is ready. Drag it again."));
    }
}

} // namespace frisson::studio
