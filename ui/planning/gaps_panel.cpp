#include "ui/planning/gaps_panel.h"

#include "core/io/text/number_format.h"
#include "ui/style/figures.h"

#include <QVBoxLayout>

namespace quadcover {

GapsPanel::GapsPanel(Workbench& bench, Canvas& canvas) : bench_(bench) {
    summary_->setObjectName("gaps-summary");
    summary_->setContentsMargins(10, 8, 10, 4);
    list_->setObjectName("gaps-list");
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->addWidget(summary_);
    column->addWidget(list_, 1);
    setFocusProxy(list_);
    connect(&bench.planning(), &Planning::gapsChanged, this, &GapsPanel::refresh);
    connect(list_, &FigureList::chosen, this,
            [this, &canvas](std::size_t gap) { canvas.spotlight(shown_->ringsOf(gap)); });
}

void GapsPanel::showEvent(QShowEvent* event) {
    bench_.planning().wantGaps(true);
    if (!event->spontaneous()) {
        wasLayerShown_ = bench_.appearance().layer("gaps").isVisible;
        bench_.appearance().showLayer("gaps", true);
    }
    refresh();
}

void GapsPanel::hideEvent(QHideEvent* event) {
    if (!event->spontaneous()) {
        bench_.planning().setSpotlight({});
        bench_.appearance().showLayer("gaps", wasLayerShown_ &&
                                                  bench_.appearance().layer("gaps").isVisible);
    }
    bench_.planning().wantGaps(false);
}

void GapsPanel::refresh() {
    const std::shared_ptr<const GapFigures> figures = shown_ = bench_.planning().gaps();
    if (!figures) {
        summary_->setText(tr("Computing…"));
        list_->setItems(0, {});
        return;
    }
    const double whole = areaOf(figures->sheets);
    const bool isEarth = figures->scene.projection.isEarth();
    const auto area = [figures](std::size_t gap) { return figures->gaps[gap].area; };
    list_->setItems(
        figures->gaps.size(),
        {{tr("Gap"),
          [](std::size_t gap) { return NumberFormat().count(static_cast<qint64>(gap) + 1); },
          [](std::size_t gap) { return static_cast<double>(gap); }},
         {tr("Area"), [=](std::size_t gap) { return Figures::roundedArea(area(gap), 4, isEarth); },
          area},
         {tr("Of the region"),
          [=](std::size_t gap) { return NumberFormat().percent(area(gap) / whole); }, area}});
    if (figures->gaps.empty()) {
        summary_->setText(whole > 0 ? tr("There are no gaps: all of the region is covered.")
                                    : tr("No region yet"));
    } else {
        summary_->setText(tr("Connected pieces of uncovered ground: %1. Choose one to go there.")
                              .arg(NumberFormat().count(std::ssize(figures->gaps))));
    }
}

} // namespace quadcover
