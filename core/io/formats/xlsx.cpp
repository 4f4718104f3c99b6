// GDAL's driver gives a column one type and drops its format, so a number under a heading becomes
// text and 4 "km" becomes 4. So the sheets are decoded here.

#include "core/io/formats/decoders.h"
#include "core/io/formats/xml.h"
#include "core/io/text/words.h"

#include <QDateTime>
#include <QTimeZone>

#include <cmath>
#include <map>

namespace quadcover {
namespace {

/// What a cell's format makes of its number.
struct NumberStyle {
    enum class Kind : std::uint8_t { Plain, Date, Duration, Percentage };

    Kind kind = Kind::Plain;
    const LengthUnit* unit = nullptr;
    /// Each comma after its digits shows thousands.
    double divisor = 1;
    /// Words beside the number that are no length, such as "°W" or "km²".
    std::string words{};
};

/// The "km" of [$km-407].
std::string_view currencyIn(std::string_view bracketed) {
    return bracketed.starts_with('$') ? bracketed.substr(1, bracketed.find('-') - 1) : "";
}

struct CodeParts {
    /// What is shown as it stands: in quotation marks or behind backslashes.
    std::string words;
    /// The placeholders.
    std::string signs;
};

CodeParts partsOfCode(std::string_view code) {
    std::string words;
    std::string signs;
    for (std::size_t i = 0; i < code.size() && code[i] != ';'; ++i) {
        const char close = code[i] == '"' ? '"' : ']';
        const std::size_t end = code[i] == '"' || code[i] == '[' ? code.find(close, i + 1) : i;
        if (code[i] == '\\' || code[i] == '_' || code[i] == '*') {
            words += code[i] == '\\' ? code.substr(i + 1, 1) : "";
            ++i;
        } else if (end != i) {
            const std::string_view inside = code.substr(i + 1, end - i - 1);
            words += close == '"' ? inside : currencyIn(inside);
            signs += close == ']' && isAmong(inside, " h hh H HH ") ? "[" : "";
            i = std::min(end, code.size());
        } else {
            signs += lowerCase(code.substr(i, 1));
        }
    }
    return {words, signs};
}

/// From a code such as 0.0" km".
NumberStyle styleOfCode(std::string_view code) {
    CodeParts parts = partsOfCode(code);
    const std::string& words = parts.words;
    std::string& signs = parts.signs;
    using Kind = NumberStyle::Kind;
    const auto has = [&](const char* any) { return signs.find_first_of(any) != std::string::npos; };
    if (has("%")) {
        return {Kind::Percentage};
    }
    if (has("[") || (!has("#0") && has("ydhs"))) {
        return {has("yd") ? Kind::Date : Kind::Duration};
    }
    NumberStyle style{Kind::Plain, unitIn(words)};
    for (signs.resize(signs.find_last_not_of(' ') + 1);
         style.unit != nullptr && signs.ends_with(','); signs.pop_back()) {
        style.divisor *= 1000;
    }
    const bool isTelling =
        words.find_first_of("$NSEW") != std::string::npos || words.find("²") != std::string::npos ||
        words.find("€") != std::string::npos || words.ends_with("Hz") || words.ends_with("m2");
    style.words = style.unit == nullptr && isTelling ? words : "";
    return style;
}

std::string_view builtInCode(int number) {
    if (number == 9 || number == 10) {
        return "0%";
    }
    if ((number >= 14 && number <= 17) || number == 22) {
        return "y";
    }
    return (number >= 18 && number <= 21) || (number >= 45 && number <= 47) ? "h" : "";
}

std::size_t wholeIn(std::string_view text) {
    return static_cast<std::size_t>(std::clamp(parseNumber(text).value_or(0), 0.0, 1e15));
}

/// From 1, for a reference such as "AB7"; 0 if it has no letters.
std::size_t columnOf(std::string_view reference) {
    std::size_t column = 0;
    for (const char letter :
         reference.substr(0, std::min<std::size_t>(reference.find_first_of("0123456789"), 3))) {
        column = 26 * column + static_cast<std::size_t>(letter & 0x1F);
    }
    return column;
}

/// A cell that is merged down over several rows stands only in the first.
void fillMergedDown(std::string_view range, std::vector<TableRow>& rows, const SourceFile& file) {
    const auto lineOf = [](std::string_view reference) {
        return wholeIn(
            reference.substr(std::min(reference.find_first_of("0123456789"), reference.size())));
    };
    const std::string_view first = range.substr(0, range.find(':'));
    const std::size_t column = columnOf(first);
    auto row = std::ranges::lower_bound(rows, lineOf(first), {}, &TableRow::line);
    if (row == rows.end() || column == 0 || row->line != lineOf(first) ||
        std::ranges::none_of(row->cells,
                             [](const TableCell& cell) { return cell.number.has_value(); })) {
        return; // A heading is left as it is.
    }
    const TableCell value = (*row)[column - 1];
    for (; !value.text.empty() && row != rows.end() &&
           row->line <= lineOf(range.substr(range.find(':') + 1));
         ++row) {
        file.countUnpacked(value.text.size() +
                           sizeof(TableCell) * (1 + column - std::min(column, row->cells.size())));
        row->cells.resize(std::max(row->cells.size(), column));
        row->cells[column - 1] = value;
    }
}

/// The runs of a rich text, without its phonetic guide. Excel writes a control as _x000D_.
std::string richText(const XmlElement& element) {
    std::string text = element.name == "t" ? element.text : "";
    for (const XmlElement& part : element.children) {
        text += part.name != "rph" ? richText(part) : "";
    }
    for (std::size_t at = text.find("_x000D_"); at < text.size(); at = text.find("_x000D_", at)) {
        text.erase(at, 7);
    }
    return text;
}

class Workbook {
public:
    Workbook(const Dataset& dataset, const Reading& reading)
        : dataset_(dataset), reading_(reading) {
        if (dataset.parts.contains("xl/sharedStrings.xml")) {
            for (XmlReader xml = open("xl/sharedStrings.xml"); xml.next();) {
                if (xml.isStart() && xml.name() == "si") {
                    strings_.emplace_back(trimmed(richText(xml.element())));
                }
            }
        }
        const XmlElement styles = whole("xl/styles.xml");
        std::map<std::string_view, std::string_view> codes;
        for (const XmlElement& format : styles.child("numfmts").children) {
            codes[format.attribute("numfmtid")] = format.attribute("formatcode");
        }
        for (const XmlElement& style : styles.child("cellxfs").children) {
            const std::string_view id = style.attribute("numfmtid");
            styles_.insert(styles_.end(), style.name == "xf" ? 1 : 0,
                           styleOfCode(codes.contains(id)
                                           ? codes[id]
                                           : builtInCode(static_cast<int>(wholeIn(id) % 1000))));
        }
    }

    std::vector<DataLayer> sheets() {
        std::map<std::string_view, std::string> paths;
        const XmlElement links = whole("xl/_rels/workbook.xml.rels");
        for (const XmlElement& link : links.children) {
            const std::string target(link.attribute("target"));
            paths[link.attribute("id")] =
                target.starts_with('/') ? target.substr(1) : "xl/" + target;
        }
        const XmlElement book = whole("xl/workbook.xml");
        std::vector<DataLayer> layers;
        for (const XmlElement& sheet : book.child("sheets").children) {
            if (sheet.name == "sheet") {
                layers.push_back(readSheet(std::exchange(paths[sheet.attribute("id")], {})));
                layers.back().name = sheet.attribute("name");
            }
        }
        return layers;
    }

private:
    [[nodiscard]] XmlReader open(const std::string& path) const {
        const auto refuse = [this, path](const std::string& words, std::size_t /*line*/) {
            dataset_.file.refuse(Message::tr("%1: %2").with(path, words));
        };
        return {dataset_.parts.contains(path) ? std::string_view(dataset_.parts.at(path)) : "",
                refuse};
    }

    [[nodiscard]] XmlElement whole(const std::string& path) const {
        XmlReader xml = open(path);
        return dataset_.parts.contains(path) && xml.next() ? xml.element() : XmlElement();
    }

    [[nodiscard]] static TableCell shown(double number, const NumberStyle& style) {
        constexpr double kLastDate = 2'958'466;
        const double seconds = std::round(std::abs(number) * 864e8) / 1e6;
        if (style.kind == NumberStyle::Kind::Date && number >= 0 && number < kLastDate) {
            const QDateTime time =
                QDate(1899, 12, 30).startOfDay(QTimeZone::utc()).addSecs(std::llround(seconds));
            return {time.toString(time.time() == QTime(0, 0) ? "yyyy-MM-dd" : "yyyy-MM-ddThh:mm:ss")
                        .toStdString()};
        }
        if (style.kind == NumberStyle::Kind::Duration) {
            // People keep degrees, minutes and seconds as hours, minutes and seconds.
            return {QString::asprintf(
                        "%s%.0f:%02.0f:%.8g", number < 0 ? "-" : "", std::floor(seconds / 3600),
                        std::floor(std::fmod(seconds, 3600) / 60), std::fmod(seconds, 60))
                        .toStdString()};
        }
        if (style.kind == NumberStyle::Kind::Percentage) {
            return {toText(100 * number, 12) + '%'};
        }
        TableCell cell = TableCell::of(number / style.divisor);
        cell.unit = style.unit;
        return style.words.empty() ? cell : TableCell{cell.text + style.words};
    }

    [[nodiscard]] TableCell cellIn(const XmlElement& cell) const {
        const std::string_view type = cell.attribute("t");
        const std::string& value = cell.child("v").text;
        if (type == "s") {
            return {!value.empty() && wholeIn(value) < strings_.size() ? strings_[wholeIn(value)]
                                                                       : ""};
        }
        if (type == "b") {
            return {value == "1" ? "true" : "false"};
        }
        if (const std::optional<double> number = parseNumber(value);
            number && (type.empty() || type == "n")) {
            const std::size_t style = wholeIn(cell.attribute("s"));
            return shown(*number, style < styles_.size() ? styles_[style] : NumberStyle());
        }
        // A formula that no program has worked out must not pass for an empty cell.
        const std::string& formula = cell.child("f").text;
        return {std::string(trimmed(value.empty() && !formula.empty() && type != "str"
                                        ? '=' + formula
                                        : value + richText(cell.child("is"))))};
    }

    TableRow rowIn(const XmlElement& source, std::size_t line) {
        TableRow row{line, {}};
        std::size_t column = 0;
        for (const XmlElement& cell : source.children) {
            const std::size_t named = columnOf(cell.attribute("r"));
            column = named > 0 ? named : column + (cell.name == "c" ? 1 : 0);
            if (TableCell value = cellIn(cell); !value.text.empty() && column > 0) {
                limitColumns(column, dataset_.file);
                // A shared string and a far column both take more room here than in the file.
                dataset_.file.countUnpacked(value.text.size() +
                                            sizeof(TableCell) *
                                                (column - std::min(column, row.cells.size() + 1)));
                row.cells.resize(std::max(row.cells.size(), column));
                row.cells[column - 1] = std::move(value);
            }
        }
        return row;
    }

    DataLayer readSheet(const std::string& path) {
        std::vector<TableRow> rows;
        std::size_t line = 0;
        std::size_t hidden = 0;
        for (XmlReader xml = open(path); xml.next();) {
            if (xml.isStart() && xml.name() == "row") {
                reading_.checkpoint();
                const XmlElement source = xml.element();
                line = std::max(line + 1, wholeIn(source.attribute("r")));
                if (TableRow row = rowIn(source, line); !row.isBlank()) {
                    hidden += isAmong(source.attribute("hidden"), " 1 true ") ? 1U : 0U;
                    rows.push_back(std::move(row));
                }
            } else if (xml.isStart() && xml.name() == "mergecell") {
                fillMergedDown(xml.opening().attribute("ref"), rows, dataset_.file);
            }
        }
        return sheetLayer(dataset_.file, "xlsx", std::move(rows), hidden);
    }

    const Dataset& dataset_;
    const Reading& reading_;
    std::vector<std::string> strings_;
    std::vector<NumberStyle> styles_;
};

} // namespace

std::vector<DataLayer> decodeXlsx(const Dataset& dataset, const DecodeRequest& request) {
    return Workbook(dataset, request.reading).sheets();
}

} // namespace quadcover
