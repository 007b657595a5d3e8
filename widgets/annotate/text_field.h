#pragma once

#include <QString>

class QPlainTextEdit;

namespace frisson::ui {

/// For what participants will read. Tab leaves it, and a file that is dropped on it goes to the window.
[[nodiscard]] QPlainTextEdit* makeTextField(const QString& hint = {});

} // namespace frisson::ui
