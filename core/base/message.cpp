#include "core/base/message.h"

#include <array>
#include <atomic>
#include <charconv>
#include <cmath>
#include <span>

namespace quadcover {
namespace {

std::atomic<Message::Translator> activeTranslator = nullptr;

} // namespace

void Message::setTranslator(Translator translator) {
    activeTranslator = translator;
}

Message::Message(const char* pattern) {
    const Translator translate = activeTranslator;
    pattern_ = translate != nullptr ? translate(pattern) : pattern;
}

std::string toText(double value) {
    std::array<char, 32> digits{};
    return {digits.data(), std::to_chars(digits.begin(), digits.end(), value).ptr};
}

std::string toText(double value, int significant) {
    std::array<char, 32> digits{};
    // A count of people is read more easily whole than with an exponent.
    const bool isWhole =
        std::abs(value) >= std::pow(10.0, significant) - 0.5 && std::abs(value) < 1e15;
    const auto written =
        isWhole ? std::to_chars(digits.begin(), digits.end(), value, std::chars_format::fixed, 0)
                : std::to_chars(digits.begin(), digits.end(), value, std::chars_format::general,
                                significant);
    return {digits.data(), written.ptr};
}

std::string toText(Point point) {
    return std::string("(")
        .append(toText(point.x))
        .append(", ")
        .append(toText(point.y))
        .append(")");
}

std::string Message::fill(std::initializer_list<std::string> values) const {
    std::string filled;
    for (std::size_t i = 0; i < pattern_.size(); ++i) {
        const auto number = static_cast<std::size_t>(pattern_[i + 1] - '1');
        if (pattern_[i] == '%' && number < values.size()) {
            filled += std::span(values)[number];
            ++i;
        } else {
            filled += pattern_[i];
        }
    }
    return filled;
}

} // namespace quadcover
