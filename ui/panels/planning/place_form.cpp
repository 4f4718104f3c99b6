#include "ui/panels/planning/place_form.h"

#include "core/io/text/number_format.h"
#include "ui/style/readouts.h"

#include <QHBoxLayout>

namespace quadcover {

namespace {

constexpr std::array kSoughtNames{"coverage", "count", "radius"};

} // namespace

PlaceForm::PlaceForm(const Document& document) : document_(document) {
    for (const auto& [widget, name] : std::initializer_list<std::pair<QWidget*, const char*>>{
             {sought_, "place-sought"},
             {count_, "place-count"},
             {radius_, "place-radius"},
             {coverage_, "place-coverage"},
             {moving_, "place-moving"},
             {atCandidates_, "place-candidates"},
             {inside_, "place-inside"},
             {effort_, "place-effort"}}) {
        widget->setObjectName(name);
    }
    sought_->addItems({tr("The most coverage"), tr("The fewest sensors"), tr("The least radius")});
    moving_->addItems({tr("All are locked"), tr("The selected may move"),
                       tr("The selected are locked"), tr("All may move")});
    count_->setValue(10);
    radiusLabel_->setBuddy(radius_);
    coverageLabel_->setBuddy(coverage_);
    chooseFile_->setToolTip(tr("Read the only sites at which new sensors may go"));
    seed_->setValue(static_cast<double>(PlacementOptions().seed));
    seed_->setToolTip(tr("The same seed finds the same places."));
    effort_->addItem(tr("Quick"), 0.2);
    effort_->addItem(tr("Usual"), 1.0);
    effort_->addItem(tr("Thorough"), 10.0);
    effort_->setCurrentIndex(1);

    auto* sites = new QHBoxLayout;
    sites->addWidget(atCandidates_, 1);
    sites->addWidget(chooseFile_);
    auto* search = new QHBoxLayout;
    auto* effortLabel = new QLabel(tr("Effort"));
    auto* seedLabel = new QLabel(tr("Seed"));
    effortLabel->setBuddy(effort_);
    seedLabel->setBuddy(seed_);
    search->addWidget(effort_, 1);
    search->addSpacing(8);
    search->addWidget(seedLabel);
    search->addSpacing(4);
    search->addWidget(seed_, 1);
    form_->setContentsMargins({});
    form_->setVerticalSpacing(4);
    form_->addRow(tr("Find"), sought_);
    form_->addRow(tr("New sensors"), count_);
    form_->addRow(radiusLabel_, radius_);
    form_->addRow(coverageLabel_, coverage_);
    form_->addRow(tr("Old sensors"), moving_);
    form_->addRow(effortLabel, search);
    form_->addRow(sites);
    form_->addRow(inside_);

    for (const NumberField* field : {count_, radius_, coverage_, seed_}) {
        connect(field, &NumberField::returnPressed, this, &PlaceForm::returnPressed);
    }
    connect(coverage_, &NumberField::valueEdited, this,
            [this] { targetPercent_ = coverage_->value().value_or(100); });
    connect(sought_, &QComboBox::currentIndexChanged, this, [this] {
        coverage_->setValue(sought() == Sought::Coverage ? std::nullopt
                                                         : std::optional(targetPercent_));
        refresh();
    });
    connect(atCandidates_, &QCheckBox::toggled, this, &PlaceForm::refresh);
    connect(chooseFile_, &QPushButton::clicked, this, &PlaceForm::candidatesWanted);
    connect(&document, &Document::changed, this, &PlaceForm::refresh);
    refresh();
}

void PlaceForm::refresh() {
    const Content& content = document_.settled();
    atCandidates_->setEnabled(content.candidates != nullptr);
    if (std::exchange(candidates_, content.candidates) != content.candidates) {
        atCandidates_->setChecked(candidates_ != nullptr);
    }
    const std::span<const Disk> sites =
        candidates_ ? std::span(candidates_->scene.disks) : std::span<const Disk>();
    atCandidates_->setText(
        candidates_
            ? tr("Only at candidate sites (%1)").arg(NumberFormat().count(std::ssize(sites)))
            : tr("Only at candidate sites"));
    radiusLabel_->setText(content.surface == Surface::Earth ? tr("Radius (km)") : tr("Radius"));
    coverageLabel_->setText(tr("%1 covered (%)")
                                .arg(content.demand
                                         ? Readouts::demandName(content.demandOrigin.isPeople)
                                         : tr("Area")));
    const bool haveOwnRadii = usesCandidates() && std::ranges::all_of(sites, [](const Disk& site) {
                                  return site.radius > 0;
                              });
    for (const auto& [field, isGiven] : {std::pair(count_, sought() != Sought::Count),
                                         {radius_, sought() != Sought::Radius && !haveOwnRadii},
                                         {coverage_, sought() != Sought::Coverage}}) {
        field->setEnabled(isGiven);
        field->setPlaceholderText(isGiven ? QString() : tr("to be found"));
    }
    radius_->setToolTip(haveOwnRadii ? tr("Every candidate has a radius of its own.") : QString());
    moving_->setEnabled(!usesCandidates() && !content.sensors->empty());
}

PlacementOptions PlaceForm::options() const {
    PlacementOptions options{
        .count = sought() == Sought::Count ? 0 : static_cast<int>(count_->value().value_or(0)),
        .radius = sought() == Sought::Radius ? 0 : radius_->value().value_or(0),
        .keepsInside = inside_->isChecked(),
        .effort = effort_->currentData().toDouble(),
        .seed = static_cast<std::uint64_t>(seed_->value().value_or(0))};
    if (usesCandidates()) {
        options.candidates = candidates_->scene.disks;
        return options;
    }
    const auto moving = static_cast<Moving>(moving_->currentIndex());
    for (std::uint32_t i = 0; moving != Moving::None && i < document_.sensors().size(); ++i) {
        if (document_.sensors()[i].isOn &&
            (moving == Moving::All || document_.isSelected(i) == (moving == Moving::Selected))) {
            options.movable.push_back(i);
        }
    }
    return options;
}

std::optional<double> PlaceForm::target() const {
    return sought() == Sought::Coverage ? std::nullopt : std::optional(targetPercent_ / 100);
}

void PlaceForm::showAnswer(int count, double radius, const Coverage& coverage) {
    if (sought() == Sought::Coverage) {
        coverage_->setValue(
            std::floor(1e4 * (coverage.hasDemand() ? coverage.coveredDemandFraction()
                                                   : coverage.coveredFraction()) +
                       1e-6) /
            100);
    } else if (sought() == Sought::Count) {
        count_->setValue(count);
    } else if (radius > 0) {
        radius_->setValue(radius);
    }
}

QJsonObject PlaceForm::settings() const {
    return {{"find", kSoughtNames.at(static_cast<std::size_t>(sought()))},
            {"count", count_->value().value_or(0)},
            {"radius", radius_->value().value_or(0)},
            {"target", targetPercent_ / 100},
            {"candidates", usesCandidates()},
            {"inside", inside_->isChecked()},
            {"effort", effort_->currentData().toDouble()},
            {"seed", seed_->value().value_or(0)}};
}

void PlaceForm::restore(const QJsonObject& settings) {
    const auto number = [&](const char* key, double least, double most, double otherwise) {
        const double value = settings[key].toDouble(-1);
        return value >= least && value <= most ? value : otherwise;
    };
    targetPercent_ = Readouts::roundedTo(100 * number("target", 1e-9, 1, targetPercent_ / 100), 12);
    count_->setValue(std::floor(
        number("count", 0, PlacementOptions::kMostSensors, count_->value().value_or(0))));
    radius_->setValue(number("radius", 1e-150, 1e150, radius_->value().value_or(1)));
    seed_->setValue(std::floor(number("seed", 0, 1e15, seed_->value().value_or(0))));
    if (const auto* name = std::ranges::find_if(
            kSoughtNames, [&](const char* known) { return settings["find"] == known; });
        name != kSoughtNames.end()) {
        sought_->setCurrentIndex(static_cast<int>(name - kSoughtNames.begin()));
        coverage_->setValue(sought() == Sought::Coverage ? std::nullopt
                                                         : std::optional(targetPercent_));
    }
    if (const int effort = effort_->findData(settings["effort"].toDouble()); effort >= 0) {
        effort_->setCurrentIndex(effort);
    }
    inside_->setChecked(settings["inside"].toBool(inside_->isChecked()));
    atCandidates_->setChecked(candidates_ && settings["candidates"].toBool(true));
}

} // namespace quadcover
