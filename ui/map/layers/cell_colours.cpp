#include "ui/map/layers/cell_colours.h"

#include "ui/map/layers/looks.h"
#include "ui/style/readouts.h"

#include <set>

namespace quadcover {

CellColours::CellColours(const Picture& picture, CellKind kind)
    : picture_(picture), theme_(*picture.style.theme), kind_(kind),
      colouring_(kind == CellKind::Boundary && picture.run ? picture.style.colouring
                                                           : LeafColouring::Plain) {
    if (colouring_ == LeafColouring::Plain) {
        return;
    }
    for (const CellTree& tree : picture.run->trees) {
        for (const CellTree::Node& node : tree.nodes) {
            if (node.kind == kind && node.result.rule != LeafRule::None) {
                ++ruleCounts_[node.result.rule];
            }
            if (node.result.samples > 0) {
                fewestSamples_ = std::min(fewestSamples_, node.result.samples);
                mostSamples_ = std::max(mostSamples_, node.result.samples);
            }
        }
    }
}

bool CellColours::isSinglingOut(const CellTree::Node& node, bool isSettled) const {
    const LeafRule rule = node.result.rule;
    return isSettled && colouring_ != LeafColouring::Plain && rule != LeafRule::Uniform &&
           rule != LeafRule::Green;
}

/// Under a crowd, some rim crosses nearly every cell. Those that a disk holds all the same would
/// hide the heatmap, and the edge of the covered area with it.
bool CellColours::isMuted(const CellTree::Node& node, bool isSettled) const {

    return isSettled && kind_ == CellKind::Boundary && colouring_ == LeafColouring::Plain &&
           node.result.rule == LeafRule::Uniform &&
           picture_.scene.sensors->list()->size() >= kLeastCrowd;
}

QColor CellColours::of(const CellTree::Node& node, bool isSettled) const {
    if (kind_ != CellKind::Boundary) {
        return kind_ == CellKind::Interior ? withAlpha(theme_.interior, 0.6)
                                           : withAlpha(theme_.exterior, 0.4);
    }
    if (!isSettled || colouring_ == LeafColouring::Plain) {
        return withAlpha(theme_.boundary, isMuted(node, isSettled) ? 0.25 : 0.8);
    }
    if (colouring_ == LeafColouring::ByRule) {
        const QColor easy =
            node.result.rule == LeafRule::Uniform ? theme_.uniformLeaf : theme_.boundary;
        return isSinglingOut(node, isSettled) ? theme_.hardLeaf : easy;
    }
    if (node.result.samples == 0) {
        return theme_.exterior;
    }
    const auto ratio = [this](std::int64_t samples) {
        return std::log(static_cast<double>(samples) / static_cast<double>(fewestSamples_));
    };
    return alongRamp(theme_.sampleRamp, mostSamples_ > fewestSamples_
                                            ? ratio(node.result.samples) / ratio(mostSamples_)
                                            : 0.5);
}

QColor CellColours::fillOf(const CellTree::Node& node, bool isSettled) const {
    const QColor colour = of(node, isSettled);
    if (kind_ == CellKind::Boundary && isSinglingOut(node, isSettled)) {
        return withAlpha(colour, 0.85);
    }
    // Any more would shift the heatmap's shades. Playback's unsettled cells are the point of its
    // picture.
    return withAlpha(colour, kind_ == CellKind::Boundary && !isSettled ? 0.14 : 0);
}

LegendEntry CellColours::entry(const QString& label, const LeafResult& result,
                               std::optional<std::int64_t> count) const {
    const CellTree::Node node{result};

    return {label, fillOf(node, true), withAlpha(of(node, true), 1), LegendEntry::Mark::Square,
            count ? NumberFormat().count(*count) : QString()};
}

QList<LegendEntry> CellColours::ruleLegend() const {
    const std::map<LeafRule, QString> names{{LeafRule::Uniform, tr("Uniform")},
                                            {LeafRule::Green, tr("Green’s theorem")},
                                            {LeafRule::PowerCells, tr("Power cells")},
                                            {LeafRule::Sampled, tr("Sampled")},
                                            {LeafRule::Centre, tr("By its centre")}};
    QList<LegendEntry> entries;
    for (const auto& [rule, count] : ruleCounts_) {
        entries.push_back(entry(names.at(rule), {rule}, count));
    }
    return entries;
}

QList<LegendEntry> CellColours::legend() const {
    if (colouring_ == LeafColouring::ByRule && !ruleCounts_.empty()) {
        return ruleLegend();
    }
    if (colouring_ == LeafColouring::BySamples) {
        QList<LegendEntry> entries{entry(tr("No samples"), {LeafRule::Green}, {})};
        const double middle =
            std::sqrt(static_cast<double>(fewestSamples_) * static_cast<double>(mostSamples_));
        for (const std::int64_t samples :
             std::set<std::int64_t>{fewestSamples_, std::llround(middle), mostSamples_}) {
            if (mostSamples_ > 0) {
                entries.push_back(entry(tr("%1 samples").arg(NumberFormat().count(samples)),
                                        {LeafRule::Sampled, 0, samples}, {}));
            }
        }
        return entries;
    }
    const std::map<CellKind, QString> names{{CellKind::Interior, tr("Interior cell")},
                                            {CellKind::Exterior, tr("Exterior cell")},
                                            {CellKind::Boundary, tr("Boundary cell")}};
    CellCounts counts = picture_.run ? picture_.run->coverage.cells : CellCounts{};
    return {entry(names.at(kind_), {},
                  picture_.run ? std::optional(countOf(counts, kind_)) : std::nullopt)};
}

} // namespace quadcover
