#include "ui/panels/map_bar.h"

#include "ui/panels/place_finder.h"
#include "ui/style/icons.h"

#include <QHBoxLayout>
#include <QToolButton>

namespace quadcover {

MapBar::MapBar(SceneModel& model, Canvas& canvas, const QList<QAction*>& looks)
    : model_(model), finder_(new PlaceFinder(model, canvas)) {
    setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    auto* line = new QHBoxLayout(this);
    line->setContentsMargins(6, 3, 6, 3);
    line->setSpacing(2);
    for (QAction* look : looks) {
        auto* button = new QToolButton;
        button->setDefaultAction(look);
        button->setAutoRaise(true);
        button->setFocusPolicy(Qt::TabFocus);
        line->addWidget(button);
    }
    offer_->setObjectName("country-offer");
    offer_->setIcon(icon("land"));
    offer_->setFocusPolicy(Qt::TabFocus);
    finder_->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    line->addStretch();
    line->addWidget(offer_);
    line->addSpacing(4);
    line->addWidget(finder_);
    connect(offer_, &QPushButton::clicked, this, [&land = model.land()] {
        if (const Country* country = land.offered()) {
            land.useCountry(*country);
        }
    });
    connect(&model.land(), &LandChooser::offerChanged, this, &MapBar::refresh);
    connect(&model, &SceneModel::mapChanged, this, &MapBar::refresh);
    refresh();
}

void MapBar::resizeEvent(QResizeEvent* /*event*/) {
    refresh();
}

void MapBar::refresh() {
    const Country* country = model_.land().offered();
    offer_->setText(country != nullptr ? tr("Use %1 as the Region")
                                             .arg(QString::fromStdString(country->localName()))
                                             .replace('&', "&&")
                                       : QString());
    offer_->setAccessibleName(country != nullptr ? offer_->text()
                                                 : tr("Use the country as the region"));
    offer_->setVisible(country != nullptr);
    finder_->setVisible(model_.projection().isEarth());
    // The looks lose their words before anything is cut.
    const int needed = 56 * fontMetrics().averageCharWidth() +
                       (country != nullptr ? offer_->sizeHint().width() : 0);
    for (QToolButton* button : findChildren<QToolButton*>(Qt::FindDirectChildrenOnly)) {
        button->setToolButtonStyle(width() >= needed ? Qt::ToolButtonTextBesideIcon
                                                     : Qt::ToolButtonIconOnly);
    }
}

} // namespace quadcover
