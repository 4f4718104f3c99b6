#include "core/io/tables/columns.h"

#include "core/io/tables/headings.h"
#include "core/io/words.h"
#include "core/message.h"

#include <algorithm>
#include <array>

namespace quadcover {
namespace {

using Column = Layout::Column;

bool isOpenCellId(const Layout& layout) {
    constexpr std::array kTechnologies{"GSM", "UMTS", "LTE", "CDMA", "NR", "NBIOT"};
    return layout.header.empty() && layout.width == 14 &&
           std::ranges::count(kTechnologies, layout.sample.front().cells.front()) > 0;
}

class ColumnChooser {
public:
    ColumnChooser(Layout& layout, const InputOptions& options)
        : layout_(layout), options_(options),
          headings_(layout.header.begin(), layout.header.end()) {}

    void choose() {
        if (isOpenCellId(layout_)) {
            layout_.header = {"radio",      "mcc",     "net",     "area",         "cell",
                              "unit",       "lon",     "lat",     "range",        "samples",
                              "changeable", "created", "updated", "averageSignal"};
            headings_ = {layout_.header.begin(), layout_.header.end()};
        }
        layout_.header.empty() ? byLook() : byHeadings();
        byUser();
        if (layout_.radius && *layout_.radius < headings_.size()) {
            layout_.unit = headings_[*layout_.radius].unit;
            layout_.strangeUnit = layout_.unit ? "" : headings_[*layout_.radius].strangeUnit;
        }
        const auto isAngle = [](const std::string& cell) {
            return parseCoordinate(cell, '.').value_or(Coordinate()).isAngle;
        };
        layout_.isInDegrees = layout_.isInDegrees ||
                              (!layout_.x.empty() && mostly(layout_.x.front(), isAngle, false));
        if (!layout_.hasPlaces() && layout_.problem.empty()) {
            const std::vector<std::string>& shown =
                layout_.header.empty() && !layout_.sample.empty() ? layout_.sample.front().cells
                                                                  : layout_.header;
            layout_.problem =
                Message::tr("the columns of the coordinates were not found in %1; name them with "
                            "--columns x=...,y=...,radius=..., by heading or by number")
                    .with(excerpt(listOf(shown, std::identity())));
        }
    }

private:
    /// Whether at least half of a column's filled cells pass a test.
    template <class Test>
    [[nodiscard]] bool mostly(std::size_t column, const Test& test, bool ifEmpty = true) const {
        int balance = 0;
        int filled = 0;
        for (const TableRow& row : layout_.sample) {
            if (column < row.cells.size() && !row.cells[column].empty()) {
                balance += test(row.cells[column]) ? 1 : -1;
                ++filled;
            }
        }
        return filled == 0 ? ifEmpty : balance >= 0;
    }

    [[nodiscard]] bool fits(std::size_t column, Role role) const {
        return mostly(column, [role](const std::string& cell) {
            if (role == Role::Position) {
                return parsePosition(cell, true) && !parseDecimal(cell, '.');
            }
            return role == Role::Name ||
                   (role == Role::Radius ? parseLength(cell, '.').has_value()
                                         : parseCoordinate(cell, '.').has_value());
        });
    }

    /// A column whose cells do not fit is taken only for want of a better, and only if its heading
    /// is beyond doubt: then its rows are reported, and OpenCelliD's "radio" is no Spanish radius.
    Column find(Role role, const char* key) {
        Column best;
        Column rival;
        int bestRank = 0;
        for (std::size_t i = 0; i < headings_.size(); ++i) {
            const Heading& heading = headings_[i];
            const bool isPlain = heading.sureness > 4 && role != Role::Position &&
                                 plainWords(layout_.header[i]) != "radio";
            if (heading.role != role || heading.part == Heading::Part::Hemisphere ||
                (!isPlain && !fits(i, role))) {
                continue;
            }
            const int rank = heading.sureness + (fits(i, role) ? 10 : 0) +
                             (mostly(i, [](const std::string&) { return true; }, false) ? 20 : 0);
            rival = rank == bestRank ? Column(i) : rival;
            if (rank > bestRank) {
                std::tie(best, rival, bestRank) = std::tuple(i, Column(), rank);
            }
        }
        const bool isSettled = role == Role::Name || options_.columns.contains(key) ||
                               (role == Role::Radius && !options_.radius.empty());
        if (best && rival && !isSettled) {
            layout_.problem =
                Message::tr("the columns %1 and %2 mean the same; choose one with --columns "
                            "%3=..., by heading or by number")
                    .with(excerpt(layout_.header[*best]), excerpt(layout_.header[*rival]), key);
        }
        return best;
    }

    /// With the minutes, seconds and hemisphere that go with it.
    [[nodiscard]] std::vector<std::size_t> withParts(std::size_t column) const {
        using Part = Heading::Part;
        std::vector<std::size_t> columns{column};
        for (const Part part : {Part::Minutes, Part::Seconds, Part::Hemisphere}) {
            const auto found = std::ranges::find_if(headings_, [&](const Heading& heading) {
                return heading.role == headings_[column].role && heading.part == part;
            });
            if (found != headings_.end() &&
                (part == Part::Hemisphere || headings_[column].part == Part::Degrees)) {
                columns.push_back(static_cast<std::size_t>(found - headings_.begin()));
            }
        }
        return columns;
    }

    void byHeadings() {
        std::array pairs{std::pair(Role::Longitude, Role::Latitude), std::pair(Role::X, Role::Y)};
        if (options_.planar || !options_.sensorsCrs.empty()) {
            std::ranges::reverse(pairs);
        }
        for (const auto& [east, north] : pairs) {
            const Column x = layout_.hasPlaces() ? Column() : find(east, "x");
            const Column y = x ? find(north, "y") : Column();
            if (x && y) {
                layout_.x = withParts(*x);
                layout_.y = withParts(*y);
                layout_.isInDegrees = east == Role::Longitude;
            }
        }
        if (!layout_.hasPlaces()) {
            usePosition(find(Role::Position, "position"));
        }
        layout_.radius = find(Role::Radius, "radius");
        layout_.name = find(Role::Name, "name");
    }

    void usePosition(Column column) {
        if (column) {
            layout_.position = column;
            layout_.isLongitudeFirst =
                *column < headings_.size() && headings_[*column].isLongitudeFirst;
            layout_.isInDegrees = !mostly(
                *column,
                [](const std::string& cell) {
                    return lowerCase(cell).find("point") != std::string::npos;
                },
                false);
        }
    }

    [[nodiscard]] bool countsUp(std::size_t column) const {
        double last = -1;
        return std::ranges::all_of(layout_.sample, [&](const TableRow& row) {
            const double number =
                column < row.cells.size() ? parseNumber(row.cells[column]).value_or(-1) : -1;
            return std::exchange(last, number) < number &&
                   row.cells[column].find_first_not_of("0123456789") == std::string::npos;
        });
    }

    /// x, y and radius in that order, after a name or a running number if there is one.
    void byLook() {
        std::vector<std::size_t> numeric;
        for (std::size_t i = 0; i < layout_.width; ++i) {
            const bool isFilled = mostly(i, [](const std::string&) { return true; }, false);
            if (isFilled && (fits(i, Role::X) || fits(i, Role::Radius))) {
                numeric.push_back(i);
            } else if (isFilled && !layout_.name) {
                layout_.name = i;
            }
        }
        const std::size_t wanted = options_.radius.empty() ? 3 : 2;
        if (numeric.size() == wanted + 1 && !layout_.name && countsUp(numeric.front())) {
            layout_.name = numeric.front();
            numeric.erase(numeric.begin());
        }
        if (numeric.size() == 2 || numeric.size() == 3) {
            layout_.x = {numeric[0]};
            layout_.y = {numeric[1]};
            layout_.radius = numeric.size() == 3 ? Column(numeric[2]) : Column();
        }
    }

    void byUser() {
        for (const auto& [key, wanted] : options_.columns) {
            const auto named = std::ranges::find(layout_.header, plainWords(wanted), plainWords);
            const double number = named != layout_.header.end()
                                      ? static_cast<double>(named - layout_.header.begin() + 1)
                                      : parseNumber(wanted).value_or(0);
            if (number < 1 || number > static_cast<double>(layout_.width)) {
                layout_.problem = Message::tr("--columns names %1, but the columns are %2")
                                      .with(excerpt(wanted),
                                            layout_.header.empty()
                                                ? "1-" + toText(layout_.width)
                                                : excerpt(listOf(layout_.header, std::identity())));
                layout_.position.reset();
                layout_.x.clear();
                return;
            }
            assign(key, static_cast<std::size_t>(number) - 1);
        }
    }

    void assign(const std::string& key, std::size_t column) {
        if (key == "x" || key == "y") {
            (key == "x" ? layout_.x : layout_.y) = {column};
            layout_.position.reset();
            layout_.isInDegrees =
                column < headings_.size() && (headings_[column].role == Role::Longitude ||
                                              headings_[column].role == Role::Latitude);
        } else if (key == "position") {
            usePosition(column);
        } else {
            (key == "radius" ? layout_.radius : layout_.name) = column;
        }
    }

    Layout& layout_;
    const InputOptions& options_;
    std::vector<Heading> headings_;
};

} // namespace

bool namesPlaces(std::span<const std::string> row, const InputOptions& options) {
    if (std::ranges::count_if(
            row, [](const std::string& cell) { return parseDecimal(cell, '.').has_value(); }) *
            2 >
        std::ssize(row)) {
        return false;
    }
    return std::ranges::any_of(row, [&](const std::string& cell) {
        const Role role = Heading(cell).role;
        return role == Role::Latitude || role == Role::Y || role == Role::Position ||
               (!parseNumber(cell) && std::ranges::any_of(options.columns, [&](const auto& entry) {
                   return plainWords(entry.second) == plainWords(cell);
               }));
    });
}

void chooseColumns(Layout& layout, const InputOptions& options) {
    ColumnChooser(layout, options).choose();
}

std::optional<LengthUnit> unitIn(std::string_view cell) {
    std::string word = plainWords(cell);
    std::erase_if(
        word, [](char c) { return std::string_view("()[] ").find(c) != std::string_view::npos; });
    return unitNamed(word);
}

} // namespace quadcover
