#include "ui/teaching/lessons.h"

namespace quadcover {
namespace {

Scene fieldUnder(std::vector<Disk> disks) {
    return {Surface::Plane,
            {{{{0, 1}, {4, 0}, {9, 0.5}, {10, 5}, {7, 8}, {4.5, 6}, {1, 7}}}},
            std::move(disks)};
}

} // namespace

QList<Lesson> Lessons::all() {
    const QStringList base{"grid", "region", "outline", "sensors", "heatmap"};
    const QStringList withCells = base + QStringList{"interior", "exterior", "boundary", "samples"};
    const Scene threeDisks = fieldUnder({{{3, 3.5}, 2.5}, {{7, 3.5}, 2.5}, {{7.5, 6.5}, 1.4}});
    return {
        {.title = tr("One disk and Green’s theorem"),
         .text =
             tr("With one disk, no splitting is needed. Walk once around the covered ground, along "
                "the arcs and the edges, and add up ½ (x dy − y dx): that sum is its exact area."),
         .task = tr("Drag the disk, and watch the arrows in the Cell panel follow."),
         .scene = fieldUnder({{{4.8, 5}, 2.8}}),
         .epsilon = 1,
         .layers = base,
         .panel = "cell",
         .inspected = Point{5, 4}},
        {.title = tr("Why split"),
         .text = tr("With many disks, tracing that walk gets hard. So cut the scene into four, "
                    "again and again. A cell that is wholly covered or wholly bare is done at "
                    "once, and the work gathers along the boundaries."),
         .task =
             tr("Press the step button under the map, or the full stop key, for the next level."),
         .scene = threeDisks,
         .layers = withCells,
         .panel = "algorithm",
         .levelsShown = 4},
        {.title = tr("Why sample"),
         .text =
             tr("Most small cells are held by a disk or crossed by one circle, and are exact. "
                "In the few that stand out, circles meet. There the paper throws random points and "
                "counts the hits, more of them for more and tighter circles."),
         .task = tr("Inspect (I) other cells, and compare what each adds with the exact area."),
         .scene = threeDisks,
         .epsilon = 1e-2,
         .layers = withCells,
         .colouring = LeafColouring::ByRule,
         .panel = "cell",
         .inspected = Point{5, 2}},
        {.title = tr("What ε buys"),
         .text = tr("A smaller ε makes the boundary cells smaller and gives the sampled ones more "
                    "points. The error falls, and the cells, the samples and the time all rise."),
         .task = tr("Move the ε slider, and watch the error and the interval above it."),
         .scene = threeDisks,
         .epsilon = 1e-2,
         .layers = withCells,
         .colouring = LeafColouring::BySamples,
         .panel = "method"},
        {.title = tr("Overlap and multiplicity"),
         .text = tr("Ground under several disks is covered only once, so the disks’ areas cannot "
                    "simply be added. The greens count the sensors over each place: ground under "
                    "two or more survives the loss of one."),
         .task = tr("Move the disks to cover the orange. Double-click one to switch it off."),
         .scene = fieldUnder({{{2.5, 3.5}, 2.6},
                              {{4.5, 2.5}, 2.4},
                              {{5, 4.5}, 2.2},
                              {{7.2, 3}, 2.5},
                              {{4, 3.8}, 1.6},
                              {{7.2, 5.6}, 1.9}}),
         .layers = base + QStringList{"gaps"},
         .panel = "layers"},
    };
}

} // namespace quadcover
