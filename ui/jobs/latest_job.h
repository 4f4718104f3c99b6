#pragma once

#include <QObject>

#include <chrono>
#include <condition_variable>
#include <functional>
#include <mutex>
#include <stop_token>
#include <thread>

namespace quadcover {

/// Runs work off the GUI thread, where only the latest request matters: a newer one cancels the
/// older, whose late result is dropped.
class LatestJob : public QObject {
    Q_OBJECT

public:
    /// What to do with the result, on the GUI thread.
    using Delivery = std::function<void()>;
    /// Runs on the worker. May throw Cancelled; any other exception is reported by `failed`.
    using Work = std::function<Delivery(const std::stop_token&)>;

    /// Work is spared cancelling until it is `grace` old. During a drag, requests come faster than
    /// results, and without this no result would ever arrive.
    explicit LatestJob(std::chrono::milliseconds grace = {});
    /// Cancels the work and waits for it.
    ~LatestJob() override;

    void start(Work work);
    void cancel();
    /// Until the latest request has been delivered, has failed or was cancelled.
    [[nodiscard]] bool isBusy() const { return finished_ != requested_; }

signals:
    void failed(const QString& reason);

private:
    void serve(const std::stop_token& shutdown);
    [[nodiscard]] Delivery attempt(const Work& work, const std::stop_token& stop,
                                   std::uint64_t request);
    void stopIfOverdue();

    std::chrono::milliseconds grace_;
    std::uint64_t finished_ = 0;

    std::mutex mutex_;
    std::condition_variable_any wake_;
    std::uint64_t requested_ = 0;
    Work waiting_;
    std::stop_source running_;
    std::chrono::steady_clock::time_point startedAt_;
    std::jthread worker_;
};

} // namespace quadcover
