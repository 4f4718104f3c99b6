#include "core/base/job.h"

#include "core/base/compensated_sum.h"
#include "core/base/option_range.h"

#include <oneapi/tbb/global_control.h>
#include <oneapi/tbb/info.h>
#include <oneapi/tbb/parallel_for.h>
#include <oneapi/tbb/task_arena.h>

#include <algorithm>
#include <chrono>
#include <optional>

namespace quadcover {

struct Job::Pool {
    explicit Pool(int threads) : arena(threads) {
        // Left alone, oneTBB never starts more threads than there are cores.
        if (threads > tbb::info::default_concurrency()) {
            ceiling.emplace(tbb::global_control::max_allowed_parallelism, threads);
        }
    }

    std::optional<tbb::global_control> ceiling;
    tbb::task_arena arena;
};

Job::Job(const RunControl& control, int threads)
    : control_(control), threads_(threads), isObserved_(control.observer != nullptr) {
    requireRange("threads", threads, 0, kMostThreads);
    checkpoint();
}

Job::~Job() = default;

void Job::forEach(std::size_t count, const std::function<void(std::size_t)>& task) {
    if (threads_ == 1 || count <= 1) {
        for (std::size_t i = 0; i < count; ++i) {
            task(i);
        }
        return;
    }
    const auto loop = [&] {
        // In a shared context, a failure elsewhere would make this loop return with tasks unrun.
        tbb::task_group_context context(tbb::task_group_context::isolated);
        tbb::parallel_for(std::size_t{0}, count, task, context);
    };
    // The calling thread's own arena has every core, and its workers are often still awake.
    if (threads_ == 0 || threads_ == tbb::info::default_concurrency()) {
        loop();
        return;
    }
    // Made on first use, which precedes every worker, so that small scenes never pay for it.
    if (!pool_) {
        pool_ = std::make_unique<Pool>(threads_);
    }
    pool_->arena.execute(loop);
}

void Job::advance(double progress) {
    if (!control_.progress) {
        return;
    }
    constexpr double kLeastStep = 0.002;
    const std::scoped_lock lock(progressMutex_);
    done_ = std::min(1.0, done_ + progress);
    if (done_ >= std::min(1.0, reported_ + kLeastStep) && done_ > reported_) {
        reported_ = done_;
        control_.progress(done_);
    }
}

double Job::sumOf(std::size_t count, std::size_t batch, double progress,
                  const std::function<double(std::size_t, std::size_t)>& part) {
    std::vector<double> parts((count + batch - 1) / batch);
    forEach(parts.size(), [&](std::size_t i) {
        parts[i] = part(i * batch, std::min(count, (i + 1) * batch));
        advance(progress / static_cast<double>(parts.size()));
    });
    CompensatedSum total;
    std::ranges::for_each(parts, [&](double value) { total.add(value); });
    return total.value();
}

void Job::offTheClock(const std::function<void()>& action) {
    const auto paused = std::chrono::steady_clock::now();
    action();
    start_ += std::chrono::steady_clock::now() - paused;
}

void Job::notify(const std::function<void(QuadtreeObserver&)>& report) {
    if (isObserved()) {
        offTheClock([&] { report(*control_.observer); });
    }
}

void Job::countHeldCell(std::size_t limit) {
    if (heldCells_.fetch_add(1, std::memory_order_relaxed) >= limit) {
        isObserved_ = false;
    }
}

double Job::seconds() const {
    return std::chrono::duration<double>(std::chrono::steady_clock::now() - start_).count();
}

} // namespace quadcover
