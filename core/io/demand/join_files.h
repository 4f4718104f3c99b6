#pragma once

#include "core/io/demand/demand_readers.h"

namespace quadcover {

struct JoinedDemand {
    Demand demand;
    DemandAccount account;
};

/// The sum of one or more files, whose contents it takes. Two files that agree wherever both have a
/// value are tiles that overlap, and such a place counts once. Any other overlap is added, with a
/// warning. Throws InputError if they are not of one kind.
[[nodiscard]] JoinedDemand joinFiles(std::span<ReadDemand> files, const DemandRequest& request);

} // namespace quadcover
