#include "core/io/sensors/build_sensors.h"

#include "core/io/formats/csv_writer.h"
#include "core/io/sensors/row_filter.h"
#include "core/io/sensors/row_values.h"
#include "core/io/sensors/total_finder.h"
#include "core/io/tables/find_layout.h"
#include "core/io/text/packed_cells.h"
#include "core/io/text/words.h"

#include <algorithm>
#include <cmath>

namespace quadcover {
namespace {

/// A column this close to the geometry only repeats it, with fewer digits.
constexpr double kSameCoordinate = 1e-9;

constexpr std::size_t kMostRowWarnings = 10;

class SensorBuilder {
public:
    SensorBuilder(const SensorFile& sensors, const SensorInterpretation& interpretation,
                  const Reading& reading)
        : sensors_(sensors), layer_(*sensors.layer), layout_(interpretation.layout),
          reading_(reading), places_(interpretation), radii_(interpretation),
          filter_(layer_, layout_, reading) {
        std::vector<std::size_t> used = layout_.placeColumns();
        for (std::size_t column = 0; column < layout_.width; ++column) {
            if (std::ranges::count(used, column) == 0 && column != layout_.name &&
                column != layout_.radius && column != layout_.unitColumn &&
                !repeatsGeometry(column)) {
                others_.push_back(column);
                list_.detailColumns.push_back(layout_.headingOf(column));
            }
        }
    }

    SensorList build() {
        const std::unique_ptr<RowReader> rows = rowsOf(layer_, layout_);
        std::size_t count = 0;
        for (TableRow row; rows->next(row); ++count) {
            if (count % 4096 == 0) {
                reading_.report(rows->fractionRead());
            }
            take(row);
        }
        finish();
        return std::move(list_);
    }

private:
    void takeData(const TableRow& row) {
        if (isComment(row) && layout_.placeIn(row) && isCommentedOut(row)) {
            firstCommentedOut_ = commentedOut_++ == 0 ? row.line : firstCommentedOut_;
            ++list_.account.otherLines;
        } else if (!filter_.keeps(row)) {
            const bool repeatsHeader = std::ranges::count(headerRows_, row.texts()) > 0;
            if (!repeatsHeader) {
                refuseIfHeader(row);
            }
            ++(repeatsHeader ? list_.account.otherLines : list_.account.filtered);
        } else if (const std::string fault = add(row); fault.empty()) {
            shortRows_ += row.cells.size() < layout_.width ? 1U : 0U;
            shortLastLine_ = row.cells.size() < layout_.width ? row.line : 0;
        } else if (std::ranges::count(headerRows_, row.texts()) > 0) {
            ++list_.account.otherLines;
        } else {
            refuseIfHeader(row);
            skip(row, fault);
        }
    }

    [[nodiscard]] bool repeatsGeometry(std::size_t column) const {
        const std::string heading = layout_.headingOf(column);
        const auto axis = heading == "lon" || heading == "x" ? &Point::x : &Point::y;
        return layout_.usesGeometry && isAmong(heading, " lon lat x y ") &&
               std::ranges::all_of(layer_.features, [&](const Feature& feature) {
                   const std::optional<double> value = parseNumber(feature.valueOf(column));
                   return value && !feature.shapes.points.empty() &&
                          std::abs(*value - feature.shapes.points.front().*axis) <= kSameCoordinate;
               });
    }

    /// "#7" is a name, and so is any first cell where every row starts so.
    [[nodiscard]] bool isCommentedOut(const TableRow& row) const {
        const std::string_view first = row[0].text;
        const bool isNumberedName =
            first.size() > 1 && std::ranges::all_of(first.substr(1), isDigit) &&
            !layout_.mostly(0, [](const TableCell& cell) { return numberIn(cell).has_value(); });
        return !isNumberedName && !layout_.sample.empty() && !isComment(layout_.sample.front());
    }

    void take(const TableRow& row) {
        const RowKind kind = layout_.kindOf(row);
        if (kind == RowKind::Header) {
            headerRows_.push_back(row.texts());
        } else if (kind == RowKind::Title && looksLikeData(row) && !layout_.header.empty()) {
            skip(row, Message::tr("it stands above the header, which is on line %1")
                          .with(layout_.firstHeaderLine));
        } else if (kind != RowKind::Data) {
            ++list_.account.otherLines;
        } else {
            takeData(row);
        }
    }

    /// The rows below another header would be read by the wrong columns.
    void refuseIfHeader(const TableRow& row) const {
        if (!layer_.isTable() || list_.account.skipped > 100 || looksLikeData(row)) {
            return;
        }
        const auto has = [&](Heading::Role role) {
            return std::ranges::any_of(row.cells, [&](const TableCell& cell) {
                const Heading heading(cell.text);
                return heading.role == role && heading.confidence == Heading::Confidence::Certain &&
                       heading.rank > 2;
            });
        };
        using Role = Heading::Role;
        if ((has(Role::Longitude) && has(Role::Latitude)) || (has(Role::X) && has(Role::Y))) {
            layer_.file.refuse(
                Message::tr("a second table with another header starts here; save "
                            "each in a file of its own, or put them under one header")
                    .text(),
                row.line);
        }
    }

    /// Returns why the row is not a sensor, or nothing.
    std::string checkTotal(const TableRow& row) {
        const bool isLabelled = TotalFinder::isLabel(row[0].text) ||
                                TotalFinder::isLabel(row[layout_.name.value_or(0)].text);
        if (!isLabelled || !layer_.isTable()) {
            return {};
        }
        if (totals_.matches(layout_.placeIn(row).value_or(Point()))) {
            return Message::tr("it is a total or a mean of the rows above").text();
        }
        doubtfulTotal_ = doubtfulTotal_ == 0 ? row.line : doubtfulTotal_;
        return {};
    }

    /// Returns why the row is unusable, or nothing.
    std::string add(const TableRow& row) {
        if (!row.fault.empty()) {
            return row.fault;
        }
        if (row.cells.size() > layout_.width &&
            std::ranges::any_of(std::span(row.cells).subspan(layout_.width),
                                [](const TableCell& cell) { return !cell.text.empty(); })) {
            return Message::tr("it has %1 cells where the table has %2 columns; put text and "
                               "decimal commas in quotation marks")
                .with(row.cells.size(), layout_.width);
        }
        double radius = 0;
        std::string fault = places_.read(row, centres_);
        fault = fault.empty() ? checkTotal(row) : fault;
        fault = fault.empty() ? radii_.read(row, radius) : fault;
        if (!fault.empty()) {
            return fault;
        }
        if (!radii_.question().empty()) {
            throw InputError(layer_.remark(radii_.question(), row.line));
        }
        if (layer_.isTable() && doubtfulTotal_ == 0 &&
            totals_.looksLikeSum({centres_.front(), radius})) {
            doubtfulTotal_ = row.line;
        }
        const auto text = [&](std::size_t column) {
            return layer_.isTable() ? textInCell(row[column].text)
                                    : std::string_view(row[column].text);
        };
        details_.resize(others_.size());
        std::ranges::transform(others_, details_.begin(), text);
        for (const Point centre : centres_) {
            list_.disks.push_back({centre, radius});
            list_.names.emplace_back(layout_.name ? text(*layout_.name) : "");
            list_.details.push_back(packCells(details_));
            totals_.add({centre, radius});
        }
        withExtent_ += row.shapes != nullptr && row.shapes->hasExtent() ? 1U : 0U;
        limitSensors(list_.disks.size(), layer_.file);
        return {};
    }

    void skip(const TableRow& row, const std::string& fault) {
        if (reading_.options.strict) {
            throw InputError(layer_.remark(fault, row.line));
        }
        const bool isFirstSwapped =
            places_.looksSwapped() == 1 && fault.find("--columns") != std::string::npos;
        if (list_.account.skipped++ == 0 || isFirstSwapped) {
            telling_ = layer_.remark(fault, row.line);
        }
        if (list_.account.skipped <= kMostRowWarnings) {
            rowWarnings_.push_back(
                layer_.remark(Message::tr("skipped, because %1").with(fault), row.line));
        }
    }

    void noteOddRows(Warnings& warnings) const {
        if (commentedOut_ > 0) {
            warnings.push_back(layer_.remark(Message::tr("this row is commented out and is not "
                                                         "used; rows like it: %1")
                                                 .with(commentedOut_),
                                             firstCommentedOut_));
        }
        if (doubtfulTotal_ > 0) {
            warnings.push_back(layer_.remark(Message::tr("this row is used as a sensor; if it is a "
                                                         "total, delete it")
                                                 .text(),
                                             doubtfulTotal_));
        }
        if (shortLastLine_ > 0 && shortRows_ == 1 && list_.disks.size() > 2 && !layer_.holdsMore) {
            warnings.push_back(layer_.remark(Message::tr("the last row is shorter than all the "
                                                         "others; is the file cut off?")
                                                 .text(),
                                             shortLastLine_));
        }
        if (withExtent_ > 0) {
            warnings.push_back(
                layer_.file.remark(Message::tr("features of which only the points "
                                               "are used, and not the lines or polygons: %1")
                                       .with(withExtent_)));
        }
    }

    void finish() {
        SensorAccount& account = list_.account;
        account.rows = list_.disks.size();
        // When most rows fail alike, those that pass are misread too.
        if ((account.skipped > 0 && account.rows == 0) ||
            places_.looksSwapped() > std::max<std::size_t>(account.rows / 4, 1)) {
            throw InputError(telling_);
        }
        if (account.rows == 0 && account.filtered > 0 && reading_.options.addedSensors.empty()) {
            layer_.file.refuse(
                Message::tr("no row meets every --sensors-where at once; leave one out").text());
        }
        account.file = sensors_.file.name();
        account.format = layer_.format;
        account.layer =
            reading_.options.sensorsLayer.empty() ? layer_.name : reading_.options.sensorsLayer;
        account.isOneOfSeveral =
            !sensors_.choice.unused.empty() || !reading_.options.sensorsLayer.empty();
        account.reasons = layout_.reasons;
        Warnings doubts = layout_.doubts;
        places_.report(account, doubts);
        radii_.report(account, doubts);
        if (account.skipped > kMostRowWarnings) {
            doubts.push_back(Message::tr("%1 rows were skipped in all, and %2 used")
                                 .with(account.skipped, account.rows));
        }
        if (account.rows + account.filtered == 0) {
            doubts.push_back(Message::tr("it has no rows, and so gives no sensors").text());
        }
        Warnings& warnings = reading_.warnings;
        std::ranges::copy(layer_.warnings, std::back_inserter(warnings));
        std::ranges::move(rowWarnings_, std::back_inserter(warnings));
        noteOddRows(warnings);
        std::ranges::transform(doubts, std::back_inserter(warnings),
                               [&](const std::string& words) { return layer_.file.remark(words); });
        list_.hasUnits = radii_.hasUnits();
        list_.isLossless =
            account.skipped + account.filtered + account.otherLines + withExtent_ == 0 &&
            headerRows_.size() <= 1 && !layer_.holdsMore && !places_.converts() &&
            !layout_.position;
    }

    const SensorFile& sensors_;
    const DataLayer& layer_;
    const TableLayout& layout_;
    const Reading& reading_;
    PlaceReader places_;
    RadiusReader radii_;
    RowFilter filter_;
    TotalFinder totals_;
    SensorList list_;
    std::vector<std::size_t> others_;
    std::vector<std::vector<std::string>> headerRows_;
    /// Reused from row to row.
    std::vector<Point> centres_;
    std::vector<std::string_view> details_;

    std::size_t commentedOut_ = 0;
    std::size_t firstCommentedOut_ = 0;
    std::size_t doubtfulTotal_ = 0;
    std::size_t shortRows_ = 0;
    std::size_t shortLastLine_ = 0;
    std::size_t withExtent_ = 0;
    /// The fault that best explains a refusal of the whole file.
    std::string telling_;
    Warnings rowWarnings_;
};

} // namespace

SensorList buildSensors(const SensorFile& sensors, const SensorInterpretation& interpretation,
                        const Reading& reading) {
    if (const std::string& question = interpretation.layout.question; !question.empty()) {
        (sensors.choice.question.empty() ? sensors.layer->file : sensors.file).refuse(question);
    }
    return SensorBuilder(sensors, interpretation, reading).build();
}

} // namespace quadcover
