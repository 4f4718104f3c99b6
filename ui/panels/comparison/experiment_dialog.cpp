#include "ui/panels/comparison/experiment_dialog.h"

#include "core/experiments/experiment.h"
#include "core/io/examples/examples.h"
#include "ui/figures/figure_dialog.h"
#include "ui/figures/save_findings.h"
#include "ui/widgets/widgets.h"

#include <QFileDialog>
#include <QGridLayout>
#include <QHeaderView>

#include <set>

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
    list_->setHeaderHidden(true);
    list_->setWordWrap(true);
    list_->setRootIsDecorated(false);
    list_->setItemsExpandable(false);
    progress_->setAccessibleName(tr("Progress"));
    list_->setFixedWidth(58 * fontMetrics().averageCharWidth());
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
    resize(1160, 640);

    connect(run_, &QPushButton::clicked, this,
            [this] { isBusy() ? stop(tr("Stopped. What was finished is kept.")) : start(); });
    connect(save_, &QPushButton::clicked, this, [this] {
        saveTo(QFileDialog::getExistingDirectory(this, tr("Folder for the tables and charts")));
    });
    connect(list_, &QTreeWidget::currentItemChanged, this, &ExperimentDialog::showItem);
    connect(&clock_, &QTimer::timeout, this, [this] { progress_->setValue(qRound(100 * done_)); });
    connect(&job_, &LatestJob::failed, this, &ExperimentDialog::stop);
}

void ExperimentDialog::start() {
    list_->clear();
    items_.clear();
    scenes_.clear();
    claims_.clear();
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
    items_.insert(items_.end(), findings.plots.begin(), findings.plots.end());
    items_.insert(items_.end(), findings.tables.begin(), findings.tables.end());
    scenes_.insert(findings.scenes.begin(), findings.scenes.end());
    claims_.insert(claims_.end(), findings.claims.begin(), findings.claims.end());
    const auto addHeading = [this](const QString& text) -> QTreeWidgetItem& {
        auto* heading = new QTreeWidgetItem(list_);
        QLabel* label = plainLabel(text);
        label->setTextFormat(Qt::RichText);
        label->setContentsMargins(4, 8, 4, 2);
        label->setAlignment(Qt::AlignLeft | Qt::AlignBottom);
        heading->setSizeHint(
            0, {0, label->heightForWidth(list_->width() - 2 * fontMetrics().height())});
        heading->setFlags(Qt::ItemIsEnabled);
        heading->setExpanded(true);
        list_->setItemWidget(heading, 0, label);
        return *heading;
    };
    // A chart and its table share a name, and are one result.
    std::set<std::string> others;
    for (const Plot& plot : findings.plots) {
        others.insert(plot.name);
    }
    for (const Table& table : findings.tables) {
        others.insert(table.name);
    }
    std::erase_if(others, [](const std::string& name) { return name.ends_with("-claims"); });
    for (const Claim& claim : findings.claims) {
        const QString mark = std::array{"✓", "✗", "?"}.at(static_cast<std::size_t>(claim.verdict));
        const auto html = [](const std::string& text) {
            return QString::fromStdString(text).toHtmlEscaped();
        };
        QTreeWidgetItem& heading =
            addHeading(QStringLiteral("<b>%1</b><br>%2 %3")
                           .arg(html(claim.statement), mark,
                                tr("%1: %2").arg(html(claim.verdictText()), html(claim.measured))));
        for (const std::string& name : claim.results) {
            listResult(name, heading);
            others.erase(name);
        }
    }
    if (!others.empty()) {
        QTreeWidgetItem& heading = addHeading("<b>" + tr("Other results") + "</b>");
        for (const std::string& name : others) {
            listResult(name, heading);
        }
    }
    save_->setEnabled(true);
    if (list_->currentItem() == nullptr && list_->topLevelItemCount() > 0) {
        list_->setCurrentItem(list_->topLevelItem(0)->child(0));
    }
}

void ExperimentDialog::listResult(const std::string& name, QTreeWidgetItem& under) {
    const auto item = std::ranges::find(items_, name, [](const auto& either) {
        return std::visit([](const auto& shown) { return shown.name; }, either);
    });
    const auto* plot = std::get_if<Plot>(&*item);
    QString words = plot != nullptr ? tr("Chart: %1").arg(plot->title.c_str())
                                    : tr("Table: %1").arg(std::get<Table>(*item).title.c_str());
    if (plot != nullptr && plot->kind == Plot::Kind::Lines) {
        words = (name.ends_with("-coarse") ? tr("Chart: %1 against %2, with fewer samples")
                                           : tr("Chart: %1 against %2"))
                    .arg(plot->y.title.c_str(), plot->x.title.c_str());
    }
    auto* entry = new QTreeWidgetItem(&under, {words});
    entry->setToolTip(0, words + '\n' + QString::fromStdString(name));
    entry->setData(0, Qt::UserRole, static_cast<int>(item - items_.begin()));
}

void ExperimentDialog::showItem(const QTreeWidgetItem* entry) {
    if (entry == nullptr || entry->parent() == nullptr) {
        return;
    }
    const auto& item = items_[entry->data(0, Qt::UserRole).toUInt()];
    title_->setText(
        QString::fromStdString(std::visit([](const auto& shown) { return shown.title; }, item)));
    if (const auto* plot = std::get_if<Plot>(&item)) {
        plot_->setPlot(*plot);
        plot_->setCaption(title_->text());
    } else {
        table_->setTable(std::get<Table>(item));
    }
    viewer_->setCurrentIndex(item.index() == 0 ? 1 : 0);
}

Findings ExperimentDialog::findings() const {
    Findings all{.scenes = scenes_, .claims = claims_};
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
