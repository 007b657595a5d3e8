#pragma once

#include "app/studio/library/model_session.h"
#include "core/sound/library/scan.h"
#include "core/sound/library/taste.h"
#include "widgets/common/background_job.h"

namespace frisson::studio {

/// The open sound library, which the workspaces share. Marks, scores and answers are committed before a call
/// returns. Scanning and learning run in the background, and replace the Taste when they are done. A mark
/// puts a sound on a shelf (a named subset of the library, such as a tag). An answer is one comparison of two
/// sounds. The Taste holds each sound's learnt scores, and the catalogue lists the sounds.
class LibrarySession : public QObject {
    Q_OBJECT

public:
    /// The library's file is not created until there is something to store.
    LibrarySession();
    ~LibrarySession() override;

    /// Returns true until the library has been read for the first time.
    [[nodiscard]] bool isOpening() const { return opening_; }
    /// Returns why the library could not be opened, or an empty string.
    [[nodiscard]] const QString& openingFailure() const { return openingFailure_; }
    [[nodiscard]] bool isBusy() const {
        return scanner_.isBusy() || learner_.isBusy() || termInterpreter_.isBusy() || regionUpdater_.isBusy();
    }
    [[nodiscard]] ModelSession& models() { return models_; }
    [[nodiscard]] const ModelSession& models() const { return models_; }
    [[nodiscard]] ui::BackgroundJob& scanner() { return scanner_; }
    [[nodiscard]] ui::BackgroundJob& learner() { return learner_; }

    [[nodiscard]] const Taste& taste() const { return taste_; }
    [[nodiscard]] const Catalogue& catalogue() const { return taste_.catalogue(); }
    [[nodiscard]] const Marks& marks() const { return corrections_.marks; }
    /// Returns the marks and scores that the user has set directly.
    [[nodiscard]] const Corrections& corrections() const { return corrections_; }
    /// Returns the answers of all raters.
    [[nodiscard]] const Answers& answers() const { return answers_; }
    /// Returns the answers that the Taste is learnt from.
    [[nodiscard]] Answers countedAnswers() const { return answersBy(answers_, countedRater()); }
    /// Returns the shelf of the whole library first, then every other shelf that holds a sound.
    [[nodiscard]] std::vector<Shelf> shelves() const;
    /// Returns false if the sound's folder was missing at the last scan.
    [[nodiscard]] bool isReachable(const LibrarySound& sound) const;
    /// Returns the sound's entry in the current catalogue, found by its content or else by its path, or
    /// std::nullopt if it is no longer there.
    [[nodiscard]] std::optional<LibrarySound> follow(const LibrarySound& sound) const;
    /// Returns the new path of a file that has moved, if the library knows it.
    [[nodiscard]] std::optional<std::filesystem::path> movedPathOf(const std::filesystem::path& file) const;
    /// Returns the sound's waveform at low resolution, for drawing.
    [[nodiscard]] WaveformOverview outlineOf(const LibrarySound& sound) const;

    /// Returns the current rater (the person who compares sounds). Only their answers count, unless answers
    /// are pooled.
    [[nodiscard]] const std::string& rater() const { return rater_; }
    /// Returns whether the answers of all raters count.
    [[nodiscard]] bool isPooled() const { return pooled_; }
    void setRater(const std::string& rater, bool pooled);

    void add(const std::vector<std::filesystem::path>& paths);
    void rescan();
    /// Removes a folder or file that was added to the library.
    void removeRoot(const std::string& root);
    /// Writes the starter loops (the built-in sounds) into the home folder, and adds them.
    void addStarters();

    /// setMarked(), setExclusiveMarks(), changeScores(), addAnswers() and removeAnswers() emit failed() and
    /// return false if the change cannot be stored. A Fingerprint identifies a sound by its content.
    bool setMarked(const Shelf& shelf, const std::vector<Fingerprint>& sounds, bool marked);
    /// Sets a kind of mark of which a sound has only one: its label (what it is) or its role (its use).
    bool setExclusiveMarks(ShelfKind kind, const ExclusiveMarks& names);
    bool changeScores(Dimension dimension, const ScoreChanges& changes);
    bool addAnswers(const Answers& answers);
    bool removeAnswers(const Answers& answers);

    /// putRegion() stores a new region, or new points or a new name under the same id. Both emit failed() and
    /// return false if the change cannot be stored. The catalogue follows in the background, with changed().
    /// RegionCommands does the same with undo.
    bool putRegion(const NamedRegion& named);
    bool removeRegion(Fingerprint id);

signals:
    /// The Taste has changed, and perhaps also its catalogue and the marks.
    void changed();
    void marksChanged();
    /// Emitted as soon as the answers change, before the Taste has been learnt again.
    void answersChanged();
    void raterChanged();
    void scanned(const frisson::ScanReport& report);
    /// All scanning and learning has finished.
    void settled();
    void failed(const QString& cause);

private:
    /// A change to the library's database that runs in the background before a scan.
    using MaintenanceTask = std::function<void(LibraryStore& store, const Progress& progress)>;

    /// Returns the rater whose answers count, or std::nullopt if everyone's do.
    [[nodiscard]] std::optional<std::string> countedRater() const {
        return pooled_ ? std::nullopt : std::optional(rater_);
    }
    /// Reads the library's file again.
    void reload();
    void relearn();
    /// Runs the text model, which matches words to sounds, on the terms (new tags and labels) in the
    /// background.
    void interpretTerms();
    /// Runs the tasks in `maintenanceTasks_`, then scans the paths in `pathsToScan_`. It replaces a scan that
    /// is running.
    void scan();
    void clearPendingScan();
    bool write(const std::function<void(LibraryStore&)>& change);

    std::filesystem::path file_;
    /// The UI thread's database connection, or null.
    std::unique_ptr<LibraryStore> store_;
    bool opening_ = false;
    QString openingFailure_;
    /// The catalogue is out of date while `reloadsRequested_` and `reloadsDone_` differ.
    int reloadsRequested_ = 0;
    int reloadsDone_ = 0;
    Taste taste_;
    Corrections corrections_;
    Answers answers_;
    /// Counts changes to `corrections_` and `answers_`, so that an older background read cannot overwrite
    /// them.
    int editCount_ = 0;
    std::string rater_;
    bool pooled_ = true;
    /// Pending maintenance tasks. They are kept until a scan ends, so each must be safe to run twice.
    std::vector<MaintenanceTask> maintenanceTasks_;
    std::vector<std::filesystem::path> pathsToScan_;
    std::set<std::string> unreachableFolders_;
    ModelSession models_;
    ui::BackgroundJob termInterpreter_;
    ui::BackgroundJob regionUpdater_;
    ui::BackgroundJob learner_;
    ui::BackgroundJob scanner_;
};

} // namespace frisson::studio
