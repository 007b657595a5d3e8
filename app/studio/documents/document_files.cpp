#include "app/studio/documents/document_files.h"

#include "app/studio/common/actions.h"
#include "core/base/files.h"
#include "widgets/common/convert.h"
#include "widgets/common/messages.h"

#include <QSettings>

namespace frisson::studio {

DocumentFiles::DocumentFiles(DocumentKind kind, Shown shown, Load load, QWidget* dialogParent)
    : QObject(dialogParent), dialogParent_(dialogParent), kind_(std::move(kind)), shown_(std::move(shown)),
      load_(std::move(load)) {}

void DocumentFiles::addActionsTo(QMenu& menu) {
    const auto add = [&](const QByteArray& name, const QString& text, const QKeySequence& keys, auto slot) {
        menu.addAction(makeAction(this, {name.constData(), text, keys}, slot));
    };
    add("open" + kind_.name, tr("&Open…"), QKeySequence::Open, [this] {
        if (const auto file =
                askFileToOpen(dialogParent_, kind_.openTitle, kind_.openable.value_or(kind_.files))) {
            open(*file);
        }
    });
    QMenu* recent = menu.addMenu(tr("Open &Recent"));
    connect(&menu, &QMenu::aboutToShow, this, [this, recent] { fillRecentMenu(*recent); });
    menu.addSeparator();
    add("save" + kind_.name, tr("&Save"), QKeySequence::Save, [this] { save(); });
    add("save" + kind_.name + "As", tr("Save &As…"), Qt::CTRL | Qt::SHIFT | Qt::Key_S, [this] { saveAs(); });
}

void DocumentFiles::open(const std::filesystem::path& file) {
    if (ui::attempt(dialogParent_, tr("The file was not opened."), [&] { load_(file); }) &&
        shown_().file() == resolvedPath(file)) {
        rememberShownFile();
    }
}

bool DocumentFiles::mayDiscard() {
    if (!shown_().isModified()) {
        return true;
    }
    emit attentionRequested();
    return ui::askToSaveChanges(dialogParent_, shown_().name(), [this] { return save(); });
}

QString DocumentFiles::suggestedName() const {
    return shown_().file().empty() ? kind_.defaultName : ui::toQt(shown_().file().stem());
}

bool DocumentFiles::save() {
    return shown_().file().empty() ? saveAs() : saveTo(shown_().file());
}

bool DocumentFiles::saveAs() {
    const auto file = askFileToSave(dialogParent_, kind_.saveTitle, {kind_.files}, suggestedName());
    return file && saveTo(*file);
}

bool DocumentFiles::saveTo(const std::filesystem::path& file) {
    return ui::attempt(dialogParent_, tr("The file was not written."), [&] {
        shown_().saveAs(file);
        rememberShownFile();
        emit done(tr("Saved %1").arg(ui::toQt(shown_().file())));
    });
}

void DocumentFiles::rememberShownFile() const {
    constexpr int maxRecentFiles = 8;
    const QString file = ui::toQt(shown_().file());
    QStringList recent = QSettings().value(kind_.recentKey).toStringList();
    recent.removeAll(file);
    recent.prepend(file);
    QSettings().setValue(kind_.recentKey, recent.mid(0, maxRecentFiles));
}

void DocumentFiles::fillRecentMenu(QMenu& menu) {
    menu.clear();
    const QStringList recent = QSettings().value(kind_.recentKey).toStringList();
    for (const QString& file : recent) {
        menu.addAction(QString(file).replace('&', "&&"), this, [this, file] { open(ui::toPath(file)); });
    }
    menu.setEnabled(!recent.isEmpty());
}

} // namespace frisson::studio
