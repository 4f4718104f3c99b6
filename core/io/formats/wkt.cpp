#include "core/io/formats/wkt.h"

#include "core/io/formats/decoders.h"
#include "core/io/formats/ogr_shapes.h"
#include "core/io/source/limits.h"
#include "core/io/text/words.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace quadcover {
namespace {

constexpr std::string_view kWktSpaces = " \t\n\r";
constexpr std::string_view kWktBreaks = " \t\n\r(),;=";

class WktParser {
public:
    WktParser(std::string_view text, const Refusal& refuse) : text_(text), refuse_(refuse) {
        advance();
    }

    std::vector<Shapes> parse() {
        std::vector<Shapes> all;
        while (!token_.empty()) {
            if (accept("srid")) {
                expect("=");
                const double code = number();
                data_.crs = code > 0 && code < 1e9 ? "EPSG:" + toText(static_cast<int>(code)) : "";
                expect(";");
            }
            geometry(0);
            all.push_back(std::exchange(data_, {}));
            std::ignore = accept(";") || accept(",");
        }
        return all;
    }

private:
    void advance() {
        start_ =
            std::min(text_.find_first_not_of(kWktSpaces, start_ + token_.size()), text_.size());
        const std::size_t end = text_.find_first_of(kWktBreaks, start_);
        token_ = text_.substr(start_, std::max<std::size_t>(end - start_, 1));
    }

    bool accept(std::string_view word) {
        const bool matches = token_.size() == word.size() && lowerCase(token_) == word;
        if (matches) {
            advance();
        }
        return matches;
    }

    void fail(const std::string& words) const {
        const std::string_view before = text_.substr(0, start_);
        const auto row = lineAt(text_, start_);
        const std::size_t column = before.size() - (before.rfind('\n') + 1) + 1;
        refuse_(Message::tr("at character %1, %2").with(column, words), row);
    }

    void failExpecting(const std::string& wanted) const {
        fail(token_.empty()
                 ? Message::tr("the text ends where %1 should follow; is the file cut off?")
                       .with(wanted)
                 : Message::tr(
                       "%1 stands where %2 should; the form is POLYGON ((0 0, 4 0, 0 3, 0 0))")
                       .with(excerpt(token_), wanted));
    }

    void expect(std::string_view word) {
        if (!accept(word)) {
            failExpecting(excerpt(word));
        }
    }

    double number() {
        const std::optional<double> value = parseNumber(token_);
        if (!value || std::abs(*value) > 1e150) {
            failExpecting(Message::tr("a finite number up to 1e150").text());
        }
        advance();
        return value.value_or(0);
    }

    template <class Item>
    void list(const Item& item) {
        if (accept("empty")) {
            return;
        }
        expect("(");
        do {
            item();
        } while (accept(","));
        expect(")");
    }

    /// Every vertex of a ring has as many numbers as its first, which catches a lost comma.
    Ring ring() {
        Ring points;
        int firstExtras = 0;
        list([&] {
            points.push_back({number(), number()});
            int extras = 0;
            for (; extras < (points.size() == 1 ? 2 : firstExtras) && parseNumber(token_);
                 ++extras) {
                advance();
            }
            firstExtras = points.size() == 1 ? extras : firstExtras;
            if (extras != firstExtras) {
                fail(Message::tr("a vertex has fewer numbers than the first of its ring; is a "
                                 "comma missing, or one too many?")
                         .text());
            }
        });
        return points;
    }

    void line() {
        if (Ring points = ring(); !points.empty()) {
            data_.lines.push_back(std::move(points));
        }
    }

    void polygon() {
        std::vector<Ring> rings;
        list([&] { rings.push_back(ring()); });
        addPolygon(std::move(rings), data_);
    }

    /// The brackets around a point of a MULTIPOINT may be left off.
    void point() {
        const bool isBare = parseNumber(token_).has_value();
        std::ranges::copy(isBare ? Ring{{number(), number()}} : ring(),
                          std::back_inserter(data_.points));
        while (isBare && parseNumber(token_)) {
            advance();
        }
    }

    /// Geometries with arcs are rare, and are left to GDAL.
    bool acceptCurved() {
        if (!isAmong(lowerCase(token_),
                     " curvepolygon multisurface circularstring compoundcurve multicurve ")) {
            return false;
        }
        const std::size_t first = start_;
        for (int depth = 0; !token_.empty() && (token_ != ")" || depth != 1); advance()) {
            depth += static_cast<int>(token_ == "(") - static_cast<int>(token_ == ")");
        }
        if (const std::string fault = addCurvedWkt(
                std::string(text_.substr(first, start_ + 1 - first)), data_, arcVertices_);
            !fault.empty()) {
            fail(fault);
        }
        advance();
        return true;
    }

    bool acceptType(const std::string& type) {
        const bool matches =
            accept(type) || accept(type + "z") || accept(type + "m") || accept(type + "zm");
        if (matches && !accept("z") && !accept("m")) {
            accept("zm");
        }
        return matches;
    }

    void geometry(int depth) {
        if (depth > limits::kNesting) {
            fail(Message::tr("collections are nested more than %1 deep; save the polygons as one "
                             "MULTIPOLYGON")
                     .with(limits::kNesting));
        }
        if (acceptType("polygon")) {
            polygon();
        } else if (acceptType("multipolygon")) {
            list([&] { polygon(); });
        } else if (acceptType("linestring") || acceptType("linearring")) {
            line();
        } else if (acceptType("multilinestring")) {
            list([&] { line(); });
        } else if (acceptType("point")) {
            point();
        } else if (acceptType("multipoint")) {
            list([&] { point(); });
        } else if (acceptType("geometrycollection")) {
            list([&] { geometry(depth + 1); });
        } else if (!acceptCurved()) {
            failExpecting(Message::tr("POLYGON or MULTIPOLYGON").text());
        }
    }

    std::string_view text_;
    const Refusal& refuse_;
    std::size_t start_ = 0;
    std::string_view token_;
    Shapes data_;
    std::size_t arcVertices_ = 0;
};

} // namespace

std::vector<Shapes> parseWkt(std::string_view text, const Refusal& refuse) {
    return WktParser(text, refuse).parse();
}

std::vector<DataLayer> decodeWkt(const Dataset& dataset, const DecodeRequest& request) {
    DataLayer layer{dataset.file, "WKT"};
    FeatureCollector collector(layer, request.reading);
    for (Shapes& shapes : parseWkt(dataset.file.text(request.reading), dataset.file.refusal())) {
        collector.add({.shapes = std::move(shapes)});
    }
    return {std::move(layer)};
}

Region polygonsInWkt(std::string_view text, const Refusal& refuse) {
    Region region;
    for (Shapes& shapes : parseWkt(text, refuse)) {
        std::ranges::move(shapes.polygons, std::back_inserter(region));
    }
    return region;
}

} // namespace quadcover
