#pragma once

#include "ui/document/document.h"
#include "ui/jobs/planning.h"

#include <QAbstractTableModel>

#include <set>

namespace quadcover {

/// Keeps the rows whose cell in a column means the value, by the rules of --sensors-where.
struct SensorFilter {
    int column = -1;
    QString value{};

    [[nodiscard]] bool isSet() const { return column >= 0 && !value.isEmpty(); }
    friend bool operator==(const SensorFilter&, const SensorFilter&) = default;
};

/// The document's sensors as a table. It sorts by itself, because a proxy model takes seconds on
/// 100,000 rows. An edit leaves its row in place until the next sort.
class SensorModel : public QAbstractTableModel {
    Q_OBJECT

public:
    enum Column : std::uint8_t { Name, X, Y, Radius, Area, UniqueArea, ColumnCount };

    explicit SensorModel(Document& document, QObject* parent = nullptr);

    [[nodiscard]] std::uint32_t sensorAt(int row) const {
        return order_[static_cast<std::size_t>(row)];
    }
    /// Negative for one that the filter hides.
    [[nodiscard]] int rowOf(std::uint32_t sensor) const { return rows_[sensor]; }

    /// Whether a column is worked out from the scene. The two of the demand come last, so that a
    /// saved filter keeps its column.
    [[nodiscard]] bool isShare(int column) const {
        return column == Area || column == UniqueArea || column >= ColumnCount + details_.size();
    }

    /// A new scene clears it.
    void setFilter(const SensorFilter& filter);
    [[nodiscard]] const SensorFilter& filter() const { return filter_; }
    /// Those that the filter keeps.
    [[nodiscard]] Selection listedSensors() const;
    [[nodiscard]] std::set<std::string> valuesIn(int column) const;

    /// Fills in the two areas. Figures of a list of another length are not shown.
    void setShares(std::shared_ptr<const SensorShareResults> shares);

    /// Writes a block of cells from `corner` on, as one edit. Throws InputError at a bad cell.
    void overwrite(const QModelIndex& corner, const QList<QStringList>& cells);

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation,
                                      int role) const override;
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override;
    bool setData(const QModelIndex& index, const QVariant& value, int role) override;
    void sort(int column, Qt::SortOrder order) override;

signals:
    void refused(const QString& reason);
    /// After a change, the rows are no longer sorted as they were asked to be.
    void orderLost();

private:
    void follow(bool isNewScene);
    /// Calls use(isBefore) if a column is chosen to sort by.
    template <class Use>
    void withSortOrder(const Use& use) const;
    void checkOrder();
    void arrange();
    [[nodiscard]] std::string valueOf(std::uint32_t sensor, int column) const;
    [[nodiscard]] std::optional<double> shareOf(std::uint32_t sensor, int column) const;
    [[nodiscard]] QVariant shareData(std::uint32_t sensor, int column, int role) const;
    void write(Sensor& sensor, int column, const QString& text) const;

    Document& document_;
    std::shared_ptr<const Sensors> sensors_;
    /// The columns after our own, which are the file's and are not edited.
    QStringList details_;
    bool hasDemand_ = false;
    std::shared_ptr<const SensorShareResults> shares_;
    double typicalArea_ = 1;
    SensorFilter filter_;
    std::vector<std::uint32_t> order_;
    std::vector<int> rows_;
    int sortColumn_ = -1;
    Qt::SortOrder sortOrder_ = Qt::AscendingOrder;
};

} // namespace quadcover
