#pragma once

#include "core/sound/library/treated_copies.h"
#include "widgets/common/background_job.h"

#include <QToolButton>

namespace frisson::studio {

/// A handle from which the treated sound is dragged into another program. The file is written in the
/// background when the drag begins, and the drag goes on once it is there.
class TreatedDragButton : public QToolButton {
    Q_OBJECT

public:
    TreatedDragButton();

    /// `suffix` ends the file's name.
    void setTreatment(SoundToTreat sound, EffectChain chain, std::string suffix);
    [[nodiscard]] ui::BackgroundJob& job() { return job_; }

signals:
    /// Carries a message for the status bar.
    void done(const QString& message);

protected:
    void mousePressEvent(QMouseEvent* event) override;
    void mouseMoveEvent(QMouseEvent* event) override;
    void mouseReleaseEvent(QMouseEvent* event) override;

private:
    void drag(const std::filesystem::path& file);

    SoundToTreat sound_;
    EffectChain chain_;
    std::string suffix_;
    QPoint pressedAt_;
    /// Whether the mouse has been dragged, and its button is still held.
    bool isDragged_ = false;
    ui::BackgroundJob job_;
};

} // namespace frisson::studio
