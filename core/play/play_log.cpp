#include "core/play/play_log.h"

#include "core/base/table_writer.h"

#include <charconv>

namespace frisson {
namespace {

/// Appends rows directly to the log string, because about a hundred are written each second.
class RowWriter {
public:
    RowWriter(std::string& log, const Game& game) : log_(log), game_(game) {}

    void row(std::string_view event, std::optional<int> monster, Point place, double heading,
             std::string_view detail) {
        const GameState& state = game_.state();
        const RoomIndex room = game_.arena().roomAt(place);
        const StoreyLayout layout = game_.arena().level().layout();
        const Storey storey = game_.arena().storeyAt(place);
        place = place - cornerOf(layout.originOf(storey)) * metresPerTile;
        number(state.time.count() * tickSeconds, 4);
        whole(state.time.count());
        text(event);
        if (monster && state.monsters[*monster].isPursuer) {
            whole(static_cast<int>(RoomId::Outside));
        } else if (monster) {
            whole(static_cast<int>(game_.arena().level().rooms[state.monsters[*monster].home].id));
        } else {
            text({});
        }
        whole(static_cast<int>(game_.arena().level().rooms[room].id));
        whole(tileUnder(place).x);
        whole(tileUnder(place).y);
        number(place.x, 2);
        number(place.y, 2);
        whole(static_cast<int>((std::lround(turnBetween(0, heading) * 180 / std::numbers::pi) + 360) % 360));
        whole(maxHits + 1 - state.player.hits);
        whole(state.player.deaths);
        number(state.player.tension, 2);
        log_.append(detail);
        if (layout.range.count() > 1) {
            log_.append(",").append(std::to_string(static_cast<int>(storey)));
        }
        log_.push_back('\n');
    }

private:
    void text(std::string_view cell) { log_.append(cell).push_back(','); }
    void whole(int value) { text(std::to_string(value)); }

    void number(double value, int decimals) {
        std::array<char, 32> digits{};
        text({digits.data(), std::to_chars(digits.data(), digits.data() + digits.size(), value,
                                           std::chars_format::fixed, decimals)
                                 .ptr});
    }

    std::string& log_;
    const Game& game_;
};

std::string quotedLogCell(const std::string& text) {
    TableWriter quoted;
    quoted.addRow({printable(text)});
    return quoted.text().substr(0, quoted.text().find_first_of("\r\n"));
}

std::string soundCell(const Game& game, const RunSetup& setup) {
    const PlayerState& player = game.state().player;
    const auto sound = setup.ladder.empty()
                           ? setup.level.rooms[player.room].sound
                           : setup.ladder[ladderIndexFor(player.tension, setup.ladder.size())];
    return sound ? quotedLogCell(shortName(*sound)) : std::string();
}

} // namespace

std::string playLogHeader(const Level& level) {
    return std::string(
               "time_s,tick,event,monster,room,tile_x,tile_y,x_m,y_m,heading_deg,health,deaths,tension,") +
           (level.storeys.count() > 1 ? "detail,storey\n" : "detail\n");
}

std::string_view logNameOf(GameEventKind kind) {
    constexpr std::array<std::string_view, 33> names{
        "level_start",   "player_start",  "input",          "room_change",   "tile_change",
        "damage",        "death",         "door_open",      "door_close",    "door_locked",
        "door_unlock",   "key_taken",     "monster_patrol", "monster_sight", "monster_behaviour",
        "patrol_growl",  "chase_growl",   "footstep",       "player_end",    "level_complete",
        "climb",         "hide",          "unhide",         "whisper",       "steps_overhead",
        "failing_light", "slamming_door", "figure",         "stinger",       "safe_room",
        "chase_start",   "figure_gone",   "chase_end"};
    static_assert(names.size() == static_cast<std::size_t>(GameEventKind::ChaseEnd) + 1);
    return names[static_cast<std::size_t>(kind)];
}

void appendLogRows(std::string& log, const Game& game, const RunSetup& setup) {
    const GameState& state = game.state();
    RowWriter writer(log, game);
    // Only nearby monsters are logged, or the log would grow with the size of the manor.
    const auto isNear = [&](int monster) {
        return state.monsters[monster].present &&
               game.arena().distanceBetween(state.player.place, state.monsters[monster].place) <
                   audibleRangeMetres;
    };
    if (state.time % stateLogInterval == Ticks(0) && state.time > Ticks(0)) {
        writer.row("player_state", std::nullopt, state.player.place, state.player.heading, {});
        for (int index = 0; index < std::ssize(state.monsters); ++index) {
            if (const MonsterState& monster = state.monsters[index]; isNear(index)) {
                writer.row("monster_state", index, monster.place, monster.heading,
                           behaviourNames[static_cast<std::size_t>(monster.behaviour)].name);
            }
        }
    }
    for (const GameEvent& gameEvent : game.gameEvents()) {
        std::string detail(gameEvent.detail);
        const bool isRoutine =
            gameEvent.kind == GameEventKind::MonsterPatrol || gameEvent.kind == GameEventKind::PatrolGrowl;
        if (gameEvent.kind == GameEventKind::Footstep ||
            (isRoutine && gameEvent.monster && !isNear(*gameEvent.monster))) {
            continue;
        }
        if (gameEvent.kind == GameEventKind::PatrolGrowl || gameEvent.kind == GameEventKind::ChaseGrowl) {
            detail = audibilityOf(gameEvent.place, game).loudness > 0 ? "heard" : "unheard";
        } else if (gameEvent.kind == GameEventKind::RoomChange) {
            detail = soundCell(game, setup);
        } else if (gameEvent.element) {
            detail = quotedLogCell(game.arena().level().rule.elements[*gameEvent.element].name);
        }
        const bool ofMonster = gameEvent.monster && gameEvent.kind != GameEventKind::Damage &&
                               gameEvent.kind != GameEventKind::Death;
        writer.row(logNameOf(gameEvent.kind), gameEvent.monster, gameEvent.place,
                   ofMonster ? state.monsters[*gameEvent.monster].heading : state.player.heading, detail);
    }
}

} // namespace frisson
