#include "core/sound/wav_writer.h"

#include "core/base/error.h"
#include "core/sound/sound_opening.h"

#include <sndfile.h>

#include <cerrno>

namespace frisson {

WavWriter::WavWriter(const std::filesystem::path& file, int rate, WavDepth depth, const std::string& comment)
    : file_(file), target_(file), handle_(nullptr, &sf_close),
      samplesLeft_(std::int64_t{0xFFF00000} / (depth == WavDepth::Bits16 ? 4 : 6)) {
    SF_INFO info{
        0, rate, 2, SF_FORMAT_WAV | (depth == WavDepth::Bits16 ? SF_FORMAT_PCM_16 : SF_FORMAT_PCM_24), 0, 0};
    const auto lock = soundOpeningTurn();
    handle_.reset(sf_open_fd(target_.descriptor(), SFM_WRITE, &info, SF_FALSE));
    if (!handle_) {
        const std::string cause = std::generic_category().message(errno);
        throw Error(file_, tr("cannot be written: %1").with(cause));
    }
    sf_command(handle_.get(), SFC_SET_CLIPPING, nullptr, SF_TRUE);
    if (!comment.empty()) {
        sf_set_string(handle_.get(), SF_STR_COMMENT, comment.c_str());
    }
}

void WavWriter::write(std::span<const StereoSample> block) {
    samplesLeft_ -= std::ssize(block);
    if (samplesLeft_ < 0) {
        throw Error(file_, tr("cannot be written: a WAV file holds at most 4 GiB"));
    }
    if (!block.empty() &&
        sf_writef_float(handle_.get(), &block.front().left, std::ssize(block)) != std::ssize(block)) {
        throw Error(file_, tr("cannot be written: %1").with(sf_strerror(handle_.get())));
    }
}

void WavWriter::commit() {
    if (const int failure = sf_close(handle_.release()); failure != SF_ERR_NO_ERROR) {
        throw Error(file_, tr("cannot be written: %1").with(sf_error_number(failure)));
    }
    target_.commit();
}

} // namespace frisson
