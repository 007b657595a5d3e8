#include "core/sound/io/audio_file.h"
#include "core/sound/library/browse.h"
#include "core/sound/library/moment_search.h"
#include "core/sound/library/scan.h"
#include "tests/support/files.h"
#include "tests/support/libraries.h"
#include "tests/support/recordings.h"
#include "tests/support/signals.h"

#include <gmock/gmock.h>

#include <iostream>
#include <numeric>
#include <ranges>

namespace frisson::test {
namespace {

void mixEventInto(Audio& recording, const Audio& event, Seconds start, float gain = 1) {
    const auto target = recording.begin() + samplesIn(start);
    std::ranges::transform(event, std::span(target, event.size()), target,
                           [gain](StereoSample added, StereoSample old) { return old + added * gain; });
}

/// Returns 40 s of quiet noise with a tone from 12 to 13 s, and a louder pair of tones from 33 to 34.2 s.
Audio noiseWithTwoEvents() {
    Audio audio = whiteNoise(40, 0.02F);
    mixEventInto(audio, tone(700, 1, 0.03F), Seconds(12));
    mixEventInto(audio, tone(2000, 0.4, 0.5F), Seconds(33));
    mixEventInto(audio, tone(2000, 0.4, 0.5F), Seconds(33.8));
    return audio;
}

auto isMomentBetween(double start, double end) {
    const auto near = [](double seconds) {
        return testing::AllOf(testing::Gt(Seconds(seconds - 0.1)), testing::Lt(Seconds(seconds + 0.1)));
    };
    return testing::AllOf(testing::Field(&Moment::start, near(start)),
                          testing::Field(&Moment::end, near(end)));
}

double powerOfSamples(std::span<const StereoSample> audio) {
    const auto add = [](double sum, StereoSample sample) { return sum + sample.left * sample.left; };
    return std::accumulate(audio.begin(), audio.end(), 0.0, add) / static_cast<double>(audio.size());
}

/// Returns three minutes of random clips of one class, each at -30 dBFS, with crossfades of a second.
Audio assembledBed(std::string_view soundClass, Random& random) {
    const std::vector<std::filesystem::path> files = everydayFilesOf(soundClass);
    Audio bed(samplesIn(Seconds(186)));
    const std::array clips{decodeSound(random.pick(files)), decodeSound(random.pick(files))};
    for (int second = 0; second < 180; second += 4) {
        Audio clip = clips[second < 90 ? 0 : 1];
        clip.resize(samplesIn(Seconds(5)));
        const auto gain = static_cast<float>(std::sqrt(1e-3 / powerOfSamples(clip)));
        for (int frame = 0; frame < sampleRate; ++frame) {
            const float fade = std::sqrt(static_cast<float>(frame) / sampleRate);
            clip[frame] = clip[frame] * fade;
            clip[clip.size() - 1 - frame] = clip[clip.size() - 1 - frame] * fade;
        }
        mixEventInto(bed, clip, Seconds(second), gain);
    }
    bed.resize(samplesIn(Seconds(180)));
    return bed;
}

struct PlantedEvent {
    std::string recording;
    std::string soundClass;
    int decibels = 0;
    /// The times between which the clip is within 20 dB of its loudest tenth of a second.
    Seconds start{};
    Seconds end{};
};

/// Mixes a clip in so that its loudest tenth of a second is `event.decibels` above the bed's mean level.
void plantEvent(Audio& bed, const Audio& clip, Seconds at, PlantedEvent& event) {
    constexpr Seconds step{0.1};
    std::vector<double> powers;
    for (std::size_t first = 0; first + samplesIn(step) <= clip.size(); first += samplesIn(step)) {
        powers.push_back(powerOfSamples(std::span(clip).subspan(first, samplesIn(step))));
    }
    const double peak = std::ranges::max(powers);
    const auto isAudible = [&](double power) { return power > peak / 100; };
    event.start = at + step * (std::ranges::find_if(powers, isAudible) - powers.begin());
    event.end = at + step * (powers.rend() - std::ranges::find_if(powers.rbegin(), powers.rend(), isAudible));
    mixEventInto(bed, clip, at, gainOfDecibels(event.decibels) * static_cast<float>(std::sqrt(1e-3 / peak)));
}

} // namespace

TEST(Moments, AreFoundWithoutAModelOverTheWholeLength) {
    const TempFolder folder;
    saveWav(noiseWithTwoEvents(), folder / "long.wav");
    const Moments moments = findMoments(folder / "long.wav");
    ASSERT_THAT(moments.events, testing::ElementsAre(isMomentBetween(12, 13), isMomentBetween(33, 34.2)));
    EXPECT_EQ(moments.events[0].labelText(), "");
    ASSERT_EQ(moments.segments.size(), 8U);
    EXPECT_EQ(moments.segments.back().end, Seconds(40));
    EXPECT_GT(moments.tensionAt(Seconds(33.2)), moments.tensionAt(Seconds(22)));

    const Moments reversed = findMoments(
        addressOf({.file = folder / "long.wav", .start = Seconds(5), .end = Seconds(20), .reversed = true}));
    EXPECT_THAT(reversed.events, testing::ElementsAre(isMomentBetween(7, 8)));
    saveWav(Audio(samplesIn(Seconds(31))), folder / "silence.wav");
    EXPECT_THAT(findMoments(folder / "silence.wav").events, testing::IsEmpty());
}

TEST(Moments, AreStoredOnceFollowTheFileAndAreAddedToAnOlderLibrary) {
    const TempFolder folder;
    writeTone(folder / "s/short.wav", 300, 0.2);
    saveWav(noiseWithTwoEvents(), folder / "s/long.wav");
    LibraryStore store(folder / "library.sqlite");
    EXPECT_EQ(scanIntoLibrary(store, {folder / "s"}).derived, 1);
    std::filesystem::rename(folder / "s/long.wav", folder / "s/moved.wav");
    EXPECT_EQ(rescanLibrary(store).derived, 0);

    constexpr std::array<std::string_view, 4> steps{};
    Database database(folder / "library.sqlite", {0x46724C62, steps, Journal::WriteAhead});
    database.run("UPDATE sounds SET moments = NULL");
    const ScanReport report = rescanLibrary(store);
    EXPECT_EQ(std::pair(report.read, report.derived), std::pair(0, 1));
    const auto catalogue = Catalogue::read(store);
    ASSERT_TRUE((*catalogue)[0].moments);
    EXPECT_THAT((*catalogue)[0].moments->events,
                testing::ElementsAre(isMomentBetween(12, 13), isMomentBetween(33, 34.2)));
    EXPECT_FALSE((*catalogue)[1].moments);

    database.run("UPDATE sounds SET moments = x'0102' WHERE moments NOT NULL");
    EXPECT_THAT(errorOf([&] { std::ignore = store.sounds(); }), testing::HasSubstr("is damaged"));
}

TEST(Moments, ASearchFindsARecordingByOneAndSaysWhich) {
    const auto momentOf = [](const char* word, double start, double end) {
        Moment moment{Seconds(start), Seconds(end)};
        moment.classes[0] =
            Vocabulary::builtIn().phrasesAmong({word}).front()->soundClass.value_or(SoundClass{});
        moment.roots[0] = 230;
        return moment;
    };
    Moments moments{{}, {momentOf("sneeze", 21, 22)}};
    for (int start = 0; start < 80; start += 10) {
        moments.segments.push_back(
            momentOf(start == 50 || start == 60 ? "chainsaw" : "rain", start, start + 10));
    }
    std::vector<LibrarySound> sounds = syntheticCatalogue(3)->sounds();
    sounds[1].moments = std::make_shared<Moments>(moments);
    const Taste taste(std::make_shared<Catalogue>(sounds), {});
    EXPECT_THAT(browse(taste, {}, {.search = {"a sneeze", SearchMode::Description}}),
                testing::ElementsAre(1));

    const auto matchOf = [&](const char* text) { return MomentSearch({text}).matchIn(sounds[1]); };
    EXPECT_THAT(matchOf("a sneeze"), testing::Optional(isMomentBetween(21, 22)));
    EXPECT_THAT(matchOf("bell OR chainsaw -sneeze"), testing::Optional(isMomentBetween(50, 70)));
    EXPECT_EQ(matchOf("rain"), std::nullopt) << "it rains nearly throughout";
    EXPECT_EQ(matchOf("bell"), std::nullopt);
}

// docs/methods/sound.md has its figures.
TEST(Moments, OfEverydaySoundsAreFoundInThreeMinutesOfRainOrFire) {
    SKIP_WITHOUT(hasModel(ModelKind::Sound) && !referenceData("everyday-sounds").empty());
    const std::array<std::string, 3> classes{"dog bark", "person sneeze", "rooster"};
    const TempFolder folder;
    Random random(Seed{1});
    std::vector<LibrarySound> sounds;
    std::vector<PlantedEvent> planted;
    std::array<int, 3> used{};
    // Each recording holds two of the three classes, and each of the 48 clips is used once.
    for (int number = 0; number < 24; ++number) {
        const std::filesystem::path file = folder / (std::to_string(number) + ".wav");
        Audio bed = assembledBed(number % 2 == 0 ? "rain" : "fire crackling", random);
        for (const int half : {0, 1}) {
            const int kind = (number + half) % 3;
            planted.push_back(
                {file, classes[kind], 6 + 6 * ((number / 6 + number + 2 * half + number / 3) % 3)});
            plantEvent(bed, decodeSound(everydayFilesOf(classes[kind]).at(used[kind]++)),
                       Seconds(90 * half + random.uniform(2, 80)), planted.back());
        }
        saveWav(bed, file);
        sounds.push_back(analyseSound(file, testModels()).sound);
        sounds.back().moments = std::make_shared<Moments>(findMoments(file, testModels()));
        std::filesystem::remove(file);
    }
    const Taste taste(std::make_shared<Catalogue>(sounds), {});
    std::map<std::string, int> hitsByClass;
    std::vector<double> errors;
    std::size_t listed = 0;
    int listedRightly = 0;
    for (const std::string& soundClass : classes) {
        const Search search{soundClass, SearchMode::Description, testModels().textModel()};
        const std::vector<SoundIndex> found = browse(taste, {}, {.search = search});
        listed += found.size();
        for (const PlantedEvent& event : planted | std::views::filter([&](const PlantedEvent& other) {
                                             return other.soundClass == soundClass;
                                         })) {
            const SoundIndex sound = taste.catalogue().findPath(event.recording).value_or(0);
            const Moment match = MomentSearch(search).matchIn(taste.catalogue()[sound]).value_or(Moment());
            const bool isListed = std::ranges::count(found, sound) > 0;
            listedRightly += isListed ? 1 : 0;
            if (isListed && match.start < event.end && match.end > event.start) {
                ++hitsByClass[soundClass];
                errors.push_back(std::abs((match.start - event.start).count()));
            }
        }
    }
    for (const auto& [soundClass, hits] : hitsByClass) {
        std::cout << soundClass << ": " << hits << " of 16 found\n";
    }
    ASSERT_GE(errors.size(), 30U);
    std::ranges::sort(errors);
    std::cout << listedRightly << " of " << listed << " results hold the sound. Error of the start: median "
              << errors[errors.size() / 2] << " s, 90th percentile " << errors[errors.size() * 9 / 10]
              << " s\n";
    EXPECT_LT(errors[errors.size() / 2], 0.25);
}

} // namespace frisson::test
