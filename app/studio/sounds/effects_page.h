#pragma once

#include "app/studio/common/page.h"
#include "app/studio/sounds/batch_treater.h"
#include "core/sound/effects/presets.h"
#include "core/sound/effects/treatment.h"
#include "core/sound/library/library_sound.h"
#include "widgets/common/background_job.h"

class QLabel;
class QMenu;
class QStatusBar;

namespace frisson::ui {
class ChainEditor;
} // namespace frisson::ui

namespace frisson::studio {

class LibrarySession;
class OffersPanel;
class Transport;
class TreatedDragButton;

/// The page that edits a chain of effects on the selected sound, and plays it live.
class EffectsPage : public Page {
    Q_OBJECT

public:
    /// The sounds that are selected in `table` can be treated together.
    EffectsPage(LibrarySession& library, Transport& transport, const ui::SoundTable& table);

    void takeFocus() override;
    void fillStatusBar(QStatusBar& bar);
    /// Adds the submenu that treats the selected sounds with a preset.
    void fillMenu(QMenu& sound);

    [[nodiscard]] const EffectChain& chain() const { return chain_; }
    [[nodiscard]] bool isBusy() const { return measurer_.isBusy() || saver_.isBusy() || batch_.isBusy(); }

signals:
    /// Requests a blind comparison of the sound with and without the effects.
    void comparisonRequested(const frisson::LibrarySound& sound, const frisson::EffectChain& effects);
    /// Names the sounds of a batch that could not be treated.
    void warned(const frisson::Warnings& warnings);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// The undo command for an edit of the chain.
    class ChainSwap;

    [[nodiscard]] QWidget* makeChainPanel();
    [[nodiscard]] QWidget* makeAddButton();
    [[nodiscard]] QWidget* makePresetsButton();
    /// Asks for the impulse response of a convolution. Returns false if the user cancels, or the file cannot
    /// be used.
    bool chooseResponse(Effect& effect);
    /// Returns the word that ends the names of treated files: the name of the preset, until it is edited.
    [[nodiscard]] QString suffix() const;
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
    /// The preset that was chosen last.
    EffectPreset preset_;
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
    QAction* presetsAction_ = nullptr;
    QAction* treatSelectionAction_ = nullptr;
    TreatedDragButton* dragButton_;
    /// `evaluatorSound_` is the path and content that `evaluator_` has loaded, and `evaluatorModels_` holds
    /// its classifier. They are used only on the measurer's thread.
    std::pair<std::string, Fingerprint> evaluatorSound_;
    Models evaluatorModels_;
    std::unique_ptr<TreatmentEvaluator> evaluator_;
    ui::BackgroundJob measurer_;
    ui::BackgroundJob saver_;
    BatchTreater batch_;
};

} // namespace frisson::studio
