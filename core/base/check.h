#pragma once

#include <atomic>
#include <stdexcept>
#include <string>

namespace quadcover {

/// Checks are on unless NDEBUG is defined. The tests switch them on in any build.
#ifdef NDEBUG
inline std::atomic<bool> areChecksOn = false;
#else
inline std::atomic<bool> areChecksOn = true;
#endif

[[noreturn, gnu::cold]] inline void failCheck(const char* condition, const char* file, int line) {
    throw std::logic_error(std::string(file) + ':' + std::to_string(line) + ": expected " +
                           condition);
}

} // namespace quadcover

/// States a precondition or an invariant, and throws std::logic_error if it does not hold. The
/// condition is evaluated only while checks are on. Bad input is an InputError, never a check.
#define QUADCOVER_CHECK(condition)                                                                 \
    (__builtin_expect(::quadcover::areChecksOn.load(std::memory_order_relaxed), false) &&          \
             !static_cast<bool>(condition)                                                         \
         ? ::quadcover::failCheck(#condition, __FILE__, __LINE__)                                  \
         : void())
