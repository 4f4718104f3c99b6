#include "ui/panels/comparison/compare_panel.h"

#include "core/reports/comparison_reports.h"
#include "ui/figures/figure_dialog.h"
#include "ui/style/readouts.h"
#include "ui/widgets/widgets.h"

#include <QDeadlineTimer>
#include <QTabWidget>
#include <QVBoxLayout>

namespace quadcover {

ComparePanel::ComparePanel(SceneModel& model)
    : model_(model), errorTime_(newExportablePlotView(model.appearance())),
      errors_(newExportablePlotView(model.appearance())),
      times_(newExportablePlotView(model.appearance())),
      multiplicity_(newExportablePlotView(model.appearance())),
      table_(new TableView(model.appearance())), status_(plainLabel({}, true)) {
    errorTime_->setObjectName("error-time");
    status_->setObjectName("compare-status");
    button_->setObjectName("compare-run");
    budget_->setAccessibleName(tr("Time for each method"));
    budget_->setToolTip(budget_->accessibleName());
    for (const int seconds : {1, 3, 10, 60}) {
        budget_->addItem(tr("%1 s each").arg(seconds), seconds);
    }
    budget_->setCurrentIndex(1);

    auto* header = new QHBoxLayout;
    header->setContentsMargins(10, 4, 4, 4);
    header->addWidget(status_, 1);
    header->addWidget(budget_);
    header->addWidget(button_);
    auto* details = new QTabWidget;
    details->setDocumentMode(true);
    details->setObjectName("comparison-tabs");
    details->setAccessibleName(tr("Results"));

    details->addTab(table_, tr("Results"));
    details->addTab(errors_, tr("Error"));
    details->addTab(times_, tr("Time"));
    details->addTab(multiplicity_, tr("Multiplicity"));
    details->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(2);
    column->addLayout(header);
    column->addWidget(errorTime_, 7);
    column->addWidget(details, 5);

    wait_.setSingleShot(true);
    wait_.setInterval(250);
    connect(&wait_, &QTimer::timeout, this, [this] {
        model_.analysis().isBusy() || model_.document().isPreviewing() ? wait_.start() : start();
    });
    connect(&model.analysis(), &Analysis::changed, this, &ComparePanel::follow);
    connect(budget_, &QComboBox::activated, this, &ComparePanel::start);
    connect(button_, &QPushButton::clicked, this, [this] { isBusy() ? stop() : start(); });
    connect(&job_, &LatestJob::failed, this, [this](const QString& reason) {
        failure_ = reason;
        showStatus();
    });
}

void ComparePanel::showEvent(QShowEvent* /*event*/) {
    follow();
}

void ComparePanel::hideEvent(QHideEvent* /*event*/) {
    if (isBusy()) {
        revision_.reset();
        stop();
    }
}

void ComparePanel::follow() {
    // Hidden charts can still be exported.
    if (revision_ != model_.analysis().revision() && !comparison_.methods.empty()) {
        show({});
    }
    if (isVisible() &&
        std::exchange(revision_, model_.analysis().revision()) != model_.analysis().revision()) {
        stop();
        wait_.start();
        if (errorTime_->plot().name.empty()) {
            show({});
        }
        showStatus();
    }
}

void ComparePanel::stop() {
    ++runs_;
    wait_.stop();
    job_.cancel();
    showStatus();
}

void ComparePanel::start() {
    wait_.stop();
    failure_.clear();
    job_.start([this, run = ++runs_, scene = model_.scene(), options = model_.analysis().options(),
                budget = budget_->currentData().toDouble()](const std::stop_token& stop) {
        // Drawing would share the cores with a method, so the work pauses for it, off the clock.
        QDeadlineTimer nextFrame(0);
        const Comparison whole =
            compareMethods(scene.toScene(), options, budget, {stop}, [&](const Comparison& sofar) {
                if (nextFrame.hasExpired()) {
                    QMetaObject::invokeMethod(
                        this, [this, run, sofar] { run == runs_ ? show(sofar) : void(); },
                        Qt::QueuedConnection);
                    std::this_thread::sleep_for(std::chrono::milliseconds(30));
                    nextFrame.setRemainingTime(40);
                }
            });
        return [this, whole] { show(whole); };
    });
    show({});
}

void ComparePanel::show(Comparison comparison) {
    comparison_ = std::move(comparison);
    errorTime_->setPlot(errorTimePlot(comparison_));
    errors_->setPlot(errorBars(comparison_));
    times_->setPlot(timeBars(comparison_));
    Plot multiplicity = multiplicityBars(comparison_.reference, model_.projection().isEarth());
    if (comparison_.methods.empty()) {
        multiplicity.series.clear();
    }
    multiplicity_->setPlot(std::move(multiplicity));
    table_->setTable(resultsReport(comparison_).view(Report::View::File));
    showStatus();
}

void ComparePanel::showStatus() {
    button_->setText(isBusy() ? tr("Stop") : tr("Run Again"));
    QStringList unfinished;
    for (const MethodTrace& trace : comparison_.methods) {
        if (!trace.isComplete) {
            unfinished << Readouts::methodName(trace.method);
        }
    }
    if (!failure_.isEmpty()) {
        status_->setText(failure_);
    } else if (isBusy()) {
        status_->setText(unfinished.isEmpty() ? tr("Waiting for the scene to rest…")
                                              : tr("Running: %1…").arg(unfinished.front()));
    } else if (comparison_.methods.empty() || !unfinished.isEmpty()) {
        status_->setText(tr("Stopped short: %1")
                             .arg(unfinished.isEmpty() || unfinished.size() > 3
                                      ? tr("several methods")
                                      : unfinished.join(", ")));
    } else {
        status_->setText(tr("Every method, down to ε = %1")
                             .arg(Readouts::scientific(model_.analysis().options().epsilon)));
    }
}

} // namespace quadcover
