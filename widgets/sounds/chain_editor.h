#pragma once

#include "core/sound/effects/effect.h"

#include <QScrollArea>

class QLabel;
class QSlider;

namespace frisson::ui {

/// Shows a card of sliders for each audio effect of a chain. It only requests edits; setChain() is what
/// changes it.
class ChainEditor : public QScrollArea {
    Q_OBJECT

public:
    explicit ChainEditor(QWidget* parent = nullptr);

    void setChain(const EffectChain& chain);

signals:
    /// Moves of one slider have the same `control`, so that they can merge into one undo step. It is -1 for
    /// other edits.
    void edited(const frisson::EffectChain& chain, int control);
    /// Requests another impulse response for the convolution at that index of the chain.
    void fileWanted(std::size_t effectIndex);

private:
    /// The widgets for one knob (effect parameter). `effect` and `knob` are indices.
    struct KnobControl {
        std::size_t effect = 0;
        std::size_t knob = 0;
        QSlider* slider = nullptr;
        QLabel* value = nullptr;
    };

    void rebuild();
    [[nodiscard]] QWidget* makeCard(std::size_t effectIndex);
    [[nodiscard]] QLayout* makeFileField(std::size_t effectIndex);
    [[nodiscard]] QLayout* makeKnob(std::size_t effectIndex, std::size_t index);

    EffectChain chain_;
    std::vector<KnobControl> controls_;
};

} // namespace frisson::ui
