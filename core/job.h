#pragma once

#include "core/coverage.h"

#include <algorithm>
#include <atomic>
#include <chrono>
#include <cstddef>
#include <functional>
#include <memory>
#include <mutex>

namespace quadcover {

/// One running computation: its threads, its stop token and its progress.
class Job {
public:
    static constexpr int kMostThreads = 256;

    /// `control` outlives the job. Zero threads means every core. Throws OptionError.
    Job(const RunControl& control, int threads);
    ~Job();
    Job(const Job&) = delete;
    Job& operator=(const Job&) = delete;

    /// Throws Cancelled once a stop has been requested.
    void checkpoint() const {
        if (control_.stop.stop_requested()) {
            throw Cancelled();
        }
    }

    /// Runs task(0) to task(count - 1), in any order and maybe at once. Calls may nest.
    void forEach(std::size_t count, const std::function<void(std::size_t)>& task);

    /// forEach for many small tasks, `batch` at a time. Heeds a stop, and advances by `share`.
    template <class Task>
    void forEachOf(std::size_t count, std::size_t batch, double share, const Task& task) {
        const std::size_t batches = (count + batch - 1) / batch;
        forEach(batches, [&](std::size_t number) {
            checkpoint();
            for (std::size_t i = number * batch; i < std::min(count, (number + 1) * batch); ++i) {
                task(i);
            }
            advance(share / static_cast<double>(batches));
        });
    }

    /// The sum of part(first, end) over batches of 0..count, added in order. Advances by `share`.
    [[nodiscard]] double
    sumOf(std::size_t count, std::size_t batch, double share,
          const std::function<double(std::size_t first, std::size_t end)>& part);

    /// Notes that a further `share` of the whole job is done.
    void advance(double share);
    void finish() { advance(1); }

    [[nodiscard]] bool isObserved() const { return isObserved_.load(std::memory_order_relaxed); }
    /// Counts cells held back for the observer. Past its limit, the job is no longer observed.
    void countHeldCells(std::size_t count);
    /// Hands the observer to `report`, off the clock. Does nothing without an observer.
    void notify(const std::function<void(QuadtreeObserver&)>& report);
    void onEstimate(std::function<void(const Coverage&)> listener) {
        onEstimate_ = std::move(listener);
    }
    /// Passes an interim answer on with its time, off the clock.
    void reportEstimate(Coverage estimate);

    /// Since the job was made, less the time spent off the clock.
    [[nodiscard]] double seconds() const;

private:
    struct Pool;

    void offTheClock(const std::function<void()>& action);

    const RunControl& control_;
    int threads_;
    std::unique_ptr<Pool> pool_;
    std::function<void(const Coverage&)> onEstimate_;
    std::mutex progressMutex_;
    double done_ = 0;
    double reported_ = 0;
    std::atomic<bool> isObserved_;
    std::atomic<std::size_t> heldCells_ = 0;
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

} // namespace quadcover
