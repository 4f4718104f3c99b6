#pragma once

#include "core/io/formats/data_layer.h"
#include "core/io/formats/xml.h"

#include <map>

namespace quadcover {

/// Gives placemarks their fields: the name, the description, and the ExtendedData or the balloon.
class KmlFields {
public:
    KmlFields(DataLayer& layer, FeatureCollector& collector);

    void addSchema(const XmlElement& schema);
    /// For the feature that the layer gets next.
    void read(const XmlElement& placemark, Feature& feature);
    /// A label belongs to one placemark or one schema. Where all of a field's agree it becomes the
    /// field's alias, and otherwise each value takes the unit in its own label.
    void finish();

private:
    struct Declared {
        std::string label;
        bool isNumber = false;
    };

    void addData(const XmlElement& parent, Feature& feature);
    void addBalloon(const std::string& description, Feature& feature);
    void set(Feature& feature, const std::string& name, const std::string& label, TableCell value);
    void giveUnits(std::uint32_t field);

    DataLayer& layer_;
    FeatureCollector& collector_;
    /// By the schema's id and the field's name. Under an empty id is the last of each name.
    std::map<std::pair<std::string, std::string>, Declared> declared_;
    /// For each field and each of its labels, the positions of the features that have it.
    std::map<std::uint32_t, std::map<std::string, std::vector<std::size_t>>> labelled_;
    /// The first spelling of each.
    std::map<std::string, std::string> balloonNames_;
};

} // namespace quadcover
