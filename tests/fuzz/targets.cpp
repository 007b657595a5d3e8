#include "tests/fuzz/targets.h"

#include "core/base/encoding.h"
#include "core/base/files.h"
#include "core/base/table_reader.h"
#include "core/campaign/campaign_files.h"
#include "core/device/knobs/decoders.h"
#include "core/device/wristband/line_socket.h"
#include "core/frame/frame_file.h"
#include "core/learn/lab/toolbox_tables.h"
#include "core/manor/brief.h"
#include "core/manor/import/importer.h"
#include "core/manor/level_file.h"
#include "core/manor/storage/level_copies.h"
#include "core/maps/map_files.h"
#include "core/physiology/e4_stream.h"
#include "core/physiology/skin_files.h"
#include "core/play/engine_run.h"
#include "core/play/run_pictures.h"
#include "core/racing/arousal/corpus.h"
#include "core/racing/drivers/driver.h"
#include "core/racing/race_folder.h"
#include "core/sharing/sharing_files.h"
#include "core/sound/affect/sound_pairs.h"
#include "core/sound/effects/presets.h"
#include "core/sound/io/id3_tag.h"
#include "core/sound/io/mp4_tags.h"
#include "core/sound/io/sound_reader.h"
#include "core/sound/library/answers_file.h"
#include "core/sound/library/browse.h"
#include "core/sound/library/catalogue.h"
#include "core/sound/library/embedded_text.h"
#include "core/sound/library/library_store.h"
#include "core/sound/library/manifest.h"
#include "core/sound/library/sound_fields.h"
#include "core/sound/library/ucs_name.h"
#include "core/study/design/clip_list.h"
#include "core/study/steps/step_kinds.h"
#include "core/study/stored_forms.h"
#include "core/study/study_store.h"
#include "core/trace/formats/trace_files.h"
#include "core/web/requests.h"
#include "tests/fuzz/inner_targets.h"
#include "tests/fuzz/sensor_targets.h"
#include "tests/fuzz/uses.h"

#include <fstream>

namespace frisson::fuzz {
namespace {

using Path = std::filesystem::path;

Path samples() {
    return Path(FRISSON_SOURCE_FOLDER) / "tests/samples";
}

std::string bytesOf(const Path& file) {
    return readFile(file, 16 * mebibyte);
}

std::string sample(const char* name) {
    return bytesOf(samples() / name);
}

template <class Reader>
auto warning(Reader reader) {
    return [reader](const Path& file) {
        Warnings warnings;
        std::ignore = reader(file, warnings, Progress());
    };
}

template <class Reader>
auto ofItsFolder(Reader reader) {
    return [reader](const Path& file) { std::ignore = reader(file.parent_path()); };
}

/// Returns a target for one file of a sample folder.
Target among(const char* folder, const char* name, const char* file,
             const std::function<void(const Path&)>& read) {
    return {name, file, {bytesOf(samples() / folder / file)}, read, folder};
}

/// Checks that a level that opens can be saved and reopened unchanged.
void readLevelTwice(const Path& file) {
    const Level level = readLevel(file);
    const std::string saved = formatLevel(level, file);
    if (formatLevel(parseLevel(saved, file), file) != saved) {
        throw std::logic_error("a level changes each time that it is saved");
    }
}

/// Checks that the level of a map can be saved and opened.
void importMapAndSave(const Path& file) {
    const tilemap::TileMap map = tilemap::readTileMap(file);
    const std::string saved = formatLevel(importLevel(map, guessChoices(map)).level, file);
    try {
        std::ignore = parseLevel(saved, file);
    } catch (const Error& failure) {
        throw std::logic_error(std::string("an imported level does not open: ") + failure.what());
    }
}

std::vector<Target> tileMapTargets() {
    const auto target = [](const char* name, const char* file, std::initializer_list<const char*> seeds) {
        Target made{name, file, {}, importMapAndSave, "tile-maps"};
        for (const char* seed : seeds) {
            made.seeds.push_back(bytesOf(samples() / "tile-maps" / seed));
        }
        return made;
    };
    return {target("tiled-xml", "m.tmx",
                   {"csv.tmx", "xml.tmx", "gzip.tmx", "zstd.tmx", "infinite.tmx", "export-v1.tmx"}),
            target("tiled-json", "m.json", {"csv.tmj", "gzip.tmj"}),
            target("ldtk", "p.ldtk", {"house.ldtk"})};
}

void readShortTexts(const Path& file) {
    const std::string text = bytesOf(file);
    std::ignore = std::tuple(parseIsoTime(text), parsePlotSize(text), parseServerAddress(text),
                             ucsCategoryOf(text), printable(text, 20), excerpt(text));
    std::ignore = parseChain(text);
}

void readKnobReports(const Path& file) {
    const std::string text = bytesOf(file);
    const std::vector<std::uint8_t> bytes(text.begin(), text.end());
    for (const KnobKind kind : {KnobKind::PowerMate, KnobKind::SurfaceDial, KnobKind::Shuttle}) {
        HidDecoder decoder(kind);
        // Each report follows a byte that gives its length.
        for (Report rest = bytes; !rest.empty();) {
            const Report report = rest.subspan(1, std::min<std::size_t>(rest[0] % 16, rest.size() - 1));
            std::ignore = std::pair(decoder.decode(report), decodeMidi(report));
            rest = rest.subspan(1 + report.size());
        }
    }
}

void readWebRequest(const Path& file) {
    const std::string bytes = bytesOf(file);
    const std::optional<web::ByteRange> range = web::parseRange(bytes, 1000);
    if (range && (range->first >= 1000 || range->count > 1000 - range->first)) {
        throw std::logic_error("the range leaves the file");
    }
    for (const web::Action action : {web::Action::Join, web::Action::Rate, web::Action::Compare}) {
        try {
            std::ignore = web::parseCall(action, bytes, {});
        } catch (const web::Refused&) {
            continue;
        }
    }
}

void readWristbandLines(const Path& file) {
    for (const std::string& line : LineSplitter().take(bytesOf(file))) {
        std::ignore = parseE4Line(line);
    }
}

void readToolbox(const ToolboxFiles& files) {
    Warnings warnings;
    std::ignore = readToolboxFiles(files, warnings);
}

void readToolboxPairs(const Path& file) {
    const Path objects = file.parent_path() / "objects.csv";
    std::ofstream(objects) << "id,a,b\n1,0.5,2\n2,1.5,0\n3,2,1\n";
    readToolbox({objects, file});
}

void readPairsOfSounds(const Path& file) {
    Warnings warnings;
    std::ignore =
        readSoundPairs(file, file.parent_path(), {"a.wav", "b/c.wav"}, Dimension::Tension, warnings);
}

const TagFields fuzzedTagFields{{"TITLE", "Tür"}, {"CATID", "DOORWood"}};

std::string wavWithEveryTag() {
    return sample("high.wav") + riffChunk("LIST", withInfoFields({}, {{"IKEY", "a, b"}})) +
           riffChunk("id3 ", withId3Fields({}, fuzzedTagFields).value_or("")) +
           riffChunk("iXML",
                     "<BWFXML><BEXT><BWF_TIME_REFERENCE_LOW>9</BWF_TIME_REFERENCE_LOW></BEXT></BWFXML>");
}

void retagSound(const Path& file) {
    std::ignore =
        metadataOf(SoundReader(addressOf({.file = file, .start = Seconds(0.001), .end = Seconds(0.002)})));
    saveTaggedCopy(file, file.parent_path() / "copy.wav", {.description = "Tür", .tags = {"c"}});
}

void changeTagBlocks(const Path& file) {
    const std::string bytes = bytesOf(file);
    std::ignore = std::tuple(withId3Fields(bytes, fuzzedTagFields), withMp4Fields(bytes, fuzzedTagFields),
                             withInfoFields(bytes, {}));
}

/// Removes the previous input's journals, which SQLite would apply to this input.
void forgetJournals(const Path& file) {
    for (const char* ending : {"-wal", "-shm", "-journal"}) {
        std::filesystem::remove(Path(file) += ending);
    }
}

void readStudy(const Path& file) {
    forgetJournals(file);
    const StudyStore store(file);
    const Study study = store.read();
    for (const StoredTrace& trace : study.traces) {
        std::ignore = store.ratingsOf(trace.id);
    }
    for (const StoredRecording& recording : study.recordings) {
        std::ignore = store.samplesOf(recording.id);
        for (int channel = 0; channel < std::ssize(recording.channels); ++channel) {
            std::ignore = store.channelOf(recording, channel);
        }
    }
}

void readLibrary(const Path& file) {
    forgetJournals(file);
    const LibraryStore store(file);
    const auto catalogue = Catalogue::read(store);
    for (const LibrarySound& sound : catalogue->sounds()) {
        std::ignore = store.outlineOf(sound.fingerprint);
    }
    std::ignore = std::tuple(store.knownFiles(), store.outdatedSounds({}));
    const Corrections corrections = store.corrections();
    std::ignore =
        browse(Taste(catalogue, store.answers(), corrections), corrections.marks,
               {.search = {"whistle", SearchMode::Description}, .ranges = {{Attribute::LayoutX, {-1, 1}}}});
}

std::string smallCorpus() {
    std::string table = "player_id,Time_Index,arousal";
    for (const std::string_view column : racing::telemetryColumns) {
        table.append(",").append(column);
    }
    for (int window = 0; window <= racing::minChanges; ++window) {
        table += Text("\np,%1,%2").with(window, window % 2);
        for (std::size_t column = 0; column < racing::telemetryColumns.size(); ++column) {
            table += ",1";
        }
    }
    return table;
}

std::vector<Target> tableTargets() {
    const std::string pagan =
        "OriginalName,DatabaseName,Participant,SessionID,Timestamp,VideoTime,Value\na - "
        "10,g_1,P,S,1000,0,0\na - "
        "10,g_1,P,S,1100,1000,4\n";
    const std::string shimmer =
        "\"sep=\t\"\nS_Timestamp_Unix_CAL\tS_GSR_Skin_Conductance_CAL\t\nms\tuS\t\n1.7E12\t1.5\t\n1."
        "70000000025E12\t2.5\t\n";
    const std::string combined =
        "AnnotationFile,MultimediaFile,Magnitude,XLabel,YLabel,Second,X,Y,Button\nf,a.mp4,100,x,y,0.5,"
        "1,2,0\n";
    const std::string sonancia =
        "E4_Gsr 1700000000,0 1,5 12,1 12\nE4_Gsr 1700000000,25 2,5 12,1 12,25\nEND_SESSION 14\n";
    const std::string darma = "Time of Rating,25-Jun-2019 10:28:48,,\nMultimedia "
                              "File,a.mp4,1.6,\nMagnitude,1000,,\nSecond,Warmth,Power,"
                              "Button\n%%%%%%,%%%%%%,%%%%%%,%%%%%%\n0.5,10,-20,0\n1,,,\n";
    return {{"table",
             "t.csv",
             {"Title\r\n\"a\"\"b\";c\r\n1,5;2\r\n", std::string("\xFF\xFEx\0\t\0y\0", 8)},
             [](const Path& file) { std::ignore = readTable(file, mebibyte); }},
            {"frame", "f.csv", {sample("frame.csv"), "0 1,5 2", "0\n1\n"}, readFrame},
            {"traces",
             "t.csv",
             {pagan, darma, combined,
              "participant,video,mode,time_s,value\np,v,ranktrace,0,1\np,v,ranktrace,1,2\n",
              "0,0\n500,1\n1000,2\n"},
             warning([](const Path& file, Warnings& warnings, const Progress& progress) {
                 return readTraceFile(file, warnings, progress, FurtherColumns::Keep);
             })},
            {"events",
             "e.csv",
             {"video,time_s,event\na,1,door\nb,2,rat\n"},
             [](const Path& file) { std::ignore = readEvents(file, "a"); }},
            {"known-curve", "k.csv", {"time_s,value\n0,1\n1,2\n2,0\n"}, readGroundTruthCurve},
            {"skin",
             "s.csv",
             {"1700000000.0\n4.0\n1.5\n2.5\n3.5\n", "My lab\n\nGSR (µS);Time (ms)\n1,5;0\n2,5;250\n3,5;500\n",
              shimmer, sonancia},
             warning(readSkinFile)},
            {"skin-zip", "s.zip", {sample("e4-export.zip")}, warning(readSkinFile)},
            {"answers",
             "a.csv",
             {sample("answers-v1.csv")},
             [](const Path& file) { std::ignore = parseAnswers(readTable(file, 64 * mebibyte)); }},
            {"sound-pairs", "p.csv", {"preferred,other\na.wav,b/c.wav\n"}, readPairsOfSounds},
            {"toolbox-objects",
             "o.csv",
             {"id,a,b,rating\n1,0.5,2,1\n2,1.5,0,3\n3,2,1,2\n"},
             [](const Path& file) { readToolbox({file}); }},
            {"toolbox-pairs", "p.csv", {"preferred,other\n1,2\n3,2\n"}, readToolboxPairs},
            {"corpus", "c.csv", {smallCorpus()}, warning(racing::readCorpus)},
            among("run-v1", "run-inputs", "inputs.csv", ofItsFolder(readRun)),
            {"run-clock",
             "clock.csv",
             {"tick,wall_time\n0,2026-03-01T14:05:09.250Z\n60,2026-03-01T14:05:12Z\n"},
             ofItsFolder(readRunClock)},
            among("race-v1", "race-inputs", "inputs.csv", ofItsFolder(racing::readRace))};
}

std::vector<Target> jsonTargets() {
    const Protocol protocol{
        .title = "t",
        .steps = defaultSteps(),
        .design = {
            {{"music"}}, {{StimulusId{1}, {{"music", "with"}}}, {StimulusId{2}, {{"music", "without"}}}}, 1}};
    return {{"clip-list",
             "c.csv",
             {"file,condition,scene\na.mp4,with,hall\nb.mp4,without,hall\n"},
             [](const Path& file) { std::ignore = listClips({file}); }},
            {"level",
             "l.json",
             {sample("level-v1.json"), sample("level-v2.json"), sample("level-v3.json"),
              sample("level-soundscape-v1.json")},
             readLevelTwice},
            among("unsaved-v1", "unsaved-levels", "unsaved.json", ofItsFolder(readLevelCopies)),
            among("run-v2", "run", "run.json", ofItsFolder(readRun)),
            {"campaign", "c.json", {sample("campaign-v1.json")}, readCampaign},
            {"engine-run",
             "e.csv",
             {sample("engine-run-v1.csv")},
             [](const Path& file) {
                 static const Level level = readLevel(samples() / "level-v3.json");
                 std::ignore = drawRoute(level, readEngineRun(file, level));
             }},
            {"playthrough",
             "p.json",
             {formatPlaythrough({{"Hall", 1, {0, 1}}})},
             [](const Path& file) { std::ignore = parsePlaythrough(bytesOf(file), file); }},
            {"sharing-design", "d.json", {sample("sharing-design-v1.json")}, sharing::readDesign},
            {"sharing-session", "s.json", {sample("sharing-session-v1.json")}, sharing::readSession},
            {"map", "m.json", {sample("map-v1.json")}, maps::readMap},
            {"map-templates", "t.json", {sample("map-templates-v1.json")}, maps::withTemplatesOf},
            {"map-player", "p.json", {sample("map-player-v1.json")}, maps::readProfile},
            {"track",
             "t.json",
             {sample("spline-track-v1.json"), sample("tile-track-v1.json")},
             racing::readTrack},
            {"driver", "d.json", {sample("driver-v1.json")}, racing::readDriver},
            among("race-v1", "race", "race.json", ofItsFolder(racing::readRace)),
            {"protocol", "p.json", {storedForm(protocol)}, [](const Path& file) {
                 std::ignore = protocolFrom(bytesOf(file), file);
             }}};
}

} // namespace

std::filesystem::path Target::prepare(const std::filesystem::path& folder) const {
    if (!neighbours.empty()) {
        std::filesystem::copy(samples() / neighbours, folder);
    }
    return folder / file;
}

std::vector<Target> allTargets() {
    std::vector<Target> all{
        {"study",
         studyFileName,
         {sample("study-v1.sqlite"), sample("study-v2/study.sqlite"), sample("study-v3.sqlite"),
          sample("study-v4.sqlite"), sample("study-v5.sqlite"), sample("study-v6.sqlite"),
          sample("study-v7.sqlite")},
         readStudy},
        {"library",
         "l.sqlite",
         {sample("library-v1.sqlite"), sample("library-v2.sqlite"), sample("library-v3.sqlite"),
          sample("library-v4.sqlite")},
         readLibrary},
        {"collection",
         "c.json",
         {sample("collection-v1.json")},
         [](const Path& file) { std::ignore = formatManifest(readManifest(file)); }},
        {"sound-tags",
         "s.wav",
         {sample("high.wav")},
         [](const Path& file) { std::ignore = embeddedText(SoundReader(file)); }},
        {"sound-copy", "s.wav", {wavWithEveryTag()}, retagSound},
        {"tag-blocks",
         "t.bin",
         {withId3Fields({}, fuzzedTagFields).value_or(""), withMp4Fields({}, fuzzedTagFields).value_or("")},
         changeTagBlocks},
        {"short-texts",
         "t.txt",
         {"echo delay=0.2 mix=0.5", R"(reverse + convolution file="a \\ b.wav" + stretch length=2)"},
         readShortTexts},
        {"effect-presets",
         "p.json",
         {sample("effect-presets-v1.json")},
         [](const Path& file) { std::ignore = EffectPresetStore(file).presets(); }},
        {"knob-reports", "k.bin", {"\x06\x01\xFF\x01\x01\x01\x01\x03\xB0\x10\x41"}, readKnobReports},
        {"web-requests",
         "r.txt",
         {R"({"token":"0123456789abcdef0123456789abcdef","outsideId":"ann","ticks":[true],"answers":["3"],"step":1})",
          R"({"first":0,"firstInterruption":0,"reached":1,"finished":true,"resumed":false,"sent":9,)"
          R"("ratings":[[0.5,1,0,8]],"interruptions":[{"time":0.5,"kind":"stall"}]})",
          R"({"verdict":"a","taken":2,"clicks":3,"a":{"time":1,"plays":1},"b":{"time":1,"plays":1}})",
          "bytes=10-99"},
         readWebRequest},
        {"wristband",
         "w.txt",
         {"R device_list 1 | 9ff167 Empatica_E4\r\nE4_Gsr 1700000000,25 2,5\nE4_Tag 1700000001\n"},
         readWristbandLines}};
    for (const std::vector<Target>& more :
         {tableTargets(), jsonTargets(), tileMapTargets(), innerTargets(), sensorTargets()}) {
        all.insert(all.end(), more.begin(), more.end());
    }
    addUses(all);
    return all;
}

} // namespace frisson::fuzz
