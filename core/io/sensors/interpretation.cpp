#include "core/io/sensors/interpretation.h"

#include "core/io/sensors/given_radius.h"
#include "core/io/shapes/coordinate_system.h"
#include "core/io/text/words.h"

#include <algorithm>
#include <cmath>

namespace quadcover {
namespace {

/// Units this close are taken for one. The survey foot is 2e-6 longer than the foot.
constexpr double kSameUnit = 1e-4;

class SensorInterpreter {
public:
    SensorInterpreter(const SensorFile& sensors, const SensorSetting& setting,
                      const InputOptions& options)
        : sensors_(sensors), setting_(setting), options_(options),
          result_{sensors.layout, setting.surface}, layout_(result_.layout),
          isEarth_(setting.surface == Surface::Earth) {}

    SensorInterpretation interpret() {
        if (!sensors_.choice.question.empty()) {
            layout_.question = sensors_.choice.question;
        }
        if (layout_.sample.empty() && !sensors_.layer->isTable()) {
            layout_.question.clear();
        }
        if (isEarth_) {
            chooseSystem();
        }
        if (layout_.hasPlaces()) {
            weighAgainstRegion();
        }
        result_.areCandidates = setting_.areCandidates;
        chooseRadius();
        chooseUnits();
        noteSectors();
        return std::move(result_);
    }

private:
    void doubt(std::string words) { layout_.doubts.push_back(std::move(words)); }
    void ask(const std::string& words) {
        layout_.question = layout_.question.empty() ? words : layout_.question;
    }
    [[nodiscard]] std::string quoted(const Column& column) const {
        return excerpt(layout_.headingOf(column.value_or(0)));
    }
    [[nodiscard]] const LengthUnit* coordinateUnit() const {
        return layout_.x.value && !layout_.isInDegrees ? layout_.meaningOf(*layout_.x.value).unit
                                                       : nullptr;
    }

    void chooseSystem() {
        result_.crs = sensors_.crs.empty() ? kLonLat : sensors_.crs;
        result_.overrulesCrs = !options_.sensorsCrs.empty();
        std::string& reason = layout_.reasons["crs"];
        if (!sensors_.crs.empty() || layout_.isInDegrees) {
            reason = result_.overrulesCrs ? Message::tr("as chosen").text()
                                          : Message::tr("as the file says").text();
        } else {
            reason = Message::tr("assumed, since the region is on the earth").text();
            assumeSystem();
        }
        if (const LengthUnit* unit = coordinateUnit(); unit != nullptr && result_.crs != kLonLat) {
            const CoordinateSystem system(result_.crs);
            // The foot of a heading is as likely the survey foot of its system.
            const double ratio = unit->metres / system.unitSize();
            result_.coordinateScale =
                system.isProjected() && std::abs(ratio - 1) > kSameUnit ? ratio : 1;
        }
        for (std::size_t column = 0; !layout_.isInDegrees && column < layout_.meanings.size();
             ++column) {
            const std::vector<const TableCell*> cells = layout_.cellsOf(column);
            const auto namesZone = [](const Word& word) {
                return isAmong(word.text, " zone huso fuso epsg srid crs ");
            };
            if (layout_.x.value && std::ranges::any_of(layout_.meanings[column].words, namesZone) &&
                std::ranges::adjacent_find(cells, std::not_equal_to(), &TableCell::text) !=
                    cells.end()) {
                doubt(
                    Message::tr("its column %1 differs from row to row, but all rows are taken to "
                                "be in one coordinate system; if it names theirs, split the file")
                        .with(quoted(column)));
            }
        }
    }

    void assumeSystem() {
        result_.isCrsAssumed = !layout_.sample.empty();
        const bool fitsDegrees =
            coordinateUnit() == nullptr &&
            2 * std::ranges::count_if(
                    layout_.sample,
                    [&](const TableRow& row) {
                        const Point place = layout_.placeIn(row).value_or(Point());
                        return std::max(std::abs(place.x), std::abs(place.y)) > 360;
                    }) <=
                std::ssize(layout_.sample);
        if (const CoordinateSystem ofRegion(
                setting_.regionCrs.empty() || fitsDegrees ? kLonLat : setting_.regionCrs);
            ofRegion.isProjected()) {
            result_.crs = setting_.regionCrs;
            doubt(Message::tr("it names no coordinate system, and is taken to be in the region's, "
                              "%1; --sensors-crs overrules that")
                      .with(ofRegion.name()));
        } else if (const LengthUnit* unit = coordinateUnit();
                   unit != nullptr && !layout_.sample.empty()) {
            ask(Message::tr("its coordinates are in %1, but the region is on the earth; name their "
                            "system with --sensors-crs, or use --planar")
                    .with(unit->symbol));
        }
    }

    /// The part of the sample that lies in or near the region, or without one on the earth at all.
    [[nodiscard]] double fractionNearRegion(const TableLayout& layout,
                                            const CoordinateSystem& system) const {
        Box near = setting_.regionBounds.hasArea() ? setting_.regionBounds : Box::world();
        const Point margin =
            (setting_.regionBounds.hasArea() ? near.longerSide() / 2 : 0) * Point{1, 1};
        near = {near.min - margin, near.max + margin};
        const auto isNear = [&](const TableRow& row) {
            std::optional<Point> place = layout.placeIn(row);
            if (place && isEarth_) {
                system.toLonLat({&*place, 1});
                place->x = near.centre().x + std::remainder(place->x - near.centre().x, 360);
            }
            return place && near.contains(*place) && (!isEarth_ || std::abs(place->y) <= 90);
        };
        return static_cast<double>(std::ranges::count_if(layout.sample, isNear)) /
               static_cast<double>(std::max<std::size_t>(layout.sample.size(), 1));
    }

    void weighAgainstRegion() {
        const CoordinateSystem system(isEarth_ ? result_.crs : kLonLat);
        if (layout_.isOInDoubt) {
            TableLayout other = layout_;
            other.notation.isOWest = !layout_.notation.isOWest;
            const double asIs = fractionNearRegion(layout_, system);
            const double turned = fractionNearRegion(other, system);
            if (std::min(asIs, turned) * 4 >= std::max(asIs, turned)) {
                ask(Message::tr("the letter O in its longitudes may be west (oeste, ouest) or east "
                                "(Ost); write W or E")
                        .text());
            }
            layout_.notation = turned > asIs ? other.notation : layout_.notation;
        }
        if (layout_.isOrderAssumed &&
            (isEarth_ || (layout_.position && setting_.regionBounds.hasArea()))) {
            weighOrder(system);
        }
        if (result_.isCrsAssumed && system.isLonLat() && layout_.x.value &&
            !options_.columns.contains("x")) {
            doubt(
                Message::tr(
                    "the region is on the earth, so the columns %1 and %2 are taken as "
                    "longitude and latitude; see --columns x=...,y=..., --sensors-crs and --planar")
                    .with(quoted(layout_.x.value), quoted(layout_.y.value)));
        }
    }

    void weighOrder(const CoordinateSystem& system) {
        TableLayout swapped = layout_;
        std::swap(swapped.x, swapped.y);
        swapped.isYFirst = !swapped.isYFirst;
        const double asIs = fractionNearRegion(layout_, system);
        const double turned = fractionNearRegion(swapped, system);
        const bool hasRegion = setting_.regionBounds.hasArea();
        if (turned > 4 * asIs || (!hasRegion && turned > asIs)) {
            layout_ = std::move(swapped);
            layout_.reasons["coordinates"] =
                Message::tr("in the order that puts them near the region").text();
        } else if (layout_.position && hasRegion && asIs < 4 * turned) {
            doubt(layout_.isYFirst ? Message::tr("its column %1 is taken to give the latitude "
                                                 "first; if not, head it \"lon lat\"")
                                         .with(quoted(layout_.position))
                                   : Message::tr("its column %1 is taken to give the longitude "
                                                 "first; if not, head it \"lat lon\"")
                                         .with(quoted(layout_.position)));
        }
    }

    void chooseRadius() {
        const std::string& given =
            options_.radius.empty() && !layout_.radius ? options_.spareRadius : options_.radius;
        if (!given.empty()) {
            useFixedRadius(given);
        } else if (layout_.radius) {
            ask(layout_.radiusQuestion);
            doubtRadiusColumn();
        } else if (setting_.areCandidates) {
            useFixedRadius("0");
        } else if (layout_.doubtfulRadius) {
            ask(Message::tr("it has no column that is surely the radius, and %1 may be something "
                            "else; if it is the radius, choose it with --columns radius=..., or "
                            "else give one for all sensors with --radius")
                    .with(quoted(layout_.doubtfulRadius)));
        } else if (!layout_.sample.empty()) {
            ask(Message::tr("it has no column for the radius; give one for all sensors with "
                            "--radius, or choose the column with --columns radius=...")
                    .text());
        }
    }

    void useFixedRadius(const std::string& given) {
        result_.fixedRadius = lengthGiven(given, options_);
        if (const Column unused =
                options_.radius.empty() ? layout_.doubtfulRadius : layout_.radius) {
            doubt(Message::tr("--radius is used for every sensor, and not the column %1")
                      .with(quoted(unused)));
        }
        layout_.radius = layout_.unitColumn = std::nullopt;
        layout_.unit = result_.fixedRadius->unit;
        layout_.unitQuestion.clear();
        layout_.reasons["radius"] = layout_.reasons["radius_unit"] =
            Message::tr("as chosen").text();
    }

    void doubtRadiusColumn() {
        const Heading& heading = layout_.meaningOf(layout_.radius.value_or(0));
        const bool isChosen =
            options_.columns.contains("radius") || options_.columns.contains("diameter");
        if (layout_.doubtfulRadius) {
            doubt(Message::tr("the radius is taken from %1 and not from %2; --columns radius=... "
                              "overrules that")
                      .with(quoted(layout_.radius), quoted(layout_.doubtfulRadius)));
        } else if (!isChosen && (heading.confidence == Heading::Confidence::Likely ||
                                 (layout_.header.empty() && layout_.sample.size() > 2 &&
                                  layout_.countsUp(0) && layout_.name != 0))) {
            doubt(
                Message::tr("the column %1 is taken as the radius of coverage; if it is something "
                            "else, use --columns radius=... or --radius")
                    .with(quoted(layout_.radius)));
        } else if (heading.role == Heading::Role::Diameter && !layout_.isDiameter) {
            doubt(Message::tr("the column %1 is taken as the radius, as chosen; to halve it, use "
                              "--columns diameter=...")
                      .with(quoted(layout_.radius)));
        }
    }

    /// On the plane a radius is in the unit of the coordinates. If it names a unit and they do not,
    /// they are taken to be in metres.
    void chooseUnits() {
        if (const LengthUnit* given = radiusUnitGiven(options_);
            given != nullptr && layout_.radius) {
            layout_.unit = given;
            layout_.unitColumn.reset();
            layout_.reasons["radius_unit"] = Message::tr("as chosen").text();
        } else if (isEarth_ || layout_.unit != nullptr) {
            ask(layout_.unitQuestion);
        }
        const LengthUnit* ofPlane = coordinateUnit();
        if (!isEarth_ && ofPlane == nullptr && layout_.isUnitGeneral && !layout_.isInDegrees &&
            options_.radiusUnit.empty()) {
            doubt(Message::tr("the scene is on the plane, so the unit %1 is taken to be that of "
                              "the coordinates too; if they are in metres, set --radius-unit")
                      .with(layout_.reasons["radius_unit"]));
            layout_.unit = nullptr;
            layout_.unitColumn.reset();
        }
        result_.bareMetres = !isEarth_ && ofPlane != nullptr ? ofPlane->metres : 1;
        result_.sceneMetres = isEarth_ ? 1000 : result_.bareMetres;
        constexpr std::size_t kShapefileLetters = 10;
        if (const std::string heading = layout_.radius ? layout_.headingOf(*layout_.radius) : "";
            options_.radiusUnit.empty() && sensors_.layer->format == "shapefile" &&
            heading.size() == kShapefileLetters && lowerCase(heading).ends_with("_m")) {
            doubt(
                Message::tr("its heading %1 may have been cut short, and is taken to mean metres; "
                            "if it means miles, set --radius-unit")
                    .with(excerpt(heading)));
        }
    }

    void noteSectors() {
        const std::vector<std::size_t> places = layout_.placeColumns();
        std::vector<std::string> names;
        for (std::size_t column = 0; column < layout_.meanings.size(); ++column) {
            const Heading& heading = layout_.meanings[column];
            const bool isBeam = heading.is(Heading::Role::Sector) || heading.has("direction") ||
                                heading.has("angle");
            if (isBeam && std::ranges::count(places, column) == 0 &&
                layout_.mostly(
                    column, [](const TableCell& cell) { return coordinateIn(cell).has_value(); })) {
                names.push_back(quoted(column));
            }
        }
        if (!names.empty()) {
            doubt(Message::tr("azimuths and sectors are not applied (%1): each sensor covers its "
                              "whole disk")
                      .with(listOf(names, std::identity())));
        }
    }

    const SensorFile& sensors_;
    const SensorSetting& setting_;
    const InputOptions& options_;
    SensorInterpretation result_;
    TableLayout& layout_;
    bool isEarth_;
};

} // namespace

SensorInterpretation interpretSensors(const SensorFile& sensors, const SensorSetting& setting,
                                      const InputOptions& options) {
    return SensorInterpreter(sensors, setting, options).interpret();
}

} // namespace quadcover
