#include "core/io/demand/no_data.h"

#include "core/base/message.h"
#include "core/io/tables/numbers.h"
#include "core/io/text/words.h"

#include <algorithm>
#include <cmath>
#include <utility>

namespace quadcover {

namespace {

/// No count of anything is as large, and the fills of floating-point files are far larger.
constexpr double kVastValue = 1e15;
constexpr double kJustUnder = 0.9;

bool isTheCode(double value, double code) {
    const double slack = std::abs(code) < kVastValue ? 1e-7 : 1e-3;
    return value == code ||
           (std::isfinite(code) && std::abs(value - code) <= slack * std::abs(code));
}

} // namespace

NoDataCodes::NoDataCodes(std::span<const std::string> given) {
    for (const std::string& each : given) {
        const std::string text = plainWords(trimmed(each));
        if (isAmong(text, " inf +inf -inf ")) {
            add(text.starts_with('-') ? -HUGE_VAL : HUGE_VAL);
        } else if (const std::optional<double> number = parseDecimal(text, '.')) {
            add(*number);
        }
        areAll_ = areAll_ || text == "none";
        texts_.push_back(text);
    }
}

bool NoDataCodes::has(double value) const {
    return std::ranges::any_of(numbers_, [value](double code) { return isTheCode(value, code); });
}

bool NoDataCodes::hasText(std::string_view text) const {
    return !texts_.empty() && std::ranges::count(texts_, plainWords(trimmed(text))) > 0;
}

void FillFinder::see(double value) {
    if (value == largest_) {
        ++count_;
    } else if (value > largest_) {
        second_ = std::exchange(largest_, value);
        count_ = 1;
    } else if (value > second_) {
        second_ = value;
    }
    if (value >= kJustUnder * largest_ && value >= kJustUnder * least_) {
        for (std::size_t i = 0; i < kCustomary.size(); ++i) {
            if (value >= kJustUnder * kCustomary[i] && value < kCustomary[i] &&
                !isTheCode(value, kCustomary[i])) {
                ++justUnder_[i];
            }
        }
    }
}

std::optional<FillFinder::Fill> FillFinder::found() const {
    if (largest_ >= kVastValue) {
        return Fill{largest_, count_, true};
    }
    const auto* code = std::ranges::find_if(
        kCustomary, [this](double customary) { return isTheCode(largest_, customary); });
    // A file of zeros and one small value, such as a mask of built-up land, has nothing to fill.
    constexpr double kLeastRareValue = 32767;
    if (code == kCustomary.end()) {
        constexpr double kFarApart = 100;
        const bool standsApart =
            count_ > 2 && largest_ >= least_ && second_ > 0 && largest_ > kFarApart * second_;
        return standsApart ? std::optional(Fill{largest_, count_, false}) : std::nullopt;
    }
    if (*code < least_ || (second_ == 0 && *code < kLeastRareValue)) {
        return std::nullopt;
    }
    if (second_ < largest_ / 2 && (count_ > 1 || *code >= kLeastRareValue)) {
        return Fill{largest_, count_, true};
    }
    // Where values were only capped, a tail that falls as 1/x² piles up nine times as many.
    constexpr std::size_t kLeastSpike = 20;
    const std::size_t under = justUnder_[static_cast<std::size_t>(code - kCustomary.begin())];
    if (count_ > 2 && count_ > kLeastSpike * under) {
        return Fill{largest_, count_, false};
    }
    return std::nullopt;
}

std::string noDataText(double value) {
    return std::abs(value) < kVastValue && value == std::trunc(value)
               ? toText(static_cast<std::int64_t>(value))
               : toText(value, std::abs(value) < kVastValue ? 8 : 6);
}

std::string fillRemark(const FillFinder::Fill& fill) {
    return Message::tr("its largest value, %1, looks like a fill for no data (found: %2); if it is "
                       "one, use --demand-nodata=%1, and if it is real, --demand-nodata=none")
        .with(noDataText(fill.value), fill.count);
}

} // namespace quadcover
