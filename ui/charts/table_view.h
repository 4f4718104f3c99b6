#pragma once

#include "core/reports/table.h"
#include "ui/style/appearance.h"

#include <QTableWidget>

namespace quadcover {

/// A table of findings, with its methods in their colours and markers.
class TableView : public QTableWidget {
    Q_OBJECT

public:
    explicit TableView(const Appearance& appearance);

    void setTable(Table table);
    /// Asks for a file, and writes any table to it.
    static void askToExport(const Table& table, QWidget* parent);
    [[nodiscard]] const Table& table() const { return table_; }

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void refresh();
    void hideWhatRepeats();

    const Appearance& appearance_;
    Table table_;
};

} // namespace quadcover
