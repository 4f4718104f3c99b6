#pragma once

#include "ui/map/canvas/canvas.h"
#include "ui/widgets/report_view.h"
#include "ui/widgets/widgets.h"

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
    ZonesPanel(SceneModel& model, Canvas& canvas);

signals:
    void fileWanted();

protected:
    void showEvent(QShowEvent* event) override;

private:
    void listFields();
    void chooseField(const QString& field);
    void refresh();
    void showRemark();

    SceneModel& model_;
    std::shared_ptr<const Districts> listed_;
    std::shared_ptr<const ZoneResults> shown_;
    QComboBox* field_ = new QComboBox;
    QLabel* remark_ = plainLabel({}, true);
    ReportView* list_ = new ReportView(tr("Zones"));
};

} // namespace quadcover
