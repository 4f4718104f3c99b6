#include "ui/panels/scatter_dialog.h"

#include "core/planning/scatter.h"
#include "ui/document/edits.h"

#include <QDialogButtonBox>
#include <QFormLayout>

namespace quadcover {

ScatterDialog::ScatterDialog(SceneModel& model, double radius, QWidget* parent)
    : QDialog(parent), model_(model), region_(model.scene().region) {
    setWindowTitle(tr("Scatter sensors"));
    pattern_->addItems({tr("At random"), tr("Square lattice"), tr("Hexagonal lattice")});
    setMinimumWidth(56 * fontMetrics().averageCharWidth());
    pattern_->setObjectName("pattern");
    count_->setObjectName("count");
    count_->setValue(20);
    radius_->setValue(radius);
    seed_->setValue(1);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    auto* form = new QFormLayout(this);
    form->addRow(tr("&Number"), count_);
    form->addRow(model.projection().isEarth() ? tr("&Radius (km)") : tr("&Radius"), radius_);
    form->addRow(tr("&Pattern"), pattern_);
    form->addRow(tr("&Seed"), seed_);
    form->addRow(outcome_);
    form->addRow(buttons);

    connect(buttons, &QDialogButtonBox::accepted, this, &QDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(pattern_, &QComboBox::currentIndexChanged, this, &ScatterDialog::preview);
    for (const NumberField* field : {count_, radius_, seed_}) {
        connect(field, &NumberField::valueEdited, this, &ScatterDialog::preview);
    }
    // A file that was still loading may replace the scene under the dialog.
    connect(&model.document(), &Document::changed, this, [this](bool isNewScene) {
        if (isNewScene) {
            reject();
        }
    });
    connect(&job_, &LatestJob::failed, outcome_, &QLabel::setText);
    preview();
}

void ScatterDialog::preview() {
    const auto pattern = static_cast<Pattern>(pattern_->currentIndex());
    const auto count = static_cast<int>(count_->value().value_or(0));
    const auto seed = static_cast<std::uint64_t>(seed_->value().value_or(0));
    seed_->setEnabled(pattern == Pattern::Random);
    outcome_->setText(tr("Placing…"));
    job_.start([=, this, region = region_, surface = model_.document().surface(),
                radius = radius_->value().value_or(1)](const std::stop_token&) {
        Sensors sensors;
        for (const Point centre :
             scatter(surface, region->repaired().region, pattern, count, seed)) {
            sensors.push_back({{centre, radius}});
        }
        return [this, count, sensors = std::move(sensors)] {
            outcome_->setText(
                std::ssize(sensors) == count
                    ? tr("All of them lie inside the region.")
                    : tr("The region is so thin that only %1 fit.").arg(sensors.size()));
            Edit edit =
                Edits::addSensors(model_.document().settled(), sensors, tr("Scatter sensors"));
            edit.selection = Selection();
            model_.document().preview(std::move(edit));
            if (acceptsWhenReady_) {
                accept();
            }
        };
    });
}

void ScatterDialog::done(int result) {
    acceptsWhenReady_ = result == Accepted && job_.isBusy();
    if (acceptsWhenReady_) {
        return;
    }
    job_.cancel();
    if (result == Accepted) {
        model_.document().commitPreview();
    }
    model_.document().cancelPreview();
    // Hiding takes the focus from a field, which would start another preview.
    for (NumberField* field : {count_, radius_, seed_}) {
        field->blockSignals(true);
    }
    QDialog::done(result);
}

} // namespace quadcover
