#include "app/studio/studies/lsl_panel.h"

#include "app/studio/common/actions.h"
#include "app/studio/studies/lsl_service.h"
#include "widgets/common/convert.h"
#include "widgets/common/messages.h"

#include <QCheckBox>
#include <QListWidget>

namespace frisson::studio {

LslPanel::LslPanel(LslService& lsl)
    : Panel(tr("Lab Streaming Layer")), lsl_(lsl), streams_(new QListWidget), note_(ui::noteLabel({})),
      find_(makeAction(this, {"findStreams", tr("Find streams"), {}, "search"}, [this] { lsl_.find(); })) {
    auto* sends = new QCheckBox(tr("Send ratings and steps"));
    sends->setObjectName("sendToLsl");
    sends->setToolTip(tr("As two streams, which anyone on this network can read"));
    streams_->setObjectName("lslStreams");
    streams_->setAccessibleName(tr("The streams to record"));
    streams_->setFixedHeight(96);
    note_->setObjectName("lslState");
    tools()->addWidget(sends);
    tools()->addWidget(ui::buttonFor(find_));
    body()->addWidget(streams_);
    body()->addWidget(note_);
    connect(sends, &QCheckBox::clicked, this, [this, sends](bool isWanted) {
        ui::attempt(this, tr("Nothing can be sent"), [&] { lsl_.setSending(isWanted); });
        sends->setChecked(lsl_.isSending());
    });
    connect(streams_, &QListWidget::itemChanged, this, [this](const QListWidgetItem* item) {
        const LslStream stream = lsl_.streams().at(streams_->row(item));
        ui::attempt(this, tr("That stream cannot be recorded"),
                    [&] { lsl_.listen(stream, item->checkState() == Qt::Checked); });
        showStreams();
    });
    connect(&lsl_, &LslService::changed, this, &LslPanel::showStreams);
    showStreams();
}

void LslPanel::showStreams() {
    const std::vector<LslStream>& all = lsl_.streams();
    const QSignalBlocker quiet(streams_);
    while (streams_->count() > std::ssize(all)) {
        delete streams_->item(streams_->count() - 1);
    }
    for (int row = 0; const LslStream& stream : all) {
        QListWidgetItem* item = row < streams_->count() ? streams_->item(row) : new QListWidgetItem(streams_);
        ++row;
        const QString kind =
            stream.holdsMarkers() ? tr("markers") : tr("%Ln channel(s)", nullptr, stream.channels);
        QStringList parts{tr("%1 on %2").arg(ui::toQt(stream.name), ui::toQt(stream.host)),
                          stream.rate > 0 ? tr("%1 at %2 Hz").arg(kind, QLocale().toString(stream.rate))
                                          : kind};
        const std::optional<std::size_t> received = lsl_.samplesReceived(stream);
        if (received) {
            parts.append(tr("received: %L1").arg(*received));
        }
        item->setText(parts.join(tr(", ")));
        item->setCheckState(received ? Qt::Checked : Qt::Unchecked);
    }
    streams_->setVisible(!all.empty());
    find_->setEnabled(!lsl_.isSearching());
    QString words = tr("Tick the streams to record while somebody takes part.");
    if (lsl_.isSearching()) {
        words = tr("Looking for streams…");
    } else if (all.empty()) {
        words = lsl_.hasSearched()
                    ? tr("No stream was found. Start the device's or the game's program, and look again.")
                    : tr("Records a lab's devices and a game's markers live.");
    }
    const std::optional<QString> trouble = lsl_.trouble();
    note_->setText(trouble.value_or(words));
    ui::theme::setRole(note_, trouble ? ui::theme::Role::Warning : ui::theme::Role::Quiet);
}

} // namespace frisson::studio
