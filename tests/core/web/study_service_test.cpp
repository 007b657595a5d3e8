#include "core/study/steps/clip_steps.h"
#include "core/study/steps/page_steps.h"
#include "core/study/study_export.h"
#include "core/web/study_service.h"
#include "tests/support/clips.h"
#include "tests/support/experiments.h"
#include "tests/support/files.h"
#include "tests/support/studies.h"

#include <gmock/gmock.h>
#include <nlohmann/json.hpp>

namespace frisson::test {
namespace {

using testing::ElementsAre;
using testing::HasSubstr;
using web::Status;

/// A study of one silent clip of a second for each of three conditions, between participants.
class ServedStudy : public testing::Test {
protected:
    ServedStudy() {
        std::vector<std::filesystem::path> clips;
        clips.reserve(3);
        for (const std::string colour : {"red", "green", "blue"}) {
            clips.push_back(
                ffmpeg("-f lavfi -i color=" + colour + ":s=32x32:d=1", folder / (colour + ".mp4")));
        }
        StudyStore store = makeStudy(study, clips, 1);
        Protocol protocol = store.read().protocol;
        protocol.design.factors = {{"light", Manipulation::Between}};
        for (std::size_t index = 0; index < clips.size(); ++index) {
            protocol.design.clips[index].levels = {{"light", clips[index].stem().string()}};
        }
        store.setProtocol(protocol);
        serve(study);
    }

    void serve(const std::filesystem::path& copy) {
        service = web::openStudyService(copy, {.clocks = {.wall = [this] { return now; }}});
    }

    static std::string tokenOf(int person) { return std::string(28, 'a') + std::to_string(1000 + person); }

    web::Response answer(const web::Request& request) {
        return web::answerAll(*service, std::array{request}).at(0);
    }

    web::Response send(const std::string& action, int person,
                       nlohmann::json fields = nlohmann::json::object()) {
        fields["token"] = tokenOf(person);
        return answer({web::Method::Post, "/" + service->key() + "/api/" + action, fields.dump()});
    }

    /// Sends the ratings from `first` up to `end`, of which number n has the value n at n tenths of a second.
    web::Response rate(int person, int first, int end) {
        now += std::chrono::seconds(1);
        nlohmann::json ratings = nlohmann::json::array();
        for (int index = first; index < end; ++index) {
            ratings.push_back({index / 10.0, index, 0, 0});
        }
        return send("rate", person,
                    {{"first", first},
                     {"firstInterruption", 0},
                     {"reached", end / 10.0},
                     {"finished", end == 10},
                     {"resumed", false},
                     {"sent", 0},
                     {"ratings", ratings},
                     {"interruptions", nlohmann::json::array({{{"time", 0.1}, {"kind", "stall"}}})}});
    }

    std::vector<std::string> exported(const char* table, std::initializer_list<const char*> columns) {
        const std::filesystem::path out = folder / ("out" + std::to_string(++exports));
        exportStudy(StudyStore(study), out, defaultProcessing);
        return columnsIn(out / table, columns);
    }

    TempFolder folder;
    std::filesystem::path study = folder / "study";
    WallTime now = wallTimeNow();
    std::unique_ptr<web::Service> service;
    int exports = 0;
};

TEST_F(ServedStudy, SixtyArrivalsOfWhomAFifthLeaveFillTheConditionsEvenly) {
    // Someone arrives every five minutes. Half of those who leave say so, and the last of them is the 49th.
    for (int person = 0; person < 60; ++person) {
        now += std::chrono::minutes(5);
        ASSERT_EQ(send("join", person).status, Status::Ok);
        const bool leaves = person % 4 == 0 && person > 0 && person < 50;
        ASSERT_EQ(rate(person, 0, leaves ? 3 : 10).status, Status::Ok);
        if (leaves && person % 8 == 0) {
            send("stop", person);
        }
    }
    const std::vector<std::string> trials = exported("trials.csv", {"condition", "finished"});
    for (const char* finished : {"red 1", "green 1", "blue 1"}) {
        EXPECT_THAT(trials, testing::Contains(finished).Times(16));
    }
}

TEST_F(ServedStudy, OneStudyHoldsRatersFromTheLabAndFromACopyThatWasServedElsewhere) {
    StudyStore store(study);
    std::filesystem::copy(study, folder / "server", std::filesystem::copy_options::recursive);
    std::vector<Rating> ratings;
    ratings.reserve(10);
    for (int index = 0; index < 10; ++index) {
        ratings.push_back({mediaTimeAt(index / 10.0), {1.0 * index}});
    }
    enrol(store, 1, ratings);
    serve(folder / "server");
    send("join", 1, {{"outsideId", "ann"}});
    rate(1, 0, 10);
    Warnings warnings;
    EXPECT_EQ(store.merge(folder / "server", warnings).participants, 1);
    EXPECT_EQ(store.merge(folder / "server", warnings).participants, 0);

    EXPECT_THAT(exported("participants.csv", {"online", "tasks_finished"}),
                testing::UnorderedElementsAre("0 1", "1 1"));
    const std::vector<std::string> rows =
        exported("ratings.csv", {"session", "video", "dimension", "mode", "time_s", "value", "watched_s",
                                 "trial", "condition"});
    ASSERT_EQ(rows.size(), 20U);
    EXPECT_THAT(std::span(rows).first(10), testing::ElementsAreArray(rows.begin() + 10, rows.end()));
    EXPECT_THAT(exported("interruptions.csv", {"time_s", "kind"}), ElementsAre("0.1 stall"));
    serve(study);
    EXPECT_THAT(send("join", 2, {{"outsideId", "ann"}}).body, HasSubstr("again"));
}

TEST_F(ServedStudy, RepeatedAndOverlappingBatchesAreStoredOnceAndAGapIsRefused) {
    send("join", 1);
    send("join", 1);
    rate(1, 0, 3);
    serve(study);
    rate(1, 0, 5);
    EXPECT_EQ(rate(1, 6, 8).status, Status::Conflict);
    EXPECT_THAT(rate(1, 4, 10).body, HasSubstr("finished"));
    EXPECT_THAT(rate(1, 4, 10).body, HasSubstr("finished"));
    EXPECT_THAT(exported("ratings.csv", {"value"}),
                ElementsAre("0", "1", "2", "3", "4", "5", "6", "7", "8", "9"));
}

TEST_F(ServedStudy, AWrongAUsedOrAnotherPersonsTokenGetsNowhere) {
    const auto clipOf = [this](int person, int step) {
        return answer(
            {web::Method::Get, Text("/%1/media/%2/%3/0").with(service->key(), tokenOf(person), step)});
    };
    send("join", 1);
    const std::string second = nlohmann::json::parse(send("join", 2).body)["code"];
    EXPECT_EQ(rate(3, 0, 10).status, Status::Unauthorised);
    EXPECT_EQ(clipOf(3, 0).status, Status::Unauthorised);
    EXPECT_EQ(send("erase", 3).status, Status::NotFound);
    EXPECT_NE(clipOf(1, 0).file, clipOf(2, 0).file);
    EXPECT_EQ(clipOf(1, 1).status, Status::Forbidden);
    EXPECT_THAT(send("stop", 1, {{"code", second}}).body, testing::Not(HasSubstr(second)));
    EXPECT_THAT(send("open", 2).body, HasSubstr("rating"));

    rate(1, 0, 10);
    EXPECT_THAT(send("join", 1).body, HasSubstr("stopped"));
    EXPECT_EQ(clipOf(1, 0).status, Status::Forbidden);
    send("erase", 2);
    EXPECT_EQ(rate(2, 0, 10).status, Status::Unauthorised);
    const StudyStore store(study);
    EXPECT_EQ(store.read().participants.size(), 1U);
    EXPECT_THAT(store.read().traces, testing::IsEmpty());
}

TEST_F(ServedStudy, AQuotaHoldsPlacesAndThenClosesAndEachIdTakesPartOnce) {
    StudyStore(study).setOnlineSettings(
        {service->key(), 1, Recruiter::Sona, "", "https://example.org/?c={id}"});
    EXPECT_THAT(send("join", 1).body, HasSubstr("noId"));
    send("join", 1, {{"outsideId", "ann"}});
    EXPECT_THAT(send("join", 2, {{"outsideId", "b&b"}}).body, HasSubstr("full"));
    send("erase", 1);
    EXPECT_THAT(send("join", 3, {{"outsideId", "ann"}}).body, HasSubstr("again"));
    send("join", 2, {{"outsideId", "b&b"}});
    EXPECT_THAT(rate(2, 0, 10).body, HasSubstr("https://example.org/?c=b%26b"));
    EXPECT_THAT(send("open", 4, {{"outsideId", "cy"}}).body, HasSubstr("closed"));
}

TEST_F(ServedStudy, TooManyCallsAndGuessedCodesAreRefusedForAWhile) {
    send("join", 1);
    for (int call = 0; call < 100; ++call) {
        send("open", 1);
        send("erase", 2, {{"code", "GUESS"}});
    }
    EXPECT_EQ(send("open", 1).status, Status::TooManyRequests);
    EXPECT_EQ(send("erase", 2, {{"code", "GUESS"}}).status, Status::TooManyRequests);
    EXPECT_EQ(rate(1, 0, 10).status, Status::Ok);
}

TEST_F(ServedStudy, AStepThatNeedsTheLabIsNamedBeforeItOpens) {
    StudyStore store(study);
    Protocol protocol = store.read().protocol;
    protocol.steps.emplace_back(BaselineStep());
    store.setProtocol(protocol);
    EXPECT_THAT(errorOf([this] { serve(study); }), testing::ContainsRegex("Step 2.*needs the lab"));
}

// The examples are those of RFC 9110, 14.1.2, for 10,000 bytes.
TEST(WebRequests, RangesAreReadAsTheStandardSays) {
    const auto rangeOf = [](const char* header) {
        const std::optional<web::ByteRange> range = web::parseRange(header, 10'000);
        return range ? std::to_string(range->first) + "+" + std::to_string(range->count) : "none";
    };
    EXPECT_EQ(rangeOf("bytes=500-999"), "500+500");
    EXPECT_EQ(rangeOf("bytes=-500"), "9500+500");
    EXPECT_EQ(rangeOf("bytes=9500-"), "9500+500");
    EXPECT_EQ(rangeOf("bytes=9500-20000"), "9500+500");
    for (const char* bad : {"bytes=10000-", "bytes=5-4", "bytes=-0", "bytes=-", "lines=1-2"}) {
        EXPECT_EQ(rangeOf(bad), "none") << bad;
    }
}

} // namespace
} // namespace frisson::test
