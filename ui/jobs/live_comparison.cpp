#include "ui/jobs/live_comparison.h"

#include <QDeadlineTimer>

#include <thread>

namespace quadcover {

LiveComparison::LiveComparison(SceneModel& model, double budgetSeconds)
    : model_(model), budgetSeconds_(budgetSeconds) {
    wait_.setSingleShot(true);
    wait_.setInterval(250);
    connect(&wait_, &QTimer::timeout, this, [this] {
        model_.analysis().isBusy() || model_.document().isPreviewing() ? wait_.start() : start();
    });
    connect(&model.analysis(), &Analysis::changed, this, &LiveComparison::follow);
    connect(&job_, &LatestJob::failed, this, [this](const QString& reason) {
        failure_ = reason;
        emit changed();
    });
}

void LiveComparison::setWanted(bool isWanted) {
    isWanted_ = isWanted;
    if (!isWanted && isBusy()) {
        revision_.reset();
        stop();
    }
    if (isWanted) {
        follow();
    }
}

void LiveComparison::follow() {
    const std::uint64_t now = model_.analysis().revision();
    // Charts that are hidden can still be exported, so they must not outlive their scene either.
    if (revision_ != now && !comparison_.methods.empty()) {
        take({});
    }
    if (isWanted_ && std::exchange(revision_, now) != now) {
        stop();
        wait_.start();
        emit changed();
    }
}

void LiveComparison::stop() {
    ++runs_;
    wait_.stop();
    job_.cancel();
    emit changed();
}

void LiveComparison::start() {
    wait_.stop();
    failure_.clear();
    job_.start([this, run = ++runs_, scene = model_.scene(), options = model_.analysis().options(),
                budget = budgetSeconds_](const std::stop_token& stop) {
        // Drawing would share the cores with a method, so the work pauses for it, off the clock.
        QDeadlineTimer nextFrame(0);
        const auto show = [&](const Comparison& sofar) {
            if (nextFrame.hasExpired()) {
                QMetaObject::invokeMethod(
                    this, [this, run, sofar] { run == runs_ ? take(sofar) : void(); },
                    Qt::QueuedConnection);
                std::this_thread::sleep_for(std::chrono::milliseconds(30));
                nextFrame.setRemainingTime(150);
            }
        };
        return [this, whole = compareMethods(scene.toScene(), options, budget, Refinement::Beyond,
                                             {stop}, show)] { take(whole); };
    });
    take({});
}

void LiveComparison::showOnMap(std::size_t method, std::size_t estimate) {
    stop();
    const MethodTrace& trace = comparison_.methods.at(method);
    Options options =
        optionsAt(comparison_.options, trace.method, trace.estimates.at(estimate).epsilon);
    options.levels = model_.analysis().options().levels;
    // The change makes the next revision, which is not to start the comparison again.
    revision_ = model_.analysis().revision() + 1;
    model_.analysis().setOptions(options);
}

void LiveComparison::take(Comparison comparison) {
    comparison_ = std::move(comparison);
    emit changed();
}

} // namespace quadcover
