#pragma once

#include "app/studio/play/filmer.h"
#include "core/base/error.h"
#include "core/device/view/game_view.h"
#include "core/play/bot_trial.h"
#include "core/play/input_collector.h"
#include "core/play/saved_runs.h"

#include <QPointer>

namespace frisson::studio {

class LevelDocument;
class PlayWindow;
class SoundSource;

/// Plays the shown level, renders videos of its runs (recorded playthroughs), tests it with bots (a trial),
/// and holds the results. The results are dropped when the level's map changes, but the runs stay on disk.
class Playtester : public QObject {
    Q_OBJECT
public:
    struct ShownRun {
        /// The run as it is stored on disk.
        SavedRun kept;
        /// What happened in the run.
        RunSummary story;
        /// The player's continuous rating of the run, if there is one.
        std::optional<Trace> trace;
        /// Whether another game engine recorded it. `kept.folder` is then its log.
        bool isFromEngine = false;
    };

    Playtester(LevelDocument& document, const SoundSource& sounds, QWidget* dialogParent);
    ~Playtester() override;

    void play() { playFrom(std::nullopt); }
    /// Plays from this room, with the keys that a player would have by then. For noRoom it says how to choose
    /// one.
    void playFromRoom(RoomIndex room);
    void testWithBots();
    /// Shows the run in `folder`, which may be the log of another game engine, or the newest run if that is
    /// empty. A run of another level opens that level.
    void showRun(const std::filesystem::path& folder);
    void showTrial();
    /// Reads the shown run again. Call it when the run's trace (continuous rating) may have changed.
    void reloadRun();
    /// Requests annotation (continuous rating) of the shown run, after rendering its video if there is none.
    void annotateRun();
    void deleteRun();
    /// Stops showing the run or the trial.
    void dismiss();

    /// At most one of shownRun() and shownTrial() is not null.
    [[nodiscard]] const ShownRun* shownRun() const { return shownRun_ ? &*shownRun_ : nullptr; }
    [[nodiscard]] const BotTrial* shownTrial() const { return showsTrial_ && trial_ ? &*trial_ : nullptr; }
    [[nodiscard]] bool hasTrial() const { return trial_.has_value(); }
    [[nodiscard]] const std::vector<SavedRun>& runs() const { return runs_; }
    /// Returns whether the shown run's video is being rendered.
    [[nodiscard]] bool isFilming() const { return shownRun_ && filmedRunFolder_ == shownRun_->kept.folder; }
    /// Returns whether the video being rendered will then be opened for annotation.
    [[nodiscard]] bool annotatesNext() const { return annotatesNext_; }

    /// Returns the job that renders videos.
    [[nodiscard]] ui::BackgroundJob& filmer() { return filmer_; }
    /// Returns the job that runs a trial.
    [[nodiscard]] ui::BackgroundJob& tester() { return botTester_; }

signals:
    void changed();
    void aboutToPlay();
    /// Asks for the video to be opened for continuous rating. `events` are what happened in the run, and
    /// when.
    void annotationRequested(const std::filesystem::path& video, const std::vector<frisson::Event>& events);
    void warned(const frisson::Warnings& warnings);

private:
    void playFrom(std::optional<RoomId> room);
    /// Returns whether the level can be played, and tells the user why if it cannot.
    bool canBePlayed();
    /// Renders the video of a finished run if there is none, unless that is under way.
    void film(const std::filesystem::path& folder);
    /// Renders the run's video while it is being played, from the player's input that `relay` passes on.
    void filmWhilePlaying(const std::filesystem::path& folder, Viewpoint viewpoint, const RunSetup& setup,
                          std::shared_ptr<InputRelay> relay);
    void setShownRun(ShownRun run, std::vector<SavedRun> runs);
    void warn(const QString& text);

    LevelDocument& document_;
    const SoundSource& sounds_;
    QWidget* dialogParent_;
    /// The level that the runs and the trial below belong to.
    Level level_;
    std::vector<SavedRun> runs_;
    std::optional<ShownRun> shownRun_;
    std::optional<BotTrial> trial_;
    bool showsTrial_ = false;
    /// The folder of the run whose video is being rendered, or empty.
    std::filesystem::path filmedRunFolder_;
    bool annotatesNext_ = false;
    QPointer<PlayWindow> window_;
    ui::BackgroundJob runReader_;
    ui::BackgroundJob botTester_;
    VideoRenderJob filmer_;
};

} // namespace frisson::studio
