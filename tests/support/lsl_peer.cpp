#include "tests/support/lsl_peer.h"

#include "core/base/random.h"
#include "core/platform/shared_library.h"

#include <cstdlib>

namespace frisson::test {

bool useLslOnLoopback() {
    static TempFolder folder;
    static const std::filesystem::path file = folder.write(
        "lsl_api.cfg", Text("[ports]\nIPv6 = disable\n"
                            "[multicast]\nResolveScope = machine\nListenAddress = 127.0.0.1\n"
                            "MachineAddresses = {127.0.0.1}\nInterfaces = {127.0.0.1}\n"
                            "[lab]\nKnownPeers = {127.0.0.1}\nSessionID = test%1\n[log]\nlevel = -3\n")
                           .with(unseededBits()));
    ::setenv("LSLAPICFG", file.c_str(), 1); // NOLINT(concurrency-mt-unsafe): no other thread reads it yet.
    const char* named = ::secure_getenv("FRISSON_LIBLSL");
    return platform::canLoadLibrary(named != nullptr ? named : "liblsl.so.2");
}

std::unique_ptr<ChildProgram> startLslPeer(std::vector<std::string> arguments,
                                           const std::filesystem::path& output) {
    arguments.insert(arguments.begin(), {"python3", projectFile("tests/support/lsl_peer.py").string()});
    return std::make_unique<ChildProgram>(arguments, output);
}

} // namespace frisson::test
