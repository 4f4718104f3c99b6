#include "core/analysis/cell_report.h"

#include "core/methods/aqbf/sampler.h"
#include "core/sheets.h"

namespace quadcover {
namespace {

constexpr std::int64_t kSamplesInReport = 450;
constexpr double kMostSamplesShownPerLeaf = 50'000;

/// A tree records no geometry, so it is cut again along the path.
Cell cellAlong(std::span<const CellTree::Place> path, const Sheet& sheet, Arena& arena) {
    Cell cell = rootCell(sheet, path.front().box, arena);
    for (const CellTree::Place& place : path.subspan(1)) {
        cell = split(cell, sheet.disks, arena)[cell.box.quadrantOf(place.box.centre())];
    }
    return cell;
}

double exactAreaIn(const std::vector<Ring>& region, const Sheet& sheet, Job& job) {
    RingSet rings;
    for (const Ring& ring : region) {
        rings.add(ring);
    }
    if (!rings.bounds().hasArea()) {
        return 0;
    }
    const std::array part{
        Sheet(std::make_shared<Ground>(sheet.ground->chart, std::move(rings), sheet.ground->share),
              sheet.disks)};
    return measureSheets(part, {}, job).coveredArea();
}

struct SampleGatherer {
    const Sheet& sheet;
    const CellTree& tree;
    Box window;
    double leastSide;
    double density;
    std::uint64_t seed;
    Arena arena{};
    std::vector<Sample> samples{};

    void gather(const Cell& cell, const CellTree::Place& place) {
        if (!place.box.meets(window) || place.box.width() < leastSide) {
            return;
        }
        const Settlement& settlement = tree.nodes[place.index].settlement;
        if (settlement.rule == LeafRule::Sampled) {
            const auto most = static_cast<std::int64_t>(
                std::min(density * place.box.area(), kMostSamplesShownPerLeaf));
            std::ranges::copy(samplesOf(DeferredLeaf(cell), sheet, settlement.samples, seed, most),
                              std::back_inserter(samples));
        } else if (!tree.isLeaf(place.index) && cell.cover == 0 && cell.crossing.size() > 1) {
            const Arena::Scope scope(arena);
            const std::array<Cell, 4> children = split(cell, sheet.disks, arena);
            for (unsigned q = 0; q < 4; ++q) {
                gather(children[q], tree.child(place, q));
            }
        }
    }
};

} // namespace

CellReport reportOnCell(const Sheet& sheet, const CellTree& tree, std::uint32_t index,
                        const Options& options, Job& job) {
    const std::vector<CellTree::Place> path = tree.pathTo(index);
    Arena arena;
    const Cell cell = cellAlong(path, sheet, arena);
    const CellTree::Node& node = tree.nodes[index];

    CellReport report{path.back(), node.kind, tree.isLeaf(index), {node.settlement.rule}};
    for (std::uint32_t i = index; i < node.end; ++i) {
        report.settlement.area += tree.nodes[i].settlement.area;
        report.settlement.samples += tree.nodes[i].settlement.samples;
    }
    for (const auto& [sensor, disk] : sheet.disks.members()) {
        if (const Overlap found = overlap(sheet.disks[disk], cell.box); found != Overlap::Misses) {
            (found == Overlap::Contains ? report.containing : report.crossing).push_back(sensor);
        }
    }
    std::ranges::sort(report.containing);
    std::ranges::sort(report.crossing);
    for (const DiskIndex disk : cell.crossing) {
        report.circles.push_back(sheet.disks[disk]);
    }
    report.meetsCoast = !cell.piece.rings.empty();
    report.region = ringsOf(cell.piece, cell.box);
    report.regionArea = sheet.integrator.area(cell.piece, cell.box);
    report.squareArea = sheet.integrator.area(cell.box);
    report.exactArea = exactAreaIn(report.region, sheet, job);
    report.sampleCount = PaperRule(sheet, options).sampleCount(cell.box, cell.crossing);
    if (node.settlement.rule == LeafRule::Green && cell.crossing.size() == 1) {
        report.outline = outlineInDisk(cell.piece, cell.box, report.circles.front());
    } else if (node.settlement.rule == LeafRule::Sampled) {
        report.samples = samplesOf(DeferredLeaf(cell), sheet, node.settlement.samples, options.seed,
                                   kSamplesInReport);
    }
    return report;
}

std::vector<Sample> samplesInWindow(const Sheet& sheet, const CellTree& tree, const Box& window,
                                    double leastSide, double density, std::uint64_t seed) {
    SampleGatherer gatherer{sheet, tree, window, leastSide, density, seed};
    gatherer.gather(rootCell(sheet, tree.root, gatherer.arena), {0, tree.root, 0});
    return std::move(gatherer.samples);
}

} // namespace quadcover
