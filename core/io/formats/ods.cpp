// Decoded here for the same reason as xlsx: GDAL's driver loses the types and units of cells.

#include "core/io/formats/decoders.h"
#include "core/io/formats/ods_styles.h"
#include "core/io/formats/worksheet.h"
#include "core/io/source/limits.h"
#include "core/io/text/words.h"

#include <QRegularExpression>

#include <algorithm>

namespace quadcover {
namespace {

std::size_t repeatsOf(const XmlElement& element, std::string_view key) {
    return static_cast<std::size_t>(
        std::clamp(parseNumber(element.attribute(key)).value_or(1), 1.0, 1e9));
}

std::string paragraphText(const XmlElement& element) {
    if (element.name == "s") {
        constexpr std::size_t kMostSpaces = 100;
        std::string spaces(std::min(repeatsOf(element, "c"), kMostSpaces), ' ');
        return spaces;
    }
    if (isAmong(element.name, " tab line-break ")) {
        return element.name == "tab" ? "\t" : "\n";
    }
    std::string text = element.text;
    for (const XmlElement& part : element.children) {
        text += isAmong(part.name, " annotation ruby-text ") ? "" : paragraphText(part);
    }
    return text;
}

std::string shownIn(const XmlElement& cell) {
    std::string shown;
    for (const XmlElement& part : cell.children) {
        if (part.name == "p") {
            shown.append(shown.empty() ? "" : "\n").append(paragraphText(part));
        }
    }
    return std::string(trimmed(shown));
}

/// From a duration as in ISO 8601, such as PT45H06M36S.
std::optional<double> daysIn(std::string_view duration) {
    static const QRegularExpression kParts(
        R"(^(-?)P(?:(\d+)D)?T?(?:(\d+)H)?(?:(\d+)M)?(?:([\d.]+)S)?$)");
    const QRegularExpressionMatch parts = kParts.match(QString::fromUtf8(duration));
    const auto part = [&](int i) { return parts.captured(i).toDouble(); };
    const double days = part(2) + (3600 * part(3) + 60 * part(4) + part(5)) / 86'400;
    return parts.hasMatch() ? std::optional(parts.captured(1).isEmpty() ? days : -days)
                            : std::nullopt;
}

/// For a cell whose style does not tell: a formula may show the format of the cells that it uses.
TableCell cellAsShown(double number, NumberStyle::Kind kind, const std::string& shown) {
    const std::size_t first = shown.find_first_of("0123456789");
    NumberStyle style{.kind = kind};
    if (first != std::string::npos) {
        style.before = shown.substr(0, first);
        style.after = shown.substr(shown.find_last_of("0123456789") + 1);
    }
    const bool isBare = kind == NumberStyle::Kind::Plain && style.after.empty() &&
                        style.before.size() <= 1 &&
                        style.before.find_first_not_of('-') == std::string::npos;
    return isBare ? TableCell::of(number) : CellFormat({style}).cellOf(number);
}

class OdsReader {
public:
    OdsReader(const Dataset& dataset, const Reading& reading)
        : dataset_(dataset), reading_(reading) {}

    std::vector<DataLayer> read() {
        if (dataset_.parts.empty()) {
            XmlReader flat(*dataset_.file.bytes(), dataset_.file.refusal());
            readDocument(flat);
            return std::move(layers_);
        }
        if (part("META-INF/manifest.xml").find("encryption-data") != std::string_view::npos) {
            dataset_.file.refuse(
                Message::tr("the workbook has a password; save a copy without it").text());
        }
        if (!part("styles.xml").empty()) {
            readPart("styles.xml");
        }
        readPart("content.xml");
        return std::move(layers_);
    }

private:
    [[nodiscard]] std::string_view part(const char* path) const {
        const auto found = dataset_.parts.find(path);
        return found != dataset_.parts.end() ? std::string_view(found->second) : "";
    }

    void readPart(const char* path) {
        XmlReader xml(part(path), [&](const std::string& words, std::size_t /*line*/) {
            dataset_.file.refuse(Message::tr("%1: %2").with(path, words));
        });
        readDocument(xml);
    }

    void readDocument(XmlReader& xml) {
        while (xml.next()) {
            const std::string name = xml.name();
            if (name == "table" && !xml.isStart()) {
                finishSheet();
            } else if (xml.isStart()) {
                take(name, xml);
            }
        }
    }

    void take(const std::string& name, XmlReader& xml) {
        if (name == "table-row") {
            reading_.checkpoint();
            addRow(xml.element());
        } else if (name == "table-column") {
            const XmlElement column = xml.opening();
            columnStyles_.resize(
                std::min(columnStyles_.size() + repeatsOf(column, "number-columns-repeated"),
                         limits::kColumns),
                &styles_.formatOf(std::string(column.attribute("default-cell-style-name"))));
        } else if (name == "table") {
            sheet_.name = xml.opening().attribute("name");
        } else if (isAmong(name, " styles automatic-styles ")) {
            styles_.add(xml.element());
        } else if (isAmong(name, " shapes dde-links tracked-changes master-styles ")) {
            xml.element(); // The tables in these are no sheets.
        }
    }

    void finishSheet() {
        // What formulas have fetched from another file is kept as a sheet 'file:///a.ods'#Sheet1.
        if (!sheet_.name.starts_with('\'') || sheet_.name.find("'#") == std::string::npos) {
            layers_.push_back(sheetLayer(std::move(sheet_), dataset_.file, "ODS"));
        }
        sheet_ = {};
        columnStyles_.clear();
        line_ = 1;
    }

    const CellFormat& formatOf(const XmlElement& cell, const XmlElement& row, std::size_t column) {
        std::string_view style = cell.attribute("style-name");
        style = style.empty() ? row.attribute("default-cell-style-name") : style;
        return style.empty() && column < columnStyles_.size()
                   ? *columnStyles_[column]
                   : styles_.formatOf(std::string(style));
    }

    TableCell cellIn(const XmlElement& cell, const CellFormat& format) {
        using Kind = NumberStyle::Kind;
        const std::string shown = shownIn(cell);
        const std::string_view type = cell.attribute("value-type");
        if (!cell.attribute("formula").empty()) {
            if (type.empty() && cell.child("p").name.empty()) {
                return sheet_.formulaWithoutResult(cell.attribute("formula"), line_);
            }
            // Some programs give the value 0 to one that failed. "###" is a column too narrow.
            if (shown.starts_with("Err:") || (shown.starts_with('#') && !shown.starts_with("##"))) {
                return {shown};
            }
        }
        if (const std::optional<double> number = parseNumber(cell.attribute("value"));
            number && isAmong(type, " float currency percentage ")) {
            return format.isPlain()
                       ? cellAsShown(*number, type == "percentage" ? Kind::Percentage : Kind::Plain,
                                     shown)
                       : format.cellOf(*number);
        }
        if (const auto days =
                type == "time" ? daysIn(cell.attribute("time-value")) : std::nullopt) {
            return format.isPlain() ? cellAsShown(*days, Kind::Duration, shown)
                                    : format.cellOf(*days);
        }
        const std::string_view typed = trimmed(cell.attribute(std::string(type) + "-value"));
        return {typed.empty() ? shown : std::string(typed)};
    }

    /// Empty cells and rows are repeated by the million, and take no room here.
    void addRow(const XmlElement& source) {
        const SourceFile& file = dataset_.file;
        const std::size_t copies = repeatsOf(source, "number-rows-repeated");
        TableRow row;
        std::size_t column = 0;
        for (const XmlElement& cell : source.children) {
            if (!cell.name.ends_with("table-cell")) {
                continue;
            }
            const std::size_t repeats = repeatsOf(cell, "number-columns-repeated");
            const std::size_t down = repeatsOf(cell, "number-rows-spanned");
            if (down > 1) {
                sheet_.merged.push_back({line_, column, line_ + down - 1, column});
            }
            // A covered cell may still hold what it did before it was merged.
            const bool isFilled =
                cell.name == "table-cell" &&
                (!cell.children.empty() || !cell.attribute("value-type").empty() ||
                 !cell.attribute("formula").empty());
            // Equal cells are written as one, though their columns may give them different formats.
            for (std::size_t at = column; isFilled && at < column + repeats; ++at) {
                TableCell value = cellIn(cell, formatOf(cell, source, at));
                if (value.text.empty()) {
                    break;
                }
                limitColumns(at + 1, file);
                file.countUnpacked(
                    (value.text.size() + (at + 1 - row.cells.size()) * sizeof(TableCell) / 2) *
                    copies);
                row.cells.resize(at);
                row.cells.push_back(std::move(value));
            }
            column += repeats;
        }
        for (row.line = line_; !row.cells.empty() && row.line < line_ + copies; ++row.line) {
            sheet_.rows.push_back(row);
            sheet_.hiddenRows +=
                isAmong(source.attribute("visibility"), " collapse filter ") ? 1U : 0U;
        }
        line_ += copies;
    }

    const Dataset& dataset_;
    const Reading& reading_;
    OdsStyles styles_;
    std::vector<DataLayer> layers_;
    Worksheet sheet_;
    std::vector<const CellFormat*> columnStyles_;
    /// That of the next row.
    std::size_t line_ = 1;
};

} // namespace

std::vector<DataLayer> decodeOds(const Dataset& dataset, const DecodeRequest& request) {
    return OdsReader(dataset, request.reading).read();
}

} // namespace quadcover
