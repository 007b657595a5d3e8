#include "core/base/files.h"
#include "core/play/run_shelf.h"
#include "core/study/study_store.h"

namespace frisson {

std::optional<Trace> traceOfRun(const std::filesystem::path& run, const std::filesystem::path& study) {
    if (!studyFolderAt(study)) {
        return std::nullopt;
    }
    const StudyStore store(study);
    const Study read = store.read();
    const StoredTrace* best = nullptr;
    for (const StoredTrace& trace : read.traces) {
        const Stimulus* const clip = read.stimulus(trace.stimulus);
        const auto rank = [](const StoredTrace& any) { return std::pair(any.finished, any.label.session); };
        if (clip != nullptr && !trace.leftOut &&
            resolvedPath(read.fileOf(*clip)) == resolvedPath(run / runVideoName) &&
            (best == nullptr || rank(trace) >= rank(*best))) {
            best = &trace;
        }
    }
    return best == nullptr ? std::nullopt : std::optional(Trace{best->label, store.ratingsOf(best->id)});
}

} // namespace frisson
