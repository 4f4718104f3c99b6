#include "core/io/sensors/sensor_file.h"

#include "core/io/coordinate_system.h"
#include "core/io/limits.h"
#include "core/io/sensors/radius_rule.h"
#include "core/io/table_text.h"
#include "core/io/words.h"

#include <algorithm>
#include <cmath>

namespace quadcover {
namespace {

constexpr std::size_t kMostRowWarnings = 10;

bool isLonLatPair(Point place) {
    return place.x >= -360 && place.x <= 360 && std::abs(place.y) <= 90;
}

/// Turns rows into sensors.
class SensorRows {
public:
    SensorRows(const PlaceTable& table, LoadedScene& loaded, const std::string& regionCrs,
               const Reading& reading)
        : table_(table), layout_(table.layout), loaded_(loaded), reading_(reading),
          isEarth_(loaded.scene.surface == Surface::Earth), system_(systemFor(regionCrs)),
          radius_(table, loaded.scene.surface, reading) {
        for (std::size_t column = 0; column < layout_.width; ++column) {
            const bool isUsed =
                std::ranges::count(layout_.x, column) + std::ranges::count(layout_.y, column) > 0 ||
                column == layout_.position || column == layout_.name || column == radius_.column();
            if (!isUsed && !isUnusedKmlField(column)) {
                others_.push_back(column);
                loaded.detailColumns.push_back(layout_.headingOf(column));
            }
        }
    }

    void read() {
        const std::unique_ptr<RowReader> rows = table_.rows();
        std::size_t count = 0;
        for (TableRow row; rows->next(row); ++count) {
            if (count % 4096 == 0) {
                reading_.report(rows->fractionRead());
            }
            if (row.line <= layout_.lastLineBeforeData ||
                (isDecoration(row) && !layout_.placeIn(row)) || row.cells == layout_.header) {
                continue;
            }
            if (const std::string fault = add(row); !fault.empty()) {
                skip(row, fault);
            }
        }
        judge();
    }

private:
    [[nodiscard]] bool isUnusedKmlField(std::size_t column) const {
        constexpr std::string_view kOfDisplay =
            " timestamp begin end altitudeMode tessellate extrude visibility drawOrder icon ";
        return table_.isLayer &&
               kOfDisplay.find(' ' + layout_.headingOf(column) + ' ') != std::string_view::npos &&
               std::ranges::count(layout_.header, "altitudeMode") > 0;
    }

    void assume(const std::string& words) const {
        reading_.warnings.push_back(table_.file.remark(words));
    }

    [[nodiscard]] CoordinateSystem systemFor(const std::string& regionCrs) const {
        if (!isEarth_ || !table_.crs.empty() || layout_.isInDegrees) {
            return CoordinateSystem(isEarth_ && !table_.crs.empty() ? table_.crs : kLonLat);
        }
        const bool fitsDegrees = std::ranges::all_of(layout_.sample, [&](const TableRow& row) {
            const Point place = layout_.placeIn(row).value_or(Point());
            return std::max(std::abs(place.x), std::abs(place.y)) <= 360;
        });
        if (CoordinateSystem ofRegion(regionCrs.empty() || fitsDegrees ? kLonLat : regionCrs);
            ofRegion.isProjected()) {
            assume(Message::tr("it names no coordinate system, and is taken to be in the region's, "
                               "%1; --sensors-crs overrules that")
                       .with(ofRegion.name()));
            return ofRegion;
        }
        if (fitsDegrees && !layout_.sample.empty() && !layout_.position &&
            !reading_.options.columns.contains("x")) {
            assume(Message::tr("the region is on the earth, so the columns %1 and %2 are taken as "
                               "longitude and latitude, and a radius without a unit as metres; see "
                               "--columns, --sensors-crs and --planar")
                       .with(excerpt(layout_.headingOf(layout_.x.front())),
                             excerpt(layout_.headingOf(layout_.y.front()))));
        }
        return CoordinateSystem(kLonLat);
    }

    [[nodiscard]] std::string whyNoPlace(const TableRow& row) const {
        const auto cell = [&](std::size_t column) {
            return excerpt(column < row.cells.size() ? row.cells[column] : "");
        };
        return layout_.position
                   ? Message::tr("%1 is not a pair of coordinates; write it like 45.11, 7.2")
                         .with(cell(*layout_.position))
                   : Message::tr("%1 and %2 are not two finite coordinates; write each like 12.5 "
                                 "or 45°6'36\"N")
                         .with(cell(layout_.x.front()), cell(layout_.y.front()));
    }

    std::string whyNotOnEarth(Point place) {
        if (!system_.isLonLat()) {
            return Message::tr("%1 has no place on the earth in %2; check --sensors-crs")
                .with(place, system_.name());
        }
        if (isLonLatPair({place.y, place.x})) {
            ++looksSwapped_;
            return Message::tr("the latitude %1 is beyond 90; if longitude and latitude are "
                               "swapped, name the right ones with --columns x=...,y=...")
                .with(place.y);
        }
        return Message::tr("%1 is not a longitude and a latitude; name the coordinate system with "
                           "--sensors-crs, as in --sensors-crs EPSG:32632, or pass --planar")
            .with(place);
    }

    /// Returns why the row is unusable, or nothing.
    std::string add(const TableRow& row) {
        if (!row.fault.empty()) {
            return row.fault;
        }
        if (row.cells.size() > layout_.width &&
            !std::ranges::all_of(std::span(row.cells).subspan(layout_.width),
                                 &std::string::empty)) {
            return Message::tr("it has %1 cells where the table has %2 columns; put text and "
                               "decimal commas in quotation marks")
                .with(row.cells.size(), layout_.width);
        }
        const std::optional<Point> place = layout_.placeIn(row);
        if (!place || std::max(std::abs(place->x), std::abs(place->y)) > 1e150) {
            return whyNoPlace(row);
        }
        Disk disk{*place};
        system_.toLonLat({&disk.centre, 1});
        if (isEarth_ && !isLonLatPair(disk.centre)) {
            return whyNotOnEarth(*place);
        }
        if (std::string fault = radius_.read(row, disk.radius); !fault.empty()) {
            return fault;
        }
        if (loaded_.scene.disks.size() == limits::kSensors) {
            table_.file.refuse(Message::tr("it has more than the limit of %1 sensors; cut it down "
                                           "to the area that you need")
                                   .with(limits::kSensors));
        }
        const auto cell = [&](std::size_t column) {
            return column < row.cells.size() ? std::string_view(row.cells[column]) : "";
        };
        details_.resize(others_.size());
        std::ranges::transform(others_, details_.begin(), cell);
        loaded_.scene.disks.push_back(disk);
        loaded_.sensorNames.push_back(
            textInCell(std::string(layout_.name ? cell(*layout_.name) : "")));
        loaded_.sensorDetails.push_back(joinedDetails(details_));
        return {};
    }

    [[nodiscard]] std::string remark(const TableRow& row, const std::string& words) const {
        return table_.isLayer
                   ? table_.file.remark(Message::tr("feature %1: %2").with(row.line, words))
                   : table_.file.remark(words, row.line);
    }

    void skip(const TableRow& row, const std::string& fault) {
        if (reading_.options.strict) {
            throw InputError(remark(row, fault));
        }
        if (skipped_++ == 0 || looksSwapped_ == 1) {
            telling_ = skipped_ == 1 || fault.find("--columns") != std::string::npos
                           ? remark(row, fault)
                           : telling_;
        }
        if (skipped_ <= kMostRowWarnings) {
            rowWarnings_.push_back(remark(row, Message::tr("skipped, because %1").with(fault)));
        }
    }

    /// When most rows fail alike, those that pass are misread too.
    void judge() {
        const std::size_t usable = loaded_.scene.disks.size();
        if ((skipped_ > 0 && usable == 0) || looksSwapped_ > std::max<std::size_t>(usable / 4, 1)) {
            throw InputError(telling_);
        }
        std::ranges::move(rowWarnings_, std::back_inserter(reading_.warnings));
        if (skipped_ > kMostRowWarnings) {
            assume(
                Message::tr("%1 rows were skipped in all, and %2 used; --strict stops at the first")
                    .with(skipped_, usable));
        }
    }

    const PlaceTable& table_;
    const Layout& layout_;
    LoadedScene& loaded_;
    const Reading& reading_;
    bool isEarth_;
    CoordinateSystem system_;
    RadiusRule radius_;
    std::vector<std::size_t> others_;
    std::vector<std::string> details_;
    std::size_t skipped_ = 0;
    std::size_t looksSwapped_ = 0;
    /// The fault that best explains a refusal of the whole file.
    std::string telling_;
    Warnings rowWarnings_;
};

} // namespace

SensorFile::SensorFile(const SourceFile& file, const Reading& reading)
    : table_(choose(file, reading)) {
    table_.crs = reading.options.sensorsCrs.empty() ? table_.crs : reading.options.sensorsCrs;
}

PlaceTable SensorFile::choose(const SourceFile& file, const Reading& reading) {
    std::vector<PlaceTable> tables = tablesIn(file, reading);
    if (tables.empty()) {
        file.refuse(
            Message::tr(
                "it holds no points and no table; the region comes first and the sensors second")
                .text());
    }
    const std::string names = listOf(tables, &PlaceTable::name);
    std::ranges::transform(tables, std::back_inserter(layers_), &PlaceTable::name);
    if (const std::string& wanted = reading.options.sensorsLayer; !wanted.empty()) {
        std::erase_if(tables, [&](const PlaceTable& table) {
            return plainWords(table.name) != plainWords(wanted);
        });
        if (tables.empty()) {
            file.refuse(Message::tr("it has no sheet or layer %1; --sensors-layer takes one of: %2")
                            .with(excerpt(wanted), names));
        }
    }
    const auto hasPlaces = [](const PlaceTable& table) { return table.layout.hasPlaces(); };
    PlaceTable chosen = *std::ranges::max_element(
        tables, {}, [](const PlaceTable& table) { return table.layout.score; });
    if (std::ranges::count_if(tables, [&](const PlaceTable& table) {
            return hasPlaces(table) && table.layout.header.empty() == chosen.layout.header.empty();
        }) > 1) {
        chosen.layout.problem = Message::tr("several of its sheets or layers could be the sensors; "
                                            "choose one with --sensors-layer: %1")
                                    .with(names);
    }
    return chosen;
}

void SensorFile::readInto(LoadedScene& loaded, const std::string& regionCrs,
                          const Reading& reading) const {
    if (!layout().problem.empty()) {
        file().refuse(layout().problem);
    }
    for (const std::string& assumption : layout().assumptions) {
        reading.warnings.push_back(file().remark(assumption));
    }
    SensorRows(table_, loaded, regionCrs, reading).read();
}

} // namespace quadcover
