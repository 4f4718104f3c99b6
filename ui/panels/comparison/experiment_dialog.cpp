#include "ui/panels/comparison/experiment_dialog.h"

#include "core/experiments/experiment.h"
#include "core/io/examples/examples.h"
#include "ui/figures/figure_dialog.h"
#include "ui/figures/save_findings.h"
#include "ui/widgets/widgets.h"

#include <QFileDialog>
#include <QGridLayout>

namespace quadcover {

ExperimentDialog::ExperimentDialog(const Appearance& appearance, QWidget* parent)
    : QDialog(parent),
      status_(plainLabel(tr("Quick, all of them take under a minute. In full they take several."),
                         true)),
      title_(plainLabel()), plot_(newExportablePlotView(appearance)),
      table_(new TableView(appearance)) {
    setWindowTitle(tr("The paper’s experiments"));
    const std::map<std::string_view, QString> titles{
        {"table", tr("Table: 50 vertices and 30 circles")},
        {"vertices", tr("From 3 to 50 vertices")},
        {"circles", tr("From 1 to 30 circles")},
        {"caribbean", tr("The Caribbean")},
        {"sensitivity", tr("Sensitivity to C and Nmin")},
        {"tolerance", tr("Error and cost against ε")}};
    for (const Experiment& experiment : allExperiments()) {
        experiment_->addItem(titles.at(experiment.name), QString::fromUtf8(experiment.name));
    }
    experiment_->addItem(tr("All of them"), "all");
    experiment_->setAccessibleName(tr("Experiment"));
    list_->setAccessibleName(tr("Charts and tables"));
    list_->setAlternatingRowColors(true);
    list_->setWordWrap(true);
    progress_->setAccessibleName(tr("Progress"));
    list_->setFixedWidth(40 * fontMetrics().averageCharWidth());
    quick_->setChecked(true);
    run_->setObjectName("experiment-run");
    save_->setEnabled(false);
    emphasise(*title_);
    viewer_->addWidget(table_);
    viewer_->addWidget(plot_);

    auto* controls = new QHBoxLayout;
    for (QWidget* widget : QList<QWidget*>{experiment_, quick_, run_, progress_, save_}) {
        controls->addWidget(widget);
    }
    auto* grid = new QGridLayout(this);
    grid->addLayout(controls, 0, 0, 1, 2);
    grid->addWidget(list_, 1, 0, 2, 1);
    grid->addWidget(title_, 1, 1);
    grid->addWidget(viewer_, 2, 1);
    grid->addWidget(status_, 3, 0, 1, 2);
    resize(1040, 620);

    connect(run_, &QPushButton::clicked, this,
            [this] { isBusy() ? stop(tr("Stopped. What was finished is kept.")) : start(); });
    connect(save_, &QPushButton::clicked, this, [this] {
        saveTo(QFileDialog::getExistingDirectory(this, tr("Folder for the tables and charts")));
    });
    connect(list_, &QListWidget::currentRowChanged, this, &ExperimentDialog::showItem);
    connect(&clock_, &QTimer::timeout, this, [this] { progress_->setValue(qRound(100 * done_)); });
    connect(&job_, &LatestJob::failed, this, &ExperimentDialog::stop);
}

void ExperimentDialog::start() {
    list_->clear();
    items_.clear();
    scenes_.clear();
    table_->setTable({});
    title_->clear();
    viewer_->setCurrentWidget(table_);
    save_->setEnabled(false);
    done_ = 0;
    clock_.start(200);
    run_->setText(tr("S&top"));
    status_->setText(tr("Running. Other work on this computer will show in the times."));
    job_.start([this, run = ++runs_, name = experiment_->currentData().toString().toStdString(),
                isQuick = quick_->isChecked()](const std::stop_token& stop) {
        const ExperimentSetup setup{.isQuick = isQuick,
                                    .caribbean = loadExample("caribbean").scene};
        runExperiment(name, setup, {stop, [this](double done) { done_ = done; }},
                      [&](const Findings& findings) {
                          QMetaObject::invokeMethod(
                              this,
                              [this, run, findings] { run == runs_ ? add(findings) : void(); },
                              Qt::QueuedConnection);
                      });
        return [this] {
            progress_->setValue(100);
            this->stop(tr("Done."));
        };
    });
}

void ExperimentDialog::stop(const QString& status) {
    ++runs_;
    job_.cancel();
    clock_.stop();
    run_->setText(tr("&Run"));
    status_->setText(status);
}

void ExperimentDialog::done(int result) {
    stop({});
    QDialog::done(result);
}

void ExperimentDialog::add(const Findings& findings) {
    const auto list = [this](const std::string& name, const QString& words) {
        const QString experiment = experiment_->itemText(
            experiment_->findData(QString::fromStdString(name).section('-', 0, 0)));
        auto* item = new QListWidgetItem(experiment + QChar::LineSeparator + words, list_);
        item->setToolTip(QString::fromStdString(name));
    };
    for (const Plot& plot : findings.plots) {
        items_.emplace_back(plot);
        list(plot.name, tr("Chart: %1").arg(plot.y.title.c_str()));
    }
    for (const Table& table : findings.tables) {
        items_.emplace_back(table);
        list(table.name, tr("Table: %1").arg(table.title.c_str()));
    }
    scenes_.insert(findings.scenes.begin(), findings.scenes.end());
    save_->setEnabled(true);
    list_->setCurrentRow(std::max(0, list_->currentRow()));
}

void ExperimentDialog::showItem(int row) {
    if (row < 0) {
        return;
    }
    const auto& item = items_[static_cast<std::size_t>(row)];
    title_->setText(
        QString::fromStdString(std::visit([](const auto& shown) { return shown.title; }, item)));
    if (const auto* plot = std::get_if<Plot>(&item)) {
        plot_->setPlot(*plot);
    } else {
        table_->setTable(std::get<Table>(item));
    }
    viewer_->setCurrentIndex(item.index() == 0 ? 1 : 0);
}

Findings ExperimentDialog::findings() const {
    Findings all{.scenes = scenes_};
    for (const auto& item : items_) {
        item.index() == 0 ? all.plots.push_back(std::get<Plot>(item))
                          : all.tables.push_back(std::get<Table>(item));
    }
    return all;
}

void ExperimentDialog::saveTo(const QString& folder) {
    if (folder.isEmpty()) {
        return;
    }
    try {
        saveFindings(findings(), QDir(folder).filesystemPath());
        status_->setText(tr("Saved in %1.").arg(QDir::toNativeSeparators(folder)));
    } catch (const OutputError& error) {
        status_->setText(error.what());
    }
}

} // namespace quadcover
