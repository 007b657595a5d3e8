#include "widgets/sounds/chain_editor.h"

#include "widgets/common/controls.h"
#include "widgets/common/convert.h"
#include "widgets/sounds/sound_words.h"

#include <QAction>
#include <QGridLayout>
#include <QSlider>
#include <QToolButton>

namespace frisson::ui {
namespace {

/// A step of the pitch slider is a tenth of a semitone, so that every whole semitone can be reached.
constexpr int knobSteps = 480;

} // namespace

ChainEditor::ChainEditor(QWidget* parent) : QScrollArea(parent) {
    setAccessibleName(tr("Effects"));
    setWidgetResizable(true);
    setFrameShape(QFrame::NoFrame);
    setFocusPolicy(Qt::NoFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    rebuild();
}

void ChainEditor::setChain(const EffectChain& chain) {
    const bool sameCards = std::ranges::equal(
        chain, chain_, [](const Effect& a, const Effect& b) { return a.kind == b.kind && a.file == b.file; });
    chain_ = chain;
    if (!sameCards) {
        rebuild();
    }
    for (const KnobControl& control : controls_) {
        const Effect& effect = chain_[control.effect];
        const EffectParameter knob = effectParametersOf(effect.kind)[control.knob];
        const double value = effect.values[control.knob];
        // Neighbouring steps may round to one value, and the slider must be able to pass through them.
        if (knob.valueAt(1.0 * control.slider->value() / knobSteps) != value) {
            const QSignalBlocker quiet(control.slider);
            control.slider->setValue(qRound(knob.placeOf(value) * knobSteps));
        }
        control.value->setText(SoundWords::knobValue(knob, value));
    }
}

void ChainEditor::rebuild() {
    controls_.clear();
    auto* cards = new QWidget;
    auto* column = new QVBoxLayout(cards);
    column->setContentsMargins({});
    for (std::size_t effectIndex = 0; effectIndex < chain_.size(); ++effectIndex) {
        column->addWidget(makeCard(effectIndex));
    }
    QLabel* advice = noteLabel(
        chain_.empty() ? tr("Choose a preset, add an effect, or let Frisson search for some.") : QString());
    advice->setAlignment(Qt::AlignCenter);
    column->addWidget(advice, 1);
    if (QWidget* old = takeWidget()) {
        old->deleteLater(); // One of its own buttons may have called this.
    }
    setWidget(cards);
    cards->setAutoFillBackground(false);
}

QWidget* ChainEditor::makeCard(std::size_t effectIndex) {
    auto* card = new QFrame;
    theme::setRole(card, theme::Role::Card);
    auto* title = new QLabel(toQt(effectLabel(chain_[effectIndex].kind)));
    theme::setRole(title, theme::Role::Heading);
    title->setFixedWidth(104);
    auto* row = new QHBoxLayout(card);
    row->setContentsMargins(12, 8, 6, 8);
    row->addWidget(title);

    auto* knobs = new QGridLayout;
    knobs->setHorizontalSpacing(18);
    for (int index = 0; index < 3; ++index) {
        knobs->setColumnStretch(index, 1);
        if (index < std::ssize(chain_[effectIndex].values)) {
            knobs->addLayout(makeKnob(effectIndex, index), 0, index);
        }
    }
    if (chain_[effectIndex].kind == EffectKind::Convolution) {
        knobs->addLayout(makeFileField(effectIndex), 0, 1, 1, 2);
    } else if (chain_[effectIndex].kind == EffectKind::Reverse) {
        knobs->addWidget(noteLabel(effectIndex == 0
                                       ? tr("Plays the sound backwards.")
                                       : tr("Plays the sound backwards, with the effects above.")),
                         0, 0, 1, 3);
    }
    row->addLayout(knobs, 1);
    row->addSpacing(8);

    const auto addButton = [&](const char* icon, const QString& text, bool enabled, auto change) {
        auto* action = new QAction(theme::icon(icon), text, card);
        action->setObjectName(QString(icon) + "Effect");
        action->setEnabled(enabled);
        connect(action, &QAction::triggered, this, [this, change] {
            EffectChain chain = chain_;
            change(chain);
            emit edited(chain, -1);
        });
        QToolButton* button = buttonFor(action, Qt::ToolButtonIconOnly);
        theme::setRole(button, theme::Role::Flat);
        row->addWidget(button);
    };
    addButton("up", tr("Earlier in the chain"), effectIndex > 0,
              [effectIndex](EffectChain& chain) { std::swap(chain[effectIndex], chain[effectIndex - 1]); });
    addButton("down", tr("Later in the chain"), effectIndex + 1 < chain_.size(),
              [effectIndex](EffectChain& chain) { std::swap(chain[effectIndex], chain[effectIndex + 1]); });
    addButton("close", tr("Remove"), true, [effectIndex](EffectChain& chain) {
        chain.erase(chain.begin() + static_cast<std::ptrdiff_t>(effectIndex));
    });
    return card;
}

QLayout* ChainEditor::makeFileField(std::size_t effectIndex) {
    auto* name = new ElidedLabel;
    name->setText(toQt(chain_[effectIndex].file.filename()));
    name->setToolTip(toQt(chain_[effectIndex].file).toHtmlEscaped());
    auto* choose = new QAction(theme::icon("folder"), tr("Choose another impulse response"), name);
    choose->setObjectName("chooseResponse");
    // The dialog must not run inside a click on a card, as its answer deletes that card.
    connect(
        choose, &QAction::triggered, this, [this, effectIndex] { emit fileWanted(effectIndex); },
        Qt::QueuedConnection);
    auto* row = new QHBoxLayout;
    row->setSpacing(8);
    row->addWidget(buttonFor(choose, Qt::ToolButtonIconOnly));
    row->addWidget(name, 1);
    return row;
}

QLayout* ChainEditor::makeKnob(std::size_t effectIndex, std::size_t index) {
    const EffectParameter knob = effectParametersOf(chain_[effectIndex].kind)[index];
    auto* slider = new QSlider(Qt::Horizontal);
    slider->setObjectName(toQt(std::string(knob.name)));
    slider->setAccessibleName(toQt(knob.label));
    slider->setRange(0, knobSteps);
    slider->setSingleStep(10);
    slider->setPageStep(60);
    auto* value = new QLabel;
    value->setAlignment(Qt::AlignRight);
    const auto control = static_cast<int>(controls_.size());
    controls_.push_back({effectIndex, index, slider, value});
    connect(slider, &QSlider::valueChanged, this, [=, this](int step) {
        EffectChain chain = chain_;
        chain[effectIndex].values[index] = knob.valueAt(1.0 * step / knobSteps);
        emit edited(chain, control);
    });
    auto* grid = new QGridLayout;
    grid->setSpacing(2);
    grid->addWidget(new QLabel(toQt(knob.label)), 0, 0);
    theme::setRole(grid->itemAt(0)->widget(), theme::Role::Quiet);
    grid->addWidget(value, 0, 1);
    grid->addWidget(slider, 1, 0, 1, 2);
    return grid;
}

} // namespace frisson::ui
