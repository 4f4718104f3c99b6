// Excel's codes for number formats: ECMA-376, part 1, 18.8.31.

#include "core/io/formats/cell_format.h"

#include <QRegularExpression>

#include <cmath>

namespace quadcover {
namespace {

/// The part of a code between two semicolons.
struct CodeSection {
    /// In `signs`, a character that is shown as it stands.
    static constexpr char16_t kLiteral = u'"';

    /// Its characters without quotation marks, escapes, colours and padding.
    QString shown;
    /// As long as that, in lower case.
    QString signs;
    QString condition;

    void addLiteral(const QString& text) {
        shown += text;
        signs += QString(text.size(), kLiteral);
    }

    void addSign(QChar sign) {
        shown += sign;
        signs += sign.toLower();
    }

    void addBracketed(const QString& inside) {
        static const QRegularExpression kElapsed("^[hHmMsS]+$");
        if (inside.startsWith('$')) {
            addLiteral(inside.mid(1).section('-', 0, 0)); // The "km" of [$km-407].
        } else if (inside.contains(kElapsed)) {
            addSign('h');
        } else if (inside.startsWith('<') || inside.startsWith('=') || inside.startsWith('>')) {
            condition = inside;
        }
    }
};

std::vector<CodeSection> sectionsOfCode(const QString& code) {
    static const QRegularExpression kToken(
        R"re("([^"]*)"?|\\(.)|\[([^\]]*)\]?|[_*].|am/pm|(general|(?<=s)\.0+)|.)re",
        QRegularExpression::CaseInsensitiveOption);
    std::vector<CodeSection> sections(1);
    for (const QRegularExpressionMatch& token : kToken.globalMatch(code)) {
        CodeSection& section = sections.back();
        const QString text = token.captured();
        if (token.hasCaptured(1) || token.hasCaptured(2)) {
            section.addLiteral(token.captured(1) + token.captured(2));
        } else if (token.hasCaptured(3)) {
            section.addBracketed(token.captured(3));
        } else if (token.hasCaptured(4)) {
            section.addSign(text.startsWith('.') ? 's' : '0'); // Decimals of seconds, or General.
        } else if (text == ";") {
            sections.emplace_back();
        } else if (text.size() == 1) {
            section.addSign(text.front());
        }
    }
    return sections;
}

NumberStyle::Kind kindOfSigns(const QString& signs) {
    using Kind = NumberStyle::Kind;
    const auto has = [&](QStringView any) {
        return std::ranges::any_of(any, [&](QChar sign) { return signs.contains(sign); });
    };
    if (has(u"0#?")) {
        return has(u"%") ? Kind::Percentage : Kind::Plain;
    }
    if (has(u"hs") && !has(u"yd")) {
        return Kind::Duration;
    }
    return has(u"ymd") ? Kind::Date : Kind::Plain;
}

NumberStyle styleOfSection(const CodeSection& section) {
    static const QRegularExpression kDigits(R"([0#?](.*[0#?])?[.,]*)");
    static const QRegularExpression kClock("[hms](.*[hms])?");
    static const QRegularExpression kThousands(R"((?<=[0#?]),+(?![0#?,]))");
    static const QRegularExpression kBetween(R"([^0#?.,]+(?=[0#?]))");
    static const QRegularExpression kBetweenOnClock("[^hms]+");
    NumberStyle style{.kind = kindOfSigns(section.signs),
                      .condition = section.condition.toStdString()};
    const bool isDuration = style.kind == NumberStyle::Kind::Duration;
    const QRegularExpressionMatch digits = (isDuration ? kClock : kDigits).match(section.signs);
    if (!digits.hasMatch()) {
        return style;
    }
    style.before = section.shown.left(digits.capturedStart()).toStdString();
    style.after = section.shown.mid(digits.capturedEnd()).toStdString();
    const QString signs = digits.captured();
    for (const QRegularExpressionMatch& run :
         (isDuration ? kBetweenOnClock : kBetween).globalMatch(signs)) {
        style.between.push_back(
            section.shown.mid(digits.capturedStart() + run.capturedStart(), run.capturedLength())
                .toStdString());
    }
    for (const QRegularExpressionMatch& commas : kThousands.globalMatch(signs)) {
        style.divisor *= std::pow(1000.0, static_cast<double>(commas.capturedLength()));
    }
    return style;
}

} // namespace

CellFormat CellFormat::ofCode(std::string_view code) {
    constexpr std::size_t kLongestCode = 255;
    std::vector<CodeSection> sections =
        sectionsOfCode(QString::fromUtf8(code.substr(0, kLongestCode)));
    // Unless they say otherwise, they are for positive numbers, negative ones, zero and text.
    if (sections.size() > 1 && sections.back().signs.contains('@')) {
        sections.pop_back();
    }
    sections.resize(std::min<std::size_t>(sections.size(), 3));
    if (sections.size() > 1 && sections[0].condition.isEmpty()) {
        sections[0].condition = sections.size() == 2 ? ">=0" : ">0";
    }
    if (sections.size() > 2 && sections[1].condition.isEmpty()) {
        sections[1].condition = "<0";
    }
    std::vector<NumberStyle> styles;
    std::ranges::transform(sections, std::back_inserter(styles), styleOfSection);
    return CellFormat(styles);
}

} // namespace quadcover
