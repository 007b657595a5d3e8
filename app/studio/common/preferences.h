#pragma once

#include "core/base/language.h"
#include "widgets/common/theme.h"

#include <QCoreApplication>

class QMenu;

namespace frisson::studio {

/// The studio's theme and language. A window keeps the preferences with which it was created.
struct Preferences {
    Q_DECLARE_TR_FUNCTIONS(frisson::studio::Preferences)
public:
    /// Reads the saved preferences. remember() saves them.
    [[nodiscard]] static Preferences recall();
    void remember() const;
    /// Applies the theme and the language. `desktop` is used if no language was chosen.
    void apply(const QLocale& desktop) const;

    /// Returns the language's name in that language.
    [[nodiscard]] static QString ownNameOf(Language language);
    /// Returns a theme menu and a language menu. Each choice is saved, and then `changed` is called.
    [[nodiscard]] static QList<QMenu*> makeMenus(QWidget* parent, const std::function<void()>& changed);

    ui::theme::Mode theme = ui::theme::Mode::Dark;
    /// Empty if the user has chosen none.
    std::optional<Language> language = std::nullopt;
};

} // namespace frisson::studio
