#pragma once

#include "core/reports/plot.h"
#include "core/reports/table.h"
#include "quadcover/scene.h"

#include <map>
#include <string>
#include <vector>

namespace quadcover {

/// A statement of the paper, held against what was measured.
struct Claim {
    enum class Verdict : std::uint8_t { Holds, Fails, Unclear };

    std::string statement;
    Verdict verdict = Verdict::Unclear;
    std::string measured;
    /// The names of the plots and tables that test it. No other claim has them.
    std::vector<std::string> results{};

    [[nodiscard]] static Verdict verdictOf(bool holds) {
        return holds ? Verdict::Holds : Verdict::Fails;
    }
    [[nodiscard]] std::string verdictText() const;
};

/// What an experiment finds, as plain data that can be printed, saved or drawn.
struct Findings {
    std::vector<Table> tables{};
    std::vector<Plot> plots{};
    /// To be drawn as maps, by names fit for files.
    std::map<std::string, Scene> scenes{};
    std::vector<Claim> claims{};
};

} // namespace quadcover
