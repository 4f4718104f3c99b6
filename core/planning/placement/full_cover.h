#pragma once

// Improving a cover of all the area or all the demand, which the record holds already.

#include "core/planning/placement/cover_record.h"
#include "core/planning/placement/ground.h"

namespace quadcover {

void lowerCountOfCover(Ground& ground, SearchSetting& setting, CoverRecord& record);
void lowerRadiusOfCover(Ground& ground, SearchSetting& setting, CoverRecord& record,
                        std::size_t count);

} // namespace quadcover
