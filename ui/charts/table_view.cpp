#include "ui/charts/table_view.h"

#include "core/io/export/export_data.h"
#include "ui/charts/series_style.h"
#include "ui/style/readouts.h"
#include "ui/widgets/save_path.h"
#include "ui/widgets/widgets.h"

#include <QAction>
#include <QHeaderView>
#include <QMessageBox>

namespace quadcover {

TableView::TableView(const Appearance& appearance) : appearance_(appearance) {
    setAccessibleName(tr("Results"));
    setEditTriggers(NoEditTriggers);
    makePlain(*this);
    horizontalHeader()->setSectionResizeMode(QHeaderView::ResizeToContents);
    horizontalHeader()->setStretchLastSection(true);
    connect(&appearance, &Appearance::changed, this, &TableView::refresh, Qt::QueuedConnection);
    setContextMenuPolicy(Qt::ActionsContextMenu);
    addAction(tr("&Export Table…"), this, [this] {
        try {
            if (const QString path = table_.columns.empty()
                                         ? QString()
                                         : SavePath::ask(this, table_.name.c_str(), {"csv", "tex"});
                !path.isEmpty()) {
                exportTable(table_, path.toStdString());
            }
        } catch (const std::exception& error) {
            QMessageBox box(QMessageBox::Warning, tr("Nothing was exported"), error.what(),
                            QMessageBox::Ok, this);
            box.setTextFormat(Qt::PlainText);
            box.exec();
        }
    });
}

QString TableView::titleOf(const std::string& key) {
    const std::map<std::string, QString> titles{
        {"absolute_error", tr("Abs. error")},
        {"against", tr("Against")},
        {"all", tr("All")},
        {"area", tr("Area")},
        {"circles", tr("Circles")},
        {"claimed", tr("Claimed")},
        {"constant", QStringLiteral("C")},
        {"epsilon", QStringLiteral("ε")},
        {"error", tr("Error")},
        {"fitted", tr("Fitted")},
        {"friedman", tr("Friedman")},
        {"method", tr("Method")},
        {"metric", tr("Metric")},
        {"min_samples", tr("Least samples")},
        {"quantity", tr("Quantity")},
        {"relative_error", tr("Rel. error")},
        {"sample_epsilon", tr("ε for sampling")},
        {"samples_and_leaves", tr("Samples and leaves")},
        {"seconds", tr("Time")},
        {"sensors", tr("Sensors")},
        {"share_won_by_aqbf", tr("Share won by the paper’s")},
        {"statistic", tr("Statistic")},
        {"test", tr("Test")},
        {"time", tr("Time")},
        {"vertices", tr("Vertices")},
        {"wilcoxon", tr("Wilcoxon")},
        {"work", tr("Samples and leaves")}};
    return titles.contains(key) ? titles.at(key) : Readouts::methodName(key);
}

void TableView::setTable(Table table) {
    table_ = std::move(table);
    setAccessibleDescription(QString::fromStdString(table_.title));
    refresh();
}

void TableView::refresh() {
    setColumnCount(static_cast<int>(table_.columns.size()));
    setRowCount(static_cast<int>(table_.rows.size()));
    verticalHeader()->setMinimumSectionSize(1);
    verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 5);
    for (int column = 0; column < columnCount(); ++column) {
        const std::string& name = table_.columns[static_cast<std::size_t>(column)];
        setHorizontalHeaderItem(column, new QTableWidgetItem(titleOf(name)));
        for (int row = 0; row < rowCount(); ++row) {
            const Table::Cell& cell =
                table_.rows[static_cast<std::size_t>(row)][static_cast<std::size_t>(column)];
            auto* item = new QTableWidgetItem;
            if (const auto* number = std::get_if<double>(&cell)) {
                item->setText(NumberFormat().inColumn(*number, name));
                item->setTextAlignment(Qt::AlignRight | Qt::AlignVCenter);
            } else if (name == "method") {
                const LegendEntry style =
                    methodStyle(std::get<std::string>(cell), appearance_.theme());
                item->setText(style.label);
                item->setIcon(markIcon(style, devicePixelRatioF()));
            } else {
                item->setText(titleOf(std::get<std::string>(cell)));
            }
            setItem(row, column, item);
        }
    }
}

} // namespace quadcover
