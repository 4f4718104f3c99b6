#pragma once

#include "core/io/source/input_options.h"
#include "quadcover/coverage.h"

#include <string>
#include <vector>

namespace quadcover {

/// What a reader has to tell the user about a file that it could still use.
using Warnings = std::vector<std::string>;

/// What every reader is given.
struct Reading {
    const InputOptions& options;
    Warnings& warnings;
    RunControl control{};

    /// Throws Cancelled once a stop has been requested.
    void checkpoint() const {
        if (control.stop.stop_requested()) {
            throw Cancelled();
        }
    }

    void report(double fraction) const {
        checkpoint();
        if (control.progress) {
            control.progress(fraction);
        }
    }

    /// For a step that takes the progress from one fraction to another. Valid while this lives.
    [[nodiscard]] Reading between(double from, double to) const {
        return {options, warnings, {control.stop, [this, from, to](double done) {
                                        report(from + done * (to - from));
                                    }}};
    }
};

} // namespace quadcover
