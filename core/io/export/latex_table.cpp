#include "core/io/export/latex_table.h"

#include "core/base/message.h"
#include "core/io/export/feature_table.h"
#include "core/io/text/number_format.h"
#include "core/io/text/titles.h"
#include "core/io/text/words.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>
#include <map>

namespace quadcover {
namespace {

std::string latexText(std::string_view text) {
    const std::map<char, const char*> commands{{'\\', "textbackslash"},  {'~', "textasciitilde"},
                                               {'^', "textasciicircum"}, {'<', "textless"},
                                               {'>', "textgreater"},     {'|', "textbar"},
                                               {'"', "textquotedbl"},    {'`', "textasciigrave"}};
    std::string escaped;
    for (const char c : text) {
        if (commands.contains(c)) {
            escaped.append("\\").append(commands.at(c)).append("{}");
        } else if (std::string_view("&%$#_{}").find(c) != std::string_view::npos) {
            escaped.append({'\\', c});
        } else if (c == '[' || c == '*' || (c == '-' && escaped.ends_with('-'))) {
            // The line break before would take the first two as its own, and hyphens would fuse.
            escaped.append({'{', c, '}'});
        } else {
            escaped += static_cast<unsigned char>(c) < ' ' ? ' ' : c;
        }
    }
    return escaped;
}

/// pdfLaTeX knows the accented letters, but not the Greek ones.
std::string latexWords(const QString& words) {
    return QString::fromStdString(latexText(QString(words).replace(u'’', '\'').toStdString()))
        .replace(u'ε', R"($\varepsilon$)")
        .toStdString();
}

std::string latexHeading(const std::string& column) {
    const std::map<std::string, const char*> headings{{"area_km2", "Area (km$^2$)"},
                                                      {"radius_km", "Radius (km)"},
                                                      {"absolute_error", "Absolute error"},
                                                      {"relative_error", "Relative error"},
                                                      {"unique", "Covered alone"},
                                                      {"cover", "Covered"},
                                                      {"unique_dem", "Demand covered alone"},
                                                      {"cover_dem", "Demand covered"},
                                                      {"dem_frac", "Fraction of demand"},
                                                      {"min_count", "Least sensors"},
                                                      {"max_count", "Most sensors"},
                                                      {"lon", "Longitude"},
                                                      {"lat", "Latitude"},
                                                      {"constant", "$C$"},
                                                      {"p", "$p$"},
                                                      {"x", "$x$"},
                                                      {"y", "$y$"}};
    if (headings.contains(column)) {
        return headings.at(column);
    }
    if (column.ends_with("_km2")) {
        return latexHeading(column.substr(0, column.size() - 4)) + " (km$^2$)";
    }
    QString words = englishTitleOf(column).replace('_', ' ');
    return latexWords(words.startsWith(u'ε') ? words
                                             : words.replace(0, 1, words.left(1).toUpper()));
}

struct LatexColumn {
    char alignment = 'l';
    std::string heading;
    std::vector<std::string> cells{};
};

LatexColumn textColumn(const Table& table, std::size_t column) {
    const std::string& key = table.columns[column];
    // Other columns hold the user's own words, such as a sensor called "grid".
    const bool holdsKeys = table.name != "sensors" && table.name != "shares" &&
                           isAmong(key, " method against metric quantity test ");
    LatexColumn latex{'l', latexHeading(key)};
    for (const std::vector<Table::Cell>& row : table.rows) {
        const auto* words = std::get_if<std::string>(&row[column]);
        const std::string text = words != nullptr ? *words : toText(std::get<double>(row[column]));
        latex.cells.push_back(
            latexWords(holdsKeys ? englishTitleOf(text) : QString::fromStdString(text)));
    }
    return latex;
}

std::string latexNumber(double value, bool isScientific, int decimals) {
    QString text = isScientific && value == 0
                       ? "0"
                       : QString::number(value, isScientific ? 'e' : 'f', decimals);
    text.replace(QRegularExpression(R"(e\+?(-?)0*(\d+))"), R"(\times10^{\1\2})");
    return std::isnan(value) ? "--" : '$' + text.toStdString() + '$';
}

/// Digits line up without any package: a column is either in one unit with one number of decimals
/// and flush right, or in powers of ten and flush left.
LatexColumn numberColumn(const Table& table, std::size_t column) {
    const std::string& key = table.columns[column];
    std::vector<double> values;
    std::vector<double> sizes;
    for (const std::vector<Table::Cell>& row : table.rows) {
        values.push_back(std::get<double>(row[column]));
        sizes.insert(sizes.end(), std::abs(values.back()) > 0 ? 1 : 0, std::abs(values.back()));
    }
    sizes.resize(std::max<std::size_t>(sizes.size(), 1), 1);
    std::ranges::sort(sizes);
    LatexColumn latex{'r', latexHeading(key)};
    double unit = key.ends_with("fraction") ? 0.01 : 1;
    if (key == "seconds") {
        const DurationUnit usual = unitForDuration(sizes[sizes.size() / 2]);
        unit = usual.seconds;
        latex.heading += QString(" (%1)").arg(usual.symbol).replace(u'µ', R"($\mu$)").toStdString();
    } else if (unit != 1) {
        latex.heading += R"( (\%))";
    }
    const auto magnitude = [&](double size) {
        return static_cast<int>(std::floor(std::log10(size / unit)));
    };
    const bool isFine =
        key.ends_with("area") || key.ends_with("km2") || isAmong(key, " x y lon lat unique cover ");
    const bool isWhole = unit == 1 && std::ranges::all_of(sizes, [](double size) {
                             return size == std::trunc(size);
                         });
    const int decimals =
        isWhole
            ? 0
            : std::max({0, isFine ? 7 - magnitude(sizes.back()) : 0, 2 - magnitude(sizes.front())});
    const bool isScientific = key.ends_with("error") || key.ends_with("epsilon") || key == "p" ||
                              decimals > 9 || magnitude(sizes.back()) > 14;
    latex.alignment = isScientific ? 'l' : 'r';
    const int mantissaDigits = isFine ? 7 : 1;
    const int digits = isScientific ? mantissaDigits : decimals;
    for (const double value : values) {
        latex.cells.push_back(latexNumber(value / unit, isScientific, digits));
    }
    return latex;
}

} // namespace

std::string toLatex(const Table& table) {
    std::vector<LatexColumn> columns;
    std::string alignment;
    for (std::size_t i = 0; i < table.columns.size(); ++i) {
        const auto isNumber = [i](const std::vector<Table::Cell>& row) {
            return std::holds_alternative<double>(row[i]);
        };
        columns.push_back(std::ranges::all_of(table.rows, isNumber) ? numberColumn(table, i)
                                                                    : textColumn(table, i));
        alignment += columns.back().alignment;
    }
    const auto line = [&](const auto& cellOf) {
        std::string cells;
        for (const LatexColumn& column : columns) {
            cells.append(&column == columns.data() ? "" : " & ").append(cellOf(column));
        }
        return cells + " \\\\\n";
    };
    std::string text = table.title.empty() ? "" : "% " + latexText(table.title) + '\n';
    text += "\\begin{tabular}{" + alignment + "}\n\\toprule\n" +
            line([](const LatexColumn& column) { return column.heading; }) + "\\midrule\n";
    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        text += line([row](const LatexColumn& column) { return column.cells[row]; });
    }
    return text + "\\bottomrule\n\\end{tabular}\n";
}

} // namespace quadcover
