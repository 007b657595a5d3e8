#include "widgets/levels/level_words.h"

#include "core/manor/room_numbers.h"
#include "widgets/common/convert.h"

namespace frisson::ui {

QString LevelWords::preset(FramePreset preset) {
    switch (preset) {
    case FramePreset::MidRest:
        return tr("Mid-rest");
    case FramePreset::MidPeak:
        return tr("Mid-peak");
    case FramePreset::Linear:
        return tr("Linear");
    case FramePreset::TwoPeaks:
        return tr("Two peaks");
    case FramePreset::Zigzag:
        return tr("Zigzag");
    }
    return {};
}

QString LevelWords::aesthetic(Aesthetic aesthetic) {
    switch (aesthetic) {
    case Aesthetic::Escalating:
        return tr("escalating tension");
    case Aesthetic::Decreasing:
        return tr("decreasing tension");
    case Aesthetic::RestingPoint:
        return tr("a resting point");
    case Aesthetic::Surprise:
        return tr("a surprise");
    case Aesthetic::Cliffhanger:
        return tr("a cliffhanger");
    case Aesthetic::Denouement:
        return tr("a denouement");
    case Aesthetic::Unresolved:
        return tr("unresolved tension");
    case Aesthetic::RiseAndFall:
        return tr("rise and fall");
    }
    return {};
}

QString LevelWords::distinction(Distinction distinction) {
    switch (distinction) {
    case Distinction::Courtyard:
        return tr("Courtyard");
    case Distinction::Symmetrical:
        return tr("Symmetrical");
    case Distinction::Rambling:
        return tr("Rambling");
    case Distinction::Compact:
        return tr("Compact");
    case Distinction::Wings:
        return tr("Long wings");
    case Distinction::GreatHall:
        return tr("Great hall");
    case Distinction::EvenRooms:
        return tr("Even rooms");
    case Distinction::ManySideRooms:
        return tr("Much to explore");
    case Distinction::Direct:
        return tr("Few detours");
    case Distinction::Loops:
        return tr("Loops");
    case Distinction::DeadEnds:
        return tr("Dead ends");
    case Distinction::Corridors:
        return tr("Corridors");
    case Distinction::OddCorners:
        return tr("Odd corners");
    case Distinction::Closets:
        return tr("Small rooms");
    case Distinction::Monsters:
        return tr("Many monsters");
    case Distinction::WellLit:
        return tr("Well lit");
    case Distinction::Dark:
        return tr("Dark");
    }
    return {};
}

QString LevelWords::roomKind(ShapeClass kind) {
    switch (kind) {
    case ShapeClass::Chamber:
        return tr("chamber");
    case ShapeClass::Closet:
        return tr("small room");
    case ShapeClass::Corridor:
        return tr("corridor");
    case ShapeClass::Hall:
        return tr("hall");
    case ShapeClass::LShaped:
        return tr("L-shaped room");
    }
    return {};
}

QString LevelWords::contents(Contents contents) {
    if (contents.monster) {
        return contents.light ? tr("a monster and a light") : tr("a monster in the dark");
    }
    return contents.light ? tr("a light") : tr("dark and empty");
}

QString LevelWords::roomContentsText(const Room& room, const TensionRule& rule) {
    QStringList things;
    for (std::size_t element = 0; element < rule.elements.size(); ++element) {
        if (room.contents.elements[element]) {
            things.append(toQt(printable(rule.elements[element].name, 30)));
        }
    }
    for (const auto& [name, key] : keyNames) {
        if (holds(room.keys, key)) {
            things.append(tr("key %1").arg(toQt(letterOf(key))));
        }
    }
    if (room.contents.monster || room.contents.light || things.isEmpty()) {
        things.prepend(contents(room.contents));
    }
    return things.join(tr(", "));
}

QString LevelWords::room(const Level& level, const TensionMap& map, RoomIndex room) {
    if (room != noRoom && !level.rooms[room].name.empty()) {
        return tr("“%1”").arg(toQt(printable(level.rooms[room].name, 30)));
    }
    if (room == noRoom) {
        return tr("a room");
    }
    const bool isAside = !map.path.empty() && stepLabel(map, room).empty();
    return (isAside ? tr("side room %1") : tr("room %1")).arg(toQt(roomNumbers(map)[room]));
}

QString LevelWords::trait(Trait trait) {
    switch (trait) {
    case Trait::SideRooms:
        return tr("Side rooms");
    case Trait::Compactness:
        return tr("Compactness");
    case Trait::Contrast:
        return tr("Largest room");
    case Trait::Symmetry:
        return tr("Symmetry");
    case Trait::Loops:
        return tr("Loops");
    case Trait::DeadEnds:
        return tr("Dead ends");
    case Trait::Corridors:
        return tr("Corridors");
    case Trait::Courtyards:
        return tr("Courtyards");
    }
    return {};
}

QString LevelWords::elementIcon(ElementIcon icon) {
    const std::array names{tr("Skull"), tr("Eye"),   tr("Bolt"),  tr("Drop"),
                           tr("Heart"), tr("Cross"), tr("Chest"), tr("Moon")};
    return names[static_cast<std::size_t>(icon)];
}

QString LevelWords::problem(const Problem& problem, const Level& level, const TensionMap& map) {
    const QString where = room(level, map, indexOf(level, problem.room));
    const QString key = toQt(letterOf(problem.key));
    switch (problem.kind) {
    case ProblemKind::NoRooms:
        return tr("There are no rooms yet.");
    case ProblemKind::TooSmall:
        return sentence(tr("%1 has fewer than %2 tiles").arg(where, QString::number(smallestRoomTiles)));
    case ProblemKind::InPieces:
        return sentence(tr("%1 is in several pieces").arg(where));
    case ProblemKind::CutOff: {
        const QString lost = problem.room == level.objective ? tr("the objective") : where;
        const auto others =
            static_cast<int>(RoomGraph(level).reachFrom(indexOf(level, problem.room)).order.size()) - 1;
        return others > 0 ? tr("No way leads to %1 and %n other room(s).", nullptr, others).arg(lost)
                          : tr("No way leads to %1.").arg(lost);
    }
    case ProblemKind::StartIsObjective:
        return tr("The start is also the objective.");
    case ProblemKind::StairsInTheWay:
        return tr("The stairs up from %1 block a way.").arg(where);
    case ProblemKind::KeyMissing:
        return tr("A door needs key %1, which is in no room.").arg(key);
    case ProblemKind::KeyBehindDoor:
        return tr("Key %1 lies behind its own door.").arg(key);
    }
    return {};
}

QString LevelWords::mend(ProblemKind kind) {
    switch (kind) {
    case ProblemKind::NoRooms:
        return tr("Add two");
    case ProblemKind::TooSmall:
        return tr("Enlarge it");
    case ProblemKind::InPieces:
        return tr("Part them");
    case ProblemKind::CutOff:
        return tr("Open a way");
    case ProblemKind::StartIsObjective:
        return tr("Move it on");
    case ProblemKind::StairsInTheWay:
        return tr("Move them");
    case ProblemKind::KeyMissing:
        return tr("Place it");
    case ProblemKind::KeyBehindDoor:
        return tr("Move it");
    }
    return {};
}

QString LevelWords::changes(const LevelChanges& changes) {
    const auto count = [](const auto& list) { return static_cast<int>(list.size()); };
    QStringList parts;
    const auto mention = [&](int number, const QString& words) {
        if (number > 0) {
            parts.append(words);
        }
    };
    mention(count(changes.rebuilt), tr("%n room(s) new or reshaped", nullptr, count(changes.rebuilt)));
    mention(changes.roomsRemoved, tr("%n room(s) gone", nullptr, changes.roomsRemoved));
    mention(count(changes.refurnished),
            tr("other contents in %n room(s)", nullptr, count(changes.refurnished)));
    mention(count(changes.doorsAdded), tr("%n door(s) added", nullptr, count(changes.doorsAdded)));
    mention(count(changes.doorsRemoved), tr("%n door(s) removed", nullptr, count(changes.doorsRemoved)));
    return parts.isEmpty() ? tr("This is your manor as it stands.")
                           : tr("If you take it: %1.").arg(parts.join(tr(", ")));
}

QString LevelWords::sentence(QString words) {
    return tr("%1.").arg(words.replace(0, 1, QLocale().toUpper(words.left(1))));
}

QString LevelWords::gap(GapCause cause, const TensionRule& rule) {
    const bool ofSteps = cause == GapCause::StartsTooHigh || cause == GapCause::RisesTooFast ||
                         cause == GapCause::FallsTooFast || cause == GapCause::BetweenSteps;
    if (ofSteps && !rule.elements.empty()) {
        return tr("No mix of monster, light and your own elements lands nearer in one room.");
    }
    switch (cause) {
    case GapCause::Locked:
        return tr("The room is locked, so what it holds stays as it is.");
    case GapCause::Revisited:
        return tr("The room is entered more than once, and holds the same each time.");
    case GapCause::None:
        return {};
    case GapCause::StartsTooHigh:
        return tr("A manor starts calm, and its first room can add only %1, with a monster.")
            .arg(tensionText(rule.monster));
    case GapCause::RisesTooFast:
        return tr("Tension rises by at most %1 a room, with a monster. Start the climb earlier.")
            .arg(tensionText(rule.monster));
    case GapCause::FallsTooFast:
        return tr("Tension falls by at most %1 a room, with a light. Give it more rooms to fade.")
            .arg(tensionText(rule.decay + rule.light));
    case GapCause::CatchingUp:
        return tr("It is still catching up from the room before, as fast as the rule allows.");
    case GapCause::BetweenSteps:
        return tr("A room can only add %1 or %2, or take away %3 or %4, and no step lands nearer.")
            .arg(tensionText(rule.monster), tensionText(rule.monster - rule.light), tensionText(rule.decay),
                 tensionText(rule.decay + rule.light));
    case GapCause::TradedOff:
        return tr("It could come nearer here, but gives that up for later rooms or for variety.");
    }
    return {};
}

} // namespace frisson::ui
