#include "core/io/demand/value_column.h"

#include "core/io/demand/demand_words.h"
#include "core/io/tables/find_layout.h"
#include "core/io/text/words.h"

namespace quadcover {

namespace {

bool standsForNoValue(const TableCell& cell) {
    return cell.number ? std::isnan(*cell.number)
                       : trimmed(cell.text).empty() ||
                             isAmong(lowerCase(trimmed(cell.text)), " na n/a nan null none - – — ");
}

/// In a table, 255 or 999 is an ordinary count.
constexpr double kLeastFillOfTable = 9999;

} // namespace

ValueColumn::ValueColumn(const DataLayer& layer, std::string name, const DemandRequest& request)
    : layer_(layer), name_(std::move(name)), request_(request),
      mark_(request.reading.options.decimalMark.value_or(0)), codes_(request.options.noData),
      fills_(kLeastFillOfTable) {}

void ValueColumn::see(const TableCell& cell) {
    if (mark_ == 0 && !cell.number && !codes_.hasText(cell.text)) {
        mark_ = decimalMarkIn(cell.text);
    }
}

double ValueColumn::read(const TableCell& cell, std::size_t line, DemandAccount& account) {
    const std::optional<double> value = numberIn(cell, mark_ != 0 ? mark_ : '.');
    if (standsForNoValue(cell) || codes_.hasText(cell.text) || (value && codes_.has(*value))) {
        ++account.withoutValue;
        return 0;
    }
    if (mark_ == 0 && !cell.number && isDoubtful(cell.text)) {
        throw InputError(layer_.remark(decimalQuestion(cell), line));
    }
    if (!value || *value < 0 || *value > 1e100) {
        throw InputError(layer_.remark(
            Message::tr("it has %1 under %2, where a demand needs a number of zero or more; "
                        "correct it or, if it stands for no data, use --demand-nodata=%3")
                .with(excerpt(cell.text), columnCalled(name_),
                      value ? noDataText(*value) : excerpt(cell.text)),
            line));
    }
    fills_.see(*value);
    return account.isDensity ? *value : *value / cell.mergedRows;
}

void ValueColumn::finish() const {
    // One town may well be many times as large as the others, so this is no reason to refuse.
    if (const std::optional<FillFinder::Fill> fill = fills_.found(); fill && !codes_.areAll()) {
        request_.warn(layer_.file, fillRemark(*fill));
    }
}

double ValueColumn::densityFactor() const {
    if (!request_.options.isDensity.value_or(false) || request_.surface == Surface::Plane) {
        return 1;
    }
    const double factor = densityUnitIn(name_).value_or(1);
    if (factor != 1) {
        request_.warn(
            layer_.file,
            Message::tr("its unit is %1, so it is read as that density; --counts overrules this")
                .with(excerpt(name_)));
    }
    return factor;
}

void askForField(const SourceFile& file, const std::string& wanted,
                 const std::vector<std::string>& fields) {
    if (fields.empty()) {
        file.refuse(Message::tr("it has no field of numbers; join the counts to it first").text());
    }
    const std::string list = listOf(fields, std::identity());
    throw FieldWanted(
        file.remark(
            wanted.empty()
                ? Message::tr("choose the field that holds the demand with --demand-field: %1")
                      .with(list)
                : Message::tr("it has no field %1; --demand-field takes one of: %2")
                      .with(excerpt(wanted), list)),
        fields);
}

void noteLayers(const SourceFile& file, const DataLayer& layer, const LayerChoice& choice,
                const DemandRequest& request, DemandAccount& account) {
    if (!choice.question.empty()) {
        file.refuse(choice.question);
    }
    account.file = file.name();
    account.format = layer.format;
    account.layer = layer.name;
    account.isOneOfSeveral = !choice.unused.empty() || !request.options.layer.empty();
    std::ranges::copy(layer.warnings, std::back_inserter(request.reading.warnings));
}

std::string filterAdvice(const std::string& filter) {
    return filter.empty()
               ? Message::tr("if they count the same people, keep one set with --demand-where")
                     .text()
               : Message::tr(
                     "if they count the same people, keep one set, as with --demand-where %1")
                     .with(printable(filter));
}

} // namespace quadcover
