#pragma once

#include "core/study/protocol.h"

#include <QLocale>

namespace frisson::studio {

/// With its usual way of writing numbers.
[[nodiscard]] QLocale localeOf(Language language);

/// For all that is put into words from now on, by the studio or the engine.
void speak(const QLocale& locale);

/// Speaks another language for as long as it lives. With none, it does nothing.
class SpokenLanguage {
public:
    explicit SpokenLanguage(std::optional<Language> language);
    ~SpokenLanguage();
    SpokenLanguage(const SpokenLanguage&) = delete;
    SpokenLanguage& operator=(const SpokenLanguage&) = delete;

private:
    std::optional<QLocale> before_;
};

/// Puts those of its words that Frisson supplied, in any language, into that of its participants. The
/// researcher's own stay as they are.
void translateUsualWords(Protocol& protocol);

} // namespace frisson::studio
