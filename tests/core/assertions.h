#pragma once

#include <gtest/gtest.h>

#include <cmath>
#include <functional>
#include <string>

#define ASSERT_RELATIVE(actual, expected, tolerance)                                               \
    ASSERT_NEAR(actual, expected, std::abs(expected) * (tolerance))

#define EXPECT_CONTAINS(text, part) EXPECT_PRED_FORMAT2(testing::IsSubstring, part, text)

namespace quadcover::test {

/// The message of the `Error` that `action` throws; empty if it throws none.
template <class Error>
std::string messageOf(const std::function<void()>& action) {
    try {
        action();
    } catch (const Error& error) {
        return error.what();
    }
    return {};
}

} // namespace quadcover::test
