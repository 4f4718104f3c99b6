#include "core/io/tables/place_columns.h"

#include "core/base/message.h"
#include "core/io/formats/shape_cell.h"
#include "core/io/tables/angle_columns.h"
#include "core/io/text/words.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <span>

namespace quadcover {
namespace {

bool holdsPoint(const TableCell& cell) {
    return shapeInCell(cell.text) == CellShape::Point;
}

bool holdsPosition(const TableCell& cell) {
    return holdsPoint(cell) || (!numberIn(cell) && parsePosition(cell.text));
}

bool isOpenCellId(const TableLayout& layout) {
    return layout.header.empty() && layout.width == 14 &&
           isAmong(layout.sample.front()[0].text, " GSM UMTS LTE CDMA NR NBIOT ");
}

class PlaceChooser {
public:
    PlaceChooser(TableLayout& layout, const TableUse& use) : layout_(layout), use_(use) {}

    void choose() {
        if (isOpenCellId(layout_)) {
            layout_.header = {"radio",      "mcc",     "net",     "area",         "cell",
                              "unit",       "lon",     "lat",     "range",        "samples",
                              "changeable", "created", "updated", "averageSignal"};
            layout_.meanings = {layout_.header.begin(), layout_.header.end()};
            layout_.firstHeaderLine = layout_.lastHeaderLine + 1;
            layout_.reasons["header"] = Message::tr("none, but its rows are OpenCelliD's").text();
        }
        layout_.outline = firstColumn(
            [](const TableCell& cell) { return shapeInCell(cell.text) == CellShape::Extent; });
        if (layout_.usesGeometry) {
            explain(Basis::Geometry, Message::tr("from the geometry"));
        } else {
            byHeadings();
        }
        if (!layout_.hasPlaces()) {
            byCells();
        }
        byUser();
        if (const auto names =
                rankColumns(layout_, {Heading::Role::Name}, [](const TableCell&) { return true; });
            !names.empty()) {
            layout_.name = names.front().column;
        }
        if (const Column name = columnChosen("name", layout_, use_.options)) {
            layout_.name = name;
        }
        finish();
    }

private:
    using Basis = TableLayout::Basis;

    void explain(Basis basis, const Message& reason) {
        layout_.basis = basis;
        layout_.reasons["coordinates"] = reason.text();
    }

    template <class Test>
    [[nodiscard]] Column firstColumn(const Test& test) const {
        for (std::size_t column = 0; column < layout_.width; ++column) {
            if (layout_.mostly(column, test)) {
                return column;
            }
        }
        return std::nullopt;
    }

    /// Two columns that say the same, in decimals and in minutes perhaps, leave nothing to ask.
    [[nodiscard]] bool agree(const AxisColumns& a, const AxisColumns& b) const {
        constexpr double kRounding = 1e-3;
        return std::ranges::all_of(layout_.sample, [&](const TableRow& row) {
            const std::optional<Coordinate> first = a.read(row, {.isAngular = true});
            const std::optional<Coordinate> second = b.read(row, {.isAngular = true});
            return !second || (first && std::abs(first->value - second->value) <= kRounding);
        });
    }

    AxisColumns axisWith(Heading::Role role, const char* key, std::string& question) const {
        const Notation notation{.isAngular = role == Heading::Role::Longitude ||
                                             role == Heading::Role::Latitude};
        std::vector<RankedColumn> ranked = rankColumns(layout_, {role}, [&](const TableCell& cell) {
            return coordinateIn(cell, notation).has_value();
        });
        // The s of "lat_s" is south unless there are minutes, and the m of "x_m" is metres.
        std::vector<std::size_t> parts;
        for (const RankedColumn& each :
             std::span(ranked).first(std::min<std::size_t>(ranked.size(), 20))) {
            const std::vector<std::size_t> columns = axisFrom(each.column, layout_).all();
            const bool isPart = std::ranges::count(parts, each.column) > 0;
            parts.insert(parts.end(), isPart ? columns.end() : columns.begin() + 1, columns.end());
        }
        std::erase_if(ranked, [&](const RankedColumn& each) {
            const Heading& heading = layout_.meaningOf(each.column);
            return std::ranges::count(parts, each.column) > 0 ||
                   heading.part == Heading::Part::Hemisphere ||
                   (heading.part > Heading::Part::Degrees &&
                    (heading.has(WordKind::Minutes) || heading.has(WordKind::Seconds)));
        });
        if (ranked.empty()) {
            return {};
        }
        AxisColumns best = axisFrom(ranked[0].column, layout_);
        if (ranked.size() > 1 && ranked[1].score == ranked[0].score &&
            !use_.options.columns.contains(key) && !use_.options.columns.contains("position") &&
            !agree(best, axisFrom(ranked[1].column, layout_))) {
            question = rivalsQuestion(layout_, ranked[0].column, ranked[1].column,
                                      *key == 'x' ? "--columns x=..." : "--columns y=...");
        }
        return best;
    }

    void byHeadings() {
        using Role = Heading::Role;
        std::array pairs{std::pair(Role::Longitude, Role::Latitude), std::pair(Role::X, Role::Y)};
        if (use_.prefersProjected) {
            std::ranges::reverse(pairs);
        }
        explain(Basis::Headings, Message::tr("by the headings"));
        if (const auto ranked = rankColumns(layout_, {Role::Position}, holdsPosition);
            !ranked.empty() && layout_.mostly(ranked.front().column, holdsPosition)) {
            layout_.position = ranked.front().column;
        }
        for (const auto& [east, north] : pairs) {
            std::string question;
            const AxisColumns x = axisWith(east, "x", question);
            const AxisColumns y = x.value ? axisWith(north, "y", question) : AxisColumns();
            if (y.value && !(layout_.position && layout_.cellsOf(*y.value).empty())) {
                layout_.position.reset();
                std::tie(layout_.x, layout_.y, layout_.question) = std::tuple(x, y, question);
                return;
            }
        }
    }

    /// Whether a column of whole numbers stays the same for whole rings, or counts along each.
    [[nodiscard]] bool numbersRingsOrVertices(std::size_t column) const {
        const std::vector<const TableCell*> cells = layout_.cellsOf(column);
        std::array<std::size_t, 2> steps{};
        for (std::size_t i = 1; i < cells.size(); ++i) {
            const double step =
                numberIn(*cells[i]).value_or(0) - numberIn(*cells[i - 1]).value_or(0);
            if (!std::ranges::all_of(cells[i]->text, isDigit)) {
                return false;
            }
            steps[0] += step == 0 ? 1U : 0U;
            steps[1] += step == 1 ? 1U : 0U;
        }
        return 3 * std::ranges::max(steps) >= 2 * cells.size();
    }

    /// The columns of numbers, but for a running number in front if there is one too many.
    std::vector<std::size_t> numberColumns() {
        std::vector<std::size_t> numeric;
        for (std::size_t i = 0; i < layout_.width; ++i) {
            if (layout_.mostly(i, [](const TableCell& cell) {
                    return coordinateIn(cell) || lengthIn(cell);
                })) {
                numeric.push_back(i);
            } else if (!layout_.name && layout_.header.empty() && !layout_.cellsOf(i).empty() &&
                       !layout_.mostly(i, [](const TableCell& cell) {
                           return parseHemisphere(cell.text) || holdsPosition(cell) ||
                                  unitIn(cell.text) != nullptr;
                       })) {
                layout_.name = i;
            }
        }
        while (use_.isRegion && numeric.size() > 2 && numbersRingsOrVertices(numeric.front())) {
            numeric.erase(numeric.begin());
        }
        const bool hasSpare = numeric.size() == 4 || (numeric.size() == 3 && !use_.needsRadius);
        if (hasSpare && layout_.countsUp(numeric.front()) &&
            (numeric.size() == 4 || !layout_.name)) {
            layout_.name = layout_.name.value_or(numeric.front());
            numeric.erase(numeric.begin());
        }
        return numeric;
    }

    /// Whether no heading speaks against these columns as x and y.
    [[nodiscard]] bool headingsAllow(std::size_t x, std::size_t y) const {
        using Role = Heading::Role;
        for (std::size_t column = 0; column < layout_.meanings.size(); ++column) {
            const Heading& heading = layout_.meanings[column];
            if ((column != x && (heading.is(Role::Longitude) || heading.is(Role::X))) ||
                (column != y && (heading.is(Role::Latitude) || heading.is(Role::Y))) ||
                ((column == x || column == y) && heading.has(WordKind::Identifier))) {
                return false;
            }
        }
        return true;
    }

    /// Without a header, x, y and radius stand in that order. Under one, only cells that cannot be
    /// anything else are taken for places.
    void byCells() {
        const auto isOnAxis = [](char axis) {
            return [axis](const TableCell& cell) {
                return coordinateIn(cell).value_or(Coordinate()).hemisphere.axis == axis;
            };
        };
        const Column x = firstColumn(isOnAxis('x'));
        const Column y = firstColumn(isOnAxis('y'));
        const std::vector<std::size_t> numeric = numberColumns();
        explain(Basis::Cells, Message::tr("by the cells"));
        if (x && y) {
            layout_.x = {x};
            layout_.y = {y};
        } else if (const Column points = firstColumn(holdsPoint)) {
            layout_.position = points;
        } else if (numeric.size() < 2 && layout_.width > 1) {
            layout_.position = firstColumn(holdsPosition);
        } else if (layout_.header.empty() ? numeric.size() == 2 || numeric.size() == 3
                                          : numeric.size() == 2 && use_.isRegion &&
                                                headingsAllow(numeric[0], numeric[1])) {
            layout_.x = axisFrom(numeric[0], layout_);
            layout_.y = axisFrom(numeric[1], layout_);
            layout_.isOrderAssumed = !layout_.x.hemisphere && !layout_.y.hemisphere;
            explain(Basis::Order, Message::tr("assumed from the order of the columns"));
        }
    }

    void byUser() {
        const Column x = columnChosen("x", layout_, use_.options);
        const Column y = columnChosen("y", layout_, use_.options);
        const Column position = x && x == y ? x : columnChosen("position", layout_, use_.options);
        if (!x && !y && !position) {
            return;
        }
        explain(Basis::User, Message::tr("as chosen"));
        layout_.usesGeometry = layout_.isOrderAssumed = false;
        layout_.position = position;
        layout_.x = x ? axisFrom(*x, layout_) : layout_.x;
        layout_.y = y ? axisFrom(*y, layout_) : layout_.y;
        if (position) {
            layout_.x = layout_.y = {};
        }
        const std::vector<std::size_t> taken = layout_.placeColumns();
        layout_.name = std::ranges::count(taken, layout_.name) > 0 ? Column() : layout_.name;
    }

    /// "lon_lat" and "x, y" give the order. Otherwise latitude comes first, as web maps write it.
    void orderPosition(std::size_t column) {
        const Heading& heading = layout_.meaningOf(column);
        const auto first = std::ranges::find_if(heading.words, [](const Word& word) {
            return (word.kind >= WordKind::Longitude && word.kind <= WordKind::Y) ||
                   isAmong(word.text,
                           " latlon latlng latlong lonlat lnglat longlat xy 经纬度 經緯度 ");
        });
        const bool isShape = layout_.mostly(column, holdsPoint);
        const bool isNamed = first != heading.words.end();
        const bool isPlanar =
            isNamed && isAmong(first->text, " x y xy ") && !heading.has(WordKind::Longitude);
        const bool isList = layout_.mostly(
            column, [](const TableCell& cell) { return cell.text.starts_with('['); });
        const bool fitsDegrees = layout_.mostly(column, [](const TableCell& cell) {
            const auto both = parsePosition(cell.text);
            return !both ||
                   std::max(std::abs(both->first.value), std::abs(both->second.value)) <= 360;
        });
        layout_.isYFirst = isNamed
                               ? first->kind == WordKind::Latitude || first->kind == WordKind::Y ||
                                     first->text.starts_with("lat")
                               : !(isList && heading.has("coordinates")) && fitsDegrees;
        layout_.isOrderAssumed =
            !isNamed && !isShape && !layout_.mostly(column, [](const TableCell& cell) {
                const auto both = parsePosition(cell.text);
                return both && both->first.hemisphere.axis != 0;
            });
        layout_.isInDegrees = !isShape && !isPlanar && fitsDegrees;
    }

    void finish() {
        if (layout_.position) {
            orderPosition(*layout_.position);
        } else if (layout_.x.value && layout_.y.value) {
            // Minutes beside only one of the two are more likely another column, such as a minimum.
            for (const auto& [axis, other] :
                 {std::pair(&layout_.x, layout_.y), {&layout_.y, layout_.x}}) {
                if (axis->minutes && !other.minutes &&
                    layout_.meaningOf(*axis->minutes).role == Heading::Role::None) {
                    axis->minutes = axis->seconds = std::nullopt;
                }
            }
            const auto isAngular = [&](std::size_t column) {
                const Heading& heading = layout_.meaningOf(column);
                return heading.role == Heading::Role::Longitude ||
                       heading.role == Heading::Role::Latitude;
            };
            layout_.notation.isAngular = isAngular(*layout_.x.value) || isAngular(*layout_.y.value);
            layout_.isInDegrees = layout_.notation.isAngular || layout_.x.hemisphere ||
                                  layout_.meaningOf(*layout_.x.value).has(WordKind::Degrees) ||
                                  layout_.mostly(*layout_.x.value, [](const TableCell& cell) {
                                      return coordinateIn(cell).value_or(Coordinate()).isAngle;
                                  });
        }
        settleLetterO(layout_);
        if (!layout_.hasPlaces() && layout_.question.empty()) {
            const std::vector<std::string> shown = layout_.header.empty() && !layout_.sample.empty()
                                                       ? layout_.sample.front().texts()
                                                       : layout_.header;
            layout_.question =
                Message::tr("the columns of the coordinates were not found in %1; choose them with "
                            "--columns x=...,y=...")
                    .with(excerpt(listOf(shown, std::identity())));
        }
    }

    TableLayout& layout_;
    const TableUse& use_;
};

} // namespace

void choosePlaceColumns(TableLayout& layout, const TableUse& use) {
    PlaceChooser(layout, use).choose();
}

Column columnChosen(const char* key, TableLayout& layout, const InputOptions& options) {
    const auto wanted = options.columns.find(key);
    if (wanted == options.columns.end()) {
        return std::nullopt;
    }
    if (const Column column = layout.columnNamed(wanted->second)) {
        return column;
    }
    layout.question =
        Message::tr("it has no column %1; --columns takes a heading or a number: %2")
            .with(excerpt(wanted->second), layout.header.empty()
                                               ? "1-" + toText(layout.width)
                                               : excerpt(listOf(layout.header, std::identity())));
    return std::nullopt;
}

std::vector<RankedColumn> rankColumns(const TableLayout& layout,
                                      std::initializer_list<Heading::Role> roles,
                                      const std::function<bool(const TableCell&)>& fits) {
    std::vector<RankedColumn> ranked;
    for (std::size_t column = 0; column < layout.meanings.size(); ++column) {
        const Heading& heading = layout.meanings[column];
        if (std::ranges::none_of(roles, [&](Heading::Role role) { return heading.is(role); })) {
            continue;
        }
        const bool isCertain = heading.confidence == Heading::Confidence::Certain;
        const bool isEmpty = layout.cellsOf(column).empty();
        const bool isFit = layout.mostly(column, fits);
        if (isFit || isEmpty || (isCertain && heading.rank > 2)) {
            ranked.push_back({column, (isFit ? 100 : 0) + (isCertain ? 10 : 0) + heading.rank});
        }
    }
    std::ranges::stable_sort(ranked, std::greater(), &RankedColumn::score);
    return ranked;
}

std::string rivalsQuestion(const TableLayout& layout, std::size_t a, std::size_t b,
                           const char* flag) {
    return Message::tr("the columns %1 and %2 mean the same, and differ; choose one with %3")
        .with(excerpt(layout.headingOf(a)), excerpt(layout.headingOf(b)), flag);
}

} // namespace quadcover
