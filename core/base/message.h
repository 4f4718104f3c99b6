#pragma once

#include "quadcover/point.h"

#include <concepts>
#include <functional>
#include <initializer_list>
#include <string>
#include <string_view>

namespace quadcover {

/// The shortest digits that read back as `value`, whatever the locale.
[[nodiscard]] std::string toText(double value);
/// `value` rounded to some significant digits, or to a whole number if that has more.
[[nodiscard]] std::string toText(double value, int significant);
[[nodiscard]] std::string toText(Point point);
[[nodiscard]] inline std::string toText(std::string_view text) {
    return std::string(text);
}
[[nodiscard]] std::string toText(std::integral auto value) {
    return std::to_string(value);
}

/// A sentence for the user, written whole so that it can be translated:
///
///     Message::tr("line %1 has %2 cells").with(line, count)
class Message {
public:
    [[nodiscard]] static Message tr(const char* pattern) { return Message(pattern); }

    /// Gives a pattern in the user's language. Any thread may call it.
    using Translator = std::string (*)(const char* pattern);
    /// Without one, messages are in English.
    static void setTranslator(Translator translator);

    /// Puts the values in place of %1 to %9.
    template <class... Values>
    [[nodiscard]] std::string with(const Values&... values) const {
        return fill({toText(values)...});
    }

    [[nodiscard]] std::string text() const { return pattern_; }

private:
    explicit Message(const char* pattern);
    [[nodiscard]] std::string fill(std::initializer_list<std::string> values) const;

    std::string pattern_;
};

/// The names of `items`, separated by commas.
template <class Items, class Name>
[[nodiscard]] std::string listOf(const Items& items, Name name) {
    std::string list;
    for (const auto& item : items) {
        list += list.empty() ? "" : ", ";
        list += std::invoke(name, item);
    }
    return list;
}

} // namespace quadcover
