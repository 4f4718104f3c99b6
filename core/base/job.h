#pragma once

#include "quadcover/coverage.h"

#include <algorithm>
#include <atomic>
#include <chrono>
#include <cstddef>
#include <functional>
#include <iterator>
#include <memory>
#include <mutex>
#include <utility>
#include <vector>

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

    /// forEach for many small tasks, `batch` at a time. Heeds a stop, and advances by `progress`.
    template <class Task>
    void forEachOf(std::size_t count, std::size_t batch, double progress, const Task& task) {
        const std::size_t batches = (count + batch - 1) / batch;
        forEach(batches, [&](std::size_t number) {
            checkpoint();
            for (std::size_t i = number * batch; i < std::min(count, (number + 1) * batch); ++i) {
                task(i);
            }
            advance(progress / static_cast<double>(batches));
        });
    }

    /// The lists that part(first, end) gives for batches of 0..count, joined in order.
    template <class Part>
    [[nodiscard]] auto collect(std::size_t count, std::size_t batch, double progress,
                               const Part& part) {
        std::vector<decltype(part(count, count))> lists((count + batch - 1) / batch);
        forEachOf(lists.size(), 1, progress, [&](std::size_t i) {
            lists[i] = part(i * batch, std::min(count, (i + 1) * batch));
        });
        std::size_t total = 0;
        for (const auto& list : lists) {
            total += list.size();
        }
        decltype(part(count, count)) joined;
        joined.reserve(total);
        for (auto& list : lists) {
            std::ranges::move(std::exchange(list, {}), std::back_inserter(joined));
        }
        return joined;
    }

    /// The sum of part(first, end) over batches of 0..count, added in order. Advances by
    /// `progress`.
    [[nodiscard]] double
    sumOf(std::size_t count, std::size_t batch, double progress,
          const std::function<double(std::size_t first, std::size_t end)>& part);

    /// Notes that a further `progress` of the whole job is done.
    void advance(double progress);
    void finish() { advance(1); }

    [[nodiscard]] bool isObserved() const { return isObserved_.load(std::memory_order_relaxed); }
    /// Null if there is none.
    [[nodiscard]] const QuadtreeObserver* observer() const { return control_.observer; }

    /// Counts a cell held back for the observer. Past `limit`, the job is no longer observed.
    void countHeldCell(std::size_t limit);

    /// Hands the observer to `report`, off the clock. Does nothing without an observer.
    void notify(const std::function<void(QuadtreeObserver&)>& report);
    /// Since the job was made, less the time spent off the clock.
    [[nodiscard]] double seconds() const;

private:
    struct Pool;

    void offTheClock(const std::function<void()>& action);

    const RunControl& control_;
    int threads_;
    std::unique_ptr<Pool> pool_;

    std::mutex progressMutex_;
    double done_ = 0;
    double reported_ = 0;
    std::atomic<bool> isObserved_;
    std::atomic<std::size_t> heldCells_ = 0;
    std::chrono::steady_clock::time_point start_ = std::chrono::steady_clock::now();
};

} // namespace quadcover
