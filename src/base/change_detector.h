#pragma once

#include <concepts>
#include <optional>

namespace base {

/// Tells whether a value differs from the one before it. To learn whether some work must be done again, gather all that
/// the work depends on in one struct with a defaulted operator==, and pass that.
template <std::equality_comparable Value>
class ChangeDetector {
public:
    /// Remembers `value`, and returns true unless it equals the last one. The first value is always a change.
    bool update(const Value& value) {
        if (last_ == value) return false;
        last_ = value;
        return true;
    }

    /// Makes the next value count as a change.
    void reset() { last_.reset(); }

private:
    std::optional<Value> last_;
};

}  // namespace base
