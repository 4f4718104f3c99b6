#pragma once

#include <stdexcept>

namespace quadcover {

/// A scene or a file that cannot be used. The message names the place and the remedy.
class InputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// A file that could not be written. The message names the path and the cause.
class OutputError : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// A parameter outside its range. The message names the parameter and the range.
class OptionError : public std::invalid_argument {
public:
    using std::invalid_argument::invalid_argument;
};

/// Ends a long call whose stop token was triggered. No partial result exists.
class Cancelled : public std::runtime_error {
public:
    Cancelled() : std::runtime_error("cancelled") {}
};

} // namespace quadcover
