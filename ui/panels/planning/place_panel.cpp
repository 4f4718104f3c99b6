#include "ui/panels/planning/place_panel.h"

#include "core/io/text/number_format.h"
#include "ui/charts/table_view.h"
#include "ui/figures/figure_dialog.h"
#include "ui/style/readouts.h"

#include <QCoreApplication>
#include <QKeyEvent>
#include <QVBoxLayout>

namespace quadcover {

PlacePanel::PlacePanel(SceneModel& model, ToolContext& tools)
    : model_(model), form_(new PlaceForm(model.document())),
      curve_(newExportablePlotView(model.appearance())), placer_(model.document()) {
    button_->setObjectName("place-button");
    status_->setObjectName("place-status");
    curve_->setObjectName("place-curve");
    curve_->setPointNotes([](PlotChart::PointRef) { return tr("Click to show this layout"); });
    form_->setRadius(tools.radius());
    progress_->setTextVisible(false);
    progress_->setFixedHeight(4);
    progress_->setAccessibleName(tr("Progress of the search"));

    auto* saveChart = new QPushButton(tr("Export Chart…"));
    auto* saveTable = new QPushButton(tr("Export Table…"));
    auto* grid = new QGridLayout(curveBox_);
    grid->setContentsMargins({});
    grid->addWidget(curve_, 0, 0, 1, 2);
    grid->addWidget(saveChart, 1, 0);
    grid->addWidget(saveTable, 1, 1);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(12, 8, 12, 6);
    column->setSpacing(4);
    for (QWidget* widget : std::initializer_list<QWidget*>{form_, button_, progress_, status_}) {
        column->addWidget(widget);
    }
    column->addWidget(curveBox_, 1);
    column->addStretch();
    setFocusProxy(button_);

    connect(&tools, &ToolContext::radiusChanged, form_, &PlaceForm::setRadius);
    // Queued, so that the field has taken its number.
    connect(form_, &PlaceForm::returnPressed, button_, &QPushButton::click, Qt::QueuedConnection);
    connect(form_, &PlaceForm::candidatesWanted, this, &PlacePanel::candidatesWanted);
    connect(&model.planning(), &Planning::placeSettingsChanged, this,
            [this] { form_->restore(model_.planning().placeSettings()); });
    connect(&model.document(), &Document::changed, this,
            [this] { isRunning() ? void() : status_->clear(); });
    connect(button_, &QPushButton::clicked, this,
            [this] { isRunning() ? placer_.stop() : start(); });
    connect(&placer_, &Placer::progressed, this,
            [this](double done) { progress_->setValue(qRound(100 * done)); });
    connect(&placer_, &Placer::ended, this, &PlacePanel::showOutcome);
    connect(&placer_, &Placer::curveChanged, this, &PlacePanel::drawCurve);
    connect(curve_, &PlotView::pointClicked, this, &PlacePanel::showPoint);
    connect(saveChart, &QPushButton::clicked, curve_, &PlotView::exportRequested);
    connect(saveTable, &QPushButton::clicked, this, [this] {
        TableView::askToExport(coverageCurveReport(placer_.curve(), model_.document().surface())
                                   .view(Report::View::File),
                               this);
    });
    refresh();
    drawCurve();
}

void PlacePanel::refresh() {
    form_->setEnabled(!isRunning());
    progress_->setVisible(isRunning());
    button_->setText(isRunning() ? tr("Stop and Keep the Best") : tr("Place"));
}

void PlacePanel::start() {
    const Document& document = model_.document();
    const PlacementOptions options = form_->options();
    if (document.region().empty()) {
        status_->setText(tr("Draw or open a region first."));
    } else if (options.count == 0 && form_->sought() == Sought::Radius) {
        status_->setText(tr("Give the number of new sensors."));
    } else if (options.count == 0 && options.movable.empty() &&
               form_->sought() == Sought::Coverage) {
        status_->setText(tr("Add some sensors, or let old ones move. They must be switched on."));
    } else if (std::ssize(options.movable) > PlacementOptions::kMostSensors) {
        status_->setText(tr("At most %1 sensors can move at once. Select fewer.")
                             .arg(NumberFormat().count(PlacementOptions::kMostSensors)));
    } else if (!document.isPreviewing()) {
        model_.planning().setPlaceSettings(form_->settings());
        progress_->setValue(0);
        placer_.start(model_.scene(), options, target_ = form_->target());
        status_->setText(tr("Searching… Esc cancels."));
        button_->setFocus();
        refresh();
        QCoreApplication::instance()->installEventFilter(this);
    }
}

QString PlacePanel::coverageSentence(const Coverage& before, const Coverage& after) const {
    const NumberFormat format;
    if (after.hasDemand()) {
        return (model_.scene().isOfPeople ? tr("The people covered went from %1 to %2.")
                                          : tr("The demand covered went from %1 to %2."))
            .arg(format.percent(before.coveredDemandFraction()),
                 format.percent(after.coveredDemandFraction()));
    }
    return tr("Coverage went from %1 to %2.")
        .arg(format.percent(before.coveredFraction()), format.percent(after.coveredFraction()));
}

void PlacePanel::showOutcome(const Placement* placement, const QString& remark) {
    QCoreApplication::instance()->removeEventFilter(this);
    QStringList sentences{remark};
    if (placement != nullptr) {
        form_->showAnswer(placement->count, placement->radius, placement->after);
        sentences = {target_ && placement->count == 0
                         ? tr("The target is reached without new sensors.")
                         : coverageSentence(placement->before, placement->after)};
        if (const int wanted = form_->options().count;
            placement->count < wanted && (!target_ || placement->count > 0)) {
            sentences
                << tr("Only %1 of the %2 new sensors were placed, since more would add nothing.")
                       .arg(NumberFormat().count(placement->count), NumberFormat().count(wanted));
        }
        if (placement->farthest) {
            sentences << tr("The farthest point is %1 from a new sensor.")
                             .arg(Readouts::length(*placement->farthest,
                                                   model_.projection().isEarth()));
        }
        if (placement->bound && placement->count > 0) {
            sentences
                << tr("The choice is %1.").arg(optimalityText(*placement, form_->sought()).c_str());
        }
    }
    status_->setText(sentences.join(' '));
    refresh();
    emit placed();
}

void PlacePanel::drawCurve() {
    Plot plot = coverageCurvePlot(placer_.curve(), model_.scene().isOfPeople, target_);
    if (const std::optional<std::size_t> shown = placer_.shownPoint()) {
        plot.series.front().ringed = shown;
    }
    curve_->setPlot(std::move(plot));
    curveBox_->setVisible(placer_.curve().size() > 1);
}

void PlacePanel::showPoint(PlotChart::PointRef point) {
    if (!curve_->plot().series[point.series].isGuide && !model_.document().isPreviewing()) {
        placer_.showPoint(point.index);
        const CurvePoint& shown = placer_.curve()[point.index];
        status_->setText(tr("New sensors: %1.").arg(NumberFormat().count(std::ssize(shown.added))) +
                         ' ' + coverageSentence(placer_.curve().front().coverage, shown.coverage));
    }
}

bool PlacePanel::eventFilter(QObject* watched, QEvent* event) {
    if (!watched->isWidgetType()) {
        return false;
    }
    const QEvent::Type type = event->type();
    if (type == QEvent::ShortcutOverride) {
        const int key = dynamic_cast<QKeyEvent&>(*event).key();
        const bool isModifier = key >= Qt::Key_Shift && key <= Qt::Key_Alt;
        if (key == Qt::Key_Escape) {
            placer_.cancel();
        } else if (!isModifier && (key != Qt::Key_Space || !button_->hasFocus())) {
            placer_.stop();
        }
    } else if (type == QEvent::MouseButtonPress || type == QEvent::MouseButtonDblClick) {
        // The other buttons only move the map.
        if (watched != button_ && dynamic_cast<QMouseEvent&>(*event).button() == Qt::LeftButton) {
            placer_.stop();
        }
    } else if (type == QEvent::Drop || (type == QEvent::Close && watched == window())) {
        placer_.stop();
    }
    return false;
}

} // namespace quadcover
