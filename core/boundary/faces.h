#pragma once

#include "core/boundary/arrangement.h"

#include <span>
#include <vector>

namespace quadcover {

struct SheetLoop {
    Loop loop;
    /// The position of its sheet.
    std::size_t sheet = 0;
    /// In square units of the sheet. Negative for a hole.
    double planarArea = 0;
};

/// A connected part of the places in a range of multiplicities, as its loops. Parts that only touch
/// in points are separate faces. The first loop is the largest outer one; a face has several only
/// where it spans sheets.
using Face = std::vector<SheetLoop>;

/// The arrangements of a scene's sheets.
class SceneArrangement {
public:
    /// `sheets` outlive it. Advances the job by `progress`.
    SceneArrangement(std::span<const Sheet> sheets, int levels, Job& job, double progress);

    /// On the earth, a face goes on across the cuts between sheets and across the antimeridian.
    /// Throws InputError if a boundary does not close.
    [[nodiscard]] std::vector<Face> facesIn(MultiplicityRange range, Job& job) const;

private:
    std::span<const Sheet> sheets_;
    std::vector<Arrangement> arrangements_;
};

} // namespace quadcover
