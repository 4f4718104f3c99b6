#pragma once

#include "ui/model/analysis.h"
#include "ui/model/appearance.h"
#include "ui/model/playhead.h"

namespace quadcover {

/// Everything that the layers paint from, frozen so that a worker can paint it.
struct Picture {
    Snapshot scene{};
    /// The exact answer, for the legend, and the chosen method's run. Either may be null.
    std::shared_ptr<const Run> exact{};
    std::shared_ptr<const Run> run{};
    Playhead playhead{};
    MapStyle style{};
    /// Null unless it is too large for the canvas to mark by itself.
    std::shared_ptr<const Selection> selection{};
};

/// Throws OptionError.
void validateForPicture(const Options& options);

/// What a window would come to show, worked out on the calling thread.
[[nodiscard]] Picture stillPicture(const Content& content, Options options,
                                   const RunControl& control = {});

} // namespace quadcover
