#include "app/studio/levels/suggestion_feed.h"

#include "core/device/thread_priority.h"

namespace frisson::studio {
namespace {

/// Whether a search under way is still evolving the right buildings, and only their furnishing is out of
/// date.
bool asksForSameBuildings(Brief earlier, const Brief& later) {
    earlier.rule = later.rule;
    earlier.frame = earlier.frame.size() == later.frame.size() ? later.frame : earlier.frame;
    return earlier == later && later.engine == Engine::Quality;
}

} // namespace

SuggestionFeed::SuggestionFeed() {
    // The gallery's fade takes about as long, and the rest of the time goes to the curve under the mouse.
    pause_.setInterval(150);
    pause_.setSingleShot(true);
    connect(&pause_, &QTimer::timeout, this, &SuggestionFeed::startIfAsked);
    connect(&search_, &ui::BackgroundJob::cancelled, this, [this] { asked_ = started_ = {}; });
}

void SuggestionFeed::ask(const Request& request) {
    asked_ = request;
    if (!pause_.isActive()) {
        startIfAsked();
    }
}

void SuggestionFeed::startIfAsked() {
    if (asked_ == started_) {
        return;
    }
    using Earlier = ui::BackgroundJob::Earlier;
    const Earlier earlier =
        asksForSameBuildings(started_.brief, asked_.brief) ? Earlier::Finish : Earlier::Cancel;
    started_ = asked_;
    pause_.start();
    const auto work = [this, request = started_](const Progress& progress, const auto& deliver) {
        yieldToForeground();
        const Preview show = [&](std::vector<Level> levels) {
            for (Level& level : levels) {
                progress.throwIfCancelled();
                level = sonify(std::move(level), *request.palette, request.sonification);
            }
            deliver([this, levels = std::move(levels)] { emit suggested(levels); });
        };
        show(generator_.generate(request.brief, progress, show));
    };
    search_.start(work, earlier);
}

} // namespace frisson::studio
