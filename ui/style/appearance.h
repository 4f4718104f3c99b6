#pragma once

#include "core/methods/registry.h"
#include "ui/style/theme.h"

#include <QHash>
#include <QObject>

namespace quadcover {

enum class LeafColouring : std::uint8_t { Plain, ByRule, BySamples };

/// What layers need to know of the user's taste. A change repaints them all.
struct MapStyle {
    static constexpr int kMostLevels = 32;

    const Theme* theme = &Theme::light();
    LeafColouring colouring = LeafColouring::Plain;
    /// The heatmap's last colour stands for this many sensors or more.
    int levels = defaultDisplayOptions().levels;
    /// Thickens lines and enlarges labels, for a projector.
    double emphasis = 1;

    friend bool operator==(const MapStyle&, const MapStyle&) = default;
};

struct LayerState {
    bool isVisible = true;
    double opacity = 1;

    friend bool operator==(const LayerState&, const LayerState&) = default;
};

/// How the scene is shown, as opposed to what it is.
class Appearance : public QObject {
    Q_OBJECT

public:
    [[nodiscard]] const MapStyle& style() const { return style_; }
    [[nodiscard]] const Theme& theme() const { return *style_.theme; }
    [[nodiscard]] LayerState layer(const QString& id) const { return layers_.value(id); }

    [[nodiscard]] bool showsZones() const { return hasZones_ && layer("zones").isVisible; }

    /// As in set(&MapStyle::levels, 5).
    template <class Field>
    void set(Field MapStyle::* field, std::type_identity_t<Field> value) {
        if (std::exchange(style_.*field, value) != value) {
            emit changed();
        }
    }

    void setLayer(const QString& id, const LayerState& state) {
        if (std::exchange(layers_[id], state) != state) {
            emit changed();
        }
    }

    void showLayer(const QString& id, bool isVisible) {
        setLayer(id, {isVisible, layer(id).opacity});
    }

    void setHasZones(bool hasZones) {
        if (std::exchange(hasZones_, hasZones) != hasZones) {
            emit changed();
        }
    }

signals:
    void changed();

private:
    MapStyle style_;
    bool hasZones_ = false;
    QHash<QString, LayerState> layers_;
};

} // namespace quadcover
