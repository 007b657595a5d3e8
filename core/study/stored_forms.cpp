#include "core/study/stored_forms.h"

#include "core/study/steps/step_kinds.h"
#include "core/study/stored_json.h"

#include <bit>
#include <cstring>

namespace frisson {
namespace {

static_assert(std::endian::native == std::endian::little, "ratings are stored as they lie in memory");

/// A rating is stored as the time in microseconds, two values, the wall time in milliseconds and a button
/// byte.
constexpr std::size_t ratingBytes = 33;

nlohmann::json stepJson(const Step& step) {
    nlohmann::json json{{"kind", step->kindName()},
                        {"words", step.words},
                        {"balanced", step.isBalanced},
                        {"follows_trial", step.followsTrial}};
    step->write(json);
    return json;
}

std::vector<Step> stepsIn(const JsonField& list) {
    static const std::vector<Step> kinds = defaultSteps();
    return listFrom(list, [](const JsonField& field) {
        const auto kind =
            std::ranges::find(kinds, field["kind"].text(), [](const Step& step) { return step->kindName(); });
        if (kind == kinds.end()) {
            field["kind"].fail(tr("is not a kind of step"));
        }
        Step step = *kind;
        step.words = field["words"].text();
        step.isBalanced = field.has("balanced") && field["balanced"].flag();
        step.followsTrial = field.has("follows_trial") && field["follows_trial"].flag();
        step->read(field);
        return step;
    });
}

std::map<std::string, std::string> namedTextsIn(const JsonField& object) {
    if (!object.value().is_object()) {
        object.fail(tr("is not a set of named texts"));
    }
    std::map<std::string, std::string> texts;
    for (const auto& entry : object.value().items()) {
        texts.emplace(entry.key(), object[entry.key()].text());
    }
    return texts;
}

nlohmann::json studyDesignJson(const StudyDesign& design) {
    const auto factorJson = [](const Factor& factor) -> nlohmann::json {
        return {{"name", factor.name}, {"manipulation", nameOf(manipulationNames, factor.manipulation)}};
    };
    const auto clipJson = [](const DesignClip& clip) -> nlohmann::json {
        return {{"id", clip.id}, {"levels", clip.levels}, {"scene", clip.scene}, {"retired", clip.isRetired}};
    };
    return {{"factors", jsonList(design.factors, factorJson)},
            {"clips", jsonList(design.clips, clipJson)},
            {"clips_per_condition", design.clipsPerCondition}};
}

StudyDesign studyDesignIn(const JsonField& field) {
    const auto factorIn = [](const JsonField& factor) {
        return Factor{factor["name"].text(), factor["manipulation"].named(manipulationNames)};
    };
    const auto clipIn = [](const JsonField& clip) {
        return DesignClip{idFrom<StimulusId>(clip["id"]), namedTextsIn(clip["levels"]), clip["scene"].text(),
                          clip["retired"].flag()};
    };
    return {listFrom(field["factors"], factorIn), listFrom(field["clips"], clipIn),
            field["clips_per_condition"].integer(0, std::numeric_limits<int>::max())};
}

} // namespace

nlohmann::json scaleJson(const Scale& scale) {
    const auto dimension = [&](Axis axis) -> nlohmann::json {
        const RatedDimension& rated = scale.dimensions[axis];
        return {{"name", rated.name},
                {"definition", rated.definition},
                {"low", rated.lowLabel},
                {"high", rated.highLabel}};
    };
    return {{"mode", nameOf(ratingModeNames, scale.mode)},
            {"first", dimension(Axis::First)},
            {"second", dimension(Axis::Second)},
            {"low", scale.bounds.low},
            {"high", scale.bounds.high},
            {"bin_us", scale.bin.count()}};
}

Scale scaleIn(const JsonField& field) {
    const auto dimension = [](const JsonField& rated) {
        return RatedDimension{rated["name"].text(), rated["definition"].text(), rated["low"].text(),
                              rated["high"].text()};
    };
    return {field["mode"].named(ratingModeNames),
            {dimension(field["first"]), dimension(field["second"])},
            {field["low"].number(), field["high"].number()},
            MediaTime(field["bin_us"].integer(0, static_cast<int>(maxBinDuration.count())))};
}

std::string storedForm(const std::vector<Step>& steps) {
    return formatJson(jsonList(steps, stepJson));
}

std::vector<Step> stepsFrom(std::string_view json, const std::filesystem::path& file) {
    const nlohmann::json document = parseJson(json, file);
    return stepsIn({document, file});
}

std::string storedForm(const Protocol& protocol) {
    return formatJson(nlohmann::json{
        {"title", protocol.title},
        {"order", nameOf(stimulusOrderNames, protocol.order)},
        {"closing", protocol.closing},
        {"seed", protocol.seed},
        {"steps", jsonList(protocol.steps, stepJson)},
        {"design", studyDesignJson(protocol.design)},
        {"simulated", protocol.isSimulated},
        {"language",
         protocol.language ? nlohmann::json(nameOf(languageNames, *protocol.language)) : nlohmann::json()}});
}

Protocol protocolFrom(std::string_view json, const std::filesystem::path& file) {
    const nlohmann::json document = parseJson(json, file);
    const JsonField root(document, file);
    return {.title = root["title"].text(),
            .order = root["order"].named(stimulusOrderNames),
            .closing = root["closing"].text(),
            .seed = idFrom<Seed>(root["seed"]),
            .steps = stepsIn(root["steps"]),
            .design = studyDesignIn(root["design"]),
            .isSimulated = root.has("simulated") && root["simulated"].flag(),
            .language =
                root.has("language") ? std::optional(root["language"].named(languageNames)) : std::nullopt};
}

std::string storedForm(const Scale& scale) {
    return formatJson(scaleJson(scale));
}

Scale scaleFrom(std::string_view json, const std::filesystem::path& file) {
    const nlohmann::json document = parseJson(json, file);
    return scaleIn({document, file});
}

std::string storedForm(const TraceColumns& columns) {
    return columns.empty() ? std::string() : formatJson(nlohmann::json(columns));
}

TraceColumns traceColumnsFrom(std::string_view json, const std::filesystem::path& file) {
    return json.empty() ? TraceColumns() : namedTextsIn({parseJson(json, file), file});
}

std::string storedForm(const std::vector<Response>& responses) {
    return formatJson(jsonList(responses, [](const Response& response) -> nlohmann::json {
        return {{"question", response.question}, {"answer", response.answer}};
    }));
}

std::vector<Response> responsesFrom(std::string_view json, const std::filesystem::path& file) {
    const nlohmann::json document = parseJson(json, file);
    return listFrom({document, file}, [](const JsonField& response) {
        return Response{response["question"].text(), response["answer"].text()};
    });
}

std::vector<std::byte> storedForm(std::span<const Rating> ratings) {
    std::vector<std::byte> bytes(ratings.size() * ratingBytes);
    std::byte* next = bytes.data();
    for (const Rating& rating : ratings) {
        const std::array<std::int64_t, 4> words{
            rating.time.count(), std::bit_cast<std::int64_t>(rating.values.first),
            std::bit_cast<std::int64_t>(rating.values.second), rating.wall.time_since_epoch().count()};
        std::memcpy(next, words.data(), sizeof words);
        next[sizeof words] = static_cast<std::byte>(rating.button);
        next += ratingBytes;
    }
    return bytes;
}

void appendRatingsFrom(Bytes bytes, std::vector<Rating>& ratings, const std::filesystem::path& file) {
    bool isWellFormed = bytes.size() % ratingBytes == 0;
    if (ratings.empty()) {
        ratings.reserve(bytes.size() / ratingBytes);
    }
    for (; isWellFormed && !bytes.empty(); bytes = bytes.subspan(ratingBytes)) {
        std::array<std::int64_t, 4> words{};
        std::memcpy(words.data(), bytes.data(), sizeof words);
        const Rating rating{MediaTime(words[0]),
                            {std::bit_cast<double>(words[1]), std::bit_cast<double>(words[2])},
                            WallTime(std::chrono::milliseconds(words[3])),
                            bytes[sizeof words] != std::byte{}};
        isWellFormed = rating.time >= (ratings.empty() ? MediaTime::zero() : ratings.back().time) &&
                       rating.time <= maxClipDuration && !std::isinf(rating.values.first) &&
                       !std::isinf(rating.values.second);
        ratings.push_back(rating);
    }
    if (!isWellFormed) {
        throw Error(file, tr("is damaged: the ratings of a trace cannot be read"));
    }
}

} // namespace frisson
