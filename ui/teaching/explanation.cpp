#include "ui/teaching/explanation.h"

#include "core/io/text/number_format.h"
#include "core/methods/registry.h"
#include "ui/style/readouts.h"

namespace quadcover {
namespace {

bool stopsWhenSimple(const std::string& method) {
    return method == "exact";
}

} // namespace

QList<Explanation::CodeLine> Explanation::pseudocode(const std::string& method) {
    if (findMethod(method).sketch != nullptr) {
        return {};
    }
    const bool isExact = stopsWhenSimple(method);
    QList<CodeLine> code{{Line::Heading, 0, tr("Algorithm 1: partition a cell E")},
                         {Line::Classify, 1, tr("classify E: interior, exterior or boundary")},
                         {Line::Exterior, 1, tr("<b>if</b> E is exterior: <b>stop</b>")},
                         {Line::IsLeaf, 1,
                          isExact ? tr("<b>if</b> a disk holds E, or few cross it: settle E")
                                  : tr("<b>if</b> E is interior, or its side ≤ δ: settle E")},
                         {Line::Split, 1, tr("<b>else</b> split E into four")},
                         {Line::Recurse, 2, tr("partition each quarter")},
                         {Line::Heading, 0, tr("Algorithm 2: settle a leaf E")},
                         {Line::Uniform, 1, tr("<b>if</b> E is interior: add all of E")}};
    if (method == "subdivision") {
        code.push_back({Line::Several, 1, tr("<b>else</b> add all of E if its centre is covered")});
        return code;
    }
    code.back() = {Line::Gather, 1, tr("m ← the number of circles crossing E")};
    code.push_back({Line::Uniform, 1, tr("<b>if</b> a disk holds E: add the region in E")});
    code.push_back({Line::Green, 1, tr("<b>else if</b> m = 1: add by Green’s theorem")});
    if (isExact) {
        code.push_back({Line::Several, 1, tr("<b>else</b> add each disk within its power cell")});
    } else {
        code.push_back(
            {Line::Count, 1, tr("<b>else</b> N ← max(N<sub>min</sub>, ⌈C·m·κ·A / ε²⌉)")});
        code.push_back({Line::Several, 2, tr("draw N points; add E’s share of hits")});
    }
    return code;
}

QString Explanation::nameOf(CellKind kind) {
    if (kind == CellKind::Boundary) {
        return tr("Boundary cell");
    }
    return kind == CellKind::Interior ? tr("Interior cell") : tr("Exterior cell");
}

QString Explanation::whyClass(const CellDetails& cell, const Run& run) {
    if (cell.kind == CellKind::Interior) {
        return run.options.method != "aqbf"
                   ? tr("This cell is interior: it lies wholly in the region and wholly in a disk.")
                   : tr("This cell is interior: it lies in the region and in a disk, and no "
                        "outline or circle crosses it.");
    }
    if (cell.kind == CellKind::Exterior) {
        if (cell.region.empty()) {
            return tr("This cell is exterior: it lies outside the region.");
        }
        return cell.crossing.empty() ? tr("This cell is exterior: no disk reaches it.")
                                     : tr("This cell is exterior: it meets the region and a disk, "
                                          "but never in the same place.");
    }
    if (cell.circles.empty()) {
        return tr("This is a boundary cell: a disk holds it, but the region’s outline crosses it.");
    }
    const QString count = NumberFormat().count(static_cast<qint64>(cell.circles.size()));
    if (cell.meetsRegionBoundary) {
        return cell.circles.size() == 1
                   ? tr("This is a boundary cell: the region’s outline and a circle cross it.")
                   : tr("This is a boundary cell: the region’s outline and %1 circles cross it.")
                         .arg(count);
    }
    return cell.circles.size() == 1
               ? tr("This is a boundary cell: a circle crosses it.")
               : tr("This is a boundary cell: %1 circles cross it.").arg(count);
}

QString Explanation::whatNext(const CellDetails& cell, const Run& run) {
    if (!cell.isLeaf) {
        return stopsWhenSimple(run.options.method)
                   ? tr("Too much is going on in it to integrate at once, so it is split into "
                        "four.")
                   : tr("It is still larger than δ, so it is split into four.");
    }
    const QString area = Readouts::roundedArea(cell.result.area, 4, run.scene.projection.isEarth());
    switch (cell.result.rule) {
    case LeafRule::Uniform:
        return tr("A disk holds all of it, so all of its region counts: %1.").arg(area);
    case LeafRule::Green:
        return tr("Only one circle matters, so Green’s theorem gives its covered area exactly: %1.")
            .arg(area);
    case LeafRule::PowerCells:
        return tr("Straight lines share it out among its few disks, and each share is exact: %1.")
            .arg(area);
    case LeafRule::Sampled:
        return tr("No disk holds it, so %1 random points estimate its "
                  "covered area: %2.")
            .arg(NumberFormat().count(cell.result.samples), area);
    case LeafRule::Centre:
        return tr("It is small enough, so its centre decides for all of it: %1.").arg(area);
    case LeafRule::None:
        break;
    }
    return tr("It adds nothing, and is not looked at again.");
}

Explanation::Step Explanation::ofCell(const Inspection::Subject& subject, bool isOnlyClassified) {
    const CellDetails& cell = subject.report;
    const QString why = whyClass(cell, *subject.run);
    if (isOnlyClassified) {
        return {{Line::Classify}, why};
    }
    const std::map<LeafRule, QList<Line>> linesOf{
        {LeafRule::None, {Line::Exterior}},
        {LeafRule::Uniform, {Line::IsLeaf, Line::Uniform}},
        {LeafRule::Green, {Line::IsLeaf, Line::Green}}};
    const auto found = linesOf.find(cell.result.rule);
    const QList<Line> ofLeaf =
        found != linesOf.end() ? found->second : QList{Line::IsLeaf, Line::Count, Line::Several};
    return {cell.isLeaf ? ofLeaf : QList{Line::Split}, why + ' ' + whatNext(cell, *subject.run)};
}

Explanation::Step Explanation::ofLevel(const Playback::Level& level, int depth) {
    const NumberFormat format;
    const QString counts = tr("Level %1 has %2 interior, %3 exterior and %4 boundary cells.")
                               .arg(format.count(depth), format.count(level.leaves.interior),
                                    format.count(level.leaves.exterior),
                                    format.count(level.leaves.boundary + level.split));
    return {{Line::Classify, Line::Split, Line::Recurse},
            counts + ' ' + tr("Only boundary cells are split for the next level.")};
}

QString Explanation::ofSketch(const Sketch& sketch) {
    if (!sketch.samples.empty()) {
        return tr("Random points fall into the dashed box. The estimate is the box’s area times "
                  "the fraction of them that hit.");
    }
    if (sketch.grid) {
        return tr("The grid is counted row by row, from the bottom up. Each point that is covered "
                  "adds its part of a square.");
    }
    return sketch.triangles.empty()
               ? tr("Each arc and edge around the covered area adds a signed term of Green’s "
                    "theorem. Only the whole sum is an area.")
               : tr("The region is cut into triangles. One that a single circle crosses is exact, "
                    "and one that several cross is halved.");
}

} // namespace quadcover
