#include "core/io/export/feature_table.h"

#include "core/base/message.h"
#include "core/geometry/rings.h"
#include "core/io/text/words.h"

#include <cmath>
#include <map>

namespace quadcover {

void FeatureTable::noteAccuracy(double tolerance, double exactArea, Surface surface) {
    table.columns.emplace_back("tolerance");
    for (std::vector<Table::Cell>& row : table.rows) {
        row.emplace_back(tolerance);
    }
    // On the earth the coordinates always resolve a micrometre.
    if (surface == Surface::Earth) {
        return;
    }
    double area = 0;
    for (const Region& region : polygons) {
        area += RingSet(region).givenArea();
    }
    // Far more than any tolerance of the arcs explains.
    constexpr double kNoticeable = 0.01;
    if (std::abs(area - exactArea) > kNoticeable * exactArea) {
        warnings.push_back(
            Message::tr(
                "the polygons enclose %1 where the exact area is %2, because the shapes are too "
                "fine for coordinates of 14 digits; move the scene nearer the origin")
                .with(toText(area, 4), toText(exactArea, 4)));
    }
}

std::vector<std::string> fieldNamesOf(const Table& table) {
    std::vector<std::string> names;
    std::map<std::string, int> uses{{"", 1}};
    for (const std::string& column : table.columns) {
        std::string name = column;
        for (int& count = uses[lowerCase(column)]; count++ > 0;) {
            name = column + '_' + (count > 2 ? toText(count - 1) : "");
            if (uses[lowerCase(name)]++ == 0) {
                break;
            }
        }
        names.push_back(std::move(name));
    }
    return names;
}

} // namespace quadcover
