#pragma once

#include <concepts>
#include <filesystem>
#include <initializer_list>
#include <limits>
#include <string>
#include <string_view>
#include <utility>

namespace frisson {

/// A translated sentence, with %1 to %9 standing for values.
class Text {
public:
    /// The audience of the text, which decides its numbers' decimal mark: a point for Programs, and the UI
    /// language's mark for People.
    enum class For { Programs, People };

    explicit Text(std::string pattern, For audience = For::Programs)
        : pattern_(std::move(pattern)), audience_(audience) {}

    /// Fills every placeholder in one pass, so a "%2" inside a file name stays as it is.
    template <class... Values>
    [[nodiscard]] std::string with(const Values&... values) const {
        return fill({toText(values)...});
    }

    operator std::string() const { return pattern_; }

private:
    static std::string toText(const char* text) { return text; }
    static std::string toText(const std::string& text) { return text; }
    static std::string toText(std::string_view text) { return std::string(text); }
    static std::string toText(const Text& text) { return text; }
    static std::string toText(const std::filesystem::path& path) { return path.string(); }
    [[nodiscard]] std::string toText(double number) const;
    static std::string toText(std::integral auto number) { return std::to_string(number); }

    /// Returns the pattern with the values in place of %1 to %9.
    [[nodiscard]] std::string fill(std::initializer_list<std::string> values) const;

    std::string pattern_;
    For audience_;
};

/// Marks a user-visible string for translation, and translates it. Thread-safe.
[[nodiscard]] Text tr(const char* source);

/// A translation look-up, supplied by the application because the engine does not use Qt. Null means English.
using Translator = std::string (*)(const char* source);
void setTranslator(Translator translator);

/// Replaces the decimal point in a formatted number with the decimal mark of the UI language.
[[nodiscard]] std::string localisedNumber(std::string_view number);

[[nodiscard]] std::string_view trimmed(std::string_view text);
[[nodiscard]] std::string asciiLowerCase(std::string_view text);

/// Returns a user's text in quotation marks, shortened and without control characters, for use in a message.
[[nodiscard]] std::string excerpt(std::string_view text);

/// Replaces control characters, which XML cannot hold, with spaces, drops invalid UTF-8, and shortens the
/// text to `maxLetters` with an ellipsis.
[[nodiscard]] std::string printable(std::string_view text, int maxLetters = std::numeric_limits<int>::max());

} // namespace frisson
