#include "ui/panels/comparison/compare_panel.h"

#include "core/io/text/titles.h"
#include "core/reports/comparison_reports.h"
#include "ui/figures/caption.h"
#include "ui/figures/error_time_view.h"
#include "ui/figures/figure_dialog.h"
#include "ui/style/readouts.h"
#include "ui/widgets/widgets.h"

#include <QTabWidget>
#include <QVBoxLayout>

namespace quadcover {

ComparePanel::ComparePanel(SceneModel& model)
    : model_(model), live_(model, 3), errorTime_(newErrorTimeView(model, live_)),
      errors_(newExportablePlotView(model.appearance())),
      times_(newExportablePlotView(model.appearance())),
      multiplicity_(newExportablePlotView(model.appearance())),
      table_(new TableView(model.appearance())), status_(plainLabel({}, true)) {
    errorTime_->setObjectName("error-time");
    status_->setObjectName("compare-status");
    button_->setObjectName("compare-run");
    budget_->setObjectName("compare-budget");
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
    column->addWidget(errorTime_, 4);
    column->addWidget(details, 3);

    connect(&live_, &LiveComparison::changed, this, &ComparePanel::refresh);
    connect(budget_, &QComboBox::activated, this, [this] {
        live_.setBudget(budget_->currentData().toDouble());
        live_.start();
    });
    connect(button_, &QPushButton::clicked, this,
            [this] { isBusy() ? live_.stop() : live_.start(); });
}

void ComparePanel::showEvent(QShowEvent* /*event*/) {
    live_.setWanted(true);
}

void ComparePanel::hideEvent(QHideEvent* /*event*/) {
    live_.setWanted(false);
}

void ComparePanel::refresh() {
    errors_->setPlot(errorBars(comparison()));
    times_->setPlot(timeBars(comparison()));
    errors_->setCaption(captionOfComparison(comparison().options));
    times_->setCaption(errors_->caption());
    Plot multiplicity = multiplicityBars(comparison().reference, model_.projection().isEarth());
    if (comparison().methods.empty()) {
        multiplicity.series.clear();
    }
    multiplicity_->setPlot(std::move(multiplicity));
    multiplicity_->setCaption(captionOfRun({}));
    table_->setTable(resultsReport(comparison()).view(Report::View::File));
    button_->setText(isBusy() ? tr("Stop") : tr("Run Again"));
    status_->setText(status());
}

QString ComparePanel::status() const {
    QStringList unfinished;
    for (const MethodTrace& trace : comparison().methods) {
        if (!trace.isComplete) {
            unfinished << titleOf(trace.method);
        }
    }
    if (!live_.failure().isEmpty()) {
        return live_.failure();
    }
    if (isBusy() && comparison().methods.empty()) {
        return tr("Waiting for the scene to rest…");
    }
    if (isBusy()) {
        return unfinished.isEmpty() ? tr("Refining beyond ε…")
                                    : tr("Running: %1…").arg(unfinished.front());
    }
    if (comparison().methods.empty() || !unfinished.isEmpty()) {
        return tr("Stopped short: %1")
            .arg(unfinished.isEmpty() || unfinished.size() > 3 ? tr("several methods")
                                                               : unfinished.join(", "));
    }
    return tr("The table is at ε = %1").arg(Readouts::scientific(comparison().options.epsilon));
}

} // namespace quadcover
