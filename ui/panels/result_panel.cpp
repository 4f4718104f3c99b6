#include "ui/panels/result_panel.h"

#include "core/io/text/titles.h"
#include "ui/style/readouts.h"
#include "ui/widgets/widgets.h"

#include <QGridLayout>

namespace quadcover {
namespace {

QString ellipsis() {
    return QStringLiteral("…");
}

QLabel* selectableNumber(const char* name) {
    auto* label = new NumberLabel(name);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    return label;
}

} // namespace

ResultPanel::ResultPanel(SceneModel& model)
    : model_(model), percent_(selectableNumber("percent")),
      landPercent_(selectableNumber("land-percent")), demandName_(plainLabel({}, true)),
      demand_(selectableNumber("demand")), whole_(selectableNumber("region")),
      exact_(selectableNumber("exact")), methodName_(plainLabel({}, true)),
      estimate_(selectableNumber("estimate")), error_(selectableNumber("error")),
      interval_(selectableNumber("interval")), remarks_(plainLabel()), progress_(new QProgressBar) {
    percent_->setAlignment(Qt::AlignLeft);
    emphasise(*percent_, 1.7);
    emphasise(*exact_);
    landPercent_->setAlignment(Qt::AlignLeft);
    emphasise(*landPercent_, 1.25);
    remarks_->setObjectName("remarks");
    remarks_->setParent(this);
    remarks_->setContentsMargins(12, 6, 12, 6);
    progress_->setTextVisible(false);
    progress_->setFixedHeight(4);
    progress_->setAccessibleName(tr("Progress of the computation"));
    QSizePolicy keepsRoom = progress_->sizePolicy();
    keepsRoom.setRetainSizeWhenHidden(true);
    progress_->setSizePolicy(keepsRoom);

    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(12, 8, 12, 2);
    grid->setVerticalSpacing(2);
    grid->setColumnStretch(1, 1);
    grid->addWidget(percent_, 0, 0, 1, 2);
    grid->addWidget(landPercent_, 1, 0, 1, 2);
    for (const auto& [name, figure] : {std::pair(demandName_, demand_),
                                       {plainLabel(tr("Region"), true), whole_},
                                       {plainLabel(tr("Covered, exactly"), true), exact_},
                                       {methodName_, estimate_},
                                       {plainLabel(tr("Relative error"), true), error_},
                                       {plainLabel(tr("95% interval"), true), interval_}}) {
        name->setWordWrap(false);
        const int row = grid->rowCount();
        grid->addWidget(name, row, 0);
        grid->addWidget(figure, row, 1);
    }

    grid->addWidget(progress_, grid->rowCount(), 0, 1, 2);

    progressClock_.setInterval(100);
    connect(&progressClock_, &QTimer::timeout, this, &ResultPanel::showProgress);
    connect(&model.analysis(), &Analysis::changed, this, &ResultPanel::refresh);
    progress_->hide();
    refresh();
}

void ResultPanel::refresh() {
    showExact();
    showDemand();
    showChosen();
    if (model_.document().region().empty()) {
        for (QLabel* label : {whole_, exact_, estimate_, error_, interval_}) {
            label->setText(QStringLiteral("–"));
        }
    }
    const QStringList lines = remarks();
    remarks_->setText(lines.join('\n'));
    remarks_->setVisible(!lines.isEmpty());
    if (!model_.analysis().isBusy()) {
        showProgress();
    } else if (!progressClock_.isActive()) {
        progressClock_.start();
    }
}

void ResultPanel::showProgress() {
    const Analysis& analysis = model_.analysis();
    progress_->setValue(qRound(100 * analysis.progress()));
    progress_->setVisible(analysis.isBusy() && !model_.document().isPreviewing());
    if (!analysis.isBusy()) {
        progressClock_.stop();
    }
}

void ResultPanel::showExact() {
    const Analysis& analysis = model_.analysis();
    if (!analysis.exact() || analysis.isExactStale()) {
        percent_->setText(analysis.failure().isEmpty() ? tr("Computing…") : tr("No answer"));
        whole_->setText(ellipsis());
        exact_->setText(ellipsis());
        return;
    }
    const Coverage& coverage = analysis.exact()->coverage;
    const bool isEarth = model_.projection().isEarth();
    percent_->setText(coverage.regionArea > 0
                          ? tr("%1 covered").arg(NumberFormat().percent(coverage.coveredFraction()))
                          : tr("No region yet"));
    whole_->setText(Readouts::area(coverage.regionArea, coverage.regionArea, isEarth));
    exact_->setText(Readouts::area(coverage.coveredArea(), coverage.regionArea, isEarth));
}

/// The demand takes the headline, and the land comes second.
void ResultPanel::showDemand() {
    const Snapshot& scene = model_.scene();
    for (QLabel* label : {landPercent_, demandName_, demand_}) {
        label->setVisible(static_cast<bool>(scene.demand));
    }
    demandName_->setText(Readouts::demandName(scene.isOfPeople));
    const std::shared_ptr<const Run>& exact = model_.analysis().exact();
    if (!exact || model_.analysis().isExactStale() || !exact->coverage.hasDemand() ||
        exact->coverage.regionArea <= 0) {
        landPercent_->setText(" ");
        demand_->setText(ellipsis());
        return;
    }
    const Coverage& coverage = exact->coverage;
    const NumberFormat format;
    percent_->setText((scene.isOfPeople ? tr("%1 of the people") : tr("%1 of the demand"))
                          .arg(format.percent(coverage.coveredDemandFraction(), 1)));
    landPercent_->setText(tr("%1 of the land").arg(format.percent(coverage.coveredFraction(), 1)));
    demand_->setText(tr("%1 of %2")
                         .arg(Readouts::amount(coverage.coveredDemand()),
                              Readouts::amount(coverage.regionDemand)));
}

void ResultPanel::showChosen() {
    const Analysis& analysis = model_.analysis();
    const std::shared_ptr<const Run>& run = analysis.chosen();
    methodName_->setText(titleOf(analysis.options().method));
    if (!run || analysis.isChosenStale() || run->options.method != analysis.options().method) {
        for (QLabel* label : {estimate_, error_, interval_}) {
            label->setText(ellipsis());
        }
        return;
    }
    const Coverage& coverage = run->coverage;
    const bool isEarth = model_.projection().isEarth();
    estimate_->setText(Readouts::area(coverage.coveredArea(), coverage.regionArea, isEarth));

    const double error = coverage.coveredArea() - run->exactArea;
    const double relative = run->exactArea > 0 ? std::abs(error) / run->exactArea : 0;
    constexpr double kRoundingAlone = 1e-11;
    const bool isNone = std::abs(error) <= kRoundingAlone * run->exactArea;
    error_->setText(isNone ? tr("none") : Readouts::scientific(relative));
    error_->setToolTip(Readouts::roundedArea(error, 3, isEarth));

    const QString bound =
        QStringLiteral("± ") + Readouts::roundedArea(coverage.errorBound.value_or(0), 2, isEarth);
    const QString final = coverage.samples > 0 && coverage.errorBound ? bound : tr("no sampling");
    interval_->setText(run->isDraft ? tr("%1, refining…").arg(bound) : final);
}

QStringList ResultPanel::remarks() const {
    const Analysis& analysis = model_.analysis();
    if (!analysis.failure().isEmpty()) {
        return {analysis.failure()};
    }
    QStringList lines;
    if (const Content& content = model_.document().content();
        content.demand && !content.demandOrigin.reaches(*content.region, content.surface)) {
        lines << tr("The region has grown beyond the part of the demand that was read. Add its "
                    "file again.");
    }
    if (analysis.exact() && !analysis.exact()->scene.region->repaired().crossings.empty()) {
        lines << tr("An outline crosses itself or a hole at the red rings. All that it encloses "
                    "counts, once, less its holes.");
    }
    if (const auto& run = analysis.chosen(); run && analysis.isChosenCurrent()) {
        if (!run->isDraft && !run->coverage.warnings.empty()) {
            lines << (run->coverage.errorBound
                          ? tr("Fewer samples were drawn than ε asks for, to stay under the limit "
                               "in the Method panel.")
                          : QString::fromStdString(run->coverage.warnings.front()));
        }
        if (run->trees.empty() && run->coverage.cells != CellCounts{}) {
            lines << tr("The tree has too many cells to draw. Choose a larger ε to see it.");
        }
    }
    return lines;
}

} // namespace quadcover
