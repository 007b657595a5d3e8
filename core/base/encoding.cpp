#include "core/base/encoding.h"

#include "core/base/error.h"
#include "core/base/files.h"

#include <iconv.h>
#include <utf8proc.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdint>
#include <memory>
#include <optional>

namespace frisson {
namespace {

/// By blocks of a fixed size, which become vector code.
template <class Test>
bool holdsAny(std::string_view bytes, Test test) {
    constexpr std::size_t block = 64;
    for (; bytes.size() >= block; bytes.remove_prefix(block)) {
        unsigned char found = 0;
        for (std::size_t place = 0; place < block; ++place) {
            found |= static_cast<unsigned char>(test(bytes[place]));
        }
        if (found != 0) {
            return true;
        }
    }
    return std::ranges::any_of(bytes, test);
}

std::optional<std::string> convertText(std::string_view bytes, const char* from) {
    iconv_t opened = iconv_open("UTF-8", from);
    if (reinterpret_cast<std::intptr_t>(opened) == -1) {
        return std::nullopt;
    }
    const std::unique_ptr<void, int (*)(iconv_t)> converter(opened, &iconv_close);
    std::string text;
    text.reserve(bytes.size() + bytes.size() / 8); // Only what is written takes memory.
    char* in = const_cast<char*>(bytes.data());    // It only reads.
    std::array<char, 65536> block{};
    for (std::size_t inLeft = bytes.size(); inLeft > 0;) {
        char* out = block.data();
        std::size_t outLeft = block.size();
        if (iconv(converter.get(), &in, &inLeft, &out, &outLeft) == static_cast<std::size_t>(-1) &&
            errno != E2BIG) {
            return std::nullopt;
        }
        text.append(block.data(), out);
    }
    return text;
}

std::optional<std::string> toUtf8(std::string bytes) {
    if (bytes.starts_with("\xFF\xFE")) {
        return convertText(std::string_view(bytes).substr(2), "UTF-16LE");
    }
    if (bytes.starts_with("\xFE\xFF")) {
        return convertText(std::string_view(bytes).substr(2), "UTF-16BE");
    }
    // Unmarked UTF-16 shows itself by the zero half of its first digit, comma or line end.
    if (const std::size_t zero = bytes.find('\0'); zero != std::string::npos) {
        return convertText(bytes, zero % 2 == 1 ? "UTF-16LE" : "UTF-16BE");
    }
    bytes.erase(0, bytes.starts_with("\xEF\xBB\xBF") ? 3 : 0);
    return isUtf8(bytes) ? std::optional(std::move(bytes)) : convertText(bytes, "WINDOWS-1252");
}

void endLinesWithFeeds(std::string& text) {
    std::size_t kept = std::min(text.find('\r'), text.size());
    for (std::string_view rest = std::string_view(text).substr(kept); !rest.empty(); rest.remove_prefix(1)) {
        // Scripts on Windows often end a line with two returns and a line feed.
        if (!rest.starts_with("\r\n") && !rest.starts_with("\r\r\n")) {
            text[kept++] = rest.front() == '\r' ? '\n' : rest.front();
        }
    }
    text.resize(kept);
}

} // namespace

bool isUtf8(std::string_view bytes) {
    if (!holdsAny(bytes, [](unsigned char byte) { return byte >= 0x80; })) {
        return true;
    }
    while (!bytes.empty()) {
        utf8proc_int32_t letter = 0;
        const utf8proc_ssize_t length =
            static_cast<unsigned char>(bytes.front()) < 0x80
                ? 1
                : utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(bytes.data()), std::ssize(bytes),
                                   &letter);
        if (length < 1) {
            return false;
        }
        bytes.remove_prefix(length);
    }
    return true;
}

std::string decodeText(std::string_view bytes, const std::filesystem::path& source) {
    return decodeTextInPlace(std::string(bytes), source);
}

std::string decodeTextInPlace(std::string bytes, const std::filesystem::path& source) {
    if (bytes.starts_with("PK\3\4") || bytes.starts_with("\xD0\xCF\x11\xE0")) {
        throw Error(source, tr("is not text, but a workbook or an archive. Save it as CSV"));
    }
    auto text = toUtf8(std::move(bytes));
    if (text && text->ends_with('\x1A')) { // The end-of-file mark of DOS tools.
        text->pop_back();
    }
    const auto isBinary = [](unsigned char byte) { return byte < '\t' || (byte > '\r' && byte < ' '); };
    if (!text || holdsAny(*text, isBinary)) {
        throw Error(source, tr("is not text in UTF-8, UTF-16 or Windows-1252"));
    }
    endLinesWithFeeds(*text);
    return std::move(*text);
}

std::string readText(const std::filesystem::path& file, std::size_t byteLimit) {
    return decodeTextInPlace(readFile(file, byteLimit), file);
}

} // namespace frisson
