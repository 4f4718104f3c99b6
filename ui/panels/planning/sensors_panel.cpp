#include "ui/panels/planning/sensors_panel.h"

#include "core/io/text/number_format.h"
#include "ui/document/edits.h"

#include <QVBoxLayout>

#include <cstdint>
#include <stop_token>

namespace quadcover {

SensorsPanel::SensorsPanel(SceneModel& model, SensorTable& table) : model_(model) {
    button_->setObjectName("redundant-button");
    status_->setObjectName("redundant-status");
    auto* footer = new QVBoxLayout;
    footer->setContentsMargins(8, 2, 8, 6);
    footer->setSpacing(4);
    footer->addWidget(status_);
    footer->addWidget(button_);
    auto* column = new QVBoxLayout(this);
    column->setContentsMargins(0, 0, 0, 0);
    column->setSpacing(2);
    column->addWidget(&table, 1);
    column->addLayout(footer);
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
            offer(found,
                  found.empty()
                      ? tr("Each sensor that is on has ground of its own.")
                      : tr("Selected: %1. All of them can go together with no loss of ground.")
                            .arg(NumberFormat().count(std::ssize(found))));
        };
    });
}

} // namespace quadcover
