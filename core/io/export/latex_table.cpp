#include "core/io/export/latex_table.h"

#include "core/io/export/feature_table.h"
#include "core/io/text/number_format.h"

#include <QRegularExpression>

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

std::string latexNumber(double value, const std::string& column) {
    if (std::isnan(value)) {
        return "--";
    }
    QString text = NumberFormat(QLocale::c()).inColumn(value, column);
    text.replace(QRegularExpression(R"([eE]\+?(-?)0*(\d+))"), R"(\times10^{\1\2})");
    text.replace(QRegularExpression(" (m?s)$"), R"(\,\mathrm{\1})");
    return '$' + text.replace('%', R"(\%)").toStdString() + '$';
}

std::string latexHeading(std::string column) {
    const std::map<std::string, const char*> headings{{"area_km2", "Area (km$^2$)"},
                                                      {"radius_km", "Radius (km)"},
                                                      {"seconds", "Time"},
                                                      {"epsilon", R"($\varepsilon$)"},
                                                      {"p", "$p$"},
                                                      {"x", "$x$"},
                                                      {"y", "$y$"}};
    if (headings.contains(column)) {
        return headings.at(column);
    }
    std::ranges::replace(column, '_', ' ');
    QString words = QString::fromStdString(column);
    return latexText(words.replace(0, 1, words.left(1).toUpper()).toStdString());
}

} // namespace

std::string toLatex(const Table& table) {
    std::string alignment;
    std::string headings;
    for (std::size_t i = 0; i < table.columns.size(); ++i) {
        alignment += isTextColumn(table, i) ? 'l' : 'r';
        headings.append(i > 0 ? " & " : "").append(latexHeading(table.columns[i]));
    }
    std::string text = table.title.empty() ? "" : "% " + latexText(table.title) + '\n';
    text += "\\begin{tabular}{" + alignment + "}\n\\toprule\n" + headings + " \\\\\n\\midrule\n";
    for (const std::vector<Table::Cell>& row : table.rows) {
        for (std::size_t i = 0; i < row.size(); ++i) {
            const auto* words = std::get_if<std::string>(&row[i]);
            text.append(i > 0 ? " & " : "")
                .append(words != nullptr ? latexText(*words)
                                         : latexNumber(std::get<double>(row[i]), table.columns[i]));
        }
        text += " \\\\\n";
    }
    return text + "\\bottomrule\n\\end{tabular}\n";
}

} // namespace quadcover
