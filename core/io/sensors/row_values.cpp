#include "core/io/sensors/row_values.h"

#include "core/io/sensors/given_radius.h"
#include "core/io/tables/find_layout.h"
#include "core/io/text/words.h"

#include <algorithm>
#include <cmath>

namespace quadcover {
namespace {

bool isLonLatPair(Point place) {
    return std::abs(place.x) <= 360 && std::abs(place.y) <= 90;
}

} // namespace

PlaceReader::PlaceReader(const SensorInterpretation& interpretation)
    : interpretation_(interpretation), layout_(interpretation.layout) {
    if (interpretation.surface == Surface::Earth) {
        systems_.emplace("", UsedSystem{CoordinateSystem(interpretation.crs)});
    }
}

std::string PlaceReader::whyNoPlace(const TableRow& row) const {
    if (layout_.usesGeometry) {
        return Message::tr("it is not a point").text();
    }
    if (layout_.position) {
        return Message::tr("%1 is not a pair of coordinates; write it like 45.11, 7.2")
            .with(excerpt(row[*layout_.position].text));
    }
    const auto cells = [&](const AxisColumns& axis) {
        return excerpt(listOf(axis.all(), [&](std::size_t column) { return row[column].text; }));
    };
    return Message::tr(
               "%1 and %2 are not two finite coordinates; write each like 12.5 or 45°6'36\"N")
        .with(cells(layout_.x), cells(layout_.y));
}

std::string PlaceReader::putOnEarth(Point& place, UsedSystem& used) {
    const Point source = interpretation_.coordinateScale * place;
    place = source;
    used.system.toLonLat({&place, 1});
    if (isLonLatPair(place)) {
        used.source.include(source);
        used.lonLat.include(place);
        return {};
    }
    if (!used.system.isLonLat()) {
        return Message::tr("%1 has no place on the earth in %2; check --sensors-crs")
            .with(source, used.system.name());
    }
    if (isLonLatPair({source.y, source.x})) {
        ++looksSwapped_;
        return Message::tr("the latitude %1 is beyond 90; if longitude and latitude are swapped, "
                           "choose the right ones with --columns x=...,y=...")
            .with(source.y);
    }
    return Message::tr("%1 is not a longitude and a latitude; set --sensors-crs to its coordinate "
                       "system, such as EPSG:32632, or use --planar")
        .with(source);
}

std::string PlaceReader::read(const TableRow& row, std::vector<Point>& places) {
    rowCrs_.clear();
    const std::optional<Point> first = layout_.placeIn(row, &rowCrs_);
    if (!first || std::max(std::abs(first->x), std::abs(first->y)) > 1e150) {
        return whyNoPlace(row);
    }
    layout_.usesGeometry ? static_cast<void>(places = row.shapes->points)
                         : places.assign(1, *first);
    if (interpretation_.surface == Surface::Plane) {
        return {};
    }
    auto used = systems_.begin();
    if (!rowCrs_.empty() && !interpretation_.overrulesCrs) {
        used = systems_.find(rowCrs_);
        used = used != systems_.end()
                   ? used
                   : systems_.emplace(rowCrs_, UsedSystem{CoordinateSystem(rowCrs_)}).first;
    }
    for (Point& place : places) {
        if (std::string fault = putOnEarth(place, used->second); !fault.empty()) {
            return fault;
        }
    }
    return {};
}

bool PlaceReader::converts() const {
    return std::ranges::any_of(systems_,
                               [](const auto& used) { return !used.second.system.isLonLat(); });
}

void PlaceReader::report(SensorAccount& account, Warnings& doubts) const {
    std::vector<std::string> codes;
    for (const auto& [definition, used] : systems_) {
        const bool isUsed = used.source != Box();
        if ((isUsed || systems_.size() == 1) &&
            std::ranges::count(codes, used.system.code()) == 0) {
            codes.push_back(used.system.code());
        }
        if (std::string doubt = used.system.doubtAbout(used.source, used.lonLat, "--sensors-crs");
            isUsed && !doubt.empty()) {
            doubts.push_back(std::move(doubt));
        }
        if (isUsed && definition.empty() && systems_.size() > 1 && layout_.position) {
            doubts.push_back(mixedSystemsRemark(used.system.code()));
        }
    }
    account.crs = listOf(codes, std::identity());
    account.isCrsAssumed = interpretation_.isCrsAssumed;
    const auto heading = [&](const Column& column) {
        return column || layout_.position
                   ? layout_.headingOf(column.value_or(layout_.position.value_or(0)))
                   : "";
    };
    account.x = heading(layout_.x.value);
    account.y = heading(layout_.y.value);
}

void RadiusReader::checkMark(const TableCell& cell) {
    using Evidence = TableLayout::MarkEvidence;
    if (layout_.markEvidence == Evidence::Radii || cell.number || !markDoubt_.empty() ||
        cell.text.size() < 5 || !isDoubtful(cell.text)) {
        return;
    }
    const bool hasComma = cell.text.find(',') != std::string::npos;
    if (layout_.markEvidence == Evidence::None && hasComma) {
        question_ = decimalQuestion(cell);
    } else if (layout_.markEvidence == Evidence::None) {
        markDoubt_ = Message::tr("the radius %1 is read with decimals; if they are thousands, use "
                                 "--decimal comma")
                         .with(excerpt(cell.text));
    } else if (hasComma != (layout_.radiusMark == ',')) {
        markDoubt_ = Message::tr("the radius %1 is read as thousands, going by the decimals of the "
                                 "coordinates; --decimal overrules that")
                         .with(excerpt(cell.text));
    }
}

const LengthUnit* RadiusReader::unitInCell(const std::string& text) {
    if (text != lastUnit_.first) {
        lastUnit_ = {text, unitIn(text)};
    }
    return lastUnit_.second;
}

std::string RadiusReader::read(const TableRow& row, double& radius) {
    std::optional<Length> length = interpretation_.fixedRadius;
    if (layout_.radius) {
        const TableCell& cell = row[*layout_.radius];
        if (cell.isOtherQuantity) {
            return Message::tr("its format shows the radius %1 as something other than a length; "
                               "change the cell's format, or choose another column with --columns")
                .with(excerpt(cell.text));
        }
        length = lengthIn(cell, layout_.radiusMark);
        if (!length || !isUsableRadius(length->value)) {
            return Message::tr("the radius is %1; write a number of zero or more, as in 500 or 2.5 "
                               "km, or give one for all with --radius")
                .with(excerpt(cell.text));
        }
        checkMark(cell);
        withOwnUnit_ += length->unit != nullptr ? 1U : 0U;
        if (length->unit == nullptr && layout_.unitColumn) {
            const std::string& text = row[*layout_.unitColumn].text;
            length->unit = unitInCell(text);
            if (length->unit == nullptr && (!text.empty() || layout_.unit == nullptr)) {
                return Message::tr("the unit of its radius is %1; write m, km, ft, yd, mi or nmi, "
                                   "or set --radius-unit for all")
                    .with(excerpt(text));
            }
        }
        length->unit = length->unit != nullptr ? length->unit : layout_.unit;
        length->value /= layout_.isDiameter ? 2 : 1;
    }
    ++uses_[length.value_or(Length()).unit];
    radius = inSceneUnits(length.value_or(Length()), interpretation_.sceneMetres,
                          interpretation_.bareMetres);
    return {};
}

bool RadiusReader::hasUnits() const {
    return std::ranges::any_of(uses_, [](const auto& use) { return use.first != nullptr; });
}

void RadiusReader::report(SensorAccount& account, Warnings& doubts) const {
    const auto most =
        std::ranges::max_element(uses_, {}, [](const auto& use) { return use.second; });
    const LengthUnit* unit = most != uses_.end() ? most->first : layout_.unit;
    const bool isEarth = interpretation_.surface == Surface::Earth;
    account.radius = layout_.radius ? layout_.headingOf(*layout_.radius) : "";
    account.isDiameter = layout_.radius && layout_.isDiameter;
    account.fixedRadius =
        interpretation_.fixedRadius ? TableCell::of(interpretation_.fixedRadius->value).text : "";
    account.areCandidates = interpretation_.areCandidates;
    if (account.areCandidates && account.fixedRadius == "0") {
        account.fixedRadius.clear();
    } else if (isEarth) {
        account.radiusUnit = unit != nullptr ? unit->symbol : "m";
        account.isUnitAssumed = unit == nullptr;
    }
    if (account.isUnitAssumed && !uses_.empty()) {
        account.reasons["radius_unit"] = Message::tr("assumed, since nothing names one").text();
    } else if (2 * withOwnUnit_ > account.rows) {
        account.reasons["radius_unit"] = Message::tr("from its cells").text();
    }
    doubts.insert(doubts.end(), markDoubt_.empty() ? 0 : 1, markDoubt_);
    if (hasUnits() && uses_.contains(nullptr)) {
        doubts.push_back(Message::tr("radii without a unit, among others with one, are assumed to "
                                     "be in metres: %1; if they are not, set --radius-unit")
                             .with(uses_.at(nullptr)));
    }
    const bool namesPlaneUnit =
        layout_.x.value && layout_.meaningOf(*layout_.x.value).unit != nullptr;
    if (!isEarth && unit != nullptr && !namesPlaneUnit &&
        (unit->metres != 1 || layout_.isInDegrees)) {
        doubts.push_back(Message::tr("the scene is on the plane, so its coordinates are taken as "
                                     "metres for the radii in %1; if they are in %1 too, set "
                                     "--radius-unit to m")
                             .with(unit->symbol));
    }
}

} // namespace quadcover
