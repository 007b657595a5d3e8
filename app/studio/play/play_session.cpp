#include "app/studio/play/play_session.h"

#include "app/studio/common/audition.h"
#include "core/device/audio_output.h"
#include "core/device/gamepad.h"
#include "core/play/game_sound.h"
#include "core/play/run_folder.h"
#include "widgets/common/play_clock.h"

#include <thread>

namespace frisson::studio {
namespace {

/// Chooses the largest picture size that can be drawn within the time budget.
class AdaptiveResolution {
public:
    explicit AdaptiveResolution(bool software) : step_(software ? 2 : heights.size() - 1) {}

    [[nodiscard]] Size sizeFor(int wantedHeight) {
        while (step_ > 0 && heights[step_ - 1] >= wantedHeight) {
            --step_;
        }
        return {heights[step_] * 16 / 9, heights[step_]};
    }

    void note(Seconds drawing) {
        constexpr Seconds budget{0.027};
        constexpr int framesPerVerdict = 20;
        spent_ += drawing;
        if (++frames_ < framesPerVerdict) {
            return;
        }
        const Seconds mean = std::exchange(spent_, {}) / std::exchange(frames_, 0);
        if (mean > budget && step_ > 0) {
            --step_;
        } else if (step_ + 1 < heights.size() &&
                   mean * std::pow(1.0 * heights[step_ + 1] / heights[step_], 1.5) < 0.85 * budget) {
            ++step_;
        }
    }

private:
    static constexpr std::array heights{270, 324, 360, 450, 540, 720, 900, 1080};

    std::size_t step_;
    Seconds spent_{};
    int frames_ = 0;
};

} // namespace

/// The game loop. It lives on the game's thread.
class PlaySession::Loop {
public:
    Loop(PlaySession& session, Game& game, GameView& view, const ui::BackgroundJob::Deliver& deliver,
         const Progress& progress)
        : session_(session), game_(game), view_(view), deliver_(deliver), director_(session.setup_),
          sound_(std::make_shared<GameSound>(director_.loadVoices(warnings_, progress))),
          adaptiveResolution_(view.isSoftware()) {
        try {
            output_.emplace(sound_, AudioOutputOptions{chosenSoundDevice().toStdString()});
        } catch (const Error& cause) {
            if (AudioOutput::hasDevice()) { // The status bar already reports a missing device.
                warnings_.push_back(PlaySession::tr("the run was silent, as %1. Its video has sound.")
                                        .arg(QString::fromUtf8(cause.what()))
                                        .toStdString());
            }
        }
        draw(session_.loopSettings()); // The first frame is slow, so it is drawn before the clock starts.
    }

    ~Loop() {
        if (relay_) {
            relay_->close();
        }
    }
    Loop(const Loop&) = delete;
    Loop& operator=(const Loop&) = delete;

    void play(Viewpoint viewpoint, const Progress& progress) {
        progress.throwIfCancelled();
        RunSetup setup = session_.setup_;
        setup.started = wallTimeNow();
        setup.viewpoint = viewpoint;
        RunRecorder recorder(session_.folder_, setup, game_);
        const Filming filming = session_.loopSettings().settings.filming;
        if (filming == Filming::WhilePlaying || (filming == Filming::Automatic && !view_.isSoftware())) {
            relay_ = std::make_shared<InputRelay>();
        }
        deliver_([&session = session_, relay = relay_, viewpoint, warnings = warnings_] {
            emit session.warned(warnings);
            emit session.began(relay, viewpoint);
        });
        // Software rendering without a break would starve the window and the sound.
        const Seconds betweenFrames = Ticks(1) * (view_.isSoftware() ? 1.75 : 1);
        Seconds owed{};
        auto frameStart = std::chrono::steady_clock::now();
        for (Seconds last = ui::PlayClock::now(); !game_.state().ending;) {
            std::this_thread::sleep_until(frameStart + betweenFrames);
            frameStart = std::chrono::steady_clock::now();
            progress.throwIfCancelled();
            const Seconds now = ui::PlayClock::now();
            const LoopSettings loopSettings = session_.loopSettings();
            const HeldInput gamepad = readGamepad(loopSettings);
            // Caps the backlog, so that the game does not jump ahead after a stall.
            owed = loopSettings.paused ? Seconds(0) : std::min<Seconds>(owed + (now - last), Ticks(12));
            last = now;
            const int due = std::chrono::floor<Ticks>(owed).count();
            owed -= Ticks(due);
            for (int left = due; left > 0 && !game_.state().ending; --left) {
                step(session_.input_.take(gamepad, left), recorder);
            }
            if (loopSettings.paused) {
                sound_->post({});
            } else if (due > 0) {
                recorder.noteWallTime(wallTimeNow() - std::chrono::round<std::chrono::milliseconds>(owed));
            }
            if (due > 0 || loopSettings.settings.view != drawnWith_) {
                draw(loopSettings);
            }
        }
        sound_->post({});
        recorder.finish();
    }

private:
    HeldInput readGamepad(const LoopSettings& loopSettings) {
        const GamepadState before = std::exchange(pad_, gamepad_.poll());
        if (pad_.use && !before.use && !loopSettings.paused) {
            session_.input_.use();
        }
        if (pad_.pause && !before.pause) {
            deliver_([&session = session_] { emit session.pauseToggled(); });
        }
        // The response is quadratic, for finer control near the centre.
        const Point look =
            pad_.rightStick * (pad_.rightStick.length() * 1.4 * loopSettings.settings.sensitivity);
        return {-pad_.leftStick.y, pad_.leftStick.x, look.x, -look.y, pad_.run};
    }

    void step(const Controls& controls, RunRecorder& recorder) {
        game_.step(controls);
        recorder.record(controls);
        sound_->post(director_.follow(game_));
        if (relay_) {
            relay_->push(controls);
        }
    }

    void draw(const LoopSettings& loopSettings) {
        if (session_.framesInFlight_ > 1 && !game_.state().ending) {
            return;
        }
        const auto started = std::chrono::steady_clock::now();
        if (const Size size = adaptiveResolution_.sizeFor(loopSettings.height); size != pixels_.size()) {
            pixels_ = {size, 0};
        }
        drawnWith_ = loopSettings.settings.view;
        view_.draw(game_.state(), drawnWith_, pixels_);
        if (game_.state().time > Ticks(0)) {
            adaptiveResolution_.note(std::chrono::steady_clock::now() - started);
        }
        const QImage picture(reinterpret_cast<const uchar*>(pixels_.values().data()), pixels_.size().width,
                             pixels_.size().height, QImage::Format_RGB32);
        ++session_.framesInFlight_;
        deliver_([&session = session_, frame = PlayFrame{picture.copy(), game_.state(), game_.usableDoor(),
                                                         output_ ? output_->underruns() : 0,
                                                         game_.usableHidingPlace().has_value()}] {
            --session.framesInFlight_;
            emit session.frameReady(frame);
        });
    }

    PlaySession& session_;
    Game& game_;
    GameView& view_;
    const ui::BackgroundJob::Deliver& deliver_;
    Warnings warnings_;
    SoundDirector director_;
    std::shared_ptr<GameSound> sound_;
    std::optional<AudioOutput> output_;
    Gamepad gamepad_;
    GamepadState pad_;
    AdaptiveResolution adaptiveResolution_;
    Pixels pixels_;
    ViewSettings drawnWith_;
    std::shared_ptr<InputRelay> relay_;
};

PlaySession::PlaySession(RunSetup setup, std::filesystem::path folder, const PlaySettings& settings)
    : setup_(std::move(setup)), folder_(std::move(folder)), loopSettings_{settings} {
    connect(&job_, &ui::BackgroundJob::failed, this, &PlaySession::failed);
}

PlaySession::~PlaySession() = default;

void PlaySession::start(Viewpoint viewpoint) {
    job_.start([this, viewpoint](const Progress& progress, const ui::BackgroundJob::Deliver& deliver) {
        Game game = startGame(setup_);
        std::unique_ptr<GameView> view;
        try {
            view = makeGameView(game.arena(), viewpoint);
        } catch (const Error& refusal) {
            deliver([this, cause = QString::fromUtf8(refusal.what())] { emit viewRefused(cause); });
            return;
        }
        Loop(*this, game, *view, deliver, progress).play(viewpoint, progress);
        deliver([this] { emit ended(); });
    });
}

void PlaySession::setPaused(bool paused) {
    const std::scoped_lock lock(mutex_);
    loopSettings_.paused = paused;
}

void PlaySession::quit() {
    input_.quit();
    setPaused(false);
}

void PlaySession::setSettings(const PlaySettings& settings) {
    const std::scoped_lock lock(mutex_);
    loopSettings_.settings = settings;
}

void PlaySession::setWantedHeight(int pixels) {
    const std::scoped_lock lock(mutex_);
    loopSettings_.height = pixels;
}

PlaySession::LoopSettings PlaySession::loopSettings() {
    const std::scoped_lock lock(mutex_);
    return loopSettings_;
}

} // namespace frisson::studio
