#pragma once

#include "quadcover/coverage.h"

#include <pybind11/pybind11.h>

#include <future>
#include <thread>

namespace quadcover::python {

/// Lets other Python threads run while it lives.
class ReleasedGil {
public:
    ReleasedGil() = default;
    ~ReleasedGil() { reacquire(); }
    ReleasedGil(const ReleasedGil&) = delete;
    ReleasedGil& operator=(const ReleasedGil&) = delete;

    /// Runs Python's signal handlers. If one raises, it calls `beforeThrow` and throws that.
    template <class Action>
    void heedSignals(const Action& beforeThrow) {
        reacquire();
        std::exception_ptr raised;
        if (PyErr_CheckSignals() != 0) {
            raised = std::make_exception_ptr(pybind11::error_already_set());
        }
        state_ = PyEval_SaveThread();
        if (raised) {
            beforeThrow();
            std::rethrow_exception(raised);
        }
    }

private:
    /// An interpreter that is exiting ends a daemon thread here, by unwinding its stack, which
    /// would abort the process in the first destructor. The thread waits for the end instead.
    void reacquire() {
        try {
            PyEval_RestoreThread(state_);
        } catch (...) {
            while (true) {
                std::this_thread::sleep_for(std::chrono::hours(1));
            }
        }
    }

    PyThreadState* state_ = PyEval_SaveThread();
};

/// Calls work(RunControl) without the GIL. Unless it `isBrief`, it runs on a thread of its own, so
/// that this one can heed Ctrl+C; starting that thread takes longer than a small scene does.
template <class Work>
auto interruptibly(bool isBrief, const Work& work) {
    ReleasedGil released;
    if (isBrief) {
        return work(RunControl());
    }
    const std::stop_source stop;
    auto result =
        std::async(std::launch::async, [&] { return work(RunControl{stop.get_token()}); });
    while (result.wait_for(std::chrono::milliseconds(20)) != std::future_status::ready) {
        released.heedSignals([&] { stop.request_stop(); });
    }
    return result.get();
}

} // namespace quadcover::python
