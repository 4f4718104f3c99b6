#include "core/base/power_law.h"

#include <cmath>

namespace quadcover {

double fittedExponent(std::span<const double> x, std::span<const double> y) {
    double n = 0;
    double sumX = 0;
    double sumY = 0;
    double sumXX = 0;
    double sumXY = 0;
    for (std::size_t i = 0; i < x.size(); ++i) {
        if (x[i] > 0 && y[i] > 0) {
            n += 1;
            sumX += std::log(x[i]);
            sumY += std::log(y[i]);
            sumXX += std::log(x[i]) * std::log(x[i]);
            sumXY += std::log(x[i]) * std::log(y[i]);
        }
    }
    return n < 2 ? std::nan("") : (n * sumXY - sumX * sumY) / (n * sumXX - sumX * sumX);
}

} // namespace quadcover
