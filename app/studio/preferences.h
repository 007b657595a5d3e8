#pragma once

#include "core/base/language.h"
#include "widgets/theme.h"

#include <QCoreApplication>

class QMenu;

namespace frisson::studio {

/// How the whole studio looks and speaks. A window keeps those with which it was made.
struct Preferences {
    Q_DECLARE_TR_FUNCTIONS(frisson::studio::Preferences)
public:
    [[nodiscard]] static Preferences recall();
    void remember() const;
    /// `desktop` counts where no language was chosen.
    void apply(const QLocale& desktop) const;

    [[nodiscard]] static QString ownNameOf(Language language);
    /// One for the theme and one for the language. Each choice is remembered, and then `changed` is called.
    [[nodiscard]] static QList<QMenu*> makeMenus(QWidget* parent, const std::function<void()>& changed);

    ui::theme::Mode theme = ui::theme::Mode::Dark;
    std::optional<Language> language = std::nullopt;
};

} // namespace frisson::studio
