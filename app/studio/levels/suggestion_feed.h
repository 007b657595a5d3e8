#pragma once

#include "core/manor/generator.h"
#include "core/manor/sonify.h"
#include "widgets/common/background_job.h"

#include <QTimer>

namespace frisson::studio {

/// Runs a background search for manors (generated levels) that suit the most recent request.
class SuggestionFeed : public QObject {
    Q_OBJECT
public:
    struct Request {
        /// The parameters of the search, including the target tension curve.
        Brief brief;
        /// The candidate sounds, and the settings that assign them to rooms.
        std::shared_ptr<const SoundPalette> palette;
        Sonification sonification;
        /// Whether to report the quality-diversity archive: the best manor of each kind of layout.
        bool wantsArchive = false;

        bool operator==(const Request&) const = default;
    };

    SuggestionFeed();

    /// Requests a search. It is cheap enough to call at every mouse move, and ignores a repeated request.
    void ask(const Request& request);

    [[nodiscard]] bool isBusy() const { return search_.isBusy() || latestRequest_ != startedRequest_; }
    [[nodiscard]] ui::BackgroundJob& job() { return search_; }

signals:
    /// Emitted several times for one request, as the manors improve.
    void suggested(const std::vector<frisson::Level>& levels);
    /// Emitted once at the end of each search, with the requirements that even the best manor does not meet.
    void conflictsFound(const QStringList& conflicts);
    /// Emitted after conflictsFound() if the archive was requested. In these manors a room has a sound only
    /// if the designer has locked the room against changes, or has pinned (fixed) a sound to it.
    void archived(const std::vector<frisson::Level>& levels);

private:
    void startPendingSearch();

    Request latestRequest_;
    Request startedRequest_;
    QTimer throttle_;
    /// Used only on the search thread.
    Generator generator_;
    ui::BackgroundJob search_;
};

} // namespace frisson::studio
