#pragma once

#include <CLI/CLI.hpp>

namespace quadcover {

// Each declares its arguments on `app` and runs when the parser has filled them in.
void addWindowCommand(CLI::App& app);
void addAreaCommand(CLI::App& app);
void addCompareCommand(CLI::App& app);
void addRenderCommand(CLI::App& app);
void addExportCommand(CLI::App& app);
void addPlaceCommand(CLI::App& app);
void addCoverCommand(CLI::App& app);
void addExperimentCommand(CLI::App& app);

} // namespace quadcover
