#include "ui/teaching/cell_panel.h"

#include "core/io/text/number_format.h"
#include "ui/style/readouts.h"
#include "ui/teaching/cell_magnifier.h"
#include "ui/teaching/explanation.h"
#include "ui/widgets/widgets.h"

#include <QGridLayout>

namespace quadcover {
namespace {

QLabel* richLabel(const char* name) {
    QLabel* label = plainLabel();
    label->setObjectName(name);
    label->setTextFormat(Qt::RichText);
    label->setAlignment(Qt::AlignTop);
    return label;
}

QString faint(const QString& text, const QPalette& palette) {
    return QStringLiteral("<span style='color:%1'>%2</span>")
        .arg(palette.placeholderText().color().name(), text);
}

} // namespace

CellPanel::CellPanel(SceneModel& model)
    : model_(model), title_(plainLabel()), magnifier_(new CellMagnifier(model)),
      summary_(richLabel("cell-summary")), facts_(richLabel("cell-facts")),
      sentence_(plainLabel()) {
    emphasise(*title_);
    magnifier_->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    auto* grid = new QGridLayout(this);
    grid->setContentsMargins(12, 8, 12, 6);
    grid->setVerticalSpacing(4);
    grid->addWidget(title_, 0, 0, 1, 2);
    grid->addWidget(magnifier_, 1, 0);
    grid->addWidget(summary_, 1, 1);
    grid->addWidget(facts_, 2, 0, 1, 2);
    grid->addWidget(sentence_, 3, 0, 1, 2);
    grid->setColumnStretch(1, 1);
    grid->setRowStretch(4, 1);
    connect(&model.inspection(), &Inspection::changed, this, &CellPanel::refresh);
    connect(&model.appearance(), &Appearance::changed, this, &CellPanel::refresh,
            Qt::QueuedConnection);
    refresh();
}

void CellPanel::refresh() {
    const auto& subject = model_.inspection().subject();
    for (QWidget* widget : {static_cast<QWidget*>(title_), magnifier_,
                            static_cast<QWidget*>(summary_), static_cast<QWidget*>(facts_)}) {
        widget->setVisible(subject != nullptr);
    }
    if (!subject) {
        sentence_->setText(tr("Pick the inspect tool (I) and click any cell on the map."));
        return;
    }
    const CellDetails& cell = subject->report;
    const auto pair = [&](const QString& name, double area) {
        return QStringLiteral("<p style='margin:5px 0'>%1<br>%2</p>")
            .arg(faint(name, palette()),
                 Readouts::roundedArea(area, 6, subject->run->scene.projection.isEarth()));
    };
    title_->setText(tr("%1 at level %2").arg(Explanation::nameOf(cell.kind)).arg(cell.place.depth));
    summary_->setText(pair(cell.isLeaf ? tr("It adds") : tr("Its leaves add"), cell.result.area) +
                      pair(tr("Exact"), cell.exactArea) +
                      pair(tr("Region in it"), cell.regionArea) +
                      pair(tr("Whole square"), cell.squareArea));
    facts_->setText(factsOf(*subject));
    sentence_->setText(Explanation::ofCell(*subject, false).sentence);
}

QString CellPanel::sensorList(const std::vector<std::uint32_t>& numbers, const Run& run) {
    constexpr std::size_t kMostNamed = 6;
    QStringList names;
    for (const std::uint32_t number :
         std::span(numbers).first(std::min(numbers.size(), kMostNamed))) {
        names << nameOf(*run.scene.sensors->list(), number).toHtmlEscaped();
    }
    if (numbers.size() > kMostNamed) {
        return tr("%1 and %2 more")
            .arg(names.join(", "),
                 NumberFormat().count(static_cast<qint64>(numbers.size() - kMostNamed)));
    }
    return names.isEmpty() ? tr("none") : names.join(", ");
}

QString CellPanel::formulaOf(const Inspection::Subject& subject) {
    const SampleCount& count = subject.report.sampleCount;
    const Options& options = subject.run->options;
    const auto term = [](double value) { return Readouts::scientific(value, 4); };
    const QString formula =
        QStringLiteral("max(%1, ⌈%2 · %3 · %4 · %5 / (%6)²⌉) = <b>%7</b>")
            .arg(term(static_cast<double>(options.minSamples)), term(options.constant),
                 term(count.circles), term(count.curvature), term(count.area), term(count.epsilon),
                 term(count.wanted));
    const LeafResult& result = subject.report.result;
    if (result.rule != LeafRule::Sampled) {
        return tr("%1, but this cell needs none").arg(formula);
    }
    const bool isCapped = static_cast<double>(result.samples) < count.wanted;
    return isCapped ? tr("%1, scaled down to %2").arg(formula, NumberFormat().count(result.samples))
                    : formula;
}

QString CellPanel::factsOf(const Inspection::Subject& subject) {
    const CellDetails& cell = subject.report;
    QList<std::pair<QString, QString>> rows{
        {tr("Held by"), sensorList(cell.containing, *subject.run)},
        {tr("Crossed by"), sensorList(cell.crossing, *subject.run)}};
    if (subject.run->options.method == "aqbf" && !cell.crossing.empty()) {
        rows.push_back({tr("Multiplicity m"), Readouts::scientific(cell.sampleCount.circles, 6)});
        rows.push_back(
            {tr("Curvature κ"), tr("%1 per diameter of the region")
                                    .arg(Readouts::scientific(cell.sampleCount.curvature, 4))});
        if (cell.isLeaf) {
            rows.push_back({QStringLiteral("N<sub>sub</sub>"), formulaOf(subject)});
        }
    }
    QString table;
    for (const auto& [name, value] : rows) {
        table += QStringLiteral(
                     "<tr><td style='white-space:nowrap;padding-right:8px'>%1</td><td>%2</td></tr>")
                     .arg(faint(name, QPalette()), value);
    }
    return "<table cellspacing=0>" + table + "</table>";
}

} // namespace quadcover
