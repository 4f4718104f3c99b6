#include "ui/panels/method_panel.h"

#include "core/io/text/titles.h"
#include "core/methods/registry.h"
#include "ui/style/readouts.h"

namespace quadcover {
namespace {

/// Below this, the tree would be too large to keep for drawing.
constexpr double kLeastEpsilon = 1e-8;
constexpr int kStepsPerDecade = 2;

} // namespace

MethodPanel::MethodPanel(SceneModel& model)
    : analysis_(model.analysis()), form_(new QFormLayout(this)) {
    form_->setContentsMargins(12, 10, 12, 6);
    method_->setObjectName("method");
    for (const Method& method : allMethods()) {
        const std::string name(method.name);
        method_->addItem(titleOf(name), QString::fromStdString(name));
    }
    form_->addRow(tr("Method"), method_);
    connect(method_, &QComboBox::activated, this, &MethodPanel::store);

    epsilon_ = addField("epsilon", tr("Tolerance ε"),
                        tr("Boundary cells are split down to √ε times the region’s diameter."),
                        new NumberField(kLeastEpsilon, 1));
    epsilonSlider_->setObjectName("epsilon-slider");
    epsilonSlider_->setAccessibleName(tr("Tolerance, from coarse to fine"));
    epsilonSlider_->setToolTip(epsilonSlider_->accessibleName());
    epsilonSlider_->setRange(0, qRound(-kStepsPerDecade * std::log10(kLeastEpsilon)));
    epsilonSlider_->setPageStep(kStepsPerDecade);
    epsilonSlider_->setTickPosition(QSlider::TicksBelow);
    form_->addRow(epsilonSlider_);
    connect(epsilonSlider_, &QSlider::valueChanged, this, [this](int step) {
        epsilon_->setValue(Readouts::roundedTo(std::pow(10.0, -1.0 * step / kStepsPerDecade), 1));
        store();
    });

    constant_ = addField("constant", tr("Constant C"),
                         tr("A factor of every sampled cell’s count."), new NumberField(1e-6, 1e6));
    minSamples_ = addField("min-samples", tr("Least samples N<sub>min</sub>"),
                           tr("No sampled cell draws fewer."), new NumberField(1, 1e9, true));
    seed_ = addField("seed", tr("Seed"), tr("The same seed draws the same points."),
                     new NumberField(0, 1e15, true));
    sampleEpsilon_ = addField(
        "sample-epsilon", tr("ε for sampling"),
        tr("The ε in the sample count, if it is to differ from the one that splits cells."),
        new NumberField(1e-12, 1));
    sampleEpsilon_->setPlaceholderText(tr("same as ε"));
    maxSamples_ = addField("max-samples", tr("Limit on samples"),
                           tr("Above this total, every cell’s count is scaled down alike."),
                           new NumberField(1, 1e12, true));
    cost_->setContentsMargins(0, 8, 0, 0);
    form_->addRow(cost_);

    connect(&analysis_, &Analysis::changed, this, [this] {
        showOptions();
        showCost();
    });
    showOptions();
    showCost();
}

NumberField* MethodPanel::addField(const char* name, const QString& label, const QString& tip,
                                   NumberField* field) {
    field->setObjectName(name);
    field->setToolTip(tip);
    form_->addRow(label, field);
    connect(field, &NumberField::valueEdited, this, &MethodPanel::store);
    return field;
}

void MethodPanel::store() {
    const auto number = [](const NumberField* field) { return field->value().value_or(1); };
    Options options = analysis_.options();
    options.method = method_->currentData().toString().toStdString();
    options.epsilon = number(epsilon_);
    options.sampleEpsilon = sampleEpsilon_->value();
    options.constant = number(constant_);
    options.minSamples = std::llround(number(minSamples_));
    options.maxSamples = std::llround(number(maxSamples_));
    if (shown_ && number(seed_) != static_cast<double>(shown_->seed)) {
        options.seed = static_cast<std::uint64_t>(number(seed_));
    }
    analysis_.setOptions(options);
}

void MethodPanel::showOptions() {
    const Options& options = analysis_.options();
    // Showing the same again would wipe out what the user is typing.
    if (std::exchange(shown_, options) == options) {
        return;
    }
    method_->setCurrentIndex(method_->findData(QString::fromStdString(options.method)));
    epsilon_->setValue(options.epsilon);
    const QSignalBlocker quiet(epsilonSlider_);
    epsilonSlider_->setValue(qRound(-kStepsPerDecade * std::log10(options.epsilon)));
    sampleEpsilon_->setValue(options.sampleEpsilon);
    constant_->setValue(options.constant);
    minSamples_->setValue(static_cast<double>(options.minSamples));
    maxSamples_->setValue(static_cast<double>(options.maxSamples));
    seed_->setValue(static_cast<double>(options.seed));

    const Parameters used = findMethod(options.method).parameters;
    epsilonSlider_->setEnabled(used.epsilon);
    for (const auto& [field, isUsed] : {std::pair(epsilon_, used.epsilon),
                                        {seed_, used.seed},
                                        {maxSamples_, used.maxSamples},
                                        {constant_, used.sampleCount},
                                        {minSamples_, used.sampleCount},
                                        {sampleEpsilon_, used.sampleCount}}) {
        field->setEnabled(isUsed);
        form_->labelForField(field)->setEnabled(isUsed);
    }
}

void MethodPanel::showCost() {
    const std::shared_ptr<const Run>& run = analysis_.chosen();
    if (!run || analysis_.isChosenStale()) {
        cost_->setText(tr("Computing…"));
        return;
    }
    const NumberFormat format;
    const Coverage& coverage = run->coverage;
    QStringList lines;
    if (const CellCounts& cells = coverage.cells; cells != CellCounts{}) {
        lines << tr("Leaves: %1 interior, %2 exterior, %3 boundary")
                     .arg(format.count(cells.interior), format.count(cells.exterior),
                          format.count(cells.boundary));
    }
    if (coverage.samples > 0) {
        lines << (run->isDraft ? tr("Samples: %1 so far") : tr("Samples: %1"))
                     .arg(format.count(coverage.samples));
    }
    lines << tr("Time: %1").arg(format.duration(coverage.seconds));
    cost_->setText(lines.join('\n'));
}

} // namespace quadcover
