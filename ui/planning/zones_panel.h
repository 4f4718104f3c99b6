#pragma once

#include "ui/canvas/canvas.h"
#include "ui/panels/widgets.h"
#include "ui/planning/figure_list.h"

#include <QComboBox>
#include <QLabel>
#include <QString>
#include <QStringList>
#include <QWidget>

#include <memory>

namespace quadcover {

/// Chooses the field that zones go by, and lists their coverage.
class ZonesPanel : public QWidget {
    Q_OBJECT

public:
    ZonesPanel(Workbench& bench, Canvas& canvas);

private:
    void listFields();
    void chooseField(const QString& field);
    void refresh();
    void showRemark();

    Workbench& bench_;
    std::shared_ptr<const Districts> listed_;
    std::shared_ptr<const ZoneFigures> shown_;
    QComboBox* field_ = new QComboBox;
    QLabel* remark_ = plainLabel({}, true);
    FigureList* list_ = new FigureList(tr("Zones"));
};

} // namespace quadcover
