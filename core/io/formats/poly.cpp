// Osmosis's polygon filter format, whose "!" sections are cut out of all the others.

#include "core/io/formats/decoders.h"
#include "core/io/formats/spaced_text.h"
#include "core/io/shapes/coordinate_system.h"
#include "core/io/shapes/repair.h"
#include "core/io/text/words.h"

#include <cmath>

namespace quadcover {

std::vector<DataLayer> decodePoly(const Dataset& dataset, const DecodeRequest& request) {
    const SourceFile& file = dataset.file;
    const std::string text = file.text(request.reading);
    SpacedText lines(std::string_view(text).substr(std::min(text.find('\n'), text.size())));
    TableRow row;
    const auto nextBeforeEnd = [&] {
        if (!lines.next(row)) {
            file.refuse(Message::tr("it ends before its last END; is the file cut off?").text(),
                        row.line);
        }
        return lowerCase(row[0].text) != "end";
    };
    Feature feature;
    std::vector<Ring> holes;
    while (nextBeforeEnd()) {
        const bool isHole = row[0].text.starts_with('!');
        Ring ring;
        while (nextBeforeEnd()) {
            const std::optional<double> x = parseNumber(row[0].text);
            const std::optional<double> y = parseNumber(row[1].text);
            if (!x || !y || row.cells.size() != 2 || std::abs(*x) > 360 || std::abs(*y) > 90) {
                file.refuse(Message::tr("%1 is not a longitude and a latitude, or END")
                                .with(excerpt(listOf(row.cells, &TableCell::text))),
                            row.line);
            }
            ring.push_back({*x, *y});
        }
        if (!ring.empty()) {
            isHole ? holes.push_back(std::move(ring))
                   : feature.shapes.polygons.push_back({std::move(ring)});
        }
    }
    if (lines.next(row)) {
        file.refuse(
            Message::tr("it goes on after its last END; keep one polygon file in each").text(),
            row.line);
    }
    DataLayer layer{.file = file, .format = "Osmosis poly", .crs = kLonLat};
    if (const std::size_t strays = cutHoles(feature.shapes.polygons, holes); strays > 0) {
        layer.warn(
            Message::tr("holes that lie outside every outline were left out: %1").with(strays));
    }
    FeatureCollector(layer, request.reading).add(std::move(feature));
    return {std::move(layer)};
}

} // namespace quadcover
