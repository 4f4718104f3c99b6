#include "core/geometry/power.h"

#include "core/base/compensated_sum.h"

#include <cmath>

namespace quadcover::detail {
namespace {

/// Adds a * b without rounding the product.
void addProduct(CompensatedSum& sum, double a, double b) {
    const double product = a * b;
    sum.add(product);
    sum.add(std::fma(a, b, -product));
}

/// Adds sign * (|centre|² - radius² - 2 centre·point): the power without its |point|².
void addLinearPart(CompensatedSum& sum, double sign, const Disk& disk, Point point) {
    addProduct(sum, sign * disk.centre.x, disk.centre.x);
    addProduct(sum, sign * disk.centre.y, disk.centre.y);
    addProduct(sum, -sign * disk.radius, disk.radius);
    addProduct(sum, -2 * sign * disk.centre.x, point.x);
    addProduct(sum, -2 * sign * disk.centre.y, point.y);
}

} // namespace

double extendedPower(const Disk& disk, Point point) {
    CompensatedSum sum;
    addLinearPart(sum, 1, disk, point);
    sum.add(squaredLength(point));
    return sum.value();
}

double extendedPowerDifference(const Disk& disk, const Disk& other, Point point) {
    // Each disk's part is rounded on its own, so that swapping the two flips the sign exactly.
    CompensatedSum gap;
    addLinearPart(gap, 1, other, point);
    CompensatedSum own;
    addLinearPart(own, -1, disk, point);
    gap.add(own);
    return gap.value();
}

} // namespace quadcover::detail
