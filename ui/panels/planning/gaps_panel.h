#pragma once

#include "ui/map/canvas/canvas.h"
#include "ui/widgets/report_view.h"
#include "ui/widgets/widgets.h"

#include <QHideEvent>
#include <QLabel>
#include <QShowEvent>
#include <QWidget>

#include <memory>

namespace quadcover {

/// Lists the gaps for as long as it is shown. Choosing one goes there.
class GapsPanel : public QWidget {
    Q_OBJECT

public:
    GapsPanel(SceneModel& model, Canvas& canvas);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void refresh();

    SceneModel& model_;
    std::shared_ptr<const GapsOnMap> shown_;

    QLabel* summary_ = plainLabel();
    ReportView* list_ = new ReportView(tr("Gaps"));
};

} // namespace quadcover
