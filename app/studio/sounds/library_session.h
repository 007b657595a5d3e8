#pragma once

#include "app/studio/sounds/model_session.h"
#include "core/sound/library/scan.h"
#include "core/sound/library/taste.h"
#include "widgets/background_job.h"

namespace frisson::studio {

/// The open sound library, which the workspaces share. Marks, scores and answers are committed before a call
/// returns. Scanning and learning go on in the background, and a new taste arrives when they are done.
class LibrarySession : public QObject {
    Q_OBJECT

public:
    /// No file is made until there is something to keep.
    LibrarySession();
    ~LibrarySession() override;

    /// Until it has been read for the first time.
    [[nodiscard]] bool isOpening() const { return opening_; }
    /// Why it could not be, or empty.
    [[nodiscard]] const QString& openingFailure() const { return openingFailure_; }
    [[nodiscard]] bool isBusy() const {
        return scanner_.isBusy() || learner_.isBusy() || interpreter_.isBusy();
    }
    [[nodiscard]] ModelSession& models() { return models_; }
    [[nodiscard]] const ModelSession& models() const { return models_; }
    [[nodiscard]] ui::BackgroundJob& scanner() { return scanner_; }
    [[nodiscard]] ui::BackgroundJob& learner() { return learner_; }

    [[nodiscard]] const Taste& taste() const { return taste_; }
    [[nodiscard]] const Catalogue& catalogue() const { return taste_.catalogue(); }
    [[nodiscard]] const Marks& marks() const { return corrections_.marks; }
    [[nodiscard]] const Corrections& corrections() const { return corrections_; }
    /// Everyone's.
    [[nodiscard]] const Answers& answers() const { return answers_; }
    /// Those that the taste is learnt from.
    [[nodiscard]] Answers countedAnswers() const { return answersBy(answers_, countedRater()); }
    /// The whole library first, then whatever else holds a sound.
    [[nodiscard]] std::vector<Shelf> shelves() const;
    /// False if its folder was missing at the last scan.
    [[nodiscard]] bool isReachable(const LibrarySound& sound) const;
    /// The sound as the catalogue has it now, under this path or another.
    [[nodiscard]] std::optional<LibrarySound> follow(const LibrarySound& sound) const;
    /// Where a file that has gone from there is now, if the library knows.
    [[nodiscard]] std::optional<std::filesystem::path> newPlaceOf(const std::filesystem::path& file) const;
    [[nodiscard]] Outline outlineOf(const LibrarySound& sound) const;

    /// Who answers, and whose answers count unless they are pooled.
    [[nodiscard]] const std::string& rater() const { return rater_; }
    [[nodiscard]] bool isPooled() const { return pooled_; }
    void setRater(const std::string& rater, bool pooled);

    void add(const std::vector<std::filesystem::path>& places);
    void rescan();
    void removeRoot(const std::string& root);
    /// Writes the starter loops into the home folder, and adds them.
    void addStarters();

    /// Each is false, after failed(), if it could not be stored.
    bool setMarked(const Shelf& shelf, const std::vector<Fingerprint>& sounds, bool marked);
    bool setOnlyMarks(ShelfKind kind, const OnlyMarks& names);
    bool changeScores(Dimension dimension, const ScoreChanges& changes);
    bool addAnswers(const Answers& answers);
    bool removeAnswers(const Answers& answers);

signals:
    /// The taste, and perhaps its catalogue and the marks.
    void changed();
    void marksChanged();
    /// At once, before the taste has caught up.
    void answersChanged();
    void raterChanged();
    void scanned(const frisson::ScanReport& report);
    /// Nothing is being scanned or learnt any more.
    void settled();
    void failed(const QString& cause);

private:
    using Upkeep = std::function<void(LibraryStore& store, const Progress& progress)>;

    [[nodiscard]] std::optional<std::string> countedRater() const {
        return pooled_ ? std::nullopt : std::optional(rater_);
    }
    /// Reads the file again.
    void reload();
    void relearn();
    /// Has the text model say what new tags and labels mean.
    void interpretTerms();
    /// Does the upkeep, and scans the waiting places. It takes over from a scan that is under way.
    void scan();
    void forgetWaiting();
    bool write(const std::function<void(LibraryStore&)>& change);

    std::filesystem::path file_;
    /// The UI thread's connection, or null.
    std::unique_ptr<LibraryStore> store_;
    bool opening_ = false;
    QString openingFailure_;
    /// The catalogue is out of date while these differ.
    int reloadsAsked_ = 0;
    int reloadsDone_ = 0;
    Taste taste_;
    Corrections corrections_;
    Answers answers_;
    /// Counts changes to those two, so that a reading which is older than one is not believed.
    int edits_ = 0;
    std::string rater_;
    bool pooled_ = true;
    /// Kept until a scan has ended, so each must bear being done twice.
    std::vector<Upkeep> upkeep_;
    std::vector<std::filesystem::path> waiting_;
    std::set<std::string> unreached_;
    ModelSession models_;
    ui::BackgroundJob interpreter_;
    ui::BackgroundJob learner_;
    ui::BackgroundJob scanner_;
};

} // namespace frisson::studio
