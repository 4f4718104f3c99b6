#include "core/io/formats/ods_styles.h"

#include "core/io/source/limits.h"
#include "core/io/text/words.h"

namespace quadcover {
namespace {

NumberStyle styleOfData(const XmlElement& data) {
    NumberStyle style;
    if (data.name == "time-style") {
        style.kind = NumberStyle::Kind::Duration;
    } else if (data.name == "percentage-style") {
        style.kind = NumberStyle::Kind::Percentage;
    }
    bool hasDigits = false;
    for (const XmlElement& part : data.children) {
        if (isAmong(part.name, " text currency-symbol ")) {
            (hasDigits ? style.after : style.before) += part.text;
        } else if (isAmong(part.name,
                           " number scientific-number fraction hours minutes seconds ")) {
            if (std::exchange(hasDigits, true)) {
                style.between.push_back(std::exchange(style.after, {}));
            }
            const double factor = parseNumber(part.attribute("display-factor")).value_or(1);
            style.divisor = factor > 0 ? factor : 1;
            for (const XmlElement& inner : part.children) {
                if (inner.name == "embedded-text") {
                    style.between.push_back(inner.text);
                }
            }
        }
    }
    return hasDigits ? style : NumberStyle();
}

} // namespace

void OdsStyles::add(const XmlElement& list) {
    for (const XmlElement& style : list.children) {
        const std::string name(style.attribute("name"));
        if (style.name == "style" && style.attribute("family") == "table-cell") {
            cellStyles_[name] = {std::string(style.attribute("parent-style-name")),
                                 std::string(style.attribute("data-style-name"))};
        } else if (isAmong(style.name, " number-style currency-style percentage-style time-style "
                                       "text-style ")) {
            dataStyles_[name] = style;
        }
    }
}

std::string OdsStyles::dataStyleOf(std::string cellStyle) const {
    for (int depth = 0; depth < limits::kNesting && cellStyles_.contains(cellStyle); ++depth) {
        const CellStyle& style = cellStyles_.at(cellStyle);
        if (!style.dataStyle.empty()) {
            return style.dataStyle;
        }
        cellStyle = style.parent;
    }
    return {};
}

const CellFormat& OdsStyles::formatOf(const std::string& cellStyle) {
    const auto [format, isNew] = formats_.try_emplace(cellStyle);
    const auto data = isNew ? dataStyles_.find(dataStyleOf(cellStyle)) : dataStyles_.end();
    if (data == dataStyles_.end()) {
        return format->second;
    }
    constexpr std::string_view kValue = "value()";
    constexpr std::size_t kMostConditions = 8;
    std::vector<NumberStyle> styles;
    for (const XmlElement& map : data->second.children) {
        const auto applied = dataStyles_.find(std::string(map.attribute("apply-style-name")));
        const std::string_view condition = map.attribute("condition");
        if (applied != dataStyles_.end() && condition.starts_with(kValue) &&
            styles.size() < kMostConditions) {
            styles.push_back(styleOfData(applied->second));
            styles.back().condition = trimmed(condition.substr(kValue.size()));
        }
    }
    styles.push_back(styleOfData(data->second));
    return format->second = CellFormat(styles);
}

} // namespace quadcover
