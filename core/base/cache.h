#pragma once

#include <memory>
#include <mutex>
#include <utility>
#include <variant>

namespace quadcover {

/// Keeps the value made for the latest key, for any number of threads. No lock is held while a
/// value is made, so a caller never waits for work that it cannot cancel; two may make it at once.
template <class Value, class Key = std::monostate>
class Cache {
public:
    template <class Make>
    [[nodiscard]] std::shared_ptr<const Value> get(const Key& key, const Make& make) const {
        std::unique_lock lock(mutex_);
        if (!value_ || key_ != key) {
            lock.unlock();
            std::shared_ptr<const Value> made = make();
            lock.lock();
            key_ = key;
            value_ = std::move(made);
        }
        return value_;
    }

private:
    mutable std::mutex mutex_;
    mutable Key key_{};
    mutable std::shared_ptr<const Value> value_;
};

} // namespace quadcover
