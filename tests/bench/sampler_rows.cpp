#include "core/io/examples/examples.h"
#include "tests/bench/rows.h"

#include <hwy/targets.h>

#include <ranges>
#include <string>

namespace quadcover::bench {

void addSamplerRows(Report& report) {
    const Options options{.method = "aqbf", .threads = 1};
    const Scene scene = loadExample("caribbean").scene;
    const Coverage expected = computeCoverage(scene, {.method = "aqbf"});
    // From the plainest, which uses no vector instructions, to the widest.
    const auto targets = hwy::SupportedAndGeneratedTargets();
    const auto nameOf = [](auto target) {
        return std::string("sampler/") + hwy::TargetName(target);
    };
    for (const auto target : targets | std::views::reverse) {
        report.add({nameOf(target),
                    [=]() -> Work {
                        return [=] {
                            hwy::SetSupportedTargetsForTest(target);
                            const double area = computeCoverage(scene, options).coveredArea();
                            hwy::SetSupportedTargetsForTest(0);
                            return area / expected.coveredArea() - 1;
                        };
                    },
                    {target == targets.back() ? "" : nameOf(targets.back())},
                    static_cast<double>(expected.samples)});
    }
}

} // namespace quadcover::bench
