#pragma once

#include <QComboBox>

#include <optional>

namespace frisson::ui {

/// A drop-down list of the values of an enum, after a first entry that stands for none of them.
template <class Value>
class OptionalChoice : public QComboBox {
public:
    /// `none` is the text of the first entry.
    explicit OptionalChoice(const QString& none) { addItem(none); }

    void add(Value value, const QString& text) { addItem(text, static_cast<int>(value)); }
    [[nodiscard]] std::optional<Value> value() const {
        return currentIndex() > 0 ? std::optional(static_cast<Value>(currentData().toInt())) : std::nullopt;
    }
    void setValue(std::optional<Value> value) {
        setCurrentIndex(value ? std::max(0, findData(static_cast<int>(*value))) : 0);
    }
};

} // namespace frisson::ui
