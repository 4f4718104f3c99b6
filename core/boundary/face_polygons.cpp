#include "core/boundary/face_polygons.h"

#include "core/boundary/simple_rings.h"
#include "core/boundary/untangle.h"

#include <algorithm>
#include <iterator>
#include <utility>

namespace quadcover {
namespace {

/// Few, so that a chain's box meets few others.
constexpr int kEdgesOfChain = 8;

/// Each chain is a copy of `prototype`, which has the numbers of the loop and its face.
void addChains(const Loop& loop, const EdgeChain& prototype, const ExportChart& chart,
               std::vector<EdgeChain>& chains) {
    std::vector<std::pair<const Arc*, Point>> starts;
    for (std::size_t i = 0; i < loop.size(); ++i) {
        if (const std::optional<Point> vertex =
                chart.vertexBetween(i == 0 ? loop.back() : loop[i - 1], loop[i])) {
            starts.emplace_back(&loop[i], *vertex);
        }
    }
    const auto open = [&](const Arc* arc, Point from, int edges) -> EdgeChain& {
        EdgeChain& chain = chains.emplace_back(prototype);
        chain.arc = arc;
        chain.points.reserve(static_cast<std::size_t>(edges) + 1);
        chain.points.push_back(from);
        return chain;
    };
    for (std::size_t i = 0; i < starts.size(); ++i) {
        auto [arc, from] = starts[i];
        const Point to = starts[(i + 1) % starts.size()].second;
        if (arc->isStraight()) {
            const bool goesOn = i > 0 && chains.back().arc == nullptr &&
                                std::ssize(chains.back().points) <= kEdgesOfChain;
            (goesOn ? chains.back() : open(nullptr, from, kEdgesOfChain)).points.push_back(to);
            continue;
        }
        const auto [edges, outward] = chart.flatteningOf(*arc);
        for (int done = 0; done < edges; done += kEdgesOfChain) {
            const int last = std::min(edges, done + kEdgesOfChain);
            EdgeChain& chain = open(arc, from, last - done);
            chain.start = 1.0 * done / edges;
            chain.end = 1.0 * last / edges;
            for (int vertex = done + 1; vertex <= last; ++vertex) {
                chain.points.push_back(
                    vertex == edges ? to : chart.toScene(arc->at(1.0 * vertex / edges, outward)));
            }
            from = chain.points.back();
        }
    }
}

void addSimpleRings(std::span<EdgeChain> loop, std::vector<Ring>& rings) {
    RingSplitter splitter(rings);
    for (EdgeChain& chain : loop) {
        const std::vector<Point> points = std::exchange(chain.points, {});
        for (std::size_t i = 0; i + 1 < points.size(); ++i) {
            // Only the ends of arcs and of the region's edges can be passed twice.
            splitter.add(points[i], chain.arc == nullptr || (i == 0 && chain.start == 0));
        }
    }
    splitter.finish();
}

/// One polygon, unless rounding has pinched the face apart or left nothing of it.
Region polygonsAlong(std::span<EdgeChain> face) {
    std::vector<Ring> rings;
    for (auto first = face.begin(); first != face.end();) {
        const auto end =
            std::ranges::upper_bound(first, face.end(), first->loop, {}, &EdgeChain::loop);
        addSimpleRings({std::exchange(first, end), end}, rings);
    }
    return polygonsFromRings(std::move(rings));
}

} // namespace

FacePolygons polygonsOf(std::span<const Face> faces, const ExportChart& chart, Job& job) {
    constexpr std::size_t kBatch = 256;
    std::vector<std::pair<const Loop*, std::uint32_t>> loops;
    for (std::uint32_t face = 0; face < faces.size(); ++face) {
        std::ranges::transform(
            faces[face], std::back_inserter(loops),
            [face](const SheetLoop& part) { return std::pair(&part.loop, face); });
    }
    std::vector<EdgeChain> chains =
        job.collect(loops.size(), kBatch, 0, [&](std::size_t first, std::size_t end) {
            std::vector<EdgeChain> batch;
            for (auto loop = static_cast<std::uint32_t>(first); loop < end; ++loop) {
                addChains(*loops[loop].first, {.loop = loop, .face = loops[loop].second}, chart,
                          batch);
            }
            return batch;
        });
    const std::vector<std::uint32_t> tangled = untangle(chains, chart, job);

    std::vector<Region> parts(faces.size());
    job.forEachOf(faces.size(), kBatch, 0, [&](std::size_t face) {
        parts[face] = polygonsAlong(std::ranges::equal_range(chains, face, {}, &EdgeChain::face));
    });
    FacePolygons polygons;
    for (std::size_t face = 0; face < faces.size(); ++face) {
        const bool isValid = parts[face].size() == 1 && !std::ranges::binary_search(tangled, face);
        std::ranges::move(parts[face],
                          std::back_inserter(isValid ? polygons.valid : polygons.tangled));
    }
    return polygons;
}

} // namespace quadcover
