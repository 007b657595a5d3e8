#include "core/web/study_pages.h"

#include "core/device/browser_clips.h"
#include "core/device/media_probe.h"
#include "core/study/materials.h"
#include "core/study/steps/clip_steps.h"
#include "core/study/steps/listening_step.h"
#include "core/study/steps/page_steps.h"
#include "core/study/stimuli.h"
#include "core/study/stored_json.h"

#include <md4c-html.h>

namespace frisson::web {
namespace {

bool runsInBrowsers(const Step& step) {
    return step.is<ConsentStep>() || step.is<InstructionsStep>() || step.is<QuestionnaireStep>() ||
           step.is<BreakStep>() || step.is<TrialsStep>() || step.is<RateStep>() || step.is<ListeningStep>();
}

/// Returns the clips of the protocol, and those that a session in a browser has yet to rate.
std::vector<Stimulus> clipsForBrowsers(Study study) {
    std::erase_if(study.participants, [&](const Participant& person) {
        const auto session = study.onlineSessions.find(person.id);
        return session == study.onlineSessions.end() || session->second.state != SessionState::Active;
    });
    study.recordings.clear();
    std::vector<Stimulus> clips;
    std::ranges::copy_if(study.stimuli, std::back_inserter(clips),
                         [&](const Stimulus& clip) { return study.isPresented(clip.id); });
    return clips;
}

/// Any HTML in the text stays text.
std::string htmlOfMarkdown(const std::string& markdown) {
    std::string html;
    const auto append = [](const MD_CHAR* text, MD_SIZE size, void* target) {
        static_cast<std::string*>(target)->append(text, size);
    };
    md_html(markdown.data(), static_cast<MD_SIZE>(markdown.size()), append, &html, MD_FLAG_NOHTML, 0);
    return html;
}

nlohmann::json questionForPage(const SurveyQuestion& question) {
    nlohmann::json labels = nlohmann::json::array();
    const double step = question.type == QuestionType::Likert ? 1 : question.range.high - question.range.low;
    for (int index = 0; question.hasRange() && index < maxLikertPoints &&
                        question.range.low + index * step <= question.range.high;
         ++index) {
        labels.push_back(labelOfPoint(question, question.range.low + index * step));
    }
    return {{"text", question.text},
            {"type", nameOf(questionTypeNames, question.type)},
            {"labels", question.hasChoices() ? nlohmann::json(question.choices) : labels},
            {"low", question.range.low},
            {"high", question.range.high},
            {"required", question.isRequired}};
}

nlohmann::json ratingPage(const StudyRunner& runner, const StoredTrace& trace,
                          std::span<const Rating> ratings) {
    const Scale& scale = trace.label.scale;
    nlohmann::json dimensions = nlohmann::json::array();
    for (const Axis axis : scale.axes()) {
        const RatedDimension& rated = scale.dimensions[axis];
        dimensions.push_back({{"name", rated.name},
                              {"definition", rated.definition},
                              {"low", rated.lowLabel},
                              {"high", rated.highLabel}});
    }
    const auto interruptions = runner.store().read(runner.participant().id).interruptions[trace.id];
    nlohmann::json page{{"page", "rating"},
                        {"practice", trace.role == TaskRole::Practice},
                        {"mode", nameOf(ratingModeNames, scale.mode)},
                        {"dimensions", dimensions},
                        {"low", scale.bounds.low},
                        {"high", scale.bounds.high},
                        {"duration", secondsIn(trace.label.duration)},
                        {"reached", secondsIn(trace.label.reached)},
                        {"stored", ratings.size()},
                        {"storedInterruptions", interruptions.size()},
                        {"history", nlohmann::json::array()}};
    constexpr std::size_t mostShown = 500;
    for (std::size_t index = 0; index < ratings.size(); ++index) {
        if (index % (1 + ratings.size() / mostShown) == 0 || index + 1 == ratings.size()) {
            page["history"].push_back(
                {secondsIn(ratings[index].time), ratings[index].values.first, ratings[index].values.second});
        }
    }
    return page;
}

} // namespace

std::vector<std::string> faultsForBrowsers(const Study& study) {
    std::vector<std::string> faults = faultsOf(study.protocol, study.stimuli);
    for (std::size_t index = 0; index < study.protocol.steps.size(); ++index) {
        if (const Step& step = study.protocol.steps[index]; !runsInBrowsers(step)) {
            faults.push_back(
                tr("Step %1, %2: %3")
                    .with(index + 1, step->label(), tr("it needs the lab, and cannot run in a browser.")));
        }
    }
    if (study.protocol.isSimulated) {
        faults.push_back(
            tr("People must not be mixed with this study's made-up participants. Make a new study."));
    }
    if (!faults.empty()) {
        return faults;
    }
    faults = faultsOfMaterials(study, study.protocol.steps);
    for (const Stimulus& clip : clipsForBrowsers(study)) {
        try {
            if (probeMedia(study.fileOf(clip)).soundTracks.size() > 1) {
                faults.push_back(
                    tr("%1 has several sound tracks. Rehearse the study in the studio, and choose one.")
                        .with(excerpt(clip.name)));
            }
        } catch (const Error& failure) {
            faults.emplace_back(failure.what());
        }
    }
    return faults;
}

void prepareStudyForBrowsers(const Study& study, const Progress& progress) {
    const std::vector<Stimulus> clips = clipsForBrowsers(study);
    const auto count = static_cast<double>(clips.size());
    for (double done = 0; const Stimulus& clip : clips) {
        prepareForBrowsers(study, clip, progress.part(done / count, (done + 1) / count));
        ++done;
    }
}

bool hasSound(const Study& study) {
    return std::ranges::any_of(study.protocol.steps, &Step::is<ListeningStep>) ||
           std::ranges::any_of(clipsForBrowsers(study), [&](const Stimulus& clip) {
               return !probeMedia(study.folder / browserCopyOf(clip)).soundTracks.empty();
           });
}

nlohmann::json consentPage(const Protocol& protocol) {
    nlohmann::json page{
        {"page", "consent"}, {"statements", nlohmann::json::array()}, {"words", ""}, {"asksConsent", false}};
    if (const Step& first = protocol.steps.at(0); first.is<ConsentStep>()) {
        const ConsentStep& consent = *first.as<ConsentStep>();
        page["asksConsent"] = true;
        page["statements"] = consent.statements;
        page[consent.isFormatted ? "html" : "words"] =
            consent.isFormatted ? htmlOfMarkdown(first.words) : first.words;
    }
    return page;
}

nlohmann::json stepPage(const StudyRunner& runner, const StoredTrace& trace,
                        std::span<const Rating> ratings) {
    const Step& step = runner.step();
    nlohmann::json page{{"page", step->kindName()}};
    if (const auto* questionnaire = step.as<QuestionnaireStep>()) {
        page["questions"] = jsonList(questionnaire->questions, questionForPage);
    } else if (step.is<BreakStep>()) {
        page["seconds"] = runner.timeLeft().count();
    } else if (step.is<RateStep>()) {
        page = ratingPage(runner, trace, ratings);
    } else if (const auto* listening = step.as<ListeningStep>()) {
        const std::size_t question = runner.attempt().answers.size();
        const std::size_t dimensions = listening->dimensions.size();
        page.update({{"question", question},
                     {"dimension", nameOf(dimensionNames, listening->dimensions[question % dimensions])},
                     {"pair", question / dimensions},
                     {"pairs", listening->plainPairs + listening->treatedPairs}});
    }
    page.update({{"words", step.words},
                 {"step", runner.attempt().step},
                 {"steps", runner.participant().steps.size()}});
    return page;
}

} // namespace frisson::web
