#pragma once

#include "app/terminal.h"
#include "core/base/message.h"
#include "core/io/project/project.h"
#include "core/io/text/words.h"
#include "quadcover/coverage.h"

#include <CLI/CLI.hpp>

#include <charconv>
#include <cmath>
#include <cstdint>
#include <limits>
#include <optional>
#include <string>
#include <string_view>

namespace quadcover {

/// Unlike CLI11's own integers, this reads "1e9", and does not take "010" as octal or wrap "-1".
template <class Integer>
CLI::Option* addWholeNumber(CLI::App& command, const std::string& flag, Integer& target,
                            const std::string& help) {
    const auto read = [flag, &target](const std::string& text) {
        const std::optional<double> number = parseNumber(text);
        const bool isWhole = number && *number == std::floor(*number) && std::abs(*number) < 1e15;
        const std::string digits = isWhole ? toText(static_cast<std::int64_t>(*number)) : text;
        const std::string_view view = digits;
        const auto [end, error] = std::from_chars(view.begin(), view.end(), target);
        if (error != std::errc() || end != view.end()) {
            throw OptionError(Message::tr("%1 is %2; give a whole number from 0 to %3")
                                  .with(flag, excerpt(text), std::numeric_limits<Integer>::max()));
        }
    };
    return command.add_option_function<std::string>(flag, read, help)
        ->type_name("N")
        ->default_str(toText(target))
        ->group(Terminal::tr("Method"));
}

/// The flags that choose and tune a method.
void declareMethodOptions(CLI::App& command, Options& options);
void declareSeedAndThreads(CLI::App& command, std::uint64_t& seed, int& threads);

/// A project's ε, sample counts and seed stand wherever no flag overrules them. With
/// `takesMethod`, so do its method and its k.
[[nodiscard]] Options withProjectOptions(Options options, const std::optional<Project>& project,
                                         const CLI::App& command, bool takesMethod);

} // namespace quadcover
