#include "core/base/encoding.h"
#include "core/base/number.h"
#include "core/base/table_reader.h"
#include "core/base/table_writer.h"
#include "tests/support/files.h"

#include <gmock/gmock.h>
#include <rapidcheck.h>

namespace frisson::test {

using namespace std::string_literals;
using testing::ElementsAre;
using testing::HasSubstr;

TEST(Encoding, ReadsEveryEncodingAsUtf8) {
    for (const std::string& bytes :
         {"é€\n1"s, "\xEF\xBB\xBFé€\r\n1"s, "\xE9\x80\r1"s, "\xFF\xFE\xE9\0\xAC\x20\n\0\x31\0"s,
          "\xFE\xFF\0\xE9\x20\xAC\0\n\0\x31"s, "\xE9\0\xAC\x20\n\0\x31\0"s}) {
        EXPECT_EQ(decodeText(bytes, "f"), "é€\n1");
    }
}

TEST(Encoding, RefusesWhatIsNotText) {
    EXPECT_THAT(errorOf([] { std::ignore = decodeText("PK\x03\x04\x14", "book.xlsx"); }),
                HasSubstr("book.xlsx: is not text"));
}

TEST(Number, ParsesOnlyWholeFiniteNumbers) {
    EXPECT_EQ(parseNumber(" +1.5e0 "), 1.5);
    EXPECT_EQ(parseNumber("\u22122"), -2);
    EXPECT_EQ(parseNumber("1,5", DecimalMark::PointOrComma), 1.5);
    for (const char* bad : {"", "nan", "inf", "1e999", "1,5", "1.5x", "0x10", "1 2", "+-1"}) {
        EXPECT_EQ(parseNumber(bad), std::nullopt) << bad;
    }
}

TEST(Number, FormatsWithoutNoise) {
    EXPECT_EQ(formatNumber(0.1 + 0.2), "0.3");
    EXPECT_EQ(formatNumber(100), "100");
    EXPECT_EQ(formatNumber(-1e-9), "0");
}

TEST(Text, FillsPlaceholdersOnce) {
    EXPECT_EQ(tr("%2 of %1, 5 %").with("a%2b", 3), "3 of a%2b, 5 %");
}

TEST(Table, FindsTheDelimiterUnderATitle) {
    for (const char* text : {"My table, final\n\nName;Value\na;1,5\n", "a; b, c\nname\tVALUE\n\n\na\t1.5",
                             "name,value\n,,\na,\"1,5\",\n", "sep=|\nname|value\na|1.5\n",
                             "# one, two; three\nname,value\na, 1.5\n"}) {
        const Table table = parseTable(text, "f");
        ASSERT_EQ(table.findHeader("value"), std::ssize(table.rows) - 2) << text;
        EXPECT_EQ(table.number(table.rows.back(), 1), 1.5) << text;
    }
}

TEST(Table, CountsLinesInsideQuotes) {
    const Table table = parseTable("\"two\nlines \"\"quoted\"\"\",1\n\nb,x\n", "f.csv");
    EXPECT_THAT(table.rows[0].cells, ElementsAre("two\nlines \"quoted\"", "1"));
    EXPECT_EQ(errorOf([&] { std::ignore = table.number(table.rows[1], 1); }),
              "f.csv: line 4: \"x\" is not a number");
    EXPECT_THAT(errorOf([] { std::ignore = parseTable("a\n\"b,1\n", "f.csv"); }),
                HasSubstr("line 2: a quotation mark"));
}

TEST(TableWriter, KeepsTextFromBecomingAFormula) {
    TableWriter table;
    table.addRow({"=SUM(A1)", "@x", "-y", -1.5, "a,\"b\""});
    EXPECT_EQ(table.text(), "'=SUM(A1),'@x,'-y,-1.5,\"a,\"\"b\"\"\"\n");
}

TEST(TableWriter, WritesWhatTheReaderReads) {
    EXPECT_TRUE(rc::check([] {
        const auto middle = *rc::gen::container<std::string>(rc::gen::elementOf("ab,;\t\"\n #'"s));
        const std::string text = *rc::gen::elementOf("a#\";"s) + middle + 'z';
        const double number = *rc::gen::inRange(-100000, 100000) / 64.0;
        TableWriter writer;
        writer.addRow({text, number});
        const Table table = parseTable(writer.text(), "f", Delimiter::Comma);
        RC_ASSERT(table.rows.at(0).cells.at(0) == text);
        RC_ASSERT(table.number(table.rows[0], 1) == number);
    }));
}

} // namespace frisson::test
