#include "core/methods/registry.h"

#include "core/message.h"

#include <array>

namespace quadcover {

Method exactMethod();
Method aqbfMethod();
Method monteCarloMethod();
Method gridMethod();
Method subdivisionMethod();
Method quadratureMethod();
Method triangulationMethod();
Method boundaryMethod();
Method cgalMethod();

std::span<const Method> allMethods() {
    static const std::array kMethods{exactMethod(),         aqbfMethod(),        monteCarloMethod(),
                                     gridMethod(),          subdivisionMethod(), quadratureMethod(),
                                     triangulationMethod(), boundaryMethod(),    cgalMethod()};
    return kMethods;
}

const Method& findMethod(std::string_view name) {
    for (const Method& method : allMethods()) {
        if (method.name == name) {
            return method;
        }
    }
    throw OptionError(Message::tr("there is no method \"%1\"; choose one of %2")
                          .with(name, listOf(allMethods(), &Method::name)));
}

void validateLevelsApart(Options options) {
    validate({.levels = options.levels});
    options.levels = 1;
    validate(options);
}

} // namespace quadcover
