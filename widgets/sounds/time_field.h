#pragma once

#include "core/base/clock.h"

#include <QLineEdit>

#include <optional>

namespace frisson::ui {

/// Formats a time as "1:02.500" or "1:00:02.500", with the user's decimal sign.
[[nodiscard]] QString exactTimeText(Seconds time, int decimals);
/// Parses "62.5", "1:02.5" or "0:01:02.5", with either decimal sign. Empty for anything else.
[[nodiscard]] std::optional<Seconds> parseExactTime(const QString& text);

/// A field for a time. Up and Down change its last digit.
class TimeField : public QLineEdit {
    Q_OBJECT

public:
    /// A length under a minute is shown without minutes.
    enum class Kind { Position, Length };

    explicit TimeField(Kind kind);

    /// What the user is typing stays.
    void setTime(Seconds time, int decimals);

signals:
    void entered(frisson::Seconds time);
    /// The user pressed Enter or Esc.
    void left();

protected:
    bool event(QEvent* event) override;
    void keyPressEvent(QKeyEvent* event) override;

private:
    /// Passes on what was typed, if it is a time.
    void commit();
    void showTime();

    Kind kind_;
    Seconds time_{};
    int decimals_ = 3;
};

} // namespace frisson::ui
