#pragma once

#include "ui/jobs/latest_job.h"
#include "ui/map/tools/tool.h"

#include <QWidget>

namespace quadcover {

/// Names the sensor and the zone under a resting pointer in a tool tip, with their figures.
class MapTips : public QObject {
    Q_OBJECT

public:
    MapTips(QWidget& viewport, const ToolContext& context);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    void show(QPoint position);
    /// Rows of an HTML table. Without a `share`, the sensor's areas are still to come.
    [[nodiscard]] QString sensorRows(std::uint32_t sensor,
                                     const std::optional<SensorShare>& share) const;
    [[nodiscard]] QString zoneRows(QPointF position) const;

    QWidget& viewport_;
    const ToolContext& context_;
    LatestJob job_;
};

} // namespace quadcover
