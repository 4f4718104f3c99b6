#pragma once

#include "quadcover/coverage.h"

#include <pybind11/pybind11.h>

#include <future>

namespace quadcover::python {

/// Calls work(RunControl) without the GIL. Unless it `isBrief`, it runs on a thread of its own, so
/// that this one can heed Ctrl+C; starting that thread takes longer than a small scene does.
template <class Work>
auto interruptibly(bool isBrief, const Work& work) {
    const pybind11::gil_scoped_release release;
    if (isBrief) {
        return work(RunControl());
    }
    const std::stop_source stop;
    auto result =
        std::async(std::launch::async, [&] { return work(RunControl{stop.get_token()}); });
    while (result.wait_for(std::chrono::milliseconds(20)) != std::future_status::ready) {
        const pybind11::gil_scoped_acquire acquire;
        if (PyErr_CheckSignals() != 0) {
            stop.request_stop();
            throw pybind11::error_already_set();
        }
    }
    return result.get();
}

} // namespace quadcover::python
