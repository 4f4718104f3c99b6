#pragma once

#include "ui/panels/sensor_model.h"

#include <QTableView>

namespace quadcover {

/// The sensors in a table that shares its selection with the canvas.
class SensorTable : public QTableView {
    Q_OBJECT

public:
    explicit SensorTable(Document& document);

    [[nodiscard]] SensorModel& sensors() { return model_; }
    /// The selected sensors, in the order of the rows.
    [[nodiscard]] std::vector<std::uint32_t> selectedInOrder() const;

protected:
    void keyPressEvent(QKeyEvent* event) override;

private:
    class SharedSelection;

    void widenColumns(int first);

    Document& document_;
    SensorModel model_;
};

} // namespace quadcover
