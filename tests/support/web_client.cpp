#include "tests/support/web_client.h"

#include <httplib.h>

namespace frisson::test {

std::string postTo(const std::string& address, const std::string& body) {
    const std::size_t path = address.find('/', address.find("//") + 2);
    const httplib::Result result =
        httplib::Client(address.substr(0, path)).Post(address.substr(path), body, "application/json");
    return result ? result->body : "";
}

} // namespace frisson::test
