#pragma once

namespace quadcover {

/// A running sum that keeps what each addition rounds away (Knuth's two-sum), so that a million
/// leaves add up as accurately as ten.
class CompensatedSum {
public:
    void add(double term) {
        const double total = rounded_ + term;
        const double absorbed = total - rounded_;
        lost_ += (rounded_ - (total - absorbed)) + (term - absorbed);
        rounded_ = total;
    }

    void add(const CompensatedSum& other) {
        add(other.rounded_);
        lost_ += other.lost_;
    }

    [[nodiscard]] double value() const { return rounded_ + lost_; }

private:
    double rounded_ = 0;
    double lost_ = 0;
};

} // namespace quadcover
