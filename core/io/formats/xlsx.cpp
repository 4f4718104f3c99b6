// GDAL's driver gives a column one type and drops its format, so a number under a heading becomes
// text and 4 "km" becomes 4. So the sheets are decoded here.

#include "core/io/formats/cell_format.h"
#include "core/io/formats/decoders.h"
#include "core/io/formats/office_package.h"
#include "core/io/formats/worksheet.h"
#include "core/io/text/words.h"

#include <QRegularExpression>

#include <map>
#include <set>

namespace quadcover {
namespace {

/// Those from 27 to 36 and from 50 to 58 are East Asia's.
std::string_view builtInCode(std::size_t number) {
    const auto isIn = [&](std::size_t first, std::size_t last) {
        return number >= first && number <= last;
    };
    if (isIn(5, 8) || number == 42 || number == 44) {
        return "$0";
    }
    if (isIn(9, 10)) {
        return "0%";
    }
    if (isIn(18, 21) || isIn(32, 33) || isIn(45, 47)) {
        return "h";
    }
    return isIn(14, 22) || isIn(27, 36) || isIn(50, 58) ? "y" : "0";
}

std::size_t wholeIn(std::string_view text) {
    return static_cast<std::size_t>(std::clamp(parseNumber(text).value_or(0), 0.0, 1e15));
}

bool isTrue(std::string_view attribute) {
    return attribute == "1" || attribute == "true";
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

/// From a reference such as "C2:D4".
std::optional<Worksheet::Range> rangeOf(std::string_view reference) {
    const auto lineOf = [](std::string_view cell) {
        return wholeIn(cell.substr(std::min(cell.find_first_of("0123456789"), cell.size())));
    };
    const std::string_view first = reference.substr(0, reference.find(':'));
    const std::string_view last = reference.substr(reference.find(':') + 1);
    if (columnOf(first) == 0 || columnOf(last) == 0) {
        return std::nullopt;
    }
    return Worksheet::Range{lineOf(first), columnOf(first) - 1, lineOf(last), columnOf(last) - 1};
}

/// Excel writes a character that XML cannot hold as _x000D_, and an underscore before such a
/// pattern as _x005F_.
std::string unescapedText(const std::string& written) {
    if (written.find("_x") == std::string::npos) {
        return written;
    }
    static const QRegularExpression kEscape("_x([0-9A-Fa-f]{4})_");
    const QString whole = QString::fromStdString(written);
    QString text;
    qsizetype done = 0;
    for (const QRegularExpressionMatch& escape : kEscape.globalMatch(whole)) {
        text += QStringView(whole).sliced(done, escape.capturedStart() - done);
        if (const QChar character(escape.captured(1).toUShort(nullptr, 16));
            character != '\r' && !character.isNull()) {
            text += character;
        }
        done = escape.capturedEnd();
    }
    return (text + whole.sliced(done)).toStdString();
}

/// The runs of a rich text, without its phonetic guide.
std::string richText(const XmlElement& element) {
    std::string text = element.name == "t" ? unescapedText(element.text) : "";
    for (const XmlElement& part : element.children) {
        text += part.name != "rph" ? richText(part) : "";
    }
    return text;
}

/// What the sheets of a workbook share.
struct Workbook {
    std::vector<std::string> strings{};
    std::vector<CellFormat> formats{};
    QDate epoch{};
    /// Whether its writer asks for all formulas to be calculated when it is opened.
    bool awaitsCalculation = false;
};

std::vector<std::string> sharedStrings(const OfficePackage& package, const std::string& path) {
    std::vector<std::string> strings;
    if (path.empty()) {
        return strings;
    }
    for (XmlReader xml = package.open(path); xml.next();) {
        if (xml.isStart() && xml.name() == "si") {
            strings.emplace_back(trimmed(richText(xml.element())));
        }
    }
    return strings;
}

std::vector<CellFormat> cellFormats(const XmlElement& styles) {
    std::map<std::size_t, CellFormat> byNumber;
    for (const XmlElement& format : styles.child("numfmts").children) {
        if (format.name == "numfmt") {
            byNumber[wholeIn(format.attribute("numfmtid"))] =
                CellFormat::ofCode(format.attribute("formatcode"));
        }
    }
    std::vector<CellFormat> formats;
    for (const XmlElement& style : styles.child("cellxfs").children) {
        if (style.name == "xf") {
            const std::size_t number = wholeIn(style.attribute("numfmtid"));
            if (!byNumber.contains(number)) {
                byNumber[number] = CellFormat::ofCode(builtInCode(number));
            }
            formats.push_back(byNumber[number]);
        }
    }
    return formats;
}

class XlsxSheetReader {
public:
    XlsxSheetReader(const Workbook& book, const SourceFile& file) : book_(book), file_(file) {}

    Worksheet read(XmlReader& xml, const Reading& reading) {
        while (xml.next()) {
            if (xml.isStart() && xml.name() == "row") {
                reading.checkpoint();
                addRow(xml.element());
            } else if (xml.isStart() && xml.name() == "mergecell") {
                if (const auto range = rangeOf(xml.opening().attribute("ref"))) {
                    sheet_.merged.push_back(*range);
                }
            }
        }
        // A writer that cannot calculate gives 0 for every result.
        for (const auto& [position, column, formula] : zeroResults_) {
            if (!calculatedColumns_.contains(column)) {
                TableRow& row = sheet_.rows[position];
                row.cells[column] = sheet_.formulaWithoutResult(formula, row.line);
            }
        }
        return std::move(sheet_);
    }

private:
    [[nodiscard]] TableCell valueIn(const XmlElement& cell) const {
        const std::string_view type = cell.attribute("t");
        const std::string_view value = trimmed(cell.child("v").text);
        if (type == "s" && !value.empty()) {
            if (wholeIn(value) >= book_.strings.size()) {
                file_.refuse(Message::tr("a cell refers to a text that the workbook lacks; save or "
                                         "download it again")
                                 .text(),
                             line_);
            }
            return {book_.strings[wholeIn(value)]};
        }
        if (type == "b" && !value.empty()) {
            return {isTrue(value) ? "true" : "false"};
        }
        if (const std::optional<double> number = parseNumber(value);
            number && (type.empty() || type == "n")) {
            const std::size_t style = wholeIn(cell.attribute("s"));
            return style < book_.formats.size() ? book_.formats[style].cellOf(*number, book_.epoch)
                                                : TableCell::of(*number);
        }
        return {
            std::string(trimmed(unescapedText(std::string(value)) + richText(cell.child("is"))))};
    }

    TableCell cellIn(const XmlElement& cell, std::size_t column) {
        TableCell value = valueIn(cell);
        if (cell.child("f").name.empty()) {
            return value;
        }
        const std::string formula = "=" + cell.child("f").text;
        const bool isEmptyText = cell.attribute("t") == "str" && !cell.child("v").name.empty();
        if (value.text.empty()) {
            return isEmptyText ? value : sheet_.formulaWithoutResult(formula, line_);
        }
        if (book_.awaitsCalculation && parseNumber(cell.child("v").text) == 0.0) {
            zeroResults_.emplace_back(sheet_.rows.size(), column, formula);
        } else {
            calculatedColumns_.insert(column);
        }
        return value;
    }

    void addRow(const XmlElement& source) {
        line_ = std::max(line_ + 1, wholeIn(source.attribute("r")));
        TableRow row{line_, {}};
        std::size_t column = 0;
        for (const XmlElement& cell : source.children) {
            if (cell.name != "c") {
                continue;
            }
            const std::size_t named = columnOf(cell.attribute("r"));
            column = named > 0 ? named : column + 1;
            if (TableCell value = cellIn(cell, column - 1); !value.text.empty()) {
                limitColumns(column, file_);
                // A shared string and a far column both take more room here than in the file.
                file_.countUnpacked(value.text.size() +
                                    sizeof(TableCell) *
                                        (column - std::min(column, row.cells.size() + 1)));
                row.cells.resize(std::max(row.cells.size(), column));
                row.cells[column - 1] = std::move(value);
            }
        }
        if (!row.cells.empty()) {
            sheet_.hiddenRows += isTrue(source.attribute("hidden")) ? 1U : 0U;
            sheet_.rows.push_back(std::move(row));
        }
    }

    const Workbook& book_;
    const SourceFile& file_;
    Worksheet sheet_;
    std::size_t line_ = 0;
    /// The row's position and the column of each formula whose 0 may be no result.
    std::vector<std::tuple<std::size_t, std::size_t, std::string>> zeroResults_;
    std::set<std::size_t> calculatedColumns_;
};

} // namespace

std::vector<DataLayer> decodeXlsx(const Dataset& dataset, const DecodeRequest& request) {
    const OfficePackage package(dataset);
    const std::string path = package.related("", "officeDocument", "xl/workbook.xml");
    const XmlElement root = package.whole(path.empty() ? "xl/workbook.xml" : path);
    const Workbook book{
        sharedStrings(package, package.related(path, "sharedStrings", "xl/sharedStrings.xml")),
        cellFormats(package.whole(package.related(path, "styles", "xl/styles.xml"))),
        isTrue(root.child("workbookpr").attribute("date1904")) ? QDate(1904, 1, 1)
                                                               : QDate(1899, 12, 30),
        isTrue(root.child("calcpr").attribute("fullcalconload"))};
    std::map<std::string, std::string> sheetPaths;
    for (const OfficePackage::Relationship& link : package.relationshipsOf(path)) {
        sheetPaths[link.id] = link.path;
    }
    std::vector<DataLayer> layers;
    for (const XmlElement& entry : root.child("sheets").children) {
        // An old module of macros is listed as a sheet, and has no part.
        if (const std::string id(entry.attribute("id")); entry.name == "sheet" && !id.empty()) {
            XmlReader xml = package.open(sheetPaths.try_emplace(id, id).first->second);
            Worksheet sheet = XlsxSheetReader(book, dataset.file).read(xml, request.reading);
            sheet.name = unescapedText(std::string(entry.attribute("name")));
            layers.push_back(sheetLayer(std::move(sheet), dataset.file, "xlsx"));
        }
    }
    return layers;
}

} // namespace quadcover
