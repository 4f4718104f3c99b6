#include "core/planning/placement/candidate_sets.h"

#include "core/demand/demand_coverage.h"
#include "core/index/disk_search.h"
#include "core/planning/placement/point_search.h"
#include "core/planning/placement/uncovered_region.h"
#include "core/power_diagram/power_cell.h"

namespace quadcover {

namespace {

/// Each subset of a leaf's circles costs one union.
constexpr std::size_t kCirclesOfAtomLeaf = 3;

/// The part of a sheet's disks whose sensors' numbers lie in a range, counted from its start.
DiskSet disksAmong(const Sheet& sheet, std::size_t first, std::size_t end, Job& job) {
    std::vector<Disk> disks;
    std::vector<std::uint32_t> sensors;
    for (const auto& [sensor, disk] : sheet.disks.members()) {
        if (sensor >= first && sensor < end) {
            disks.push_back(sheet.disks[disk]);
            sensors.push_back(sensor - static_cast<std::uint32_t>(first));
        }
    }
    return {std::move(disks), sensors, sheet.rings.bounds(), job};
}

struct AtomBuilders {
    SetSystem::Builder sets;
    SetSystem::Builder generous;
    /// The weight in squares that too many circles cross.
    double unresolved = 0;
};

/// Splits a sheet until at most three circles cross a cell. The unions of their subsets then give
/// its atoms by inclusion and exclusion.
class AtomFinder {
public:
    AtomFinder(const Sheet& sheet, const Integrator& integrator, AtomBuilders& builders, Job& job)
        : sheet_(sheet), integrator_(integrator), builders_(builders), job_(job),
          sitesOf_(sheet.disks.size()) {
        for (const auto& [sensor, disk] : sheet.disks.members()) {
            sitesOf_[disk].push_back(sensor);
        }
    }

    void run(double allowedCrossings, double negligible) {
        negligible_ = negligible;
        const DiskSearch search(sheet_.disks);
        std::vector<double> radii;
        double crossings = 0;
        const std::size_t stride = 1 + sheet_.disks.size() / 200;
        for (std::size_t i = 0; i < sheet_.disks.size(); i += stride) {
            const Disk& disk = sheet_.disks.all()[i];
            radii.push_back(std::min(disk.radius, sheet_.rings.bounds().longerSide()));
            crossings += static_cast<double>(
                stride * (search.meeting(Box::around(disk.centre, disk.radius)).size() - 1));
        }
        std::ranges::sort(radii);
        const double radius = radii[radii.size() / 4];
        // A site then holds at most some hundred squares, and all together some millions.
        const double squaresAcross =
            std::clamp(std::sqrt(2e6 / std::numbers::pi / sheet_.disks.size()), 3.0, 12.0);
        coarseSide_ = radius / squaresAcross;
        leastSide_ = crossings <= allowedCrossings ? 0x1p-22 * radius : coarseSide_;
        Cell root = rootCell(sheet_, offLatticeSquare(sheet_.rings.bounds()), arena_);
        visit(root);
    }

private:
    void visit(Cell& cell) {
        const std::size_t outer = holders_.size();
        for (const DiskIndex index : cell.candidates) {
            if (std::ranges::binary_search(cell.crossing, index) ||
                overlap(sheet_.disks[index], cell.box) == Overlap::Misses) {
                continue;
            }
            holders_.insert(holders_.end(), sitesOf_[index].begin(), sitesOf_[index].end());
        }
        const Arena::Scope scope(arena_);
        // Circles that run side by side would make cells without end.
        constexpr std::size_t kMostCells = 1'500'000;
        leastSide_ = ++cells_ > kMostCells ? coarseSide_ : leastSide_;
        if (cell.region.isEmpty()) {
            // Nothing lies here.
        } else if (cell.crossing.size() <= kCirclesOfAtomLeaf) {
            addAtoms(cell);
        } else if (cell.box.width() <= leastSide_) {
            addSquare(cell);
        } else {
            job_.checkpoint();
            for (Cell& child : split(cell, sheet_.disks, arena_)) {
                visit(child);
            }
        }
        holders_.resize(outer);
    }

    template <class Holds>
    void add(SetSystem::Builder& builder, const Cell& cell, double weight, const Holds& holds) {
        const std::size_t outer = holders_.size();
        for (std::size_t i = 0; i < cell.crossing.size(); ++i) {
            const std::vector<std::uint32_t>& sites = sitesOf_[cell.crossing[i]];
            holders_.insert(holders_.end(), sites.begin(), holds(i) ? sites.end() : sites.begin());
        }
        builder.add(holders_, weight > negligible_ ? weight : 0);
        holders_.resize(outer);
    }

    void addSquare(const Cell& cell) {
        const double weight = integrator_.area(cell.region, cell.box);
        builders_.unresolved += weight;
        add(builders_.sets, cell, weight, [&](std::size_t i) {
            return power(sheet_.disks[cell.crossing[i]], cell.box.centre()) < 0;
        });
        add(builders_.generous, cell, weight, [](std::size_t) { return true; });
    }

    void addAtoms(const Cell& cell) {
        if (holders_.empty() && cell.crossing.empty()) {
            return;
        }
        const unsigned all = (1U << cell.crossing.size()) - 1;
        const double whole = integrator_.area(cell.region, cell.box);
        // At first, for each subset: what no circle outside the subset covers.
        std::array<double, 1U << kCirclesOfAtomLeaf> atoms{};
        for (unsigned subset = 0; subset <= all && whole > negligible_; ++subset) {
            std::array<DiskIndex, kCirclesOfAtomLeaf> others{};
            Cell part{cell.box, cell.depth, cell.region, 0, {}, {}};
            for (std::size_t i = 0; i < cell.crossing.size(); ++i) {
                others.at(part.crossing.size()) = cell.crossing[i];
                part.crossing = std::span(others).first(part.crossing.size() +
                                                        (((subset >> i) & 1U) != 0 ? 0 : 1));
            }
            atoms.at(subset) = whole;
            forEachPowerCellArea(part, sheet_.disks, integrator_, 1, arena_,
                                 [&](DiskIndex, Rank, double area) { atoms.at(subset) -= area; });
        }
        for (unsigned bit = 1; bit <= all; bit *= 2) {
            for (unsigned subset = 0; subset <= all; ++subset) {
                atoms.at(subset) -= (subset & bit) != 0 ? atoms.at(subset - bit) : 0;
            }
        }
        // What is left of the subtractions where an atom does not exist.
        const double rounding = (integrator_.measure() == nullptr ? 1e-12 : 1e-6) * whole;
        for (unsigned subset = 0; subset <= all; ++subset) {
            for (SetSystem::Builder* builder : {&builders_.sets, &builders_.generous}) {
                add(*builder, cell, atoms.at(subset) > rounding ? atoms.at(subset) : 0,
                    [subset](std::size_t i) { return ((subset >> i) & 1U) != 0; });
            }
        }
    }

    const Sheet& sheet_;
    const Integrator& integrator_;
    AtomBuilders& builders_;
    Job& job_;
    std::vector<std::vector<std::uint32_t>> sitesOf_;
    /// The sites that hold all of the cell in hand.
    std::vector<std::uint32_t> holders_;
    Arena arena_;
    double negligible_ = 0;
    double coarseSide_ = 0;
    double leastSide_ = 0;
    std::size_t cells_ = 0;
};

std::pair<SetSystem, std::optional<SetSystem>> atomsOf(const FlatScene& scene,
                                                       std::span<const Disk> sites, Job& job) {
    std::vector<Disk> all = scene.disks();
    all.insert(all.end(), sites.begin(), sites.end());
    const std::shared_ptr<const Sheets> sheets = scene.withDisks(std::move(all)).sheets(job);
    AtomBuilders builders{SetSystem::Builder(sites.size()), SetSystem::Builder(sites.size())};
    const DemandData* demand = demandOf(scene);
    for (const Sheet& sheet : *sheets) {
        const SheetRegion& whole = *sheet.region;
        RingSet rings = uncoveredRings(
            Sheet(sheet.region, disksAmong(sheet, 0, scene.disks().size(), job)), job);
        DiskSet own = disksAmong(sheet, scene.disks().size(), SIZE_MAX, job);
        if (rings.bounds().hasArea() && own.size() > 0) {
            const Sheet open(std::make_shared<SheetRegion>(whole.chart, std::move(rings),
                                                           whole.extent, whole.area),
                             std::move(own));
            const std::optional<DemandMeasure> measure =
                demand != nullptr ? std::optional<DemandMeasure>(std::in_place, *demand, sheet)
                                  : std::nullopt;
            // About a second's work.
            AtomFinder(open, measure ? Integrator(*measure) : sheet.integrator, builders, job)
                .run(measure ? 2e4 : 1e5,
                     demand != nullptr ? negligibleDemand(*demand) : kNegligibleArea * whole.area);
        }
    }
    SetSystem sets(std::move(builders.sets));
    constexpr double kNegligibleFraction = 1e-10;
    const bool isExact = builders.unresolved <= kNegligibleFraction * sets.total();
    return {std::move(sets),
            isExact ? std::nullopt : std::optional(SetSystem(std::move(builders.generous)))};
}

} // namespace

CandidateSets::CandidateSets(const FlatScene& scene, std::span<const Disk> sites, Job& job)
    : CandidateSets(hasPointDemand(scene) ? std::pair(setsOver(uncoveredPoints(scene), sites, job),
                                                      std::optional<SetSystem>())
                                          : atomsOf(scene, sites, job)) {}

} // namespace quadcover
