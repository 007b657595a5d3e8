#pragma once

#include "core/sound/library/answer.h"
#include "core/sound/library/catalogue.h"

namespace frisson::test {

/// With no file behind it. Its descriptors are drawn round those of a starter loop, and its stock scores are
/// 0.
[[nodiscard]] LibrarySound madeUpSound(const std::string& path, int number);

/// Those of one kind have a similarity of about 0.9, and others of about 0.
[[nodiscard]] Recognition madeUpRecognition(int kind, int number);

/// "/sounds/0.wav" and so on. Sound N stands at place N, and has the fingerprint N + 1.
[[nodiscard]] std::shared_ptr<const Catalogue> madeUpCatalogue(int sounds);

[[nodiscard]] Answer answerOn(const LibrarySound& a, const LibrarySound& b, Verdict verdict = Verdict::First,
                              const std::string& rater = "first", Dimension dimension = Dimension::Tension);

/// Every pair once, with the later sound winning unless `reversed`.
[[nodiscard]] Answers roundRobin(const Catalogue& catalogue, const std::string& rater = "first",
                                 bool reversed = false);

} // namespace frisson::test
