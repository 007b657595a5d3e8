#include "core/sound/recognition/words.h"

#include "core/base/folding.h"

#include <libstemmer.h>
#include <utf8proc.h>

#include <algorithm>
#include <memory>
#include <set>

namespace frisson {
namespace {

enum class CharacterKind { Separator, Digit, Capital, Letter };

struct Character {
    CharacterKind kind = CharacterKind::Separator;
    std::size_t bytes = 1;
};

Character firstCharacterOf(std::string_view text) {
    using enum CharacterKind;
    const auto byte = static_cast<unsigned char>(text.empty() ? ' ' : text.front());
    if (byte >= 'a' && byte <= 'z') {
        return {Letter};
    }
    if (byte >= 'A' && byte <= 'Z') {
        return {Capital};
    }
    if (byte < 0x80) {
        return {byte >= '0' && byte <= '9' ? Digit : Separator};
    }
    utf8proc_int32_t code = 0;
    const auto bytes =
        utf8proc_iterate(reinterpret_cast<const utf8proc_uint8_t*>(text.data()), std::ssize(text), &code);
    if (bytes < 1) {
        return {};
    }
    const std::string_view category = utf8proc_category_string(code);
    const bool separates = category[0] == 'P' || category[0] == 'Z' || category[0] == 'C';
    const CharacterKind letter = category == "Lu" ? Capital : Letter;
    return {separates ? Separator : letter, static_cast<std::size_t>(bytes)};
}

bool startsWord(CharacterKind before, CharacterKind here, CharacterKind after) {
    using enum CharacterKind;
    return (before == Digit) != (here == Digit) || (here == Capital && (before == Letter || after == Letter));
}

bool isBoilerplate(std::string_view word) {
    // clang-format off
    static const std::set<std::string_view> words{
        // Recorders and editors
        "zoom", "tascam", "roland", "sony", "olympus", "rode", "devices", "mixpre", "handy", "recorder", "iphone",
        "audacity", "reaper", "adobe", "audition", "logic", "ableton", "cubase", "nuendo", "pro", "protools", "lavf",
        "lavc", "lame", "encoder", "encoded", "software", "studio", "mic", "memo",
        // Formats and channels
        "wav", "aif", "aiff", "ogg", "flac", "opus", "pcm", "bit", "khz", "mono", "stereo", "ste", "left",
        "right", "channel", "mix", "master", "bounce", "render", "export", "exports", "edit", "edited", "raw", "dry",
        // Names for anything
        "rec", "record", "recorded", "recording", "recordings", "track", "tracks", "take", "takes", "scene", "clip",
        "clips", "file", "files", "folder", "sample", "samples", "audio", "sfx", "soundfx", "effect", "effects",
        "untitled", "unnamed", "unknown", "new", "copy", "final", "draft", "test", "temp", "tmp", "misc", "other",
        "default", "version", "var", "variation", "alt", "part", "loop", "loops", "looped", "theme", "session", "project",
        "library", "pack", "vol", "volume", "bundle", "collection", "asset", "assets", "data", "media", "content",
        "resources", "usr", "share", "game", "games", "mod", "mods", "downloads", "desktop", "documents", "backup",
        // Credits
        "copyright", "rights", "reserved", "license", "licence", "creative", "commons", "http", "https", "www", "com",
        "org", "freesound"};
    // clang-format on
    return words.contains(word);
}

} // namespace

void forEachWord(std::string_view text, const std::function<void(std::string_view)>& visit) {
    std::string word;
    bool isAscii = true;
    const auto finishWord = [&] {
        if (!isAscii) {
            word = foldedForSearch(word);
        }
        if (!word.empty()) {
            visit(word);
        }
        word.clear();
        isAscii = true;
    };
    CharacterKind before = CharacterKind::Separator;
    for (Character here = firstCharacterOf(text); !text.empty();) {
        const Character after = firstCharacterOf(text.substr(here.bytes));
        if (here.kind == CharacterKind::Separator || startsWord(before, here.kind, after.kind)) {
            finishWord();
        }
        if (here.bytes > 1 && here.kind != CharacterKind::Separator) {
            word.append(text.substr(0, here.bytes));
            isAscii = false;
        } else if (here.kind != CharacterKind::Separator) {
            word.push_back(
                static_cast<char>(text.front() + (here.kind == CharacterKind::Capital ? 'a' - 'A' : 0)));
        }
        text.remove_prefix(here.bytes);
        before = here.kind;
        here = after;
    }
    finishWord();
}

std::vector<std::string> splitWords(std::string_view text) {
    std::vector<std::string> words;
    forEachWord(text, [&](std::string_view word) { words.emplace_back(word); });
    return words;
}

std::string stemOf(std::string_view word) {
    thread_local const std::unique_ptr<sb_stemmer, void (*)(sb_stemmer*)> stemmer(
        sb_stemmer_new("english", nullptr), &sb_stemmer_delete);
    const sb_symbol* const stem = sb_stemmer_stem(
        stemmer.get(), reinterpret_cast<const sb_symbol*>(word.data()), static_cast<int>(word.size()));
    return {stem, stem + sb_stemmer_length(stemmer.get())};
}

bool isStopWord(std::string_view word) {
    static const std::set<std::string_view> words{
        "a",    "an",      "and",       "are",   "as",     "at",   "by",  "for",  "from",
        "in",   "into",    "is",        "it",    "its",    "of",   "on",  "or",   "s",
        "some", "someone", "something", "sound", "sounds", "that", "the", "with", "to"};
    return words.contains(word);
}

std::vector<std::string> contentWordsOf(std::string_view text) {
    constexpr std::size_t maxWords = 24;
    std::vector<std::string> words;
    forEachWord(text, [&](std::string_view word) {
        const bool isNumber = word.front() >= '0' && word.front() <= '9';
        if (words.size() < maxWords && word.size() > 2 && !isNumber && !isStopWord(word) &&
            !isBoilerplate(word) && std::ranges::count(words, word) == 0) {
            words.emplace_back(word);
        }
    });
    return words;
}

std::string joinWords(const std::vector<std::string>& words) {
    std::string text;
    for (const std::string& word : words) {
        text.append(text.empty() ? "" : " ").append(word);
    }
    return text;
}

} // namespace frisson
