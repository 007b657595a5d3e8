#include "app/studio/annotate/rating_stage.h"

#include "app/studio/knobs/knob_service.h"
#include "widgets/annotate/clip_screen.h"
#include "widgets/annotate/live_trace.h"
#include "widgets/annotate/screen_knob.h"
#include "widgets/common/annotate_words.h"
#include "widgets/common/controls.h"
#include "widgets/common/convert.h"
#include "widgets/common/messages.h"

#include <QBoxLayout>
#include <QKeyEvent>
#include <QProgressBar>

namespace frisson::studio {

RatingStage::RatingStage(KnobService& knobs)
    : screen_(new ui::ClipScreen), liveTrace_(new ui::LiveTrace), knob_(new ui::ScreenKnob),
      dimensionName_(new QLabel), dimensionDefinition_(ui::noteLabel({})), progressLabel_(new QLabel),
      playbackProgress_(new QProgressBar), player_(*screen_) {
    setFocusPolicy(Qt::StrongFocus);
    setAccessibleName(tr("Rating"));
    layOut();
    connectPlayer();
    connectKnobs(knobs);
    connect(&ticker_, &ui::Ticker::ticked, this, &RatingStage::tick);
}

RatingStage::~RatingStage() = default;

void RatingStage::layOut() {
    ui::theme::setRole(dimensionName_, ui::theme::Role::Title);
    ui::theme::setRole(progressLabel_, ui::theme::Role::Quiet);
    dimensionName_->setTextFormat(Qt::PlainText);
    progressLabel_->setTextFormat(Qt::PlainText);
    playbackProgress_->setTextVisible(false);
    playbackProgress_->setRange(0, 1000);
    playbackProgress_->setAccessibleName(tr("How much has been played"));
    auto* words = new QHBoxLayout;
    words->setSpacing(14);
    words->addWidget(dimensionName_);
    words->addWidget(dimensionDefinition_, 1);
    words->addWidget(progressLabel_);
    auto* row = new QHBoxLayout;
    row->addWidget(liveTrace_, 1);
    row->addWidget(knob_);
    auto* below = new ui::Panel({});
    below->body()->addLayout(words);
    below->body()->addLayout(row);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(4);
    column->addWidget(screen_, 1);
    column->addWidget(playbackProgress_);
    column->addWidget(below);
}

void RatingStage::connectPlayer() {
    connect(&player_, &ClipPlayer::ready, this, [this] {
        if (lastRating_) {
            player_.seek(trace_.label.reached);
        }
        setState(State::Paused);
    });
    connect(&player_, &ClipPlayer::failed, this,
            [this](const QString& cause) { setState(State::Broken, cause); });
    connect(&player_, &ClipPlayer::ended, this, [this](MediaTime reached) {
        trace_.label.reached = std::max(trace_.label.reached, reached);
        writer_->finish(reached);
        setState(State::Ending);
    });
    connect(screen_, &ui::ClipScreen::painted, this, [this](MediaTime time) {
        if (state_ == State::Playing) {
            trace_.label.reached = std::max(trace_.label.reached, time);
            writer_->reach(time);
        }
    });
}

void RatingStage::connectKnobs(KnobService& knobs) {
    connect(knob_, &ui::ScreenKnob::moved, this, &RatingStage::handleDialInput);
    connect(&knobs, &KnobService::dialInputReceived, this, [this](const DialInput& gesture) {
        if (gesture.kind == DialInput::Kind::Lean) {
            stick_[gesture.axis] = gesture.amount;
        }
        // A controller's other encoders are used only when the scale has a second dimension.
        const bool isSpare = gesture.kind == DialInput::Kind::Turn && gesture.axis == Axis::Second &&
                             trace_.label.scale.mode != RatingMode::TwoDimensional;
        if (isVisible() && isActiveWindow() && !isSpare) {
            handleDialInput(gesture);
        }
    });
    connect(&knobs, &KnobService::unplugged, this, [this](const QString& name) {
        stick_ = {};
        if (state_ == State::Playing) {
            player_.pause();
            setState(State::Unplugged, name);
        }
    });
    connect(&knobs, &KnobService::pluggedIn, this, [this] {
        if (state_ == State::Unplugged) {
            play();
        }
    });
}

void RatingStage::begin(const Study& study, const StoredTrace& trace, std::vector<Rating> soFar) {
    end();
    const Scale& scale = trace.label.scale;
    const Stimulus* clip = study.stimulus(trace.stimulus);
    stimulus_ = clip != nullptr ? *clip : Stimulus{};
    clipFile_ = study.fileOf(stimulus_);
    trace_ = trace;
    trace_.isResumed = !soFar.empty();
    lastRating_ = soFar.empty() ? std::nullopt : std::optional(soFar.back());
    dial_ = Dial(scale, lastRating_);
    writer_ =
        std::make_unique<TraceWriter>(study.folder, trace_, soFar.size(),
                                      [this, serial = writerSerial_](const TraceWriter::Status& status) {
                                          const auto unlessEnded = [=, this] {
                                              if (serial == writerSerial_) {
                                                  handleStatus(status);
                                              }
                                          };
                                          inbox_.post(unlessEnded);
                                      });

    QStringList definitions;
    for (const Axis axis : scale.axes()) {
        definitions.append(ui::toQt(scale.dimensions[axis].definition));
    }
    dimensionName_->setText(ui::AnnotateWords::nameOf(scale));
    dimensionDefinition_->setText(definitions.join('\n').trimmed());
    liveTrace_->setFixedHeight(scale.mode == RatingMode::TwoDimensional ? 190 : 130);
    liveTrace_->begin(scale, stimulus_.duration, soFar, trace.label.reached);
    knob_->setScale(scale);
    knob_->showValues(dial_.values());
    ticker_.start();
    openClip();
}

bool RatingStage::mayEnd() {
    return !hasUnstoredRatings() ||
           ui::confirmLoss(
               this, tr("Give up the last ratings?"),
               tr("The last moments of this trace could not be saved. All before them is safe, and the "
                  "trace can go on from there."),
               tr("Give them up"));
}

void RatingStage::end() {
    ++writerSerial_;
    ticker_.stop();
    player_.close();
    writer_.reset();
    lastRating_.reset();
    storageFailure_.clear();
    setState(State::Empty);
}

void RatingStage::setProgressText(const QString& text) {
    progressLabel_->setText(text);
}

void RatingStage::openClip() {
    setState(State::Opening);
    player_.open(stimulus_, clipFile_);
}

void RatingStage::play() {
    if (hasUnstoredRatings()) {
        return;
    }
    if (player_.lacksSoundDevice()) {
        writer_->markWithoutSound();
    }
    if (!lastRating_) {
        record(dial_.values());
    }
    setState(State::Playing);
    dial_.resetDeflection();
    for (const Axis axis : {Axis::First, Axis::Second}) {
        if (const std::optional<double> lean = stick_[axis]; lean && *lean != 0) {
            handleDialInput({DialInput::Kind::Lean, axis, *lean});
        }
    }
    player_.play();
}

void RatingStage::pause() {
    if (state_ == State::Playing || state_ == State::Unplugged) {
        player_.pause();
        setState(State::Paused);
    }
}

void RatingStage::togglePlaying() {
    if (state_ == State::Playing) {
        pause();
    } else if (state_ == State::Paused || state_ == State::Unplugged) {
        play();
    } else if (state_ == State::Broken) {
        openClip();
    }
}

void RatingStage::handleDialInput(const DialInput& gesture) {
    if (gesture.kind == DialInput::Kind::Press) {
        togglePlaying();
    } else if (state_ == State::Playing) {
        record(dial_.apply(gesture));
    }
}

void RatingStage::record(const std::optional<PerAxis<double>>& values) {
    if (values) {
        // Time must not go backwards, though a resumed trace may show a frame that it has already passed.
        const Rating rating{lastRating_ ? std::max(lastRating_->time, screen_->shownTime()) : MediaTime(),
                            *values, wallTimeNow()};
        lastRating_ = rating;
        writer_->add(rating);
        liveTrace_->add(rating);
        knob_->showValues(*values);
        emit rated(rating);
    }
}

void RatingStage::tick(Seconds passed) {
    if (state_ == State::Playing) {
        record(dial_.pass(passed));
    }
    liveTrace_->advance(trace_.label.reached, passed);
    playbackProgress_->setValue(qRound(
        std::min(1.0, secondsIn(trace_.label.reached) / std::max(0.01, secondsIn(stimulus_.duration))) *
        1000));
}

void RatingStage::handleStatus(const TraceWriter::Status& status) {
    storageFailure_ = ui::toQt(status.failure);
    if (hasUnstoredRatings()) {
        pause();
    }
    setState(status.done ? State::Done : state_, cause_);
    if (status.done) {
        emit finished();
    }
}

void RatingStage::setState(State state, const QString& cause) {
    state_ = state;
    cause_ = cause;
    showBanner();
    emit stateChanged();
}

void RatingStage::showBanner() {
    if (hasUnstoredRatings()) {
        screen_->setBanner(tr("Ratings cannot be saved"),
                           tr("%1\nAll that was saved before is safe. Make room on the disk, and the rest "
                              "will be saved too.")
                               .arg(storageFailure_));
    } else if (state_ == State::Opening) {
        screen_->setBanner(tr("Opening…"));
    } else if (state_ == State::Paused && lastRating_) {
        screen_->setBanner(tr("Paused"), tr("Press the space bar or the knob to go on."));
    } else if (state_ == State::Paused) {
        const QStringList lines{dimensionDefinition_->text(),
                                ui::AnnotateWords::controlsOf(trace_.label.scale.mode),
                                {},
                                tr("Press the space bar or the knob to start.")};
        screen_->setBanner((trace_.role == TaskRole::Practice ? tr("Practice: %1") : tr("Rate: %1"))
                               .arg(dimensionName_->text()),
                           lines.join('\n').trimmed());
    } else if (state_ == State::Unplugged) {
        screen_->setBanner(tr("%1 is unplugged").arg(cause_),
                           tr("Plug it in to go on, or press the space bar to go on without it."));
    } else if (state_ == State::Broken) {
        screen_->setBanner(tr("This cannot be played"),
                           tr("%1\nPress the space bar to try again.").arg(cause_));
    } else if (state_ == State::Done && trace_.label.reached < player_.duration()) {
        screen_->setBanner(tr("The file is cut short"),
                           tr("It ends at %1 of %2. Your ratings up to there are saved.")
                               .arg(ui::AnnotateWords::clockText(trace_.label.reached),
                                    ui::AnnotateWords::clockText(player_.duration())));
    } else {
        screen_->setBanner(state_ == State::Done ? tr("Finished, and saved") : QString());
    }
}

void RatingStage::keyPressEvent(QKeyEvent* event) {
    const auto turn = [this](Axis axis, double steps) {
        handleDialInput({DialInput::Kind::Turn, axis, steps});
    };
    // A and Z are the keys of the original RankTrace, to which some labs have mapped their knobs.
    switch (event->modifiers().testFlag(Qt::ControlModifier) ? 0 : event->key()) {
    case Qt::Key_Space:
    case Qt::Key_Return:
        if (!event->isAutoRepeat()) {
            togglePlaying();
        }
        break;
    case Qt::Key_Up:
    case Qt::Key_A:
        turn(Axis::Second, 1);
        break;
    case Qt::Key_Down:
    case Qt::Key_Z:
        turn(Axis::Second, -1);
        break;
    case Qt::Key_Left:
    case Qt::Key_Right:
        turn(Axis::First, event->key() == Qt::Key_Left ? -1 : 1);
        break;
    default:
        QWidget::keyPressEvent(event);
    }
}

void RatingStage::wheelEvent(QWheelEvent* event) {
    const QPointF notches = QPointF(event->angleDelta()) / QWheelEvent::DefaultDeltasPerStep;
    handleDialInput({DialInput::Kind::Turn, Axis::Second, notches.y()});
    if (trace_.label.scale.mode == RatingMode::TwoDimensional) {
        handleDialInput({DialInput::Kind::Turn, Axis::First, -notches.x()});
    }
}

void RatingStage::mousePressEvent(QMouseEvent* event) {
    // A click only starts playback, as a stray click while scrolling must not pause it.
    if (state_ != State::Playing && screen_->geometry().contains(event->pos())) {
        togglePlaying();
    }
    mouseMoveEvent(event);
}

void RatingStage::mouseMoveEvent(QMouseEvent* event) {
    const QPointF place = liveTrace_->mapFrom(this, event->position());
    if (trace_.label.scale.mode == RatingMode::Bounded && place.y() > -20) {
        handleDialInput({DialInput::Kind::Lean, Axis::First, liveTrace_->normalisedValueAt(place.y())});
    }
}

void RatingStage::hideEvent(QHideEvent* /*event*/) {
    pause();
}

bool RatingStage::event(QEvent* event) {
    // Pauses on losing the focus, as keys would go elsewhere and leave the trace falsely flat.
    if (event->type() == QEvent::FocusOut) {
        pause();
    }
    return QWidget::event(event);
}

} // namespace frisson::studio
