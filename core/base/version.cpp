#include "core/base/version.h"

namespace frisson {

std::string_view version() {
    return FRISSON_VERSION;
}

} // namespace frisson
