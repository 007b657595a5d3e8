#include "app/studio/studies/marker_dialog.h"

#include "widgets/common/annotate_words.h"
#include "widgets/common/controls.h"
#include "widgets/common/convert.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>

namespace frisson::studio {

std::optional<SyncPoint> MarkerDialog::ask(QWidget* parent, const StoredRecording& recording,
                                           std::span<const SkinEvent> stepStarts) {
    const Seconds recordingStart = recording.span.from;
    QDialog dialog(parent);
    dialog.setWindowTitle(tr("Align by a Marker"));
    auto* marker = new QComboBox;
    marker->setObjectName("marker");
    for (const auto& [time, text] : recording.allMarkers()) {
        const QString since = ui::AnnotateWords::clockText(
            mediaTimeAt(std::clamp(time - recordingStart, Seconds(0), Seconds(maxClipDuration)).count()), 1);
        marker->addItem(recording.markers.empty() ? tr("Tag %1, at %2").arg(marker->count() + 1).arg(since)
                                                  : tr("%1, at %2").arg(ui::toQt(text), since),
                        time.count());
    }
    marker->addItem(tr("Its first value"), recordingStart.count());
    auto* moment = new QComboBox;
    moment->setObjectName("moment");
    for (const SkinEvent& start : stepStarts) {
        moment->addItem(ui::toQt(start.name), start.time.count());
    }
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    QObject::connect(buttons, &QDialogButtonBox::accepted, &dialog, &QDialog::accept);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    auto* form = new QFormLayout(&dialog);
    form->addRow(ui::noteLabel(tr("A tag is a press of the wristband's button. A baseline or a run starts "
                                  "with the participant's click on Start.")));
    form->addRow(tr("In the recording"), marker);
    form->addRow(tr("was the start of"), moment);
    form->addRow(buttons);
    if (dialog.exec() != QDialog::Accepted || moment->count() == 0) {
        return std::nullopt;
    }
    return SyncPoint{Seconds(marker->currentData().toDouble()), Seconds(moment->currentData().toDouble())};
}

} // namespace frisson::studio
