#include "core/base/compensated_sum.h"
#include "core/io/demand/grid_cells.h"
#include "core/io/demand/value_column.h"
#include "core/io/demand/windows.h"
#include "core/io/sensors/row_filter.h"
#include "core/io/sensors/row_values.h"
#include "core/io/tables/cell_identifier.h"
#include "core/io/tables/find_layout.h"
#include "core/io/text/words.h"

namespace quadcover {

namespace {

/// How many of the places are the same as an earlier one.
std::size_t repeatsAmong(std::vector<Point> places) {
    std::ranges::sort(places, {}, [](Point place) { return std::pair(place.x, place.y); });
    return std::ranges::unique(places).size();
}

class RowDemandReader {
public:
    RowDemandReader(SensorFile rows, const DemandRequest& request)
        : file_(std::move(rows)), layer_(*file_.layer), request_(request),
          scheme_(cellSchemeOf(file_, request.options)), interpretation_(interpret()),
          layout_(interpretation_.layout), places_(interpretation_), account_(result_.account) {}

    ReadDemand read() {
        account_.kind = scheme_ ? "cells" : "points";
        account_.isDensity = request_.options.isDensity.value_or(false);
        noteLayers(file_.file, layer_, file_.choice, request_, account_);
        if (!layout_.question.empty() && !identifiers()) {
            layer_.file.refuse(layout_.question);
        }
        if (account_.isDensity && !scheme_) {
            file_.file.refuse(Message::tr("points have no area, and so no density; leave out "
                                          "--density, or make them cells with --demand-cell")
                                  .text());
        }
        column_ = chooseColumn();
        readRows();
        if (account_.items == 0) {
            throw InputError(firstFault_.empty()
                                 ? file_.file.remark(
                                       Message::tr("it has no rows, and so gives no demand").text())
                                 : firstFault_);
        }
        account_.inFile = total_.value();
        warnOfRepeats();
        if (scheme_) {
            addCells(std::move(cells_), *scheme_, systemOfCells(), file_.file, request_, result_);
        } else {
            finishPoints();
        }
        return std::move(result_);
    }

private:
    [[nodiscard]] Column identifiers() const {
        return scheme_ ? scheme_->identifiers : std::nullopt;
    }

    SensorInterpretation interpret() {
        if (file_.saysEarth() && request_.surface == Surface::Plane &&
            !request_.reading.options.planar) {
            file_.file.refuse(earthOnPlaneRemark());
        }
        TableLayout& layout = file_.layout;
        // Whatever was taken for a radius or a name may be the value.
        layout.radius = layout.doubtfulRadius = layout.name = std::nullopt;
        Box bounds;
        std::ranges::for_each(request_.windows, [&](const Box& window) { bounds.include(window); });
        return interpretSensors(file_, {request_.surface, bounds, request_.regionCrs},
                                request_.reading.options);
    }

    Column chooseColumn() {
        const std::vector<std::size_t> places = layout_.placeColumns();
        for (std::size_t column = 0; column < layout_.width; ++column) {
            // In a census, most cells of a column may be withheld.
            if (std::ranges::count(places, column) == 0 &&
                layout_.mostly(column, [](const TableCell& cell) {
                    return numberIn(cell) ||
                           std::ranges::count(std::array{"-", "–"}, cell.text) > 0;
                })) {
                result_.fields.push_back(layout_.headingOf(column));
            }
        }
        const std::string& wanted = request_.options.field;
        const Column column = wanted.empty() ? std::nullopt : layout_.columnNamed(wanted);
        if (!column && (!wanted.empty() || (scheme_ && !result_.fields.empty()))) {
            askForField(file_.file, wanted, result_.fields);
        }
        if (!column && !result_.fields.empty()) {
            request_.warn(
                file_.file,
                Message::tr(
                    "each point counts 1; to weigh them, choose a field with --demand-field: %1")
                    .with(listOf(result_.fields, std::identity())));
        }
        account_.field = column ? layout_.headingOf(*column) : "";
        return column;
    }

    /// Returns how many rows the filter took out.
    std::size_t forEachRow(const RowFilter& filter,
                           const std::function<void(const TableRow&)>& visit) const {
        std::size_t filtered = 0;
        const std::unique_ptr<RowReader> rows = rowsOf(layer_, layout_);
        for (TableRow row; rows->next(row);) {
            request_.reading.checkpoint();
            if (layout_.kindOf(row) != RowKind::Data || row.texts() == layout_.header) {
                continue;
            }
            if (filter.keeps(row)) {
                visit(row);
            } else {
                ++filtered;
            }
        }
        return filtered;
    }

    void readRows() {
        const RowFilter filter(layer_, layout_, request_.reading);
        ValueColumn values(layer_, account_.field, request_);
        if (const Column column = column_) {
            forEachRow(filter, [&](const TableRow& row) { values.see(row[*column]); });
        }
        if (layout_.markEvidence != TableLayout::MarkEvidence::None || !layer_.isTable()) {
            values.assumeMark(layout_.radiusMark);
        }
        const double factor = values.densityFactor();
        account_.filtered = forEachRow(filter, [&](const TableRow& row) {
            if (const std::string fault = readPlaces(row); !fault.empty()) {
                skip(fault, row.line);
            } else {
                add(column_ ? factor * values.read(row[*column_], row.line, account_) : 1);
            }
        });
        values.finish();
        if (account_.items == 0 && account_.skipped == 0 && account_.filtered > 0) {
            file_.file.refuse(
                Message::tr("no row meets every --demand-where at once; leave one out").text());
        }
    }

    /// Sets the row's points, or its cell. Returns why it cannot, or nothing.
    std::string readPlaces(const TableRow& row) {
        if (!row.fault.empty()) {
            return row.fault;
        }
        if (layout_.isTooLong(row)) {
            return Message::tr("it has %1 cells where the table has %2 columns; put text "
                               "and decimal commas in quotation marks")
                .with(row.cells.size(), layout_.width);
        }
        if (const Column column = identifiers()) {
            return readIdentifier(row[*column].text);
        }
        if (const std::optional<Point> place = scheme_ ? layout_.placeIn(row) : std::nullopt) {
            square_ = Box::around(interpretation_.coordinateScale * *place, 0);
            return {};
        }
        return places_.read(row, centres_);
    }

    std::string readIdentifier(const std::string& text) {
        const std::optional<CellIdentifier> cell = parseCellIdentifier(text);
        if (!cell) {
            return Message::tr("%1 does not name a cell of a grid").with(excerpt(text));
        }
        if (std::exchange(epsg_, cell->epsg) != cell->epsg && !cells_.empty()) {
            file_.file.refuse(Message::tr("its cells are in several coordinate systems; split it, "
                                          "and give each part with --demand")
                                  .text());
        }
        square_ = cell->square;
        return {};
    }

    void add(double value) {
        if (scheme_) {
            cells_.push_back({square_, value});
            total_.add(value);
            limitVertices(++account_.items, file_.file);
            return;
        }
        // The points of one feature share its value.
        const double share = column_ ? value / static_cast<double>(centres_.size()) : 1;
        for (const Point place : centres_) {
            total_.add(share);
            if (value > 0 && meetsAny({place, place}, request_.windows, request_.surface)) {
                points_.push_back({place, share});
            }
        }
        account_.items += centres_.size();
        limitVertices(points_.size(), file_.file);
    }

    void skip(const std::string& fault, std::size_t line) {
        constexpr std::size_t kMostWarnings = 10;
        firstFault_ = firstFault_.empty() ? layer_.remark(fault, line) : firstFault_;
        if (request_.reading.options.strict) {
            throw InputError(firstFault_);
        }
        if (++account_.skipped <= kMostWarnings) {
            request_.reading.warnings.push_back(
                layer_.remark(Message::tr("skipped, because %1").with(fault), line));
        }
    }

    /// A few households share an address, but a row for each variable repeats every place.
    void warnOfRepeats() const {
        std::vector<Point> places;
        places.reserve(cells_.size() + points_.size());
        for (const GridCell& cell : cells_) {
            places.push_back(cell.square.centre());
        }
        std::ranges::transform(points_, std::back_inserter(places), &DemandPoint::place);
        const std::size_t repeats = column_ ? repeatsAmong(places) : 0;
        if (repeats > 0 && (scheme_ || 2 * repeats >= places.size())) {
            request_.warn(
                file_.file,
                Message::tr("several rows have the same place, and their values are added "
                            "(such rows: %1); %2")
                    .with(repeats, filterAdvice({})));
        }
    }

    /// Empty if nothing names one.
    [[nodiscard]] std::string systemOfCells() const {
        if (identifiers()) {
            // Where the rows have points too, the file's system is theirs.
            return request_.options.crs.empty() ? "EPSG:" + toText(epsg_) : request_.options.crs;
        }
        return file_.saysEarth() ? interpretation_.crs : "";
    }

    void finishPoints() {
        SensorAccount placed;
        Warnings doubts = layout_.doubts;
        places_.report(placed, doubts);
        for (const std::string& doubt : doubts) {
            request_.warn(layer_.file, doubt);
        }
        account_.crs = placed.crs;
        account_.isCrsAssumed = placed.isCrsAssumed;
        result_.content = std::move(points_);
    }

    SensorFile file_;
    const DataLayer& layer_;
    const DemandRequest& request_;
    /// Nothing for points.
    std::optional<CellScheme> scheme_;
    SensorInterpretation interpretation_;
    const TableLayout& layout_;
    PlaceReader places_;
    ReadDemand result_;
    DemandAccount& account_;
    /// That of the values, unless each row counts 1.
    Column column_;
    std::vector<DemandPoint> points_;
    std::vector<GridCell> cells_;
    /// Of the row that is being read.
    std::vector<Point> centres_;
    Box square_;
    int epsg_ = 0;
    CompensatedSum total_;
    std::string firstFault_;
};

} // namespace

ReadDemand readRowDemand(SensorFile rows, const DemandRequest& request) {
    return RowDemandReader(std::move(rows), request).read();
}

} // namespace quadcover
