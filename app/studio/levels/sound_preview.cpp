#include "app/studio/levels/sound_preview.h"

#include "core/sound/io/audio_file.h"
#include "core/sound/starter.h"
#include "widgets/common/convert.h"

namespace frisson::studio {

SoundPreview::SoundPreview() {
    connect(&synthesiser_, &ui::BackgroundJob::failed, this, &SoundPreview::failed);
    connect(this, &SoundPreview::failed, this, &SoundPreview::stop);
}

void SoundPreview::play(const SoundRef& sound) {
    if (!audition_) {
        audition_ = std::make_unique<Audition>();
        connect(audition_.get(), &Audition::finished, this, &SoundPreview::stop);
        connect(audition_.get(), &Audition::failed, this, &SoundPreview::failed);
    }
    playing_ = true;
    audition_->setAwake(true);
    emit playingChanged(true);
    if (const auto* file = std::get_if<std::filesystem::path>(&sound)) {
        audition_->play(*file, {}, {});
        return;
    }
    starters_ = starters_ ? std::move(starters_) : std::make_unique<QTemporaryDir>();
    if (!starters_->isValid()) {
        emit failed(starters_->errorString());
        return;
    }
    synthesiser_.start([this, starter = std::get<StarterName>(sound),
                        folder = ui::toPath(starters_->path())](const Progress&, const auto& deliver) {
        const Audio audio = renderStarter(starter);
        const std::filesystem::path file = folder / "starter.wav";
        saveWav(audio, file);
        deliver([this, file] { audition_->play(file, {}, {}); });
    });
}

void SoundPreview::stop() {
    if (std::exchange(playing_, false)) {
        synthesiser_.cancel();
        audition_->setAwake(false);
        emit playingChanged(false);
    }
}

} // namespace frisson::studio
