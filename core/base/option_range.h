#pragma once

#include "core/base/message.h"
#include "quadcover/errors.h"

namespace quadcover {

/// Throws OptionError unless `value` is a number from `least` to `most`.
inline void requireRange(std::string_view name, double value, double least, double most) {
    const bool isInRange = value >= least && value <= most; // False for NaN.
    if (!isInRange) {
        throw OptionError(
            Message::tr("%1 is %2; choose a value from %3 to %4").with(name, value, least, most));
    }
}

} // namespace quadcover
