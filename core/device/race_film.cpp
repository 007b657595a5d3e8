#include "core/device/race_film.h"

#include "core/device/video_writer.h"
#include "core/racing/engine_sound.h"
#include "core/racing/picture/race_scene.h"

namespace frisson::racing {

void filmRace(const RecordedRace& recorded, const std::filesystem::path& file, const Progress& progress,
              Size size) {
    const Circuit circuit = circuitOf(recorded.setup.track);
    Race race(circuit, recorded.setup.rules);
    RaceScene scene(recorded.setup.track, race);
    EngineSound engine;
    VideoWriter writer(file, size);
    Pixels picture(size, 0);
    Audio sound(sampleRate / VideoWriter::framesPerSecond);
    for (int frame = 0;; ++frame) {
        const double steps = 1.0 * frame * stepsPerSecond / VideoWriter::framesPerSecond;
        progress.report(steps / static_cast<double>(recorded.commands.size() + 1));
        if (steps > race.time().count()) {
            if (race.isOver() || race.time().count() == std::ssize(recorded.commands)) {
                break;
            }
            race.step(recorded.commands[race.time().count()]);
            scene.follow();
            engine.follow(race.player());
        }
        paintOnto(picture,
                  scene.draw({1.0 * size.width, 1.0 * size.height}, 1 + steps - race.time().count()));
        engine.render(sound);
        writer.addPicture(picture);
        writer.addSound(sound);
    }
    writer.finish();
}

} // namespace frisson::racing
