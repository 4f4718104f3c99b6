#include "ui/panels/planning/sensors_panel.h"

#include "core/io/text/number_format.h"
#include "ui/document/edits.h"
#include "ui/panels/sensor_filter_bar.h"
#include "ui/style/icons.h"

#include <QToolButton>
#include <QVBoxLayout>

#include <cstdint>
#include <stop_token>

namespace quadcover {

SensorsPanel::SensorsPanel(SceneModel& model, SensorTable& table) : model_(model) {
    button_->setObjectName("redundant-button");
    status_->setObjectName("redundant-status");
    status_->setContentsMargins(10, 0, 10, 2);
    auto* close = new QToolButton;
    close->setIcon(icon("close"));
    close->setAutoRaise(true);
    close->setToolTip(tr("Hide the table"));
    close->setAccessibleName(close->toolTip());
    connect(close, &QToolButton::clicked, this, &SensorsPanel::dismissed);
    auto* header = new QHBoxLayout;
    header->setContentsMargins(10, 0, 4, 0);
    header->setSpacing(6);
    header->addWidget(new SensorFilterBar(model.document(), table), 1);
    header->addWidget(button_);
    header->addWidget(close);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins({});
    column->setSpacing(4);
    column->addLayout(header);
    column->addWidget(status_);
    column->addWidget(&table, 1);
    setFocusProxy(&table);

    connect(&model.planning(), &Planning::sharesChanged, &table,
            [&model, &table] { table.sensors().setShares(model.planning().shares()); });
    connect(&model.document(), &Document::changed, this, [this] {
        job_.cancel();
        offer({}, {});
    });
    connect(&job_, &LatestJob::failed, this, [this](const QString& reason) { offer({}, reason); });
    connect(button_, &QPushButton::clicked, this, [this] {
        if (redundant_.empty()) {
            findRedundant();
        } else {
            model_.document().apply(Edits::switchSensors(model_.document().settled(), redundant_));
        }
    });
    offer({}, {});
}

void SensorsPanel::showEvent(QShowEvent* /*event*/) {
    model_.planning().wantShares(true);
}

void SensorsPanel::hideEvent(QHideEvent* /*event*/) {
    model_.planning().wantShares(false);
}

void SensorsPanel::offer(Selection redundant, const QString& words) {
    redundant_ = std::move(redundant);
    status_->setText(words);
    status_->setVisible(!words.isEmpty());
    button_->setText(redundant_.empty() ? tr("Find Redundant Sensors") : tr("Switch Them Off"));
}

void SensorsPanel::findRedundant() {
    offer({}, tr("Searching…"));
    job_.start([this, scene = model_.scene()](const std::stop_token& stop) {
        Selection found;
        for (const std::size_t sensor : scene.prepared().redundantSensors(0, {stop})) {
            if ((*scene.sensors->list())[sensor].isOn) {
                found.push_back(static_cast<std::uint32_t>(sensor));
            }
        }
        return [this, found] {
            model_.document().select(found);
            const bool hasDemand = static_cast<bool>(model_.scene().demand);
            const QString none = hasDemand ? tr("Each sensor that is on covers some demand alone.")
                                           : tr("Each sensor that is on covers some area alone.");
            const QString some =
                hasDemand
                    ? tr("Selected: %1. All of them can go together with no loss of demand.")
                    : tr("Selected: %1. All of them can go together with no loss of coverage.");
            offer(found, found.empty() ? none : some.arg(NumberFormat().count(std::ssize(found))));
        };
    });
}

} // namespace quadcover
