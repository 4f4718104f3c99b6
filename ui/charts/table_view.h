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
    [[nodiscard]] const Table& table() const { return table_; }

    /// For people, where the table's own names are for programs.
    [[nodiscard]] static QString titleOf(const std::string& key);

private:
    void refresh();

    const Appearance& appearance_;
    Table table_;
};

} // namespace quadcover
