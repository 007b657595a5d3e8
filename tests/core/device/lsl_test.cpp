#include "core/device/lsl/lsl_receiver.h"
#include "core/device/lsl/lsl_sender.h"
#include "core/study/stream_writer.h"
#include "core/study/study_skin.h"
#include "tests/support/lsl_peer.h"
#include "tests/support/studies.h"

#include <gmock/gmock.h>

#include <condition_variable>
#include <numeric>

namespace frisson::test {
namespace {

/// Records the one stream on offer into a study.
class LslRecording : public testing::TestWithParam<const char*> {
protected:
    void SetUp() override {
        if (!useLslOnLoopback()) {
            GTEST_SKIP() << "it needs liblsl, or FRISSON_LIBLSL";
        }
    }

    void startRecording() {
        std::vector<LslStream> streams;
        for (int attempt = 0; attempt < 100 && streams.empty(); ++attempt) {
            streams = findLslStreams(Seconds(0.3));
        }
        ASSERT_EQ(streams.size(), 1);
        laterSender.emplace(); // On one machine, a quick search finds only the stream that was opened last.
        writer.emplace(store.folder(), person.id, streams[0].name);
        receiver.emplace(streams[0], [this, rate = streams[0].rate](const SensorRecording& part) {
            const std::size_t count =
                part.markers.size() + (part.channels.empty() ? 0 : part.channels[0].values.size());
            if (count > 0) {
                writer->add(part, rate);
                EXPECT_EQ(writer->flush(), "");
            }
            const std::scoped_lock lock(mutex);
            received += count;
            arrived.notify_all();
        });
    }

    [[nodiscard]] bool receives(std::size_t count) {
        std::unique_lock lock(mutex);
        return arrived.wait_for(lock, std::chrono::minutes(1), [&] { return received >= count; });
    }

    TempFolder folder;
    StudyStore store = makeStudy(folder / "study", {}, 1);
    Participant person = enrol(store, 0, {});
    std::optional<LslSender> laterSender;
    std::mutex mutex;
    std::condition_variable arrived;
    std::size_t received = 0;
    std::optional<StreamWriter> writer;
    std::optional<LslReceiver> receiver;
};

TEST_P(LslRecording, AStreamIsRecordedWholeAcrossADroppedConnection) {
    const Seconds before = unixSecondsOf(wallTimeNow());
    auto sender = startLslPeer({"send", GetParam(), "0", "1500"});
    startRecording();
    ASSERT_TRUE(receives(1500));
    const Seconds after = unixSecondsOf(wallTimeNow());
    sender.reset();
    sender = startLslPeer({"send", GetParam(), "1500", "1000"});
    ASSERT_TRUE(receives(2500));
    receiver.reset();

    const Study study = store.read();
    ASSERT_EQ(study.recordings.size(), 1);
    const StoredRecording& recording = study.recordings[0];
    const Channel counter = store.channelOf(recording, 0);
    std::vector<float> sent(2500);
    std::iota(sent.begin(), sent.end(), 0.0F);
    EXPECT_EQ(counter.values, sent);
    EXPECT_EQ(counter.name, "Counter");
    EXPECT_TRUE((TimeSpan{before, after}.holds(counter.times[0])));
    EXPECT_NEAR((counter.times[701] - counter.times[700]).count(), 0.01, 5e-4) << "the jitter is evened out";
    EXPECT_GT(counter.times[1500], counter.times[1499]);
    EXPECT_EQ(recording.roles.skin, 1);
    EXPECT_NEAR(skinSamplesOf(store, recording).back().microsiemens, 7.499, 1e-3);
}

INSTANTIATE_TEST_SUITE_P(WithAndWithoutASourceId, LslRecording, testing::Values("amplifier-7", ""));

TEST_F(LslRecording, AGamesMarkersBecomeItsLog) {
    const auto sender = startLslPeer({"mark", "door", "Tür & <Schlüssel>"});
    startRecording();
    ASSERT_TRUE(receives(2));
    receiver.reset();
    const StoredRecording log = store.read().recordings.at(0);
    EXPECT_EQ(log.kind, RecordingKind::EventLog);
    EXPECT_EQ(log.markers.at(1).text, "Tür & <Schlüssel>");
    EXPECT_NEAR(log.span.length().count(), 1, 0.01);
}

TEST(Lsl, WithoutTheLibraryItSaysHowToGetIt) {
    GTEST_FLAG_SET(death_test_style, "threadsafe"); // A new process has not loaded it.
    const auto find = [] {
        // NOLINTNEXTLINE(concurrency-mt-unsafe): there is one thread.
        ::setenv("FRISSON_LIBLSL", "/nowhere/liblsl.so", 1);
        std::cerr << errorOf([] { std::ignore = findLslStreams({}); });
        std::_Exit(0);
    };
    EXPECT_EXIT(find(), testing::ExitedWithCode(0), "conda install -c conda-forge liblsl.*FRISSON_LIBLSL");
}

} // namespace
} // namespace frisson::test
