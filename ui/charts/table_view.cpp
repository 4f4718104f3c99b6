#include "ui/charts/table_view.h"

#include "core/io/export/export_data.h"
#include "core/io/text/titles.h"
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
    addAction(tr("&Export Table…"), this, [this] { askToExport(table_, this); });
}

void TableView::askToExport(const Table& table, QWidget* parent) {
    try {
        if (const QString path = table.columns.empty()
                                     ? QString()
                                     : SavePath::ask(parent, table.name.c_str(), {"csv", "tex"});
            !path.isEmpty()) {
            exportTable(table, path.toStdString());
        }
    } catch (const std::exception& error) {
        QMessageBox box(QMessageBox::Warning, tr("Nothing was exported"), error.what(),
                        QMessageBox::Ok, parent);
        box.setTextFormat(Qt::PlainText);
        box.exec();
    }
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
    hideWhatRepeats();
}

void TableView::resizeEvent(QResizeEvent* event) {
    QTableWidget::resizeEvent(event);
    hideWhatRepeats();
}

/// Where room is short the absolute error goes, which the relative one repeats.
void TableView::hideWhatRepeats() {
    const auto column = static_cast<int>(std::ranges::find(table_.columns, "absolute_error") -
                                         table_.columns.begin());
    int needed = 0;
    for (int i = 0; i < columnCount(); ++i) {
        showColumn(i);
        needed += column < columnCount()
                      ? std::max(sizeHintForColumn(i), horizontalHeader()->sectionSizeHint(i))
                      : 0;
    }
    if (needed > viewport()->width()) {
        hideColumn(column);
    }
}

} // namespace quadcover
