#pragma once

#include "core/base/text.h"
#include "core/drawing/drawing.h"

namespace frisson {

/// An HTML fragment. All text is escaped, so a participant's answer cannot become markup.
class Html {
public:
    Html() = default;
    Html(const std::string& text);
    /// Takes a translated sentence.
    Html(const Text& text) : Html(std::string(text)) {}

    /// Wraps content in an element. `opening` is trusted and not escaped, as in `p class="note"`.
    [[nodiscard]] static Html element(std::string_view opening, const Html& content = {});
    /// Embeds a drawing as SVG, with a description for screen readers.
    [[nodiscard]] static Html picture(const Drawing& drawing, const std::string& description);
    /// Returns a complete page, which loads no other file and runs no script.
    [[nodiscard]] static std::string page(const std::string& title, std::string_view styleSheet,
                                          const Html& body);

    Html& operator+=(const Html& more);
    [[nodiscard]] friend Html operator+(Html first, const Html& second) { return std::move(first += second); }
    [[nodiscard]] bool isEmpty() const { return markup_.empty(); }

private:
    std::string markup_;
};

} // namespace frisson
