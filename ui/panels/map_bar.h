#pragma once

#include "ui/map/canvas/canvas.h"

#include <QAction>
#include <QPushButton>
#include <QWidget>

namespace quadcover {

/// The strip over the map: the looks, the offer of a country, and the search for a place.
class MapBar : public QWidget {
    Q_OBJECT

public:
    MapBar(SceneModel& model, Canvas& canvas, const QList<QAction*>& looks);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void refresh();

    SceneModel& model_;
    QPushButton* offer_ = new QPushButton;
    QWidget* finder_;
};

} // namespace quadcover
