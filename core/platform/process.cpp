#include "core/platform/process.h"

#include <fcntl.h>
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
