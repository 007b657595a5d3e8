#include "core/sound/library/answers_file.h"

#include "core/base/files.h"
#include "core/base/number.h"
#include "core/base/random.h"
#include "core/base/table_writer.h"
#include "core/sound/affect/sound_finder.h"
#include "core/sound/library/analysis.h"

#include <charconv>

namespace frisson {
namespace {

constexpr std::array<const char*, 2> sideSuffixes{"_a", "_b"};

/// One row, read by the names of its columns. Its errors have no file or line yet.
class AnswerRow {
public:
    AnswerRow(const TableRow& header, const TableRow& row) : header_(header), row_(row) {}

    [[nodiscard]] std::string text(const std::string& column) const {
        const auto place = header_.find(column);
        const std::string cell = place && *place < std::ssize(row_.cells) ? row_.cells[*place] : "";
        // Remove the apostrophe that the writer adds to guard against formulas.
        return cell.starts_with('\'') && cell.find_first_of("=+-@") == 1 ? cell.substr(1) : cell;
    }

    [[nodiscard]] std::string required(const std::string& column) const {
        std::string cell = text(column);
        if (cell.empty()) {
            throw Error(tr("%1 is missing").with(column));
        }
        return cell;
    }

    [[nodiscard]] double amount(const std::string& column) const {
        const std::string cell = text(column);
        const double value = cell.empty() ? 0 : parseNumber(cell, DecimalMark::PointOrComma).value_or(-1);
        if (value < 0 || value > 1e9) {
            throw Error(tr("%1 must be a number from 0 up, not %2").with(column, excerpt(cell)));
        }
        return value;
    }

    /// Parses the text of formatCode(). Returns 0 for an empty cell.
    [[nodiscard]] std::uint64_t code(const std::string& column) const {
        const std::string cell = text(column);
        const std::optional<std::uint64_t> value = cell.empty() ? 0 : parseCode(cell);
        if (!value) {
            throw Error(tr("%1 must be an x and 16 hexadecimal digits, not %2").with(column, excerpt(cell)));
        }
        return *value;
    }

    template <class Value, std::size_t Count>
    [[nodiscard]] Value choice(const std::string& column, const NameTable<Value, Count>& names) const {
        const auto value = valueNamed(names, required(column));
        if (!value) {
            throw Error(tr("%1 is not one of %2").with(excerpt(text(column)), listNames(names)));
        }
        return *value;
    }

private:
    const TableRow& header_;
    const TableRow& row_;
};

Answer answerIn(const AnswerRow& row) {
    if (const double version = row.amount("format_version"); version > answersFormatVersion) {
        throw Error(tr("is of version %1, from a newer Frisson. This one reads up to version %2")
                        .with(version, answersFormatVersion));
    }
    Answer answer;
    answer.id = AnswerId{row.code("id")};
    answer.rater = row.required("rater");
    answer.dimension = row.choice("dimension", dimensionNames);
    answer.verdict = row.choice("answer", verdictNames);
    answer.time = row.text("time");
    answer.taken = Seconds(row.amount("taken_s"));
    answer.clicks = static_cast<int>(row.amount("clicks"));
    answer.earlier = parseVerdicts(row.text("earlier_answers"));
    for (const int side : {0, 1}) {
        const auto column = [&](std::string name) { return name.append(sideSuffixes[side]); };
        answer.sides[side] = {Fingerprint{row.code(column("fingerprint"))}, row.required(column("sound"))};
        parseTreatment(row.text(column("effects")), row.text(column("change")), answer.sides[side]);
        answer.listeningRecords[side] = {Seconds(row.amount(column("heard").append("_s"))),
                                         static_cast<int>(row.amount(column("plays")))};
    }
    return answer;
}

/// Matches a side to a library sound. If there is none, the side keeps its fingerprint or name for a later
/// match.
void resolveSide(AnswerSide& side, const Catalogue& catalogue, const SoundFinder& finder) {
    const bool hasFingerprint = side.sound != Fingerprint{};
    if (hasFingerprint && (catalogue.find(side.sound) || finder.isAmbiguous(side.name))) {
        return;
    }
    if (const auto named = finder.find(side.name)) {
        if (!hasFingerprint || hasLossyExtension(catalogue[*named].path)) {
            side.sound = catalogue[*named].fingerprint;
        }
    }
}

} // namespace

std::string formatCodeBits(std::uint64_t code) {
    std::array<char, 16> digits{};
    char* const end = std::to_chars(digits.begin(), digits.end(), code, 16).ptr;
    return std::string("x").append(digits.end() - end, '0').append(digits.begin(), end);
}

std::optional<std::uint64_t> parseCode(std::string_view text) {
    std::uint64_t value = 0;
    const char* const end = text.data() + text.size();
    const bool isValid =
        text.size() == 17 && text[0] == 'x' && std::from_chars(&text[1], end, value, 16).ptr == end;
    return isValid ? std::optional(value) : std::nullopt;
}

std::string formatAnswers(const Answers& answers) {
    TableWriter table;
    table.addRow({"rater",         "dimension",       "sound_a",   "sound_b",       "answer",   "time",
                  "taken_s",       "clicks",          "heard_a_s", "heard_b_s",     "plays_a",  "plays_b",
                  "changes",       "earlier_answers", "effects_a", "effects_b",     "change_a", "change_b",
                  "fingerprint_a", "fingerprint_b",   "id",        "format_version"});
    const auto count = [](auto number) { return static_cast<double>(number); };
    for (const Answer& answer : answers) {
        const auto& [a, b] = answer.sides;
        const auto& [heardA, heardB] = answer.listeningRecords;
        table.addRow({answer.rater,
                      nameOf(dimensionNames, answer.dimension),
                      a.name,
                      b.name,
                      nameOf(verdictNames, answer.verdict),
                      answer.time,
                      answer.taken.count(),
                      count(answer.clicks),
                      heardA.time.count(),
                      heardB.time.count(),
                      count(heardA.plays),
                      count(heardB.plays),
                      count(answer.earlier.size()),
                      formatVerdicts(answer.earlier),
                      formatChain(a.effects),
                      formatChain(b.effects),
                      formatChange(a.change),
                      formatChange(b.change),
                      formatCode(a.sound),
                      formatCode(b.sound),
                      formatCode(answer.id),
                      count(answersFormatVersion)});
    }
    return table.text();
}

bool isAnswersTable(const Table& table) {
    return table.findHeader("sound_a").has_value();
}

std::vector<std::pair<LineNumber, Answer>> parseAnswers(const Table& table) {
    const auto headerAt = table.findHeader("sound_a");
    if (!headerAt) {
        throw Error(table.source,
                    tr("needs a header row with rater, dimension, sound_a, sound_b and answer"));
    }
    const TableRow& header = table.rows[*headerAt];
    std::vector<std::pair<LineNumber, Answer>> answers;
    std::map<std::string, int> repeats;
    for (const TableRow& row : std::span(table.rows).subspan(*headerAt + 1)) {
        if (row.cells == header.cells) {
            continue; // Concatenated files repeat the header.
        }
        try {
            if (row.cells.size() > header.cells.size()) {
                throw Error(tr("has %1 cells, where the first row has %2")
                                .with(row.cells.size(), header.cells.size()));
            }
            Answer answer = answerIn(AnswerRow(header, row));
            if (answer.id == AnswerId{}) {
                const std::string content =
                    Text("%1\n%2\n%3\n%4\n%5\n%6")
                        .with(answer.rater, nameOf(dimensionNames, answer.dimension), answer.sides[0].name,
                              answer.sides[1].name, nameOf(verdictNames, answer.verdict), answer.time);
                answer.id =
                    static_cast<AnswerId>(deriveSeed(deriveSeed(Seed{}, content), repeats[content]++));
            }
            answers.emplace_back(row.line, std::move(answer));
        } catch (const Error& failure) {
            throw Error(table.source, row.line, failure.what());
        }
    }
    return answers;
}

Answers readNewAnswers(const std::filesystem::path& file, const Catalogue& catalogue, const Answers& known,
                       Warnings& warnings) {
    auto rows = parseAnswers(readTable(file, 64 * mebibyte));
    SoundFinder finder;
    for (SoundIndex sound = 0; sound < catalogue.size(); ++sound) {
        finder.add(catalogue[sound].path, catalogue.firstWithSameSound(sound));
    }
    std::map<AnswerId, Verdict> verdicts;
    for (const Answer& answer : known) {
        verdicts.emplace(answer.id, answer.verdict);
    }
    Answers fresh;
    int waiting = 0;
    for (auto& [line, answer] : rows) {
        try {
            for (AnswerSide& side : answer.sides) {
                resolveSide(side, catalogue, finder);
            }
            const auto& [a, b] = answer.sides;
            if (a.sound == b.sound && a.effects == b.effects &&
                (a.sound != Fingerprint{} || a.name == b.name)) {
                throw Error(tr("a sound is compared with itself"));
            }
            if (const auto [stored, isNew] = verdicts.emplace(answer.id, answer.verdict); isNew) {
                waiting += catalogue.find(a.sound) && catalogue.find(b.sound) ? 0 : 1;
                fresh.push_back(std::move(answer));
            } else if (stored->second != answer.verdict) {
                warnings.emplace_back(
                    Error(file, line, tr("the library has another answer with this id, and keeps that"))
                        .what());
            }
        } catch (const Error& failure) {
            throw Error(file, line, failure.what());
        }
    }
    if (waiting > 0) {
        warnings.push_back(
            tr("%1: answers that will count once their sounds are in the library: %2").with(file, waiting));
    }
    return fresh;
}

} // namespace frisson
