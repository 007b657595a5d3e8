#include "core/platform/process.h"

#include <arpa/inet.h>
#include <fcntl.h>
#include <ifaddrs.h>
#include <net/if.h>
#include <semaphore.h>
#include <sys/resource.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <thread>

namespace frisson::platform {
namespace {

void (*interruptHandler)() = nullptr;
sem_t interruptSemaphore;

} // namespace

int processId() {
    return ::getpid();
}

std::string hostName() {
    std::array<char, 256> name{};
    ::gethostname(name.data(), name.size() - 1);
    return name.data();
}

std::string networkAddress() {
    ifaddrs* all = nullptr;
    std::array<char, INET_ADDRSTRLEN> text{};
    for (const ifaddrs* one = ::getifaddrs(&all) == 0 ? all : nullptr; one != nullptr && text[0] == 0;
         one = one->ifa_next) {
        if (one->ifa_addr != nullptr && one->ifa_addr->sa_family == AF_INET &&
            (one->ifa_flags & (IFF_LOOPBACK | IFF_RUNNING)) == IFF_RUNNING) {
            ::inet_ntop(AF_INET, &reinterpret_cast<const sockaddr_in*>(one->ifa_addr)->sin_addr, text.data(),
                        text.size());
        }
    }
    ::freeifaddrs(all);
    return text.data();
}

void raiseOpenFileLimit() {
    if (rlimit limit{}; ::getrlimit(RLIMIT_NOFILE, &limit) == 0) {
        limit.rlim_cur = limit.rlim_max;
        ::setrlimit(RLIMIT_NOFILE, &limit);
    }
}

std::string secretBytes(std::size_t count) {
    std::string bytes(count, '\0');
    if (::getentropy(bytes.data(), count) != 0) {
        throw std::system_error(errno, std::generic_category());
    }
    return bytes;
}

bool stderrIsTerminal() {
    return ::isatty(STDERR_FILENO) != 0;
}

void lowerThreadPriority() {
#ifdef __linux__
    // Only on Linux does each thread have a niceness of its own.
    ::setpriority(PRIO_PROCESS, 0, 10);
#endif
}

void onInterrupt(void (*atOnce)(), std::function<void()> afterwards) {
    interruptHandler = atOnce;
    ::sem_init(&interruptSemaphore, 0, 0);
    std::thread([afterwards = std::move(afterwards)] {
        // Any signal can end the wait early.
        for (bool posted = false; !posted;) {
            posted = ::sem_wait(&interruptSemaphore) == 0;
        }
        afterwards();
    }).detach();
    struct sigaction action{};
    action.sa_handler = [](int) {
        interruptHandler();
        ::sem_post(&interruptSemaphore);
    };
    action.sa_flags = SA_RESETHAND;
    ::sigaction(SIGINT, &action, nullptr);
    ::sigaction(SIGTERM, &action, nullptr);
}

SilencedStderr::SilencedStderr() : original_(::fcntl(STDERR_FILENO, F_DUPFD_CLOEXEC, 0)) {
    const int nowhere = original_ < 0 ? -1 : ::open("/dev/null", O_WRONLY | O_CLOEXEC);
    if (nowhere >= 0) {
        ::dup2(nowhere, STDERR_FILENO);
        ::close(nowhere);
    }
}

SilencedStderr::~SilencedStderr() {
    if (original_ >= 0) {
        ::dup2(original_, STDERR_FILENO);
        ::close(original_);
    }
}

} // namespace frisson::platform
