#pragma once

#include "app/studio/common/page.h"
#include "core/sound/effects/treatment.h"
#include "core/sound/library/library_sound.h"
#include "widgets/common/background_job.h"

class QLabel;
class QStatusBar;

namespace frisson::ui {
class ChainEditor;
} // namespace frisson::ui

namespace frisson::studio {

class LibrarySession;
class OffersPanel;
class Transport;

/// The page that edits a chain of effects on the selected sound, and plays it live.
class EffectsPage : public Page {
    Q_OBJECT

public:
    EffectsPage(LibrarySession& library, Transport& transport);

    void takeFocus() override;
    void fillStatusBar(QStatusBar& bar);

    [[nodiscard]] const EffectChain& chain() const { return chain_; }
    [[nodiscard]] bool isBusy() const { return measurer_.isBusy() || saver_.isBusy(); }

signals:
    /// Requests a blind comparison of the sound with and without the effects.
    void comparisonRequested(const frisson::LibrarySound& sound, const frisson::EffectChain& effects);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// The undo command for an edit of the chain.
    class ChainSwap;

    [[nodiscard]] QWidget* makeChainPanel();
    void syncSelectedSound();
    /// Replaces the chain, with undo. Consecutive edits of the same `control` merge. -1 means no control.
    void edit(const EffectChain& chain, int control = -1);
    /// Measures the treated sound (the sound with its effects applied) in the background. Call it after the
    /// chain or the sound has changed.
    void measure();
    /// Passes the current chain to playback, unless it is bypassed.
    void sound();
    void showPredictedScores();
    /// Adopts the chain of a treatment (an effect chain with its measured result), and plays the sound.
    void applyAndPlay(const Treatment& treatment);
    void save();

    LibrarySession& library_;
    /// The playback control.
    Transport& transport_;
    std::optional<LibrarySound> sound_;
    EffectChain chain_;
    /// The latest measurement, which may lag behind the chain.
    Treatment treatment_;
    QLabel* title_;
    ui::ChainEditor* editor_;
    /// Shows how the effects are expected to change the sound's scores, such as tension.
    QLabel* predictionLabel_;
    /// Lists suggested effect chains.
    OffersPanel* offers_;
    QAction* addEffectAction_ = nullptr;
    QAction* bypassAction_ = nullptr;
    QAction* compareAction_ = nullptr;
    QAction* saveAction_ = nullptr;
    /// `evaluatorSound_` is the sound that `evaluator_` has loaded. Both are used only on the measurer's
    /// thread.
    std::optional<Fingerprint> evaluatorSound_;
    std::unique_ptr<TreatmentEvaluator> evaluator_;
    ui::BackgroundJob measurer_;
    ui::BackgroundJob saver_;
};

} // namespace frisson::studio
