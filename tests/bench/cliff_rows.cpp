#include "core/base/random.h"
#include "tests/bench/rows.h"

#include <algorithm>
#include <cmath>
#include <functional>
#include <numbers>
#include <string>
#include <vector>

namespace quadcover::bench {

void addCliffRows(Report& report, const std::string& baseline) {
    const auto addPile = [&](const std::string& name, const std::function<Disk(Random&)>& next) {
        report.add({"cliff/" + name,
                    timedCoverage([next] {
                        Scene scene{Surface::Plane, raggedIsland(3000), std::vector<Disk>(100'000)};
                        Random random(1);
                        std::ranges::generate(scene.disks, [&] { return next(random); });
                        return scene;
                    }),
                    {baseline}});
    };
    // Off the centre, so that the rims cross the coast.
    constexpr Point kMiddle{0.41, 0.23};
    const auto direction = [](Random& random) {
        const double angle = random.uniform(0, 2 * std::numbers::pi);
        return Point{std::cos(angle), std::sin(angle)};
    };
    addPile("one-pile", [=](Random& random) {
        return Disk{randomPointIn(random, Box::around(kMiddle, 0.1)), random.uniform(0.5, 0.6)};
    });
    addPile("one-pile-equal-radii", [=](Random& random) {
        return Disk{randomPointIn(random, Box::around(kMiddle, 0.1)), 0.6};
    });
    addPile("identical", [=](Random&) { return Disk{kMiddle, 0.6}; });
    addPile("nearly-identical", [=](Random& random) {
        return Disk{randomPointIn(random, Box::around(kMiddle, 1e-9)),
                    0.6 + random.uniform(0, 1e-9)};
    });
    addPile("nearly-identical-on-a-ring",
            [=](Random& random) { return Disk{kMiddle + 1e-6 * direction(random), 0.6}; });
    addPile("concentric", [=](Random& random) { return Disk{kMiddle, random.uniform(0.01, 0.8)}; });
    addPile("through-one-point",
            [=](Random& random) { return Disk{kMiddle + 0.4 * direction(random), 0.4}; });
    addPile("through-one-point-any-radii", [=](Random& random) {
        const double radius = random.uniform(0.05, 0.4);
        return Disk{kMiddle + radius * direction(random), radius};
    });
    addPile("through-one-point-one-side", [=](Random& random) {
        const double angle = random.uniform(0, 2);
        return Disk{kMiddle + 0.4 * Point{std::cos(angle), std::sin(angle)}, 0.4};
    });
    report.add({"cliff/million-vertices-one-disk",
                timedCoverage([=] {
                    return Scene{Surface::Plane, raggedIsland(1'000'000), {{kMiddle, 0.9}}};
                }),
                {baseline}});
}

} // namespace quadcover::bench
