#pragma once

#include "core/reports/report.h"

#include <QAbstractTableModel>
#include <QItemSelection>
#include <QString>
#include <QTableView>

#include <functional>
#include <memory>
#include <vector>

namespace quadcover {

/// A read-only table of any length that sorts by its columns and tells which item is chosen.
class ReportView : public QTableView {
    Q_OBJECT

public:
    struct Column {
        QString title;
        std::function<QString(std::size_t item)> text;
        /// Without it the column holds words, and sorts by those.
        std::function<double(std::size_t item)> value{};
    };

    /// Shows a report's numbers as `text` writes them, and sorts by them.
    [[nodiscard]] static Column numberColumn(const QString& title,
                                             const std::shared_ptr<const Report>& report,
                                             const char* key,
                                             const std::function<QString(double)>& text) {
        const auto number = [report, key](std::size_t row) { return report->number(row, key); };
        return {title, [number, text](std::size_t row) { return text(number(row)); }, number};
    }

    explicit ReportView(const QString& name);

    /// Keeps the order that the user chose.
    void setItems(std::size_t count, std::vector<Column> columns);

signals:
    /// By a click or by the keys.
    void chosen(std::size_t item);

protected:
    void resizeEvent(QResizeEvent* event) override;
    void selectionChanged(const QItemSelection& selected,
                          const QItemSelection& deselected) override;

private:
    class Model;

    void fitColumns();
    Model* model_;
};

} // namespace quadcover
