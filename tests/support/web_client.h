#pragma once

#include <string>

namespace frisson::test {

/// Posts JSON to an address on loopback. Returns the response's body, or an empty string if there is none.
std::string postTo(const std::string& address, const std::string& body);

} // namespace frisson::test
