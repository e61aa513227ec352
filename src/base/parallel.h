#pragma once

#include <algorithm>
#include <atomic>
#include <chrono>
#include <cstddef>
#include <future>
#include <thread>
#include <vector>

namespace base {

/// Calls `work(i)` for each i below `count`, on all cores. An exception from `work` reaches the caller.
template <typename Work>
void parallelFor(size_t count, const Work& work) {
    std::atomic<size_t> next = 0;
    const auto drain = [&] {
        for (size_t i = next++; i < count; i = next++) work(i);
    };
    const size_t threads = std::min<size_t>(count, std::thread::hardware_concurrency());
    std::vector<std::future<void>> helpers;
    for (size_t i = 1; i < threads; ++i) helpers.push_back(std::async(std::launch::async, drain));
    drain();
    for (std::future<void>& helper : helpers) helper.get();
}

/// Whether a future has a result that `get` would return without waiting.
template <typename Result>
[[nodiscard]] bool isReady(const std::future<Result>& future) {
    return future.valid() && future.wait_for(std::chrono::seconds(0)) == std::future_status::ready;
}

}  // namespace base
