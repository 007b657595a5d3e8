#pragma once

#include <memory>
#include <string>

/// What the sources that use FFmpeg's libraries share.
namespace frisson::libav {

template <class Object, void (*Free)(Object**)>
struct FreeByAddress {
    void operator()(Object* object) const { Free(&object); }
};

/// For the kind of object whose freeing function takes the address of its pointer.
template <class Object, void (*Free)(Object**)>
using Held = std::unique_ptr<Object, FreeByAddress<Object, Free>>;

/// Keeps the libraries from printing to stderr. Any thread.
void silence();

[[nodiscard]] std::string causeOf(int failure);

} // namespace frisson::libav
