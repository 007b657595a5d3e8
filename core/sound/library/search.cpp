#include "core/sound/library/search.h"

#include "core/sound/library/description.h"
#include "core/sound/recognition/words.h"

namespace frisson {
namespace {

struct SearchTerm {
    std::vector<std::string> words;
    bool quoted = false;
};

struct ParsedSearch {
    /// A sound must match every term of at least one alternative.
    std::vector<std::vector<SearchTerm>> alternatives{1};
    std::vector<SearchTerm> excluded;
};

ParsedSearch parseSearch(std::string_view text) {
    constexpr std::size_t maxTerms = 32;
    ParsedSearch search;
    for (std::size_t terms = 0; terms < maxTerms && !(text = trimmed(text)).empty(); ++terms) {
        const bool excluded = text.starts_with('-');
        text.remove_prefix(excluded ? 1 : 0);
        const bool quoted = text.starts_with('"');
        text.remove_prefix(quoted ? 1 : 0);
        const std::string_view written = text.substr(0, text.find(quoted ? '"' : ' '));
        text.remove_prefix(std::min(text.size(), written.size() + 1));
        if (written == "OR" && !quoted && !excluded) {
            search.alternatives.emplace_back();
        } else if (SearchTerm term{splitWords(written), quoted}; !term.words.empty()) {
            (excluded ? search.excluded : search.alternatives.back()).push_back(std::move(term));
        }
    }
    std::erase_if(search.alternatives, [](const auto& terms) { return terms.empty(); });
    return search;
}

std::vector<std::string> wordsOfTerms(const std::vector<SearchTerm>& terms) {
    std::vector<std::string> words;
    for (const SearchTerm& term : terms) {
        words.insert(words.end(), term.words.begin(), term.words.end());
    }
    return words;
}

class Searcher {
public:
    Searcher(const Taste& taste, const Marks& marks, const Search& search)
        : taste_(taste), catalogue_(taste.catalogue()), search_(search), labelling_(marks) {
        for (const auto& [shelf, members] : marks) {
            if (isTerm(shelf) || shelf.kind == ShelfKind::Description) {
                terms_.add(shelf.name);
                termMembers_.push_back(&members);
            }
        }
    }

    /// Raises each sound's relevance to what this alternative gives it.
    void include(std::vector<SearchTerm> terms, std::vector<float>& relevance) const {
        const bool describes = search_.mode == SearchMode::Description;
        const std::vector<std::string> words = wordsOfTerms(terms);
        const auto isOptional = [](const SearchTerm& term) {
            return !term.quoted && std::ranges::all_of(term.words, isStopWord);
        };
        if (describes && !std::ranges::all_of(terms, isOptional)) {
            std::erase_if(terms, isOptional);
        }
        std::vector<WordMatch> weakest(catalogue_.size(), WordMatch::Whole);
        std::vector<float> wordShare(catalogue_.size());
        std::vector<bool> lacksQuote(catalogue_.size());
        for (const SearchTerm& term : terms) {
            const std::vector<WordMatch> matches = match(term);
            for (SoundIndex sound = 0; sound < catalogue_.size(); ++sound) {
                weakest[sound] = std::min(weakest[sound], matches[sound]);
                if (matches[sound] != WordMatch::None) {
                    wordShare[sound] += 1 / static_cast<float>(terms.size());
                } else if (term.quoted) {
                    lacksQuote[sound] = true;
                }
            }
        }
        const std::vector<float> fit =
            describes ? fitToDescription(taste_, labelling_, words, wordShare, search_.textModel.get())
                      : std::vector<float>(catalogue_.size());
        for (SoundIndex sound = 0; sound < catalogue_.size(); ++sound) {
            if (!lacksQuote[sound]) {
                relevance[sound] =
                    std::max(relevance[sound], static_cast<float>(weakest[sound]) + fit[sound]);
            }
        }
    }

    /// In a description, "-dog" also leaves out what is heard as a dog.
    void exclude(const SearchTerm& term, std::vector<float>& relevance) const {
        const std::vector<WordMatch> matches = match(term);
        const std::vector<float> fit = search_.mode == SearchMode::Description && !term.quoted
                                           ? fitToDescription(taste_, labelling_, term.words,
                                                              std::vector<float>(catalogue_.size()), nullptr)
                                           : std::vector<float>(catalogue_.size());
        for (SoundIndex sound = 0; sound < catalogue_.size(); ++sound) {
            if (matches[sound] != WordMatch::None || fit[sound] > 0) {
                relevance[sound] = 0;
            }
        }
    }

private:
    [[nodiscard]] std::vector<WordMatch> match(const SearchTerm& term) const {
        std::vector<WordMatch> matches = catalogue_.words().match(term.words);
        const std::vector<WordMatch> termMatches = terms_.match(term.words);
        std::unordered_map<Fingerprint, WordMatch> tagged;
        for (std::size_t index = 0; index < termMatches.size(); ++index) {
            if (termMatches[index] != WordMatch::None) {
                for (const Fingerprint sound : *termMembers_[index]) {
                    tagged[sound] = std::max(tagged[sound], termMatches[index]);
                }
            }
        }
        for (SoundIndex sound = 0; sound < catalogue_.size() && !tagged.empty(); ++sound) {
            if (const auto found = tagged.find(catalogue_[sound].fingerprint); found != tagged.end()) {
                matches[sound] = std::max(matches[sound], found->second);
            }
        }
        return matches;
    }

    const Taste& taste_;
    const Catalogue& catalogue_;
    const Search& search_;
    Labelling labelling_;
    /// Tags, descriptions and corrected labels, and the sounds that have each.
    WordIndex terms_;
    std::vector<const std::set<Fingerprint>*> termMembers_;
};

} // namespace

std::vector<std::vector<std::string>> alternativesIn(std::string_view text) {
    const ParsedSearch parsed = parseSearch(text);
    std::vector<std::vector<std::string>> alternatives(parsed.alternatives.size());
    std::ranges::transform(parsed.alternatives, alternatives.begin(), wordsOfTerms);
    return alternatives;
}

std::vector<float> relevanceOf(const Taste& taste, const Marks& marks, const Search& search) {
    const ParsedSearch parsed = parseSearch(search.text);
    if (parsed.alternatives.empty() && parsed.excluded.empty()) {
        return {};
    }
    const Searcher searcher(taste, marks, search);
    std::vector<float> relevance(taste.catalogue().size(), parsed.alternatives.empty() ? 1 : 0);
    for (const std::vector<SearchTerm>& terms : parsed.alternatives) {
        searcher.include(terms, relevance);
    }
    for (const SearchTerm& term : parsed.excluded) {
        searcher.exclude(term, relevance);
    }
    return relevance;
}

} // namespace frisson
