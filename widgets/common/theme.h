#pragma once

#include "core/drawing/inks.h"

#include <QIcon>

class QApplication;

namespace frisson::ui::theme {

/// The dark theme's colours. `raised` is for controls that stand out from a panel.
constexpr Colour window = rgb(0x0E1015);
constexpr Colour panel = rgb(0x1A1D25);
constexpr Colour raised = rgb(0x262A35);
constexpr Colour hover = rgb(0x323745);
/// Borders and separators.
constexpr Colour line = rgb(0x363B49);
constexpr Colour selection = rgb(0x2F5F5A);
constexpr Colour disabled = rgb(0x666B79);
constexpr Colour accent = ink::path;
/// The colours of plotted data: a model's prediction, the second series, and a further one. The first series
/// has `accent`.
constexpr Colour predicted = rgb(0xE59BFF);
constexpr Colour secondSeries = rgb(0xF5A25D);
constexpr Colour furtherSeries = rgb(0xC9A0FF);

enum class Mode { Dark, Light };

/// Applies the theme. Call it before creating the window.
void apply(QApplication& application, Mode mode = Mode::Dark);

/// Maps a dark-theme colour, from above or from `ink` (the engine's drawing colours), to its equivalent in
/// the current theme. Maps and other pictures keep their colours and their dark background. Safe on any
/// thread.
[[nodiscard]] Colour inCurrentTheme(Colour dark);

/// Returns an icon from resources/icons. `name` has no extension.
[[nodiscard]] QIcon icon(const char* name);

/// A widget style that resources/theme.qss defines.
enum class Role {
    /// A rounded area that groups controls.
    Panel,
    /// A bar with a message.
    Notice,
    /// The bold heading of a panel or a group.
    Heading,
    /// Muted, secondary text.
    Quiet,
    /// The main button, filled with the accent colour.
    Primary,
    /// A button with no background or border.
    Flat,
    /// A button in the side bar that switches between the studio's main pages.
    Rail,
    /// The large title of a page.
    Title,
    /// A raised box, or a list whose items are such boxes.
    Card,
    /// A button that looks and acts like a tab.
    Tab,
    /// A button that looks like a hyperlink.
    Link,
    Warning,
    /// A page of large text for participants to read.
    Prose
};
void setRole(QWidget* widget, Role role);

} // namespace frisson::ui::theme

namespace frisson::ui {

/// Returns the current theme's equivalent of a dark-theme colour, as a QColor.
[[nodiscard]] QColor themed(Colour dark);

} // namespace frisson::ui
