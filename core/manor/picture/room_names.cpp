#include "core/manor/picture/room_names.h"

#include "core/base/text.h"
#include "core/drawing/inks.h"

namespace frisson {
namespace {

/// Breaks the text at the space that makes its longer line shortest.
std::vector<std::string> inTwoLines(const std::string& text) {
    std::vector<std::string> best{text};
    double narrowest = estimatedTextWidth(text);
    for (std::size_t space = text.find(' '); space != std::string::npos; space = text.find(' ', space + 1)) {
        std::vector lines{text.substr(0, space), text.substr(space + 1)};
        const double width = std::max(estimatedTextWidth(lines[0]), estimatedTextWidth(lines[1]));
        if (width < narrowest) {
            narrowest = width;
            best = std::move(lines);
        }
    }
    return best;
}

std::string shortenedToWidth(const std::string& text, double width) {
    constexpr int fewestLetters = 3;
    std::string shown = text;
    for (auto letters = static_cast<int>(text.size());
         letters >= fewestLetters && estimatedTextWidth(shown) > width; --letters) {
        shown = printable(text, letters);
    }
    return shown;
}

} // namespace

std::string roomCaption(const Room& room) {
    return room.name.empty() && !room.kind.empty() ? kindLabel(room.kind) : room.name;
}

double estimatedTextWidth(std::string_view text) {
    constexpr std::string_view narrow = " !',.:;Ifijlrt";
    constexpr std::string_view wide = "MWmw";
    double width = 0;
    for (const char letter : text) {
        const auto byte = static_cast<unsigned char>(letter);
        // In UTF-8 the scripts of East Asia start at 0xE3, and 0x80 to 0xBF continue a letter.
        if (byte >= 0xE3 || wide.find(letter) != std::string_view::npos) {
            width += 0.95;
        } else if (narrow.find(letter) != std::string_view::npos) {
            width += 0.32;
        } else if (byte < 0x80 || byte > 0xBF) {
            width += letter >= 'A' && letter <= 'Z' ? 0.7 : 0.6;
        }
    }
    return width;
}

Drawing drawRoomName(const std::string& name, const Rect& plate, double size) {
    constexpr int longestName = 80;
    const double space = plate.width - 0.2;
    const std::string text = printable(name, longestName);
    const std::vector<std::string> lines =
        estimatedTextWidth(text) * size <= space ? std::vector{text} : inTwoLines(text);
    const double widest = estimatedTextWidth(std::ranges::max(lines, {}, estimatedTextWidth));
    size = std::clamp(space / std::max(widest, 0.1), 0.8 * size, size);
    const double lineHeight = 1.2 * size;
    Point middle{plate.centre().x,
                 plate.bottom() - 0.24 - lineHeight * (static_cast<double>(lines.size()) - 0.5)};
    Stroke ground{{}, ink::shadow.faded(0.62), lineHeight, StrokeStyle::Round};
    Drawing labels;
    for (const std::string& line : lines) {
        const std::string shown = shortenedToWidth(line, (space + 0.2) / size);
        const Point reach{std::max(0.01, estimatedTextWidth(shown) / 2 - 0.3) * size, 0};
        ground.lines.push_back({middle - reach, middle + reach});
        labels.marks.emplace_back(Label{shown, middle, size, ink::text});
        middle.y += lineHeight;
    }
    labels.marks.emplace(labels.marks.begin(), std::move(ground));
    return labels;
}

} // namespace frisson
