#pragma once

#include <sys/mman.h>

#include <cstddef>
#include <memory>
#include <vector>

namespace quadcover {

/// Asks for huge pages under a large buffer that is about to be filled. Faulting it in by small
/// ones takes longer than all the work done in it.
inline void preferHugePages(void* start, std::size_t bytes) {
#ifdef MADV_HUGEPAGE
    constexpr std::size_t kHugePage = std::size_t{2} << 20U;
    if (bytes >= 2 * kHugePage && std::align(kHugePage, kHugePage, start, bytes) != nullptr) {
        madvise(start, bytes / kHugePage * kHugePage, MADV_HUGEPAGE);
    }
#endif
}

/// An empty vector with room for `count` values.
template <class T>
[[nodiscard]] std::vector<T> reservedVector(std::size_t count) {
    std::vector<T> values;
    values.reserve(count);
    preferHugePages(values.data(), count * sizeof(T));
    return values;
}

template <class T>
[[nodiscard]] std::vector<T> largeVector(std::size_t count) {
    std::vector<T> values = reservedVector<T>(count);
    values.resize(count);
    return values;
}

} // namespace quadcover
