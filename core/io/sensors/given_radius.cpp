#include "core/io/sensors/given_radius.h"

#include "core/base/message.h"
#include "core/io/text/words.h"

namespace quadcover {

const LengthUnit* radiusUnitGiven(const InputOptions& options) {
    const LengthUnit* unit = unitIn(options.radiusUnit);
    if (!options.radiusUnit.empty() && unit == nullptr) {
        throw OptionError(Message::tr("--radius-unit is %1; choose m, km, ft, yd, mi or nmi")
                              .with(excerpt(options.radiusUnit)));
    }
    return unit;
}

Length lengthGiven(const std::string& text, const InputOptions& options) {
    const std::optional<Length> given = parseLength(text, '.');
    if (!given || !isUsableRadius(given->value) ||
        (isDoubtful(text) && text.find(',') != std::string::npos)) {
        throw OptionError(
            Message::tr("--radius is %1; give a number from 0 to 1e140, as in 500, 2.5km or 10mi")
                .with(excerpt(text)));
    }
    const LengthUnit* usual = radiusUnitGiven(options);
    return {given->value, given->unit != nullptr ? given->unit : usual};
}

double inSceneUnits(const Length& length, double sceneMetres, double bareMetres) {
    const double metres = length.unit != nullptr ? length.unit->metres : bareMetres;
    // The scene's own unit is left untouched, so that a radius comes back to the last bit.
    return metres == sceneMetres ? length.value : length.value * metres / sceneMetres;
}

double radiusGiven(const std::string& text, Surface surface, const InputOptions& options,
                   Warnings& warnings) {
    const Length given = lengthGiven(text, options);
    if (surface == Surface::Plane && given.unit != nullptr && given.unit->metres != 1) {
        warnings.push_back(
            Message::tr("the scene is on the plane, so its coordinates are taken as metres for the "
                        "radius %1; give it without a unit to use theirs")
                .with(excerpt(text)));
    }
    return inSceneUnits(given, surface == Surface::Earth ? 1000 : 1, 1);
}

} // namespace quadcover
