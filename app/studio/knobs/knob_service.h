#pragma once

#include "core/device/knobs/knob_hub.h"
#include "core/device/knobs/tuning.h"
#include "widgets/common/inbox.h"

#include <QObject>

namespace frisson::studio {

/// Delivers input from the chosen knob (a device for continuous rating) on the UI thread. The choice and each
/// device's tuning (direction and sensitivity) are saved in the settings.
class KnobService : public QObject {
    Q_OBJECT

public:
    KnobService();

    /// Replaces the system's device drivers with those that `makeDrivers` returns.
    void useDrivers(std::function<KnobDrivers()> makeDrivers);
    /// Chooses a device and saves the choice. An empty string means none, and std::nullopt picks a known knob
    /// automatically.
    void choose(const std::optional<std::string>& id);
    /// Sets whether to keep looking for devices while one is being read, which can delay its input.
    void setKeepScanning(bool keepScanning) { hub_->setKeepScanning(keepScanning); }
    void setTuning(const KnobTuning& tuning);

    /// Returns which devices were found, and which is open.
    [[nodiscard]] const KnobHub::State& state() const { return state_; }
    /// Returns the saved choice, in the form that choose() takes.
    [[nodiscard]] static std::optional<std::string> choice();
    /// Returns the tuning of the open device.
    [[nodiscard]] const KnobTuning& tuning() const { return tuning_; }

signals:
    void changed();
    void unplugged(const QString& name);
    void pluggedIn();
    /// knobSignalReceived() reports raw device input, and dialInputReceived() the same input after tuning.
    void knobSignalReceived(const frisson::KnobSignal& signal);
    void dialInputReceived(const frisson::DialInput& gesture);

private:
    void handleHubState(const KnobHub::State& state);
    void handleKnobSignals(const KnobSignals& received);

    KnobHub::State state_;
    KnobTuning tuning_;
    /// Passes calls from the hub's thread to the UI thread.
    ui::Inbox inbox_;
    /// Finds and reads the devices.
    std::unique_ptr<KnobHub> hub_;
};

} // namespace frisson::studio
