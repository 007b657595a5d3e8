#include "core/sound/library/word_index.h"

#include "core/sound/recognition/vocabulary.h"
#include "core/sound/recognition/words.h"

namespace frisson {

void WordIndex::add(std::string_view text) {
    forEachWord(text, [this](std::string_view word) {
        auto known = ids_.find(word);
        if (known == ids_.end()) {
            known = ids_.emplace(word, words_.size()).first;
            words_.emplace_back(word);
            stems_.push_back(word.front() <= '9' && word.front() >= '0' ? std::string(word) : stemOf(word));
        }
        sequence_.push_back(known->second);
    });
    ends_.push_back(sequence_.size());
}

bool WordIndex::isWord(std::string_view text) const {
    return text.size() >= 3 && (ids_.contains(text) || Vocabulary::builtIn().hasStem(stemOf(text)));
}

std::vector<WordMatch> WordIndex::matchWord(const std::string& wanted) const {
    const std::string stem = stemOf(wanted);
    // Chinese and Japanese have no spaces, so there any part of a word counts.
    const bool isAscii = std::ranges::all_of(wanted, [](unsigned char letter) { return letter < 0x80; });
    // "cre" is still being typed, while "wind" does not mean "window".
    const bool anyPrefix = !isWord(wanted);
    std::vector<WordMatch> matches(words_.size());
    for (std::size_t id = 0; id < words_.size(); ++id) {
        const std::string_view word = words_[id];
        const std::size_t place = word.find(wanted);
        if (stems_[id] == stem) {
            matches[id] = WordMatch::Whole;
        } else if (place != std::string_view::npos) {
            // "door" or "keller" before it makes a compound, and the "re" of "rewind" does not.
            const std::string_view before = word.substr(0, place);
            const std::string_view after = word.substr(place + wanted.size());
            const bool startsPart =
                before.empty() || (wanted.size() >= 3 && (before.size() >= 4 || isWord(before)));
            const bool endsPart = after.empty() || after == "s" || after == "y" || after.size() >= 4 ||
                                  isWord(after) || (anyPrefix && before.empty());
            matches[id] = !isAscii || (startsPart && endsPart) ? WordMatch::Part : WordMatch::None;
        }
    }
    return matches;
}

std::vector<WordMatch> WordIndex::match(const std::vector<std::string>& phrase) const {
    std::vector<std::vector<WordMatch>> byWord;
    byWord.reserve(phrase.size());
    for (const std::string& word : phrase) {
        byWord.push_back(matchWord(word));
    }
    std::vector<WordMatch> matches(ends_.size());
    std::size_t start = 0;
    for (std::size_t text = 0; text < ends_.size() && !byWord.empty(); start = ends_[text++]) {
        for (std::size_t first = start; first + byWord.size() <= ends_[text]; ++first) {
            WordMatch weakest = byWord.front()[sequence_[first]];
            if (weakest == WordMatch::None) {
                continue;
            }
            for (std::size_t word = 1; word < byWord.size(); ++word) {
                weakest = std::min(weakest, byWord[word][sequence_[first + word]]);
            }
            matches[text] = std::max(matches[text], weakest);
        }
    }
    return matches;
}

} // namespace frisson
