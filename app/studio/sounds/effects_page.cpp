#include "app/studio/sounds/effects_page.h"

#include "app/studio/common/actions.h"
#include "app/studio/common/file_dialogs.h"
#include "app/studio/library/library_session.h"
#include "app/studio/sounds/offers_panel.h"
#include "app/studio/sounds/preset_menu.h"
#include "app/studio/sounds/transport.h"
#include "app/studio/sounds/treated_drag_button.h"
#include "core/sound/effects/effect_rack.h"
#include "core/sound/library/copies.h"
#include "widgets/common/controls.h"
#include "widgets/common/convert.h"
#include "widgets/common/job_indicator.h"
#include "widgets/common/messages.h"
#include "widgets/sounds/chain_editor.h"
#include "widgets/sounds/sound_words.h"

#include <QHBoxLayout>
#include <QKeyEvent>
#include <QMenu>
#include <QToolButton>

namespace frisson::studio {

class EffectsPage::ChainSwap : public QUndoCommand {
public:
    ChainSwap(EffectsPage& page, EffectChain other, int control)
        : QUndoCommand(tr("Change Effects")), page_(page), other_(std::move(other)), control_(control) {}

    void undo() override { redo(); }
    void redo() override {
        std::swap(page_.chain_, other_);
        page_.measure();
    }
    [[nodiscard]] int id() const override { return control_; }
    bool mergeWith(const QUndoCommand* /*later*/) override { return true; }

private:
    EffectsPage& page_;
    EffectChain other_;
    int control_;
};

EffectsPage::EffectsPage(LibrarySession& library, Transport& transport, const ui::SoundTable& table)
    : library_(library), transport_(transport), title_(new ui::ElidedLabel), editor_(new ui::ChainEditor),
      predictionLabel_(new ui::Caption(2)), offers_(new OffersPanel(library)),
      dragButton_(new TreatedDragButton), batch_(library, table, this) {
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins({});
    row->addWidget(makeChainPanel(), 1);
    row->addWidget(offers_);
    offers_->setFixedWidth(380);

    connect(editor_, &ui::ChainEditor::edited, this, &EffectsPage::edit);
    connect(&library_, &LibrarySession::changed, this, &EffectsPage::syncSelectedSound);
    connect(&measurer_, &ui::BackgroundJob::failed, predictionLabel_, &QLabel::setText);
    connect(offers_, &OffersPanel::picked, this, &EffectsPage::applyAndPlay);
    connect(offers_, &OffersPanel::playToggled, &transport_, &Transport::toggle);
    connect(&saver_, &ui::BackgroundJob::failed, this,
            [this](const QString& cause) { ui::showFailure(this, tr("The sound was not saved."), cause); });
    connect(&saver_, &ui::BackgroundJob::busyChanged, this, &EffectsPage::showPredictedScores);
    connect(&batch_.job(), &ui::BackgroundJob::busyChanged, this, &EffectsPage::showPredictedScores);
    connect(&batch_, &BatchTreater::done, this, &Page::done);
    connect(&batch_, &BatchTreater::warned, this, &EffectsPage::warned);
    connect(dragButton_, &TreatedDragButton::done, this, &Page::done);
    connect(editor_, &ui::ChainEditor::fileWanted, this, [this](std::size_t effectIndex) {
        if (EffectChain chain = chain_; effectIndex < chain.size() && chooseResponse(chain[effectIndex])) {
            edit(chain);
        }
    });
}

QWidget* EffectsPage::makeAddButton() {
    auto* kinds = new QMenu(this);
    for (const auto& [name, kind] : effectNames) {
        const QString label = ui::toQt(effectLabel(kind));
        const auto add = [this, added = kind] {
            EffectChain chain = chain_;
            Effect& effect = chain.emplace_back(Effect::usual(added));
            if (added != EffectKind::Convolution || chooseResponse(effect)) {
                edit(chain);
            }
        };
        kinds->addAction(kind == EffectKind::Convolution ? label + "…" : label, this, add)
            ->setObjectName(ui::toQt(std::string(name)));
    }
    addEffectAction_ = makeAction(this, {"addEffect", tr("Add an effect"), {}, "add"}, [] {});
    addEffectAction_->setMenu(kinds);
    QToolButton* button = ui::buttonFor(addEffectAction_);
    button->setPopupMode(QToolButton::InstantPopup);
    return button;
}

QWidget* EffectsPage::makePresetsButton() {
    auto* presets = new PresetMenu({}, this, &chain_);
    connect(presets, &PresetMenu::done, this, &Page::done);
    connect(presets, &PresetMenu::chosen, this, [this](const EffectPreset& preset) {
        if (ui::attempt(this, tr("That preset cannot be used."), [&] { checkUsable(preset.chain); })) {
            preset_ = preset;
            applyAndPlay({preset.chain, 1, true, {}});
        }
    });
    presetsAction_ = makeAction(this, {"effectPresets", tr("Presets"), {}, "star"}, [] {});
    presetsAction_->setMenu(presets);
    QToolButton* button = ui::buttonFor(presetsAction_);
    button->setPopupMode(QToolButton::InstantPopup);
    return button;
}

bool EffectsPage::chooseResponse(Effect& effect) {
    const auto file =
        askFileToOpen(this, tr("Choose an Impulse Response"),
                      {tr("Impulse responses"), {"wav", "aif", "aiff", "flac", "caf", "w64", "ogg"}});
    effect.file = file.value_or(effect.file);
    return file && ui::attempt(this, tr("That file cannot be used."), [&] { checkUsable({effect}); });
}

QString EffectsPage::suffix() const {
    return !chain_.empty() && preset_.chain == chain_ ? ui::toQt(preset_.shownName())
                                                      : tr("treated", "ends the name of a file");
}

void EffectsPage::fillMenu(QMenu& sound) {
    auto* presets = new PresetMenu(tr("Treat with a Preset"), this);
    presets->setObjectName("batchPresets");
    connect(presets, &PresetMenu::chosen, this, [this](const EffectPreset& preset) {
        batch_.treatSelection(preset.chain, ui::toQt(preset.shownName()));
    });
    sound.addMenu(presets);
    connect(&sound, &QMenu::aboutToShow, presets,
            [this, presets] { presets->setEnabled(batch_.selectedCount() > 0 && !batch_.isBusy()); });
}

QWidget* EffectsPage::makeChainPanel() {
    treatSelectionAction_ =
        makeAction(this,
                   {"treatSelection",
                    tr("Treat the selection…"),
                    {},
                    nullptr,
                    {},
                    tr("Save a copy with these effects of each sound that is selected under Browse")},
                   [this] { batch_.treatSelection(chain_, suffix()); });
    bypassAction_ = makeAction(this,
                               {"bypass",
                                tr("Hear it plain"),
                                Qt::CTRL | Qt::Key_B,
                                nullptr,
                                {},
                                tr("Switch between the plain and the treated sound as it plays")},
                               [this] { sound(); });
    bypassAction_->setCheckable(true);
    compareAction_ =
        makeAction(this,
                   {"compareTreated",
                    tr("Judge it blind"),
                    {},
                    nullptr,
                    {},
                    tr("Answer a question on the plain and the treated sound, and so teach the model")},
                   [this] {
                       if (sound_) {
                           emit comparisonRequested(*sound_, chain_);
                       }
                   });
    saveAction_ =
        makeAction(this, {"saveTreated", tr("Save as a new file…"), QKeySequence::Save}, [this] { save(); });

    auto* panel = new ui::Panel({});
    ui::theme::setRole(title_, ui::theme::Role::Heading);
    predictionLabel_->setObjectName("forecast");
    panel->tools()->insertWidget(0, title_, 100);
    panel->tools()->addWidget(makePresetsButton());
    panel->tools()->addWidget(makeAddButton());
    auto* footer = new QHBoxLayout;
    footer->addWidget(dragButton_);
    footer->addStretch();
    for (QAction* action : {bypassAction_, compareAction_, treatSelectionAction_, saveAction_}) {
        footer->addWidget(ui::buttonFor(action, Qt::ToolButtonTextOnly));
    }
    panel->body()->addWidget(editor_, 1);
    panel->body()->addWidget(predictionLabel_);
    panel->body()->addLayout(footer);
    return panel;
}

void EffectsPage::applyAndPlay(const Treatment& treatment) {
    bypassAction_->setChecked(false);
    if (treatment.chain != chain_) {
        treatment_ = treatment;
        edit(treatment.chain);
    }
    sound();
    if (sound_) {
        transport_.play(*sound_);
    }
}

void EffectsPage::takeFocus() {
    setFocus();
}

void EffectsPage::fillStatusBar(QStatusBar& bar) {
    ui::addJobIndicator(bar, offers_->job(), tr("Trying effects"));
    ui::addJobIndicator(bar, saver_, tr("Saving"), ui::OnClose::Ask);
    ui::addJobIndicator(bar, batch_.job(), tr("Treating the sounds"), ui::OnClose::Ask);
    ui::addJobIndicator(bar, dragButton_->job(), tr("Preparing the file to drag"));
}

void EffectsPage::showEvent(QShowEvent* /*event*/) {
    syncSelectedSound();
}

void EffectsPage::keyPressEvent(QKeyEvent* event) {
    if (event->key() == Qt::Key_Space) {
        transport_.toggle();
    } else {
        Page::keyPressEvent(event);
    }
}

void EffectsPage::syncSelectedSound() {
    if (!isVisible()) {
        return;
    }
    if (const auto& chosen = transport_.sound();
        !sound_ || !chosen || chosen->path != sound_->path || chosen->fingerprint != sound_->fingerprint) {
        sound_ = chosen;
        treatment_ = {};
        offers_->setSound(sound_);
    }
    title_->setText(sound_ ? tr("Effects on %1").arg(ui::toQt(std::string(sound_->name())))
                           : tr("Choose a sound under Browse first"));
    measure();
}

void EffectsPage::hideEvent(QHideEvent* /*event*/) {
    transport_.setEffects({}, 1);
}

void EffectsPage::edit(const EffectChain& chain, int control) {
    try {
        checkChain(chain);
    } catch (const Error& failure) {
        editor_->setChain(chain_);
        emit done(tr("Not changed: %1.").arg(QString::fromUtf8(failure.what())));
        return;
    }
    if (chain != chain_) {
        history().push(new ChainSwap(*this, chain, control));
    }
}

void EffectsPage::measure() {
    offers_->setChain(chain_);
    editor_->setChain(chain_);
    sound();
    showPredictedScores();
    if (!sound_) {
        return;
    }
    const auto work = [this, key = std::pair(sound_->path, sound_->fingerprint), chain = chain_,
                       models = library_.models().models()](const Progress& progress, const auto& deliver) {
        if (!evaluator_ || evaluatorSound_ != key || evaluatorModels_.classifier() != models.classifier()) {
            evaluator_.reset();
            evaluatorModels_ = models;
            evaluator_ = std::make_unique<TreatmentEvaluator>(key.first, models.classifier());
            evaluatorSound_ = key;
        }
        const auto show = [&](const Treatment& treatment) {
            deliver([this, file = key.first, treatment] {
                if (sound_ && sound_->path == file) {
                    treatment_ = treatment;
                    sound();
                    showPredictedScores();
                }
            });
        };
        // The gain is heard at once. The forecast waits until the classifier has heard the result.
        const auto showGain = [&](const Treatment& treatment) {
            show({treatment.chain, treatment.gain, treatment.matched, {}});
        };
        show(evaluator_->measure(chain, chain.empty() ? HearingEffort::None : HearingEffort::Repeated,
                                 progress, showGain));
    };
    measurer_.start(work);
}

void EffectsPage::sound() {
    // A large gain suits only the chain it was measured for, and could deafen with another, so it is capped.
    const float gain = treatment_.chain == chain_ ? treatment_.gain : std::min(treatment_.gain, 2.0F);
    const bool plain = bypassAction_->isChecked() || chain_.empty() || !isVisible();
    transport_.setEffects(plain ? EffectChain() : chain_, plain ? 1 : gain);
}

void EffectsPage::showPredictedScores() {
    const bool treated = sound_ && !chain_.empty();
    addEffectAction_->setEnabled(sound_ && std::ssize(chain_) < maxChainLength);
    bypassAction_->setEnabled(treated);
    presetsAction_->setEnabled(sound_.has_value());
    saveAction_->setEnabled(treated && !saver_.isBusy());
    treatSelectionAction_->setEnabled(treated && batch_.selectedCount() > 0 && !batch_.isBusy());
    dragButton_->setEnabled(treated);
    if (sound_) {
        dragButton_->setTreatment({sound_->path, sound_->title}, chain_, suffix().toStdString());
    }
    // An answer is about a sound of the library, which a selection is not until it is named.
    compareAction_->setEnabled(sound_ && treated && library_.catalogue().findPath(sound_->path).has_value());
    const auto place = sound_ && treated ? library_.catalogue().find(sound_->fingerprint) : std::nullopt;
    if (!place || treatment_.change.empty()) {
        predictionLabel_->clear();
        return;
    }
    const TreatmentJudge judge(library_.taste(), *place, library_.countedAnswers());
    QStringList shifts;
    for (const auto& [name, dimension] : dimensionNames) {
        shifts.append(ui::SoundWords::shift(dimension, judge.shiftBy(treatment_, dimension)));
    }
    predictionLabel_->setText((treatment_.matched
                                   ? tr("Expected change, at the same loudness:")
                                   : tr("It cannot be made as loud as before. Expected change:")) +
                              '\n' + shifts.join("   "));
}

void EffectsPage::save() {
    if (!sound_) {
        return;
    }
    const std::filesystem::path source = sound_->path;
    const auto target = askNewFile(
        this, tr("Save as a New File"), {tr("WAV sounds"), {"wav"}},
        ui::toQt(copyStemOf(source, copyStemOf(source, sound_->title) + ' ' + suffix().toStdString())));
    if (!target) {
        return;
    }
    saver_.start(
        [this, source, target = *target, chain = chain_](const Progress& progress, const auto& deliver) {
            const WriteGuard guard = guardExport();
            saveTreated(source, chain, target, progress);
            deliver([this, target] {
                library_.add({target});
                emit done(tr("Saved %1, and added it to the library.").arg(ui::toQt(target.filename())));
            });
        });
}

} // namespace frisson::studio
