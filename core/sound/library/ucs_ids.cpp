#include "core/sound/library/ucs_ids.h"

#include "core/base/text.h"
#include "core/sound/library/ucs_name.h"

#include <algorithm>
#include <array>
#include <map>

namespace frisson {
namespace {

// clang-format off
constexpr auto ucsIdTable = std::to_array<UcsId>({
    {"AEROHeli", "HELICOPTER", "helicopter"}, {"AEROJet", "JET", "jet engine"},
    {"AEROMisc", "MISC", "aircraft|aircraft engine|aeroplane"}, {"AEROProp", "PROP", "propeller"},
    {"AIRHiss", "HISS", "hiss"}, {"ALRMBuzr", "BUZZER", "buzzer"}, {"ALRMClok", "CLOCK", "alarm clock"},
    {"ALRMElec", "ELECTRONIC", "smoke alarm|fire alarm"}, {"ALRMMisc", "MISC", "alarm"},
    {"ALRMSirn", "SIREN", "siren|air-raid siren"}, {"AMBDsgn", "DESIGNED"}, {"AMBForst", "FOREST"},
    {"AMBRoom", "ROOM TONE"}, {"AMBRurl", "RURAL", "countryside"}, {"AMBSwmp", "SWAMP"},
    {"AMBTraf", "TRAFFIC", "traffic"}, {"AMBUndr", "UNDERGROUND"}, {"AMBUrbn", "URBAN", "city outdoors"},
    {"ANMLAmph", "AMPHIBIAN", "frogs|croak"}, {"ANMLAqua", "AQUATIC", "whale song"}, {"ANMLBat", "BAT"},
    {"ANMLCat", "CAT DOMESTIC", "cat|purr|meow|caterwaul"},
    {"ANMLDog", "DOG", "dog|dog bark|yip|growl|dog whimpering"},
    {"ANMLFarm", "FARM", "farm animals|cattle|moo|pig|oink|goat|bleat|sheep"},
    {"ANMLHors", "HORSE", "horse|neigh"}, {"ANMLInsc", "INSECT", "insects|crickets|mosquito|flies|bees"},
    {"ANMLMisc", "MISC", "animal|pet"}, {"ANMLRdnt", "RODENT", "rats|mouse squeaking"},
    {"ANMLRept", "REPTILE", "snake"}, {"ANMLWdog", "DOG WILD", "howl|wolf or dog"},
    {"ANMLWild", "WILD", "wild animal|roar"},
    {"BEEP", "GENERAL", "beep|ping|sonar|electronic tone|sine tone"},
    {"BELLAnml", "ANIMAL", "cowbell|sleigh bells"}, {"BELLDoor", "DOORBELL", "doorbell|ding-dong"},
    {"BELLGong", "GONG", "gong"}, {"BELLLrg", "LARGE", "church bell|peal of bells"},
    {"BELLMisc", "MISC", "bell|bicycle bell|ding|tinkle"}, {"BIRDCrow", "CROW", "crow|caw"},
    {"BIRDFowl", "FOWL", "fowl|chicken|cluck|rooster|turkey|gobble|duck|quack|goose|goose honk"},
    {"BIRDMisc", "MISC", "bird|squawk|pigeon|coo"}, {"BIRDPrey", "BIRD OF PREY", "owl|hoot"},
    {"BIRDSong", "SONGBIRD", "birdsong|chirping birds"},
    {"BOATMisc", "MISC", "boat|sailing ship|rowing boat|motorboat|ship|foghorn"}, {"CHAINMvmt", "MOVEMENT"},
    {"CLOCKChim", "CHIME"}, {"CLOCKTick", "TICK", "clock|ticking|clock ticking"},
    {"CMPTKey", "KEYBOARD & MOUSE", "typing|computer keyboard"},
    {"COMCam", "CAMERA", "camera|camera shutter"}, {"COMStatic", "STATIC", "static|white noise|pink noise"},
    {"COMTelph", "TELEPHONE", "telephone|telephone ringing|ringtone|dialling|dial tone|busy signal"},
    {"COMType", "TYPEWRITER", "typewriter"}, {"CREABeast", "BEAST"}, {"CREAEthr", "ETHEREAL"},
    {"CREAHmn", "HUMANOID"}, {"CREAMnstr", "MONSTER"}, {"CRWDApls", "APPLAUSE", "applause|clapping"},
    {"CRWDCheer", "CHEERING", "cheering"}, {"CRWDChld", "CHILDREN", "children playing|children shouting"},
    {"CRWDWalla", "WALLA", "crowd|chatter|babble of voices"},
    {"DESTRCrsh", "CRASH & DEBRIS", "crash|breaking|crushing|clatter"}, {"DOORCab", "CABINET", "cupboard"},
    {"DOORCreak", "CREAK", "creak"}, {"DOORDungn", "DUNGEON"}, {"DOORKnck", "KNOCK", "knock"},
    {"DOORMetl", "METAL"}, {"DOORMisc", "MISC", "door|slam"}, {"DOORSlid", "SLIDING", "sliding door"},
    {"DOORWood", "WOOD"}, {"DRWRMisc", "MISC", "drawer"}, {"DSGNBoom", "BOOM", "boom"}, {"DSGNBram", "BRAAM"},
    {"DSGNDist", "DISTORTION", "distortion"}, {"DSGNDron", "DRONE", "hum|throbbing|pulsing"},
    {"DSGNErie", "EERIE", "theremin"}, {"DSGNImpt", "IMPACT", "thud|thunk|bang"}, {"DSGNMisc", "MISC"},
    {"DSGNRise", "RISER"}, {"DSGNRmbl", "RUMBLE", "rumble"}, {"DSGNStngr", "STINGER"},
    {"ELECBuzz", "BUZZ & HUM", "mains hum|buzz"}, {"EXPLMisc", "MISC", "explosion|eruption"},
    {"FEETHmn", "HUMAN", "footsteps|running|shuffling feet"}, {"FEETHors", "HORSE", "hooves"},
    {"FGHTImpt", "IMPACT", "slap|whack"}, {"FIREBurn", "BURNING", "fire"}, {"FIRECrkl", "CRACKLE", "crackle"},
    {"FOODCook", "COOKING", "frying|chopping food|sizzle|boiling|stirring"},
    {"FOODEat", "EATING", "chewing|biting|crunch"}, {"FOODTware", "TABLEWARE", "dishes|cutlery"},
    {"FRWKMisc", "MISC", "fireworks|firecracker"}, {"GLASBrk", "BREAK", "shatter"},
    {"GLASImpt", "IMPACT", "clink"}, {"GLASMisc", "MISC", "glass"}, {"GOREBone", "BONE"},
    {"GOREFlsh", "FLESH"}, {"GORESqsh", "SQUISH", "squish"}, {"GOREStab", "STAB"},
    {"GUNArtl", "ARTILLERY", "artillery"}, {"GUNAuto", "AUTOMATIC", "machine gun"},
    {"GUNMisc", "MISC", "gunshot|volley of shots|cap gun"},
    {"HMNBrth", "BREATH", "breathing|wheeze|gasp|panting|sigh"},
    {"HMNCough", "COUGH", "cough|throat clearing"}, {"HMNHart", "HEARTBEAT", "heartbeat|heart murmur"},
    {"HMNMisc", "MISC", "gargling|stomach rumble|burp|hiccup|finger snap|snort|toothbrush"},
    {"HMNSneez", "SNEEZE", "sneeze"}, {"HMNSniff", "SNIFF", "sniff"}, {"HMNSnor", "SNORE", "snoring"},
    {"LIQMisc", "MISC", "liquid|slosh|plop"},
    {"MACHAppl", "APPLIANCE", "vacuum cleaner|blender|microwave oven|hair dryer|sewing machine|"
     "electric shaver|electric toothbrush"}, {"MACHFan", "FAN", "fan"},
    {"MACHHvac", "HVAC", "air conditioning"}, {"MACHMisc", "MISC", "whirr|pump|printer|cash register"},
    {"MAGEvil", "EVIL"}, {"MECHClik", "CLICK", "click"}, {"MECHGear", "GEARS", "gears"}, {"MECHLock", "LOCK"},
    {"MECHMisc", "MISC", "mechanism|pulleys"}, {"MECHRtch", "RATCHET", "ratchet"}, {"METLFric", "FRICTION"},
    {"METLImpt", "IMPACT", "clang"},
    {"MOTRComb", "COMBUSTION", "engine|small engine|heavy engine|engine knocking|engine starting|"
     "engine idling|engine revving"}, {"MUSCChim", "CHIME", "chime|wind chimes|tubular bells"},
    {"MUSCChor", "CHORAL", "choir|chant"}, {"MUSCMisc", "MISC", "music"}, {"MUSCStngr", "STINGER"},
    {"OBJCoin", "COIN", "coins"}, {"OBJKey", "KEYS", "keys jangling"}, {"OBJWrite", "WRITING", "writing"},
    {"OBJZipr", "ZIPPER", "zip"}, {"PAPRHndl", "HANDLE", "crumpling|shuffling cards"},
    {"PAPRRip", "RIP", "tearing"}, {"RAIN", "GENERAL", "rain|raindrops|rain on a surface"},
    {"STORM", "STORM", "thunderstorm"}, {"THUN", "THUNDER", "thunder"}, {"TOOLGrdn", "GARDEN", "lawn mower"},
    {"TOOLHand", "HAND", "hammer|sawing|filing|sanding"},
    {"TOOLPowr", "POWER", "chainsaw|power tool|drill|jackhammer|dentist's drill"},
    {"TRNMisc", "MISC", "train|railway|railway carriage|train whistle|train horn|"
     "train wheels squealing|underground train|clickety-clack"}, {"VEGELeaf", "LEAVES", "rustling leaves"},
    {"VEHCar", "CAR", "car|car passing|racing car"}, {"VEHHorn", "HORN", "car horn|toot|air horn"},
    {"VEHMisc", "MISC", "vehicle|road vehicle|truck|bus|motorcycle|bicycle"},
    {"VEHSirn", "SIREN", "police siren|ambulance siren|fire engine siren|emergency vehicle"},
    {"VEHSkid", "SKID", "skidding|tyre squeal"},
    {"VOXBaby", "BABY", "baby crying|baby laughing|babbling baby"},
    {"VOXChld", "CHILD", "child speaking|child singing"}, {"VOXCry", "CRYING", "sobbing|whimper|wail"},
    {"VOXEfrt", "EFFORTS", "groan|grunt"},
    {"VOXLaff", "LAUGH", "laughter|giggle|snicker|belly laugh|chuckle"},
    {"VOXMisc", "MISC", "speech|conversation|narration|synthetic speech"},
    {"VOXScrm", "SCREAM", "scream|shout|yell|bellow"}, {"VOXSing", "SINGING", "singing|humming a tune"},
    {"VOXWhsp", "WHISPER", "whisper"}, {"WATRBubl", "BUBBLES", "gurgling"}, {"WATRDrip", "DRIP", "dripping"},
    {"WATRFall", "WATERFALL", "waterfall"}, {"WATRFlow", "FLOW", "stream|trickle|gush"},
    {"WATRMisc", "MISC", "water"}, {"WATRPlmb", "PLUMBING", "running tap|sink|bath|toilet flush"},
    {"WATRPour", "POUR", "pouring|filling with liquid"}, {"WATRSplsh", "SPLASH", "splash"},
    {"WATRSpray", "SPRAY", "spray"}, {"WATRStm", "STEAM", "steam"}, {"WATRWave", "WAVE", "ocean|waves"},
    {"WEAPKnif", "KNIFE"}, {"WEAPWhip", "WHIP", "whip"}, {"WHSH", "WHOOSH", "whoosh"},
    {"WHSTHmn", "HUMAN", "whistling a tune"}, {"WHSTMech", "MECHANICAL", "whistle|steam whistle"},
    {"WIND", "GENERAL", "wind|wind noise"}, {"WINGBird", "BIRD", "wings flapping"},
    {"WOODBrk", "BREAK", "splintering|crack"}, {"WOODFric", "FRICTION"},
    {"WOODImpt", "IMPACT", "chop|wood block"}, {"WOODMisc", "MISC", "wood"},
});
// clang-format on

} // namespace

std::span<const UcsId> knownUcsIds() {
    return ucsIdTable;
}

const UcsId* findUcsId(std::string_view id) {
    const auto* const found =
        std::ranges::find_if(ucsIdTable, [lower = asciiLowerCase(id)](const UcsId& known) {
            return known.id.size() == lower.size() && asciiLowerCase(known.id) == lower;
        });
    return found != ucsIdTable.end() ? found : nullptr;
}

bool isUcsId(std::string_view text) {
    const std::optional<UcsCategory> parsed = ucsCategoryOfId(text);
    if (!parsed) {
        return false;
    }
    if (parsed->subcategory.empty()) {
        return findUcsId(text) != nullptr || text == "ADR" || text == "HAIL" || text == "SWSH" ||
               text == "WTHR";
    }
    return std::ranges::all_of(parsed->subcategory.substr(1),
                               [](char letter) { return letter >= 'a' && letter <= 'z'; });
}

std::string_view ucsIdForLabel(std::string_view label) {
    static const std::map<std::string_view, std::string_view> ids = [] {
        std::map<std::string_view, std::string_view> byLabel;
        for (const UcsId& known : ucsIdTable) {
            for (std::string_view rest = known.labels; !rest.empty();) {
                const std::string_view first = rest.substr(0, rest.find('|'));
                byLabel.emplace(first, known.id);
                rest.remove_prefix(std::min(rest.size(), first.size() + 1));
            }
        }
        return byLabel;
    }();
    const auto found = ids.find(asciiLowerCase(label));
    return found != ids.end() ? found->second : "";
}

std::string ucsBlock(std::string_view text) {
    std::string block;
    for (const char letter : printable(text)) {
        if (letter != '_' && letter != '-' && letter != ' ') {
            block.push_back(letter);
        } else if (!block.ends_with(' ')) {
            block.push_back(' ');
        }
    }
    return std::string(trimmed(block));
}

} // namespace frisson
