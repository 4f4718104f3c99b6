#include "core/io/regions/districts.h"

#include "core/base/job.h"
#include "core/base/message.h"
#include "core/io/shapes/repair.h"
#include "core/io/tables/field_values.h"
#include "core/io/text/packed_cells.h"
#include "core/io/text/words.h"

#include <algorithm>
#include <cmath>
#include <iterator>
#include <map>

namespace quadcover {

void requireZoneField(const std::string& field) {
    if (field.empty()) {
        throw OptionError(
            Message::tr("zones need a field of the region file; name one with --zones").text());
    }
}

Zones zonesBy(const std::string& field, const Districts& districts, Surface surface,
              const RunControl& control) {
    requireZoneField(field);
    const std::size_t column =
        fieldNamed(districts.fields, field, SourceFile(districts.source, "?"));
    Zones zones;
    std::map<std::string, std::size_t> positions;
    for (const auto& [region, values] : districts.all) {
        const auto [entry, isNew] = positions.try_emplace(
            std::string(trimmed(packedCell(values, column))), zones.names.size());
        if (isNew) {
            zones.names.push_back(entry->first);
            zones.regions.emplace_back();
        }
        std::ranges::copy(region, std::back_inserter(zones.regions[entry->second]));
    }
    Job(control, 0).forEachOf(zones.regions.size(), 1, 1, [&](std::size_t i) {
        zones.regions[i] = withinOneTurn(
            repairRegion(std::move(zones.regions[i]), {}, {control.stop}).region, surface);
    });
    return zones;
}

} // namespace quadcover
