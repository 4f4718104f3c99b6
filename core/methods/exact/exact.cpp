#include "core/methods/exact/exact_rule.h"
#include "core/methods/method.h"

#include <memory>
#include <span>

namespace quadcover {
namespace {

Coverage runExact(std::span<const Sheet> sheets, const Options& options, Job& job) {
    return traverseAll(sheets, options.levels, job, [&](const Sheet& sheet) {
        return std::make_unique<ExactRule>(sheet, options.levels);
    });
}

} // namespace

Method exactMethod() {
    return {.name = "exact",
            .summary = Message::tr("the quadtree with closed-form leaves").text(),
            .givesLevels = true,
            .run = runExact};
}

} // namespace quadcover
