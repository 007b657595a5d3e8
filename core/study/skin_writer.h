#pragma once

#include "core/study/study_store.h"

namespace frisson {

/// Stores one participant's skin conductance samples from a wristband as they arrive. Samples that cannot be
/// stored are kept and retried with the next ones. Use it from one thread at a time.
class SkinWriter {
public:
    SkinWriter(std::filesystem::path studyFolder, std::string participant);

    /// add() and flush() return why storing currently fails, or an empty string while it works. `received` is
    /// when the samples arrived, on this machine's clock.
    std::string add(const SkinRecording& newSamples, WallTime received);
    std::string flush();

private:
    /// A recording (one unbroken series of samples) that is being written.
    struct Pending {
        StoredRecording recording;
        /// The number of its samples in the database. Those in `waiting` are not there yet.
        std::size_t stored = 0;
        std::vector<SkinSample> waiting = {};
        /// The time of its newest sample.
        Seconds latest{};
    };

    std::filesystem::path studyFolder_;
    std::string participant_;
    /// The study's database. Empty until it is first needed.
    std::optional<StudyStore> store_;
    /// Samples are added to the last recording. A new one begins when the wristband server's clock jumps.
    std::vector<Pending> pending_;
};

} // namespace frisson
