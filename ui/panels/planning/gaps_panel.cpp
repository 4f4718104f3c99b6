#include "ui/panels/planning/gaps_panel.h"

#include "core/io/text/number_format.h"
#include "core/reports/planning_reports.h"
#include "ui/map/layers/looks.h"
#include "ui/style/readouts.h"

#include <QVBoxLayout>

namespace quadcover {

GapsPanel::GapsPanel(SceneModel& model, Canvas& canvas) : model_(model) {
    summary_->setObjectName("gaps-summary");
    summary_->setContentsMargins(10, 8, 10, 4);
    list_->setObjectName("gaps-list");
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->addWidget(summary_);
    column->addWidget(list_, 1);
    setFocusProxy(list_);
    connect(&model.planning(), &Planning::gapsChanged, this, &GapsPanel::refresh);
    connect(list_, &ReportView::chosen, this,
            [this, &canvas](std::size_t gap) { canvas.spotlight(shown_->ringsOf(gap)); });
}

void GapsPanel::showEvent(QShowEvent* event) {
    model_.planning().wantGaps(true);
    if (!event->spontaneous()) {
        showLook(Look::Gaps, model_.appearance());
    }
    refresh();
}

void GapsPanel::hideEvent(QHideEvent* event) {
    if (!event->spontaneous()) {
        model_.planning().setSpotlight({});
        if (shownLook(model_.appearance()) == Look::Gaps) {
            showLook(Look::Coverage, model_.appearance());
        }
    }
    model_.planning().wantGaps(false);
}

void GapsPanel::refresh() {
    shown_ = model_.planning().gaps();
    if (!shown_) {
        summary_->setText(tr("Computing…"));
        list_->setItems(0, {});
        return;
    }
    const double whole = shown_->regionArea();
    const bool isEarth = shown_->surface() == Surface::Earth;
    const auto report =
        std::make_shared<const Report>(gapsReport(shown_->gaps(), whole, shown_->surface()));
    std::vector<ReportView::Column> columns{
        ReportView::numberColumn(
            tr("Gap"), report, "rank",
            [](double rank) { return NumberFormat().count(static_cast<qint64>(rank)); }),
        ReportView::numberColumn(
            tr("Area"), report, "area",
            [=](double area) { return Readouts::roundedArea(area, 4, isEarth); }),
        ReportView::numberColumn(tr("Of the region"), report, "fraction",
                                 [](double fraction) { return NumberFormat().percent(fraction); })};
    if (const Snapshot& scene = model_.scene(); scene.demand) {
        columns.back() = ReportView::numberColumn(Readouts::demandName(scene.isOfPeople), report,
                                                  "demand", Readouts::amount);
    }
    list_->setItems(report->rows.size(), std::move(columns));
    if (report->rows.empty()) {
        summary_->setText(whole > 0 ? tr("There are no gaps: all of the region is covered.")
                                    : tr("No region yet"));
    } else {
        summary_->setText(tr("Gaps in the coverage: %1. Choose one to go there.")
                              .arg(NumberFormat().count(std::ssize(report->rows))));
    }
}

} // namespace quadcover
