#pragma once

#include <QLocale>

class QApplication;

namespace frisson::studio {

/// Gives the application its name, theme, language and place for settings. Call it before any window.
/// `language` counts where the user has chosen none.
void setUpApplication(QApplication& application, const QLocale& language = QLocale());

} // namespace frisson::studio
