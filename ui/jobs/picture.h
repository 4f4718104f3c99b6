#pragma once

#include "ui/jobs/analysis.h"
#include "ui/jobs/playhead.h"
#include "ui/jobs/zone_results.h"
#include "ui/style/appearance.h"

namespace quadcover {

/// Everything that the layers paint from, frozen so that a worker can paint it.
struct Picture {
    Snapshot scene{};
    /// The exact answer, for the legend, and the chosen method's run. Either may be null.
    std::shared_ptr<const Run> exact{};
    std::shared_ptr<const Run> run{};
    Playhead playhead{};
    MapStyle style{};
    /// Null while nothing is selected.
    std::shared_ptr<const Selection> selection{};
    /// Null while no field is chosen.
    std::shared_ptr<const ZoneResults> zones{};

    /// A selection of more sensors than this is marked by the sensors' layer, not over the layers.
    static constexpr std::size_t kSmallSelection = 100;
    [[nodiscard]] const Selection* largeSelection() const {
        return selection && selection->size() > kSmallSelection ? selection.get() : nullptr;
    }
};

/// Throws OptionError.
void validateForPicture(const Options& options);

/// How much of the chosen method's work a picture shows.
enum class RunDetail : std::uint8_t { None, Cells, Samples };

/// What a window would come to show, worked out on the calling thread.
[[nodiscard]] Picture stillPicture(const Content& content, Options options,
                                   RunDetail detail = RunDetail::Samples,
                                   const RunControl& control = {});

} // namespace quadcover
