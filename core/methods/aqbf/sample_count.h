#pragma once

namespace quadcover {

/// N_sub = max(N_min, ⌈C m κ A / ε²⌉) and its terms. Lengths are in units of the region's diameter,
/// so that the count does not depend on the scene's unit.
struct SampleCount {
    double circles = 0;
    double curvature = 0;
    double area = 0;
    double epsilon = 0;
    /// Before the cap on the total. It can exceed every integer type.
    double wanted = 0;
};

} // namespace quadcover
