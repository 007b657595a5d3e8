#include "app/studio/sounds/transport.h"

#include "app/studio/common/actions.h"
#include "app/studio/library/library_session.h"
#include "core/sound/library/copies.h"
#include "widgets/common/controls.h"
#include "widgets/common/convert.h"
#include "widgets/sounds/sound_words.h"
#include "widgets/sounds/waveform.h"

#include <QHBoxLayout>
#include <QMenu>
#include <QSettings>
#include <QToolButton>

namespace frisson::studio {

Transport::Transport(const LibrarySession& library, Audition& audition)
    : library_(library), audition_(audition),
      playAction_(
          makeAction(this, {"playSound", tr("&Play"), Qt::CTRL | Qt::Key_L, "play"}, [this] { toggle(); })),
      loopAction_(makeAction(this, {"loop", tr("L&oop"), Qt::CTRL | Qt::Key_R, "loop"}, [] {})),
      matchLoudnessAction_(
          makeAction(this,
                     {"matchLoudness", tr("Match &Loudness"), Qt::CTRL | Qt::SHIFT | Qt::Key_L, nullptr,
                      tr("Match loudness"), tr("Play every sound at -23 LUFS")},
                     [] {})),
      controls_(new QWidget), name_(new ui::ElidedLabel), time_(new ui::Caption(1)),
      waveform_(new ui::Waveform), device_(new QComboBox) {
    ui::theme::setRole(this, ui::theme::Role::Panel);
    for (QAction* option : {loopAction_, matchLoudnessAction_}) {
        const QString key = "sounds/" + option->objectName();
        option->setCheckable(true);
        option->setChecked(QSettings().value(key).toBool());
        connect(option, &QAction::toggled, this, [this, key](bool on) {
            QSettings().setValue(key, on);
            audition_.setPlaybackMode(playbackMode());
        });
    }
    QToolButton* play = ui::buttonFor(playAction_, Qt::ToolButtonIconOnly);
    ui::theme::setRole(play, ui::theme::Role::Primary);
    play->setFixedSize(36, 36);
    name_->setObjectName("playingName");
    name_->setFixedWidth(190);
    auto* words = new QVBoxLayout;
    words->setSpacing(0);
    words->addWidget(name_);
    words->addWidget(time_);
    auto* controls = new QHBoxLayout(controls_);
    controls->setContentsMargins({});
    controls->addWidget(play);
    controls->addSpacing(4);
    controls->addLayout(words);
    controls->addWidget(waveform_, 1);
    controls->addWidget(ui::buttonFor(loopAction_, Qt::ToolButtonIconOnly));
    controls->addWidget(ui::buttonFor(matchLoudnessAction_, Qt::ToolButtonTextOnly));

    device_->setObjectName("device");
    device_->setAccessibleName(tr("Output device"));
    device_->setFixedWidth(150);
    auto* row = new QHBoxLayout(this);
    row->setContentsMargins(10, 6, 12, 6);
    row->addWidget(controls_, 1);
    row->addStretch();
    ui::addLabelled(*row, tr("Output"), device_);

    connect(device_, &QComboBox::activated, this,
            [this] { audition_.chooseDevice(device_->currentData().toString()); });
    connect(waveform_, &ui::Waveform::seekRequested, this, &Transport::playFrom);
    connect(waveform_, &ui::Waveform::nudged, this, &Transport::nudge);
    connect(&audition_, &Audition::moved, this, &Transport::showPlaying);
    connect(&audition_, &Audition::deviceChanged, this, &Transport::showDevices);
    connect(&library_, &LibrarySession::changed, this,
            [this] { hold(sound_ ? library_.follow(*sound_) : std::nullopt); });
    hold(std::nullopt);
}

void Transport::fillMenu(QMenu& menu) const {
    menu.addActions({playAction_, loopAction_, matchLoudnessAction_});
}

void Transport::hold(const std::optional<LibrarySound>& sound) {
    const bool isSame = sound && sound_ && sound->path == sound_->path;
    if (!usedByOtherPage_ && !isSame) {
        audition_.stop();
    }
    sound_ = sound;
    recording_ = sound;
    if (const std::optional<Region> region = sound ? regionAt(sound->path) : std::nullopt) {
        const auto whole = library_.catalogue().findPath(region->file.string());
        recording_ = whole ? std::optional(library_.catalogue()[*whole]) : std::nullopt;
    }
    name_->setText(sound ? ui::toQt(std::string(sound->name())) : tr("No sound chosen"));
    waveform_->setSound(recording_ ? library_.outlineOf(*recording_) : WaveformOverview(),
                        recording_ ? recording_->duration : Seconds(0));
    if (!isSame) {
        selection_ = sound ? regionAt(sound->path) : std::nullopt;
    }
    setSelection(std::optional(selection_));
    emit soundSet();
}

void Transport::setSelection(const std::optional<Region>& selection) {
    selection_ = selection;
    selected_ = sound_;
    if (selected_ && recording_ && !selection) {
        selected_ = recording_;
    } else if (selected_ && selection && addressOf(*selection) != selected_->path) {
        selected_->path = addressOf(*selection).string();
        selected_->duration = selection->end - selection->start;
        selected_->title = copyStemOf(selected_->path);
        selected_->moments = nullptr;
    }
    waveform_->setSelection(selection);
    if (!usedByOtherPage_) {
        audition_.setPlaybackMode(playbackMode());
    }
    showPlaying();
}

void Transport::play(const LibrarySound& sound) {
    // The Effects page passes sound(), whose selection must stay.
    if (!selected_ || !selection_ || sound.path != selected_->path ||
        sound.fingerprint != selected_->fingerprint) {
        hold(sound);
    }
    playFromBeginning();
}

void Transport::toggle() {
    if (audition_.status().playing) {
        audition_.stop();
    } else {
        playFromBeginning();
    }
}

void Transport::playFromBeginning() {
    const Region part = selection_.value_or(Region{});
    playFrom(part.reversed ? part.end : part.start);
}

void Transport::nudge(int steps) {
    if (!selected_) {
        return;
    }
    const Region part = selection_.value_or(Region{.file = {}, .end = selected_->duration});
    const Seconds beginning = part.reversed ? part.end : part.start;
    const Seconds length = part.end - part.start;
    const Seconds played = std::chrono::abs(playhead().value_or(beginning) - beginning) + steps * length / 10;
    if (played < length) {
        playFrom(beginning + (part.reversed ? -1 : 1) * std::max(Seconds(0), played));
    } else {
        audition_.stop();
    }
}

std::optional<Seconds> Transport::playhead() const {
    const Player::Status status = audition_.status();
    return status.playing && !usedByOtherPage_ ? std::optional(status.position) : std::nullopt;
}

void Transport::setEffects(const EffectChain& effects, float gain) {
    effects_ = effects;
    effectsGain_ = gain;
    if (!usedByOtherPage_) {
        audition_.setPlaybackMode(playbackMode());
    }
}

void Transport::setUsedByOtherPage(bool isUsed) {
    if (std::exchange(usedByOtherPage_, isUsed) != isUsed) {
        audition_.stop();
        controls_->setVisible(!isUsed);
        loopAction_->setEnabled(!isUsed);
        matchLoudnessAction_->setEnabled(!isUsed);
    }
}

void Transport::playFrom(Seconds time) {
    if (sound_ && !usedByOtherPage_) {
        audition_.play(fileAt(sound_->path), time, playbackMode());
    }
}

Player::PlaybackMode Transport::playbackMode() const {
    return {loopAction_->isChecked(),
            effectsGain_ * (matchLoudnessAction_->isChecked() && sound_ ? matchingGain(*sound_) : 1),
            effects_, selection_};
}

void Transport::showPlaying() {
    const Player::Status status = audition_.status();
    const bool playing = status.playing && !usedByOtherPage_;
    playAction_->setEnabled(sound_ && !usedByOtherPage_);
    if (const QString text = playing ? tr("Sto&p") : tr("&Play"); playAction_->text() != text) {
        playAction_->setText(text);
        playAction_->setIcon(ui::theme::icon(playing ? "stop" : "play"));
    }
    waveform_->setPlayhead(playing ? std::optional(status.position) : std::nullopt);
    const QString length = recording_ ? ui::SoundWords::duration(recording_->duration) : QString();
    time_->setText(playing ? tr("%1 of %2").arg(ui::SoundWords::duration(status.position), length) : length);
    emit moved();
}

void Transport::showDevices() {
    device_->clear();
    device_->addItem(audition_.devices().isEmpty() ? tr("None") : tr("System default"), QString());
    for (const QString& device : audition_.devices()) {
        device_->addItem(device, device);
    }
    device_->setCurrentIndex(std::max(0, device_->findData(chosenSoundDevice())));
    device_->setToolTip(audition_.silence());
}

} // namespace frisson::studio
