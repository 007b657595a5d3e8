#pragma once

#include "core/study/study_store.h"
#include "widgets/common/background_job.h"

#include <QStringList>

namespace frisson::studio {

/// Holds the open study as it was last read, and applies changes to it. The user's own study (the default
/// study, which holds ratings made outside any other) is open until another is opened.
class StudySession : public QObject {
    Q_OBJECT

public:
    /// Work that runs off the UI thread, with its own database connection. The function that it returns runs
    /// on the UI thread afterwards.
    using Work =
        std::function<std::function<void()>(StudyStore& store, Warnings& warnings, const Progress& progress)>;

    StudySession();

    /// On failure, open() and openOwn() emit failed() and return false.
    bool open(const std::filesystem::path& folder);
    bool openOwn();
    /// Applies a quick edit on the UI thread. On failure, it emits failed() and returns false.
    bool change(const std::function<void(StudyStore& store)>& edit);
    /// Starts `work` in the background. It emits failed() instead if other work is still running.
    void start(Work work);
    void reload();

    [[nodiscard]] const Study& study() const { return study_; }
    [[nodiscard]] bool isOwn() const;
    [[nodiscard]] QString title() const;
    [[nodiscard]] static QStringList recentFolders();
    [[nodiscard]] ui::BackgroundJob& job() { return job_; }

    /// Opens the user's own study, and creates it if necessary. Throws Error.
    [[nodiscard]] static StudyStore ownStore();

signals:
    /// Another study is about to replace the open one.
    void leaving();
    void opened();
    void changed();
    void failed(const QString& cause);
    void warned(const frisson::Warnings& warnings);

private:
    bool switchToStore(const std::function<StudyStore()>& connect);

    /// The open study's database connection. Empty until a study has been opened.
    std::optional<StudyStore> store_;
    Study study_;
    ui::BackgroundJob job_;
};

} // namespace frisson::studio
