#include "app/studio/library/library_session.h"

#include "app/studio/common/file_dialogs.h"
#include "core/base/home.h"
#include "core/platform/process.h"
#include "core/sound/io/audio_file.h"
#include "core/sound/starter.h"
#include "widgets/common/convert.h"

#include <QSettings>

#include <future>

namespace frisson::studio {
namespace {

constexpr const char* raterKey = "library/rater";
constexpr const char* pooledKey = "library/pooled";

std::ptrdiff_t wholeFilesIn(const Catalogue& catalogue) {
    return std::ranges::count_if(catalogue.sounds(), [](const LibrarySound& sound) {
        return sound.title.empty() || !regionAt(sound.path);
    });
}

} // namespace

LibrarySession::LibrarySession()
    : file_(defaultLibraryFile()),
      rater_(QSettings().value(raterKey, ui::toQt(loginName())).toString().toStdString()),
      pooled_(QSettings().value(pooledKey, true).toBool()) {
    const auto giveUpOpening = [this](const QString& cause) {
        if (std::exchange(opening_, false)) {
            openingFailure_ = cause;
            emit changed();
        }
    };
    connect(&learner_, &ui::BackgroundJob::failed, this, [=, this](const QString& cause) {
        giveUpOpening(cause);
        emit failed(cause);
    });
    connect(&learner_, &ui::BackgroundJob::cancelled, this,
            [=] { giveUpOpening(tr("Opening it was cancelled.")); });
    connect(&scanner_, &ui::BackgroundJob::failed, this, [this](const QString& cause) {
        clearPendingScan();
        emit failed(cause);
    });
    connect(&regionUpdater_, &ui::BackgroundJob::failed, this, &LibrarySession::failed);
    // After a cancelled scan, shows the sounds read so far, once the scan has committed them.
    connect(&scanner_, &ui::BackgroundJob::cancelled, this, &LibrarySession::clearPendingScan);
    connect(&scanner_, &ui::BackgroundJob::cancelled, this, [this] { scan(); }, Qt::QueuedConnection);
    for (ui::BackgroundJob* job : {&learner_, &scanner_, &termInterpreter_, &regionUpdater_}) {
        connect(job, &ui::BackgroundJob::busyChanged, this, [this] {
            if (!isBusy()) {
                emit settled();
            }
        });
    }
    connect(&models_, &ModelSession::replaced, this, [this] {
        if (scanner_.isBusy()) {
            scan(); // The running scan's folders may not be in the catalogue yet.
        }
        rescan();
    });
    if (std::error_code unknown; std::filesystem::exists(file_, unknown)) {
        opening_ = true;
        reload();
    }
}

LibrarySession::~LibrarySession() = default;

std::vector<Shelf> LibrarySession::shelves() const {
    std::vector<Shelf> shelves{{ShelfKind::Everything}, {ShelfKind::Favourites}};
    std::set<std::string_view> labels = catalogue().labels();
    for (const auto& [shelf, members] : marks()) {
        if (shelf.kind == ShelfKind::Label) {
            labels.insert(shelf.name);
        } else if (shelf.kind == ShelfKind::Collection || shelf.kind == ShelfKind::Tag) {
            shelves.push_back(shelf);
        }
    }
    for (const std::string& root : catalogue().roots()) {
        if (!isSoundFile(root)) {
            shelves.push_back({ShelfKind::Folder, root});
        }
    }
    for (const std::string_view category : catalogue().categories()) {
        shelves.push_back({ShelfKind::Category, std::string(category)});
    }
    for (const std::string_view label : labels) {
        shelves.push_back({ShelfKind::Label, std::string(label)});
    }
    return shelves;
}

bool LibrarySession::isReachable(const LibrarySound& sound) const {
    return std::ranges::none_of(unreachableFolders_,
                                [&](const std::string& place) { return isWithin(sound.path, place); });
}

std::optional<LibrarySound> LibrarySession::follow(const LibrarySound& sound) const {
    const auto here = catalogue().findPath(sound.path);
    const auto same = catalogue().find(sound.fingerprint);
    const auto place = !same || (here && catalogue()[*here].fingerprint == sound.fingerprint) ? here : same;
    return place ? std::optional(catalogue()[*place]) : std::nullopt;
}

std::optional<std::filesystem::path> LibrarySession::movedPathOf(const std::filesystem::path& file) const {
    try {
        const auto sound = store_ ? store_->formerFingerprintAt(fileAt(file)) : std::nullopt;
        const auto place = sound ? catalogue().find(*sound) : std::nullopt;
        if (!place) {
            return std::nullopt;
        }
        // A region keeps its points.
        return catalogue()[*place].path + file.native().substr(fileAt(file).native().size());
    } catch (const Error&) {
        return std::nullopt; // The file stays missing, which is reported when it is played.
    }
}

WaveformOverview LibrarySession::outlineOf(const LibrarySound& sound) const {
    WaveformOverview outline;
    try {
        outline = store_ ? store_->outlineOf(sound.fingerprint) : WaveformOverview();
    } catch (const Error&) {
        outline.clear(); // The thumbnail is used instead.
    }
    return outline.empty() ? WaveformOverview(sound.thumbnail.begin(), sound.thumbnail.end()) : outline;
}

void LibrarySession::setRater(const std::string& rater, bool pooled) {
    const bool isAnother = std::exchange(rater_, rater) != rater;
    pooled_ = pooled;
    QSettings settings;
    settings.setValue(raterKey, ui::toQt(rater));
    settings.setValue(pooledKey, pooled);
    relearn();
    emit answersChanged();
    if (isAnother) {
        emit raterChanged();
    }
}

void LibrarySession::add(const std::vector<std::filesystem::path>& paths) {
    for (const std::filesystem::path& place : paths) {
        if (std::ranges::count(pathsToScan_, place) == 0) {
            pathsToScan_.push_back(place);
        }
    }
    scan();
}

void LibrarySession::rescan() {
    if (!openingFailure_.isEmpty()) {
        openingFailure_.clear();
        opening_ = true;
        reload();
        emit changed();
    } else if (!catalogue().roots().empty()) {
        add({catalogue().roots().begin(), catalogue().roots().end()});
    }
}

void LibrarySession::removeRoot(const std::string& root) {
    std::erase_if(pathsToScan_,
                  [&](const std::filesystem::path& place) { return isWithin(place.generic_string(), root); });
    maintenanceTasks_.emplace_back([root](LibraryStore& store, const Progress&) { store.removeRoot(root); });
    scan();
}

void LibrarySession::addStarters() {
    const std::filesystem::path folder = homeFolder() / "starter-loops";
    pathsToScan_.push_back(folder);
    maintenanceTasks_.emplace_back([folder](LibraryStore&, const Progress& progress) {
        const WriteGuard guard = guardExport();
        saveStarters(folder, progress);
    });
    scan();
}

void LibrarySession::clearPendingScan() {
    maintenanceTasks_.clear();
    pathsToScan_.clear();
}

void LibrarySession::scan() {
    const auto work = [this, upkeep = maintenanceTasks_, paths = pathsToScan_, models = models_.models(),
                       isPlain = maintenanceTasks_.empty() && !scanner_.isBusy()](const Progress& progress,
                                                                                  const auto& deliver) {
        platform::lowerThreadPriority();
        LibraryStore store(file_);
        const double begun = upkeep.empty() ? 0 : 0.5;
        for (const MaintenanceTask& first : upkeep) {
            first(store, progress.part(0, begun));
        }
        // Updates the list during the scan at growing intervals, as each update rebuilds it.
        const auto showSoFar = [&, shown = 0](int read) mutable {
            if (read > shown + shown / 2) {
                shown = read;
                deliver([this] { reload(); });
            }
        };
        const ScanReport report = scanIntoLibrary(store, paths, models, progress.part(begun, 1), showSoFar);
        deliver([this, isPlain, report, paths, broken = store.brokenFiles()] {
            clearPendingScan(); // A later request would have cancelled this scan, so none is lost.
            for (const std::filesystem::path& place : paths) {
                unreachableFolders_.erase(rootOf(place));
            }
            unreachableFolders_.insert(report.unreached.begin(), report.unreached.end());
            // A rescan that found nothing new is common, and reading a large library again is slow.
            const bool isSame =
                isPlain && !paths.empty() &&
                report.read + report.moved + report.removed + report.updated + report.derived == 0 &&
                broken == catalogue().broken() && report.unchanged == wholeFilesIn(catalogue()) &&
                std::equal(paths.begin(), paths.end(), catalogue().roots().begin(),
                           catalogue().roots().end());
            if (isSame) {
                emit changed();
            } else {
                reload();
            }
            if (!paths.empty()) {
                interpretTerms();
                emit scanned(report);
            }
        });
    };
    scanner_.start(work);
}

void LibrarySession::reload() {
    ++reloadsRequested_;
    relearn();
}

void LibrarySession::relearn() {
    if (reloadsRequested_ == reloadsDone_) {
        learner_.start([this, taste = taste_, answers = countedAnswers(),
                        corrections = corrections_](const Progress& progress, const auto& deliver) {
            deliver([this, taught = taste.taught(answers, corrections, progress)] {
                taste_ = taught;
                emit changed();
            });
        });
        return;
    }
    learner_.start([this, counted = countedRater(), reloads = reloadsRequested_, edits = editCount_,
                    models = models_.models(),
                    isFirst = opening_](const Progress& progress, const auto& deliver) {
        const LibraryStore store(file_);
        const Answers answers = store.answers();
        const Corrections corrections = store.corrections();
        const std::shared_ptr<const Catalogue> catalogue = Catalogue::read(store);
        // Computes the layout in parallel with the learning, which does not keep every core busy.
        std::future<void> layout = std::async(std::launch::async, [&] { std::ignore = catalogue->layout(); });
        const Taste taste(catalogue, answersBy(answers, counted), corrections, progress);
        layout.get();
        deliver([=, this] {
            if (edits == editCount_) {
                corrections_ = corrections;
                answers_ = answers;
            }
            taste_ = taste;
            reloadsDone_ = reloads;
            opening_ = false;
            openingFailure_.clear();
            write([](LibraryStore&) {}); // Opens this thread's connection, for reading outlines.
            emit changed();
            emit answersChanged();
        });
        std::ignore = catalogue->words(); // Builds the word index before the user can type.
        if (isFirst &&
            !(store.outdatedSounds(models).empty() && store.soundsWithoutMoments(models).empty())) {
            deliver([this] {
                if (!scanner_.isBusy()) {
                    rescan();
                }
            });
        }
    });
}

void LibrarySession::interpretTerms() {
    if (models_.models().faultOf(ModelKind::Text) ||
        std::ranges::none_of(marks(), [](const auto& mark) { return isTerm(mark.first); })) {
        return;
    }
    termInterpreter_.start([this, models = models_.models()](const Progress&, const auto& deliver) {
        LibraryStore store(file_);
        store.interpretTerms(models);
        deliver([this, terms = store.corrections().terms] {
            if (std::exchange(corrections_.terms, terms) != terms) {
                ++editCount_;
                relearn();
            }
        });
    });
}

bool LibrarySession::write(const std::function<void(LibraryStore&)>& change) {
    try {
        store_ = store_ ? std::move(store_) : std::make_unique<LibraryStore>(file_);
        change(*store_);
        ++editCount_;
        return true;
    } catch (const Error& failure) {
        emit failed(QString::fromUtf8(failure.what()));
        return false;
    }
}

bool LibrarySession::setMarked(const Shelf& shelf, const std::vector<Fingerprint>& sounds, bool marked) {
    if (!write([&](LibraryStore& store) { store.setMarked(shelf, sounds, marked); })) {
        return false;
    }
    std::set<Fingerprint>& members = corrections_.marks[shelf];
    for (const Fingerprint sound : sounds) {
        if (marked) {
            members.insert(sound);
        } else {
            members.erase(sound);
        }
    }
    if (members.empty()) {
        corrections_.marks.erase(shelf);
    }
    if (isTerm(shelf)) {
        relearn();
        interpretTerms();
    }
    emit marksChanged();
    return true;
}

bool LibrarySession::setExclusiveMarks(ShelfKind kind, const ExclusiveMarks& names) {
    const auto change = [&](LibraryStore& store) {
        store.setExclusiveMarks(kind, names);
        corrections_.marks = store.marks();
    };
    if (!write(change)) {
        return false;
    }
    relearn();
    interpretTerms();
    emit marksChanged();
    return true;
}

bool LibrarySession::changeScores(Dimension dimension, const ScoreChanges& changes) {
    if (!write([&](LibraryStore& store) { store.changeScores(dimension, changes); })) {
        return false;
    }
    corrections_.apply(dimension, changes);
    relearn();
    return true;
}

bool LibrarySession::addAnswers(const Answers& answers) {
    if (!write([&](LibraryStore& store) { store.addAnswers(answers); })) {
        return false;
    }
    answers_ = withoutAnswers(std::move(answers_), answers);
    answers_.insert(answers_.end(), answers.begin(), answers.end());
    relearn();
    emit answersChanged();
    return true;
}

bool LibrarySession::removeAnswers(const Answers& answers) {
    if (!write([&](LibraryStore& store) { store.removeAnswers(answers); })) {
        return false;
    }
    answers_ = withoutAnswers(std::move(answers_), answers);
    relearn();
    emit answersChanged();
    return true;
}

bool LibrarySession::putRegion(const NamedRegion& named) {
    if (!write([&](LibraryStore& store) { store.putRegion(named); })) {
        return false;
    }
    regionUpdater_.start([this, models = models_.models()](const Progress& progress, const auto& deliver) {
        Warnings warnings;
        LibraryStore(file_).updateRegions(models, warnings, progress);
        deliver([this, warnings] {
            reload();
            if (!warnings.empty()) {
                emit failed(ui::toQt(warnings.back()));
            }
        });
    });
    return true;
}

bool LibrarySession::removeRegion(Fingerprint id) {
    if (!write([&](LibraryStore& store) { store.removeRegion(id); })) {
        return false;
    }
    reload();
    return true;
}

} // namespace frisson::studio
