#pragma once

#include "core/experiments/experiment.h"
#include "ui/charts/plot_view.h"
#include "ui/charts/table_view.h"
#include "ui/jobs/latest_job.h"

#include <QCheckBox>
#include <QComboBox>
#include <QDialog>
#include <QLabel>
#include <QProgressBar>
#include <QPushButton>
#include <QStackedWidget>
#include <QTimer>
#include <QTreeWidget>

#include <atomic>

namespace quadcover {

/// Reruns the paper's experiments, shows what they find, and saves it.
class ExperimentDialog : public QDialog {
    Q_OBJECT

public:
    ExperimentDialog(const Appearance& appearance, QWidget* parent);

    [[nodiscard]] bool isBusy() const { return job_.isBusy(); }
    /// Every table, chart and map so far.
    [[nodiscard]] Findings findings() const;
    void add(const Findings& findings);
    void saveTo(const QString& folder);
    void done(int result) override;

private:
    void start();
    void stop(const QString& status);
    void showItem(const QTreeWidgetItem* entry);
    void listResult(const std::string& name, QTreeWidgetItem& under);

    QComboBox* experiment_ = new QComboBox;
    QCheckBox* quick_ = new QCheckBox(tr("&Quick: fewer trials"));
    QPushButton* run_ = new QPushButton(tr("&Run"));
    QPushButton* save_ = new QPushButton(tr("&Save All…"));
    std::vector<std::variant<Plot, Table>> items_;
    std::map<std::string, Scene> scenes_;
    std::vector<Claim> claims_;
    std::uint64_t runs_ = 0;
    std::atomic<double> done_ = 0;
    QProgressBar* progress_ = new QProgressBar;
    QLabel* status_;
    QLabel* title_;
    QTreeWidget* list_ = new QTreeWidget;
    QStackedWidget* viewer_ = new QStackedWidget;
    PlotView* plot_;
    TableView* table_;
    QTimer clock_;
    LatestJob job_;
};

} // namespace quadcover
