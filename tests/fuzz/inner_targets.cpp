#include "tests/fuzz/inner_targets.h"

#include "core/base/encoding.h"
#include "core/base/files.h"
#include "core/physiology/skin_formats.h"
#include "core/sound/io/sound_reader.h"
#include "core/sound/library/embedded_text.h"
#include "core/study/recording_forms.h"
#include "core/study/steps/step_kinds.h"
#include "core/study/stored_forms.h"

#include <fstream>

namespace frisson::fuzz {
namespace {

std::string chunkOf(std::string id, const std::string& bytes) {
    for (const int shift : {0, 8, 16, 24}) {
        id += static_cast<char>(bytes.size() >> shift);
    }
    return id + bytes + std::string(bytes.size() % 2, '\0');
}

void readAsIxml(const std::filesystem::path& file) {
    const std::string monoAt8kHz("\1\0\1\0\x40\x1F\0\0\x80\x3E\0\0\2\0\x10\0", 16);
    const auto sound = file.parent_path() / "sound.wav";
    std::filesystem::remove(sound);
    std::ofstream(sound) << chunkOf("RIFF", "WAVE" + chunkOf("fmt ", monoAt8kHz) + chunkOf("data", "0000") +
                                                chunkOf("iXML", readFile(file, mebibyte)));
    if (const std::string text = embeddedText(SoundReader(sound)); text.size() > 2000 || !isUtf8(text)) {
        throw std::logic_error("a sound's text is too long, or no UTF-8");
    }
}

/// The input's first byte, which selects how the rest is read.
enum class StudyCell : char { Scale, Columns, Responses, Steps, Marks, Ratings, Samples, Details, Markers };

std::string cellSeed(StudyCell kind, const std::string& text) {
    return static_cast<char>(kind) + text;
}

std::string cellSeed(StudyCell kind, const std::vector<std::byte>& bytes) {
    std::string seed(1, static_cast<char>(kind));
    for (const std::byte byte : bytes) {
        seed += static_cast<char>(byte);
    }
    return seed;
}

void readStudyCell(const std::filesystem::path& file) {
    const std::string input = readFile(file, mebibyte);
    if (input.empty()) {
        return;
    }
    const std::string_view cell = std::string_view(input).substr(1);
    StoredRecording recording;
    std::vector<Rating> ratings;
    std::vector<SkinSample> samples;
    switch (static_cast<StudyCell>(input.front())) {
    case StudyCell::Scale:
        std::ignore = scaleFrom(cell, file);
        break;
    case StudyCell::Columns:
        std::ignore = traceColumnsFrom(cell, file);
        break;
    case StudyCell::Responses:
        std::ignore = responsesFrom(cell, file);
        break;
    case StudyCell::Steps:
        std::ignore = stepsFrom(cell, file);
        break;
    case StudyCell::Marks:
        readTagsAndCuts(cell, recording, file);
        break;
    case StudyCell::Ratings:
        appendRatingsFrom(std::as_bytes(std::span(cell)), ratings, file);
        break;
    case StudyCell::Samples:
        appendSamplesFrom(std::as_bytes(std::span(cell)), samples, file);
        break;
    case StudyCell::Details:
        readDetails(cell, recording, file);
        break;
    case StudyCell::Markers:
        std::ignore = markersFrom(std::as_bytes(std::span(cell)), file);
        break;
    }
}

} // namespace

std::vector<Target> innerTargets() {
    return {
        {"sound-ixml",
         "i.xml",
         {"<BWFXML><NOTE>bats &amp; r&#xE4;tten &#8364;</NOTE><SCENE><![CDATA[<attic>]]></SCENE></BWFXML>",
          std::string("\xFF\xFE<\0a\0>\0o\0w\0l\0\0\0", 16), "<a>" + std::string(1998, 'a') + "€€</a>"},
         readAsIxml},
        {"skin-tags",
         "tags.txt",
         {"1700000010.25\n\n1700000020\n", "2023-11-14 22:13:30.25\n"},
         [](const std::filesystem::path& file) { std::ignore = readE4Tags(readText(file, mebibyte), file); }},
        {"study-cells",
         "c.bin",
         {cellSeed(StudyCell::Scale, storedForm(Scale{})),
          cellSeed(StudyCell::Columns, storedForm(TraceColumns{{"age", "31"}})),
          cellSeed(StudyCell::Responses, R"([{"answer":"yes","question":"Play?"}])"),
          cellSeed(StudyCell::Steps, storedForm(defaultSteps())),
          cellSeed(StudyCell::Marks, R"({"cuts":[{"from":50,"to":51}],"tags":[10]})"),
          cellSeed(StudyCell::Details,
                   storedDetails({.participant = {}, .channels = {{"ECG", "mV"}}, .roles = {.heart = 0}})),
          cellSeed(StudyCell::Markers,
                   storedForm(std::span<const Marker>(std::vector<Marker>{{Seconds(1), "door"}}))),
          cellSeed(StudyCell::Ratings, storedForm(std::span<const Rating>(std::vector<Rating>(2)))),
          cellSeed(StudyCell::Samples, storedForm(std::span<const SkinSample>(std::vector<SkinSample>(2))))},
         readStudyCell}};
}

} // namespace frisson::fuzz
