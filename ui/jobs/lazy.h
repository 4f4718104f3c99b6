#pragma once

#include <memory>
#include <mutex>

namespace quadcover {

/// A value made by whichever thread needs it first.
template <class T>
class Lazy {
public:
    template <class Make>
    const T& get(const Make& make) const {
        const std::scoped_lock lock(mutex_);
        if (!value_) {
            value_.reset(new T(make())); // Unlike make_unique, this needs no move.
        }
        return *value_;
    }

private:
    mutable std::mutex mutex_;
    mutable std::unique_ptr<const T> value_;
};

} // namespace quadcover
