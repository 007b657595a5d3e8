#include "core/manor/generator.h"

#include "core/manor/classic/classic_engine.h"
#include "core/manor/quality/fitting.h"
#include "core/manor/quality/shortlist.h"

namespace frisson {

std::vector<Level> Generator::generate(const Brief& brief, const Progress& progress, const Preview& preview) {
    checkBrief(brief);
    if (brief.engine == Engine::Classic) {
        return generateClassic(brief, progress, preview);
    }
    constexpr double evolvingShare = 0.85;
    const Commission commission = commissionFor(brief);
    if (!shortlist_ || shortlist_->commission != commission) {
        ShortlistPreview show;
        if (preview) {
            show = [&](const std::vector<Blueprint>& sofar) { preview(furnishAsTheyAre(sofar, brief)); };
        }
        shortlist_ =
            std::make_shared<Shortlist>(evolveShortlist(commission, progress.part(0, evolvingShare), show));
    }
    return fitToFrame(*shortlist_, brief, progress.part(evolvingShare, 1));
}

} // namespace frisson
