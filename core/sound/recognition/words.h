#pragma once

#include <functional>
#include <string>
#include <string_view>
#include <vector>

namespace frisson {

/// Splits at spaces and punctuation, between letters and digits, and before a capital that starts a word:
/// "DOORWood_creak02" gives door, wood, creak and 02. Each word is folded, and lasts only for the call.
void forEachWord(std::string_view text, const std::function<void(std::string_view word)>& visit);
[[nodiscard]] std::vector<std::string> splitWords(std::string_view text);

/// By Snowball's English stemmer: "creaking" and "creaks" give "creak".
[[nodiscard]] std::string stemOf(std::string_view word);

/// Such as "the", "of" and "sound", which a description can do without.
[[nodiscard]] bool isStopWord(std::string_view word);

/// The words that may say what a sound is, each once. Numbers, stop words, and what recorders, editors and
/// formats put into names are left out.
[[nodiscard]] std::vector<std::string> contentWordsOf(std::string_view text);

[[nodiscard]] std::string joinWords(const std::vector<std::string>& words);

} // namespace frisson
