#include "app/studio/help_dialogs.h"

#include "widgets/controls.h"

#include <QDialog>
#include <QDialogButtonBox>
#include <QFormLayout>
#include <QMessageBox>

namespace frisson::studio {

void HelpDialogs::showKeys(QWidget* parent) {
    QDialog dialog(parent);
    dialog.setWindowTitle(tr("Mouse and Keys"));
    auto* form = new QFormLayout(&dialog);
    form->setContentsMargins(20, 8, 20, 16);
    form->setHorizontalSpacing(28);
    const auto section = [&](const QString& title, std::initializer_list<std::pair<QString, QString>> rows) {
        form->addRow(ui::headingLabel(title));
        for (const auto& [keys, effect] : rows) {
            QLabel* note = ui::noteLabel(effect);
            note->setWordWrap(false);
            form->addRow(keys, note);
        }
    };
    section(tr("On the curve"),
            {{tr("Drag a point"), tr("Change one room")},
             {tr("Drag anywhere else"), tr("Draw freehand")},
             {tr("Left, Right, Home, End"), tr("Go to a room")},
             {tr("Up, Down"), tr("Change its tension by 0.1, or by 0.5 with Shift")},
             {tr("0, 1, 2, 3"), tr("Set its tension")},
             {tr("Shift+Left, Shift+Right"), tr("Draw its tension on into the next room")},
             {tr("Insert or +, Delete or -"), tr("Add a room after it, or remove it")}});
    section(tr("Suggestions"), {{tr("Click, or Alt+1 to Alt+8"), tr("Pick a manor")}});
    section(tr("On the map"), {{tr("Wheel"), tr("Zoom")},
                               {tr("Drag, or Shift+arrows"), tr("Pan")},
                               {tr("Arrows"), tr("Go from room to room")},
                               {tr("Click, or Enter"), tr("Hear a room, or stop hearing it")}});
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    QObject::connect(buttons, &QDialogButtonBox::rejected, &dialog, &QDialog::reject);
    form->addRow(buttons);
    dialog.exec();
}

void HelpDialogs::showAbout(QWidget* parent) {
    QMessageBox::about(
        parent, tr("About Frisson"),
        tr("<h3>Frisson %1</h3><p>A studio for authoring what players feel. Free software under the "
           "GNU General Public License, version 3.</p><p>Frames, the tension rule and sonification "
           "follow Phil Lopes's thesis on Sonancia (2017). The sound model is fitted to the listening "
           "test of Lopes, Liapis and Yannakakis (2017).</p>")
            .arg(QCoreApplication::applicationVersion()));
}

} // namespace frisson::studio
