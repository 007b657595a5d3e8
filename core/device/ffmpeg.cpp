#include "core/device/ffmpeg.h"

extern "C" {
#include <libavutil/error.h>
#include <libavutil/log.h>
}

#include <array>
#include <mutex>

namespace frisson::libav {

void silence() {
    // The level is a plain global, which every thread that decodes or encodes reads.
    static std::once_flag once;
    std::call_once(once, av_log_set_level, AV_LOG_QUIET);
}

std::string causeOf(int failure) {
    std::array<char, AV_ERROR_MAX_STRING_SIZE> text{};
    av_strerror(failure, text.data(), text.size());
    return text.data();
}

} // namespace frisson::libav
