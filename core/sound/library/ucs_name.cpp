#include "core/sound/library/ucs_name.h"

#include <algorithm>
#include <map>

namespace frisson {

std::string_view UcsCategory::subcategoryWords() const {
    // The abbreviations that matter in horror. Each means the same in every category.
    // clang-format off
    static const std::map<std::string_view, std::string_view> spelt{
        {"Amph", "amphibian"}, {"Angl", "angelic"}, {"Angr", "angry"}, {"Anml", "animal"},
        {"Antq", "antique"}, {"Apls", "applause"}, {"Aqua", "aquatic"}, {"Armr", "armour"}, {"Arro", "arrow"},
        {"Artl", "artillery"}, {"Batl", "battle"}, {"Bf", "body fall"}, {"Blnt", "blunt"}, {"Bram", "braam"},
        {"Brk", "break"}, {"Brst", "burst"}, {"Brth", "breath"}, {"Bubl", "bubbles"}, {"Buzr", "buzzer"},
        {"Cab", "cabinet"}, {"Cano", "cannon"}, {"Chim", "chime"}, {"Chld", "child"}, {"Chor", "choir"},
        {"Clik", "click"}, {"Clok", "clock"}, {"Clpse", "collapse"}, {"Clth", "cloth"}, {"Conc", "concrete"},
        {"Conv", "conversation"}, {"Crea", "creature"}, {"Crkl", "crackle"}, {"Crsh", "crash debris"},
        {"Cry", "crying"}, {"Dino", "dinosaur"}, {"Dist", "distortion"}, {"Dran", "drain"},
        {"Drgn", "dragon"}, {"Dron", "drone"}, {"Dsgn", "designed"}, {"Dsrt", "desert"}, {"Dungn", "dungeon"},
        {"Efrt", "effort grunt"}, {"Elec", "electric"}, {"Elem", "elemental"}, {"Emrg", "emergency"},
        {"Erie", "eerie"}, {"Ethr", "ethereal ghost"}, {"Fant", "fantasy"}, {"Fem", "female"},
        {"Flsh", "flesh"}, {"Forst", "forest"}, {"Foun", "fountain"}, {"Fric", "friction scrape"},
        {"Glas", "glass"}, {"Hart", "heartbeat"}, {"Hdwr", "hardware"}, {"Hmn", "human"}, {"Hndl", "handle"},
        {"Hors", "horse"}, {"Hosp", "hospital"}, {"Ign", "ignite"}, {"Impt", "impact"}, {"Ind", "industrial"},
        {"Insc", "insect"}, {"Int", "interior"}, {"Knck", "knock"}, {"Knif", "knife"}, {"Laff", "laughter"},
        {"Lrg", "large"}, {"Ltch", "latch"}, {"Lvr", "lever"}, {"Mech", "mechanism"}, {"Metl", "metal"},
        {"Mnstr", "monster"}, {"Mvmt", "movement motion"}, {"Perc", "percussion"}, {"Phono", "phonograph"},
        {"Pis", "pistol"}, {"Plas", "plastic"}, {"Plmb", "plumbing"}, {"Prisn", "prison"}, {"Puly", "pulley"},
        {"Rdnt", "rodent rat"}, {"Reac", "reaction"}, {"Rept", "reptile"}, {"Rif", "rifle"},
        {"Rise", "riser"}, {"Rlgn", "religious church"}, {"Rmbl", "rumble"}, {"Room", "room tone"},
        {"Rtch", "ratchet"}, {"Rurl", "rural"}, {"Scrm", "scream"}, {"Shim", "shimmer"}, {"Shotg", "shotgun"},
        {"Sirn", "siren"}, {"Sizz", "sizzle"}, {"Slid", "sliding"}, {"Sneez", "sneeze"}, {"Snor", "snore"},
        {"Spel", "spell"}, {"Splsh", "splash"}, {"Splt", "splat"}, {"Sprk", "sparks"}, {"Sqsh", "squish"},
        {"Stm", "steam"}, {"Stngr", "stinger"}, {"Ston", "stone"}, {"Swmp", "swamp"}, {"Swng", "swinging"},
        {"Swrd", "sword"}, {"Swtch", "switch"}, {"Telph", "telephone"}, {"Tonl", "tonal"},
        {"Traf", "traffic"}, {"Trch", "torch"}, {"Turb", "turbulent"}, {"Tv", "television"},
        {"Undr", "underground"}, {"Undwtr", "underwater"}, {"Urbn", "urban"}, {"Vege", "vegetation"},
        {"Vocl", "vocal"}, {"Watr", "water"}, {"Wcat", "wild cat"}, {"Wdog", "wild dog wolf"},
        {"Whsh", "whoosh"}, {"Whsp", "whisper"}};
    // clang-format on
    const auto found = spelt.find(subcategory);
    return found != spelt.end() ? found->second : subcategory;
}

std::string UcsCategory::words() const {
    return std::string(subcategoryWords()).append(" ").append(category);
}

std::optional<UcsCategory> ucsCategoryOfId(std::string_view id) {
    // The short codes of the Universal Category System, which Tim Nielsen and Justin Drury began.
    // clang-format off
    static const std::map<std::string_view, std::string_view> categories{
        {"ADR", "Archived"}, {"AERO", "Aircraft"}, {"AIR", "Air"}, {"ALRM", "Alarms"}, {"AMB", "Ambience"},
        {"ANML", "Animals"}, {"BEEP", "Beeps"}, {"BELL", "Bells"}, {"BIRD", "Birds"}, {"BLLT", "Bullets"},
        {"BOAT", "Boats"}, {"CERM", "Ceramics"}, {"CHAIN", "Chains"}, {"CHEM", "Chemicals"},
        {"CLOCK", "Clocks"}, {"CLOTH", "Cloth"}, {"CMPT", "Computers"}, {"COM", "Communications"},
        {"CREA", "Creatures"}, {"CRWD", "Crowds"}, {"DESTR", "Destruction"}, {"DIRT", "Dirt & Sand"},
        {"DOOR", "Doors"}, {"DRWR", "Drawers"}, {"DSGN", "Designed"}, {"ELEC", "Electricity"},
        {"EQUIP", "Equipment"}, {"EXPL", "Explosions"}, {"FART", "Farts"}, {"FEET", "Footsteps"},
        {"FGHT", "Fight"}, {"FIRE", "Fire"}, {"FOLY", "Foley"}, {"FOOD", "Food & Drink"},
        {"FRWK", "Fireworks"}, {"GAME", "Games"}, {"GEO", "Geothermal"}, {"GLAS", "Glass"},
        {"GORE", "Gore"}, {"GUN", "Guns"}, {"HAIL", "Weather"}, {"HMN", "Human"}, {"HORN", "Horns"},
        {"ICE", "Ice"}, {"LASR", "Lasers"}, {"LETHR", "Leather"}, {"LIQ", "Liquid & Mud"},
        {"MACH", "Machines"}, {"MAG", "Magic"}, {"MECH", "Mechanical"}, {"METL", "Metal"},
        {"MOTR", "Motors"}, {"MOVE", "Movement"}, {"MUSC", "Musical"}, {"NAT", "Natural Disaster"},
        {"NATD", "Natural Disaster"}, {"OBJ", "Objects"}, {"PAPR", "Paper"}, {"PLAS", "Plastic"},
        {"RAIN", "Rain"}, {"ROBT", "Robots"}, {"ROCK", "Rocks"}, {"ROPE", "Rope"}, {"RUBR", "Rubber"},
        {"SCI", "SciFi"}, {"SNOW", "Snow"}, {"SPRT", "Sports"}, {"STORM", "Weather"}, {"SWSH", "Swooshes"},
        {"THUN", "Weather"}, {"TOOL", "Tools"}, {"TOON", "Cartoon"}, {"TOY", "Toys"}, {"TRN", "Trains"},
        {"UI", "User Interface"}, {"VEG", "Vegetation"}, {"VEGE", "Vegetation"}, {"VEH", "Vehicles"},
        {"VOX", "Voices"}, {"WATR", "Water"}, {"WEAP", "Weapons"}, {"WHSH", "Swooshes"},
        {"WHST", "Whistles"}, {"WIND", "Wind"}, {"WINDW", "Windows"}, {"WING", "Wings"},
        {"WNDW", "Windows"}, {"WOOD", "Wood"}, {"WTHR", "Weather"}};
    // clang-format on
    const std::size_t capitals =
        std::ranges::find_if_not(id, [](char letter) { return letter >= 'A' && letter <= 'Z'; }) - id.begin();
    // The last capital starts the subcategory, if there is one.
    const std::size_t length = capitals == id.size() || capitals == 0 ? capitals : capitals - 1;
    const auto found = categories.find(id.substr(0, length));
    return found != categories.end() ? std::optional(UcsCategory{found->second, id.substr(length)})
                                     : std::nullopt;
}

std::optional<UcsCategory> ucsCategoryOf(std::string_view fileName) {
    if (fileName.find('_') == std::string_view::npos) {
        return std::nullopt;
    }
    // A user's own category may follow a hyphen.
    return ucsCategoryOfId(fileName.substr(0, fileName.find_first_of("_-")));
}

} // namespace frisson
