#include "core/experiments/claims.h"

#include "core/base/message.h"

#include <algorithm>
#include <cmath>

namespace quadcover {

namespace {

/// Infinite for a method that gave no answer.
double answerOf(std::string_view method, const Comparison& comparison,
                double Estimate::* quantity) {
    const auto trace = std::ranges::find(comparison.methods, method, &MethodTrace::method);
    const std::optional<Estimate> answer =
        trace != comparison.methods.end() ? trace->answer : std::nullopt;
    return answer ? (*answer).*quantity : HUGE_VAL;
}

} // namespace

Claim claimOfLeast(const std::string& statement, const Comparison& comparison,
                   double Estimate::* quantity, std::span<const std::string_view> others,
                   std::vector<std::string> results) {
    const auto valueOf = [&](std::string_view method) {
        return answerOf(method, comparison, quantity);
    };
    const std::string_view best = std::ranges::min(others, {}, valueOf);
    const double ratio = valueOf("aqbf") / valueOf(best);
    return {statement, Claim::verdictOf(ratio < 1),
            Message::tr("%1 times that of the best other, %2").with(toText(ratio, 2), best),
            std::move(results)};
}

Claim claimOfError(double reported, const Comparison& comparison,
                   std::vector<std::string> results) {
    const double error = answerOf("aqbf", comparison, &Estimate::relativeError);
    return {Message::tr("The relative error is at most %1").with(toText(reported, 2)),
            Claim::verdictOf(error <= reported), toText(error, 2), std::move(results)};
}

} // namespace quadcover
