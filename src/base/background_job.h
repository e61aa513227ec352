#pragma once

#include <concepts>
#include <optional>

#include "base/parallel.h"

namespace base {

/// Keeps the result of some slow work up to date with its input, and never makes the caller wait. When the input
/// changes, the work under way is asked to stop, and starts again once it has. Only the destructor waits for it.
template <std::equality_comparable Input, typename Result>
class BackgroundJob {
public:
    struct Finished {
        Input input;
        Result result;
    };

    BackgroundJob() = default;
    ~BackgroundJob() { cancelled_ = true; }
    BackgroundJob(const BackgroundJob&) = delete;
    BackgroundJob& operator=(const BackgroundJob&) = delete;

    /// Call this once a frame. It returns whether a new result has come. `work(input, cancelled)` is copied to another
    /// thread, and whatever it throws comes out of a later call.
    template <typename Work>
    bool update(const Input& input, const Work& work) {
        if (running_.valid() && started_ != input) cancelled_ = true;
        bool hasNewResult = false;
        if (isReady(running_)) {
            Result result = running_.get();
            hasNewResult = !cancelled_;
            if (hasNewResult) finished_ = Finished{*started_, std::move(result)};
        }
        isCurrent_ = finished_ && finished_->input == input;
        if (!isCurrent_ && !running_.valid()) {
            started_ = input;
            cancelled_ = false;
            running_ = std::async(std::launch::async, [this, work] { return work(*started_, cancelled_); });
        }
        return hasNewResult;
    }

    /// Returns the last result, which may be that of an earlier input, or null.
    [[nodiscard]] const Finished* finished() const { return finished_ ? &*finished_ : nullptr; }
    /// Says whether that result is for the input of the last `update`.
    [[nodiscard]] bool isCurrent() const { return isCurrent_; }

private:
    std::optional<Finished> finished_;
    bool isCurrent_ = false;
    std::optional<Input> started_;
    std::atomic<bool> cancelled_ = false;
    /// This comes last, so that its thread has ended before the other members are destroyed.
    std::future<Result> running_;
};

}  // namespace base
