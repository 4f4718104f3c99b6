#pragma once

#include "core/io/demand/demand_reading.h"
#include "core/io/examples/examples.h"

#include <array>
#include <memory>
#include <string>

class QApplication;

namespace quadcover {

/// Whether a window could be opened.
[[nodiscard]] bool hasDisplay();

/// Tunes the allocator for the whole process. Call it before any thread starts.
void keepFreedMemory();

/// Qt, set up with the program's name, style and icon.
class Application {
public:
    /// Figures need fonts and painters, but no display.
    enum class Screen : std::uint8_t { Real, None };

    explicit Application(Screen screen);
    ~Application();
    Application(const Application&) = delete;
    Application& operator=(const Application&) = delete;

    [[nodiscard]] bool isDesktopDark() const { return isDesktopDark_; }

private:
    // Qt keeps pointers to these.
    std::string name_ = "quadcover";
    std::array<char*, 2> arguments_{name_.data(), nullptr};
    int argumentCount_ = 1;
    std::unique_ptr<QApplication> application_;
    bool isDesktopDark_ = false;
};

/// Opens the files, or with none the example, and returns when the window is closed.
void runWindow(const Example& example, const std::vector<std::string>& files,
               const InputOptions& options, const std::vector<std::filesystem::path>& demandFiles,
               const DemandOptions& demand);

} // namespace quadcover
