#pragma once

// What polygons, points and cells share: the field that holds their values.

#include "core/io/demand/demand_readers.h"
#include "core/io/demand/no_data.h"

namespace quadcover {

/// The numbers in one field. They are all seen before any is read, since one may show the decimal
/// mark of the others.
class ValueColumn {
public:
    ValueColumn(const DataLayer& layer, std::string name, const DemandRequest& request);

    void see(const TableCell& cell);
    /// What the rest of the file suggests, where the field itself shows none.
    void assumeMark(char mark) { mark_ = mark_ != 0 ? mark_ : mark; }

    /// Zero for no data. Throws InputError.
    [[nodiscard]] double read(const TableCell& cell, std::size_t line, DemandAccount& account);
    /// Warns of a fill among all that were read.
    void finish() const;

    /// What turns a density in the unit that the field's name gives into one for each km².
    [[nodiscard]] double densityFactor() const;

private:
    const DataLayer& layer_;
    std::string name_;
    const DemandRequest& request_;
    char mark_;
    NoDataCodes codes_;
    FillFinder fills_;
};

/// Throws FieldWanted, or InputError if there are no `fields` to choose among.
[[noreturn]] void askForField(const SourceFile& file, const std::string& wanted,
                              const std::vector<std::string>& fields);

/// Notes the file and its layer in `account`. Throws InputError if the layer is in doubt.
void noteLayers(const SourceFile& file, const DataLayer& layer, const LayerChoice& choice,
                const DemandRequest& request, DemandAccount& account);

/// For rows or features that repeat others. `filter` is a FIELD=VALUE that would part them, if one
/// is known.
[[nodiscard]] std::string filterAdvice(const std::string& filter);

} // namespace quadcover
