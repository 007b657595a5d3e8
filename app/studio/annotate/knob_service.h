#pragma once

#include "core/device/knobs/knob_hub.h"
#include "core/device/knobs/tuning.h"
#include "widgets/inbox.h"

#include <QObject>

namespace frisson::studio {

/// The chosen device's gestures, on the UI thread. The choice and each device's tuning are remembered.
class KnobService : public QObject {
    Q_OBJECT

public:
    KnobService();

    /// In place of the machine's own.
    void useDrivers(std::function<KnobDrivers()> makeDrivers);
    /// As KnobHub::choose().
    void choose(const std::optional<std::string>& id);
    void keepLooking(bool looking) { hub_->keepLooking(looking); }
    void setTuning(const KnobTuning& tuning);

    [[nodiscard]] const KnobHub::State& state() const { return state_; }
    [[nodiscard]] static std::optional<std::string> choice();
    /// Of the device that is open.
    [[nodiscard]] const KnobTuning& tuning() const { return tuning_; }

signals:
    void changed();
    void unplugged(const QString& name);
    void pluggedIn();
    void signalled(const frisson::KnobSignal& signal);
    void gestured(const frisson::Gesture& gesture);

private:
    void takeState(const KnobHub::State& state);
    void takeSignals(const KnobSignals& heard);

    KnobHub::State state_;
    KnobTuning tuning_;
    ui::Inbox inbox_;
    std::unique_ptr<KnobHub> hub_;
};

} // namespace frisson::studio
