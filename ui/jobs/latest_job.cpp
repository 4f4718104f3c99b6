#include "ui/jobs/latest_job.h"

#include "quadcover/errors.h"

#include <QTimer>

namespace quadcover {

LatestJob::LatestJob(std::chrono::milliseconds grace)
    : grace_(grace), worker_([this](const std::stop_token& shutdown) { serve(shutdown); }) {}

LatestJob::~LatestJob() {
    cancel();
}

void LatestJob::start(Work work) {
    {
        const std::scoped_lock lock(mutex_);
        waiting_ = std::move(work);
        ++requested_;
    }
    stopIfOverdue();
    wake_.notify_one();
    if (grace_.count() > 0) {
        QTimer::singleShot(grace_, Qt::PreciseTimer, this, &LatestJob::stopIfOverdue);
    } else {
        finished_ = requested_ - 1;
    }
}

void LatestJob::cancel() {
    const std::scoped_lock lock(mutex_);
    waiting_ = nullptr;
    running_.request_stop();
    finished_ = requested_;
}

void LatestJob::stopIfOverdue() {
    const std::scoped_lock lock(mutex_);
    if (waiting_ && std::chrono::steady_clock::now() - startedAt_ >= grace_) {
        running_.request_stop();
    }
}

LatestJob::Delivery LatestJob::attempt(const Work& work, const std::stop_token& stop,
                                       std::uint64_t request) {
    try {
        return work(stop);
    } catch (const Cancelled&) {
        return {};
    } catch (const std::exception& error) {
        return [this, request, reason = QString(error.what())] {
            if (request == requested_) {
                emit failed(reason);
            }
        };
    }
}

void LatestJob::serve(const std::stop_token& shutdown) {
    std::unique_lock lock(mutex_);
    while (wake_.wait(lock, shutdown, [this] { return waiting_ != nullptr; })) {
        Work work = std::exchange(waiting_, nullptr);
        const std::uint64_t request = requested_;
        running_ = {};
        const std::stop_token stop = running_.get_token();
        startedAt_ = std::chrono::steady_clock::now();
        lock.unlock();

        Delivery delivery = attempt(work, stop, request);
        work = nullptr;
        QMetaObject::invokeMethod(
            this,
            [this, request, delivery = std::move(delivery)] {
                if (request > finished_) {
                    finished_ = request;
                    if (delivery) {
                        delivery();
                    }
                }
            },
            Qt::QueuedConnection);
        lock.lock();
    }
}

} // namespace quadcover
