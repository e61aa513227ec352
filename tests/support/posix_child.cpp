#include "support/child.h"

#include <fmt/core.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <stdexcept>

#include "base/error.h"
#include "base/limits.h"

#if defined(__SANITIZE_ADDRESS__) || defined(__SANITIZE_THREAD__)
#define UNDER_SANITIZER
#elif defined(__has_feature)
#if __has_feature(address_sanitizer) || __has_feature(thread_sanitizer)
#define UNDER_SANITIZER
#endif
#endif

namespace test {
namespace {

constexpr size_t maxSeconds = 30;
constexpr size_t maxBytes = 1024 * base::limits::mebibyte;
#if !defined(UNDER_SANITIZER) && defined(__linux__)
constexpr bool capsMemory = true;
#else
constexpr bool capsMemory = false;
#endif

}  // namespace

std::string outcomeInChild(const std::function<void()>& work) {
    std::array<int, 2> ends{};
    if (pipe(ends.data()) != 0) throw std::runtime_error("no pipe");
    const pid_t child = fork();
    if (child < 0) throw std::runtime_error("no child process");
    if (child == 0) {
        // Catch's handlers would report a crash as if this were the test program.
        for (const int crash : {SIGSEGV, SIGABRT, SIGFPE, SIGILL}) std::signal(crash, SIG_DFL);
        const std::string outcome = outcomeOf(work);
        _exit(write(ends[1], outcome.data(), outcome.size()) < 0 ? 1 : 0);
    }
    close(ends[1]);
    std::string outcome;
    for (char c = 0; read(ends[0], &c, 1) == 1;) outcome += c;
    close(ends[0]);
    int status = 0;
    waitpid(child, &status, 0);
    return status == 0 ? outcome : "died with status " + std::to_string(status);
}

std::string outcomeUnderCaps(const std::function<void()>& work) {
    return outcomeInChild([&] {
        lowerLimit(RLIMIT_CPU, maxSeconds);
        if (capsMemory) lowerLimit(RLIMIT_AS, maxBytes);
        work();
    });
}

std::string shellCaps() {
    return fmt::format("ulimit -t {}; ", maxSeconds) +
           (capsMemory ? fmt::format("ulimit -v {}; ", maxBytes / 1024) : "");
}

void dropPrivileges() {
    constexpr int nobody = 65534;
    if (geteuid() == 0 && (setgid(nobody) != 0 || setuid(nobody) != 0)) throw std::runtime_error("still root");
}

void lowerLimit(int resource, size_t limit) {
    const rlimit both{limit, limit};
    if (setrlimit(resource, &both) != 0) throw std::runtime_error("cannot set a limit");
}

}  // namespace test
