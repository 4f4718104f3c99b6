#include "core/io/regions/vertex_rings.h"

#include "core/io/shapes/join_lines.h"
#include "core/io/shapes/nest_rings.h"
#include "core/io/shapes/repair.h"
#include "core/io/text/packed_cells.h"
#include "core/io/text/words.h"

#include <algorithm>
#include <numeric>
#include <unordered_map>
#include <unordered_set>

namespace quadcover {
namespace {

using VertexList = std::vector<const TableVertex*>;

/// How the cells of one column fall into runs. An empty cell continues the run above it.
struct Runs {
    std::size_t count = 0;
    std::size_t shortest = 0;
    std::size_t distinct = 0;
    bool hasEmpty = false;
    bool isNumeric = true;
    bool isWordy = true;

    Runs(std::span<const TableVertex> vertices, std::size_t cell) : shortest(vertices.size()) {
        std::unordered_set<std::string_view> values;
        std::string_view last;
        std::size_t start = 0;
        for (std::size_t i = 0; i < vertices.size(); ++i) {
            const std::string_view value = packedCell(vertices[i].cells, cell);
            hasEmpty = hasEmpty || value.empty();
            if (!value.empty() && value != std::exchange(last, value)) {
                shortest = count++ > 0 ? std::min(shortest, i - start) : shortest;
                start = i;
                values.insert(value);
                isNumeric = isNumeric && parseNumber(value);
                isWordy = isWordy && value.size() > 2 && std::ranges::none_of(value, isDigit);
            }
        }
        shortest = std::min(shortest, vertices.size() - start);
        distinct = values.size();
    }
};

bool mentionsAny(const Heading& heading, std::string_view words) {
    return std::ranges::any_of(heading.words,
                               [&](const Word& word) { return isAmong(word.text, words); });
}

/// In the order in which the keys first appear.
std::vector<VertexList> groupedBy(const VertexList& vertices, std::span<const std::size_t> cells) {
    if (cells.empty()) {
        return {vertices};
    }
    std::vector<VertexList> groups;
    std::unordered_map<std::string, std::size_t> positions;
    std::vector<std::string_view> key(cells.size());
    for (const TableVertex* vertex : vertices) {
        for (std::size_t i = 0; i < cells.size(); ++i) {
            const std::string_view value = packedCell(vertex->cells, cells[i]);
            key[i] = value.empty() ? key[i] : value;
        }
        const std::size_t position =
            positions.try_emplace(packCells(key), groups.size()).first->second;
        groups.resize(std::max(groups.size(), position + 1));
        groups[position].push_back(vertex);
    }
    return groups;
}

struct LinedRing {
    Ring ring;
    std::size_t lastLine = 0;
};

/// Sorts by the vertices' numbers if no two are alike. Otherwise they start again with each ring.
void addRings(VertexList vertices, const Column& order, std::vector<LinedRing>& rings) {
    const auto numberOf = [&](const TableVertex* vertex) {
        return order ? parseNumber(packedCell(vertex->cells, *order)).value_or(0) : 0;
    };
    bool isSorted = false;
    if (order && !std::ranges::is_sorted(vertices, {}, numberOf)) {
        VertexList sorted = vertices;
        std::ranges::stable_sort(sorted, {}, numberOf);
        isSorted = std::ranges::adjacent_find(sorted, {}, numberOf) == sorted.end();
        vertices = isSorted ? sorted : vertices;
    }
    // In a double-spaced list, one empty line parts nothing.
    const bool isDoubleSpaced =
        2 * std::ranges::count(vertices, RingBreak::Gap, &TableVertex::before) >
        std::ssize(vertices);
    const TableVertex* last = nullptr;
    for (const TableVertex* vertex : vertices) {
        const Ring* open = last != nullptr ? &rings.back().ring : nullptr;
        const bool isGap = open != nullptr && !isSorted && vertex->before == RingBreak::Gap &&
                           (!isDoubleSpaced || vertex->line > last->line + 2);
        const bool closes = open != nullptr && vertex->place == open->front();
        if (open == nullptr || (vertex->before == RingBreak::Mark && !isSorted) ||
            (open->size() >= 3 && !closes &&
             (isGap || open->front() == open->back() || numberOf(vertex) < numberOf(last)))) {
            rings.emplace_back();
        }
        rings.back().ring.push_back(vertex->place);
        rings.back().lastLine = vertex->line;
        last = vertex;
    }
}

std::vector<LinedRing> ringsOf(const VertexList& vertices, const RingColumns& columns) {
    std::vector<LinedRing> rings;
    for (VertexList& part : groupedBy(vertices, columns.ofRings)) {
        addRings(std::move(part), columns.order, rings);
    }
    return rings;
}

VertexList listOfAll(std::span<const TableVertex> vertices) {
    VertexList all;
    std::ranges::transform(vertices, std::back_inserter(all),
                           [](const TableVertex& vertex) { return &vertex; });
    return all;
}

bool crossesItself(std::span<const TableVertex> vertices, const RingColumns& columns) {
    return std::ranges::any_of(ringsOf(listOfAll(vertices), columns),
                               [](const LinedRing& each) { return !isSimpleRing(each.ring); });
}

/// Open pieces that all meet end to end are one coast, and not a ring each.
bool areLinesOfACoast(const std::vector<std::vector<LinedRing>>& polygons) {
    std::vector<Ring> open;
    for (const std::vector<LinedRing>& rings : polygons) {
        for (const auto& [ring, line] : rings) {
            open.insert(open.end(), ring.front() != ring.back() ? 1 : 0, ring);
        }
    }
    return open.size() > 1 && joinLines(std::move(open), 0).open.empty();
}

/// Empty unless there are several, and none is closed.
Ring openPiecesJoined(const std::vector<std::vector<LinedRing>>& polygons) {
    Ring whole;
    std::size_t count = 0;
    for (const std::vector<LinedRing>& rings : polygons) {
        for (const auto& [ring, line] : rings) {
            if (ring.size() > 1 && ring.front() == ring.back()) {
                return {};
            }
            whole.insert(whole.end(), ring.begin(), ring.end());
            ++count;
        }
    }
    return count > 1 ? whole : Ring();
}

Shapes shapesOfRings(std::vector<LinedRing> rings, bool areLines, const DataLayer& layer) {
    Shapes shapes;
    for (auto& [ring, line] : rings) {
        if (ring.size() < 3 && !areLines) {
            throw InputError(layer.remark(
                Message::tr(
                    "a polygon needs three vertices or more, and the one that ends here has %1")
                    .with(ring.size()),
                line));
        }
        shapes.lines.push_back(std::move(ring));
    }
    return areLines ? shapes : Shapes{nestRings(std::move(shapes.lines))};
}

void doubtPolygons(std::span<const TableVertex> vertices, const RingColumns& columns,
                   const std::string& names, DataLayer& layer) {
    if (columns.names && columns.ofPolygons.empty() && columns.ofRings.empty()) {
        if (crossesItself(vertices, columns)) {
            layer.file.refuse(Message::tr("its rows look like separate places, each with its own "
                                          "%1, and joined in order they cross each other; a region "
                                          "is a polygon's outline")
                                  .with(names));
        }
        layer.warn(Message::tr("its rows have each their own %1, as separate places would, and are "
                               "joined in order as the points of an outline")
                       .with(names));
    }
    std::vector<Ring> outlines;
    for (const Feature& feature :
         layer.features.size() > 1 ? std::span(layer.features) : std::span<Feature>()) {
        for (const Polygon& polygon : feature.shapes.polygons) {
            outlines.insert(outlines.end(), polygon.holes.empty() ? 1 : 0, polygon.outline);
        }
    }
    if (const std::size_t count = outlines.size(); nestRings(std::move(outlines)).size() < count) {
        layer.warn(Message::tr("a polygon lies inside one with another id, and is not taken as a "
                               "hole; if it is one, head the column of ids \"ring\"")
                       .text());
    }
}

} // namespace

RingColumns findRingColumns(std::span<const TableVertex> vertices,
                            std::span<const std::size_t> others, const TableLayout& layout) {
    constexpr std::size_t kMostWeighed = 40;
    RingColumns columns;
    std::vector<std::size_t> unnamed;
    for (std::size_t cell = 0; cell < std::min(others.size(), kMostWeighed); ++cell) {
        const Heading& heading = layout.meaningOf(others[cell]);
        const Runs runs(vertices, cell);
        const bool groups = runs.distinct > 1 && 3 * runs.distinct <= vertices.size();
        const bool namesHoles = layout.mostly(others[cell], [](const TableCell& each) {
            return mentionsAny(Heading(each.text),
                               " outer inner exterior interior hole shell outline ");
        });
        const bool isFirstWithoutHeader =
            layout.header.empty() && others[cell] == 0 && runs.shortest >= 3;
        if (runs.isNumeric && !runs.hasEmpty && runs.shortest == 1 &&
            mentionsAny(heading, " order orden ordre ordem seq sequence vertex vertice sommet "
                                 "index idx pos point ") &&
            !mentionsAny(heading, " part ring ")) {
            columns.order = columns.order.value_or(cell);
        } else if (groups && !runs.hasEmpty &&
                   (isFirstWithoutHeader || namesHoles ||
                    mentionsAny(heading, " ring anillo anneau part parte piece hole group subgroup "
                                         "sid loop path segment l "))) {
            columns.ofRings.push_back(cell);
        } else if (groups && !runs.hasEmpty &&
                   (heading.has(WordKind::Name) || heading.has(WordKind::Identifier) ||
                    mentionsAny(heading, " polygon poly poligono polygone feature fid pid gid "
                                         "objectid shape shapeid "
                                         "island isla region zone zona district parcel "))) {
            columns.ofPolygons.push_back(cell);
        } else if (groups && runs.shortest >= 3) {
            unnamed.push_back(cell);
        } else if (runs.isWordy && runs.distinct == vertices.size()) {
            columns.names = cell;
        }
    }
    // Any other column that comes in runs parts the rings if they cross themselves without it.
    if (columns.ofPolygons.empty() && columns.ofRings.empty() && !unnamed.empty() &&
        crossesItself(vertices, columns)) {
        const auto parting = std::ranges::find_if(unnamed, [&](std::size_t cell) {
            return !crossesItself(vertices, {.ofRings = {cell}, .order = columns.order});
        });
        columns.ofRings.assign(parting, parting + (parting != unnamed.end() ? 1 : 0));
    } else if (columns.ofPolygons.empty() && columns.ofRings.empty() && !unnamed.empty() &&
               ringsOf(listOfAll(vertices), columns).size() == 1) {
        columns.unexplained = unnamed.front();
    }
    return columns;
}

void addRingFeatures(std::span<const TableVertex> vertices, std::span<const std::size_t> others,
                     const RingColumns& columns, const TableLayout& layout, DataLayer& layer,
                     const Reading& reading) {
    if (vertices.empty()) {
        layer.file.refuse(Message::tr("it holds no polygons that can be made out; a list of "
                                      "vertices has an x and a y on each line")
                              .text());
    }
    std::vector<VertexList> groups = groupedBy(listOfAll(vertices), columns.ofPolygons);
    std::vector<std::vector<LinedRing>> polygons;
    std::ranges::transform(groups, std::back_inserter(polygons),
                           [&](const VertexList& group) { return ringsOf(group, columns); });
    const bool areLines = areLinesOfACoast(polygons);
    // Open pieces that would make one sound outline may be stretches of it.
    if (Ring whole = areLines ? Ring() : openPiecesJoined(polygons);
        !whole.empty() && isSimpleRing(whole)) {
        const bool isMarked =
            std::ranges::count(vertices, RingBreak::Mark, &TableVertex::before) > 0 ||
            !columns.ofRings.empty() ||
            std::ranges::any_of(columns.ofPolygons, [&](std::size_t cell) {
                return !layout.meaningOf(others[cell]).has(WordKind::Name);
            });
        if (whole.front() == whole.back()) {
            groups.resize(1);
            polygons = {{{std::move(whole), vertices.back().line}}};
        } else if (!isMarked) {
            layer.warn(
                Message::tr(
                    "its vertices are taken as several rings, parted by names, empty lines or "
                    "comments; if they are one outline, repeat the first vertex at the end")
                    .text());
        }
    }
    FeatureCollector collector(layer, reading);
    for (std::size_t i = 0; i < groups.size(); ++i) {
        Feature feature{groups[i].front()->line,
                        shapesOfRings(std::move(polygons[i]), areLines, layer)};
        const std::vector<std::string_view> cells =
            unpackCells(groups[i].front()->cells, others.size());
        for (std::size_t cell = 0; cell < cells.size(); ++cell) {
            collector.set(feature, layout.headingOf(others[cell]), {std::string(cells[cell])});
        }
        collector.add(std::move(feature));
    }
    const auto heading = [&](const Column& cell) {
        return cell ? excerpt(layout.headingOf(others[*cell])) : "";
    };
    if (columns.unexplained) {
        layer.warn(Message::tr("its vertices make one ring, although the column %1 changes among "
                               "them; if it tells polygons apart, head it \"polygon\"")
                       .with(heading(columns.unexplained)));
    }
    doubtPolygons(vertices, columns, heading(columns.names), layer);
}

} // namespace quadcover
