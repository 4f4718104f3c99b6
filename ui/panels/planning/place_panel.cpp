#include "ui/panels/planning/place_panel.h"

#include "core/io/text/number_format.h"

#include <QCoreApplication>
#include <QKeyEvent>
#include <QMouseEvent>
#include <QString>
#include <QVBoxLayout>

#include <algorithm>
#include <cstdint>
#include <iterator>

namespace quadcover {

PlacePanel::PlacePanel(SceneModel& model, ToolContext& tools)
    : model_(model), placer_(model.document()) {
    for (const auto& [widget, name] :
         std::initializer_list<std::pair<QWidget*, const char*>>{{moves_, "place-moves"},
                                                                 {count_, "place-count"},
                                                                 {radius_, "place-radius"},
                                                                 {inside_, "place-inside"},
                                                                 {effort_, "place-effort"},
                                                                 {button_, "place-button"},
                                                                 {status_, "place-status"}}) {
        widget->setObjectName(name);
    }
    adds_->setChecked(true);
    count_->setValue(10);
    radius_->setValue(tools.radius());
    radiusLabel_->setBuddy(radius_);
    seed_->setValue(static_cast<double>(PlacementOptions().seed));
    seed_->setToolTip(tr("The same seed finds the same places."));
    effort_->addItem(tr("Quick"), 0.2);
    effort_->addItem(tr("Usual"), 1.0);
    effort_->addItem(tr("Thorough"), 10.0);
    effort_->setCurrentIndex(1);
    progress_->setTextVisible(false);
    progress_->setFixedHeight(4);
    progress_->setAccessibleName(tr("Progress of the search"));

    form_->setContentsMargins(0, 0, 0, 4);
    form_->addRow(adds_);
    form_->addRow(moves_);
    form_->addRow(tr("Number"), count_);
    form_->addRow(radiusLabel_, radius_);
    form_->addRow(tr("Effort"), effort_);
    form_->addRow(tr("Seed"), seed_);
    form_->addRow(inside_);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(12, 10, 12, 6);
    for (QWidget* widget :
         std::initializer_list<QWidget*>{settings_, button_, progress_, status_}) {
        column->addWidget(widget);
    }
    column->addStretch();
    setFocusProxy(button_);

    connect(&tools, &ToolContext::radiusChanged, radius_, &NumberField::setValue);
    connect(adds_, &QRadioButton::toggled, this, [this] {
        status_->clear();
        refresh();
    });
    for (const NumberField* field : {count_, radius_, seed_}) {
        // Queued, so that the field has taken its number.
        connect(field, &NumberField::returnPressed, button_, &QPushButton::click,
                Qt::QueuedConnection);
    }
    connect(&model.document(), &Document::selectionChanged, this, &PlacePanel::refresh);
    connect(&model.document(), &Document::changed, this, [this] {
        if (!isRunning()) {
            status_->clear();
            refresh();
        }
    });
    connect(button_, &QPushButton::clicked, this,
            [this] { isRunning() ? placer_.stop() : start(); });
    connect(&placer_, &Placer::progressed, this,
            [this](double done) { progress_->setValue(qRound(100 * done)); });
    connect(&placer_, &Placer::ended, this, [this](const QString& outcome) {
        QCoreApplication::instance()->removeEventFilter(this);
        status_->setText(outcome);
        refresh();
        emit placed();
    });
    refresh();
}

void PlacePanel::refresh() {
    const Document& document = model_.document();
    if (!isRunning()) {
        moves_->setText(tr("Move the selected ones (%1)")
                            .arg(NumberFormat().count(std::ssize(document.selection()))));
    }
    radiusLabel_->setText(document.surface() == Surface::Earth ? tr("Radius (km)") : tr("Radius"));
    for (QWidget* field : {count_, radius_}) {
        field->setEnabled(adds_->isChecked());
        form_->labelForField(field)->setEnabled(adds_->isChecked());
    }
    settings_->setEnabled(!isRunning());
    progress_->setVisible(isRunning());
    button_->setText(isRunning() ? tr("Stop and Keep the Best") : tr("Place"));
}

void PlacePanel::start() {
    const Document& document = model_.document();
    PlacementOptions options{.keepsInside = inside_->isChecked(),
                             .effort = effort_->currentData().toDouble(),
                             .seed = static_cast<std::uint64_t>(seed_->value().value_or(0))};
    if (adds_->isChecked()) {
        options.count = static_cast<int>(count_->value().value_or(1));
        options.radius = radius_->value().value_or(1);
    } else {
        std::ranges::copy_if(document.selection(), std::back_inserter(options.movable),
                             [&](std::uint32_t sensor) { return document.sensors()[sensor].isOn; });
    }
    if (document.region().empty()) {
        status_->setText(tr("Draw or open a region first."));
    } else if (options.count == 0 && options.movable.empty()) {
        status_->setText(tr("Select the sensors that may move. They must be switched on."));
    } else if (std::ssize(options.movable) > PlacementOptions::kMostSensors) {
        status_->setText(tr("At most %1 sensors can move at once. Select fewer.")
                             .arg(NumberFormat().count(PlacementOptions::kMostSensors)));
    } else if (!document.isPreviewing()) {
        progress_->setValue(0);
        status_->setText(tr("Searching… Esc cancels."));
        placer_.start(model_.scene(), options);
        button_->setFocus();
        refresh();
        QCoreApplication::instance()->installEventFilter(this);
    }
}

bool PlacePanel::eventFilter(QObject* watched, QEvent* event) {
    if (!watched->isWidgetType()) {
        return false;
    }
    const QEvent::Type type = event->type();
    if (type == QEvent::ShortcutOverride) {
        const int key = dynamic_cast<QKeyEvent&>(*event).key();
        const bool isModifier = key >= Qt::Key_Shift && key <= Qt::Key_Alt;
        if (key == Qt::Key_Escape) {
            placer_.cancel();
        } else if (!isModifier && (key != Qt::Key_Space || !button_->hasFocus())) {
            placer_.stop();
        }
    } else if (type == QEvent::MouseButtonPress || type == QEvent::MouseButtonDblClick) {
        // The other buttons only move the map.
        if (watched != button_ && dynamic_cast<QMouseEvent&>(*event).button() == Qt::LeftButton) {
            placer_.stop();
        }
    } else if (type == QEvent::Drop || (type == QEvent::Close && watched == window())) {
        placer_.stop();
    }
    return false;
}

} // namespace quadcover
