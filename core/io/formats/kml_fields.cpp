#include "core/io/formats/kml_fields.h"

#include "core/io/formats/kml_text.h"
#include "core/io/text/words.h"

#include <algorithm>
#include <set>

namespace quadcover {
namespace {

/// Without the line breaks and the indentation of a file that is laid out for reading.
std::string contentOf(const XmlElement& element) {
    const std::string_view text = element.text;
    const bool isIndented = !trimmed(text).empty() &&
                            (text.starts_with("\n ") || text.starts_with("\n\t")) &&
                            text.find('\n', text.find_last_not_of(" \t\n")) != std::string::npos;
    return std::string(isIndented ? trimmed(text) : text);
}

/// Its HTML may be escaped, or stand in it as elements.
std::string withoutTags(const XmlElement& element) {
    std::string text = element.text;
    for (std::size_t open = text.find('<'); open < text.size(); open = text.find('<', open)) {
        text.erase(open, std::min(text.find('>', open), text.size()) - open + 1);
    }
    for (const XmlElement& part : element.children) {
        text += withoutTags(part);
    }
    return text;
}

/// Of a Data or a SimpleField. KML 2.3 gives the unit of measure as `uom`, which may be an address
/// that ends in it.
std::string labelOf(const XmlElement& field) {
    std::string shown(trimmed(withoutTags(field.child("displayname"))));
    std::string_view unit = field.attribute(field.attribute("uom").empty() ? "unit" : "uom");
    unit =
        unit.find(':') != std::string_view::npos ? unit.substr(unit.find_last_of(":/#") + 1) : unit;
    if (unit.empty()) {
        return shown;
    }
    return std::string(field.attribute("name")).append(" (").append(unit).append(")");
}

struct LabelParts {
    std::string_view words;
    std::string_view unit{};
};

/// The unit is what stands in brackets at the end, or else the last words if they name a length.
LabelParts partsOfLabel(std::string_view label) {
    if (const std::size_t open = label.find_last_of("([");
        open != std::string_view::npos && (label.ends_with(')') || label.ends_with(']'))) {
        return {trimmed(label.substr(0, open)), label.substr(open + 1, label.size() - open - 2)};
    }
    for (const std::string_view word : splitAt(label, " ,_/")) {
        const auto start = static_cast<std::size_t>(word.data() - label.data());
        if (unitIn(label.substr(start)) != nullptr) {
            const std::string_view words = label.substr(0, start);
            return {words.substr(0, words.find_last_not_of(" ,_/") + 1), label.substr(start)};
        }
    }
    return {label};
}

/// A unit that is not known is shown too, so that the value cannot pass for metres.
void giveUnit(std::string_view unit, TableCell& value) {
    if (value.number && unitIn(unit) != nullptr) {
        value.unit = unitIn(unit);
    } else if (const std::string_view text = trimmed(value.text);
               !unit.empty() && !text.empty() && isDigit(text.back())) {
        value = {std::string(text).append(" ").append(unit)};
    }
}

} // namespace

KmlFields::KmlFields(DataLayer& layer, FeatureCollector& collector)
    : layer_(layer), collector_(collector) {
    collector_.field("Name");
}

void KmlFields::addSchema(const XmlElement& schema) {
    for (const XmlElement& field : schema.children) {
        const std::string_view type = field.attribute("type");
        const Declared declared{labelOf(field), isAmong(type.substr(type.find(':') + 1),
                                                        " int uint short ushort float double ")};
        const std::string name(field.attribute("name"));
        for (const std::string_view id : {schema.attribute("id"), std::string_view()}) {
            declared_[{std::string(id), name}] = declared;
        }
    }
}

void KmlFields::set(Feature& feature, const std::string& name, const std::string& label,
                    TableCell value) {
    if (!label.empty() && !value.text.empty()) {
        labelled_[collector_.field(name)][label].push_back(layer_.features.size());
    }
    collector_.set(feature, name, std::move(value));
}

void KmlFields::addData(const XmlElement& parent, Feature& feature) {
    const std::string_view address = parent.attribute("schemaurl");
    const std::string schema(address.substr(address.rfind('#') + 1));
    for (const XmlElement& data : parent.children) {
        const std::string name(data.attribute("name"));
        if (data.name == "data") {
            set(feature, name, labelOf(data), {contentOf(data.child("value"))});
        } else if (data.name == "simpledata") {
            const Declared& field =
                declared_[{declared_.contains({schema, name}) ? schema : "", name}];
            set(feature, name, field.label,
                {contentOf(data), field.isNumber ? parseNumber(data.text) : std::nullopt});
        } else if (data.children.empty() && !data.name.empty()) {
            collector_.set(feature, data.name, {contentOf(data)});
        } else {
            addData(data, feature);
        }
    }
}

void KmlFields::addBalloon(const std::string& description, Feature& feature) {
    // A description of free text would give a new field with every colon.
    constexpr std::size_t kMostBalloonFields = 200;
    for (auto& [written, value] : fieldsInBalloon(description)) {
        const std::string& name =
            balloonNames_.try_emplace(plainWords(written), written).first->second;
        if (name != "Name" &&
            (collector_.hasField(name) || layer_.fields.size() < kMostBalloonFields)) {
            collector_.set(feature, name, {std::move(value)});
        }
    }
}

void KmlFields::read(const XmlElement& placemark, Feature& feature) {
    const std::string description = contentOf(placemark.child("description"));
    collector_.set(feature, "Name", {contentOf(placemark.child("name"))});
    if (!description.empty()) {
        collector_.set(feature, "description", {description});
    }
    if (const XmlElement& data = placemark.child("extendeddata"); data.children.empty()) {
        addBalloon(description, feature);
    } else {
        addData(data, feature);
    }
}

void KmlFields::finish() {
    for (const auto& [field, labels] : labelled_) {
        if (labels.size() == 1) {
            collector_.field(layer_.fields[field], labels.begin()->first);
            continue;
        }
        std::set<std::string> meanings;
        bool namesLength = false;
        for (const auto& [label, positions] : labels) {
            meanings.insert(plainWords(partsOfLabel(label).words));
            namesLength = namesLength || unitIn(partsOfLabel(label).unit) != nullptr;
        }
        if (meanings.size() == 1) {
            collector_.field(layer_.fields[field],
                             std::string(partsOfLabel(labels.begin()->first).words));
        }
        if (namesLength) {
            giveUnits(field);
        }
    }
}

void KmlFields::giveUnits(std::uint32_t field) {
    for (const auto& [label, positions] : labelled_.at(field)) {
        const std::string_view unit = partsOfLabel(label).unit;
        for (const std::size_t position : positions) {
            for (Feature::Attribute& attribute : layer_.features[position].attributes) {
                if (attribute.field == field) {
                    giveUnit(unit, attribute.value);
                }
            }
        }
    }
}

} // namespace quadcover
