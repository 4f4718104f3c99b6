#pragma once

#include "core/io/formats/data_layer.h"

#include <rapidjson/document.h>

#include <span>
#include <stdexcept>

namespace quadcover {

using Json = rapidjson::Value;

/// JSON as programs really write it: with comments, trailing commas and NaN, and with several
/// values one after another.
class JsonText {
public:
    /// `refuse` gets the line of a fault.
    JsonText(std::string_view text, const Refusal& refuse);

    /// An array of the values at the top.
    [[nodiscard]] const Json& values() const { return document_; }

private:
    /// The document's strings point into it.
    std::string buffer_;
    rapidjson::Document document_;
};

/// JSON from what Python or JavaScript would have in its place: "var a = ...;", other quotation
/// marks and brackets, or keys without any. JSON itself is left as it is.
[[nodiscard]] std::string asJson(std::string text);

/// Null unless `object` is an object that has it.
[[nodiscard]] const Json& memberOf(const Json& object, const char* key);
/// None unless `array` is an array.
[[nodiscard]] std::span<const Json> itemsOf(const Json& array);
/// Empty unless `value` is a string.
[[nodiscard]] std::string_view stringOf(const Json& value);

/// An object or an array becomes its text.
[[nodiscard]] TableCell cellOf(const Json& value);
/// Gives a feature each member of `object`, if that is one.
void addAttributes(const Json& object, Feature& feature, FeatureCollector& collector);

/// A geometry that cannot be decoded. It becomes its feature's fault.
class GeometryFault : public std::runtime_error {
public:
    using std::runtime_error::runtime_error;
};

/// From two numbers, in quotation marks or not. Throws GeometryFault.
[[nodiscard]] Point vertexOf(const Json& x, const Json& y);
/// From an array of two or more.
[[nodiscard]] Point vertexOf(const Json& position);
/// From an array of those.
[[nodiscard]] Ring verticesOf(const Json& positions);

} // namespace quadcover
