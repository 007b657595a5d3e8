#include "core/web/requests.h"

#include "core/base/json.h"

#include <algorithm>
#include <charconv>

namespace frisson::web {
namespace {

constexpr int largestIndex = 100'000'000;

std::optional<std::uint64_t> parseOffset(std::string_view text) {
    std::uint64_t number = 0;
    const auto [end, failure] = std::from_chars(text.data(), text.data() + text.size(), number);
    return failure == std::errc() && end == text.data() + text.size() ? std::optional(number) : std::nullopt;
}

MediaTime clipTimeIn(const JsonField& field) {
    return mediaTimeAt(field.numberWithin(0, secondsIn(maxClipDuration)));
}

RatingBatch batchIn(const JsonField& root, WallTime now) {
    constexpr double longestDelayMilliseconds = 1e10;
    RatingBatch batch{.first = static_cast<std::size_t>(root["first"].integer(0, largestIndex)),
                      .firstInterruption =
                          static_cast<std::size_t>(root["firstInterruption"].integer(0, largestIndex)),
                      .reached = clipTimeIn(root["reached"]),
                      .isFinished = root["finished"].flag(),
                      .isResumed = root["resumed"].flag()};
    const JsonField ratings = root["ratings"];
    const JsonField interruptions = root["interruptions"];
    if (ratings.size() > maxRatingsInRequest || interruptions.size() > maxRatingsInRequest) {
        throw Refused(Status::TooLarge);
    }
    const double sent = root["sent"].number();
    for (int index = 0; index < ratings.size(); ++index) {
        const JsonField rating = ratings.at(index);
        if (rating.size() != 4) {
            throw Refused(Status::BadRequest);
        }
        const double age = std::clamp(sent - rating.at(3).number(), 0.0, longestDelayMilliseconds);
        batch.ratings.push_back({clipTimeIn(rating.at(0)),
                                 {rating.at(1).numberWithin(-1e9, 1e9), rating.at(2).numberWithin(-1e9, 1e9)},
                                 now - std::chrono::milliseconds(std::llround(age))});
    }
    for (int index = 0; index < interruptions.size(); ++index) {
        const JsonField interruption = interruptions.at(index);
        batch.interruptions.push_back(
            {clipTimeIn(interruption["time"]), interruption["kind"].named(interruptionKindNames)});
    }
    return batch;
}

Answer comparisonIn(const JsonField& root) {
    const auto secondsOf = [](const JsonField& field) { return Seconds(field.numberWithin(0, 1e7)); };
    Answer answer{.verdict = root["verdict"].named(verdictNames),
                  .taken = secondsOf(root["taken"]),
                  .clicks = root["clicks"].integer(0, largestIndex)};
    for (const int side : {0, 1}) {
        const JsonField listening = root[side == 0 ? "a" : "b"];
        answer.listeningRecords[side] = {secondsOf(listening["time"]),
                                         listening["plays"].integer(0, largestIndex)};
    }
    return answer;
}

Call callIn(Action action, const JsonField& root, WallTime now) {
    constexpr std::size_t tokenLength = 32;
    const auto textOf = [&](const char* key) { return root.has(key) ? root[key].text() : std::string(); };
    const auto indexOf = [&](const char* key) {
        return root.has(key) ? static_cast<std::size_t>(root[key].integer(0, largestIndex)) : 0;
    };
    Call call{action,         textOf("token"), std::string(trimmed(textOf("outsideId"))),
              textOf("code"), indexOf("step"), indexOf("question")};
    const bool isToken = call.token.size() == tokenLength &&
                         call.token.find_first_not_of("0123456789abcdef") == std::string::npos;
    if ((!call.token.empty() && !isToken) || call.outsideId.size() > maxOutsideIdBytes ||
        printable(call.outsideId) != call.outsideId) {
        throw Refused(Status::BadRequest);
    }
    for (int index = 0; root.has("ticks") && index < root["ticks"].size(); ++index) {
        call.ticks.push_back(root["ticks"].at(index).flag());
    }
    for (int index = 0; root.has("answers") && index < root["answers"].size(); ++index) {
        std::string& answer = call.answers.emplace_back(root["answers"].at(index).text());
        std::ranges::replace_if(
            answer, [](unsigned char letter) { return letter < ' ' && letter != '\n'; }, ' ');
    }
    if (action == Action::Rate) {
        call.batch = batchIn(root, now);
    } else if (action == Action::Compare) {
        call.comparison = comparisonIn(root);
    }
    return call;
}

} // namespace

Response refusal(Status status, std::string_view cause) {
    return {.status = status, .body = formatJson(nlohmann::json{{"refused", cause}})};
}

std::optional<ByteRange> parseRange(std::string_view header, std::uint64_t size) {
    constexpr std::string_view unit = "bytes=";
    if (header.empty()) {
        return ByteRange{0, size};
    }
    const std::size_t dash = header.find('-');
    if (!header.starts_with(unit) || dash == std::string_view::npos || header == "bytes=-" || size == 0) {
        return std::nullopt;
    }
    const std::optional<std::uint64_t> first = parseOffset(header.substr(unit.size(), dash - unit.size()));
    const std::optional<std::uint64_t> last =
        dash + 1 == header.size() ? size - 1 : parseOffset(header.substr(dash + 1));
    if (dash == unit.size() && last && *last > 0) { // The number is then how many of the last bytes.
        return ByteRange{size - std::min(size, *last), std::min(size, *last)};
    }
    if (!first || !last || *first >= size || *last < *first) {
        return std::nullopt;
    }
    return ByteRange{*first, std::min(*last, size - 1) - *first + 1};
}

Call parseCall(Action action, std::string_view body, WallTime now) {
    const std::filesystem::path source = "request";
    try {
        const nlohmann::json document = parseJson(body, source);
        return callIn(action, {document, source}, now);
    } catch (const Error&) {
        throw Refused(Status::BadRequest);
    }
}

} // namespace frisson::web
