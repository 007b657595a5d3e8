#include "core/manor/import/vocabulary.h"

#include "core/base/folding.h"
#include "core/base/text.h"

#include <algorithm>
#include <array>
#include <charconv>

namespace frisson::tilemap {
namespace {

enum class LetterClass { Separator, Lower, Upper, Digit };

LetterClass classOf(char letter) {
    if (letter >= 'A' && letter <= 'Z') {
        return LetterClass::Upper;
    }
    if (letter >= '0' && letter <= '9') {
        return LetterClass::Digit;
    }
    const bool lower = (letter >= 'a' && letter <= 'z') || static_cast<unsigned char>(letter) >= 0x80;
    return lower ? LetterClass::Lower : LetterClass::Separator;
}

/// `list` has a space on either side of each word.
bool isListed(std::string_view word, std::string_view list) {
    return list.find(" " + std::string(word) + " ") != std::string_view::npos;
}

std::string joinedWords(std::string_view name) {
    std::string joined;
    for (const std::string& word : wordsOf(name)) {
        joined += word;
    }
    return joined;
}

std::optional<TileRole> roleOfWord(const std::string& word) {
    // English, then German and Portuguese. A plural in -s need not be listed.
    constexpr auto lists = std::to_array<std::pair<TileRole, std::string_view>>(
        {{TileRole::Ignored,
          " deco decor decoration decal detail shadow overlay roof ceiling tops foreground fringe "
          "furniture prop carpet rug deko dekoration decoracao "},
         {TileRole::Floor, " floor flooring ground terrain walkable passable boden fussboden piso chao "},
         {TileRole::Wall,
          " wall collision collider collide collidable solid blocked blocking obstacle impassable "
          "wande mauer mauern kollision parede muro colisao "},
         {TileRole::Door, " door doorway gate portcullis tur turen tuer tueren porta portao "},
         {TileRole::Stairs, " stair staircase stairway ladder hatch trapdoor treppe treppen leiter escada "},
         {TileRole::Monster,
          " monster enemy enemies foe mob boss zombie ghost skeleton spider slime bat rat orc "
          "goblin demon vampire ghoul wraith creature guard gegner geist monstro inimigo "},
         {TileRole::Light,
          " light lamp torch torches candle lantern brazier chandelier sconce licht lichter lampe "
          "lampen fackel luz luzes tocha vela "},
         {TileRole::Start, " start starting player hero entrance spieler inicio jogador "},
         {TileRole::Objective, " objective goal exit finish ziel ausgang objetivo saida "},
         {TileRole::Key, " key keycard schlussel chave "},
         {TileRole::RoomName, " room raum raume zimmer sala "}});
    const std::string_view singular =
        std::string_view(word).substr(0, word.size() - (word.ends_with('s') ? 1 : 0));
    for (const auto& [role, list] : lists) {
        if (isListed(word, list) || isListed(singular, list)) {
            return role;
        }
    }
    return std::nullopt;
}

/// Returns the value of the first property that has one of these names, or "".
std::string valueOfAny(const Properties& properties, std::string_view names) {
    const auto found = std::ranges::find_if(properties, [&](const auto& property) {
        return !property.second.empty() && isListed(joinedWords(property.first), names);
    });
    return found == properties.end() ? "" : found->second;
}

constexpr std::string_view typeProperties = " type kind class itemtype tiletype ";

} // namespace

std::vector<std::string> wordsOf(std::string_view name) {
    constexpr std::size_t longest = 400;
    std::vector<std::string> words;
    LetterClass last = LetterClass::Separator;
    for (const char letter : name.substr(0, longest)) {
        const LetterClass now = classOf(letter);
        if (now != LetterClass::Separator) {
            if (now != last && (last != LetterClass::Upper || now != LetterClass::Lower)) {
                words.emplace_back();
            }
            words.back() += letter;
        }
        last = now;
    }
    std::ranges::transform(words, words.begin(), foldedForSearch);
    return words;
}

bool hasWord(std::string_view name, std::string_view word) {
    return std::ranges::count(wordsOf(name), word) > 0;
}

std::vector<TileRole> rolesNamedIn(std::string_view name) {
    std::vector<TileRole> roles;
    for (const std::string& word : wordsOf(name)) {
        if (const auto role = roleOfWord(word)) {
            roles.push_back(*role == TileRole::Wall && hasWord(name, "secret") ? TileRole::Door : *role);
        }
    }
    return roles;
}

std::optional<int> depthNamedBy(std::string_view name) {
    constexpr auto depths = std::to_array<std::pair<int, std::string_view>>(
        {{-1, " cellar basement downstairs keller porao "},
         {0, " groundfloor erdgeschoss terreo "},
         {1, " upstairs upperfloor firstfloor 1stfloor obergeschoss "},
         {2, " secondfloor 2ndfloor "},
         {3, " thirdfloor 3rdfloor "},
         {9, " attic dachboden sotao "}});
    for (const auto& [depth, list] : depths) {
        if (isListed(joinedWords(name), list)) {
            return depth;
        }
    }
    const std::vector<std::string> words = wordsOf(name);
    int number = 0;
    if (words.size() == 2 && isListed(words[0], " floor storey story etage andar ") &&
        std::from_chars(words[1].data(), words[1].data() + words[1].size(), number).ec == std::errc()) {
        return name.find(" -") == std::string_view::npos ? number : -number;
    }
    return std::nullopt;
}

std::string describeProperties(const Properties& properties) {
    std::string words;
    for (const auto& [name, value] : properties) {
        std::vector<std::string> parts = wordsOf(name);
        std::erase(parts, "is");
        if (parts.size() != 1) {
            continue; // Such as "blocksLight".
        }
        // A solid door is a door, so what is solid goes first.
        if (value == "true") {
            words.insert(roleOfWord(parts.front()) == TileRole::Wall ? 0 : words.size(), parts.front() + " ");
        } else if (value == "false" && isListed(parts.front(), " walkable passable ")) {
            words.insert(0, "solid ");
        }
    }
    return words + valueOfAny(properties, typeProperties);
}

std::string kindOfObject(const std::string& objectClass, const std::string& name,
                         const Properties& properties) {
    constexpr std::string_view general =
        " item pickup collectible spawn spawner spawnpoint entity object marker point trigger actor ";
    if (!objectClass.empty() && !isListed(joinedWords(objectClass), general)) {
        return objectClass;
    }
    std::string detail = valueOfAny(properties, typeProperties);
    if (detail.empty()) {
        detail = name.substr(0, name.find_last_not_of("0123456789 _-#") + 1);
    }
    return std::string(trimmed(objectClass + " " + detail));
}

std::optional<std::string> keyNamedIn(const Properties& properties) {
    std::string key =
        valueOfAny(properties, " key keyid keyname keytype lock lockid lockedwith lockedby needs needskey "
                               "requires requiredkey requireskey ");
    if (!key.empty() && !isListed(asciiLowerCase(key), " true false none #0 ")) {
        return key;
    }
    return key == "true" || valueOfAny(properties, " locked islocked ") == "true"
               ? std::optional<std::string>("")
               : std::nullopt;
}

std::string keyStem(std::string_view name) {
    std::vector<std::string> words = wordsOf(name);
    std::erase_if(words, [](const std::string& word) {
        const auto role = roleOfWord(word);
        return role == TileRole::Key || role == TileRole::Door ||
               isListed(word, " lock locked item pickup collectible the ");
    });
    std::ranges::sort(words);
    words.erase(std::ranges::unique(words).begin(), words.end());
    std::string stem;
    for (const std::string& word : words) {
        stem += word;
    }
    return stem;
}

} // namespace frisson::tilemap
