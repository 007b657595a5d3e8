#include "core/base/random.h"
#include "core/physiology/channel_envelope.h"
#include "core/physiology/event_log.h"
#include "core/physiology/marker_alignment.h"
#include "core/physiology/skin_times.h"
#include "tests/support/files.h"

#include <gmock/gmock.h>

namespace frisson::test {
namespace {

using testing::HasSubstr;

std::vector<Marker> markersAt(const std::vector<double>& times, const std::string& name,
                              ClockMap clock = {}) {
    std::vector<Marker> markers;
    markers.reserve(times.size());
    for (const double time : times) {
        markers.push_back({clock.toReference(Seconds(time)), name});
    }
    return markers;
}

std::vector<double> randomTimes(Random& random, int count, int seconds) {
    std::vector<double> times(count);
    std::ranges::generate(times, [&] { return random.between(0, 1000 * seconds) / 1000.0; });
    std::ranges::sort(times);
    return times;
}

std::vector<Marker> merged(std::vector<Marker> first, const std::vector<Marker>& second) {
    first.insert(first.end(), second.begin(), second.end());
    std::ranges::stable_sort(first, {}, &Marker::time);
    return first;
}

TEST(MarkerAlignment, FindsOffsetAndDriftAmongOtherEventsAndLostMarkers) {
    for (int seed = 0; seed < 60; ++seed) {
        Random random(static_cast<Seed>(seed));
        const Seconds offset(random.between(0, 2'000'000'000));
        const ClockMap truth{offset, random.between(-1000, 1000) * 1e-6};
        const std::vector<double> scares = randomTimes(random, 14, 1800);
        std::vector<double> seen(scares.begin() + 1, scares.end() - 1);
        for (double& time : seen) {
            time += random.between(-16, 16) / 1000.0;
        }
        const auto log = merged(markersAt(scares, "scare", truth),
                                markersAt(randomTimes(random, 900, 1800), "step", truth));
        const auto triggers = merged(markersAt(seen, "7"), markersAt(randomTimes(random, 2, 1800), "7"));
        const MarkerMatch match = matchMarkers(triggers, log).value_or(MarkerMatch());
        EXPECT_GE(match.markers, 12) << seed;
        for (const double time : {seen.front(), seen.back()}) {
            EXPECT_NEAR(match.clock.toReference(Seconds(time)).count(),
                        truth.toReference(Seconds(time)).count(), 1.0 / 30)
                << seed;
        }
    }
}

TEST(MarkerAlignment, UnrelatedMarkersAreHardlyEverMatched) {
    int matched = 0;
    for (int seed = 0; seed < 300; ++seed) {
        Random random(static_cast<Seed>(seed));
        const auto few = markersAt(randomTimes(random, 2 + seed % 12, 600), "flash");
        const auto steps = markersAt(randomTimes(random, 200, 600), "step");
        const auto log = merged(steps, markersAt(randomTimes(random, 3 + seed % 9, 600), "sync"));
        matched += errorOf([&] { matched += matchMarkers(few, log) ? 1 : 0; }) == "no error" ? 0 : 1;
    }
    EXPECT_LE(matched, 6) << "the threshold is odds of e^4 to 1, which chance passes in under 2 %";
}

TEST(MarkerAlignment, AFlashAtTheStartAndOneAtTheEndAreEnough) {
    const ClockMap truth{Seconds(500), 400e-6};
    const auto log = merged(markersAt({2, 602}, "Sync", truth), markersAt({50, 90, 300}, "door", truth));
    const MarkerMatch match = matchMarkers(markersAt({2, 602}, "flash"), log).value_or(MarkerMatch());
    EXPECT_NEAR(match.clock.drift, 400e-6, 5e-6);
    EXPECT_NEAR(match.clock.offset.count(), 500, 0.002);
    EXPECT_EQ(matchMarkers(markersAt({2}, "flash"), log), std::nullopt);
}

TEST(MarkerAlignment, EvenlySpacedMarkersNeedTheClocksToDecide) {
    const auto all = markersAt({0, 30, 60, 90, 120, 150}, "sync", {Seconds(1000)});
    const auto some = markersAt({30, 60, 90, 120}, "TTL");
    EXPECT_THAT(errorOf([&] { std::ignore = matchMarkers(some, all); }), HasSubstr("in several ways"));
    EXPECT_NEAR(
        matchMarkers(some, all, ClockMap{Seconds(1001.5)}).value_or(MarkerMatch()).clock.offset.count(), 1000,
        1e-6);
}

TEST(MarkerAlignment, AClockThatJumpsIsNamed) {
    const std::vector<double> times{5, 41, 99, 130, 188, 260, 283, 350, 421, 440};
    std::vector<double> jumping = times;
    std::for_each(jumping.begin() + 6, jumping.end(), [](double& time) { time += 2.5; });
    EXPECT_THAT(
        errorOf([&] { std::ignore = matchMarkers(markersAt(jumping, "TTL"), markersAt(times, "sync")); }),
        HasSubstr("jumps by 2.5 s"));
    EXPECT_THAT(errorOf([&] {
                    std::ignore = matchMarkers(markersAt({2, 9.3, 27, 33.1, 41.7}, "sync"),
                                               markersAt({2, 9.3, 22, 28.1, 36.7}, "flash"));
                }),
                HasSubstr("jumps by 5 s"));
}

class EventLog : public testing::Test {
protected:
    std::vector<Marker> read(const char* name, std::string_view text) {
        EXPECT_TRUE(looksLikeEventLog(folder.write(name, text))) << text;
        return readEventLog(folder / name, warnings);
    }

    TempFolder folder;
    Warnings warnings;
};

TEST_F(EventLog, EachWayOfWritingItGivesTheSameEvents) {
    const std::vector<Marker> expected{{Seconds(62.5), "door opens"}, {Seconds(70), "Schrei"}};
    for (
        const auto& [name, text] : std::initializer_list<std::pair<const char*, const char*>>{
            {"a.csv", "Session 3\n\ntime_s,event\n62.5,door opens\n70,Schrei\n"},
            {"b.csv", "\xEF\xBB\xBFPlayerName;EventTime;EventId;EventName\r\nAl;62,5;1;door "
                      "opens\r\nAl;70;2;Schrei\r\n"},
            {"c.tsv", "type\ttime_ms\tx\ndoor opens\t62500\t1\nSchrei\t70000\t2"},
            {"d.jsonl", R"({"ts": 62.5, "type": "door opens", "at": [1, 2]})"
                        "\n"
                        R"({"type": "Schrei", "ts": 70})"},
            {"e.json",
             R"({"events": [{"time": "1:02.5", "name": "door opens"}, {"time": "01:10", "name": "Schrei"}]})"},
            {"f.log", "[00:01:02.500] door opens\n[00:01:10.000] Schrei\n"},
            {"g.txt", "62.5 door opens\n70 Schrei\n"}}) {
        EXPECT_EQ(read(name, text), expected) << name;
    }
    EXPECT_THAT(warnings, testing::IsEmpty());
}

TEST_F(EventLog, DatesBecomeUnixTimes) {
    const Seconds utc(1'772'373'909.25); // As `date -u -d "2026-03-01 14:05:09" +%s` says.
    const Seconds local = utc - localUtcOffsetAt(utc);
    EXPECT_EQ(read("a.csv", "time,event\n2026-03-01T15:05:09.25+01:00,a\n").at(0).time, utc);
    EXPECT_EQ(read("b.csv", "timestamp,event\n1772373909250,a\n").at(0).time, utc);
    EXPECT_EQ(read("c.log", "2026-03-01 14:05:09,250 a\n").at(0).time, local);
    EXPECT_EQ(read("d.log", "Log file open\n[2026.03.01-14.05.09:250][ 12]LogTemp: Warning: a\n"),
              (std::vector<Marker>{{utc, "a"}}));
    EXPECT_THAT(warnings, testing::ElementsAre(HasSubstr("skipped: 1")));
    for (const char* name : {"2026-03-01 14-05-09.mkv", "Game 2026.03.01 - 14.05.09.02.mp4",
                             "VID_20260301_140509.mp4", "Screen Recording 2026-03-01 at 2.05.09 PM.mov"}) {
        EXPECT_EQ(timeInFileName(name), local - Seconds(0.25)) << name;
    }
    EXPECT_EQ(timeInFileName("P01 2026-13-01 14-05-09.mkv"), std::nullopt);
}

TEST_F(EventLog, WhatCannotBeReadIsNamedWithItsLine) {
    const auto failure = [&](const char* text) { return errorOf([&] { read("log.csv", text); }); };
    EXPECT_THAT(failure("time,event\n10,a\n9.5,b\n3,c\n"),
                HasSubstr("log.csv: line 4: its clock jumps back by 7 s"));
    EXPECT_THAT(failure("time,event\n10,a\n900000,b\n"), HasSubstr("line 3: its clock jumps ahead"));
    EXPECT_THAT(failure("time,event\n1:xx,a\n"), HasSubstr("line 2: \"1:xx\" is no time"));
    EXPECT_FALSE(looksLikeEventLog(folder.write("body.csv", "time,ECG,marker\n0,1,a\n1,2,b\n")));
    EXPECT_FALSE(looksLikeEventLog(folder.write("bare.csv", "0.25,1.5\n0.5,1.6\n")));
}

TEST(ChannelEnvelope, GivesTheExtremesOfAnyRange) {
    Random random(Seed{3});
    Series values(1000);
    std::ranges::generate(values, [&] { return random.between(-5000, 5000); });
    const ChannelEnvelope envelope(values, {}, 100);
    for (int trial = 0; trial < 300; ++trial) {
        const auto first = static_cast<std::size_t>(random.between(0, 999));
        const SampleRange range{first,
                                static_cast<std::size_t>(random.between(static_cast<int>(first) + 1, 1000))};
        EXPECT_EQ(envelope.rangeOf(range).low, std::ranges::min(range.of(values)));
        EXPECT_EQ(envelope.rangeOf(range).high, std::ranges::max(range.of(values)));
    }
}

} // namespace
} // namespace frisson::test
