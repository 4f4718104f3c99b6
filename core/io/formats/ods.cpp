// Decoded here for the same reason as xlsx: GDAL's driver loses the types and units of cells.

#include "core/io/formats/decoders.h"
#include "core/io/formats/xml.h"
#include "core/io/text/words.h"

#include <algorithm>

namespace quadcover {
namespace {

std::size_t repeatsOf(const XmlElement& element, std::string_view key) {
    return static_cast<std::size_t>(
        std::clamp(parseNumber(element.attribute(key)).value_or(1), 1.0, 1e9));
}

std::string paragraphText(const XmlElement& element) {
    std::string text = element.text;
    if (isAmong(element.name, " s tab line-break ")) {
        text += ' ';
    }
    for (const XmlElement& part : element.children) {
        text += paragraphText(part);
    }
    return text;
}

TableCell odsCell(const XmlElement& cell) {
    std::string shown;
    for (const XmlElement& part : cell.children) {
        if (part.name == "p") {
            shown.append(shown.empty() ? "" : "\n").append(paragraphText(part));
        }
    }
    const std::string_view type = cell.attribute("value-type");
    if (const std::optional<double> number = parseNumber(cell.attribute("value"));
        number && type == "float") {
        TableCell typed = TableCell::of(*number);
        typed.unit = unitIn(std::string_view(shown).substr(shown.find_last_of("0123456789") + 1));
        return typed;
    }
    const std::string_view typed = cell.attribute(type == "date" ? "date-value" : "boolean-value");
    return {std::string(typed.empty() ? trimmed(shown) : typed)};
}

/// Empty cells and rows are repeated by the million, and take no room here.
TableRow odsRow(const XmlElement& source, const SourceFile& file) {
    TableRow row;
    std::size_t column = 0;
    for (const XmlElement& cell : source.children) {
        const std::size_t repeats =
            cell.name.ends_with("table-cell") ? repeatsOf(cell, "number-columns-repeated") : 0;
        if (const TableCell value = odsCell(cell); !value.text.empty()) {
            limitColumns(column + repeats, file);
            file.countUnpacked((repeats * value.text.size() +
                                (column + repeats - row.cells.size()) * sizeof(TableCell) / 2) *
                               repeatsOf(source, "number-rows-repeated"));
            row.cells.resize(column);
            row.cells.resize(column + repeats, value);
        }
        column += repeats;
    }
    return row;
}

} // namespace

std::vector<DataLayer> decodeOds(const Dataset& dataset, const DecodeRequest& request) {
    const auto content = dataset.parts.find("content.xml");
    XmlReader xml(content != dataset.parts.end() ? std::string_view(content->second) : "",
                  [&](const std::string& words, std::size_t) { dataset.file.refuse(words); });
    std::vector<DataLayer> layers;
    std::string name;
    std::vector<TableRow> rows;
    std::size_t line = 0;
    std::size_t hidden = 0;
    while (xml.next()) {
        if (xml.name() == "table" && xml.isStart()) {
            name = xml.opening().attribute("name");
            line = hidden = 0;
        } else if (xml.name() == "table") {
            layers.push_back(sheetLayer(dataset.file, "ODS", std::exchange(rows, {}), hidden));
            layers.back().name = name;
        } else if (xml.name() == "table-row") {
            request.reading.checkpoint();
            const XmlElement source = xml.element();
            TableRow row = odsRow(source, dataset.file);
            const std::size_t last = line + repeatsOf(source, "number-rows-repeated");
            for (row.line = line + 1; !row.cells.empty() && row.line <= last; ++row.line) {
                rows.push_back(row);
                hidden += isAmong(source.attribute("visibility"), " collapse filter ") ? 1U : 0U;
            }
            line = last;
        }
    }
    return layers;
}

} // namespace quadcover
