#include "core/device/run_film.h"

#include "core/device/video_writer.h"
#include "core/play/game_sound.h"

#include <future>

namespace frisson {
namespace {

std::unique_ptr<GameView> viewOrOverhead(const Arena& arena, Viewpoint viewpoint, Warnings& warnings) {
    try {
        return makeGameView(arena, viewpoint);
    } catch (const Error& cause) {
        warnings.push_back(tr("the video shows the run from above, as %1").with(cause.what()));
        return makeGameView(arena, Viewpoint::Above);
    }
}

} // namespace

void filmRun(const RunSetup& setup, const InputFeed& feed, const std::filesystem::path& file,
             const FilmOptions& options, Warnings& warnings, const Progress& progress) {
    constexpr int ticksPerFrame = ticksPerSecond / VideoWriter::framesPerSecond;
    constexpr int samplesPerTick = sampleRate / ticksPerSecond;
    Game game = startGame(setup);
    const std::unique_ptr<GameView> view = viewOrOverhead(game.arena(), options.viewpoint, warnings);
    const Size size = options.size.value_or(view->isSoftware() ? Size{640, 360} : Size{1280, 720});
    VideoWriter writer(file, size);
    SoundDirector director(setup);
    GameSound sound(director.loadVoices(warnings, progress.quiet()), Feeding::ByCaller);

    // One frame is encoded while the next is drawn.
    std::array<std::pair<Pixels, Audio>, 2> frames{{{{size, 0}, {}}, {{size, 0}, {}}}};
    std::future<void> encoding;
    std::size_t drawn = 0;
    for (bool goesOn = true; goesOn;) {
        progress.throwIfCancelled();
        auto& frame = frames[drawn++ % frames.size()];
        view->draw(game.state(), options.settings, frame.first);
        frame.second.resize(std::size_t{samplesPerTick} * ticksPerFrame);
        sound.feed();
        for (std::size_t tick = 0; tick < ticksPerFrame; ++tick) {
            if (goesOn) {
                sound.post(director.follow(game));
                const auto controls = game.state().ending ? std::nullopt : feed();
                goesOn = controls.has_value();
                if (controls) {
                    game.step(*controls);
                }
            }
            sound.render(std::span(frame.second).subspan(tick * samplesPerTick, samplesPerTick));
        }
        if (encoding.valid()) {
            encoding.get();
        }
        encoding = std::async(std::launch::async, [&writer, &frame] {
            writer.addPicture(frame.first);
            writer.addSound(frame.second);
        });
    }
    encoding.get();
    writer.finish();
}

void filmRun(const RecordedRun& run, const std::filesystem::path& file, const FilmOptions& options,
             Warnings& warnings, const Progress& progress) {
    std::size_t next = 0;
    const auto feed = [&] {
        progress.report(static_cast<double>(next) / static_cast<double>(run.inputs.size() + 1));
        return next < run.inputs.size() ? std::optional(run.inputs[next++]) : std::nullopt;
    };
    filmRun(run.setup, feed, file, options, warnings, progress);
}

} // namespace frisson
