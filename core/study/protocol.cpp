#include "core/study/protocol.h"

#include "core/study/steps.h"

#include <algorithm>
#include <numeric>
#include <set>

namespace frisson {

std::vector<int> orderFor(StimulusOrder order, int count, ParticipantNumber number, Seed seed) {
    std::vector<int> places(count);
    std::iota(places.begin(), places.end(), 0);
    const int row = std::max(0, static_cast<int>(number) - 1);
    if (order == StimulusOrder::Shuffled) {
        Random(deriveSeed(seed, static_cast<std::uint64_t>(row))).shuffle(places);
    } else if (order == StimulusOrder::LatinSquare && count > 0) {
        for (int& place : places) { // The first row is 0, 1, n - 1, 2, n - 2 and so on.
            place = ((place % 2 == 1 ? (place + 1) / 2 : count - place / 2) + row % count) % count;
        }
        if (count % 2 == 1 && row / count % 2 == 1) {
            std::ranges::reverse(places);
        }
    }
    return places;
}

std::vector<std::string*> wordsOf(Protocol& protocol) {
    std::vector<std::string*> words{&protocol.consent, &protocol.instructions, &protocol.closing};
    const auto addQuestions = [&](std::vector<SurveyQuestion>& questions) {
        for (SurveyQuestion& question : questions) {
            words.push_back(&question.text);
            for (std::string& choice : question.choices) {
                words.push_back(&choice);
            }
        }
    };
    const auto addScale = [&](Scale& scale) {
        for (const Axis axis : scale.axes()) {
            RatedDimension& rated = scale.dimensions[axis];
            words.insert(words.end(), {&rated.name, &rated.definition, &rated.lowLabel, &rated.highLabel});
        }
    };
    addQuestions(protocol.questions);
    std::ranges::for_each(protocol.scales, addScale);
    for (Step& step : protocol.steps) {
        words.push_back(&step.words);
        addQuestions(step.questions);
        addScale(step.scale);
    }
    return words;
}

std::vector<std::string> faultsOf(const Protocol& protocol) {
    if (protocol.hasSteps()) {
        return faultsOfSteps(protocol.steps);
    }
    std::vector<std::string> faults;
    if (protocol.stimuli.empty()) {
        faults.push_back(tr("The study has no videos yet."));
    }
    std::set<std::string> names;
    std::size_t dimensions = 0;
    for (const Scale& scale : protocol.scales) {
        for (const Axis axis : scale.axes()) {
            names.emplace(trimmed(scale.dimensions[axis].name));
            ++dimensions;
        }
    }
    if (dimensions == 0) {
        faults.push_back(tr("The study has no dimension to rate."));
    } else if (names.contains("")) {
        faults.push_back(tr("A dimension has no name."));
    } else if (names.size() < dimensions) {
        faults.push_back(tr("Two dimensions have the same name."));
    }
    std::set<std::string> asked;
    for (const SurveyQuestion& question : protocol.questions) {
        if (!asked.insert(question.text).second) {
            faults.push_back(tr("The question %1 stands twice.").with(excerpt(question.text)));
        }
    }
    return faults;
}

} // namespace frisson
