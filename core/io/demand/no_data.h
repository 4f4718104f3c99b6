#pragma once

// Values that stand for no data: those that are declared, and those that only look it.

#include <array>
#include <optional>
#include <span>
#include <string>
#include <vector>

namespace quadcover {

class NoDataCodes {
public:
    /// As DemandOptions::noData.
    explicit NoDataCodes(std::span<const std::string> given);

    void add(double code) { numbers_.push_back(code); }
    /// To single precision, and more loosely for a vast code, which few people write out in full.
    [[nodiscard]] bool has(double value) const;
    [[nodiscard]] bool hasText(std::string_view text) const;
    /// Whether the user says that no other value is a fill.
    [[nodiscard]] bool areAll() const { return areAll_; }

private:
    std::vector<double> numbers_;
    std::vector<std::string> texts_;
    bool areAll_ = false;
};

/// Looks for a fill that a file does not declare. That is its largest value, if it stands apart
/// from the others: a little for a customary fill, and far for any other.
class FillFinder {
public:
    struct Fill {
        double value = 0;
        std::size_t count = 0;
        /// Whether it is too far from the others to be one of them.
        bool isSure = false;
    };

    /// Customary fills below `least` are taken for ordinary values.
    explicit FillFinder(double least) : least_(least) {}

    void see(double value);
    [[nodiscard]] std::optional<Fill> found() const;

private:
    /// The limits of the types of integer, and rows of nines.
    static constexpr std::array kCustomary{
        127.0,   255.0,    999.0,     9999.0,     32767.0,     65535.0,      99999.0,
        999999., 9999999., 99999999., 999999999., 2147483647., 4294967295.0, 9999999999.};

    double least_;
    double largest_ = 0;
    std::size_t count_ = 0;
    double second_ = 0;
    /// For each customary fill, how many values lie just under it.
    std::array<std::size_t, kCustomary.size()> justUnder_{};
};

/// What to tell the user of it.
[[nodiscard]] std::string fillRemark(const FillFinder::Fill& fill);

/// A value as --demand-nodata would take it.
[[nodiscard]] std::string noDataText(double value);

} // namespace quadcover
