// Runs part of a test in a process of its own, where it can be starved, capped or stripped of its rights.
#pragma once

#include <functional>
#include <string>

#include "base/error.h"

namespace test {

/// What `work` throws as a base::InputError; otherwise "done".
[[nodiscard]] inline std::string outcomeOf(const std::function<void()>& work) {
    try {
        work();
        return "done";
    } catch (const base::InputError& error) {
        return error.what();
    } catch (const std::exception& error) {
        return std::string("unexpected exception: ") + error.what();
    }
}

/// The same from another process, or how that died. Not on Windows.
[[nodiscard]] std::string outcomeInChild(const std::function<void()>& work);

/// The same with at most 30 s of CPU time and, unless a sanitizer needs the room, 1 GiB of address space.
/// On Windows it runs in this process, uncapped.
[[nodiscard]] std::string outcomeUnderCaps(const std::function<void()>& work);

/// The start of a shell command that puts the same caps on the rest.
[[nodiscard]] std::string shellCaps();

/// For use in a child. Root may write anywhere, so it becomes an ordinary user.
void dropPrivileges();
/// For use in a child. `resource` is one of setrlimit's.
void lowerLimit(int resource, size_t limit);

}  // namespace test
