#include "core/io/sensors/radius_rule.h"

#include "core/io/tables/columns.h"
#include "core/io/words.h"

namespace quadcover {
namespace {

bool isUsableRadius(const std::optional<Length>& length) {
    return length && length->value >= 0 && length->value <= 1e140;
}

std::optional<LengthUnit> radiusUnitOf(const InputOptions& options) {
    const std::optional<LengthUnit> unit = unitIn(options.radiusUnit);
    if (!options.radiusUnit.empty() && !unit) {
        throw OptionError(Message::tr("--radius-unit is %1; choose m, km, ft, mi or nmi")
                              .with(excerpt(options.radiusUnit)));
    }
    return unit;
}

Length lengthGiven(const std::string& text) {
    const std::optional<Length> given = parseLength(text, '.');
    if (!given || !isUsableRadius(given) ||
        (isDoubtful(text) && text.find(',') != std::string::npos)) {
        throw OptionError(
            Message::tr("--radius is %1; give a number from 0 to 1e140, as in 500, 2.5km or 10mi")
                .with(excerpt(text)));
    }
    return *given;
}

double converted(const Length& length, const std::optional<LengthUnit>& usual, bool isEarth) {
    const double metres = length.unit.value_or(usual.value_or(LengthUnit())).metres;
    // Kilometres are left untouched, so that they come back to the last bit.
    return isEarth && metres == 1000 ? length.value : length.value * metres / (isEarth ? 1000 : 1);
}

} // namespace

RadiusRule::RadiusRule(const PlaceTable& table, Surface surface, const Reading& reading)
    : column_(reading.options.radius.empty() ? table.layout.radius : std::nullopt),
      decimalMark_(table.layout.radiusMark), isEarth_(surface == Surface::Earth) {
    const InputOptions& options = reading.options;
    const Layout& layout = table.layout;
    const auto warn = [&](const std::string& words) {
        reading.warnings.push_back(table.file.remark(words));
    };
    unit_ = options.radiusUnit.empty() && column_ ? layout.unit : radiusUnitOf(options);
    if (const std::string& text =
            options.radius.empty() && !column_ ? options.spareRadius : options.radius;
        !text.empty()) {
        const Length given = lengthGiven(text);
        fixed_ = converted(given, unit_, isEarth_);
        unit_ = given.unit ? given.unit : unit_;
        if (layout.radius) {
            warn(Message::tr("--radius is used for every sensor, and not the column %1")
                     .with(excerpt(layout.headingOf(*layout.radius))));
        }
    } else if (!column_ && !layout.sample.empty()) {
        table.file.refuse(
            Message::tr("it has no column for the radius; give one for all sensors with --radius, "
                        "as in --radius 2.5km, or name the column with --columns radius=...")
                .text());
    } else if (isEarth_ && !unit_ && !layout.strangeUnit.empty()) {
        table.file.refuse(
            Message::tr("its radii are in %1, which is no length; give --radius-unit, or pass "
                        "--planar to take all numbers as they are")
                .with(excerpt(layout.strangeUnit)));
    }
    if (!isEarth_ && unit_ && (unit_->metres != 1 || layout.isInDegrees)) {
        warn(Message::tr("the scene is on the plane, so its coordinates are taken as metres for "
                         "the radii in %1; if they are in %1 too, give --radius-unit m")
                 .with(unit_->symbol));
    }
}

double radiusGiven(const std::string& text, Surface surface, const InputOptions& options,
                   Warnings& warnings) {
    const Length given = lengthGiven(text);
    if (surface == Surface::Plane && given.unit && given.unit->metres != 1) {
        warnings.push_back(
            Message::tr("the scene is on the plane, so its coordinates are taken as metres for the "
                        "radius %1; give it without a unit to use theirs")
                .with(excerpt(text)));
    }
    return converted(given, radiusUnitOf(options), surface == Surface::Earth);
}

std::string RadiusRule::read(const TableRow& row, double& radius) const {
    radius = fixed_;
    if (column_) {
        const std::string_view cell =
            *column_ < row.cells.size() ? std::string_view(row.cells[*column_]) : "";
        const std::optional<Length> length = parseLength(cell, decimalMark_);
        if (!length || !isUsableRadius(length)) {
            return Message::tr("the radius is %1; write a number of zero or more, as in 500 or 2.5 "
                               "km, or give one for all with --radius")
                .with(excerpt(cell));
        }
        radius = converted(*length, unit_, isEarth_);
    }
    return {};
}

} // namespace quadcover
