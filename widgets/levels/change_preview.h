#pragma once

#include "core/manor/level.h"
#include "widgets/common/background_job.h"

#include <QImage>
#include <QWidget>

namespace frisson::ui {

class ManorView;

/// An overlay that previews how a suggested level would change the map. It appears only once it is drawn, to
/// avoid flicker.
class ChangePreview : public QWidget {
    Q_OBJECT
public:
    /// `map` is the view of the current level, which the overlay covers.
    explicit ChangePreview(ManorView& map);

    /// Shows how the suggestion `other` differs from the current level, `now`.
    void showChanges(const Level& now, const Level& other);
    void dismiss();

protected:
    void paintEvent(QPaintEvent* event) override;

private:
    ManorView& mapView_;
    QImage image_;
    /// Where the padlock icons go, in pixels. They mark the rooms that suggestions must keep unchanged.
    QPolygonF lockPositions_;
    BackgroundJob renderer_;
};

} // namespace frisson::ui
