#pragma once

#include <algorithm>
#include <list>
#include <utility>

namespace base {

/// A small cache that evicts the least recently used value. Values stay where they are until they are evicted.
template <std::equality_comparable Key, typename Value>
class RecentCache {
public:
    explicit RecentCache(size_t capacity) : capacity_(capacity) {}

    /// Returns null if there is no such value. Finding one counts as using it.
    [[nodiscard]] Value* find(const Key& key) {
        const auto found = std::ranges::find_if(entries_, [&](const auto& entry) { return entry.first == key; });
        if (found == entries_.end()) return nullptr;
        entries_.splice(entries_.begin(), entries_, found);
        return &entries_.front().second;
    }

    /// `key` must not be in the cache.
    Value& add(Key key, Value value) {
        if (entries_.size() == capacity_) entries_.pop_back();
        return entries_.emplace_front(std::move(key), std::move(value)).second;
    }

    void clear() { entries_.clear(); }

private:
    size_t capacity_;
    std::list<std::pair<Key, Value>> entries_;  ///< The one that was used last comes first.
};

}  // namespace base
