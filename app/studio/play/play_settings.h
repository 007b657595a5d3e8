#pragma once

#include "core/device/view/game_view.h"
#include "core/play/run_setup.h"

#include <QWidget>

class QFormLayout;

namespace frisson::studio {

/// When the video of a run (a recorded playthrough) is made.
enum class Filming {
    /// Makes the video during play if a graphics card renders, and otherwise afterwards.
    Automatic,
    WhilePlaying,
    Afterwards
};

/// The user's preferences for playing. They are kept between launches.
struct PlaySettings {
    /// Reads the saved settings. remember() saves them.
    [[nodiscard]] static PlaySettings recall();
    void remember() const;

    /// The field of view, brightness and flicker.
    ViewSettings view;
    /// Multiplies the speed of looking around with the mouse or the gamepad.
    double sensitivity = 1;
    bool fullScreen = false;
    /// First-person, or from above.
    Viewpoint viewpoint = Viewpoint::FirstPerson;
    Filming filming = Filming::Automatic;
    /// The options of a run. Their seed is not used.
    PlayOptions options;
};

/// The form that edits PlaySettings. Each change is saved at once.
class PlaySettingsForm : public QWidget {
    Q_OBJECT
public:
    enum class Part {
        /// Only the settings that may change during a run.
        Comfort,
        All
    };

    explicit PlaySettingsForm(Part part);

    static void showDialog(QWidget* parent);

    /// Disables the controls that have no effect with this viewpoint.
    void enableForViewpoint(Viewpoint viewpoint);

signals:
    void changed();

private:
    void change(const std::function<void(PlaySettings&)>& edit);
    void addComfortRows(QFormLayout& form);
    void addRunOptionRows(QFormLayout& form);

    QList<QWidget*> firstPersonOnly_;
};

} // namespace frisson::studio
