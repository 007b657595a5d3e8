#include "widgets/sounds/sound_words.h"

#include "core/frame/frame.h"
#include "core/frame/tension_ramp.h"
#include "widgets/common/annotate_words.h"
#include "widgets/common/convert.h"

namespace frisson::ui {

QString SoundWords::name(Attribute attribute) {
    const QStringList names{tr("Tension"),    tr("Arousal"), tr("Valence"), tr("Harshness"),
                            tr("Brightness"), tr("Length"),  tr("Loudness")};
    return names[static_cast<int>(attribute)];
}

QString SoundWords::comparative(Relation relation) {
    const QStringList more{tr("tenser"),   tr("more stirring"), tr("more pleasant"), tr("harsher"),
                           tr("brighter"), tr("longer"),        tr("louder")};
    const QStringList less{tr("calmer"), tr("less stirring"), tr("less pleasant"), tr("less harsh"),
                           tr("darker"), tr("shorter"),       tr("quieter")};
    return (relation.more ? more : less)[static_cast<int>(relation.attribute)];
}

QString SoundWords::value(Attribute attribute, double value) {
    if (attribute == Attribute::Duration) {
        return duration(Seconds(std::pow(10, value)));
    }
    return decimalText(value, attribute == Attribute::Loudness ? 0 : 1);
}

QString SoundWords::duration(Seconds time) {
    if (time.count() < 59.95) {
        return tr("%1 s").arg(QLocale().toString(time.count(), 'f', time.count() < 0.995 ? 2 : 1));
    }
    return AnnotateWords::clockText(std::chrono::seconds(qRound64(time.count())));
}

QString SoundWords::signedNumber(double number, int decimals) {
    const QString text = decimalText(number, decimals);
    return text.startsWith(QLocale().negativeSign()) ? text : QLocale().positiveSign() + text;
}

QString SoundWords::shift(Dimension dimension, const Estimate& shift) {
    return tr("%1 %2 ± %3")
        .arg(name(dimension), signedNumber(shift.score), decimalText(shift.uncertainty, 2));
}

QString SoundWords::format(const SoundProperties& properties) {
    const QString rate = QLocale().toString(properties.rate / 1000.0);
    const QString container = toQt(properties.container);
    if (properties.bits > 0) {
        return tr("%1 %2/%3", "container, kilohertz, bits").arg(container, rate).arg(properties.bits);
    }
    return (properties.floating ? tr("%1 %2/float") : tr("%1 %2", "container, kilohertz"))
        .arg(container, rate);
}

QString SoundWords::shelf(const Shelf& shelf) {
    const QString name =
        toQt(shelf.kind == ShelfKind::Folder ? shelf.name.substr(shelf.name.rfind('/') + 1) : shelf.name);
    switch (shelf.kind) {
    case ShelfKind::Favourites:
        return tr("Favourites");
    case ShelfKind::Collection:
        return tr("Collection: %1").arg(name);
    case ShelfKind::Tag:
        return tr("Tag: %1").arg(name);
    case ShelfKind::Folder:
        return tr("Folder: %1").arg(name);
    case ShelfKind::Description:
        return toQt(shelf.name);
    case ShelfKind::CatId:
    case ShelfKind::Category:
        return tr("Category: %1").arg(name);
    case ShelfKind::Label:
        return tr("Label: %1").arg(name);
    case ShelfKind::Role:
        return role(valueNamed(roleNames, shelf.name).value_or(Role::OneShot));
    case ShelfKind::Everything:
        break;
    }
    return tr("The whole library");
}

QString SoundWords::role(Role role) {
    const QStringList names{tr("Bed", "a sound that loops under a scene"), tr("One-shot"), tr("Stinger"),
                            tr("Music"), tr("Speech")};
    return names[static_cast<int>(role)];
}

QString SoundWords::reasons(const LibrarySound& sound) {
    if (const QString reasons = toQt(reasonsFor(sound)); !reasons.isEmpty() || sound.silent) {
        return reasons.left(1).toUpper() + reasons.mid(1);
    }
    return sound.recognition ? tr("Not recognised, so its scores are unsure")
                             : tr("Not heard yet, so its scores are unsure");
}

QString SoundWords::knobValue(const EffectParameter& knob, double value) {
    switch (knob.unit) {
    case EffectParameterUnit::Time:
        return tr("%1 s").arg(QLocale().toString(value));
    case EffectParameterUnit::Frequency:
        return tr("%1 Hz").arg(QLocale().toString(value));
    case EffectParameterUnit::Pitch:
        return tr("%1 st", "semitones").arg(signedNumber(value, 1));
    case EffectParameterUnit::Factor:
        return tr("× %1").arg(QLocale().toString(value));
    case EffectParameterUnit::Gain:
        return tr("%1 dB").arg(QLocale().toString(value));
    case EffectParameterUnit::Share:
        break;
    }
    return percentText(value);
}

QString SoundWords::chain(const EffectChain& effects) {
    QStringList parts;
    for (const Effect& effect : effects) {
        const QString label = toQt(effectLabel(effect.kind));
        if (effect.values.empty()) {
            parts.append(label);
            continue;
        }
        const QString setting =
            effect.file.empty() ? knobValue(effectParametersOf(effect.kind).front(), effect.values.front())
                                : toQt(effect.file.stem());
        parts.append(tr("%1 %2", "an effect and its main setting").arg(label, setting));
    }
    return parts.join(tr(", "));
}

QColor rampColour(double score, Interval extent) {
    const double share = extent.high > extent.low ? (score - extent.low) / (extent.high - extent.low) : 0.5;
    return toQt(tensionColour(std::clamp(share, 0.0, 1.0) * maxFrameTension));
}

} // namespace frisson::ui
