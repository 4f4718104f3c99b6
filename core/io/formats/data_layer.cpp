#include "core/io/formats/data_layer.h"

#include <algorithm>

namespace quadcover {
namespace {

class FeatureRows final : public RowReader {
public:
    explicit FeatureRows(const DataLayer& layer) : layer_(layer) {}

    bool next(TableRow& row) override {
        if (next_ == layer_.features.size()) {
            return false;
        }
        // Only the last feature's cells are cleared, since most of thousands may be empty.
        if (next_ == 0 || row.cells.size() != layer_.fields.size()) {
            row.cells.assign(layer_.fields.size(), {});
        } else {
            for (const Feature::Attribute& attribute : layer_.features[next_ - 1].attributes) {
                row.cells[attribute.field] = {};
            }
        }
        const Feature& feature = layer_.features[next_++];
        for (const auto& [field, value] : feature.attributes) {
            row.cells[field] = value;
        }
        row.line = feature.number;
        row.fault = feature.fault;
        row.shapes = &feature.shapes;
        return true;
    }

    [[nodiscard]] double fractionRead() const override {
        return static_cast<double>(next_) / static_cast<double>(layer_.features.size());
    }

private:
    const DataLayer& layer_;
    std::size_t next_ = 0;
};

} // namespace

std::string_view Feature::valueOf(std::size_t field) const {
    const auto found = std::ranges::find(attributes, field, &Attribute::field);
    return found != attributes.end() ? std::string_view(found->value.text) : "";
}

std::string DataLayer::remark(const std::string& words, std::size_t number) const {
    return isTable() || countsLines || number == 0
               ? file.remark(words, number)
               : file.remark(Message::tr("feature %1: %2").with(number, words));
}

std::uint32_t FeatureCollector::field(const std::string& name, const std::string& alias) {
    const auto [entry, isNew] =
        positions_.try_emplace(name, static_cast<std::uint32_t>(layer_.fields.size()));
    if (isNew) {
        layer_.fields.push_back(name);
        layer_.aliases.emplace_back();
        limitColumns(layer_.fields.size(), layer_.file);
    }
    if (!alias.empty() && alias != name) {
        layer_.aliases[entry->second] = alias;
    }
    return entry->second;
}

void FeatureCollector::set(Feature& feature, const std::string& name, TableCell value) {
    const std::uint32_t position = field(name);
    if (!value.text.empty()) {
        feature.attributes.push_back({position, std::move(value)});
    }
}

void FeatureCollector::add(Feature feature) {
    reading_.checkpoint();
    forEachChain(feature.shapes, [this](const Ring& ring) { vertices_ += ring.size(); });
    limitVertices(vertices_, layer_.file);
    feature.number = feature.number != 0 ? feature.number : layer_.features.size() + 1;
    layer_.features.push_back(std::move(feature));
    limitSensors(layer_.features.size(), layer_.file);
}

TableSource rowsOfFeatures(const DataLayer& layer) {
    return [&layer] { return std::make_unique<FeatureRows>(layer); };
}

std::string cutOffRemark() {
    return Message::tr("it is incomplete: the server cut the download off at its limit; download "
                       "the rest page by page, or use the server's export of the whole layer")
        .text();
}

std::string miswoundRemark(std::size_t count) {
    return Message::tr("features with a ring inside another that runs the same way: %1; such a "
                       "ring is taken as a hole")
        .with(count);
}

} // namespace quadcover
