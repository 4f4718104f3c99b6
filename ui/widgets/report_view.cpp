#include "ui/widgets/report_view.h"

#include "ui/widgets/widgets.h"

#include <QHeaderView>
#include <QModelIndex>
#include <QScrollBar>
#include <QTextDocument>
#include <QVariant>

#include <algorithm>
#include <numeric>

namespace quadcover {

class ReportView::Model final : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void setItems(std::size_t count, std::vector<Column> columns) {
        beginResetModel();
        columns_ = std::move(columns);
        order_.resize(count);
        arrange();
        endResetModel();
    }

    [[nodiscard]] std::size_t itemAt(int row) const {
        return order_[static_cast<std::size_t>(row)];
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(order_.size());
    }
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : static_cast<int>(columns_.size());
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        if (!index.isValid()) {
            return {};
        }
        const Column& column = columns_[static_cast<std::size_t>(index.column())];
        if (role == Qt::DisplayRole || (role == Qt::ToolTipRole && !column.value)) {
            const QString text = column.text(itemAt(index.row()));
            return role == Qt::DisplayRole ? text
                                           : Qt::convertFromPlainText(text, Qt::WhiteSpaceNormal);
        }
        return role == Qt::TextAlignmentRole && column.value
                   ? (Qt::AlignRight | Qt::AlignVCenter).toInt()
                   : QVariant();
    }

    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role) const override {
        const bool isTitle = orientation == Qt::Horizontal && role == Qt::DisplayRole &&
                             section >= 0 && section < columnCount({});
        return isTitle ? columns_[static_cast<std::size_t>(section)].title : QVariant();
    }

    void sort(int column, Qt::SortOrder order) override {
        sortColumn_ = column;
        sortOrder_ = order;
        setItems(order_.size(), columns_);
    }

private:
    void arrange() {
        std::iota(order_.begin(), order_.end(), 0);
        if (sortColumn_ < 0 || sortColumn_ >= columnCount({})) {
            return;
        }
        const Column& column = columns_[static_cast<std::size_t>(sortColumn_)];
        std::vector<std::pair<double, QString>> keys;
        keys.reserve(order_.size());
        for (const std::size_t item : order_) {
            keys.emplace_back(column.value ? column.value(item) : 0,
                              column.value ? QString() : naturalKey(column.text(item)));
        }
        std::ranges::stable_sort(order_, [&](std::size_t a, std::size_t b) {
            return sortOrder_ == Qt::AscendingOrder ? keys[a] < keys[b] : keys[b] < keys[a];
        });
    }

    std::vector<Column> columns_;
    std::vector<std::size_t> order_;
    int sortColumn_ = -1;
    Qt::SortOrder sortOrder_ = Qt::AscendingOrder;
};

ReportView::ReportView(const QString& name) : model_(new Model(this)) {
    setAccessibleName(name);
    setModel(model_);
    makePlain(*this);
    setSelectionMode(SingleSelection);
    horizontalHeader()->setResizeContentsPrecision(50);

    makeSortable(*this);
    followFont(*this, [this] { fitColumns(); });
    connect(this, &QTableView::activated, this,
            [this](const QModelIndex& index) { emit chosen(model_->itemAt(index.row())); });
}

void ReportView::setItems(std::size_t count, std::vector<Column> columns) {
    const int scrolled = verticalScrollBar()->value();
    model_->setItems(count, std::move(columns));
    fitColumns();
    verticalScrollBar()->setValue(scrolled);
}

/// Spare room is shared evenly. Where there is too little, the first column gives way.
void ReportView::fitColumns() {
    resizeColumnsToContents();
    const int columns = model_->columnCount({});
    if (columns == 0) {
        return;
    }
    const int share = std::max(0, viewport()->width() - horizontalHeader()->length()) / columns;
    for (int column = 1; column < columns; ++column) {
        setColumnWidth(column, columnWidth(column) + share);
    }
    const int left = viewport()->width() - horizontalHeader()->length() + columnWidth(0);
    setColumnWidth(0,
                   std::max(left, std::min(columnWidth(0), 12 * fontMetrics().averageCharWidth())));
}

void ReportView::resizeEvent(QResizeEvent* event) {
    QTableView::resizeEvent(event);
    fitColumns();
}

void ReportView::selectionChanged(const QItemSelection& selected,
                                  const QItemSelection& deselected) {
    QTableView::selectionChanged(selected, deselected);
    if (!selected.isEmpty()) {
        emit chosen(model_->itemAt(selected.front().top()));
    }
}

} // namespace quadcover
