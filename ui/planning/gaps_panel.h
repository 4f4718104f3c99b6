#pragma once

#include "ui/canvas/canvas.h"
#include "ui/panels/widgets.h"
#include "ui/planning/figure_list.h"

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
    GapsPanel(Workbench& bench, Canvas& canvas);

protected:
    void showEvent(QShowEvent* event) override;
    void hideEvent(QHideEvent* event) override;

private:
    void refresh();

    Workbench& bench_;
    std::shared_ptr<const GapFigures> shown_;
    bool wasLayerShown_ = false;
    QLabel* summary_ = plainLabel();
    FigureList* list_ = new FigureList(tr("Gaps"));
};

} // namespace quadcover
