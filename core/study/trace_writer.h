#pragma once

#include "core/study/study_store.h"

#include <condition_variable>
#include <mutex>
#include <thread>

namespace frisson {

/// Stores a trace (one person's continuous rating of a clip) while it is being rated, twenty times a second,
/// on its own thread. Ratings that cannot be stored are kept and retried. The destructor stores what is left,
/// if it can.
class TraceWriter {
public:
    struct Status {
        /// Why storing currently fails. Empty while it works.
        std::string failure = {};
        /// The trace has been finished, and all of it is stored.
        bool done = false;

        bool operator==(const Status&) const = default;
    };

    /// Called on the writer's thread whenever the status changes.
    using Listener = std::function<void(const Status& status)>;

    /// Continues after the `storedCount` ratings that the trace has. Nothing is written until add(), reach()
    /// or finish().
    TraceWriter(std::filesystem::path studyFolder, StoredTrace trace, std::size_t storedCount,
                Listener listener);

    /// add(), reach(), finish() and markWithoutSound() do not wait for the database. reach() notes how far
    /// the clip was watched, finish() that it was rated to its end, and markWithoutSound() that the machine
    /// had no sound device.
    void add(const Rating& rating);
    void reach(MediaTime time);
    void finish(MediaTime end);
    void markWithoutSound();

    /// Waits until all added ratings are stored, or storing fails.
    void flush();

private:
    void writerLoop(const std::stop_token& closing);
    /// Writes the trace's metadata and its unsaved ratings to the database.
    [[nodiscard]] Status commit();

    std::filesystem::path studyFolder_;
    Listener listener_;
    /// The study's database, which is opened at the first commit, and the number of ratings in it. Only the
    /// writer's thread uses these two.
    std::optional<StudyStore> store_;
    std::size_t storedCount_;

    std::mutex mutex_;
    std::condition_variable_any wake_;
    StoredTrace trace_;
    std::vector<Rating> unsavedRatings_;
    bool hasUnsavedChanges_ = false;
    bool isFailing_ = false;
    std::jthread thread_;
};

} // namespace frisson
