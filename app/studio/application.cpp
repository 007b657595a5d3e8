#include "app/studio/application.h"

#include "core/base/text.h"
#include "core/base/version.h"
#include "widgets/theme.h"

#include <QApplication>
#include <QLibraryInfo>
#include <QSettings>
#include <QTranslator>

namespace frisson::studio {
namespace {

void installCatalogue(QApplication& application, const QLocale& language, const QString& name,
                      const QString& folder) {
    auto* translator = new QTranslator(&application);
    if (translator->load(language, name, "_", folder)) {
        QApplication::installTranslator(translator);
    }
}

} // namespace

void setUpApplication(QApplication& application, const QLocale& language) {
    QApplication::setOrganizationName("frisson");
    QApplication::setApplicationName("frisson-studio");
    QApplication::setApplicationDisplayName("Frisson");
    QApplication::setApplicationVersion(QString::fromStdString(std::string(version())));

    QSettings::setDefaultFormat(QSettings::IniFormat);
    if (const QString home = qEnvironmentVariable("FRISSON_HOME"); !home.isEmpty()) {
        QSettings::setPath(QSettings::IniFormat, QSettings::UserScope, home);
    }
    constexpr int settingsVersion = 1;
    if (QSettings settings; !settings.contains("version")) {
        settings.setValue("version", settingsVersion);
    }

    // English lies under every other language, for its plurals.
    installCatalogue(application, QLocale(QLocale::English), "frisson", ":/translations");
    installCatalogue(application, language, "frisson", ":/translations");
    installCatalogue(application, language, "qtbase", QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    setTranslator(
        [](const char* source) { return QCoreApplication::translate("engine", source).toStdString(); });

    ui::theme::apply(application);
}

} // namespace frisson::studio
