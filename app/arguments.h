#pragma once

#include "core/coverage.h"
#include "core/io/input.h"

#include <CLI/CLI.hpp>

namespace quadcover {

/// SCENE and the flags that say how to read it.
class SceneArguments {
public:
    void declareOn(CLI::App& command);

    [[nodiscard]] bool isGiven() const { return !files_.empty() || !example_.empty(); }
    [[nodiscard]] const std::vector<std::string>& files() const { return files_; }
    [[nodiscard]] const std::string& example() const { return example_; }
    [[nodiscard]] const InputOptions& input() const { return input_; }

    /// Needs an example, a project, or a region and its sensors. Throws OptionError or InputError.
    [[nodiscard]] LoadedScene load() const;

private:
    std::vector<std::string> files_;
    std::string example_;
    InputOptions input_;
};

/// The flags that choose and tune a method.
void declareMethodOptions(CLI::App& command, Options& options);

void declareSeedAndThreads(CLI::App& command, std::uint64_t& seed, int& threads);

} // namespace quadcover
