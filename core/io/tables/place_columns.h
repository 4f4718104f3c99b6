#pragma once

#include "core/io/tables/layout.h"

namespace quadcover {

/// What a table is read for.
struct TableUse {
    const InputOptions& options;
    bool isRegion = false;
    /// If not, a third column of numbers is no radius.
    bool needsRadius = true;
    /// Of x and y beside longitude and latitude, which to take.
    bool prefersProjected = false;
};

/// Finds the columns of the places and of the name in a layout that has its header and its sample:
/// by the user's word, by the headings, or else by the cells. Sets its question if that is in
/// doubt.
void choosePlaceColumns(TableLayout& layout, const TableUse& use);

/// The column that the user gives for a key of InputOptions::columns. Sets the layout's question if
/// there is no such column.
[[nodiscard]] Column columnChosen(const char* key, TableLayout& layout,
                                  const InputOptions& options);

/// The columns with one of these roles whose cells `fit`, the likeliest first. One whose cells do
/// not fit comes last, and only if its heading is certain: then its rows are reported.
struct RankedColumn {
    std::size_t column = 0;
    int score = 0;
};
[[nodiscard]] std::vector<RankedColumn>
rankColumns(const TableLayout& layout, std::initializer_list<Heading::Role> roles,
            const std::function<bool(const TableCell&)>& fits);

/// For two columns of equal standing. `flag` chooses between them.
[[nodiscard]] std::string rivalsQuestion(const TableLayout& layout, std::size_t a, std::size_t b,
                                         const char* flag);

} // namespace quadcover
