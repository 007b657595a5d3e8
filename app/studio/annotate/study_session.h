#pragma once

#include "core/study/study_store.h"
#include "widgets/background_job.h"

#include <QStringList>

namespace frisson::studio {

/// The study that is open, as it was last read, and the ways to change it. Until another is opened, it is the
/// user's own.
class StudySession : public QObject {
    Q_OBJECT

public:
    /// Runs off the UI thread, with a connection of its own. What it gives runs on the UI thread afterwards.
    using Work =
        std::function<std::function<void()>(StudyStore& store, Warnings& warnings, const Progress& progress)>;

    StudySession();

    /// Each says through failed() why it did not work.
    bool open(const std::filesystem::path& folder);
    bool openOwn();
    bool create(const std::filesystem::path& folder);
    /// For what is quick.
    bool change(const std::function<void(StudyStore& store)>& edit);
    /// One thing at a time.
    void start(Work work);
    void reload();

    [[nodiscard]] const Study& study() const { return study_; }
    [[nodiscard]] bool isOwn() const;
    [[nodiscard]] QString title() const;
    /// That of a new study of videos.
    [[nodiscard]] static Protocol usualProtocol(const std::string& title);
    [[nodiscard]] static QStringList recentFolders();
    [[nodiscard]] ui::BackgroundJob& job() { return job_; }

    /// Makes it if there is none yet. Throws Error.
    [[nodiscard]] static StudyStore ownStore();

signals:
    /// Another is about to take its place.
    void leaving();
    void opened();
    void changed();
    void failed(const QString& cause);
    void warned(const frisson::Warnings& warnings);

private:
    bool take(const std::function<StudyStore()>& connect);

    std::optional<StudyStore> store_;
    Study study_;
    ui::BackgroundJob job_;
};

} // namespace frisson::studio
