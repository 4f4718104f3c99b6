#include "core/inspection/cell_details.h"

#include "core/geometry/green_path.h"
#include "core/methods/aqbf/paper_rule.h"
#include "core/methods/aqbf/sampler.h"
#include "core/methods/registry.h"
#include "core/power_diagram/power_cell.h"

#include <map>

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
    const std::array part{Sheet(
        std::make_shared<SheetRegion>(sheet.region->chart, std::move(rings), sheet.region->extent),
        sheet.disks)};
    return measureSheets(part, {}, job).coveredArea();
}

std::vector<PowerCellPart> powerCellsOf(const Cell& cell, const Sheet& sheet, Arena& arena) {
    std::map<DiskIndex, double> areas;
    forEachPowerCellArea(cell, sheet.disks, sheet.integrator, 1, arena,
                         [&](DiskIndex disk, Rank /*rank*/, double area) { areas[disk] += area; });
    std::vector<PowerCellPart> parts;
    for (const auto& [index, area] : areas) {
        const Disk& own = sheet.disks[index];
        const Ring square = ringAround(cell.box);
        std::span<const Point> ring = square;
        for (const DiskIndex neighbour : cell.crossing) {
            // The difference of two powers is linear.
            const Disk& other = sheet.disks[neighbour];
            ring = ring.empty()
                       ? ring
                       : clip(ring,
                              {2 * (own.centre - other.centre), power(other, {}) - power(own, {})},
                              arena);
        }
        parts.push_back({own, {ring.begin(), ring.end()}, area});
    }
    return parts;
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
        const LeafResult& result = tree.nodes[place.index].result;
        if (result.rule == LeafRule::Sampled) {
            const auto most = static_cast<std::int64_t>(
                std::min(density * place.box.area(), kMostSamplesShownPerLeaf));
            std::ranges::copy(samplesOf(SampledLeaf(cell), sheet, result.samples, seed, most),
                              std::back_inserter(samples));
        } else if (!tree.isLeaf(place.index) && cell.multiplicity == 0 &&
                   cell.crossing.size() > 1) {
            const Arena::Scope scope(arena);
            const std::array<Cell, 4> children = split(cell, sheet.disks, arena);
            for (unsigned q = 0; q < 4; ++q) {
                gather(children[q], tree.child(place, q));
            }
        }
    }
};

} // namespace

CellDetails inspectCell(const RecordedRun& run, std::size_t sheetIndex, std::uint32_t index,
                        const RunControl& control) {
    const Sheet& sheet = (*run.sheets)[sheetIndex];
    const CellTree& tree = run.trees[sheetIndex];
    const Options& options = run.options;
    Job job(control, 1);
    const std::vector<CellTree::Place> path = tree.pathTo(index);
    Arena arena;
    const Cell cell = cellAlong(path, sheet, arena);
    const CellTree::Node& node = tree.nodes[index];

    CellDetails details{path.back(), node.kind, tree.isLeaf(index), {node.result.rule}};
    for (std::uint32_t i = index; i < node.end; ++i) {
        details.result.area += tree.nodes[i].result.area;
        details.result.samples += tree.nodes[i].result.samples;
    }
    for (const auto& [sensor, disk] : sheet.disks.members()) {
        if (const Overlap found = overlap(sheet.disks[disk], cell.box); found != Overlap::Misses) {
            (found == Overlap::Contains ? details.containing : details.crossing).push_back(sensor);
        }
    }
    std::ranges::sort(details.containing);
    std::ranges::sort(details.crossing);
    for (const DiskIndex disk : cell.crossing) {
        details.circles.push_back(sheet.disks[disk]);
    }
    details.meetsRegionBoundary = !cell.region.rings.empty();
    details.region = ringsOf(cell.region, cell.box);
    details.regionArea = sheet.integrator.area(cell.region, cell.box);
    details.squareArea = sheet.integrator.area(cell.box);
    details.exactArea = exactAreaIn(details.region, sheet, job);
    details.sampleCount = PaperRule(sheet, options).sampleCount(cell.box, cell.crossing);
    if (node.result.rule == LeafRule::Green && cell.crossing.size() == 1) {
        details.greenPath = greenPath(cell.region, cell.box, details.circles.front());
    } else if (node.result.rule == LeafRule::PowerCells && cell.multiplicity == 0) {
        details.powerCells = powerCellsOf(cell, sheet, arena);
    } else if (node.result.rule == LeafRule::Sampled) {
        details.samples = samplesOf(SampledLeaf(cell), sheet, node.result.samples, options.seed,
                                    kSamplesInReport);
    }
    return details;
}

std::vector<Sample> samplesInWindow(const Sheet& sheet, const CellTree& tree, const Box& window,
                                    double leastSide, double density, std::uint64_t seed) {
    SampleGatherer gatherer{sheet, tree, window, leastSide, density, seed};
    gatherer.gather(rootCell(sheet, tree.root, gatherer.arena), {0, tree.root, 0});
    return std::move(gatherer.samples);
}

} // namespace quadcover
