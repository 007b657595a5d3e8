#include "widgets/level_words.h"

#include "widgets/convert.h"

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

QString LevelWords::roomKind(RoomKind kind) {
    switch (kind) {
    case RoomKind::Chamber:
        return tr("chamber");
    case RoomKind::Closet:
        return tr("small room");
    case RoomKind::Corridor:
        return tr("corridor");
    case RoomKind::Hall:
        return tr("hall");
    case RoomKind::LShaped:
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

QString LevelWords::gap(GapCause cause, const TensionRule& rule) {
    switch (cause) {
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
    case GapCause::GivenUp:
        return tr("It could come nearer here, but gives that up for later rooms or for variety.");
    }
    return {};
}

} // namespace frisson::ui
